# Words that are read in answers.

# The word that each action of a run starts with, in lower case.
action-expand: [expand, try, output, apply, predict, use, rule, production, push, derive]
action-match: [match, matched, compare, pop, consume, read, matches, matching, advance, scan, eat]
action-accept: [accept, accepted, acc, success, done, ok, accepts, accepting, successful, succeeds]
action-reject: [error, err, reject, rejected, syntax, rejects]
action-shift: [shift, sh]
action-reduce: [reduce, red, reduction]
action-fail: [fail, failure, mismatch]
action-retreat: [retreat, backtrack, back, undo]

# Words between an action and its production, as in "reduce by rule 3".
action-filler: [by, with, using, rule, production]

# What stands for an action in a row that has none.
no-action: [start, init]

# The word that each heading of a run's columns starts with, in lower case.
column-stack: [stack, pda, symbols]
column-input: [input, remaining, buffer, tokens, unread]
column-action: [action, output, move, rule, production, actions, operation, transition]

# The empty set, and an empty cell of a parse table, in lower case.
empty-set: [none, empty, the empty set, empty set]
empty-cell: [error, err, synch, sync, blank]

# Between the members of a set, and between two options of which the student cannot choose.
and: [and]
or: [or]

# Spellings of options, besides their names in a sheet. Case does not matter.
'yes': ['y', 'true', t]
'no': ['n', 'false', f, not]
sentence: [s, a sentence, word]
sentential-form: [f, sentential form, a sentential form, sentential]
neither: ['n', 'no', none, none of these]
conditions-hold: [ok, 'yes', none]
no-such-k: ['no', neither]

# Regular expressions that find an instructor's option such as "all of the above". Case does not matter.
refers-to-other-options: ['\b(?:above|previous|preceding)\b', '\bboth [a-d]\)? and\b']

# The word that a reason starts with.
reason: [because, since, as, by, from, via, using, due]

# Words that make a text a second answer, and no remark.
hedge: [maybe, perhaps, possibly, probably, alternatively, also, plus, union, minus, except, without, too]

# The names of the sets, in lower case, besides the course's own. They tell the sets apart where several stand together.
topic-nullable: [nullable, nullables, nullability, 'null', erasable]
topic-first: [first, firsts, firstk, fi, starters, starter]
topic-follow: [follow, follows, followk, fo, followers]
topic-predict: [predict, predicts, prediction, select, selection, director, directors, dir, lookahead, la, pred]

# The words that a verdict in a sentence may have, besides the property and a negation: "the grammar is not LL(1)".
claim-filler: [it, 'it''s', this, the, given, above, grammar, g, is, are, an, a, indeed, clearly, only, both, also, just, nonterminal, nonterminals, non-terminal, non-terminals, variable, variables, symbol, symbols, set, answer, for, following, cfg, our, obviously, we, see, can, that, conclude, know, note, find, apparently, evidently, definitely, certainly]
negation: [not, 'no', none, 'isn''t', 'aren''t', non, without]
consequence: [so, therefore, thus, hence]

# Words in the heading of a column that holds none of the three.
column-other: [step, steps, 'no', matched, top, state, comment, remarks]

# What stands for the same as in the row above.
ditto: [same, ditto]

# Words that leave open which of several things is meant.
doubt: [maybe, perhaps, possibly, probably, either]

# A cell of a parse table with several productions, as in "no conflicts".
conflict: [conflict, conflicts]

# The word that a return starts with, in a list of calls.
call-return: [return, returns, returned, exit, leave]
contrast: [but, while]

# The words for a match that may also stand for taking a nonterminal off the stack.
action-pop: [pop]
lr-state: [state, states]
lr-items: [items, item, kernel, closure, core, nonkernel]
lr-goto: [goto, transitions, transition]
lr-table: [action, actions, table]
lr-transition-filler: ["on", go, to, and, in, with, under, at, lookahead]
lr-conflict: [conflict, conflicts]
lr-conflict-filler: [for, there, input, symbol, token, terminal, resolved, as, when, choose, so]
lr-conflict-verb: [has, have, is, are, contains]
lr-origin: [from]
lr-rule: [rule, production]

# A list that is named after a label has further names for that key, such as those that older pages printed.
key-lookahead: []
