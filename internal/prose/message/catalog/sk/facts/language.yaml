# The English file explains each key.
plural_forms: 3
decimal_sign: ","
opening_quote: "„"
closing_quote: "“"
precedence: 5
code_page: Windows-1250
alphabet: "áäčďéíĺľňóôŕšťúýž"
frequent_letters: ""
