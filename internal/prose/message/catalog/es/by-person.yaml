# Machine-written translation of the English catalogue.
total-given: "Tu docente calificó tu trabajo en conjunto y le dio {score} {score|punto|puntos}: {reason}"
total-stands: "Ese total se dio antes de que contara esta hoja. Se mantiene, y los puntos de cada pregunta no lo cambian."
includes-bonus: "Eso incluye una bonificación de {score} {score|punto|puntos}."
still-to-mark: "Por calificar: respuestas que valen {max} {max|punto|puntos}, así que tu puntuación puede subir."
to-mark-of: "por calificar / {max}"
