# Polish.
code_page: Windows-1250
alphabet: "ąćęłńóśźż"
