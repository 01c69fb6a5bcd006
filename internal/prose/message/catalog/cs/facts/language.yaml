# The English file explains each key.
plural_forms: 3
decimal_sign: ","
opening_quote: "„"
closing_quote: "“"
precedence: 4
code_page: Windows-1250
alphabet: "áčďéěíňóřšťúůýž"
frequent_letters: ""
