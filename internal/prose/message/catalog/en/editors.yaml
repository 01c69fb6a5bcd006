# The form's editors for trees and steps, the panel with the grammar, and drafts.
sheet-examples: >-
  The examples show only how to write. Their symbols and numbers are made up, and are no part of your answers.
class-change: "Not you?"
form-row-copy: "A new row starts as a grey copy of the one above, and counts once you type in it."
form-restore-row: "Bring back the removed row"
form-undo: "Undo"
form-redo: "Redo"
form-tree-how: >-
  Give the root. Then choose a node and type its children, or press their buttons. Enter goes to the next node without
  children.
form-tree-root: "Root"
form-tree-children: "Children of {word}"
form-tree-text: "Or type the tree in brackets"
form-tree-drawing: "Your tree. Arrow keys move between its nodes."
form-tree-open: "A bracket is still open."
form-tree-undrawn: "This is not one tree in brackets, so it is not drawn here. It is saved just as you typed it."
form-reference: "To look up"
form-your-grammar: "Your grammar"
form-your-table: "Your table"
form-given-table: "Table"
form-replace-ask: "Loading this file replaces your answers to these questions:"
form-replace-yes: "Replace them"
form-replace-no: "Keep my answers"
form-not-loaded: "Nothing was loaded."
form-restore-answers: "Bring back the earlier answers"
form-restored: "The earlier answers are back. The same button brings back the others."
form-unreadable-draft: >-
  An earlier draft does not fit this form. No new draft is kept until you have saved the old one.
form-rescue-draft: "Save the old draft"
