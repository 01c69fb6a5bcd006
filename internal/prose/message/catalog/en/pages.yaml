# Headings and the fixed text of handouts, sheets and reports.
name-first: FIRST
name-follow: FOLLOW
name-predict: PREDICT
exercise: "Exercise {n}: {title}"
question: "{n} {@title}"
points: "{n} {n|point|points}"
due: "Due {time}"
solution: Worked solution
report: Your marks
grammar-intro: "The grammar, with the start symbol `{start}`:"
sheet-intro: >-
  Type each answer after its colon, or on the lines under it, as you would write it on paper, and save the file as
  plain text. Lines that start with two # signs are comments. To see how your answers will be read, run `grader check answers.yaml`.
sheet-about: Leave the rest as it is.

head-answer: Answer
head-model: A right answer
head-working: How to get there
head-learn: What to learn from this
head-round: Round
head-round-n: "Round {n}"
head-new: New
head-reason: Reason
head-step: Step
head-stack: Stack
head-input: Input
head-action: Action
head-grammar: Grammar
head-production: Production
head-productions: Productions
head-sets: Sets
head-nullable: Nullable
head-first: "{FIRST}{k}"
head-follow: "{FOLLOW}{k}"
head-predict: "{PREDICT}{k}"
head-verdicts: Verdicts
head-subexpressions: Subexpressions
head-expansion: The same grammar in plain productions

cell-string: "`{cell}`"
cell-nullable: "whether `{cell}` is nullable"
cell-first: "`{FIRST}{k}({cell})`"
cell-follow: "`{FOLLOW}{k}({cell})`"
cell-predict: "`{PREDICT}{k}({cell})`"
cell-table: "`M[{cell}]`"
cell-step: "Step {cell}"
cell-steps: "Steps {cell} to {last}"
option-yes: "yes"
option-no: "no"
key-direct: Directly left-recursive
key-indirect: Left-recursive through another nonterminal
key-hidden: Left-recursive behind a nullable prefix
key-unproductive: Unproductive
key-unreachable: Unreachable
strong-llk: "Strong LL({n})"
accepted-true: "`{input}` is a sentence."
accepted-false: "`{input}` is not a sentence."
second-tree: "It has a second tree, so the grammar is ambiguous:"

verdict-right: right
verdict-carried: carried from an earlier slip
verdict-wrong: wrong
verdict-blank: blank
verdict-unreadable: unreadable
legend: "✓\_right · ↳\_follows correctly from an earlier slip of yours · ✗\_wrong · ○\_blank · ?\_could not be read"
score: "Score: {score} of {max}"
score-of: "{score} / {max}"
not-graded: "Your file `{file}` has not been marked."
excused: You are excused from this assignment.
extended: "Your deadline was moved to {due}."
late: "Handed in at {time}, {n} {n|day|days} after the deadline of {due}: {percent}% was taken from the {earned} that you earned."
late-mark: The platform marks this as late but gives no time, so nothing has been taken off.
overridden: "Your instructor gave `{question}` {score} {score|point|points}: {reason}"
overridden-earlier: "Your instructor gave `{question}` {score} {score|point|points} before this answer counted. The points still stand, but the reason given then is not about this answer: {reason}"
override-outdated: "The answer has changed since the override to {score} ({reason}). The override still counts; the new answer would earn {earned}."
blank-displaces: "This sheet is blank, and counts in place of `{other}`, which has answers."

check-whose: "Assignment `{assignment}`, student `{student}`. This shows how your answers are read, not whether they are right."
check-blank-keys: "Still blank: `{keys}`"
set-aside: "Set aside as remarks, at no cost:"
aside: "Line {line}: `{typed}`"
check-readable: Everything that you typed can be read.
check-unreadable: "{n} {n|thing|things} cannot be read, and would earn nothing. Look for the ? above."
check-blank: "{n} {n|question has|questions have} blanks."
