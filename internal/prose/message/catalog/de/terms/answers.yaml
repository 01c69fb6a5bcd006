# Machine-written translation of the English catalogue.
# The English file explains each group.

match: abgleichen
accept: akzeptieren
error: Fehler
shift: schieben
reduce: reduzieren
fail: Fehlschlag
retreat: zurück
skip: überspringen
pop: entfernen
done: fertig

'yes': ja
'no': nein
sentence: Satz
form: Satzform
neither: keines
none: keine

holds: erfüllt
starters: Anfang
follow: Folge
empty: leer

closure: Hülle
goto: Sprung
ACTION: Aktion

'%left': links
'%right': rechts
'%nonassoc': nichtassoziativ

binary: eine Binärdatei
Word or Excel: Word oder Excel
