package sheet_test

import (
	"regexp"
	"strings"
	"testing"

	"lookahead/internal/homework/sheet"
	"lookahead/internal/testkit/trial"
)

func TestExamplesStandUnderRealKeys(t *testing.T) {
	blank := trial.Fixed(t, "S -> a S | b", "nullable, first, predict, table, phrases, lr-table").Sheet(sheet.Blank)
	for _, example := range []string{
		"S: x, z", "1: x, z", "phrases: x Y, z", "M | a  | b", "S | 97 | 98, 99", "state | a   | b | $   | S",
	} {
		if !strings.Contains(blank, "##   "+example+"\n") {
			t.Errorf("the sheet lacks the example %q:\n%s", example, blank)
		}
	}
}

// This grammar is the one that the examples are about, so under their usual names they would be its answers.
func TestExamplesAvoidTheSymbolsOfTheGrammar(t *testing.T) {
	symbol := regexp.MustCompile(`[xyzXY]\b`)
	asks := "nullable, first, conflicts, trace, derivation, tree, calls, parser, lr-closure, lr-states, lr-trace"
	for _, q := range trial.Fixed(t, "X -> x Y; Y -> z | ε", asks).Opened[0].Questions {
		if example := strings.Join(q.Shape().Guide().Example, "\n"); symbol.MatchString(example) {
			t.Errorf("%s has the example\n%s", q.Name, example)
		}
	}
}
