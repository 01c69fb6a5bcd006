# The vocabulary of grammars. Where several answers are right, each gets full marks.
id: derivations
title: Derivations and trees

exercises:
  - id: own
    title: Your grammar
    generate: {with: [ll1], without: [nullable], difficulty: easy}
    ask:
      - member
      - {kind: derivation, name: leftmost}
      - {kind: derivation, name: rightmost, order: rightmost}
      - tree
      - phrases
