# The sets of subexpressions, and rewriting to and from EBNF.
id: ebnf
title: EBNF and its LL(1) conditions

exercises:
  - id: sets
    title: Subexpressions
    generate: {ebnf: true, without: [ll1], difficulty: medium}
    ask: [first, follow, predict, ll1, {kind: rewrite, goals: [bnf], points: 2}]
  - id: loops
    title: From recursion to repetition
    generate: {without: [nullable], difficulty: easy}
    ask: [{kind: rewrite, goals: [ebnf], points: 2}]
