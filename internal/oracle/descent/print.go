package descent

import (
	"strings"

	"lookahead/internal/grammar"
	"lookahead/internal/oracle"
)

// Guard is the set that a parser tests before it enters the subexpression, and whether it tests one.
func Guard(p *oracle.Part) (oracle.Set, bool) {
	if p.Parent == nil || !p.Parent.Decides() {
		return oracle.Set{}, false
	}
	return p.Director(), true
}

// Print writes the parser of an LL(1) grammar from its subexpressions. gap may give a text to show for a guard.
func Print(v *grammar.Vocabulary, parts []*oracle.Part, gap func(*oracle.Part) string) []string {
	w := &printer{Vocabulary: v, names: v.Notation.Parser.OrDefault(), gap: gap}
	for _, p := range parts {
		if p.Parent == nil {
			w.block("void "+v.ProcedureName(p.Owner)+"() {", p, "}")
		}
	}
	return w.lines
}

type printer struct {
	*grammar.Vocabulary
	names grammar.ParserNames
	gap   func(*oracle.Part) string
	lines []string
	depth int
}

func (w *printer) line(text string) { w.lines = append(w.lines, strings.Repeat("  ", w.depth)+text) }

func (w *printer) block(open string, body *oracle.Part, shut string) {
	w.line(open)
	w.depth++
	w.part(body)
	w.depth--
	if shut != "" {
		w.line(shut)
	}
}

func (w *printer) token(t grammar.Symbol) string {
	name := w.Grammar.Name(t)
	switch {
	case t == w.Grammar.End() && !w.Owns("EOF"):
		return "EOF"
	case strings.Contains(name, `"`):
		return "'" + name + "'"
	default:
		return `"` + name + `"`
	}
}

func (w *printer) test(p *oracle.Part) string {
	set, _ := Guard(p)
	var tokens []string
	for t := range set.All() {
		tokens = append(tokens, w.token(t))
	}
	if w.gap != nil && w.gap(p) != "" {
		return "(" + w.names.Token + " in " + w.gap(p) + ")"
	}
	return "(" + w.names.Token + " in {" + strings.Join(tokens, ", ") + "})"
}

func (w *printer) part(p *oracle.Part) {
	switch p.Expr.Op {
	case grammar.Leaf:
		s, _ := w.Grammar.Find(p.Expr.Name)
		if w.Grammar.IsTerminal(s) {
			w.line(w.names.Match + "(" + w.token(s) + ");")
		} else {
			w.line(w.ProcedureName(s) + "();")
		}
	case grammar.Sequence:
		for _, item := range p.Items {
			w.part(item)
		}
	case grammar.Alternation:
		opening := "if "
		for _, item := range p.Items {
			w.block(opening+w.test(item)+" {", item, "")
			opening = "} else if "
		}
		w.line("} else " + w.names.Error + "();")
	case grammar.Star:
		w.block("while "+w.test(p.Items[0])+" {", p.Items[0], "}")
	case grammar.Plus:
		w.block("do {", p.Items[0], "} while "+w.test(p.Items[0])+";")
	case grammar.Optional:
		w.block("if "+w.test(p.Items[0])+" {", p.Items[0], "}")
	}
}
