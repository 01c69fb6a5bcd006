# From a grammar to its parse: each student gets their own LL(1) grammar.
id: ll1                       # names the assignment in the database and in every sheet
title: Predictive parsing
language: en                  # en, es, de, cs, sk or ru

# How your course writes things. These are the defaults.
notation:
  epsilon: ε
  end: $
  arrow: "->"
  epsilon_in_first: true
  table_rows: nonterminals    # or terminals
  table_cells: number         # or production
  stack_top: left             # or right
  trace_rows: before          # a row shows the state before its action, or after

marking:
  carried: 1                  # credit for a value that follows from an earlier slip
  partial_sets: false         # true gives a partly right set part of its credit

# due: 2027-01-15 23:59
# timezone: Europe/Prague
# late: {percent_per_day: 10, max_days: 3}

exercises:
  - id: own
    title: Your grammar
    generate: {with: [ll1, nullable], difficulty: medium}
    # A question is worth 1 point unless it says otherwise: {kind: table, points: 3}
    ask: [nullable, first, follow, predict, table, trace]
