# The English file explains each key.
plural_forms: 2
precedence: 3
code_page: Windows-1252
alphabet: "áéíóúüñ¿¡"
frequent_letters: ""
