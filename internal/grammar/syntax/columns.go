package syntax

import (
	"slices"
	"strconv"
	"strings"

	"lookahead/internal/grammar"
	"lookahead/internal/kit/markup"
)

// This file lays out rules that share a line.

// addRules gives a line of its own to each rule that follows another after a comma, a semicolon or a gap.
func (l *layouter) addRules(line markup.Line) {
	first, opens := l.cutRule(line.Text)
	if !opens && l.afterColumns && line.Text[0] == '|' {
		line.Text = "… " + line.Text // it could go on with any of the columns, so it must not be read
	}
	l.afterColumns = false
	mayHoldMore := opens && !isColonOrEquals(first.arrow) && strings.Count(line.Text, first.arrow) > 1
	if !mayHoldMore || l.isGivenTerminal(first.arrow) {
		l.Lines = append(l.Lines, line)
		return
	}
	for {
		end, next := l.nextRule(line.Text, first.arrow)
		if next == 0 {
			break
		}
		rule := line
		rule.Text = line.Text[:end]
		l.Lines = append(l.Lines, rule)
		l.isShared = true
		l.afterColumns = strings.TrimSpace(line.Text[end:next]) == ""
		line.Text = line.Text[next:]
	}
	l.Lines = append(l.Lines, line)
}

// nextRule finds where a line's first rule ends and its second starts; 0 if there is none. It does not look into
// a comment, or into brackets that end the line, where a remark may well cite rules.
func (l *layouter) nextRule(text, arrow string) (end, next int) {
	body := strings.Index(text, arrow) + len(arrow)
	depth := 0
	for i := body; i < len(text)-1; i++ {
		c := text[i]
		isGap := c == '\t' || c == ' ' && (text[i+1] == ' ' || text[i+1] == '\t')
		switch {
		case text[i-1] == ' ' && l.opensComment(text[i:]):
			return 0, 0
		case text[i-1] == ' ' && grammar.QuotedLength(text[i:]) > 0:
			i += grammar.QuotedLength(text[i:]) - 1
		case c == '(':
			depth++
		case c == ')':
			depth--
		case depth > 0 && strings.HasSuffix(text, ")"):
		case isGap || c == ',' || c == ';':
			rest := strings.TrimLeft(text[i+1:], " \t")
			before := strings.TrimRight(text[:i], " \t")
			s, opens := l.cutRule(rest[:min(len(rest), longestHead)])
			if isGap && (len(before) <= body || strings.HasSuffix(before, "|")) {
				opens = false
			}
			if opens && s.arrow == arrow && !strings.ContainsAny(s.left, ",;") {
				return len(before), len(text) - len(rest)
			}
			i = len(text) - len(rest) - 1
		}
	}
	return 0, 0
}

func (l *layouter) opensComment(text string) bool {
	signs := []string{"#", "//", "/*", "--"}
	return slices.ContainsFunc(signs, func(sign string) bool {
		// Unless the exercise shows otherwise, -- is taken for an operator.
		if sign == "--" && l.Given == nil {
			return false
		}
		return strings.HasPrefix(text, sign+" ") && !l.isGivenTerminal(sign)
	})
}

// sortByNumber puts rules that were numbered down their columns in the order of their numbers.
func (l *layouter) sortByNumber() {
	numberOf := func(line markup.Line) int {
		digits, _ := grammar.CutNumber(line.Text)
		number, _ := strconv.Atoi(digits) // 0 if it has none
		return number
	}
	seen := map[int]bool{0: true}
	for _, line := range l.Lines {
		if line.Role == markup.Plain && seen[numberOf(line)] {
			return
		}
		seen[numberOf(line)] = true
	}
	slices.SortStableFunc(l.Lines, func(a, b markup.Line) int { return numberOf(a) - numberOf(b) })
}
