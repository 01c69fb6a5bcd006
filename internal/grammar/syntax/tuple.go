package syntax

import (
	"strings"

	"lookahead/internal/kit/lazy"
	"lookahead/internal/kit/markup"
)

// This file lays out a grammar that is written as a tuple G = (N, T, P, S), with its rules in a set P = { ... }.

var (
	// declaration is a part of G = (N, T, P, S), or all of it.
	declaration = lazy.Regexp(`^[\pL][\pL\pN_'()\[\]]{0,12}\s*=\s*(?:\{.*\}|[(<⟨].*,.*,.*[)>⟩])`)
	// tupleEnd is the start symbol that ends a grammar's tuple.
	tupleEnd = lazy.Regexp(`,\s*([\pL<][\pL\pN_'>]*)\s*[)⟩][\s,.;:\pL]*$`)
	// setEnd closes a set of rules, and perhaps the tuple around it.
	setEnd = lazy.Regexp(`\}(?:\s*(?:,\s*[\pL<][\pL\pN_'>]*\s*)?[)⟩>])?\s*[.,;]?$`)
)

func (l *layouter) learnStart(tuple string) {
	if m := tupleEnd().FindStringSubmatch(tuple); m != nil {
		l.Start = m[1]
	}
}

// cutSetStart takes off the "P = {" before a set of rules, and the declarations that have no rules in them.
func (l *layouter) cutSetStart(line markup.Line, below []markup.Line) string {
	text := line.Text
	if text[0] == '|' {
		return text
	}
	for i, c := range text[:min(len(text), 4*longestHead)] {
		if c != '{' {
			continue
		}
		if hasArrow(text[:i]) {
			break
		}
		rest := strings.TrimSpace(text[i+1:])
		rulesStartBelow := rest == "" && l.startsArrowRule(below)
		if rulesStartBelow || l.opensArrowRule(rest) {
			l.addHeading(line, text[:i])
			l.inSet = true
			return rest
		}
	}
	if declaration().MatchString(text) && !hasArrow(text) {
		l.learnStart(text)
		l.addHeading(line, text)
		return ""
	}
	return text
}

// closesSet tells the set's own brace from a terminal at the end of a rule.
func (l *layouter) closesSet(text string, below []markup.Line) bool {
	if !l.continuesSet(below) {
		return true
	}
	mayBeTerminal := l.Given == nil || l.isGivenTerminal("}")
	isUnmatched := strings.Count(text, "}") > strings.Count(text, "{")
	return isUnmatched && !mayBeTerminal
}

// continuesSet reports whether lines start with another rule, more alternatives or a closing brace.
func (l *layouter) continuesSet(lines []markup.Line) bool {
	if len(lines) == 0 {
		return false
	}
	next := lines[0].Text
	return l.opensArrowRule(next) || next[0] == '|' || next[0] == '}'
}
