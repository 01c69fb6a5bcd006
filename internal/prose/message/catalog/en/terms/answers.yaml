# Words that results and key sheets hold in English, each with the word that a page prints for it.

# The actions of a run. A translation is one word, and stands in the language's list of words for that action.
match: match
accept: accept
error: error
shift: shift
reduce: reduce
fail: fail
retreat: retreat
skip: skip
pop: pop
done: done

# The options of choices, which are read by these words. "none" is no k, and also no conflict.
'yes': 'yes'
'no': 'no'
sentence: sentence
form: form
neither: neither
none: none

# The LL(1) conditions at a place in EBNF: all hold, or the one that fails.
holds: holds
starters: starters
follow: follow
empty: empty

# The functions of LR parsing. The first two stand in the lists lr-items and lr-goto.
closure: closure
goto: goto
ACTION: ACTION

# How the operators of one level of precedence group.
'%left': '%left'
'%right': '%right'
'%nonassoc': '%nonassoc'

# Formats of files that are not plain text.
binary: binary
Word or Excel: Word or Excel
