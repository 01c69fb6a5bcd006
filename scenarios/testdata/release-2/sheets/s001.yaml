## Every kind, as release 2 set it
## Type each answer after its colon, or on the lines under it, as you would write it on paper, and
## save the file as plain text. Lines that start with two # signs are comments. To see how your
## answers will be read, run grader check answers.yaml.
## The examples show only how to write. Their symbols and numbers are made up, and are no part of
## your answers.
assignment: frozen
student: s001
answers:

  own:
    ## The grammar, with the start symbol S:
    ##   1. S -> A a
    ##   2. S -> λ
    ##   3. A -> B b B a
    ##   4. A -> B c S
    ##   5. B -> λ

    ## Which nonterminals can derive λ?
    ## List the members with commas between them, and write {} for the empty set. For example:
    ##   X, Y
    nullable: [S, B]

    ## Give FIRST of each nonterminal. Include λ where it can be derived.
    ## List the members with commas between them, and write {} for the empty set. For example:
    ##   S: x, z
    first:
      S: [b, c, λ]
      A: [b, c]
      B: [λ]

    ## Give FOLLOW of each nonterminal. Write # for the end of the input.
    follow:
      S: [a, "#"]
      A: [a]
      B: [a, b, c]

    ## Give SELECT of each production: the lookaheads on which the parser chooses it. Write # for the
    ## end of the input.
    ## List the members with commas between them, and write {} for the empty set. For example:
    ##   1: x, z
    predict:
      1: [b, c]
      2: [a, "#"]
      3: [b]
      4: [c]
      5: [a, b, c]

    ## Fill in the LL(1) parse table. A cell holds all the productions that belong there.
    ## Fill in the cells between the bars, and leave a cell empty for an error. The bars need not line
    ## up. For example:
    ##   M | a        | b
    ##   S | X -> x Y | Y -> z, Y -> λ
    table: |
      M | a      | b            | c          | #
      S | S -> λ | S -> A a     | S -> A a   | S -> λ
      A |        | A -> B b B a | A -> B c S |
      B | B -> λ | B -> λ       | B -> λ     |

    ## Trace the table-driven LL(1) parser on the input c b a a a, until it accepts or finds an error.
    ## Write the stack with its top on the left. Each row shows the stack and the input before its
    ## action.
    ## Write a step to a line, as stack | input | action. An action is a production, match, accept or
    ## error. For example:
    ##   X #   | x # | X -> x Y
    ##   x Y # | x # | match x
    ##   Y #   | #   | Y -> λ
    ##   #     | #   | accept
    trace: |
      S #           | c b a a a # | S -> A a
      A a #         | c b a a a # | A -> B c S
      B c S a #     | c b a a a # | B -> λ
      c S a #       | c b a a a # | match c
      S a #         | b a a a #   | S -> A a
      A a a #       | b a a a #   | A -> B b B a
      B b B a a a # | b a a a #   | B -> λ
      b B a a a #   | b a a a #   | match b
      B a a a #     | a a a #     | B -> λ
      a a a #       | a a a #     | match a
      a a #         | a a #       | match a
      a #           | a #         | match a
      #             | #           | accept

    ## Give FIRST₂ of each nonterminal. Its members are strings of 2 terminals, or shorter ones where
    ## nothing more is derived. Include λ where it can be derived.
    ## Put spaces between the symbols of a string and commas between the strings. For example:
    ##   S: x z, z
    longer:
      S: [b a, c a, c b, c c, λ]
      A: [b a, c, c b, c c]
      B: [λ]

    ## Is each string a sentence, a sentential form that still has a nonterminal, or neither? Each
    ## "neither" that you miss cancels a right answer.
    ## Write one of: sentence, form, neither.
    member:
      b a: neither
      b B a a: form
      b a a: sentence
      b a c: neither
      c a: sentence
      B a: neither

    ## Give a leftmost derivation of b a a, one production at a time.
    ## Write the sentential forms with => between them, or just the numbers of the productions. For
    ## example:
    ##   X
    ##   => x Y
    ##   => x z
    derivation: |
      S
      => A a
      => B b B a a
      => b B a a
      => b a a

    ## Give a parse tree of b a a.
    ## Write each nonterminal with its children in brackets after it. For example:
    ##   X[x Y[λ]]
    tree: |
      S[A[B[λ] b B[λ] a] a]

    ## List the phrases, the simple phrases and the handle of the sentential form B c A a a. The whole
    ## form is a phrase too.
    ##   phrases: Phrases
    ##   simple:  Simple phrases
    ##   handle:  Handle
    ## Put spaces between the symbols of a string and commas between the strings. For example:
    ##   phrases: x Y, z
    phrases:
      phrases: [A a, B c A a, B c A a a]
      simple: [A a]
      handle: [A a]

    ## Run backtracking descent on c b a a a, trying the alternatives in the order written. Where the
    ## top of the stack does not fit the input, write a row fail, and then a row retreat, which goes
    ## back to the latest expansion that has another alternative. If there is none, write error. Write
    ## the stack with its top on the left. Each row shows the stack and the input before its action.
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
      S #           | c b a a a # | S -> A a
      A a #         | c b a a a # | A -> B b B a
      B b B a a #   | c b a a a # | B -> λ
      b B a a #     | c b a a a # | fail
      b B a a #     | c b a a a # | retreat
      A a #         | c b a a a # | A -> B c S
      B c S a #     | c b a a a # | B -> λ
      c S a #       | c b a a a # | match c
      S a #         | b a a a #   | S -> A a
      A a a #       | b a a a #   | A -> B b B a
      B b B a a a # | b a a a #   | B -> λ
      b B a a a #   | b a a a #   | match b
      B a a a #     | a a a #     | B -> λ
      a a a #       | a a a #     | match a
      a a #         | a a #       | match a
      a #           | a #         | match a
      #             | #           | accept

    ## Give a run of the top-down pushdown automaton that accepts c c a a. In each step it expands the
    ## nonterminal on top, or matches the terminal on top with the input. Write the stack with its top
    ## on the left. Each row shows the stack and the input before its action.
    ## Write a step to a line, as stack | input | action. An action is a production, match or accept.
    ## For example:
    ##   X #   | x # | X -> x Y
    ##   x Y # | x # | match x
    ##   Y #   | #   | Y -> λ
    ##   #     | #   | accept
    topdown: |
      S #         | c c a a # | S -> A a
      A a #       | c c a a # | A -> B c S
      B c S a #   | c c a a # | B -> λ
      c S a #     | c c a a # | match c
      S a #       | c a a #   | S -> A a
      A a a #     | c a a #   | A -> B c S
      B c S a a # | c a a #   | B -> λ
      c S a a #   | c a a #   | match c
      S a a #     | a a #     | S -> λ
      a a #       | a a #     | match a
      a #         | a #       | match a
      #           | #         | accept

    ## Give a run of the bottom-up pushdown automaton that accepts b a a. It starts with an empty
    ## stack, and in each step shifts a token or reduces a right side on top. Write the stack with its
    ## top on the right. Each row shows the stack and the input before its action.
    ## Write a step to a line, as stack | input | action. An action is shift, reduce with a production,
    ## or accept. For example:
    ##   #     | x # | shift x
    ##   # x   | #   | reduce Y -> λ
    ##   # x Y | #   | reduce X -> x Y
    ##   # X   | #   | accept
    shift-reduce: |
      #         | b a a # | reduce B -> λ
      # B       | b a a # | shift b
      # B b     | a a #   | reduce B -> λ
      # B b B   | a a #   | shift a
      # B b B a | a #     | reduce A -> B b B a
      # A       | a #     | shift a
      # A a     | #       | reduce S -> A a
      # S       | #       | accept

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
    ##   ll:     LL(k)
    ##   strong: Strong LL(k)
    ## Write one of: 1, 2, 3, none.
    least-k:
      ll: none
      strong: none

    ## Which nonterminals have a production A → A α? Which are left-recursive in any way, A ⇒⁺ A α?
    ## Which are right-recursive, A ⇒⁺ α A?
    ##   direct: Directly left-recursive
    ##   left:   Left-recursive
    ##   right:  Right-recursive
    ## List the members with commas between them, and write {} for the empty set. For example:
    ##   direct: X, Y
    recursion:
      direct: [E]
      left: [E]
      right: [E]

    ## Which nonterminals are unproductive? Which of the others are unreachable, once the unproductive
    ## ones and their productions are gone?
    ##   unproductive: Unproductive
    ##   unreachable:  Unreachable
    ## List the members with commas between them, and write {} for the empty set. For example:
    ##   unproductive: X, Y
    useless:
      unproductive: []
      unreachable: []

    ## Show that the grammar is ambiguous. Choose a sentence, and give two different parse trees or
    ## leftmost derivations of it.
    ##   one: One tree
    ##   two: Another tree
    ## Write the sentence that you choose after sentence. Write each nonterminal with its children in
    ## brackets after it. For example:
    ##   one: X[x Y[λ]]
    ambiguity:
      sentence: "id + id + id"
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
    ##   S -> a A A
    ##   A -> b a* (c a)?
    ## α* is α zero or more times. α? is α or nothing. ( ) without quotes only group.

    ## Give FIRST of each subexpression marked with ⟦ ⟧. Include λ where it can be derived.
    ##   1: S -> ⟦a A A⟧
    ##   2: A -> ⟦b a* (c a)?⟧
    ##   3: A -> b ⟦a*⟧ (c a)?
    ##   4: A -> b a* ⟦(c a)?⟧
    ##   5: A -> b a* (⟦c a⟧)?
    first:
      1: [a]
      2: [b]
      3: [a, λ]
      4: [c, λ]
      5: [c]

    ## Fill in the gaps of this recursive-descent parser with the sets of tokens that it must test.
    ## Write # for the end of the input.
    ##   void parseS() {
    ##     accept("a");
    ##     parseA();
    ##     parseA();
    ##   }
    ##   void parseA() {
    ##     accept("b");
    ##     while (currentToken in __1__) {
    ##       accept("a");
    ##     }
    ##     if (currentToken in __2__) {
    ##       accept("c");
    ##       accept("a");
    ##     }
    ##   }
    ##   1: __1__
    ##   2: __2__
    guards:
      1: [a]
      2: [c]

    ## List in order what the grammar's recursive-descent parser does on a b c a b: each procedure that
    ## it calls and each token that it accepts. End with error if it finds one. A procedure with
    ## alternatives reports the error at once if the token predicts none of them.
    ## Write each call and each accepted token on a line of its own. For example:
    ##   parseX()
    ##   accept(x)
    calls: |
      parseS()
      accept(a)
      parseA()
      accept(b)
      accept(c)
      accept(a)
      parseA()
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
        accept("a");
        parseA();
        parseA();
      }
      void parseA() {
        accept("b");
        while (currentToken in {"a"}) {
          accept("a");
        }
        if (currentToken in {"c"}) {
          accept("c");
          accept("a");
        }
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

    ## The language has exactly those strings of which all this is true:
    ##   - A sentence has zero or more pairs of brackets, properly nested, and any number of x
    ##     anywhere. These are the pairs, with … for their contents, which may be nothing:
    ##       ( … )
    ##       [ … ]
    ##   - A pair ( … ) always has something inside.
    ##   - The nearest pair around ( … ), if there is one, is never ( … ).
    ## Write a grammar for this language. Its terminals are ( ) [ ] x, and these are some of its
    ## sentences:
    ##   λ
    ##   x
    ##   [ ]
    ##   x x
    ##   ( x )
    ##   [ ] x
    ##   [ x ]
    ##   x [ ]
    design: |
      S -> A S | λ
      A -> ( B ) | [ S ] | x
      B -> C B | C
      C -> [ S ] | x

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

  bottom-up:
    ## The grammar, with the start symbol S:
    ##   1. S -> a S
    ##   2. S -> b A
    ##   3. S -> a
    ##   4. A -> S
    ##   5. A -> b

    ## The set I has the items below. Give its closure, and the closure of the items that a leads to
    ## from there, as SLR(1) builds them. The parser starts from S' -> S, and accepts where that is
    ## complete.
    ##   S' -> • S
    ##   closure: closure(I)
    ##   goto:    goto(closure(I), a)
    ## Write one item to a line, with . or • for the dot. For example:
    ##   closure:     |
    ##     X -> x • Y
    ##     Y -> • z
    ##     Y -> •
    lr-closure:
      closure: |
        S' -> • S
        S -> • a S
        S -> • b A
        S -> • a
      goto: |
        S -> a • S
        S -> a •
        S -> • a S
        S -> • b A
        S -> • a

    ## Build the LR(0) automaton: each state with its items and its transitions. Number or name the
    ## states as you like. A state's kernel is enough; if you add to it, give its whole closure. The
    ## parser starts from S' -> S, and accepts where that is complete.
    ## Write each state's name, and under it its items and transitions, one to a line. The dot is . or
    ## •. For example:
    ##   0:
    ##     X' -> • X
    ##     X -> • x Y
    ##     goto(0, X) = 1
    ##     goto(0, x) = 2
    ##   1:
    ##     X' -> X •
    lr-states: |
      0:
        S' -> • S
        S -> • a S
        S -> • b A
        S -> • a
        goto(0, S) = 1
        goto(0, a) = 2
        goto(0, b) = 3
      1:
        S' -> S •
      2:
        S -> a • S
        S -> a •
        S -> • a S
        S -> • b A
        S -> • a
        goto(2, S) = 4
        goto(2, a) = 2
        goto(2, b) = 3
      3:
        S -> b • A
        A -> • S
        A -> • b
        S -> • a S
        S -> • b A
        S -> • a
        goto(3, A) = 5
        goto(3, S) = 6
        goto(3, b) = 7
        goto(3, a) = 2
      4:
        S -> a S •
      5:
        S -> b A •
      6:
        A -> S •
      7:
        A -> b •
        S -> b • A
        A -> • S
        A -> • b
        S -> • a S
        S -> • b A
        S -> • a
        goto(7, A) = 5
        goto(7, S) = 6
        goto(7, b) = 7
        goto(7, a) = 2

    ## List the states that have an LR(0) conflict, and whether it is shift/reduce or reduce/reduce.
    ## Write none if there is none. Use your own numbers for the states, the same throughout the
    ## exercise. The parser starts from S' -> S, and accepts where that is complete.
    ## Write one conflict to a line, starting with its state. For example:
    ##   99 | shift/reduce
    lr-conflicts: |
      2 | shift/reduce
      7 | shift/reduce

    ## Fill in the SLR(1) table, with ACTION and GOTO. Where there is a conflict, write all its
    ## actions. Use your own numbers for the states, the same throughout the exercise. The parser
    ## starts from S' -> S, and accepts where that is complete.
    ## Add a row for each state. s3 shifts to state 3, r2 reduces by production 2, acc accepts, and
    ## s3 / r2 is a conflict. For example:
    ##   state | a   | b | #   | S | A
    ##   96    | s97 |   | r98 |   | 99
    lr-table: |
      state | a  | b  | #   | S | A
      0     | s2 | s3 |     | 1 |
      1     |    |    | acc |   |
      2     | s2 | s3 | r3  | 4 |
      3     | s2 | s7 |     | 6 | 5
      4     |    |    | r1  |   |
      5     |    |    | r2  |   |
      6     |    |    | r4  |   |
      7     | s2 | s7 | r5  | 6 | 5

    ## Trace the SLR(1) parser on the input a b b b, until it accepts or finds an error. Each row shows
    ## the stack of states and symbols with its top on the right, the input left, and the action taken
    ## on them. Use your own numbers for the states, the same throughout the exercise. The parser
    ## starts from S' -> S, and accepts where that is complete.
    ## Write one row for each step: stack, input and action, with bars between them. The last action is
    ## acc or error. For example:
    ##   0         | x z # | s2
    ##   0 x 2     | z #   | s4
    ##   0 x 2 z 4 | #     | r2
    ##   0 x 2 Y 3 | #     | r1
    ##   0 X 1     | #     | acc
    lr-trace: |
      0                 | a b b b # | s2
      0 a 2             | b b b #   | s3
      0 a 2 b 3         | b b #     | s7
      0 a 2 b 3 b 7     | b #       | s7
      0 a 2 b 3 b 7 b 7 | #         | r5
      0 a 2 b 3 b 7 A 5 | #         | r2
      0 a 2 b 3 S 6     | #         | r4
      0 a 2 b 3 A 5     | #         | r2
      0 a 2 S 4         | #         | r1
      0 S 1             | #         | acc

    ## Say of each class whether the grammar is in it.
    ##   ll1:  LL(1)
    ##   lr0:  LR(0)
    ##   slr:  SLR(1)
    ##   lalr: LALR(1)
    ##   lr1:  LR(1)
    ## Write one of: yes, no.
    lr-class:
      ll1: no
      lr0: no
      slr: yes
      lalr: yes
      lr1: yes

  mended:
    ## The grammar, with the start symbol S:
    ##   1. S -> A B a
    ##   2. S -> b c d
    ##   3. S -> c
    ##   4. A -> B f
    ##   5. B -> B d
    ##   6. B -> b
    ##   7. B -> a c a

    ## Write a grammar for the same language that meets these goals. Give all of it, also the rules
    ## that you keep.
    ##   - It is LL(1).
    rewrite: |
      S  -> b S' | a c a B' f B a | c
      S' -> B' f B a | c d
      B  -> b B' | a c a B'
      B' -> d B' | λ

    ## This question is about your own grammar from rewrite. Its productions are numbered from 1, in
    ## the order in which you wrote them.
    ## Give FOLLOW of each nonterminal. Write # for the end of the input.
    ## Give each nonterminal of your grammar a place of its own, like the start symbol's below, which
    ## you may rename.
    follow:
      S: ["#"]
      S': ["#"]
      B: [a]
      B': [a, f]

    ## This question is about your own grammar from rewrite. Its productions are numbered from 1, in
    ## the order in which you wrote them.
    ## Fill in the LL(1) parse table. A cell holds all the productions that belong there.
    ## Give each nonterminal of your grammar a place of its own, like the start symbol's below, which
    ## you may rename.
    table: |
      M  | a                   | b         | c         | d              | f              | #
      S  | S -> a c a B' f B a | S -> b S' | S -> c    |                |                |
      S' |                     |           | S' -> c d | S' -> B' f B a | S' -> B' f B a |
      B  | B -> a c a B'       | B -> b B' |           |                |                |
      B' | B' -> λ             |           |           | B' -> d B'     | B' -> λ        |

  lists:
    ## The grammar, with the start symbol S:
    ##   1. S -> ( L )
    ##   2. S -> a
    ##   3. L -> S L
    ##   4. L -> λ

    ## Which cells of the LL(1) table synchronise, for error recovery in panic mode? A cell
    ## synchronises if it holds no production and its lookahead is in FOLLOW of its nonterminal.
    synch: ["S )", "S #"]

    ## Is the grammar LL(2)?
    ## Write one of: yes, no.
    llk: yes

    ## Is the grammar ambiguous?
    ## Write one of: yes, no.
    ambiguous: no

## Leave the rest as it is.
about:
  format: 1
  fingerprint: v67a4020bc96ada
  language: en
  notation: {"epsilon": "λ", "end": "#", "arrow": "->", "or": "|", "epsilon_in_first": true, "table_rows": "nonterminals", "table_cells": "production", "stack_top": "left", "trace_rows": "before", "names": {"predict": "SELECT"}}
  exercises:
    - {"id": "own", "start": "S", "productions": [["S", ["A", "a"]], ["S", []], ["A", ["B", "b", "B", "a"]], ["A", ["B", "c", "S"]], ["B", []]], "questions": [{"name": "nullable", "kind": "nullable"}, {"name": "first", "kind": "first"}, {"name": "follow", "kind": "follow"}, {"name": "predict", "kind": "predict"}, {"name": "table", "kind": "table"}, {"name": "trace", "kind": "trace", "input": ["c", "b", "a", "a", "a"]}, {"name": "longer", "kind": "first", "k": 2}, {"name": "member", "kind": "member", "strings": [["b", "a"], ["b", "B", "a", "a"], ["b", "a", "a"], ["b", "a", "c"], ["c", "a"], ["B", "a"]]}, {"name": "derivation", "kind": "derivation", "input": ["b", "a", "a"]}, {"name": "tree", "kind": "tree", "input": ["b", "a", "a"]}, {"name": "phrases", "kind": "phrases", "input": ["B", "c", "A", "a", "a"]}, {"name": "backtrack", "kind": "backtrack", "input": ["c", "b", "a", "a", "a"]}, {"name": "topdown", "kind": "topdown", "input": ["c", "c", "a", "a"]}, {"name": "shift-reduce", "kind": "shift-reduce", "input": ["b", "a", "a"]}]}
    - {"id": "sums", "start": "E", "productions": [["E", ["E", "+", "E"]], ["E", ["(", "E", ")"]], ["E", ["id"]]], "questions": [{"name": "ll1", "kind": "ll1"}, {"name": "conflicts", "kind": "conflicts"}, {"name": "least-k", "kind": "least-k", "k": 3}, {"name": "recursion", "kind": "recursion"}, {"name": "useless", "kind": "useless"}, {"name": "ambiguity", "kind": "ambiguity"}, {"name": "rewrite", "kind": "rewrite", "goals": ["no-left-recursion"]}]}
    - {"id": "extended", "start": "S", "productions": [["S", ["a", "A", "A"]], ["A", ["b", "A_1", "A_2"]], ["A_1", ["a", "A_1"]], ["A_1", []], ["A_2", ["c", "a"]], ["A_2", []]], "ebnf": "S -> 'a' A A\nA -> 'b' 'a'* ('c' 'a')?", "questions": [{"name": "first", "kind": "first", "places": [0, 4, 6, 8, 9]}, {"name": "guards", "kind": "guards", "places": [7, 9]}, {"name": "calls", "kind": "calls", "input": ["a", "b", "c", "a", "b"]}, {"name": "parser", "kind": "parser"}]}
    - {"id": "normal", "start": "S", "productions": [["S", ["A", "A"]], ["S", ["S", "S"]], ["A", ["B", "B"]], ["A", ["a"]], ["B", ["S", "B"]], ["B", ["A", "B"]], ["B", ["b"]]], "questions": [{"name": "cyk", "kind": "cyk", "input": ["a", "b", "b", "a"]}]}
    - {"id": "hidden", "start": "S", "productions": [["S", ["(", ")", "[", "]", "x"]]], "hidden": true, "questions": [{"name": "design", "kind": "design", "strings": [[], ["x"], ["[", "]"], ["x", "x"], ["(", "x", ")"], ["[", "]", "x"], ["[", "x", "]"], ["x", "[", "]"]], "clauses": [{"form": "balanced", "of": "x", "choices": ["( … )", "[ … ]"]}, {"form": "pair-not-empty", "in": "( … )"}, {"form": "not-directly-in", "of": "( … )", "in": "( … )"}]}]}
    - {"id": "theory", "start": "", "productions": [], "questions": [{"name": "choice", "kind": "choice", "options": ["being ambiguous", "being LL(1)"]}, {"name": "text", "kind": "text"}]}
    - {"id": "bottom-up", "start": "S", "productions": [["S", ["a", "S"]], ["S", ["b", "A"]], ["S", ["a"]], ["A", ["S"]], ["A", ["b"]]], "questions": [{"name": "lr-closure", "kind": "lr-closure", "method": "slr", "given": "nothing", "items": [{"production": 0, "dot": 0}], "symbol": ["a"]}, {"name": "lr-states", "kind": "lr-states", "method": "slr", "given": "nothing"}, {"name": "lr-conflicts", "kind": "lr-conflicts", "method": "lr0", "given": "nothing"}, {"name": "lr-table", "kind": "lr-table", "method": "slr", "given": "nothing"}, {"name": "lr-trace", "kind": "lr-trace", "method": "slr", "given": "nothing", "input": ["a", "b", "b", "b"]}, {"name": "lr-class", "kind": "lr-class"}]}
    - {"id": "mended", "start": "S", "productions": [["S", ["A", "B", "a"]], ["S", ["b", "c", "d"]], ["S", ["c"]], ["A", ["B", "f"]], ["B", ["B", "d"]], ["B", ["b"]], ["B", ["a", "c", "a"]]], "questions": [{"name": "rewrite", "kind": "rewrite", "goals": ["ll1"]}, {"name": "follow", "kind": "follow", "from": "rewrite"}, {"name": "table", "kind": "table", "from": "rewrite"}]}
    - {"id": "lists", "start": "S", "productions": [["S", ["(", "L", ")"]], ["S", ["a"]], ["L", ["S", "L"]], ["L", []]], "questions": [{"name": "synch", "kind": "synch"}, {"name": "llk", "kind": "llk", "k": 2}, {"name": "ambiguous", "kind": "ambiguous"}]}
