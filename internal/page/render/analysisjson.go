package render

import (
	"io"
	"slices"
	"strconv"

	"lookahead/internal/grammar"
	"lookahead/internal/kit/textfile"
	"lookahead/internal/oracle"
	"lookahead/internal/oracle/machine"
)

// jsonWriter writes an analysis straight from the bit sets. A large grammar has hundreds of thousands of
// members, and maps of names for encoding/json would take many times as long as the analysis.
type jsonWriter struct {
	out    []byte
	quoted [][]byte // each symbol's name
	sink   io.Writer
	err    error // the sink's first
}

// flushSize is how much text is gathered for one write.
const flushSize = 64 << 10

// flushIfFull passes on what is written so far, since an automaton's text can be larger than memory, and fresh
// memory costs more than filling it. The last byte stays for close to look at.
func (w *jsonWriter) flushIfFull() {
	if len(w.out) < flushSize {
		return
	}
	last := len(w.out) - 1
	w.send(w.out[:last])
	w.out = append(w.out[:0], w.out[last])
}

func (w *jsonWriter) send(text []byte) {
	if w.err == nil {
		_, w.err = w.sink.Write(text)
	}
}

// quote makes a JSON string that cannot steer a terminal.
func quote(text string) []byte {
	return []byte(textfile.EscapedJSON(string(grammar.AppendJSONString(nil, text))))
}

func (w *jsonWriter) text(text string) { w.out = append(append(w.out, quote(text)...), ',') }

func (w *jsonWriter) raw(text string) { w.out = append(w.out, text...) }

// close ends a list or an object whose every item has a comma after it.
func (w *jsonWriter) close(bracket byte) {
	if w.out[len(w.out)-1] == ',' {
		w.out = w.out[:len(w.out)-1]
	}
	w.out = append(w.out, bracket, ',')
}

func (w *jsonWriter) symbol(s grammar.Symbol, after byte) {
	w.out = append(append(w.out, w.quoted[s]...), after)
}

func (w *jsonWriter) symbols(key string, symbols []grammar.Symbol) {
	w.raw(key)
	w.raw("[")
	for _, s := range symbols {
		w.symbol(s, ',')
	}
	w.close(']')
}

func (w *jsonWriter) set(key string, set oracle.Set) {
	w.raw(key)
	w.raw("[")
	for s := range set.All() {
		w.symbol(s, ',')
	}
	w.close(']')
}

func (w *jsonWriter) words(words grammar.Words) {
	w.raw("[")
	for _, word := range words {
		w.symbols("", word.Symbols())
	}
	w.close(']')
}

func (w *jsonWriter) flag(key string, value bool) { w.raw(key + strconv.FormatBool(value) + ",") }

func (w *jsonWriter) byNonterminal(key string, g *grammar.Grammar, value func(grammar.Symbol)) {
	w.raw(key + "{")
	for x := range g.Nonterminals() {
		w.symbol(x, ':')
		value(x)
		w.flushIfFull()
	}
	w.close('}')
}

// WriteJSON writes the object that exgen solve prints, with a line end.
func (a *Analysis) WriteJSON(out io.Writer) error {
	g := a.Grammar
	w := &jsonWriter{out: make([]byte, 0, 2*flushSize), quoted: make([][]byte, g.Symbols()), sink: out}
	for s := range w.quoted {
		w.quoted[s] = quote(g.Name(grammar.Symbol(s)))
	}
	w.raw(`{"start":`)
	w.symbol(g.Start, ',')
	w.raw(`"productions":[`)
	for _, p := range g.Productions {
		w.raw("[")
		w.symbol(p.Left, ',')
		w.symbols("", p.Right)
		w.close(']')
		w.flushIfFull()
	}
	w.close(']')
	w.raw(`"end":`)
	w.symbol(g.End(), ',')
	w.symbols(`"nullable":`, oracle.Where(g, a.Nullable, true))
	w.byNonterminal(`"first":`, g, func(x grammar.Symbol) { w.set("", a.First[x]) })
	w.byNonterminal(`"follow":`, g, func(x grammar.Symbol) { w.set("", a.Follow[x]) })
	w.raw(`"predict":[`)
	for _, set := range a.Predict {
		w.set("", set)
		w.flushIfFull()
	}
	w.close(']')
	w.byNonterminal(`"table":`, g, func(x grammar.Symbol) { a.jsonRow(w, x) })
	w.flag(`"ll1":`, a.LL1())
	w.symbols(`"left_recursive":`, oracle.Recursive(oracle.LeftRecursion(g, a.Nullable)))
	w.symbols(`"unproductive":`, oracle.Unproductive(g))
	w.symbols(`"unreachable":`, oracle.Unreachable(g))
	if a.K != nil {
		w.byNonterminal(`"first_k":`, g, func(x grammar.Symbol) { w.words(a.K.First[x]) })
		w.byNonterminal(`"follow_k":`, g, func(x grammar.Symbol) { w.words(a.K.Follow[x]) })
		w.flag(`"strong_llk":`, a.Strong)
		w.flag(`"llk":`, a.LLk)
	}
	if a.HasInput {
		a.jsonTrace(w)
	}
	if a.EBNF != nil {
		a.jsonParts(w)
	}
	if a.lr != nil {
		a.jsonLR(w)
	}
	w.close('}')
	w.send(append(w.out[:len(w.out)-1], '\n'))
	return w.err
}

func (a *Analysis) jsonRow(w *jsonWriter, x grammar.Symbol) {
	alternatives := a.Grammar.Alternatives(x)
	numbers := make([]string, len(alternatives))
	for i, p := range alternatives {
		numbers[i] = strconv.Itoa(p+1) + ","
	}
	w.raw("{")
	filled, _ := a.Row(x)
	for t := range filled.All() {
		w.symbol(t, ':')
		w.raw("[")
		for i, p := range alternatives {
			if a.Predict[p].Has(t) {
				w.raw(numbers[i])
			}
		}
		w.close(']')
	}
	w.close('}')
}

func (a *Analysis) jsonTrace(w *jsonWriter) {
	g := a.Grammar
	w.flag(`"accepted":`, a.Accepted)
	w.raw(`"trace":[`)
	for _, row := range a.Trace {
		w.symbols(`{"stack":`, append(row.Stack.Symbols(), g.End()))
		w.symbols(`"input":`, append(row.Input.Symbols(), g.End()))
		w.raw(`"action":`)
		switch row.Action.Verb {
		case machine.Expand:
			w.raw(strconv.Itoa(row.Action.Production + 1))
		case machine.Match:
			w.text("match " + g.Name(row.Action.Symbol))
		case machine.Accept:
			w.raw(`"accept"`)
		default:
			w.raw(`"error"`)
		}
		w.close('}')
	}
	w.close(']')
	w.flag(`"conflict":`, a.Trace[len(a.Trace)-1].Action.Verb == 0)
}

func (a *Analysis) jsonParts(w *jsonWriter) {
	g := a.Grammar
	w.symbols(`"helpers":`, slices.Collect(g.Nonterminals())[len(a.EBNF.Rules):])
	w.raw(`"subexpressions":[`)
	for _, p := range a.decisions() {
		w.raw(`{"place":`)
		w.text(a.EBNF.Marked(a.Notation, p.Expr))
		w.flag(`"nullable":`, p.Nullable)
		w.set(`"first":`, p.Starters)
		w.set(`"follow":`, p.Follow)
		w.set(`"predict":`, p.Director())
		w.raw(`"fails":[`)
		for _, f := range p.Failures() {
			w.raw(`"` + string(f.Condition) + `",`)
		}
		w.close(']')
		w.close('}')
	}
	w.close(']')
}
