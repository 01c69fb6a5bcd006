# Machine-written translation of the English catalogue.
# The English file explains each group.

match: coincidir
accept: aceptar
error: error
shift: desplazar
reduce: reducir
fail: fallo
retreat: retroceder
skip: saltar
pop: sacar
done: terminado

'yes': sí
'no': 'no'
sentence: sentencia
form: forma
neither: ninguna
none: ninguno

holds: cumple
starters: primeros
follow: siguientes
empty: vacía

closure: clausura
goto: transición
ACTION: acción

'%left': izquierda
'%right': derecha
'%nonassoc': no asociativo

binary: un archivo binario
Word or Excel: Word o Excel
