# Any accepting run of a nondeterministic automaton is right.
id: automata
title: Pushdown automata and backtracking

exercises:
  - id: own
    title: Two automata
    generate: {without: [nullable], difficulty: easy}
    ask:
      - {kind: topdown, name: transitions, transitions: true}
      - {kind: topdown, points: 2}
      - {kind: shift-reduce, points: 2}
  - id: search
    title: Descent with backtracking
    generate: {difficulty: easy}
    ask: [{kind: backtrack, points: 3}]
