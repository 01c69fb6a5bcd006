# Machine-written translation of the English catalogue.
sheet-examples: >-
  Příklady ukazují jen způsob zápisu. Jejich symboly a čísla jsou smyšlené a do vašich odpovědí nepatří.
class-change: "Nejste to vy?"
form-row-copy: "Nový řádek začíná jako šedá kopie předchozího a počítá se, jakmile do něj něco napíšete."
form-restore-row: "Vrátit odebraný řádek"
form-undo: "Zpět"
form-redo: "Znovu"
form-tree-how: >-
  Zadejte kořen. Potom vyberte uzel a napište jeho přímé potomky, nebo stiskněte jejich tlačítka. Enter přejde na
  další uzel bez potomků.
form-tree-root: "Kořen"
form-tree-children: "Potomci uzlu {word}"
form-tree-text: "Nebo strom zapište pomocí závorek"
form-tree-drawing: "Váš strom. Mezi uzly se pohybujete šipkami."
form-tree-open: "Některá závorka ještě není uzavřena."
form-tree-undrawn: >-
  Toto není jeden strom v závorkách, proto se zde nekreslí. Uloží se přesně tak, jak jste to napsali.
form-reference: "K nahlédnutí"
form-your-grammar: "Vaše gramatika"
form-your-table: "Vaše tabulka"
form-given-table: "Tabulka"
form-replace-ask: "Načtení tohoto souboru nahradí vaše odpovědi na tyto otázky:"
form-replace-yes: "Nahradit"
form-replace-no: "Ponechat moje odpovědi"
form-not-loaded: "Nic nebylo načteno."
form-restore-answers: "Vrátit dřívější odpovědi"
form-restored: "Dřívější odpovědi jsou zpět. Stejné tlačítko vrátí ty druhé."
form-unreadable-draft: "Dřívější koncept neodpovídá tomuto formuláři. Nový se začne uchovávat, až ten starý uložíte."
form-rescue-draft: "Uložit starý koncept"
