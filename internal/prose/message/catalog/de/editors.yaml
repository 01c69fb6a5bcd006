# Machine-written translation of the English catalogue.
sheet-examples: >-
  Die Beispiele zeigen nur die Schreibweise. Ihre Symbole und Zahlen sind erfunden und gehören nicht zu deinen
  Antworten.
class-change: "Nicht du?"
form-row-copy: "Eine neue Zeile beginnt als graue Kopie der Zeile darüber und zählt, sobald du darin schreibst."
form-restore-row: "Entfernte Zeile zurückholen"
form-undo: "Rückgängig"
form-redo: "Wiederherstellen"
form-tree-how: >-
  Gib die Wurzel an. Wähle dann einen Knoten und tippe seine Kinder ein oder drücke ihre Schaltflächen. Die
  Eingabetaste führt zum nächsten Knoten ohne Kinder.
form-tree-root: "Wurzel"
form-tree-children: "Kinder von {word}"
form-tree-text: "Oder schreibe den Baum mit Klammern"
form-tree-drawing: "Dein Baum. Die Pfeiltasten wechseln zwischen seinen Knoten."
form-tree-open: "Eine Klammer ist noch offen."
form-tree-undrawn: >-
  Das ist kein einzelner Baum mit Klammern, daher wird hier nichts gezeichnet. Dein Text wird unverändert gespeichert.
form-reference: "Zum Nachschlagen"
form-your-grammar: "Deine Grammatik"
form-your-table: "Deine Tabelle"
form-given-table: "Tabelle"
form-replace-ask: "Das Laden dieser Datei ersetzt deine Antworten auf diese Fragen:"
form-replace-yes: "Ersetzen"
form-replace-no: "Meine Antworten behalten"
form-not-loaded: "Es wurde nichts geladen."
form-restore-answers: "Frühere Antworten zurückholen"
form-restored: "Die früheren Antworten sind zurück. Dieselbe Schaltfläche holt die anderen zurück."
form-unreadable-draft: >-
  Ein früherer Entwurf passt nicht in dieses Formular. Ein neuer wird erst behalten, wenn du den alten gespeichert
  hast.
form-rescue-draft: "Alten Entwurf speichern"
