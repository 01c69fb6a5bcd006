package steps

import (
	"slices"
	"strings"

	"lookahead/internal/answer"
	"lookahead/internal/answer/choice"
	"lookahead/internal/answer/raw"
	"lookahead/internal/answer/reading"
	"lookahead/internal/grammar"
	"lookahead/internal/kit/lazy"
	"lookahead/internal/kit/tabular"
)

// This file tells the steps of a derivation from what is written around them.

// stepLines sets aside the lines that hold no step, and the labels before the others.
func (rd derivationReader) stepLines(lines []raw.Line) []raw.Line {
	lines = rd.formColumn(lines)
	start := rd.firstStep(lines)
	var kept []raw.Line
	for i, line := range lines {
		label, rest := rd.CutLabel(line.Text)
		switch {
		case i < start && rd.isPreamble(line.Text), rest == "", rd.isSentence(rest):
			rd.SetAside(line.Number, line.Text)
		default:
			rd.SetAside(line.Number, label)
			line.Text = rest
			kept = append(kept, line)
		}
	}
	return kept
}

// firstStep finds the line on which the derivation sets out from the start symbol, or gives 0. Where some line has
// a double arrow, those with only a single one are rules.
func (rd derivationReader) firstStep(lines []raw.Line) int {
	const longestPreamble = 60
	hasDoubleArrow := func(line raw.Line) bool {
		return strings.Contains(line.Text, "=>") || strings.Contains(line.Text, "⇒")
	}
	needsDouble := slices.ContainsFunc(lines, hasDoubleArrow)
	first := -1
	for i, line := range lines[:min(len(lines), longestPreamble)] {
		_, text := rd.CutLabel(line.Text)
		_, text = grammar.CutNumber(text)
		forms := rd.CutForms(text)
		if len(forms) == 0 || forms[0] != rd.Name(rd.Grammar.Start) || rd.hasAlternatives(text) {
			continue
		}
		if !needsDouble || len(forms) == 1 || hasDoubleArrow(line) {
			return i
		}
		if first < 0 {
			first = i
		}
	}
	return max(0, first)
}

func (rd derivationReader) hasAlternatives(text string) bool {
	hasSeparatingBar := strings.Contains(text, "|") && !rd.Owns("|")
	return hasSeparatingBar && rd.IsRemark(text) && !numberAfter().MatchString(text)
}

// isPreamble is true of what may stand above a derivation: the sentence, a verdict on it, or the grammar.
func (rd derivationReader) isPreamble(text string) bool {
	_, text = rd.CutLabel(text)
	_, isVerdict := choice.Verdict(rd.Vocabulary, text)
	word, err := rd.Word(raw.Unquoted(text[strings.LastIndex(text, "= ")+1:]))
	isSentence := err == nil && !slices.ContainsFunc(word.Symbols(), rd.Grammar.IsNonterminal)
	return isVerdict || isSentence || rd.IsRemark(text)
}

// isSentence is true of a line that is words, and not a step with a reason.
func (rd derivationReader) isSentence(text string) bool {
	if !rd.HasNaturalWord(text) || !rd.IsProse(text) {
		return false
	}
	if offersTwoSteps := reading.IsHedge(text) && rd.OffersChoice(text); offersTwoSteps {
		return false
	}
	_, text = grammar.CutNumber(text)
	text, _ = rd.CutReason(text)
	forms := rd.CutForms(text)
	if len(forms) == 0 {
		return true
	}
	_, err := rd.Word(forms[0])
	startsWithArrow := !strings.HasPrefix(text, forms[0])
	return err != nil && !startsWithArrow
}

// formColumn takes the forms out of a table that has a column for them, beside the steps' numbers or the rules.
func (rd derivationReader) formColumn(lines []raw.Line) []raw.Line {
	const mostColumns = 4
	if !slices.ContainsFunc(lines, func(line raw.Line) bool { return strings.ContainsAny(line.Text, "|\t") }) {
		return lines
	}
	for table := range rd.Layouts(lines) {
		mayCutAtTerminals := table.Separator == tabular.Bars && rd.Owns("|")
		if table.IsAligned() || mayCutAtTerminals {
			break
		}
		best := 0
		most := 0
		for at := range mostColumns {
			if count := rd.countForms(table.Rows, at); count > most {
				best = at
				most = count
			}
		}
		if most > 1 {
			return rd.linesOfColumn(table.Rows, best)
		}
	}
	return lines
}

// countForms counts the cells of a column that are one sentential form. A column of numbers has none.
func (rd derivationReader) countForms(rows []tabular.Row, at int) int {
	count := 0
	hasNonterminal := false
	for _, row := range rows[:min(len(rows), Max)] {
		if at >= len(row.Cells) || len(row.Cells) == 1 {
			continue
		}
		forms := rd.CutForms(row.Cells[at].Text)
		if len(forms) != 1 {
			continue
		}
		if word, err := rd.Word(forms[0]); err == nil {
			count++
			hasNonterminal = hasNonterminal || slices.ContainsFunc(word.Symbols(), rd.Grammar.IsNonterminal)
		}
	}
	if !hasNonterminal {
		return 0
	}
	return count
}

func (rd derivationReader) linesOfColumn(rows []tabular.Row, at int) []raw.Line {
	var lines []raw.Line
	for _, row := range rows {
		line := row.Line
		if len(row.Cells) > 1 {
			line.Text = ""
			if at < len(row.Cells) {
				line.Text = row.Cells[at].Text
			}
		}
		_, err := rd.Word(line.Text)
		isHeader := len(row.Cells) > 1 && err != nil && rd.HasNaturalWord(line.Text)
		if isHeader || line.Text == "" {
			rd.SetAside(row.Number, row.Text)
		} else {
			lines = append(lines, line)
		}
	}
	return lines
}

var (
	numberAfter = lazy.Regexp(`\s+(?:\(\d+\)|\[\d+\]|\|\s*\d+)$`)
	// ruleAfter is the production used, in brackets or after a gap.
	ruleAfter = lazy.Regexp(`(?:\s+[(\[]|\s\s+|\t|\s*\|\s*)(\(?\d*[.):]?\s*[^\s()\[\]]+\s*(?:->|→|::=).*)$`)
)

// withoutRemarks drops a step's number before it, and its reason, its production or that one's number after it.
func (rd derivationReader) withoutRemarks(line raw.Line) string {
	const longest = 2000
	if form := strings.TrimPrefix(line.Text, "=> "); rd.isPlainForm(form) {
		return line.Text
	}
	text := numberAfter().ReplaceAllString(line.Text, "")
	if number, rest := grammar.CutNumber(text); rest != "" && !rd.Owns(number) {
		text = rest
	}
	if len(text) < longest {
		text = rd.withoutRule(line.Number, text)
	}
	before, reason := rd.CutReason(text)
	holdsStep := strings.Contains(reason, "⇒") || strings.Contains(reason, "=>")
	if rd.HasNaturalWord(reason) && !holdsStep && !rd.HasNaturalWord(before) {
		rd.SetAside(line.Number, reason)
		text = before
	}
	if !rd.Owns("=") { // a ε b = a b
		text = strings.ReplaceAll(text, " = ", " => ")
	}
	return text
}

// isPlainForm reports whether a text is only symbols, with no number that could be a remark.
func (rd derivationReader) isPlainForm(text string) bool {
	_, err := rd.Split(text)
	return err == nil && !strings.ContainsAny(text, "0123456789>")
}

// withoutRule cuts off a production that follows a form. Where the derivation itself has single arrows, only
// brackets set it apart.
func (rd derivationReader) withoutRule(line int, text string) string {
	m := ruleAfter().FindStringSubmatchIndex(text)
	if m == nil {
		return text
	}
	before := text[:m[0]]
	rule := text[m[2]:m[3]]
	isBracketed := strings.ContainsAny(text[m[0]:m[2]], "([")
	if isBracketed {
		rule = rule[:len(rule)-1]
	}
	hasSingleArrow := strings.Contains(before, "->") || strings.Contains(before, "→")
	production, fault := rd.ReadProduction(rule, answer.Unnamed)
	isRule := fault.IsZero() && (production != answer.NoProduction || !isBracketed)
	mayBeNextStep := hasSingleArrow && !isBracketed
	if !isRule || before == "" || mayBeNextStep {
		return text
	}
	rd.SetAside(line, rule)
	return before
}
