# A mixed exam. Build it with --formats pdf to print it.
id: exam
title: Exam on grammars and parsing

exercises:
  - id: predictive
    title: Predictive parsing
    generate: {with: [ll1], style: language, difficulty: medium}
    ask: [first, follow, {kind: table, points: 2}, {kind: trace, input: rejected, points: 2}]
  - id: expressions
    title: Expressions
    prompt: This grammar describes sums and products.
    grammar: |
      E -> E + T | T
      T -> T * F | F
      F -> ( E ) | id
    ask:                      # the grammar is the same for all, but the inputs are drawn
      - tree
      - {kind: derivation, order: rightmost}
      - {kind: rewrite, goals: [no-left-recursion], points: 3}
  - id: theory
    title: Theory
    ask:
      - kind: choice
        prompt: Which of these can an algorithm decide for every context-free grammar?
        options:              # shuffled for each student
          - whether it is LL(k), for a given k
          - whether it is LL(k) for some k
          - whether its language has an LL(1) grammar
          - whether it is ambiguous
        answer: 1
      - kind: text            # waits for grader override
        prompt: Why is no reduced, left-recursive grammar LL(1)?
        answer: The recursive alternative is chosen on every lookahead on which the way out of the recursion is, so the two share a cell.
        points: 2
