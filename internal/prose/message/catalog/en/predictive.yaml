# Nullable, FIRST, FOLLOW, predict sets, the table and its trace: what is asked, found and explained.
kind-nullable: Nullable nonterminals
kind-first: "{FIRST}{k} sets"
kind-follow: "{FOLLOW}{k} sets"
kind-predict: "{PREDICT}{k} sets"
kind-table: Parse table
kind-ll1: Is it LL(1)?
kind-conflicts: Conflicts
kind-trace: Trace

ask-nullable: "Which nonterminals can derive `{epsilon}`?"
ask-first: "Give {FIRST}{k} of each nonterminal."
ask-first-of: "Give {FIRST}{k} of each of these strings."
ask-first-k: "Its members are strings of {n} terminals, or shorter ones where nothing more is derived."
epsilon-in-first-true: "Include `{epsilon}` where it can be derived."
epsilon-in-first-false: "List terminals only, without `{epsilon}`."
ask-follow: "Give {FOLLOW}{k} of each nonterminal."
ask-predict: "Give {PREDICT}{k} of each production: the lookaheads on which the parser chooses it."
end-rule: "Write `{end}` for the end of the input."
end-rule-k: "A lookahead has {n} symbols, or ends in one `{end}` where the input ends sooner."
ask-table: Fill in the LL(1) parse table.
ask-table-k: "Fill in the strong LL({n}) parse table, with a heading for each lookahead that is used."
cells-number: A cell holds the numbers of all the productions that belong there.
cells-production: A cell holds all the productions that belong there.
ask-ll1: Is the grammar LL(1)?
ask-conflicts: Which cells of the LL(1) table hold more than one production?
ask-trace: "Trace the table-driven LL({n}) parser on the input `{input}`, until it accepts or finds an error."
top-left: Write the stack with its top on the left.
top-right: Write the stack with its top on the right.
rows-before: Each row shows the stack and the input before its action.
rows-after: The first row shows how the parser starts, and each later row shows an action and the state after it.

blank: Not answered.
blank-want: "Not answered. It is `{want}`."
carried: "This follows correctly from your slip ({@from}). The true value is `{want:terms}`."
set-missing: "Missing: `{missing}`. The set is `{want}`."
set-extra: "Extra: `{extra}`. The set is `{want}`."
set-differs: "Missing: `{missing}`. Extra: `{extra}`. The set is `{want}`."
member-missing: "`{member}` belongs, but is missing."
member-extra: "`{member}` does not belong, and costs credit."
choice-wrong: "The answer is `{want:terms}`."
entry-missing: "This cell should hold `{want}`."
entry-extra: This cell should be empty.
entry-wrong: "This cell should hold `{want}` and nothing else."
step-start: "The run starts with the stack `{stack}` and the input `{input}`."
step-state: "From your previous step, the stack here is `{stack}` and the input `{input}`."
step-action: "In this state the action is `{want:action}`."
step-illegal: This action is not possible here.
step-no-action: This step has no action.
step-no-state: This step does not show its stack and its input.
step-after-end: The run has ended before this step.
step-skipped: "A step is skipped here.{@shown}"
step-missing: "A right answer goes on further.{@shown}"
step-was: " It is `{want:row}`."
step-carried: "This follows correctly from your slip ({@from})."
step-off-track: This is not a step of a right run, and too much has gone wrong before it for it to earn credit.
run-short: Your run is shorter than a right one, so it earns only its share of the steps.
sets-alike: "One and the same guess in every cell earns nothing, even where it happens to be right."
many-steps-missing: "Several steps are left out. Your answer is shown as far as the first gap."
many-cells-missing: "Several cells that you left empty should be filled. Which ones is part of the answer."
steps-unearned: "Some steps are right but earn nothing: the question gives them away, or they stand among too many wrong ones."

hint-carried: "This follows correctly from an earlier slip ({@from})."
hint-cell-nullable: Nullable nonterminals
hint-set-missing: Something is missing.
hint-set-extra: Something does not belong.
hint-set-differs: Something is missing, and something does not belong.
hint-member-missing: Something is missing.
hint-member-extra: This does not belong.
hint-entry-missing: This cell should not be empty.
hint-entry-extra: Check on which lookaheads this production is chosen.
hint-entry-wrong: Check on which lookaheads each production of this nonterminal is chosen.
hint-step-start: Check how the run starts.
hint-step-state: The stack or the input does not follow from the previous step.
hint-step-action: The action does not fit this state.
hint-step-illegal: This action is not possible here.
hint-step-no-action: This step has no action.
hint-step-skipped: A step is skipped here.
hint-step-missing: "A right answer goes on further."

using-productions: ", by {p|production|productions} {productions}"
because-vanish: ", because `{vanished}` {v|can vanish|can each vanish}"
why-nonterminal: "`{member}` is a nonterminal, and these sets hold only terminals."
why-too-long: "`{member}` is longer than the lookahead of {n}."
why-too-short: "`{member}` is shorter than {n}, which a lookahead is only where it ends in `{end}`."
why-nullable: "`{of}` can vanish: `{derivation}`{@because}."
why-solid: "`{of}` cannot vanish. Each of its productions keeps a symbol that cannot, shown in brackets: `{productions}`."
why-solid-string: "`{of}` cannot vanish, because `{solid}` cannot."
why-solid-terminal: "`{of}` is a terminal, so it cannot vanish."
why-end-in-first: "The end marker is not derived from anything, so it is in no {FIRST} set."
why-starts: "`{of}` starts with `{member}`."
why-first: "`{member}` is in `{FIRST}({of})`: `{derivation}`{@because}."
why-first-k: "`{member}` comes from `{string}`: join `{pieces}` and cut the results to length."
why-blocked: "`{member}` is not in `{FIRST}({of})`: in `{string}` it comes only after `{solid}`, which cannot vanish."
why-not-first: "No right side of `{of}` gives the member `{member}`. They give these: `{sources}`."
why-end: "`{of}` is the start symbol, so the end marker `{end}` follows it."
why-follow: "`{member}` is in `{FOLLOW}({of})`: `{derivation}`{@because}."
why-follow-k: "`{member}` can follow `{of}` in `{production}`: join `{pieces}` and cut the results to length."
why-not-follow: "`{member}` never comes right after `{of}`. These are all the places where `{of}` stands, with what can follow it there: `{sources}`."
why-unused: "`{member}` cannot follow `{of}`, which stands in no right side."
why-epsilon-lookahead: "`{member}` is never a lookahead: something always comes next, if only the end marker `{end}`."
why-predict-starts: "`{production}` starts with `{member}`."
why-predict-first: "`{production}` can start with `{member}`: `{derivation}`{@because}."
why-predict-follow: "`{production}` can vanish, so it is chosen on whatever can follow `{of}`, and `{member}` can."
why-predict-k: "`{production}` is chosen on `{member}`: join `{pieces}` and cut the results to length."
why-not-predict: "`{production}` is not chosen on `{member}`: it cannot vanish, and starts only with `{set}`."
why-not-predict-nullable: "`{production}` is not chosen on `{member}`, which neither starts it nor can follow `{of}`. It is chosen on `{set}`."
why-not-predict-k: "`{production}` is not chosen on `{member}`, which does not come from joining `{pieces}`."
why-no-production: That is not a production of this grammar.
why-other-row: "`{production}` is not a production of `{of}`, so it cannot be in its cells."
why-table-rejects: "With your table the parser rejects `{input}`, which is a sentence."
why-table-undecided: "With your table the parser cannot decide what to do on the sentence `{input}`."
why-ll1: No cell of the table holds two productions, so the grammar is LL(1).
why-conflict: "`M[{cell}]` has a conflict: `{productions}`."
why-cell-empty: That cell is empty.
why-cell-single: "That cell holds only `{production}`."
why-expand: "`{production}` replaces the nonterminal on top by its right side, with the first symbol on top, and reads no input."
why-match: A match takes one terminal from both the stack and the input.
why-table-says: "`M[{cell}]` holds `{production}`."
why-table-empty: "`M[{cell}]` is empty, which is an error."
why-matches: "`{top}` is on top and next in the input, so it is matched."
why-accepts: The stack and the input are both used up, so the input is accepted.
why-no-match: "The top of the stack is `{top}` and the next input is `{next}`. Only a terminal that is both can be matched."
why-not-on-top: "`{production}` does not apply, since the top of the stack is `{top}`."
why-not-done: The input is accepted only when the stack and the input are both used up.

work-none-nullable: No production has an empty right side, so nothing is nullable.
work-nullable: A nonterminal is nullable if one of its right sides is empty, or holds only symbols known to be nullable. Repeat until nothing is new.
work-first: >-
  Each right side gives its left side the starts of its first symbol, and of the next one too for as long as the symbols
  can vanish. Each round uses the sets of the round before, until none grows; a dot means no change.
work-first-epsilon: "Last, add `{epsilon}` to the sets of the nullable nonterminals: `{nullable}`."
work-follow: >-
  `{end}` follows the start symbol. In each right side, a nonterminal is followed by the starts of what comes after it, and,
  if all of that can vanish, by whatever follows the left side. Each round uses the sets of the round before; a dot means no change.
work-predict: "A production `A → α` is chosen on the terminals of `{FIRST}(α)`, and also on `{FOLLOW}(A)` if `α` can vanish."
work-predict-k: "A production `A → α` is chosen on each string of `{FIRST}{k}(α)` joined with each of `{FOLLOW}{k}(A)`, cut to {n} symbols."
work-tree: "The productions, in that order, build this tree:"
work-tree-so-far: "The tree as far as the parser got:"

learn-typing: "Something that you typed could not be read. Each place is marked `?` below, with how to write it."
learn-nullable: A nonterminal is nullable when all the symbols of one of its right sides are. Go through the productions until nothing changes.
learn-first: Take each right side from the left, and go on to the next symbol only while the symbols so far can vanish.
learn-follow: Find every place where the nonterminal stands. Add the starts of what comes after it, and, if all of that can vanish, what follows the left side.
learn-predict: A production is chosen on the starts of its right side, and on what follows its left side if the right side can vanish.
learn-table: Enter each production for its left side, at exactly the lookaheads on which it is chosen.
learn-ll1: A grammar is LL(1) exactly when no two productions of a nonterminal are chosen on the same lookahead.
learn-conflicts: A cell has a conflict when two productions of its nonterminal are chosen on its lookahead.
learn-trace: With a nonterminal on top, replace it as the table says. With a terminal on top, match it against the input. Do one of these in each step.

misconception-only-direct-nullable: You found only the nonterminals that have an empty right side. One is also nullable if a right side consists of nullable symbols only.
misconception-epsilon-from-prefix: You took a right side to vanish because it starts with a nullable symbol. It vanishes only if all its symbols do.
misconception-epsilon-forgotten: "You left out `{epsilon}`. In this course it is in {FIRST} of everything that can vanish."
misconception-nullable-left-recursion: When a nullable nonterminal starts one of its own right sides, that occurrence can vanish, so the symbol after it can come first.
misconception-first-stops-at-nullable: You stopped at the first symbol of a right side. When that symbol can vanish, the next one can come first too.
misconception-first-runs-past: You went on past a symbol that cannot vanish. Nothing behind such a symbol can come first.
misconception-one-pass: You went through the productions once. When a set grows, the sets that take from it grow too, so repeat until nothing changes.
misconception-end-marker-forgotten: You left out the end marker. It follows the start symbol, and passes on from there like any terminal.
misconception-follow-not-inherited: "When a nonterminal ends a right side, everything that follows the left side follows it too. You did not pass all of that {FOLLOW} set on."
misconception-follow-nullable-tail: When everything after a nonterminal can vanish, it can end the right side, so whatever follows the left side follows it too.
misconception-follow-backwards: "You passed {FOLLOW} the wrong way. It goes from the left side to the nonterminal that ends the right side, never back."
misconception-occurrence-overlooked: "You overlooked one of the places where the nonterminal stands. Every occurrence in every right side adds to its {FOLLOW} set."
misconception-follow-stops-at-nullable: You looked only at the very next symbol. When that one can vanish, what comes after it can follow too.
misconception-follow-ignores-nonterminal: "When another nonterminal comes next, the terminals of its {FIRST} set follow. You left those out."
misconception-follow-treated-as-last: You gave a nonterminal what follows the left side, although something that cannot vanish comes after it.
misconception-epsilon-in-follow: "You used `{epsilon}` as a lookahead. It is never in a {FOLLOW} set or a table's heading: where something vanishes, look at what comes after it."
misconception-epsilon-rule-nowhere: You gave an empty production no lookahead. It is chosen on everything that can follow its left side.
misconception-epsilon-rule-end-only: You chose an empty production only at the end of the input. It is chosen on everything that can follow its left side.
misconception-nullable-body-no-follow: A right side that is not empty may still vanish. It is then also chosen on everything that can follow its left side.
misconception-follow-always-added: You added what follows the left side to a production that cannot vanish. Only its own starts choose such a production.
misconception-predict-from-left-side: You used the starts of the nonterminal. Each production is chosen on the starts of its own right side.
misconception-push-order: You pushed a right side in the wrong order. Its first symbol must end up on top, since it is needed first.
