# Machine-written translation of the English catalogue.
retyped-file: "Deine Lehrkraft hat deine Datei neu eingetippt, damit sie gelesen werden kann. Bewertet wurden die neu eingetippten Antworten; deine eigene Datei bleibt erhalten."
retyped-question: "Deine Lehrkraft hat deine Antwort auf `{question}` neu eingetippt, damit sie gelesen werden kann."
retyped-from: "Bewertet wurde die Antwort so, wie deine Lehrkraft sie neu eingetippt hat. Vorher stand dort:"
retyped-from-nothing: "Bewertet wurde die Antwort so, wie deine Lehrkraft sie neu eingetippt hat."
