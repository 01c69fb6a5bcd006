# The English file explains each key.
plural_forms: 2
precedence: 2
code_page: Windows-1252
alphabet: "äöüßé"
frequent_letters: ""
