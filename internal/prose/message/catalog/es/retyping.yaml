# Machine-written translation of the English catalogue.
retyped-file: "Tu docente transcribió tu archivo para que se pudiera leer. Se calificaron las respuestas transcritas, y tu archivo se conserva."
retyped-question: "Tu docente transcribió tu respuesta a `{question}` para que se pudiera leer."
retyped-from: "Se calificó la respuesta tal como la transcribió tu docente. Antes decía:"
retyped-from-nothing: "Se calificó la respuesta tal como la transcribió tu docente."
