# Reasons and lessons for the kinds about derivations and about rewriting grammars.

# The place of a slip in a student's grammar.
why-add: "The place to look first is the rule of `{of}`: with `{want}` added, the language is right."
why-remove: "The place to look first is `{production}`: without it, the language is right."
why-replace: "The place to look first is `{production}`: with `{want}` instead, the language is right."

# Goals that a grammar misses.
why-start-used: "The start symbol may have one only if no right side uses it, and `{production}` does."
why-both-start: "Both right sides can start with `{next}`."
why-chosen-on-follower: "The right side of `{production}` can vanish, and `{next}` can follow `{of}`."
why-comes-after: "`{next}` can follow `{of}`."
why-binds-tighter: "`{operator}` must bind tighter than `{other}`."
why-groups-left: "The level of `{operator}` must group to the left."
why-groups-right: "The level of `{operator}` must group to the right."
why-splits-group: "`{production}` splits it."

# Two trees of one sentence.
why-two-productions: "At the marked node, `{string}` can come from `{production}` or from `{other}`."
why-two-divisions: "At the marked node, `{production}` can divide `{string}` in two ways."
trees-too-long: "A sentence of over {n} tokens is not searched for a second tree, so one tree of it earns nothing."

# Recursion and cycles.
why-leads-first: "`{of}` can start with `{next}`."
why-starts-by: "By `{production}`, `{of}` can start with `{next}`."
why-starts-past: "In `{production}`, `{vanished}` can vanish, so `{of}` can start with `{next}`."
why-leads-last: "`{of}` can end in `{next}`."
why-ends-by: "By `{production}`, `{of}` can end in `{next}`."
why-ends-past: "In `{production}`, `{vanished}` can vanish, so `{of}` can end in `{next}`."
why-can-become: "`{of}` can become just `{next}`."
why-becomes-by: "By `{production}`, `{of}` can become just `{next}`."
why-becomes-past: "In `{production}`, `{vanished}` can vanish, so `{of}` can become just `{next}`."
why-in-the-way: "In `{production}`, `{symbol}` is in the way and cannot vanish."

# Useless symbols.
why-keeps-unproductive: "Every production of `{of}` has an unproductive nonterminal: `{production}` has `{symbol}`."
why-ends-at-once: "`{production}` leaves no nonterminal, so `{of}` is productive."
why-all-productive: "Every nonterminal on the right of `{production}` is productive, so `{of}` is too."
why-start-reached: "`{of}` is the start symbol, which is always reached."
why-reached-by: "`{symbol}` is reached, and `{production}` stays, so it still leads to `{of}`."
why-in-no-other-rule: "No rule of another nonterminal has `{of}`."
why-way-is-gone: "Nothing leads to `{of}` any more: `{production}` is removed with the unproductive `{symbol}`."
why-way-is-unreached: "`{production}` has `{of}`, but `{symbol}` is not reached itself, and there is no other way."

# Sentences and sentential forms.
why-start-is-form: "The start symbol is a sentential form by itself."
why-derived-sentence: "It has no nonterminal, and a derivation that begins with `{production}` gives it."
why-derived-form: "A derivation that begins with `{production}` gives it, and the nonterminal `{symbol}` is left."
why-stops-early: "It is only the beginning of a longer sentential form."
why-no-sentence-start: "No sentence starts with `{input}`."
why-no-form-start: "No sentential form starts with `{input}`."
why-first-terminals: "Of the terminals, only `{symbols}` can come first."
why-next-terminals: "Of the terminals, only `{symbols}` can come after `{symbol}` there."

# Derivations, trees and phrases.
why-use-instead: "Use `{want}` here, not `{production}`."
why-other-start: "The result would start with `{form}`, not with `{input}`."
why-other-end: "The result would end in `{form}`, not in `{input}`."
why-nothing-left: "No nonterminal is left to give `{input}`."
why-cannot-give: "`{form}` would have to give `{input}`, and cannot."
why-one-at-a-time: "A step replaces one nonterminal by a right side, and copies all the other symbols."
why-several-steps: "It takes several steps to get from `{of}` to `{string}`."
why-close-to: "It differs from `{production}` in one symbol."
why-empty-child: "For `{production}`, its one child is `{epsilon}`."
node-differs: "The right tree that yours is compared with has `{want}` for this node, not `{production}`."
tree-too-far: "That is not the sentence, and the tree is too far from a right one to earn credit."
why-missed-nodes: "The tree marks what is missing."

# Lessons that take the place of a kind's own.
learn-derivation-any: "Each step replaces one nonterminal by one of its right sides. Draw the tree first, and read the steps off it."
learn-substitute: "Write one copy of the production for each right side of the substituted nonterminal, and leave the other productions as they are."
learn-levels: "Give each level a nonterminal, with the loosest at the top. Make it recursive only on the side toward which its operators group."
learn-plain-productions: "Give each group, option and repetition a nonterminal of its own. An option can vanish, and a repetition is recursive."
learn-no-epsilon: "Copy each right side for every way of leaving out its nullable symbols, and drop the `{epsilon}` productions. Only a start symbol that no right side uses may keep one."
learn-no-cycle: "A cycle runs through unit productions, and through those whose other symbols can all vanish. Remove the `{epsilon}` productions, and then the unit productions."
learn-no-unit: "Replace each `A → B` by the other right sides of all that `A` reaches by unit productions. Do this after removing `{epsilon}` productions, which can make new ones."
learn-no-left-recursion: "Turn `A → A α | β` into `A → β R` and `R → α R | {epsilon}`. First bring out recursion that runs through other nonterminals, or past symbols that can vanish."
learn-left-factored: "Turn `A → α β | α γ` into `A → α R` and `R → β | γ`. Then look at the new rule in the same way."
learn-make-ll1: "No token may choose two alternatives of one nonterminal. An alternative that can vanish is also chosen by whatever follows its left side."
learn-gnf: "Remove `{epsilon}` productions and left recursion. Substitute leading nonterminals until a terminal comes first, and give each later terminal a nonterminal."
learn-cnf: "Remove `{epsilon}` productions and unit productions. Give a nonterminal to each terminal that is not alone, and cut long right sides into pairs."
learn-repetition: "Join each nonterminal's alternatives into one rule. `A → A α | β` is `β` and then any number of `α`; in `A → α A | β` they come first."
learn-unambiguous: "Find the node at which two trees of one sentence part. Decide which tree is meant, and split the nonterminal so that only that one is left."
learn-make-lr: "A conflict means that the parser must decide on a reduction before it can know. Remove any ambiguity, and put the decision off, for example by substituting the nonterminal."

# Premises that a student may not expect.
why-start-taken: "Your grammar is taken to start from `{of}`, as the given one does."
why-all-terminals: "`{form}` has no nonterminal left to replace."
