package grammar

import (
	"slices"
	"strings"
	"unicode/utf8"

	"lookahead/internal/grammar/internal/spelling"
)

// Lines writes a rule to a line, with ⟦ ⟧ around the subexpression that is marked, if any.
func (e *EBNF) Lines(n Notation, marked *Expr) []string {
	return e.printer(n, marked).lines(e.Rules)
}

func (e *EBNF) printer(n Notation, marked *Expr) ebnfPrinter {
	v := NewVocabulary(e.Plain, n)
	needsQuotes := func(name string) bool {
		return v.needsQuotes(name) || strings.ContainsAny(name, spelling.EBNFSigns+";")
	}
	return ebnfPrinter{vocabulary: v, marked: marked, needsQuotes: needsQuotes}
}

// Exact writes the grammar with every terminal quoted, so that it has one reading whatever is guessed about
// bare words.
func (e *EBNF) Exact() string {
	p := ebnfPrinter{
		vocabulary:  NewVocabulary(e.Plain, DefaultNotation()),
		needsQuotes: func(string) bool { return true },
	}
	return strings.Join(p.lines(e.Rules), "\n")
}

// Marked writes the rule that holds x, with x marked.
func (e *EBNF) Marked(n Notation, x *Expr) string {
	lines := e.Lines(n, x)
	i := slices.IndexFunc(lines, func(line string) bool { return strings.Contains(line, "⟦") })
	return strings.Join(strings.Fields(lines[i]), " ")
}

// Subexpression writes x alone.
func (e *EBNF) Subexpression(n Notation, x *Expr) string {
	return strings.Join(strings.Fields(e.printer(n, nil).bare(x)), " ")
}

type ebnfPrinter struct {
	vocabulary  *Vocabulary
	marked      *Expr
	needsQuotes func(terminal string) bool
}

// noOperator surrounds an expression that needs no parentheses: a whole right side, or the inside of { } or [ ].
const noOperator = Leaf

var postfixSigns = map[Op]string{Star: "*", Plus: "+", Optional: "?"}

func (op Op) isPostfix() bool { return op >= Star }

func (p ebnfPrinter) lines(rules []Definition) []string {
	width := 0
	for _, d := range rules {
		width = max(width, utf8.RuneCountInString(d.Left))
	}
	lines := make([]string, len(rules))
	for i, d := range rules {
		left := p.vocabulary.Grammar.Start + Symbol(i)
		lines[i] = p.vocabulary.leftSide(left, width) + p.write(d.Body, noOperator)
	}
	return lines
}

// write spells x as an item of the operator within.
func (p ebnfPrinter) write(x *Expr, within Op) string {
	text := p.bare(x)
	if x == p.marked {
		text = "⟦" + text + "⟧"
	}
	if needsParentheses(x, within) {
		return "(" + text + ")"
	}
	return text
}

func needsParentheses(x *Expr, within Op) bool {
	isEpsilon := x.Op == Sequence && len(x.Items) == 0
	switch {
	case x.Op == Alternation:
		return within != noOperator
	case x.Op == Leaf, isEpsilon, x.Wirth:
		return false
	}
	return within.isPostfix()
}

func (p ebnfPrinter) bare(x *Expr) string {
	switch {
	case x.Op == Leaf:
		return p.leaf(x.Name)
	case x.Op == Sequence && len(x.Items) == 0:
		return p.vocabulary.Spell()
	case x.Op == Sequence:
		return p.items(x, " ")
	case x.Op == Alternation:
		return p.items(x, " "+p.vocabulary.Notation.Or+" ")
	case x.Wirth && x.Op == Star:
		return "{ " + p.write(x.Items[0], noOperator) + " }"
	case x.Wirth:
		return "[ " + p.write(x.Items[0], noOperator) + " ]"
	}
	return p.write(x.Items[0], x.Op) + postfixSigns[x.Op]
}

func (p ebnfPrinter) leaf(name string) string {
	g := p.vocabulary.Grammar
	if s, _ := g.Find(name); g.IsTerminal(s) && p.needsQuotes(name) {
		return Quote(name)
	}
	return name
}

func (p ebnfPrinter) items(x *Expr, separator string) string {
	parts := make([]string, len(x.Items))
	for i, item := range x.Items {
		parts[i] = p.write(item, x.Op)
	}
	return strings.Join(parts, separator)
}
