package syntax

import (
	"slices"
	"strings"

	"lookahead/internal/kit/markup"
)

// longestHead bounds a left side with its number and its arrow, which keeps a long line linear.
const longestHead = 300

func isColonOrEquals(arrow string) bool { return arrow == ":" || arrow == "=" }

// usesArrows tells a grammar with arrows from one in yacc's or Wirth's style, where an arrow may be a terminal.
func (r *reader) usesArrows(lines []markup.Line) bool {
	holdsArrow := false
	hasRuleWithoutArrow := false
	for _, line := range lines {
		s, opens := r.cutRule(line.Text)
		switch {
		case IsComment(line.Text):
		case opens && !isColonOrEquals(s.arrow):
			return true
		case hasArrow(line.Text):
			holdsArrow = holdsArrow || !strings.HasSuffix(line.Text, " ;") && line.Text[0] != '|'
		case opens && s.right != "" && s.right != "{" && !declaration().MatchString(line.Text):
			hasRuleWithoutArrow = true
		}
	}
	return holdsArrow && !hasRuleWithoutArrow
}

func hasArrow(text string) bool {
	arrows := []string{"->", "→", "::=", " <- ", "←"}
	return slices.ContainsFunc(arrows, func(arrow string) bool { return strings.Contains(text, arrow) })
}

func (r *reader) opensRule(text string) bool {
	_, opens := r.cutRule(text)
	return opens
}

// opensArrowRule is opensRule for a rule with an arrow, not with : or =.
func (r *reader) opensArrowRule(text string) bool {
	s, opens := r.cutRule(text[:min(len(text), longestHead)])
	return opens && !isColonOrEquals(s.arrow)
}
