package steps

import (
	"slices"
	"strings"

	"lookahead/internal/answer"
	"lookahead/internal/answer/raw"
	"lookahead/internal/answer/reading"
	"lookahead/internal/grammar"
	"lookahead/internal/kit/lazy"
)

type derivationReader struct {
	reading.Reader
	formsOnly bool
}

// derivation reads sentential forms, with arrows between them or one to a line, or else the productions used.
func (rd derivationReader) derivation(t raw.Value) DerivationAnswer {
	lines := rd.stepLines(rd.withoutLeadingArrows(rd.SequenceLines(t)))
	used := rd.numbersUsed(lines)
	mayBeProductions := !rd.formsOnly || !rd.isChain(lines)
	if used == nil && mayBeProductions {
		used = rd.productionsUsed(lines)
	}
	switch {
	case used == nil:
		return rd.forms(lines)
	case rd.formsOnly:
		return DerivationAnswer{Fault: answer.NewFault("forms-only", used[0].Line, used[0].Typed)}
	}
	return DerivationAnswer{Entries: used}
}

// withoutLeadingArrows is for a grammar that has => as a terminal. Where every line after the first starts with one,
// as in the sheet's example, those are the steps' arrows.
func (rd derivationReader) withoutLeadingArrows(lines []raw.Line) []raw.Line {
	const arrow = "=>"
	lacksArrow := func(line raw.Line) bool { return !strings.HasPrefix(line.Text, arrow+" ") }
	if !rd.Owns(arrow) || len(lines) == 0 || slices.ContainsFunc(lines[1:], lacksArrow) {
		return lines
	}
	for i := 1; i < len(lines); i++ {
		lines[i].Text = strings.TrimSpace(strings.TrimPrefix(lines[i].Text, arrow))
	}
	return lines
}

// isChain reports whether each line starts with the form that the one before ends in, as in "S => A" and "A => b".
func (rd derivationReader) isChain(lines []raw.Line) bool {
	last := ""
	for i, line := range lines {
		forms := rd.CutForms(line.Text)
		if len(forms) == 0 || i > 0 && forms[0] != last {
			return false
		}
		last = forms[len(forms)-1]
	}
	return true
}

func (rd derivationReader) forms(lines []raw.Line) DerivationAnswer {
	var a DerivationAnswer
	for _, line := range lines {
		if len(a.Entries) > Max {
			break
		}
		for _, form := range rd.CutForms(rd.withoutRemarks(line)) {
			a.Entries = append(a.Entries, rd.form(line.Number, form))
		}
	}
	// A form written again is no step: a line may start with the last one, and a ε b is a b. Only A → A makes it one.
	isLoop := func(p grammar.Production) bool { return slices.Equal(p.Right, []grammar.Symbol{p.Left}) }
	if len(a.Entries) <= Max && !slices.ContainsFunc(rd.Grammar.Productions, isLoop) {
		a.Entries = slices.CompactFunc(a.Entries, func(x, y DerivationEntry) bool {
			return x.Fault.IsZero() && y.Fault.IsZero() && x.Value.Form == y.Value.Form
		})
	}
	return a
}

var (
	numberBeside = lazy.Regexp(`^(?:\(\d+\)|\[\d+\])\s*|\s*(?:\(\d+\)|\[\d+\])$`)
	closingMarks = lazy.Regexp(`\s*[.。✓✔∎□]+$`)
)

// form reads a sentential form. Only one that cannot be read as it stands may have a remark.
func (rd derivationReader) form(line int, text string) DerivationEntry {
	word, err := rd.Word(text)
	if err != nil {
		bare, reason := rd.CutReason(closingMarks().ReplaceAllString(text, ""))
		if before, words := rd.CutWordsAfter(text); words != "" && rd.HasNaturalWord(bare) {
			bare = before
			reason = words
		}
		bare = numberBeside().ReplaceAllString(bare, "")
		if other, errBare := rd.Word(bare); errBare == nil && bare != "" {
			word = other
			err = nil
			rd.SetAside(line, reason)
		}
	}
	fault := answer.Located(reading.FaultOf(err), line, text)
	return DerivationEntry{Line: line, Typed: text, Value: Rewriting{Form: word}, Fault: fault}
}

func expansion(line raw.Line, p int) DerivationEntry {
	return DerivationEntry{Line: line.Number, Typed: line.Text, Value: Rewriting{ByNumber: true, Production: p}}
}

var bracketedNumber = lazy.Regexp(`\((\d+)\)`)

// numbersUsed reads lines that hold only productions' numbers; nil if they hold more.
func (rd derivationReader) numbersUsed(lines []raw.Line) (entries []DerivationEntry) {
	for _, line := range lines {
		text := strings.Trim(line.Text, "[]")
		if _, err := rd.Word(text); err != nil {
			text = bracketedNumber().ReplaceAllString(text, " $1 ")
			text = strings.Join(rd.CutForms(text), " ")
		}
		if len(lines) == 1 && rd.isRunOfDigits(text) {
			text = strings.Join(strings.Split(text, ""), " ")
		}
		productions, ok := rd.ListedNumbers(text)
		isUnlisted := !ok && strings.Trim(text, ", ") != ""
		isLoneSymbol := len(lines) == 1 && rd.Owns(text)
		if isUnlisted || isLoneSymbol {
			return nil
		}
		for _, p := range productions[:min(len(productions), Max+1-len(entries))] {
			entries = append(entries, expansion(line, p))
		}
	}
	return entries
}

// isRunOfDigits is true of a left parse without spaces, such as 1352. It has one reading only if every production's
// number has one digit, and the digits are not a string of terminals.
func (rd derivationReader) isRunOfDigits(text string) bool {
	const mostWithOneDigit = 9
	_, err := rd.Word(text)
	return isNumber(text) && len(rd.Grammar.Productions) <= mostWithOneDigit && err != nil
}

// productionsUsed reads several lines that are each one production; nil if they are not.
func (rd derivationReader) productionsUsed(lines []raw.Line) (entries []DerivationEntry) {
	if len(lines) == 1 {
		return nil
	}
	trial := rd
	trial.Reader = rd.Trial()
	for _, line := range lines[:min(len(lines), Max+1)] {
		sides := rd.CutForms(trial.withoutRemarks(line))
		if len(sides) != 2 {
			return nil
		}
		left, ok := rd.Symbol(sides[0])
		right := trial.form(line.Number, sides[1])
		if !ok || !rd.Grammar.IsNonterminal(left) || !right.Fault.IsZero() {
			return nil
		}
		used := answer.NoProduction
		for _, p := range slices.Backward(rd.Grammar.Alternatives(left)) {
			if grammar.WordOf(rd.Grammar.Productions[p].Right...) == right.Value.Form {
				used = p
			}
		}
		entries = append(entries, expansion(line, used))
	}
	rd.Adopt(trial.Reader)
	return entries
}
