assignment: frozen
student: s002
answers:

  own:

    nullable: [B]

    first:
      S: [a, b, d]
      A: [b, d]
      B: [λ]

    follow:
      S: [b]
      A: [b]
      B: [b, d]

    predict:
      2: [b, d]
      3: [d]
      4: [b]
      5: [b, d]

    table: |
      M | a            | b        | c | d        | #
      S | S -> a S b c | S -> A   |   | S -> A   |
      B |              | B -> λ   |   | B -> λ   |

    trace: |
      S #           | a a d b c b c # | S -> a S b c
      a S b c #     | a a d b c b c # | match a
      S b c #       | a d b c b c #   | S -> a S b c
      a S b c b c # | a d b c b c #   | match a
      S b c b c #   | d b c b c #     | S -> A
      B d b c b c # | d b c b c #     | B -> λ
      d b c b c #   | d b c b c #     | match d
      b c b c #     | b c b c #       | match b
      c b c #       | c b c #         | match c
      b c #         | b c #           | match b
      c #           | c #             | match c

    longer:
      S: [a a, a b, a d, b, d]
      A: [b, d]
      B: [λ]

    member:
      B b d: neither
      a S b c: form
      a d b b c: neither
      a d b c: sentence
      a d c b: neither

    derivation: |
      S
      => a S b c
      => a A b c
      => a B d b c

    tree: |
      S[a S[A[B[λ] d]] b c]

    phrases:
      phrases: [a B b b c, B b]
      simple: [B b]
      handle: [B b]

    backtrack: |
      S #           | a d b c # | S -> a S b c
      a S b c #     | a d b c # | match a
      a S b c b c # | d b c #   | fail
      a S b c b c # | d b c #   | retreat
      S b c #       | d b c #   | S -> A
      A b c #       | d b c #   | A -> B d
      B d b c #     | d b c #   | B -> λ
      d b c #       | d b c #   | match d
      c #           | c #       | match c
      #             | #         | accept

    topdown: |
      S #       | a d b c # | S -> a S b c
      a S b c # | a d b c # | match a
      S b c #   | d b c #   | S -> A
      A b c #   | d b c #   | A -> B d
      d b c #   | d b c #   | match d
      b c #     | b c #     | match b
      c #       | c #       | match c
      #         | #         | accept

    shift-reduce: |
      #         | a b b c # | shift a
      # a       | b b c #   | reduce B -> λ
      # a B b   | b c #     | reduce A -> B b
      # a A     | b c #     | reduce S -> A
      # a S     | b c #     | shift b
      # a S b   | c #       | shift c
      # a S b c | #         | reduce S -> a S b c
      # S       | #         | accept

  sums:

    ll1: no

    conflicts: ["E (", E id]

    least-k:
      strong: none

    recursion:
      direct: [E]
      left: [E]
      right: [E]

    useless:
      unproductive: []
      unreachable: []

    ambiguity:
        E[E[E[id] + E[id]] + E[id]]
      two: |
        E[E[id] + E[E[id] + E[id]]]

    rewrite: |
      E  -> ( E ) E' | id E'
      E' -> + E E' | λ

  extended:

    first:
      1: [a, d]
      3: [d]
      4: [b, c, λ]
      5: [b]
      6: [a, d, λ]
      7: [a, d]
      8: [c, λ]

    guards:
      1: [a]
      2: [d]
      3: [b]
      4: [a, d]
      5: [d]
      6: [a]
      8: [c]

    calls: |
      parseS()
      accept(d)
      parseS()
      accept(d)
      parseS()
      parseA()
      accept(b)
      accept(a)

    parser: |
      void parseS() {
        if (currentToken in {"a"}) {
          accept("a");
        } else if (currentToken in {"d"}) {
          accept("d");
          parseS();
        } else error();
      }
      void parseA() {
          accept("b");
          while (currentToken in {"a", "d"}) {
            if (currentToken in {"d"}) {
              accept("d");
            } else if (currentToken in {"a"}) {
              accept("a");
          }
        } else if (currentToken in {"c", EOF}) {
          while (currentToken in {"c"}) {
            accept("c");
            accept("f");
          }
      }

  normal:

    cyk: |
      M | 1    | 2  | 3    | 4
      1 | A    | A  | A    | B
      2 | {}   | {} | S, A |
      3 | {}   | B  |      |
      4 | S, A |    |      |

  hidden:

    design: |

  theory:

    choice: a

    text: |
      The table can be built.

about:
  format: 1
  fingerprint: vc7241b9d55dd64
  language: en
  notation: {"epsilon": "λ", "end": "#", "arrow": "->", "or": "|", "epsilon_in_first": true, "table_rows": "nonterminals", "table_cells": "production", "stack_top": "left", "trace_rows": "before", "names": {"predict": "SELECT"}}
  exercises:
    - {"id": "own", "start": "S", "productions": [["S", ["a", "S", "b", "c"]], ["S", ["A"]], ["A", ["B", "d"]], ["A", ["B", "b"]], ["B", []]], "questions": [{"name": "nullable", "kind": "nullable"}, {"name": "first", "kind": "first"}, {"name": "follow", "kind": "follow"}, {"name": "predict", "kind": "predict"}, {"name": "table", "kind": "table"}, {"name": "trace", "kind": "trace", "input": ["a", "a", "d", "b", "c", "b", "c"]}, {"name": "longer", "kind": "first", "k": 2}, {"name": "member", "kind": "member", "strings": [["B", "b", "d"], ["a", "S", "b", "c"], ["a", "d", "b", "b", "c"], ["a", "b", "b", "c"], ["a", "d", "b", "c"], ["a", "d", "c", "b"]]}, {"name": "derivation", "kind": "derivation", "input": ["a", "d", "b", "c"]}, {"name": "tree", "kind": "tree", "input": ["a", "d", "b", "c"]}, {"name": "phrases", "kind": "phrases", "input": ["a", "B", "b", "b", "c"]}, {"name": "backtrack", "kind": "backtrack", "input": ["a", "d", "b", "c"]}, {"name": "topdown", "kind": "topdown", "input": ["a", "d", "b", "c"]}, {"name": "shift-reduce", "kind": "shift-reduce", "input": ["a", "b", "b", "c"]}]}
    - {"id": "sums", "start": "E", "productions": [["E", ["E", "+", "E"]], ["E", ["(", "E", ")"]], ["E", ["id"]]], "questions": [{"name": "ll1", "kind": "ll1"}, {"name": "conflicts", "kind": "conflicts"}, {"name": "least-k", "kind": "least-k", "k": 3}, {"name": "recursion", "kind": "recursion"}, {"name": "useless", "kind": "useless"}, {"name": "ambiguity", "kind": "ambiguity"}, {"name": "rewrite", "kind": "rewrite", "goals": ["no-left-recursion"]}]}
    - {"id": "extended", "start": "S", "productions": [["S", ["a", "A"]], ["S", ["d", "S"]], ["A", ["b", "A_1"]], ["A", ["A_2"]], ["A_1", ["d", "A_1"]], ["A_1", ["a", "A_1"]], ["A_1", []], ["A_2", ["c", "f", "A_2"]], ["A_2", []]], "ebnf": "S -> 'a' A | 'd' S\nA -> 'b' { 'd' | 'a' } | { 'c' 'f' }", "questions": [{"name": "first", "kind": "first", "places": [0, 1, 4, 7, 8, 10, 11, 14, 15]}, {"name": "guards", "kind": "guards", "places": [1, 4, 8, 11, 12, 13, 14, 15]}, {"name": "calls", "kind": "calls", "input": ["d", "d", "a", "b", "a"]}, {"name": "parser", "kind": "parser"}]}
    - {"id": "normal", "start": "S", "productions": [["S", ["A", "B"]], ["S", ["B", "B"]], ["A", ["A", "B"]], ["A", ["B", "B"]], ["A", ["a"]], ["B", ["A", "S"]], ["B", ["B", "B"]], ["B", ["b"]]], "questions": [{"name": "cyk", "kind": "cyk", "input": ["a", "a", "a", "b"]}]}
    - {"id": "hidden", "start": "S", "productions": [["S", ["a", "b"]]], "hidden": true, "questions": [{"name": "design", "kind": "design", "strings": [["a", "a", "b", "b", "b", "b"], ["a", "a", "a", "b", "b", "b", "b", "b", "b"], ["a", "a", "a", "a", "b", "b", "b", "b", "b", "b", "b", "b"], ["a", "a", "a", "a", "a", "b", "b", "b", "b", "b", "b", "b", "b", "b", "b"], ["a", "a", "a", "a", "a", "a", "b", "b", "b", "b", "b", "b", "b", "b", "b", "b", "b", "b"], ["a", "a", "a", "a", "a", "a", "a", "b", "b", "b", "b", "b", "b", "b", "b", "b", "b", "b", "b", "b", "b"], ["a", "a", "a", "a", "a", "a", "a", "a", "b", "b", "b", "b", "b", "b", "b", "b", "b", "b", "b", "b", "b", "b", "b", "b"], ["a", "a", "a", "a", "a", "a", "a", "a", "a", "b", "b", "b", "b", "b", "b", "b", "b", "b", "b", "b", "b", "b", "b", "b", "b", "b", "b"]], "language": "{ aⁿ (b b)ⁿ | n ≥ 2 }"}]}
    - {"id": "theory", "start": "", "productions": [], "questions": [{"name": "choice", "kind": "choice", "options": ["being LL(1)", "being ambiguous"]}, {"name": "text", "kind": "text"}]}
