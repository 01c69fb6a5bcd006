# How many forms a plural has in the wordings: 2 (one, the rest) or 3 (one, a few, the rest).
plural_forms: 2
# The sign between a whole number and its decimals.
decimal_sign: "."
# The marks that set formal text off in plain text, where a symbol could be taken for a small word of the sentence.
# English has none, since scripts search its messages.
opening_quote: ""
closing_quote: ""
# Where a table has headers in two languages, those of the language with the lower number are used.
precedence: 1
# The code page in which older Windows programs save the language: Windows-1250 to Windows-1258,
# GBK, Big5, Shift_JIS or EUC-KR. Other encodings of the same letters, such as KOI8-R, are tried with it.
# English is plain ASCII, which all of them hold.
code_page: ""
# The small letters beyond ASCII, by which a file in that code page is recognised.
alphabet: ""
# In a script other than Latin, the letters that make up most of a text. They tell its encodings apart.
frequent_letters: ""
