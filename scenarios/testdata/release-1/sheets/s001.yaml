## Every kind, as release 1 set it
## Type each answer after its colon, or on the lines under it, as you would write it on paper, and
## save the file as plain text. Lines that start with two # signs are comments. To see how your
## answers will be read, run grader check answers.yaml.
assignment: frozen
student: s001
answers:

  own:
    ## The grammar, with the start symbol S:
    ##   1. S -> A a S
    ##   2. S -> A B a
    ##   3. A -> λ
    ##   4. B -> b c
    ##   5. B -> c

    ## Which nonterminals can derive λ?
    ## List the members with commas between them, and write {} for the empty set. For example:
    ##   X, Y
    nullable: [A]

    ## Give FIRST of each nonterminal. Include λ where it can be derived.
    first:
      S: [a, b, c]
      A: [λ]
      B: [b, c]

    ## Give FOLLOW of each nonterminal. Write # for the end of the input.
    follow:
      S: ["#"]
      A: [a, b, c]
      B: [a]

    ## Give SELECT of each production: the lookaheads on which the parser chooses it. Write # for the
    ## end of the input.
    predict:
      1: [a]
      2: [b, c]
      3: [a, b, c]
      4: [b]
      5: [c]

    ## Fill in the LL(1) parse table. A cell holds all the productions that belong there.
    ## Fill in the cells between the bars, and leave a cell empty for an error. The bars need not line
    ## up. For example:
    ##   M | x        | z
    ##   X | X -> x Y |
    ##   Y |          | Y -> z, Y -> λ
    table: |
      M | a          | b          | c          | #
      S | S -> A a S | S -> A B a | S -> A B a |
      A | A -> λ     | A -> λ     | A -> λ     |
      B |            | B -> b c   | B -> c     |

    ## Trace the table-driven LL(1) parser on the input a a c a, until it accepts or finds an error.
    ## Write the stack with its top on the left. Each row shows the stack and the input before its
    ## action.
    ## Write a step to a line, as stack | input | action. An action is a production, match, accept or
    ## error. For example:
    ##   X #   | x # | X -> x Y
    ##   x Y # | x # | match x
    ##   Y #   | #   | Y -> λ
    ##   #     | #   | accept
    trace: |
      S #     | a a c a # | S -> A a S
      A a S # | a a c a # | A -> λ
      a S #   | a a c a # | match a
      S #     | a c a #   | S -> A a S
      A a S # | a c a #   | A -> λ
      a S #   | a c a #   | match a
      S #     | c a #     | S -> A B a
      A B a # | c a #     | A -> λ
      B a #   | c a #     | B -> c
      c a #   | c a #     | match c
      a #     | a #       | match a
      #       | #         | accept

    ## Give FIRST₂ of each nonterminal. Its members are strings of 2 terminals, or shorter ones where
    ## nothing more is derived. Include λ where it can be derived.
    ## Put spaces between the symbols of a string and commas between the strings. For example:
    ##   X: x z, z
    longer:
      S: [a a, a b, a c, b c, c a]
      A: [λ]
      B: [b c, c]

    ## Is each string a sentence, a sentential form that still has a nonterminal, or neither? Each
    ## "neither" that you miss cancels a right answer.
    ## Write one of: sentence, form, neither.
    member:
      a c b a: neither
      A a a S: form
      b c b a: neither
      a a c a: sentence
      a: neither
      b c a: sentence

    ## Give a leftmost derivation of a a c a, one production at a time.
    ## Write the sentential forms with => between them, or just the numbers of the productions. For
    ## example:
    ##   X
    ##   => x Y
    ##   => x z
    derivation: |
      S
      => A a S
      => a S
      => a A a S
      => a a S
      => a a A B a
      => a a B a
      => a a c a

    ## Give a parse tree of a b c a.
    ## Write each nonterminal with its children in brackets after it. For example:
    ##   X[x Y[λ]]
    tree: |
      S[A[λ] a S[A[λ] B[b c] a]]

    ## List the phrases, the simple phrases and the handle of the sentential form A a A a A c a. The
    ## whole form is a phrase too.
    ##   phrases: Phrases
    ##   simple:  Simple phrases
    ##   handle:  Handle
    phrases:
      phrases: [c, A a A a A c a, A a A c a, A c a]
      simple: [c]
      handle: [c]

    ## Run backtracking descent on c a, trying the alternatives in the order written. Where the top of
    ## the stack does not fit the input, write a row fail, and then a row retreat, which goes back to
    ## the latest expansion that has another alternative. If there is none, write error. Write the
    ## stack with its top on the left. Each row shows the stack and the input before its action.
    ## Write a step to a line, as stack | input | action. An action is a production, match, fail,
    ## retreat, accept or error. For example:
    ##   X #   | x # | X -> x Y
    ##   x Y # | x # | match x
    ##   Y #   | #   | Y -> z
    ##   z #   | #   | fail
    ##   z #   | #   | retreat
    ##   Y #   | #   | Y -> λ
    ##   #     | #   | accept
    backtrack: |
      S #     | c a # | S -> A a S
      A a S # | c a # | A -> λ
      a S #   | c a # | fail
      a S #   | c a # | retreat
      S #     | c a # | S -> A B a
      A B a # | c a # | A -> λ
      B a #   | c a # | B -> b c
      b c a # | c a # | fail
      b c a # | c a # | retreat
      B a #   | c a # | B -> c
      c a #   | c a # | match c
      a #     | a #   | match a
      #       | #     | accept

    ## Give a run of the top-down pushdown automaton that accepts a a c a. In each step it expands the
    ## nonterminal on top, or matches the terminal on top with the input. Write the stack with its top
    ## on the left. Each row shows the stack and the input before its action.
    ## Write a step to a line, as stack | input | action. An action is a production, match or accept.
    ## For example:
    ##   X #   | x # | X -> x Y
    ##   x Y # | x # | match x
    ##   Y #   | #   | Y -> λ
    ##   #     | #   | accept
    topdown: |
      S #     | a a c a # | S -> A a S
      A a S # | a a c a # | A -> λ
      a S #   | a a c a # | match a
      S #     | a c a #   | S -> A a S
      A a S # | a c a #   | A -> λ
      a S #   | a c a #   | match a
      S #     | c a #     | S -> A B a
      A B a # | c a #     | A -> λ
      B a #   | c a #     | B -> c
      c a #   | c a #     | match c
      a #     | a #       | match a
      #       | #         | accept

    ## Give a run of the bottom-up pushdown automaton that accepts a b c a. It starts with an empty
    ## stack, and in each step shifts a token or reduces a right side on top. Write the stack with its
    ## top on the right. Each row shows the stack and the input before its action.
    ## Write a step to a line, as stack | input | action. An action is shift, reduce with a production,
    ## or accept. For example:
    ##   #     | x # | shift x
    ##   # x   | #   | reduce Y -> λ
    ##   # x Y | #   | reduce X -> x Y
    ##   # X   | #   | accept
    shift-reduce: |
      #           | a b c a # | reduce A -> λ
      # A         | a b c a # | shift a
      # A a       | b c a #   | reduce A -> λ
      # A a A     | b c a #   | shift b
      # A a A b   | c a #     | shift c
      # A a A b c | a #       | reduce B -> b c
      # A a A B   | a #       | shift a
      # A a A B a | #         | reduce S -> A B a
      # A a S     | #         | reduce S -> A a S
      # S         | #         | accept

  sums:
    ## The grammar, with the start symbol E:
    ##   1. E -> E + E
    ##   2. E -> ( E )
    ##   3. E -> id

    ## Is the grammar LL(1)?
    ## Write one of: yes, no.
    ll1: no

    ## Which cells of the LL(1) table hold more than one production?
    ## Name each cell by its nonterminal and its lookahead, and write {} if there is none. For example:
    ##   X x, Y z
    conflicts: ["E (", E id]

    ## What is the least k, up to 3, for which the grammar is LL(k)? And strong LL(k)?
    ## Write one of: 1, 2, 3, none.
    ##   ll:     LL(k)
    ##   strong: Strong LL(k)
    least-k:
      ll: none
      strong: none

    ## Which nonterminals have a production A → A α? Which are left-recursive in any way, A ⇒⁺ A α?
    ## Which are right-recursive, A ⇒⁺ α A?
    ##   direct: Directly left-recursive
    ##   left:   Left-recursive
    ##   right:  Right-recursive
    recursion:
      direct: [E]
      left: [E]
      right: [E]

    ## Which nonterminals are unproductive? Which of the others are unreachable, once the unproductive
    ## ones and their productions are gone?
    ##   unproductive: Unproductive
    ##   unreachable:  Unreachable
    useless:
      unproductive: []
      unreachable: []

    ## Show that the grammar is ambiguous. Choose a sentence, and give two different parse trees or
    ## leftmost derivations of it.
    ##   one: One tree
    ##   two: Another tree
    ambiguity:
      one: |
        E[E[E[id] + E[id]] + E[id]]
      two: |
        E[E[id] + E[E[id] + E[id]]]

    ## Write a grammar for the same language that meets these goals. Give all of it, also the rules
    ## that you keep.
    ##   - It has no left recursion, direct or not.
    ## Write a rule to a line, starting with the start symbol's. Name new nonterminals as you like. For
    ## example:
    ##   X -> x Y
    ##   Y -> z | λ
    rewrite: |
      E  -> ( E ) E' | id E'
      E' -> + E E' | λ

  extended:
    ## The grammar, with the start symbol S:
    ##   S -> (a A)? b
    ##   A -> a? | d S

    ## Give FIRST of each subexpression marked with ⟦ ⟧. Include λ where it can be derived.
    ##   1: S -> ⟦(a A)? b⟧
    ##   2: S -> ⟦(a A)?⟧ b
    ##   3: S -> (⟦a A⟧)? b
    ##   4: A -> ⟦a? | d S⟧
    ##   5: A -> ⟦a?⟧ | d S
    ##   6: A -> a? | ⟦d S⟧
    first:
      1: [b, a]
      2: [a, λ]
      3: [a]
      4: [d, a, λ]
      5: [a, λ]
      6: [d]

    ## Fill in the gaps of this recursive-descent parser with the sets of tokens that it must test.
    ## Write # for the end of the input.
    ##   void parseS() {
    ##     if (currentToken in __1__) {
    ##       accept("a");
    ##       parseA();
    ##     }
    ##     accept("b");
    ##   }
    ##   void parseA() {
    ##     if (currentToken in __2__) {
    ##       if (currentToken in __3__) {
    ##         accept("a");
    ##       }
    ##     } else if (currentToken in __4__) {
    ##       accept("d");
    ##       parseS();
    ##     } else error();
    ##   }
    ##   1: __1__
    ##   2: __2__
    ##   3: __3__
    ##   4: __4__
    guards:
      1: [a]
      2: [b, a]
      3: [a]
      4: [d]

    ## List in order what the grammar's recursive-descent parser does on a d a b b: each procedure that
    ## it calls and each token that it accepts. End with error if it finds one. A procedure with
    ## alternatives does so at once if the token predicts none of them.
    ## Write each call and each accepted token on a line of its own. For example:
    ##   parseX()
    ##   accept(x)
    calls: |
      parseS()
      accept(a)
      parseA()
      accept(d)
      parseS()
      accept(a)
      parseA()
      accept(b)
      accept(b)

    ## Write the procedures parseS(), parseA() of a recursive-descent parser. accept(t) takes the token
    ## t or reports an error, acceptIt() takes any token, and error() reports an error. List the tokens
    ## in each test. The end of the input is EOF; the caller of the start symbol's procedure tests for
    ## it.
    ## Write the procedures on the lines below, indented. For example:
    ##   void parseX() {
    ##     if (currentToken in {"x", "y"}) { acceptIt(); parseY(); } else error();
    ##     while (currentToken == "z") { accept("z"); }
    ##   }
    parser: |
      void parseS() {
        if (currentToken in {"a"}) {
          accept("a");
          parseA();
        }
        accept("b");
      }
      void parseA() {
        if (currentToken in {"b", "a"}) {
          if (currentToken in {"a"}) {
            accept("a");
          }
        } else if (currentToken in {"d"}) {
          accept("d");
          parseS();
        } else error();
      }

  normal:
    ## The grammar, with the start symbol S:
    ##   1. S -> A A
    ##   2. S -> S S
    ##   3. A -> B B
    ##   4. A -> a
    ##   5. B -> S B
    ##   6. B -> A B
    ##   7. B -> b

    ## Fill in the CYK table for a b b a. The cell in row n and column i holds the nonterminals that
    ## derive the n tokens from position i on.
    ## List each cell's nonterminals between the bars, and write {} where there are none. For example:
    ##   M | 1    | 2
    ##   1 | X, Y | {}
    ##   2 | X    |
    cyk: |
      M | 1    | 2 | 3  | 4
      1 | A    | B | B  | A
      2 | B    | A | {} |
      3 | S, A | S |    |
      4 | S    |   |    |

  hidden:

    ## { (a b)ⁿ (c d)ⁿ | n ≥ 1 }
    ## Write a grammar for this language. Its terminals are a b c d, and these are some of its
    ## sentences:
    ##   a b c d
    ##   a b a b c d c d
    ##   a b a b a b c d c d c d
    ##   a b a b a b a b c d c d c d c d
    ##   a b a b a b a b a b c d c d c d c d c d
    ##   a b a b a b a b a b a b c d c d c d c d c d c d
    ##   a b a b a b a b a b a b a b c d c d c d c d c d c d c d
    design: |
      S -> a b S c d | a b c d

  theory:

    ## Which can be decided?
    ## Choose one.
    ##   - a) being ambiguous
    ##   - b) being LL(1)
    ## Write one of: a, b.
    choice: b

    ## Why?
    ## Your instructor will mark this answer.
    ## Write your answer on the lines below, indented.
    text: |
      The table can be built.

## Leave the rest as it is.
about:
  format: 1
  fingerprint: v4b90ab270a0850
  language: en
  notation: {"epsilon": "λ", "end": "#", "arrow": "->", "or": "|", "epsilon_in_first": true, "table_rows": "nonterminals", "table_cells": "production", "stack_top": "left", "trace_rows": "before", "names": {"predict": "SELECT"}}
  exercises:
    - {"id": "own", "start": "S", "productions": [["S", ["A", "a", "S"]], ["S", ["A", "B", "a"]], ["A", []], ["B", ["b", "c"]], ["B", ["c"]]], "questions": [{"name": "nullable", "kind": "nullable"}, {"name": "first", "kind": "first"}, {"name": "follow", "kind": "follow"}, {"name": "predict", "kind": "predict"}, {"name": "table", "kind": "table"}, {"name": "trace", "kind": "trace", "input": ["a", "a", "c", "a"]}, {"name": "longer", "kind": "first", "k": 2}, {"name": "member", "kind": "member", "strings": [["a", "c", "b", "a"], ["A", "a", "a", "S"], ["b", "c", "b", "a"], ["a", "a", "c", "a"], ["a"], ["b", "c", "a"]]}, {"name": "derivation", "kind": "derivation", "input": ["a", "a", "c", "a"]}, {"name": "tree", "kind": "tree", "input": ["a", "b", "c", "a"]}, {"name": "phrases", "kind": "phrases", "input": ["A", "a", "A", "a", "A", "c", "a"]}, {"name": "backtrack", "kind": "backtrack", "input": ["c", "a"]}, {"name": "topdown", "kind": "topdown", "input": ["a", "a", "c", "a"]}, {"name": "shift-reduce", "kind": "shift-reduce", "input": ["a", "b", "c", "a"]}]}
    - {"id": "sums", "start": "E", "productions": [["E", ["E", "+", "E"]], ["E", ["(", "E", ")"]], ["E", ["id"]]], "questions": [{"name": "ll1", "kind": "ll1"}, {"name": "conflicts", "kind": "conflicts"}, {"name": "least-k", "kind": "least-k", "k": 3}, {"name": "recursion", "kind": "recursion"}, {"name": "useless", "kind": "useless"}, {"name": "ambiguity", "kind": "ambiguity"}, {"name": "rewrite", "kind": "rewrite", "goals": ["no-left-recursion"]}]}
    - {"id": "extended", "start": "S", "productions": [["S", ["S_1", "b"]], ["A", ["A_1"]], ["A", ["d", "S"]], ["S_1", ["a", "A"]], ["S_1", []], ["A_1", ["a"]], ["A_1", []]], "ebnf": "S -> ('a' A)? 'b'\nA -> 'a'? | 'd' S", "questions": [{"name": "first", "kind": "first", "places": [0, 1, 2, 6, 7, 9]}, {"name": "guards", "kind": "guards", "places": [2, 7, 8, 9]}, {"name": "calls", "kind": "calls", "input": ["a", "d", "a", "b", "b"]}, {"name": "parser", "kind": "parser"}]}
    - {"id": "normal", "start": "S", "productions": [["S", ["A", "A"]], ["S", ["S", "S"]], ["A", ["B", "B"]], ["A", ["a"]], ["B", ["S", "B"]], ["B", ["A", "B"]], ["B", ["b"]]], "questions": [{"name": "cyk", "kind": "cyk", "input": ["a", "b", "b", "a"]}]}
    - {"id": "hidden", "start": "S", "productions": [["S", ["a", "b", "c", "d"]]], "hidden": true, "questions": [{"name": "design", "kind": "design", "strings": [["a", "b", "c", "d"], ["a", "b", "a", "b", "c", "d", "c", "d"], ["a", "b", "a", "b", "a", "b", "c", "d", "c", "d", "c", "d"], ["a", "b", "a", "b", "a", "b", "a", "b", "c", "d", "c", "d", "c", "d", "c", "d"], ["a", "b", "a", "b", "a", "b", "a", "b", "a", "b", "c", "d", "c", "d", "c", "d", "c", "d", "c", "d"], ["a", "b", "a", "b", "a", "b", "a", "b", "a", "b", "a", "b", "c", "d", "c", "d", "c", "d", "c", "d", "c", "d", "c", "d"], ["a", "b", "a", "b", "a", "b", "a", "b", "a", "b", "a", "b", "a", "b", "c", "d", "c", "d", "c", "d", "c", "d", "c", "d", "c", "d", "c", "d"]], "language": "{ (a b)ⁿ (c d)ⁿ | n ≥ 1 }"}]}
    - {"id": "theory", "start": "", "productions": [], "questions": [{"name": "choice", "kind": "choice", "options": ["being ambiguous", "being LL(1)"]}, {"name": "text", "kind": "text"}]}
