package syntax

import (
	"fmt"
	"slices"
	"strings"
	"unicode"

	"lookahead/internal/kit/lazy"
	"lookahead/internal/kit/markup"
	"lookahead/internal/kit/textfile"
)

// This file takes the remarks out of a grammar whose symbols are not known, and tells of each that is in doubt.

var (
	// ruleLabel is a number or a few words in brackets, set off from a rule by a gap: (P1), (left recursive).
	ruleLabel = lazy.Regexp(`[^\s|](\s{2,}|\t)([(\[](?:\pL{0,4} ?\d+[a-z]?|\pL[\p{Ll}-]{2,}(?: [\pL\d-]+)*)[)\]])$`)
	// blockComment has words in it, unlike the terminals of "S -> /* S */".
	blockComment = lazy.Regexp(`\s/\*\s+\pL{3}[^*|]*\*/`)
)

func (r *reader) withoutRemarks(lines []markup.Line) []markup.Line {
	uses := layouter{source: lines}
	isUsed := func(word string) bool { return uses.usesOf(word) > 1 }
	firstRule := slices.IndexFunc(lines, func(line markup.Line) bool {
		return line.Role == markup.Plain && r.opensRule(line.Text)
	})
	kept := make([]markup.Line, 0, len(lines))
	toldOfLabels := false
	for i, line := range lines {
		switch {
		case IsComment(line.Text):
			continue
		case line.Role == markup.Heading && !r.opensRule(line.Text):
			continue
		case line.Role == markup.Heading && hasArrow(line.Text): // a rule that ## has commented out
			continue
		case line.Role == markup.Heading && strings.Contains(line.Text, "="): // a declaration
			continue
		case line.Role == markup.Heading, i < firstRule && isTitle(line.Text, isUsed, lines[i+1].Text):
			r.note(line.Number, fmt.Sprintf("read %q as a heading; write a rule as S -> a S b | ε, and start a comment with #",
				textfile.Shortened(line.Text, 60)))
			continue
		}
		if strings.Contains(line.Text, "/*") {
			line.Text = blockComment().ReplaceAllStringFunc(line.Text, func(comment string) string {
				if isUsed(strings.Fields(comment)[1]) && len(strings.Fields(comment)) == 3 {
					return comment
				}
				return ""
			})
		}
		if label := labelOf(line.Text, isUsed); label != "" {
			line.Text = strings.TrimSpace(strings.TrimSuffix(line.Text, label))
			if !toldOfLabels {
				r.note(line.Number, fmt.Sprintf("read %q, and its like, as a remark; put spaces inside the brackets "+
					"if they are terminals", label))
			}
			toldOfLabels = true
		}
		kept = append(kept, line)
	}
	return kept
}

// isTitle reports whether a line above the first rule is words, and not a rule that lacks its arrow.
func isTitle(text string, isUsed func(string) bool, next string) bool {
	words := strings.FieldsFunc(text, func(c rune) bool { return !unicode.IsLetter(c) })
	isLong := func(word string) bool { return len(word) >= shortestLabel }
	isLeftSide := isName(text) && strings.ContainsAny(next[:1], ":=-→")
	isProse := slices.ContainsFunc(words, isLong) && !isUsed(words[0])
	if !isProse || isLeftSide {
		return false
	}
	hasGrammarSigns := hasArrow(text) || strings.Contains(text, "|") || text[0] == '%'
	return !hasGrammarSigns
}

// labelOf is the remark in brackets that ends a rule, or "".
func labelOf(text string, isUsed func(string) bool) string {
	hasGap := strings.Contains(text, "  ") || strings.Contains(text, "\t")
	if !hasGap || !strings.HasSuffix(text, ")") && !strings.HasSuffix(text, "]") {
		return ""
	}
	m := ruleLabel().FindStringSubmatchIndex(text)
	if m == nil {
		return ""
	}
	label := text[m[4]:m[5]]
	before := text[:m[2]]
	isWholeRightSide := strings.HasSuffix(before, "->") || strings.HasSuffix(before, "→") || strings.HasSuffix(before, "=")
	inside := label[1 : len(label)-1]
	isNumber := strings.Trim(inside, "0123456789") == ""
	if isWholeRightSide || !isNumber && isUsed(inside) {
		return ""
	}
	return label
}
