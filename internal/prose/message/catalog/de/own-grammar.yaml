# Machine-written translation of the English catalogue.
own-about: >-
  Diese Frage bezieht sich auf deine eigene Grammatik aus `{question}`. Ihre Produktionen sind ab 1 in der Reihenfolge
  nummeriert, in der du sie geschrieben hast.
own-each-nonterminal: >-
  Gib jedem Nichtterminal deiner Grammatik einen eigenen Platz, wie unten dem Startsymbol, das du umbenennen darfst.
own-each-production: "Füge für jede Produktion deiner Grammatik eine Zeile mit ihrer Nummer hinzu."
own-gaps: >-
  Trage deine eigenen Nichtterminale oder Produktionen in die Lücken ein. Lass übrige leer oder ergänze weitere.
own-read: "Deine Grammatik, wie sie gelesen wurde, mit dem Startsymbol `{start}`:"
own-model: "Diese Antwort gilt für die Mustergrammatik, mit dem Startsymbol `{start}`:"
own-unreadable: "Diese Frage bezieht sich auf deine Grammatik in `{question}`, die fehlt oder nicht gelesen werden konnte. Sie wartet deshalb auf die Korrektur durch die Lehrkraft."
own-unworkable: "Diese Frage lässt sich mit deiner Grammatik in `{question}` nicht bearbeiten, etwa weil diese einen Konflikt hat oder die Eingabe nicht erzeugt. Sie wartet deshalb auf die Korrektur durch die Lehrkraft."
own-share: >-
  Deine Grammatik ist nicht richtig und macht hier weniger Arbeit als eine richtige. Diese Antwort erhält deshalb
  {percent} % ihrer Punkte.
form-own-empty: "Diese Frage richtet sich nach deiner Grammatik, während du sie eingibst."
form-own-unsure: >-
  Das Formular erkennt nicht, wie deine Produktionen nummeriert sind. Lass nur deine endgültige Grammatik in ihrem
  Feld stehen, mit den Regeln jedes Nichtterminals beieinander und ohne leere Alternative.
form-own-read: "Deine Grammatik:"
form-own-row: "Fehlt eine Zeile? Füge sie mit ihrem Namen oder ihrer Nummer hinzu"
form-own-stale: "Nicht mehr in deiner Grammatik: {word}. Verschiebe oder lösche, was du dort eingegeben hast."
