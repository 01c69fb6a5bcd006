# The other kinds: what is asked, found and explained.
kind-useless: Useless nonterminals
kind-recursion: Recursion
kind-member: Sentences and sentential forms
kind-derivation: Derivation
kind-tree: Parse tree
kind-phrases: Phrases and the handle
kind-ambiguity: Ambiguity
kind-backtrack: Backtracking descent
kind-topdown: Top-down automaton
kind-shift-reduce: Bottom-up automaton
kind-cyk: CYK table
kind-least-k: Least lookahead
kind-guards: The parser's tests
kind-calls: Procedure calls
kind-parser: Recursive-descent parser
kind-choice: Choice
kind-text: In your own words

ask-useless: Which nonterminals are unproductive? Which of the others are unreachable, once the unproductive ones and their productions are gone?
ask-recursion: "Which nonterminals have a production `A → A α`? Which are left-recursive in any way, `A ⇒⁺ A α`? Which are right-recursive, `A ⇒⁺ α A`?"
ask-member: Is each string a sentence, a sentential form that still has a nonterminal, or neither? Each "neither" that you miss cancels a right answer.
ask-derivation-leftmost: "Give a leftmost derivation of `{input}`, one production at a time."
ask-derivation-rightmost: "Give a rightmost derivation of `{input}`, one production at a time."
ask-tree: "Give a parse tree of `{input}`."
ask-phrases: "List the phrases, the simple phrases and the handle of the sentential form `{input}`. The whole form is a phrase too."
ask-ambiguity: Show that the grammar is ambiguous. Choose a sentence, and give two different parse trees or leftmost derivations of it.
ask-backtrack: >-
  Run backtracking descent on `{input}`, trying the alternatives in the order written. Where the top of the stack does not fit the input,
  write a row `fail`, and then a row `retreat`, which goes back to the latest expansion that has another alternative. If there is none, write `error`.
ask-topdown: "Give a run of the top-down pushdown automaton that accepts `{input}`. In each step it expands the nonterminal on top, or matches the terminal on top with the input."
ask-topdown-transitions: Give the transitions of the one-state top-down pushdown automaton for this grammar.
ask-shift-reduce: "Give a run of the bottom-up pushdown automaton that accepts `{input}`. It starts with an empty stack, and in each step shifts a token or reduces a right side on top."
ask-cyk: "Fill in the CYK table for `{input}`. The cell in row n and column i holds the nonterminals that derive the n tokens from position i on."
ask-least-k: "What is the least k, up to {n}, for which the grammar is LL(k)? And strong LL(k)?"
ask-first-ebnf: "Give {FIRST} of each subexpression marked with `⟦ ⟧`."
ask-follow-ebnf: "Give {FOLLOW} of each subexpression marked with `⟦ ⟧`: the terminals that can come right after it."
ask-predict-ebnf: "Give {PREDICT} of each subexpression marked with `⟦ ⟧`: the lookaheads on which a parser enters it."
ask-ll1-ebnf: >-
  Which LL(1) conditions fail at each place marked with `⟦ ⟧`? Answer `starters` if two alternatives start alike, `follow` if something that
  can be left out or repeated starts like what follows it, `empty` if the empty string comes in two ways, and `holds` if none fails.
  Each sound place that you answer wrongly cancels a failing one that you find.
ask-guards: Fill in the gaps of this recursive-descent parser with the sets of tokens that it must test.
ask-calls: "List in order what the grammar's recursive-descent parser does on `{input}`: each procedure that it calls and each token that it accepts. End with `error` if it finds one. A procedure with alternatives reports the error at once if the token predicts none of them."
ask-parser: >-
  Write the procedures `{procedures}` of a recursive-descent parser. `{match}(t)` takes the token `t` or reports an error, `{advance}()` takes
  any token, and `{error}()` reports an error. List the tokens in each test. The end of the input is `EOF`; the caller of the start symbol's procedure tests for it.
ask-choice-false: Choose one.
ask-choice-true: Choose all that are right.
ask-text: Your instructor will mark this answer.

key-left: Left-recursive
key-right: Right-recursive
key-phrases: Phrases
key-simple: Simple phrases
key-handle: Handle
key-one: One tree
key-two: Another tree
key-ll: LL(k)
key-strong: Strong LL(k)
cell-member: "{@key} `{cell}`"
option-sentence: a sentence
option-form: a sentential form
option-neither: neither
option-none: none of these
option-holds: "`holds`"
option-starters: "`starters`"
option-follow: "`follow`"
option-empty: "`empty`"

step-dead-end: This move is legal, but no run can reach the goal after it.
step-not-derived: "This does not come from `{form}` by one production."
step-not-leftmost: "This rewrites another nonterminal than the leftmost, `{of}`."
step-not-rightmost: "This rewrites another nonterminal than the rightmost, `{of}`."
step-call: "The parser does not do this here. What comes next is `{want:action}`."
no-calls: A list without the calls only repeats the input, so it earns nothing.
node-root: "The root must be the start symbol `{start}`, with its children under it."
node-unfinished: "`{of}` is a nonterminal, so it needs children."
node-no-production: "`{production}` is not a production of the grammar."
node-wrong: "`{production}` does not lead to the sentence here. `{want}` does."
tree-yield: "The leaves of your tree spell `{input}`."
tree-of-another: "That is another sentence altogether, so the tree earns nothing."
trees-other-sentence: "The two trees are of different sentences, `{one}` and `{other}`."
trees-same: This is the same tree as the first.
trees-unambiguous: "`{input}` has only one tree, so it does not show an ambiguity."
parser-accepts: "With this procedure the parser accepts `{input}`, which is not a sentence."
parser-rejects: "With this procedure the parser rejects `{input}`, which is a sentence."
parser-loops: "With this procedure the parser never stops on `{input}`."
hint-step-dead-end: This move is legal, but no run can reach the goal after it.
hint-step-not-derived: This does not come from the previous form by one production.
hint-step-not-leftmost: This does not rewrite the leftmost nonterminal.
hint-step-not-rightmost: This does not rewrite the rightmost nonterminal.
hint-node-no-production: This node and its children are not a production.
hint-node-unfinished: A nonterminal needs children.
hint-parser-accepts: The parser accepts something that it should not.
hint-parser-rejects: The parser rejects a sentence.
hint-parser-loops: The parser can go on without taking a token.

why-terminal: "`{member}` is not a nonterminal."
why-unproductive: "`{of}` never ends in terminals alone: each of its productions keeps an unproductive nonterminal (`{productions}`)."
why-productive: "`{of}` derives `{input}`."
why-unreachable: "Without the unproductive nonterminals' productions, nothing leads from the start symbol to `{of}`."
why-reachable: "The start symbol still leads to `{of}`."
why-gone: "`{of}` is unproductive, so it is gone by then."
why-recursive: "`{derivation}`{@because}."
why-not-direct: "No production of `{of}` starts with `{of}`."
why-not-left: "Nothing that `{of}` derives starts with `{of}`."
why-not-right: "Nothing that `{of}` derives ends in `{of}`."
why-sentence: "It is a sentence: `{derivation}`."
why-form: "It is a sentential form with a nonterminal left: `{derivation}`."
why-no-start: "It is neither: no sentence starts with `{input}`."
why-neither: "It is neither: no derivation from the start symbol gives exactly this string."
why-not-next-leftmost: "The production must be one of the leftmost nonterminal of `{form}`."
why-not-next-rightmost: "The production must be one of the rightmost nonterminal of `{form}`."
why-phrase: "`{member}` is all the leaves under a node `{of}`."
why-simple: "`{member}` comes from `{of}` in one step."
why-handle: "`{member}` is the leftmost simple phrase."
why-not-phrase: "No node of the form's tree has exactly `{member}` under it."
why-not-simple: "`{member}` is a phrase, but takes more than one step."
why-not-handle: "`{member}` is a simple phrase, but not the leftmost."
why-try: "`{production}` is the first alternative not yet tried here."
why-retreat: After a failure, go back to the latest expansion that has another alternative, with the input as it was then.
why-exhausted: Every alternative has been tried, so the input is rejected.
why-transitions: Each production gives a transition that reads nothing and replaces its left side by its right side. Each terminal gives one that reads it and takes it from the stack.
why-no-shift: A shift takes the next token of the input, and that is not it.
why-no-reduce: "The right side of `{production}` is not on top of the stack."
why-not-reduced: "The run ends only when the input is used up and the stack holds just `{start}`."
why-span-token: "`{production}` gives the token."
why-span: "`{production}`, with its first symbol from `M[{one}]` and its second from `M[{other}]`."
why-not-span: "`{of}` does not derive `{input}`: no split of it fits a production of `{of}`."
why-k-suffices: "With k = {n} every choice is decided."
why-k-conflict: "With k = {n}, the lookahead `{member}` does not decide between `{productions}`."
why-k-clash: "With k = {n}, even where `{of}` is known to be followed by `{set}`, the lookahead `{member}` does not decide between `{productions}`."
why-part-nullable-true: The subexpression can derive the empty string.
why-part-nullable-false: The subexpression cannot derive the empty string.
why-part-first: "The subexpression can start with `{member}`."
why-part-not-first: "The subexpression cannot start with `{member}`."
why-part-not-follow: "`{member}` starts nothing that can come right after the subexpression."
why-part-not-predict: "`{member}` can neither start the subexpression nor follow it."
why-part-again: "`{member}` starts another round of `{string}`."
why-part-next: "`{member}` starts what can come next: `{string}`."
why-part-inherited: "Nothing more need come in the rule, and `{member}` can follow `{of}`."
why-condition-starters: "Two alternatives can start with `{set}`."
why-condition-follow: "`{set}` can both start it and follow it."
why-condition-empty: The empty string can be derived here in two ways.
why-conditions-hold: The next token always decides here.
why-astray: "It goes astray on line {n}: `{typed}`"

work-useless: Mark each nonterminal that has a right side of terminals and marked nonterminals, until nothing changes; the rest are unproductive. Remove them, and then follow the productions from the start symbol.
work-derivation: "`{derivation}`{@using}."
work-ambiguity: "A shortest sentence with two trees is `{input}`. These are its leftmost derivations:"
work-topdown: "The expansions are those of a leftmost derivation: read them off this tree from the top and the left."
work-shift-reduce: "The reductions are a rightmost derivation backwards: reduce at each node of this tree as soon as all its children are on the stack."
work-calls: "Follow the input through the parser:"

learn-useless: Find the productive nonterminals first, from the terminals upward. Remove the others with their productions, and only then see what the start symbol reaches.
learn-recursion: Follow the first symbols of right sides from one nonterminal to the next, stepping over what can vanish. For right recursion, follow the last.
learn-member: A sentential form is anything that the start symbol derives, and a sentence is one with terminals only. Try to build its tree.
learn-derivation: Each step replaces one nonterminal, always the one at the same end, by one of its right sides. Draw the tree first, and read the steps off it.
learn-tree: Each node with its children is one production, and the leaves spell the sentence from left to right.
learn-phrases: Draw the tree. The leaves under each node are a phrase, which is simple if they are its children. The leftmost simple one is the handle.
learn-ambiguity: Look for two productions that can cover the same stretch of input, or for recursion on both sides. Both trees need exactly the same leaves.
learn-backtrack: Always try the first alternative not yet tried, whatever the input is. On a failure, restore both the stack and the input.
learn-topdown: Expand when a nonterminal is on top, and match when a terminal is. Choose the productions from the sentence's tree.
learn-shift-reduce: Reduce only a handle, and reduce it before you shift past it. The sentence's tree shows where the handles are.
learn-cyk: For each span, try every split into two shorter spans, and every production whose two symbols are in their cells.
learn-least-k: Strong LL(k) joins each alternative with all that can ever follow its nonterminal. LL(k) joins it only with what follows in each place by itself.
learn-guards: Test for the tokens that can start a branch, and also for those that can follow it if the branch can be empty.
learn-calls: A procedure is called for each nonterminal, also for one that then takes nothing. It works through its right side from left to right.
learn-parser: Write a call for each nonterminal and an accept for each terminal. Alternatives become an if on the tokens that choose them, and repetition a while on those that start a round.
learn-choice: Go back to your notes on this question.
learn-text: Go back to your notes on this question.
