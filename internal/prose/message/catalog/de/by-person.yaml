# Machine-written translation of the English catalogue.
total-given: "Deine Lehrkraft hat deine Arbeit als Ganzes bewertet und {score} {score|Punkt|Punkte} vergeben: {reason}"
total-stands: "Diese Gesamtpunktzahl wurde vergeben, bevor diese Abgabe zählte. Sie gilt weiter, und die Punkte der einzelnen Fragen ändern sie nicht."
includes-bonus: "Davon als Bonus: {score} {score|Punkt|Punkte}."
still-to-mark: "Noch zu bewerten: Antworten für {max} {max|Punkt|Punkte}. Deine Punktzahl kann also noch steigen."
to-mark-of: "noch zu bewerten / {max}"
