# Chomsky and Greibach normal forms, and parsing with the first.
id: normal-forms
title: Normal forms and CYK

exercises:
  - id: forms
    title: Normal forms
    generate: {without: [nullable], difficulty: easy}
    ask:
      - {kind: rewrite, name: chomsky, goals: [cnf], points: 2}
      - {kind: rewrite, name: greibach, goals: [gnf], points: 2}
  - id: parse
    title: The CYK algorithm
    generate: {difficulty: medium}
    ask: [{kind: cyk, points: 3}]     # input: rejected gives a string that is not a sentence
