# Machine-written translation of the English catalogue.
mail-link-subject: "{title}: tu enlace personal"
mail-link: "Este enlace abre tus tareas y, cuando se publiquen, tus informes:"
mail-link-secret: "No lo compartas. Quien lo tenga puede leer tu trabajo y entregar en tu nombre. Si alguien más lo ha visto, pide otro a tu docente."
mail-handout-subject: "{title}: tu enunciado"
mail-handout: "Se adjuntan tu enunciado y tu hoja de respuestas en blanco. Guarda los archivos antes de abrirlos. Entrega answers.yaml, completado, como te haya indicado tu docente."
mail-handout-replaces: "Estas preguntas sustituyen a las que hayas recibido antes para esta tarea. Responde en la hoja nueva."
mail-report-subject: "{title}: tu informe"
mail-report: "Se adjunta tu informe. Sustituye a cualquier otro anterior sobre esta tarea."
