# Machine-written translation of the English catalogue.
# The English file explains each group.

match: porovnanie
accept: prijatie
error: chyba
shift: presun
reduce: redukcia
fail: neúspech
retreat: návrat
skip: preskočenie
pop: odobratie
done: hotovo

'yes': áno
'no': nie
sentence: veta
form: forma
neither: ani jedno
none: žiadny

holds: splnené
starters: začiatky
follow: nasledovníci
empty: prázdny

closure: uzáver
goto: prechod
ACTION: akcia

'%left': zľava
'%right': sprava
'%nonassoc': neasociatívne

binary: binárny súbor
Word or Excel: Word alebo Excel
