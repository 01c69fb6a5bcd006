package syntax

import (
	"strings"

	"lookahead/internal/grammar/internal/spelling"
	"lookahead/internal/kit/lazy"
	"lookahead/internal/kit/markup"
)

// This file tells a label before a colon, such as "Answer:", from the left side of a rule.

// shortestLabel is the fewest letters of a word such as "Answer" or "Rules" that is taken for no name.
const shortestLabel = 4

// namedStart is the G[S] of Chinese and Russian books.
var namedStart = lazy.Regexp(`^G\S{0,2}?[\[(]([^\s\])]+)[\])]$`)

// cutLabel takes off what stands before a colon, if that is a label and no left side.
func (l *layouter) cutLabel(line markup.Line) string {
	text := line.Text
	label, rest, found := strings.Cut(text, ":")
	label = strings.TrimSpace(label)
	rest = strings.TrimSpace(rest)
	colonOpensArrow := strings.HasPrefix(rest, ":") || strings.HasPrefix(rest, "=") // ::= or :=
	if !found || colonOpensArrow {
		return text
	}
	colonIsInRule := l.opensArrowRule(text) || hasArrow(label) || strings.Contains(label, "|")
	if colonIsInRule {
		return text
	}
	if m := namedStart().FindStringSubmatch(label); m != nil {
		l.Start = m[1]
	}
	switch {
	case l.opensArrowRule(rest):
		l.addHeading(line, label+":")
		return rest
	case l.opensHeading(label, rest):
		if isName(rest) && l.usesOf(rest) > 1 && strings.EqualFold(label, "start") {
			l.Start = rest
		}
		l.addHeading(line, text)
		return ""
	}
	return text
}

// opensHeading tells a heading such as "Rules:" or "Start: S" from a rule in yacc's style.
func (l *layouter) opensHeading(label, rest string) bool {
	standsAlone := rest == ""
	if !isName(label) {
		return standsAlone
	}
	if standsAlone && l.usesOf(label) < 2 {
		return true
	}
	return l.isLabel(label)
}

// isLabel reports whether the text before a colon is a word that no rule uses.
func (l *layouter) isLabel(name string) bool {
	name = strings.TrimSpace(name)
	isGiven := false
	if l.Given != nil {
		_, isGiven = l.Given.Find(name)
	}
	isWord := len(name) >= shortestLabel && name[0] != '<' && name[0] != '|'
	return isWord && !isGiven && l.usesOf(name) < 2
}

func (l *layouter) usesOf(name string) int {
	if l.uses == nil {
		l.uses = map[string]int{}
		isGap := func(c rune) bool { return !spelling.IsNameRune(c) && !strings.ContainsRune("'<>-", c) }
		for _, line := range l.source {
			text := strings.ReplaceAll(line.Text, "->", " ")
			isBareLabel := strings.HasSuffix(text, ":")
			for word := range strings.FieldsFuncSeq(text, isGap) {
				if !isBareLabel || l.uses[word] == 0 {
					l.uses[word]++
				}
			}
		}
	}
	return l.uses[name]
}
