# Machine-written translation of the English catalogue.
upload-no-user: "Die Plattform hat nicht mitgeteilt, wessen Abgabe das ist. Sag deiner Lehrkraft Bescheid."
upload-not-enrolled: "`{user}` steht nicht auf der Teilnahmeliste von `{assignment}`, daher wurde nichts bewertet. Bitte deine Lehrkraft, dich einzutragen."
upload-no-sheet: "Es wurde kein Antwortbogen abgegeben. Lade die answers.yaml, die du erhalten hast, ausgefüllt hoch."
upload-two-sheets: "Sowohl `{one}` als auch `{other}` enthält Antworten, daher wurde keine der Dateien bewertet. Lade nur eine hoch."
upload-other-student: "Du bist `{student}`, aber `{file}` ist der Bogen von `{other}` und wurde daher nicht bewertet. Lade deinen eigenen Bogen hoch."
upload-replaced: "`{file}` gehört zu einer ersetzten Variante und wurde daher nicht bewertet. Bitte deine Lehrkraft um deinen neuen Bogen."
