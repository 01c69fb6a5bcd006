package steps

import (
	"slices"
	"strings"

	"lookahead/internal/answer"
	"lookahead/internal/answer/raw"
	"lookahead/internal/answer/reading"
	"lookahead/internal/grammar"
	"lookahead/internal/kit/markup"
	"lookahead/internal/oracle/machine"
)

// withoutCaptions settles the lines that have no columns. One that is an action is a row, as in a list of actions.
// A sentence after the table that says how the run ends is its last action, unless the last row has said so.
// Other words are set aside.
func (rd reader) withoutCaptions(rows []rawRow) []rawRow {
	first := slices.IndexFunc(rows, func(r rawRow) bool { return !r.isAlone })
	last := len(rows) - 1
	for last >= 0 && rows[last].isAlone {
		last--
	}
	kept := rows[:0] // no more are kept than have been passed
	for i, row := range rows {
		if !row.isAlone {
			kept = append(kept, row)
			continue
		}
		text := raw.Joined(row.parts[actionColumn].Lines())
		word, _ := cutVerb(text)
		_, fault := rd.action(text, answer.Unnamed)
		isCaption := row.Role == markup.Heading || strings.HasSuffix(text, ":")
		isAction := verbNamed()[word] != 0 && i >= first && !isCaption
		hasTable := first >= 0
		isLegend := hasTable && rd.IsLegend(row.Text)
		isWords := row.Role == markup.Heading || isLegend || rd.isWords(row.Text, hasTable)
		followsTable := i > last && len(kept) > 0
		isIntroduction := i < first && (rd.isInput(text) || rd.HasNaturalWord(text))
		switch ending := rd.ending(text); {
		case ending != 0 && followsTable && (isAction || isWords):
			kept = rd.endedBy(kept, row, ending)
		case isAction && (fault.IsZero() || !isWords):
			kept = append(kept, row)
		case isWords || isIntroduction:
			rd.SetAside(row.Number, row.Text)
		default:
			row.broken = true
			kept = append(kept, row)
		}
	}
	return kept
}

// isWords takes a production for a remark only beside a table. By themselves, productions may be meant as the run.
func (rd reader) isWords(text string, hasTable bool) bool {
	_, rest := grammar.CutNumber(text)
	if left, _, isRule := rd.CutArrow(rest); isRule && rd.IsNonterminal(left) {
		return hasTable
	}
	label, _ := rd.CutLabel(text)
	return label != "" || rd.IsRemark(text)
}

// isInput is true of the input, which may stand above its run as a heading.
func (rd reader) isInput(text string) bool {
	word, err := rd.Word(text)
	return err == nil && !slices.ContainsFunc(word.Symbols(), rd.Grammar.IsNonterminal)
}

// ending is Accept or Reject if a text says just one of them, and else 0.
func (rd reader) ending(text string) machine.Verb {
	words, _ := rd.PartWords(text[:min(len(text), longestCell)])
	verbs := verbsAmong(words)
	accepts := slices.Contains(verbs, machine.Accept)
	rejects := slices.Contains(verbs, machine.Reject)
	isDenied := reading.IsDenial(strings.Join(words, " "))
	switch {
	case accepts == rejects || isDenied && rejects:
		return 0
	case rejects || isDenied:
		return machine.Reject
	}
	return machine.Accept
}

func (rd reader) endedBy(rows []rawRow, conclusion rawRow, ending machine.Verb) []rawRow {
	last := &rows[len(rows)-1]
	text := raw.Joined(last.parts[actionColumn].Lines())
	stated, fault := rd.action(text, answer.Unnamed)
	_, isPlain := rd.action(raw.Joined(conclusion.parts[actionColumn].Lines()), answer.Unnamed)
	matchesEnd := stated.Verb == machine.Match && stated.Symbol == rd.Grammar.End()
	hasEnded := !fault.IsZero() || stated.Ends() || matchesEnd
	// Only a bare action contradicts the last row. A sentence may be about something else.
	statesEnding := fault.IsZero() && stated.Ends()
	contradicts := statesEnding && stated.Verb != ending && isPlain.IsZero()
	switch {
	case hasEnded && !contradicts:
		rd.SetAside(conclusion.Number, conclusion.Text)
	case text == "" && rd.hasActions(rows) && !rd.Notation.RowsShowAfter():
		last.set(actionColumn, verbNames[ending])
	case text == "" && !rd.hasActions(rows) && ending == machine.Accept:
		rd.SetAside(conclusion.Number, conclusion.Text)
	default:
		conclusion.parts = [otherColumn]raw.Value{}
		conclusion.set(actionColumn, verbNames[ending])
		return append(rows, conclusion)
	}
	return rows
}

func (rd reader) hasActions(rows []rawRow) bool {
	return slices.ContainsFunc(rows, func(r rawRow) bool { return !r.isAlone && !r.parts[actionColumn].IsBlank() })
}
