# Machine-written translation of the English catalogue.
# The English file explains each group.

match: srovnání
accept: přijetí
error: chyba
shift: přesun
reduce: redukce
fail: neúspěch
retreat: návrat
skip: přeskočení
pop: odebrání
done: hotovo

'yes': ano
'no': ne
sentence: věta
form: forma
neither: ani jedno
none: žádný

holds: splněno
starters: začátky
follow: následníci
empty: prázdný

closure: uzávěr
goto: přechod
ACTION: akce

'%left': zleva
'%right': zprava
'%nonassoc': neasociativní

binary: binární soubor
Word or Excel: Word nebo Excel
