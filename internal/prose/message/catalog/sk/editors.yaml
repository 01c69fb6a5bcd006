# Machine-written translation of the English catalogue.
sheet-examples: "Príklady ukazujú len spôsob zápisu. Ich symboly a čísla sú vymyslené a do vašich odpovedí nepatria."
class-change: "Nie ste to vy?"
form-row-copy: "Nový riadok sa začína ako sivá kópia predchádzajúceho a počíta sa, keď doň niečo napíšete."
form-restore-row: "Vrátiť odstránený riadok"
form-undo: "Späť"
form-redo: "Znova"
form-tree-how: >-
  Zadajte koreň. Potom vyberte uzol a napíšte jeho priamych potomkov alebo stlačte ich tlačidlá. Enter prejde na ďalší
  uzol bez potomkov.
form-tree-root: "Koreň"
form-tree-children: "Potomkovia uzla {word}"
form-tree-text: "Alebo strom zapíšte pomocou zátvoriek"
form-tree-drawing: "Váš strom. Medzi uzlami sa pohybujete šípkami."
form-tree-open: "Niektorá zátvorka ešte nie je uzavretá."
form-tree-undrawn: >-
  Toto nie je jeden strom v zátvorkách, preto sa tu nekreslí. Uloží sa presne tak, ako ste to napísali.
form-reference: "Na nahliadnutie"
form-your-grammar: "Vaša gramatika"
form-your-table: "Vaša tabuľka"
form-given-table: "Tabuľka"
form-replace-ask: "Načítanie tohto súboru nahradí vaše odpovede na tieto otázky:"
form-replace-yes: "Nahradiť"
form-replace-no: "Ponechať moje odpovede"
form-not-loaded: "Nič sa nenačítalo."
form-restore-answers: "Vrátiť predchádzajúce odpovede"
form-restored: "Predchádzajúce odpovede sú späť. To isté tlačidlo vráti tie druhé."
form-unreadable-draft: >-
  Predchádzajúci koncept nezodpovedá tomuto formuláru. Nový sa začne uchovávať, až keď ten starý uložíte.
form-rescue-draft: "Uložiť starý koncept"
