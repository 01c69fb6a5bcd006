package ll_test

import (
	"testing"

	"lookahead/internal/testkit/marked"
)

func TestWrongAnswersAndTheirFindings(t *testing.T) {
	marked.CheckWrong(t, []marked.Wrong{
		{
			Name:  "a broken condition overlooked",
			Rules: "ebnf: S -> a* a (b | c) d?",
			Ask:   "ll1",
			Lines: []string{"ll1: {1: holds, 2: holds, 3: holds}"},
			Says:  "On a the parser can go into a, or on past a*.",
			Most:  0,
		},
	})
}
