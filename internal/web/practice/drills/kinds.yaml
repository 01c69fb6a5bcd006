# An exercise for each kind of question, under its name, for a course that has none of its own to draw from.
# No program can write a choice or a text.
id: kind
exercises:
  - id: nullable
    generate: {with: [nullable-body]}
    ask: [nullable]
  - id: first
    generate: {with: [ll1, nullable]}
    ask: [first]
  - id: follow
    generate: {with: [ll1, nullable]}
    ask: [follow]
  - id: predict
    generate: {with: [ll1, nullable]}
    ask: [predict]
  - id: table
    generate: {with: [ll1, nullable]}
    ask: [table]
  - id: ll1
    generate: {}
    ask: [ll1]
  - id: conflicts
    generate: {without: [ll1, left-recursion]}
    ask: [conflicts]
  - id: trace
    generate: {with: [ll1, nullable]}
    ask: [trace]
  - id: synch
    generate: {with: [ll1]}
    ask: [synch]
  - id: llk
    generate: {}
    ask: [{kind: llk, k: 2, evidence: true}]
  - id: least-k
    generate: {}
    ask: [{kind: least-k, k: 3}]
  - id: rewrite
    generate: {with: [fixable, left-recursion]}
    ask: [{kind: rewrite, goals: [ll1]}]
  - id: design
    generate: {}
    ask: [design]
  - id: useless
    generate: {}
    ask: [useless]
  - id: recursion
    generate: {with: [indirect-left-recursion], without: [nullable]}
    ask: [recursion]
  - id: member
    generate: {with: [ll1], without: [nullable]}
    ask: [member]
  - id: derivation
    generate: {with: [ll1], without: [nullable]}
    ask: [derivation]
  - id: tree
    generate: {with: [ll1], without: [nullable]}
    ask: [tree]
  - id: phrases
    generate: {with: [ll1], without: [nullable]}
    ask: [phrases]
  - id: ambiguity
    generate: {with: [ambiguous]}
    ask: [ambiguity]
  - id: ambiguous
    generate: {}
    ask: [ambiguous]
  - id: backtrack
    generate: {}
    ask: [backtrack]
  - id: topdown
    generate: {without: [nullable]}
    ask: [topdown]
  - id: shift-reduce
    generate: {without: [nullable]}
    ask: [shift-reduce]
  - id: cyk
    generate: {}
    ask: [cyk]
  - id: lr-closure
    generate: {}
    ask: [lr-closure]
  - id: lr-states
    generate: {with: [slr]}
    ask: [lr-states]
  - id: lr-table
    generate: {with: [slr], without: [lr0]}
    ask: [{kind: lr-table, given: automaton}]
  - id: lr-conflicts
    generate: {}
    ask: [lr-conflicts]
  - id: lr-trace
    generate: {with: [slr]}
    ask: [lr-trace]
  - id: lr-class
    generate: {}
    ask: [lr-class]
  - id: guards
    generate: {ebnf: true}
    ask: [guards]
  - id: calls
    generate: {ebnf: true}
    ask: [calls]
  - id: parser
    generate: {ebnf: true}
    ask: [parser]
