# Useless symbols, empty and unit productions, cycles and substitution.
id: simplify
title: Simplifying grammars

exercises:
  - id: useless
    title: Useless symbols
    generate: {difficulty: medium}
    ask: [useless, {kind: rewrite, goals: [reduced]}]
  - id: empty
    title: Empty and unit productions
    generate: {difficulty: easy}
    ask: [nullable, {kind: rewrite, goals: [no-epsilon, no-unit], points: 3}]
  - id: cycles
    title: Cycles and substitution
    generate: {difficulty: easy}
    ask:
      - {kind: rewrite, name: cycle, goals: [no-cycle], points: 2}
      - {kind: rewrite, name: substitute, goals: [substitute]}
