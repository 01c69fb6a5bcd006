# Machine-written translation of the English catalogue.
# The English file explains each group.

match: совпадение
accept: допуск
error: ошибка
shift: перенос
reduce: свёртка
fail: неудача
retreat: возврат
skip: пропуск
pop: снятие
done: готово

'yes': да
'no': нет
sentence: предложение
form: форма
neither: ни то ни другое
none: нет

holds: выполнено
starters: начала
follow: следующие
empty: пустая

closure: замыкание
goto: переход
ACTION: действие

'%left': слева
'%right': справа
'%nonassoc': неассоциативно

binary: двоичный файл
Word or Excel: Word или Excel
