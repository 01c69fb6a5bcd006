## Every kind, as release 2 set it
## Type each answer after its colon, or on the lines under it, as you would write it on paper, and
## save the file as plain text. Lines that start with two # signs are comments. To see how your
## answers will be read, run grader check answers.yaml.
## The examples show only how to write. Their symbols and numbers are made up, and are no part of
## your answers.
assignment: frozen
student: s002
answers:

  own:
    ## The grammar, with the start symbol S:
    ##   1. S -> A
    ##   2. S -> A B a
    ##   3. A -> λ
    ##   4. B -> b
    ##   5. B -> c B c

    ## Which nonterminals can derive λ?
    ## List the members with commas between them, and write {} for the empty set. For example:
    ##   X, Y
    nullable: the first two of them

    ## Give FIRST of each nonterminal. Include λ where it can be derived.
    ## List the members with commas between them, and write {} for the empty set. For example:
    ##   S: x, z
    first:
      S: [b, c, λ]
      A: [λ]
      B: [b, c]

    ## Give FOLLOW of each nonterminal. Write # for the end of the input.
    follow:
      S: ["#"]
      A: [b, c]
      B: [a, c]

    ## Give SELECT of each production: the lookaheads on which the parser chooses it. Write # for the
    ## end of the input.
    ## List the members with commas between them, and write {} for the empty set. For example:
    ##   1: x, z
    predict:
      1: ["#"]
      2: [b, c]
      3: [b, c, "#"]
      4: [b]
      5: [c]

    ## Fill in the LL(1) parse table. A cell holds all the productions that belong there.
    ## Fill in the cells between the bars, and leave a cell empty for an error. The bars need not line
    ## up. For example:
    ##   M | a        | b
    ##   S | X -> x Y | Y -> z, Y -> λ
    table: |
      M | a | b          | c          | #
      S |   | S -> A B a | S -> A B a | S -> A
      A |   | A -> λ     | A -> λ     | A -> λ
      B |   | B -> b     | B -> c B c |

    ## Trace the table-driven LL(1) parser on the input c c b c c a, until it accepts or finds an
    ## error. Write the stack with its top on the left. Each row shows the stack and the input before
    ## its action.
    ## Write a step to a line, as stack | input | action. An action is a production, match, accept or
    ## error. For example:
    ##   X #   | x # | X -> x Y
    ##   x Y # | x # | match x
    ##   Y #   | #   | Y -> λ
    ##   #     | #   | accept
    trace: |
      S #         | c c b c c a # | S -> A B a
      A B a #     | c c b c c a # | A -> λ
      B a #       | c c b c c a # | B -> c B c
      c B c a #   | c c b c c a # | match c
      B c a #     | c b c c a #   | B -> c B c
      c B c c a # | c b c c a #   | match c
      B c c a #   | b c c a #     | B -> b
      b c c a #   | b c c a #     | match b
      c c a #     | c c a #       | match c
      c a #       | c a #         | match c
      a #         | a #           | match a
      #           | #             | accept

    ## Give FIRST₂ of each nonterminal. Its members are strings of 2 terminals, or shorter ones where
    ## nothing more is derived. Include λ where it can be derived.
    ## Put spaces between the symbols of a string and commas between the strings. For example:
    ##   S: x z, z
    longer:
      S: [b a, c b, c c, λ]
      A: [λ]
      B: [b, c b, c c]

    ## Is each string a sentence, a sentential form that still has a nonterminal, or neither? Each
    ## "neither" that you miss cancels a right answer.
    ## Write one of: sentence, form, neither.
    member:
      c b c a: sentence
      A B a: form
      a b: neither
      a B: neither
      b a: sentence
      c b b c a: neither

    ## Give a leftmost derivation of c b c a, one production at a time.
    ## Write the sentential forms with => between them, or just the numbers of the productions. For
    ## example:
    ##   X
    ##   => x Y
    ##   => x z
    derivation: |
      S
      => A B a
      => B a
      => c B c a
      => c b c a

    ## Give a parse tree of c b c a.
    ## Write each nonterminal with its children in brackets after it. For example:
    ##   X[x Y[λ]]
    tree: |
      S[A[λ] B[c B[b] c] a]

    ## List the phrases, the simple phrases and the handle of the sentential form A c b c a. The whole
    ## form is a phrase too.
    ##   phrases: Phrases
    ##   simple:  Simple phrases
    ##   handle:  Handle
    ## Put spaces between the symbols of a string and commas between the strings. For example:
    ##   phrases: x Y, z
    phrases:
      phrases: [b, c b c, A c b c a]
      simple: [b]
      handle: [b]

    ## Run backtracking descent on c b c a, trying the alternatives in the order written. Where the top
    ## of the stack does not fit the input, write a row fail, and then a row retreat, which goes back
    ## to the latest expansion that has another alternative. If there is none, write error. Write the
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
      S #       | c b c a # | S -> A
      A #       | c b c a # | A -> λ
      #         | c b c a # | fail
      #         | c b c a # | retreat
      S #       | c b c a # | S -> A B a
      A B a #   | c b c a # | A -> λ
      B a #     | c b c a # | B -> b
      b a #     | c b c a # | fail
      b a #     | c b c a # | retreat
      B a #     | c b c a # | B -> c B c
      c B c a # | c b c a # | match c
      B c a #   | b c a #   | B -> b
      b c a #   | b c a #   | match b
      c a #     | c a #     | match c
      a #       | a #       | match a
      #         | #         | accept

    ## Give a run of the top-down pushdown automaton that accepts c b c a. In each step it expands the
    ## nonterminal on top, or matches the terminal on top with the input. Write the stack with its top
    ## on the left. Each row shows the stack and the input before its action.
    ## Write a step to a line, as stack | input | action. An action is a production, match or accept.
    ## For example:
    ##   X #   | x # | X -> x Y
    ##   x Y # | x # | match x
    ##   Y #   | #   | Y -> λ
    ##   #     | #   | accept
    topdown: |
      S #       | c b c a # | S -> A B a
      A B a #   | c b c a # | A -> λ
      B a #     | c b c a # | B -> c B c
      c B c a # | c b c a # | match c
      B c a #   | b c a #   | B -> b
      b c a #   | b c a #   | match b
      c a #     | c a #     | match c
      a #       | a #       | match a
      #         | #         | accept

    ## Give a run of the bottom-up pushdown automaton that accepts c b c a. It starts with an empty
    ## stack, and in each step shifts a token or reduces a right side on top. Write the stack with its
    ## top on the right. Each row shows the stack and the input before its action.
    ## Write a step to a line, as stack | input | action. An action is shift, reduce with a production,
    ## or accept. For example:
    ##   #     | x # | shift x
    ##   # x   | #   | reduce Y -> λ
    ##   # x Y | #   | reduce X -> x Y
    ##   # X   | #   | accept
    shift-reduce: |
      #         | c b c a # | reduce A -> λ
      # A       | c b c a # | shift c
      # A c     | b c a #   | shift b
      # A c b   | c a #     | reduce B -> b
      # A c B   | c a #     | shift c
      # A c B c | a #       | reduce B -> c B c
      # A B     | a #       | shift a
      # A B a   | #         | reduce S -> A B a
      # S       | #         | accept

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
    ##   S -> a? (b | A)
    ##   A -> c S
    ## α? is α or nothing. | separates alternatives. ( ) without quotes only group.

    ## Give FIRST of each subexpression marked with ⟦ ⟧. Include λ where it can be derived.
    ##   1: S -> ⟦a? (b | A)⟧
    ##   2: S -> ⟦a?⟧ (b | A)
    ##   3: S -> a? (⟦b | A⟧)
    ##   4: A -> ⟦c S⟧
    first:
      1: [c, a, b]
      2: [a, λ]
      3: [c, b]
      4: [c]

    ## Fill in the gaps of this recursive-descent parser with the sets of tokens that it must test.
    ## Write # for the end of the input.
    ##   void parseS() {
    ##     if (currentToken in __1__) {
    ##       accept("a");
    ##     }
    ##     if (currentToken in __2__) {
    ##       accept("b");
    ##     } else if (currentToken in __3__) {
    ##       parseA();
    ##     } else error();
    ##   }
    ##   void parseA() {
    ##     accept("c");
    ##     parseS();
    ##   }
    ##   1: __1__
    ##   2: __2__
    ##   3: __3__
    guards:
      1: [a]
      2: [b]
      3: [c]

    ## List in order what the grammar's recursive-descent parser does on a c c b: each procedure that
    ## it calls and each token that it accepts. End with error if it finds one. A procedure with
    ## alternatives reports the error at once if the token predicts none of them.
    ## Write each call and each accepted token on a line of its own. For example:
    ##   parseX()
    ##   accept(x)
    calls: |
      parseS()
      accept(a)
      parseA()
      accept(c)
      parseS()
      parseA()
      accept(c)
      parseS()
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
        }
        if (currentToken in {"b"}) {
          accept("b");
        } else if (currentToken in {"c"}) {
          parseA();
        } else error();
      }
      void parseA() {
        accept("c");
        parseS();
      }

  normal:
    ## The grammar, with the start symbol S:
    ##   1. S -> A B
    ##   2. S -> B B
    ##   3. A -> A B
    ##   4. A -> B B
    ##   5. A -> a
    ##   6. B -> A S
    ##   7. B -> B B
    ##   8. B -> b

    ## Fill in the CYK table for a a a b. The cell in row n and column i holds the nonterminals that
    ## derive the n tokens from position i on.
    ## List each cell's nonterminals between the bars, and write {} where there are none. For example:
    ##   M | 1    | 2
    ##   1 | X, Y | {}
    ##   2 | X    |
    cyk: |
      M | 1    | 2  | 3    | 4
      1 | A    | A  | A    | B
      2 | {}   | {} | S, A |
      3 | {}   | B  |      |
      4 | S, A |    |      |

  hidden:

    ## The language has exactly those strings of which all this is true:
    ##   - A sentence is ( … ), with a list of elements in the place of ….
    ##   - Each element is one of these:
    ##       num
    ##       id . id
    ##   - Every list has at least one element.
    ##   - In every list, one , stands between neighbouring elements, and nowhere else.
    ## Write a grammar for this language. Its terminals are ( ) , . id num, and these are some of its
    ## sentences:
    ##   ( num )
    ##   ( num , num )
    ##   ( id . id )
    ##   ( num , num , num )
    ##   ( num , id . id )
    ##   ( id . id , num )
    ##   ( num , num , num , num )
    ##   ( num , num , id . id )
    design: |
      S    -> ( List )
      List -> Item , List | Item
      Item -> num | id . id

  theory:

    ## Which can be decided?
    ## Choose one.
    ##   - a) being LL(1)
    ##   - b) being ambiguous
    ## Write one of: a, b.
    choice: a

    ## Why?
    ## Your instructor will mark this answer.
    ## Write your answer on the lines below, indented.
    text: |
      There is a table.

  bottom-up:
    ## The grammar, with the start symbol S:
    ##   1. S -> A
    ##   2. S -> λ
    ##   3. A -> a b S
    ##   4. A -> c a

    ## The set I has the items below. Give its closure, and the closure of the items that S leads to
    ## from there, as SLR(1) builds them. The parser starts from S' -> S, and accepts where that is
    ## complete.
    ##   A -> a b • S
    ##   closure: closure(I)
    ##   goto:    goto(closure(I), S)
    ## Write one item to a line, with . or • for the dot. For example:
    ##   closure:     |
    ##     X -> x • Y
    ##     Y -> • z
    ##     Y -> •
    lr-closure:
      closure: |
        A -> a b • S
        S -> • A
        S -> •
        A -> • a b S
        A -> • c a
      goto: |
        A -> a b S •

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
        S -> • A
        S -> •
        A -> • a b S
        A -> • c a
        goto(0, S) = 1
        goto(0, A) = 2
        goto(0, a) = 3
        goto(0, c) = 4
      1:
        S' -> S •
      2:
        S -> A •
      3:
        A -> a • b S
        goto(3, b) = 5
      4:
        A -> c • a
        goto(4, a) = 6
      5:
        A -> a b • S
        S -> • A
        S -> •
        A -> • a b S
        A -> • c a
        goto(5, S) = 7
        goto(5, A) = 2
        goto(5, a) = 3
        goto(5, c) = 4
      6:
        A -> c a •
      7:
        A -> a b S •

    ## List the states that have an LR(0) conflict, and whether it is shift/reduce or reduce/reduce.
    ## Write none if there is none. Use your own numbers for the states, the same throughout the
    ## exercise. The parser starts from S' -> S, and accepts where that is complete.
    ## Write one conflict to a line, starting with its state. For example:
    ##   99 | shift/reduce
    lr-conflicts: |
      0 | shift/reduce
      5 | shift/reduce

    ## Fill in the SLR(1) table, with ACTION and GOTO. Where there is a conflict, write all its
    ## actions. Use your own numbers for the states, the same throughout the exercise. The parser
    ## starts from S' -> S, and accepts where that is complete.
    ## Add a row for each state. s3 shifts to state 3, r2 reduces by production 2, acc accepts, and
    ## s3 / r2 is a conflict. For example:
    ##   state | a   | b | c | #   | S | A
    ##   96    | s97 |   |   | r98 |   | 99
    lr-table: |
      state | a  | b  | c  | #   | S | A
      0     | s3 |    | s4 |     | 1 | 2
      1     |    |    |    | acc |   |
      2     |    |    |    | r1  |   |
      3     |    | s5 |    |     |   |
      4     | s6 |    |    |     |   |
      5     | s3 |    | s4 | r2  | 7 | 2
      6     |    |    |    | r4  |   |
      7     |    |    |    | r3  |   |

    ## Trace the SLR(1) parser on the input a b c a, until it accepts or finds an error. Each row shows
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
      0                 | a b c a # | s3
      0 a 3             | b c a #   | s5
      0 a 3 b 5         | c a #     | s4
      0 a 3 b 5 c 4     | a #       | s6
      0 a 3 b 5 c 4 a 6 | #         | r4
      0 a 3 b 5 A 2     | #         | r1
      0 a 3 b 5 S 7     | #         | r3
      0 A 2             | #         | r1
      0 S 1             | #         | acc

    ## Say of each class whether the grammar is in it.
    ##   ll1:  LL(1)
    ##   lr0:  LR(0)
    ##   slr:  SLR(1)
    ##   lalr: LALR(1)
    ##   lr1:  LR(1)
    ## Write one of: yes, no.
    lr-class:
      ll1: yes
      lr0: no
      slr: yes
      lalr: yes
      lr1: yes

  mended:
    ## The grammar, with the start symbol S:
    ##   1. S -> A a
    ##   2. S -> S b a b
    ##   3. A -> a B S
    ##   4. A -> c b
    ##   5. B -> A c
    ##   6. B -> c B

    ## Write a grammar for the same language that meets these goals. Give all of it, also the rules
    ## that you keep.
    ##   - It is LL(1).
    rewrite: |
      S  -> A a S'
      S' -> b a b S' | λ
      A  -> a B S | c b
      B  -> a B S c | c B'
      B' -> b c | B

    ## This question is about your own grammar from rewrite. Its productions are numbered from 1, in
    ## the order in which you wrote them.
    ## Give FOLLOW of each nonterminal. Write # for the end of the input.
    ## Give each nonterminal of your grammar a place of its own, like the start symbol's below, which
    ## you may rename.
    follow:
      S: [a, c, "#"]
      S': [a, c, "#"]
      A: [a]
      B: [a, c]
      B': [a, c]

    ## This question is about your own grammar from rewrite. Its productions are numbered from 1, in
    ## the order in which you wrote them.
    ## Fill in the LL(1) parse table. A cell holds all the productions that belong there.
    ## Give each nonterminal of your grammar a place of its own, like the start symbol's below, which
    ## you may rename.
    table: |
      M  | a            | b              | c           | #
      S  | S -> A a S'  |                | S -> A a S' |
      S' | S' -> λ      | S' -> b a b S' | S' -> λ     | S' -> λ
      A  | A -> a B S   |                | A -> c b    |
      B  | B -> a B S c |                | B -> c B'   |
      B' | B' -> B      | B' -> b c      | B' -> B     |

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
  fingerprint: v4444dabd114ff7
  language: en
  notation: {"epsilon": "λ", "end": "#", "arrow": "->", "or": "|", "epsilon_in_first": true, "table_rows": "nonterminals", "table_cells": "production", "stack_top": "left", "trace_rows": "before", "names": {"predict": "SELECT"}}
  exercises:
    - {"id": "own", "start": "S", "productions": [["S", ["A"]], ["S", ["A", "B", "a"]], ["A", []], ["B", ["b"]], ["B", ["c", "B", "c"]]], "questions": [{"name": "nullable", "kind": "nullable"}, {"name": "first", "kind": "first"}, {"name": "follow", "kind": "follow"}, {"name": "predict", "kind": "predict"}, {"name": "table", "kind": "table"}, {"name": "trace", "kind": "trace", "input": ["c", "c", "b", "c", "c", "a"]}, {"name": "longer", "kind": "first", "k": 2}, {"name": "member", "kind": "member", "strings": [["c", "b", "c", "a"], ["A", "B", "a"], ["a", "b"], ["a", "B"], ["b", "a"], ["c", "b", "b", "c", "a"]]}, {"name": "derivation", "kind": "derivation", "input": ["c", "b", "c", "a"]}, {"name": "tree", "kind": "tree", "input": ["c", "b", "c", "a"]}, {"name": "phrases", "kind": "phrases", "input": ["A", "c", "b", "c", "a"]}, {"name": "backtrack", "kind": "backtrack", "input": ["c", "b", "c", "a"]}, {"name": "topdown", "kind": "topdown", "input": ["c", "b", "c", "a"]}, {"name": "shift-reduce", "kind": "shift-reduce", "input": ["c", "b", "c", "a"]}]}
    - {"id": "sums", "start": "E", "productions": [["E", ["E", "+", "E"]], ["E", ["(", "E", ")"]], ["E", ["id"]]], "questions": [{"name": "ll1", "kind": "ll1"}, {"name": "conflicts", "kind": "conflicts"}, {"name": "least-k", "kind": "least-k", "k": 3}, {"name": "recursion", "kind": "recursion"}, {"name": "useless", "kind": "useless"}, {"name": "ambiguity", "kind": "ambiguity"}, {"name": "rewrite", "kind": "rewrite", "goals": ["no-left-recursion"]}]}
    - {"id": "extended", "start": "S", "productions": [["S", ["S_1", "S_2"]], ["A", ["c", "S"]], ["S_1", ["a"]], ["S_1", []], ["S_2", ["b"]], ["S_2", ["A"]]], "ebnf": "S -> 'a'? ('b' | A)\nA -> 'c' S", "questions": [{"name": "first", "kind": "first", "places": [0, 1, 3, 6]}, {"name": "guards", "kind": "guards", "places": [2, 4, 5]}, {"name": "calls", "kind": "calls", "input": ["a", "c", "c", "b"]}, {"name": "parser", "kind": "parser"}]}
    - {"id": "normal", "start": "S", "productions": [["S", ["A", "B"]], ["S", ["B", "B"]], ["A", ["A", "B"]], ["A", ["B", "B"]], ["A", ["a"]], ["B", ["A", "S"]], ["B", ["B", "B"]], ["B", ["b"]]], "questions": [{"name": "cyk", "kind": "cyk", "input": ["a", "a", "a", "b"]}]}
    - {"id": "hidden", "start": "S", "productions": [["S", ["(", ")", ",", ".", "id", "num"]]], "hidden": true, "questions": [{"name": "design", "kind": "design", "strings": [["(", "num", ")"], ["(", "num", ",", "num", ")"], ["(", "id", ".", "id", ")"], ["(", "num", ",", "num", ",", "num", ")"], ["(", "num", ",", "id", ".", "id", ")"], ["(", "id", ".", "id", ",", "num", ")"], ["(", "num", ",", "num", ",", "num", ",", "num", ")"], ["(", "num", ",", "num", ",", "id", ".", "id", ")"]], "clauses": [{"form": "is-framed-list", "of": "( … )"}, {"form": "flat-elements", "choices": ["num", "id . id"]}, {"form": "at-least-one"}, {"form": "separated", "of": ","}]}]}
    - {"id": "theory", "start": "", "productions": [], "questions": [{"name": "choice", "kind": "choice", "options": ["being LL(1)", "being ambiguous"]}, {"name": "text", "kind": "text"}]}
    - {"id": "bottom-up", "start": "S", "productions": [["S", ["A"]], ["S", []], ["A", ["a", "b", "S"]], ["A", ["c", "a"]]], "questions": [{"name": "lr-closure", "kind": "lr-closure", "method": "slr", "given": "nothing", "items": [{"production": 3, "dot": 2}], "symbol": ["S"]}, {"name": "lr-states", "kind": "lr-states", "method": "slr", "given": "nothing"}, {"name": "lr-conflicts", "kind": "lr-conflicts", "method": "lr0", "given": "nothing"}, {"name": "lr-table", "kind": "lr-table", "method": "slr", "given": "nothing"}, {"name": "lr-trace", "kind": "lr-trace", "method": "slr", "given": "nothing", "input": ["a", "b", "c", "a"]}, {"name": "lr-class", "kind": "lr-class"}]}
    - {"id": "mended", "start": "S", "productions": [["S", ["A", "a"]], ["S", ["S", "b", "a", "b"]], ["A", ["a", "B", "S"]], ["A", ["c", "b"]], ["B", ["A", "c"]], ["B", ["c", "B"]]], "questions": [{"name": "rewrite", "kind": "rewrite", "goals": ["ll1"]}, {"name": "follow", "kind": "follow", "from": "rewrite"}, {"name": "table", "kind": "table", "from": "rewrite"}]}
    - {"id": "lists", "start": "S", "productions": [["S", ["(", "L", ")"]], ["S", ["a"]], ["L", ["S", "L"]], ["L", []]], "questions": [{"name": "synch", "kind": "synch"}, {"name": "llk", "kind": "llk", "k": 2}, {"name": "ambiguous", "kind": "ambiguous"}]}
