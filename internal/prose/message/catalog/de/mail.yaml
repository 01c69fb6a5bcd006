# Machine-written translation of the English catalogue.
mail-link-subject: "{title}: dein persönlicher Link"
mail-link: "Dieser Link öffnet deine Hausaufgaben und, sobald sie freigegeben sind, deine Berichte:"
mail-link-secret: "Behalte ihn für dich. Wer ihn hat, kann deine Arbeit lesen und in deinem Namen abgeben. Hat ihn jemand anderes gesehen, bitte deine Lehrkraft um einen neuen."
mail-handout-subject: "{title}: dein Aufgabenblatt"
mail-handout: "Im Anhang findest du dein Aufgabenblatt und deinen leeren Antwortbogen. Speichere die Dateien, bevor du sie öffnest. Gib answers.yaml ausgefüllt so ab, wie es deine Lehrkraft angegeben hat."
mail-handout-replaces: "Diese Fragen ersetzen alle, die du zuvor für diese Hausaufgabe erhalten hast. Antworte im neuen Bogen."
mail-report-subject: "{title}: dein Bericht"
mail-report: "Im Anhang findest du deinen Bericht. Er ersetzt jeden früheren zu dieser Hausaufgabe."
