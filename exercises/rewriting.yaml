# Rewrites are marked by their language, so any correct one gets full marks.
id: rewriting
title: Left recursion and factoring

exercises:
  - id: recursion
    title: Left recursion
    generate: {with: [indirect-left-recursion], without: [nullable], difficulty: easy}
    ask: [recursion, {kind: rewrite, goals: [no-left-recursion], points: 3}]
  - id: fix
    title: Make it LL(1)
    generate: {with: [fixable, common-prefix], difficulty: easy}   # a solution is known to exist
    ask: [{kind: rewrite, goals: [left-factored, ll1], points: 4}]
