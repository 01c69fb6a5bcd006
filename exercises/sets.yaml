# Is it LL(1)? Half of the class gets a grammar that is, and half one that is not.
id: sets
title: FIRST, FOLLOW and conflicts

exercises:
  - id: own
    title: Your grammar
    generate:                 # each student gets one of these
      - {with: [ll1]}
      - {without: [ll1, left-recursion]}
    ask:
      - first
      - {kind: first, name: strings, of: 3}   # three drawn strings; a fixed grammar can list its own
      - follow
      - {kind: table, points: 2}
      - ll1
      - conflicts
