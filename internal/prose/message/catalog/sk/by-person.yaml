# Machine-written translation of the English catalogue.
total-given: "Za prácu ako celok máte od vyučujúceho {score} {score|bod|body|bodov|bodu}: {reason}"
total-stands: "Toto celkové hodnotenie je z času, keď sa tento hárok ešte nepočítal. Platí ďalej a body za jednotlivé otázky ho nemenia."
includes-bonus: "Z toho bonus: {score} {score|bod|body|bodov|bodu}."
still-to-mark: "Zostáva ohodnotiť odpovede za {max} {max|bod|body|bodov|bodu}, takže sa váš výsledok môže ešte zvýšiť."
to-mark-of: "na ohodnotenie / {max}"
