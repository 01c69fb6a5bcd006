# The English file explains each key.
plural_forms: 2
decimal_sign: ","
opening_quote: "„"
closing_quote: "“"
precedence: 2
code_page: Windows-1252
alphabet: "äöüßé"
frequent_letters: ""
