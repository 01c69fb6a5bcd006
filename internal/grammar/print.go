package grammar

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"
)

// Name spells s in the course's notation.
func (v *Vocabulary) Name(s Symbol) string { return v.spelled[s] }

// Spell writes a string of symbols with spaces, or ε if it is empty.
func (v *Vocabulary) Spell(symbols ...Symbol) string { return v.spell(symbols, " ", v.Name) }

// SpellWord is Spell for a packed word.
func (v *Vocabulary) SpellWord(w Word) string {
	if w.Len() == 1 {
		return v.spelled[w.At(0)]
	}
	return v.Spell(w.Symbols()...)
}

// SpellApart is Spell with quotes around each terminal that holds a space or one of the marks,
// for places where those marks separate things.
func (v *Vocabulary) SpellApart(marks string, symbols ...Symbol) string {
	return v.spell(symbols, " ", func(s Symbol) string {
		name := v.spelled[s]
		if v.Grammar.IsTerminal(s) && (strings.ContainsAny(name, marks) || strings.Contains(name, " ")) {
			return Quote(name)
		}
		return name
	})
}

func (v *Vocabulary) spell(symbols []Symbol, gap string, name func(Symbol) string) string {
	if len(symbols) == 0 {
		return v.spelled[v.Grammar.Epsilon()]
	}
	if len(symbols) == 1 {
		return name(symbols[0])
	}
	const usualBytes = 64
	text := make([]byte, 0, usualBytes)
	for i, s := range symbols {
		if i > 0 {
			text = append(text, gap...)
		}
		text = append(text, name(s)...)
	}
	return string(text)
}

// Members lists the words of a set, with commas between them.
func (v *Vocabulary) Members(set Words) string {
	members := make([]string, len(set))
	for i, w := range set {
		members[i] = v.SpellApart(",{}", w.Symbols()...)
	}
	return strings.Join(members, ", ")
}

// Set writes a set in braces.
func (v *Vocabulary) Set(set Words) string { return "{" + v.Members(set) + "}" }

// Production writes the production with index p.
func (v *Vocabulary) Production(p int) string {
	prod := v.Grammar.Productions[p]
	return v.spelled[prod.Left] + " " + v.Notation.Arrow + " " + v.SpellApart("|", prod.Right...)
}

// Listing writes each production on a line of its own, after its number.
func (v *Vocabulary) Listing() []string {
	// A handout repeats the grammar above each question.
	if v.listing == nil {
		v.listing = v.numberedLines()
	}
	return slices.Clone(v.listing)
}

func (v *Vocabulary) numberedLines() []string {
	g := v.Grammar
	lines := make([]string, len(g.Productions))
	digits := len(strconv.Itoa(len(lines)))
	width := v.leftWidth()
	for i, p := range g.Productions {
		lines[i] = fmt.Sprintf("%*d. %s%s", digits, i+1, v.leftSide(p.Left, width), v.SpellApart("|", p.Right...))
	}
	return lines
}

// Text writes the grammar so that syntax.Parse reads it back unchanged.
func (v *Vocabulary) Text() string {
	g := v.Grammar
	var b strings.Builder
	width := v.leftWidth()
	spelled := slices.Clone(v.spelled)
	page := v.page()
	for t := range g.Terminals() {
		if page.needsQuotes(spelled[t]) {
			spelled[t] = Quote(spelled[t])
		}
	}
	for i, p := range g.Productions {
		switch {
		case i > 0 && g.Productions[i-1].Left == p.Left:
			b.WriteString(" " + v.Notation.Or + " ")
		case i > 0:
			b.WriteString("\n")
			fallthrough
		default:
			b.WriteString(v.leftSide(p.Left, width))
		}
		b.WriteString(v.spell(p.Right, " ", func(s Symbol) string { return spelled[s] }))
	}
	return b.String() + "\n"
}

func (v *Vocabulary) leftWidth() int {
	const widest = 40 // one very long name must not pad every line
	width := 0
	for a := range v.Grammar.Nonterminals() {
		width = max(width, utf8.RuneCountInString(v.spelled[a]))
	}
	return min(width, widest)
}

func (v *Vocabulary) leftSide(a Symbol, width int) string {
	name := v.spelled[a]
	return name + strings.Repeat(" ", max(0, width-utf8.RuneCountInString(name))+1) + v.Notation.Arrow + " "
}

// String is the grammar's text in the default notation.
// The start symbol's rules come first, since a text has no other way to name it.
func (g *Grammar) String() string {
	if len(g.Productions) > 0 && g.Productions[0].Left != g.Start {
		start := g.Name(g.Start)
		own := slices.DeleteFunc(g.Rules(), func(r Rule) bool { return r.Left != start })
		others := slices.DeleteFunc(g.Rules(), func(r Rule) bool { return r.Left == start })
		g = New(start, append(own, others...))
	}
	return NewVocabulary(g, DefaultNotation()).Text()
}
