# The form, the class page and the practice page.
form-intro: Answer here, save your sheet, and hand in the file answers.yaml. A draft is kept in this browser.
form-no-script: This form needs JavaScript. Without it, fill in the file answers.yaml that came with this page.
form-save: Save answers.yaml
form-load: Load a sheet
form-saved: Saved as answers.yaml, among your downloads. Hand in that file.
form-loaded: Your sheet is loaded.
form-other-sheet: That file is not your sheet for this assignment, so nothing was loaded.
form-unloadable: That file is laid out in a way that this form cannot follow, so nothing was loaded. You can still edit it by hand and hand it in.
form-how: How to write it
form-as-typed: This answer is shown as it was typed, since it does not fit the fields.
form-no-draft: This browser keeps no draft, so save your sheet before you close the page.
form-symbols: Symbols
form-unknown: "Not a symbol of this grammar: {word}"
form-add-row: Add a row
form-add-column: Add a lookahead
form-insert-row: Insert a row below
form-remove-row: Remove this row
form-lookahead: Lookahead
form-empty-set: the empty set
form-keys: Arrow keys move between cells, and Enter goes to the next row.
class-ask: Enter your student id to get your own exercises.
class-id: Student id
class-open: Open my handout
class-unknown: There is no handout for that id. Check it, or ask your instructor.
class-insecure: This page cannot look up an id over plain http. Download it, and open it from your own computer.
class-ask-email: "Enter your email address, or else your login, to get your own exercises."
class-email: "Email or login"
class-unknown-email: "There is no handout for that address or login. Check it, or ask your instructor."
practice-title: Practice
practice-intro: "Pick a topic and get a fresh exercise. Nothing here is graded, and the server stores nothing."
practice-topic: Topic
practice-difficulty: Difficulty
practice-easy: easy
practice-medium: medium
practice-hard: hard
practice-new: New exercise
practice-check: Check
practice-hint: Hint
practice-solution: Worked solution
practice-link: Link to this exercise
practice-home: All topics
practice-own: Analyse a grammar of your own
practice-grammar: Grammar, a rule to a line
practice-input: Input to parse (optional)
practice-ebnf: It is in EBNF
practice-k: Lookahead k
practice-analyse: Analyse
practice-busy: The server is busy or cannot be reached. Try again in a moment.
practice-too-large: That is too large for this page. Try something smaller.
practice-past-budget: "Analysing this is past the limit of {steps} million steps, or of {bytes} MiB for one table. Try a smaller grammar, or less lookahead."
practice-no-exercise: There is no such exercise. Pick a topic again.
practice-bad-grammar: "The grammar cannot be read: {reason:english}"
practice-bad-input: "The input cannot be parsed: {reason:english}"
