id: frozen
title: Every kind, as release 2 set it
language: en
notation: {epsilon: λ, end: "#", table_cells: production, names: {predict: SELECT}}
marking: {carried: 0.5, partial_sets: true}
due: 2027-01-15 23:59
timezone: Europe/Prague
late: {percent_per_day: 10, max_days: 3}
exercises:
  - id: own
    generate: {with: [ll1, nullable], difficulty: easy}
    ask: [nullable, first, follow, predict, {kind: table, points: 2}, trace, {kind: first, name: longer, k: 2}, member, derivation, tree, phrases, backtrack, topdown, shift-reduce]
  - id: sums
    grammar: E -> E + E | ( E ) | id
    ask: [ll1, conflicts, least-k, recursion, useless, ambiguity, {kind: rewrite, goals: [no-left-recursion], points: 3}]
  - {id: extended, generate: {ebnf: true, difficulty: easy}, ask: [first, guards, calls, parser]}
  - {id: normal, generate: {difficulty: easy}, ask: [cyk]}
  - {id: hidden, generate: {difficulty: easy}, ask: [design]}
  - id: theory
    ask:
      - {kind: choice, prompt: "Which can be decided?", options: [being LL(1), being ambiguous], answer: 1}
      - {kind: text, prompt: "Why?", answer: The table can be built., points: 2}
  - id: bottom-up
    generate: {with: [slr], without: [lr0], difficulty: easy}
    ask: [lr-closure, lr-states, {kind: lr-conflicts, method: lr0}, lr-table, lr-trace, lr-class]
  - id: mended
    generate: {with: [fixable, left-recursion], difficulty: easy}
    ask: [{kind: rewrite, goals: [ll1]}, {kind: follow, from: rewrite}, {kind: table, from: rewrite}]
  - id: lists
    grammar: "S -> ( L ) | a\nL -> S L | λ"
    ask: [synch, llk, ambiguous]
