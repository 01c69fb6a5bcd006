# Machine-written translation of the English catalogue.
own-about: >-
  Esta pregunta trata de tu propia gramática de `{question}`. Sus producciones se numeran desde 1, en el orden en que
  las escribiste.
own-each-nonterminal: "Da a cada no terminal de tu gramática su propio lugar, como el del símbolo distinguido de abajo, al que puedes cambiar el nombre."
own-each-production: "Añade una línea por cada producción de tu gramática, con su número."
own-gaps: "Escribe tus propios no terminales o producciones en los huecos. Deja vacíos los que sobren, o añade más."
own-read: "Tu gramática tal como se leyó, con símbolo distinguido `{start}`:"
own-model: "Esta respuesta es para la gramática modelo, con símbolo distinguido `{start}`:"
own-unreadable: "Esta pregunta trata de tu gramática de `{question}`, que falta o no se pudo leer. Por eso queda pendiente de que la corrija el docente."
own-unworkable: "Esta pregunta no se puede resolver con tu gramática de `{question}`, que quizá tenga un conflicto o no genere la entrada. Por eso queda pendiente de que la corrija el docente."
own-share: >-
  Tu gramática no es correcta, y aquí da menos trabajo que una correcta. Por eso esta respuesta obtiene el {percent} %
  de su puntuación.
form-own-empty: "Esta pregunta se adapta a tu gramática mientras la escribes."
form-own-unsure: >-
  El formulario no sabe cómo se numeran tus producciones. Deja en su cuadro solo tu gramática final, con las reglas de
  cada no terminal juntas y sin alternativas vacías.
form-own-read: "Tu gramática:"
form-own-row: "¿Falta una fila? Añádela por su nombre o su número"
form-own-stale: "Ya no está en tu gramática: {word}. Mueve o borra lo que escribiste ahí."
