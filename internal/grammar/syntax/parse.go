// Package syntax reads the text of a grammar, plain or EBNF, in the spellings that courses and students use.
//
// The text goes through these steps, a file to each:
//
//	peel       takes off Markdown, LaTeX and HTML
//	layout     gives each rule a line of its own, out of tables, columns and sets, and finds the headings
//	statement  joins the lines of each rule
//	closing    takes off the signs that close the rules
//	words      cuts the right sides into words and alternatives, without comments
//	known      finds an answer's symbols among the exercise's; or else
//	unknown    works out the symbols from the text alone
package syntax

import (
	"slices"
	"strconv"
	"strings"

	"lookahead/internal/grammar"
	"lookahead/internal/kit/markup"
)

// Options says what is known about a grammar's text before it is read.
type Options struct {
	Notation grammar.Notation
	// Given is the exercise's grammar when the text is an answer. Its terminals are then the only ones.
	Given *grammar.Grammar
	// Limit is the most productions allowed; 0 means MaxProductions.
	Limit int
}

// Note tells how a doubtful piece of text was read.
type Note struct {
	Line int
	Text string
}

// Parse reads a grammar in any common spelling. The error is a *SyntaxError.
func Parse(text string, o Options) (*grammar.Grammar, []Note, error) {
	g, _, notes, err := Read(text, false, o)
	return g, notes, err
}

// ParseEBNF reads rules with ( ) for groups, * + ? after an item, and Wirth's { } and [ ].
// A sign is a terminal when it is quoted, or where it cannot be an operator. The error is a *SyntaxError.
func ParseEBNF(text string, o Options) (*grammar.EBNF, []Note, error) {
	_, ebnf, notes, err := Read(text, true, o)
	return ebnf, notes, err
}

// MustParse reads a grammar that is part of a program. A semicolon with a space after it ends a rule.
func MustParse(text string) *grammar.Grammar {
	g, _, err := Parse(strings.ReplaceAll(text, "; ", "\n"), Options{})
	if err != nil {
		panic(err)
	}
	return g
}

// Read is Parse, or with isEBNF ParseEBNF, whose expansion is then the grammar.
func Read(text string, isEBNF bool, o Options) (*grammar.Grammar, *grammar.EBNF, []Note, error) {
	r := newReader(o)
	layout := r.layOut(r.peel(text))
	g, ebnf, err := r.read(r.withoutRemarks(layout.Lines), layout.Start, isEBNF)
	if err != nil {
		return nil, nil, nil, err
	}
	slices.SortStableFunc(r.notes, func(a, b Note) int { return a.Line - b.Line })
	return g, ebnf, r.notes, nil
}

// ReadLines is Read for the lines of a Layout, from which the caller has taken all that is no rule.
func ReadLines(lines []markup.Line, start string, isEBNF bool, o Options) (*grammar.Grammar, *grammar.EBNF, error) {
	return newReader(o).read(lines, start, isEBNF)
}

// token is a word of a right side, or a bar between two of them.
type token struct {
	text   string
	quoted bool
	line   int
}

func (t token) is(text string) bool { return !t.quoted && t.text == text }

// alternative is a production whose words are not yet known to be symbols.
type alternative struct {
	left  string
	right []token
}

type reader struct {
	Options
	nonterminals map[string]bool
	alternatives []alternative
	notes        []Note
	// arrow is the first rule's.
	arrow string
}

func newReader(o Options) *reader {
	if o.Limit == 0 {
		o.Limit = grammar.MaxProductions
	}
	return &reader{Options: o, nonterminals: map[string]bool{}}
}

// read interprets laid-out lines. start is the start symbol if it is a left side, and otherwise the first one is.
func (r *reader) read(lines []markup.Line, start string, isEBNF bool) (*grammar.Grammar, *grammar.EBNF, error) {
	statements, err := r.rules(lines)
	if err != nil {
		return nil, nil, err
	}
	r.arrow = statements[0].arrow
	start = r.leftName(start)
	if !r.nonterminals[start] {
		start = statements[0].left
	}
	if isEBNF {
		ebnf, err := r.readEBNF(statements)
		if err != nil {
			return nil, nil, err
		}
		ebnf = ebnf.StartingFrom(start)
		return ebnf.Plain, ebnf, nil
	}
	if err := r.cutAlternatives(statements); err != nil {
		return nil, nil, err
	}
	if err := r.resolve(); err != nil {
		return nil, nil, err
	}
	rules := make([]grammar.Rule, len(r.alternatives))
	for i, alt := range r.alternatives {
		rules[i] = grammar.Rule{Left: alt.left, Right: slices.Grow(rules[i].Right, len(alt.right))}
		for _, t := range alt.right {
			rules[i].Right = append(rules[i].Right, r.nameOf(t))
		}
	}
	return grammar.New(start, rules), nil, nil
}

func (r *reader) resolve() error {
	if r.Given != nil {
		return r.resolveKnown()
	}
	return r.resolveUnknown()
}

// nameOf lets a terminal keep its quotes where a nonterminal has its name, since names identify symbols.
func (r *reader) nameOf(t token) string {
	if t.quoted && r.nonterminals[t.text] {
		return grammar.Quote(t.text)
	}
	return t.text
}

func (r *reader) note(line int, text string) { r.notes = append(r.notes, Note{Line: line, Text: text}) }

func (r *reader) tooLarge(line int) error {
	return &SyntaxError{Line: line, Fault: TooLarge, Text: strconv.Itoa(r.Limit)}
}

func (r *reader) isGivenTerminal(name string) bool {
	if r.Given == nil {
		return false
	}
	s, ok := r.Given.Find(name)
	return ok && r.Given.IsTerminal(s)
}
