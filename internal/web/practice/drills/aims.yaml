# An exercise for each misconception, under its name. A student is asked one of its questions. Each request only makes
# it likely that the question exposes the misconception: grammars are drawn until marking proves that it does.
id: aim
exercises:
  - id: only-direct-nullable
    generate: {with: [ll1], exposes: [only-direct-nullable]}
    ask: [nullable]
  - id: epsilon-from-prefix
    generate: {with: [ll1], exposes: [epsilon-from-prefix]}
    ask: [nullable]
  - id: epsilon-forgotten
    generate: {with: [ll1], exposes: [epsilon-forgotten]}
    ask: [first]
  - id: nullable-left-recursion
    generate: {exposes: [nullable-left-recursion]}
    ask: [first]
  - id: first-stops-at-nullable
    generate: {with: [ll1], exposes: [first-stops-at-nullable]}
    ask: [first, predict, table]
  - id: first-runs-past
    generate: {with: [ll1], exposes: [first-runs-past]}
    ask: [first, follow, predict, table]
  - id: one-pass
    generate: {with: [ll1], exposes: [one-pass]}
    ask: [follow, first]
  - id: end-marker-forgotten
    generate: {with: [ll1], exposes: [end-marker-forgotten]}
    ask: [follow, predict, table]
  - id: follow-not-inherited
    generate: {with: [ll1], exposes: [follow-not-inherited]}
    ask: [follow]
  - id: follow-nullable-tail
    generate: {with: [ll1], exposes: [follow-nullable-tail]}
    ask: [follow]
  - id: follow-backwards
    generate: {with: [ll1], exposes: [follow-backwards]}
    ask: [follow]
  - id: occurrence-overlooked
    generate: {with: [ll1], exposes: [occurrence-overlooked]}
    ask: [follow]
  - id: follow-stops-at-nullable
    generate: {with: [ll1], exposes: [follow-stops-at-nullable]}
    ask: [follow]
  - id: follow-ignores-nonterminal
    generate: {with: [ll1], exposes: [follow-ignores-nonterminal]}
    ask: [follow]
  - id: follow-treated-as-last
    generate: {with: [ll1], exposes: [follow-treated-as-last]}
    ask: [follow]
  - id: epsilon-in-follow
    generate: {with: [ll1], exposes: [epsilon-in-follow]}
    ask: [follow, predict]
  - id: epsilon-rule-nowhere
    generate: {with: [ll1], exposes: [epsilon-rule-nowhere]}
    ask: [predict, table]
  - id: epsilon-rule-end-only
    generate: {with: [ll1], exposes: [epsilon-rule-end-only]}
    ask: [predict, table]
  - id: nullable-body-no-follow
    generate: {with: [ll1], exposes: [nullable-body-no-follow]}
    ask: [predict, table]
  - id: follow-always-added
    generate: {with: [ll1], exposes: [follow-always-added]}
    ask: [predict, table]
  - id: predict-from-left-side
    generate: {with: [ll1], exposes: [predict-from-left-side]}
    ask: [predict, table]
  - id: push-order
    generate: {with: [ll1], exposes: [push-order]}
    ask: [trace, topdown]
  - id: closure-one-round
    generate: {}
    ask: [lr-closure]
  - id: epsilon-item-forgotten
    generate: {with: [nullable]}
    ask: [lr-closure]
  - id: lookaheads-copied
    generate: {}
    ask: [{kind: lr-closure, method: lr1}]
  - id: lookaheads-lost
    generate: {with: [nullable-tail]}
    ask: [{kind: lr-closure, method: lr1}]
  - id: states-merged
    generate: {with: [lr1]}
    ask: [{kind: lr-states, method: lr1}]
  - id: states-not-merged
    generate: {with: [lalr]}
    ask: [{kind: lr-states, method: lalr}]
  - id: reduce-everywhere
    generate: {with: [slr]}
    ask: [{kind: lr-table, given: automaton}]
  - id: reduce-on-first
    generate: {with: [slr]}
    ask: [{kind: lr-table, given: automaton}]
  - id: reduce-on-follow
    generate: {with: [lalr], without: [slr]}
    ask: [{kind: lr-table, method: lalr, given: automaton}]
  - id: pops-wrong-number
    generate: {with: [slr, nullable]}
    ask: [lr-trace]
  - id: goto-skipped
    generate: {with: [slr]}
    ask: [lr-trace]
