# The English file explains each key.
plural_forms: 3
precedence: 4
code_page: Windows-1250
alphabet: "áčďéěíňóřšťúůýž"
frequent_letters: ""
