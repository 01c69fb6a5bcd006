# Strong LL(2) parsing, and how LL(k) differs from it.
id: llk
title: More lookahead

exercises:
  - id: two
    title: Two symbols of lookahead
    generate: {with: [strong-ll2], without: [ll1], difficulty: easy}
    ask:
      - {kind: first, k: 2}
      - {kind: follow, k: 2}
      - {kind: predict, k: 2}
      - {kind: table, k: 2}
      - {kind: trace, k: 2}
  - id: least
    title: How much is needed
    generate: {difficulty: easy}      # the answers are spread over the class
    ask: [{kind: least-k, k: 3, points: 2}]
