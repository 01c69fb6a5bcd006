# The English file explains each key.
plural_forms: 3
precedence: 5
code_page: Windows-1250
alphabet: "áäčďéíĺľňóôŕšťúýž"
frequent_letters: ""
