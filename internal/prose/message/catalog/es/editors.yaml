# Machine-written translation of the English catalogue.
sheet-examples: >-
  Los ejemplos solo muestran cómo escribir. Sus símbolos y números son inventados y no forman parte de tus respuestas.
class-change: "¿No eres tú?"
form-row-copy: "Una fila nueva empieza como copia gris de la anterior, y cuenta en cuanto escribes en ella."
form-restore-row: "Recuperar la fila quitada"
form-undo: "Deshacer"
form-redo: "Rehacer"
form-tree-how: >-
  Indica la raíz. Luego elige un nodo y escribe sus hijos, o pulsa sus botones. Intro pasa al siguiente nodo sin
  hijos.
form-tree-root: "Raíz"
form-tree-children: "Hijos de {word}"
form-tree-text: "O escribe el árbol como texto"
form-tree-drawing: "Tu árbol. Las flechas te mueven entre sus nodos."
form-tree-open: "Falta cerrar un corchete o paréntesis."
form-tree-undrawn: >-
  Esto no es un solo árbol escrito como en el ejemplo, así que no se dibuja aquí. Se guarda tal como lo escribiste.
form-reference: "Para consultar"
form-your-grammar: "Tu gramática"
form-your-table: "Tu tabla"
form-given-table: "Tabla"
form-replace-ask: "Al cargar este archivo se sustituyen tus respuestas a estas preguntas:"
form-replace-yes: "Sustituirlas"
form-replace-no: "Conservar mis respuestas"
form-not-loaded: "No se ha cargado nada."
form-restore-answers: "Recuperar las respuestas anteriores"
form-restored: "Han vuelto las respuestas anteriores. El mismo botón recupera las otras."
form-unreadable-draft: >-
  Un borrador anterior no encaja en este formulario. No se conservará otro hasta que guardes el antiguo.
form-rescue-draft: "Guardar el borrador antiguo"
