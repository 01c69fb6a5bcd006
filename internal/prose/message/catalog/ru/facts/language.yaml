# The English file explains each key.
plural_forms: 3
precedence: 6
code_page: Windows-1251
alphabet: "абвгдеёжзийклмнопрстуфхцчшщъыьэюя"
frequent_letters: "оеаинтсрвл"
