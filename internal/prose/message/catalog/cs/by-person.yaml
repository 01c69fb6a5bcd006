# Machine-written translation of the English catalogue.
total-given: "Za práci jako celek máte od vyučujícího {score} {score|bod|body|bodů|bodu}: {reason}"
total-stands: "Toto celkové hodnocení je z doby, kdy se tento list ještě nepočítal. Platí dál a body za jednotlivé otázky ho nemění."
includes-bonus: "Z toho bonus: {score} {score|bod|body|bodů|bodu}."
still-to-mark: "Zbývá ohodnotit odpovědi za {max} {max|bod|body|bodů|bodu}, takže se váš výsledek může ještě zvýšit."
to-mark-of: "k ohodnocení / {max}"
