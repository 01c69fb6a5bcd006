package rewrite_test

import (
	"testing"

	"lookahead/internal/testkit/marked"
)

func TestCycles(t *testing.T) {
	const rules, ask = "S -> N A a; A -> S b | c; N -> n | ε", "{kind: recursion, evidence: true}"
	with := func(cycle ...string) []string {
		return append([]string{"recursion:", "  direct: none", "  left: S, A", "  right: none"}, cycle...)
	}
	right := []marked.Right{{
		Name: "none", Rules: "S -> a S | b", Ask: ask,
		Lines: []string{"recursion: {direct: none, left: none, right: S, cycle: none}"},
	}}
	for _, lines := range [][]string{
		{"  cycle: S => N A a => A a => S b a"},
		{"  cycle: S ⇒ NAa ⇒* Sba  # N vanishes"},
		{"  cycle: A -> S b -> A a b"},
		{`  cycle: $A \Rightarrow S b \Rightarrow A a b$`},
		{"  cycle: |", "    A => S b", "      => N A a b", "      => A a b"},
		{"  cycle:", "    A => S b", "    => A a b"},
	} {
		right = append(right, marked.Right{Name: lines[0], Rules: rules, Ask: ask, Lines: with(lines...)})
	}
	marked.CheckRight(t, right)

	var wrong []marked.Wrong
	for _, c := range []struct{ cycle, says string }{
		{"none", "There is left recursion: S ⇒⁺ S b a. In S -> N A a, N can vanish"},
		{"S =>+ S b a", "No single production leads from S to S b a"},
		{"S => S", "No single production"},
		{"S => A a", "does not start with S again"},
		{"A a => S b a", "from a single nonterminal"},
		{"S A S", "at least two forms"},
	} {
		wrong = append(wrong, marked.Wrong{
			Name: c.cycle, Rules: rules, Ask: ask, Lines: with("  cycle: " + c.cycle), Says: c.says, Least: 0.66, Most: 0.67,
		})
	}
	marked.CheckWrong(t, wrong)
}

func TestUnreachableTerminals(t *testing.T) {
	const rules, ask = "S -> a | A B; A -> c A; B -> b | a", "{kind: useless, terminals: true}"
	marked.CheckRight(t, []marked.Right{{
		Name: "all three", Rules: rules, Ask: ask,
		Lines: []string{"useless:", "  unproductive: A", "  unreachable: B", "  terminals: b, c"},
	}})
	marked.CheckWrong(t, []marked.Wrong{
		{
			Name: "one too many", Rules: rules, Ask: ask, Least: 0.75, Most: 0.75,
			Says:  "S -> a stays, so it still leads to a",
			Lines: []string{"useless: {unproductive: A, unreachable: B, terminals: [a, b, c]}"},
		},
		{
			Name: "carried", Rules: rules, Ask: ask, Least: 0.75, Most: 0.75,
			Lines: []string{"useless: {unproductive: [], unreachable: [], terminals: []}"},
		},
	})
}
