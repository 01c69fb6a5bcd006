# Machine-written translation of the English catalogue.
upload-no-user: "La plataforma no indicó de quién es esta entrega. Avisa a tu docente."
upload-not-enrolled: "`{user}` no está en la lista de la clase de `{assignment}`, así que no se calificó nada. Pide a tu docente que te añada."
upload-no-sheet: "No se entregó ninguna hoja de respuestas. Sube, completado, el answers.yaml que recibiste."
upload-two-sheets: "Tanto `{one}` como `{other}` contienen respuestas, así que no se calificó ninguno. Sube solo uno."
upload-other-student: "Eres `{student}`, pero `{file}` es la hoja de `{other}`, así que no se calificó. Sube tu propia hoja."
upload-replaced: "`{file}` es de una variante que ya fue sustituida, así que no se calificó. Pide a tu docente tu nueva hoja."
