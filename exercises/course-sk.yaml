# Zadanie pre slovenský kurz: rozkladová tabuľka, jej konflikty a ľavá rekurzia.
# Každý dostane vlastné gramatiky. Úlohy, ktoré nepotrebujete, vymažte.
id: course-sk
title: Analýza zhora nadol a gramatiky LL(1)
language: sk

notation:                     # toto sú predvolené hodnoty
  epsilon: ε
  end: $
  table_cells: number         # v bunkách sú čísla pravidiel, pri konflikte napríklad 3,4

# due: 2027-01-15 23:59
# timezone: Europe/Bratislava

exercises:
  - id: tabulka
    title: Rozkladová tabuľka a konflikty
    prompt: Pomôže vám, ak si najprv určíte množiny FIRST a FOLLOW.
    generate:                 # každý dostane jednu z týchto dvoch možností
      - {with: [ll1]}
      - {without: [ll1, left-recursion]}
    ask:                      # otázka má 1 bod, ak nie je uvedené inak
      - {kind: table, points: 3}
      - ll1
      - conflicts
  - id: rekurzia
    title: Ľavá a pravá rekurzia
    generate: {with: [left-recursion, right-recursion], without: [nullable], difficulty: easy}
    ask: [{kind: recursion, points: 2}]
  - id: odstranenie
    title: Odstránenie ľavej rekurzie
    prompt: Ľavú rekurziu odstráňte tak, aby nevzniklo žiadne prázdne pravidlo.
    generate: {with: [left-recursion], without: [indirect-left-recursion, nullable], difficulty: easy}
    # Úprava sa hodnotí podľa jazyka, takže každá správna získa plný počet bodov.
    ask: [{kind: rewrite, goals: [no-left-recursion, no-epsilon], points: 3}]
