# The English file explains each key.
plural_forms: 3
decimal_sign: ","
opening_quote: "«"
closing_quote: "»"
precedence: 6
code_page: Windows-1251
alphabet: "абвгдеёжзийклмнопрстуфхцчшщъыьэюя"
frequent_letters: "оеаинтсрвл"
