package grammar

import (
	"strings"
	"unicode/utf8"

	"lookahead/internal/grammar/internal/spelling"
)

// page is what the reader will notice about a grammar's text as a whole, which decides how it reads each word.
type page struct {
	spelling.Cutter
	notation Notation
	// whole and inside hold the symbols that are a whole right side, and part of a longer one.
	whole, inside    map[string]bool
	hasBar, hasEmpty bool
	// closing holds the last character of each line.
	closing map[byte]bool
}

func (v *Vocabulary) page() page {
	g := v.Grammar
	p := page{
		Cutter:   spelling.NewCutter(),
		notation: v.Notation,
		whole:    map[string]bool{},
		inside:   map[string]bool{},
		closing:  map[byte]bool{},
	}
	for i, rule := range g.Productions {
		p.Learn(v.spelled[rule.Left])
		p.Spaced = p.Spaced || len(rule.Right) > 1
		p.hasEmpty = p.hasEmpty || len(rule.Right) == 0
		last := v.spelled[g.Epsilon()]
		for _, s := range rule.Right {
			last = v.spelled[s]
			p.Alone[last] = true
			if len(rule.Right) == 1 {
				p.whole[last] = true
			} else {
				p.inside[last] = true
			}
		}
		lineGoesOn := i+1 < len(g.Productions) && g.Productions[i+1].Left == rule.Left
		if lineGoesOn {
			p.hasBar = true
		} else if last != "" {
			p.closing[last[len(last)-1]] = true
		}
	}
	return p
}

// needsQuotes reports whether a bare terminal would be read as anything but itself, or with a note.
func (p page) needsQuotes(name string) bool {
	switch {
	case p.holdsPunctuation(name), p.hasMisleadingSlash(name), p.closesEveryRule(name):
		return true
	case p.Nonterminals[spelling.Latin(name)], name == "ε", name == "ϵ":
		return true
	case spelling.CutPunctuation(name) != nil, spelling.HoldsArrow(name, p.notation.Arrow), mayBeMarkup(name):
		return true
	case p.whole[name] && !p.inside[name] && spelling.MayMeanEpsilon(name):
		return true
	case name == p.notation.Epsilon:
		return p.whole[name]
	case spelling.IsEpsilon(name):
		// Such a word is a terminal if it stands inside a right side, and e is also one beside another ε.
		besideOtherEpsilon := name == "e" && p.hasEmpty && spelling.IsEpsilon(p.notation.Epsilon)
		return !p.inside[name] && !besideOtherEpsilon
	case utf8.RuneCountInString(name) == 1:
		return false
	}
	pieces, doubtful := p.Cut(name)
	return pieces != nil || doubtful
}

// holdsPunctuation reports whether a name has a space, a quote, a bar or an arrow in it, or opens a comment.
func (p page) holdsPunctuation(name string) bool {
	return strings.ContainsAny(name, " \t|'\"") ||
		name == `\mid` ||
		strings.Contains(name, p.notation.Or) ||
		strings.Contains(name, p.notation.Arrow) ||
		strings.HasPrefix(name, "#")
}

// mayBeMarkup reports whether peeling could change a name: an escape, a formula, an entity or emphasis.
func mayBeMarkup(name string) bool {
	if len(name) <= 2 {
		return false
	}
	isWrapped := name[0] == name[len(name)-1] && strings.ContainsAny(name[:1], "$_*`")
	isEscape := name[0] == '\\'
	isEntity := name[0] == '&' && strings.HasSuffix(name, ";")
	return isWrapped || isEscape || isEntity
}

// hasMisleadingSlash reports whether a / in a name would separate alternatives or open a comment.
func (p page) hasMisleadingSlash(name string) bool {
	slashSeparates := !p.hasBar || p.notation.Or == "/"
	opensComment := strings.HasPrefix(name, "//") || strings.HasPrefix(name, "/*")
	return opensComment || slashSeparates && strings.Contains(name, "/")
}

// closesEveryRule reports whether a name ends in a ; or . that every line ends in, as if to close its rule.
func (p page) closesEveryRule(name string) bool {
	endsInMark := func(mark string) bool { return p.closing[mark[0]] && strings.HasSuffix(name, mark) }
	return len(p.closing) == 1 && (endsInMark(";") || endsInMark("."))
}

// needsQuotes is for EBNF, whose text is not laid out as the productions are, so it assumes the worst page.
func (v *Vocabulary) needsQuotes(name string) bool {
	if v.worstPage == nil {
		known := v.page()
		known.Spaced = false
		v.worstPage = &page{
			Cutter:   known.Cutter,
			notation: v.Notation,
			whole:    known.Alone,
			closing:  map[byte]bool{'.': true},
		}
	}
	return v.worstPage.needsQuotes(name)
}
