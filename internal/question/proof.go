package question

import (
	"slices"

	"lookahead/internal/grammar"
	"lookahead/internal/oracle"
	"lookahead/internal/prose/document"
	"lookahead/internal/prose/message"
)

// Proof lays out a derivation that shows a claim. The symbols at some places of its last form are stressed, and so
// in each earlier form are those that they come from.
func (s *Subject) Proof(claim message.Message, d oracle.Derivation, stressed ...int) document.Proof {
	forms := d.ShownForms(s.Vocabulary)
	shown := make([]document.Form, len(forms))
	for i, symbols := range slices.Backward(forms) {
		shown[i] = document.Form{Symbols: s.symbolsOfForm(symbols), Stressed: stressed}
		if i == 0 {
			break
		}
		step := d.Steps[i-1]
		if step.Production == oracle.Vanish {
			shown[i].By = s.Name(forms[i-1][step.At]) + " ⇒* " + s.Spell()
			shown[i].IsLeap = true
		} else {
			shown[i].By = s.Production(step.Production)
		}
		inserted := len(symbols) - len(forms[i-1]) + 1
		stressed = placesBefore(stressed, step.At, inserted)
	}
	return document.Proof{Claim: claim, Forms: shown}
}

func (s *Subject) symbolsOfForm(symbols []grammar.Symbol) []string {
	if len(symbols) == 0 {
		return []string{s.Spell()}
	}
	names := make([]string, len(symbols))
	for i, symbol := range symbols {
		names[i] = s.Name(symbol)
	}
	return names
}

// placesBefore finds where some symbols come from, before the one at a place was replaced by so many.
func placesBefore(places []int, replaced, inserted int) []int {
	var before []int
	for _, place := range places {
		switch {
		case place < replaced:
			before = append(before, place)
		case place < replaced+inserted:
			before = append(before, replaced)
		default:
			before = append(before, place-inserted+1)
		}
	}
	return slices.Compact(before)
}
