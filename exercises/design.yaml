# The grammar stays hidden: students see a description and some sentences.
id: design
title: Designing grammars

exercises:
  - id: counting
    title: Counting
    generate: {difficulty: medium}    # a language such as { aⁿ bᵐ cᵐ dⁿ }, with its description
    ask: [{kind: design, points: 2}]
  - id: lists
    title: Nested lists
    grammar: |
      L -> '[' ']' | '[' I ']'
      I -> E | E ',' I
      E -> num | L
    ask:
      - kind: design
        description: A list is in square brackets, and has any number of items with commas between them. An item is a number or a list.
        goals: [ll1]
        points: 3
