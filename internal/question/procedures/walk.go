package procedures

import (
	"slices"
	"strings"

	"lookahead/internal/grammar"
	"lookahead/internal/oracle"
	"lookahead/internal/oracle/machine"
	"lookahead/internal/question"
)

// event is one thing that the grammar's own parser does, with the place in the grammar that makes it do so.
type event struct {
	machine.Action
	// at is nil for the first call, and for the error on input that is left when that call has returned.
	at *oracle.Part
	// State has the nonterminals whose procedures are under way, the latest first, and the input that is left.
	machine.State
}

// walk follows an input through an LL(1) grammar, as its recursive-descent parser does.
type walk struct {
	*question.Subject
	state  machine.State
	events []event
	// entered holds the productions that have been followed, each once.
	entered []*oracle.Part
}

func walkOf(s *question.Subject, input grammar.Word) *walk {
	w := &walk{Subject: s, state: machine.State{Input: input}}
	if w.call(s.Grammar.Start, nil) && w.state.Input != "" {
		w.fail(nil)
	}
	return w
}

// last is the error, if the parser finds one.
func (w *walk) last() event { return w.events[len(w.events)-1] }

func (w *walk) note(action machine.Action, at *oracle.Part) {
	w.Grammar.Budget.Spend(len(w.Parts()) + w.state.Stack.Len())
	w.events = append(w.events, event{Action: action, at: at, State: w.state})
}

func (w *walk) fail(at *oracle.Part) bool {
	w.note(machine.Action{Verb: machine.Reject}, at)
	return false
}

// nextToken is the end marker where the input is used up.
func nextToken(g *grammar.Grammar, s machine.State) grammar.Symbol {
	if s.Input == "" {
		return g.End()
	}
	return s.Input.At(0)
}

func (w *walk) enters(p *oracle.Part) bool { return p.Director().Has(nextToken(w.Grammar, w.state)) }

// call runs a nonterminal's procedure. Like follow, it reports false at an error.
func (w *walk) call(x grammar.Symbol, at *oracle.Part) bool {
	w.note(machine.Action{Verb: machine.Call, Symbol: x}, at)
	isBody := func(p *oracle.Part) bool { return p.Parent == nil && p.Owner == x }
	body := w.Parts()[slices.IndexFunc(w.Parts(), isBody)]
	w.state.Stack = grammar.WordOf(x) + w.state.Stack
	returns := w.follow(body)
	w.state.Stack = w.state.Stack.From(1)
	return returns
}

func (w *walk) follow(p *oracle.Part) bool {
	if productionOf(p) == p && !isChoiceOfProduction(p) && !slices.Contains(w.entered, p) {
		w.entered = append(w.entered, p)
	}
	switch p.Expr.Op {
	case grammar.Leaf:
		return w.followSymbol(p)
	case grammar.Alternation:
		if chosen := slices.IndexFunc(p.Items, w.enters); chosen >= 0 {
			return w.follow(p.Items[chosen])
		}
		return w.fail(p)
	case grammar.Optional:
		return !w.enters(p.Items[0]) || w.follow(p.Items[0])
	case grammar.Star:
		return w.repeat(p.Items[0])
	case grammar.Plus:
		return w.follow(p.Items[0]) && w.repeat(p.Items[0])
	}
	for _, item := range p.Items {
		if !w.follow(item) {
			return false
		}
	}
	return true
}

func (w *walk) repeat(body *oracle.Part) bool {
	for w.enters(body) {
		if !w.follow(body) {
			return false
		}
	}
	return true
}

func (w *walk) followSymbol(leaf *oracle.Part) bool {
	symbol, _ := w.Grammar.Find(leaf.Expr.Name) // a rule has only the grammar's symbols
	if w.Grammar.IsNonterminal(symbol) {
		return w.call(symbol, leaf)
	}
	if symbol != nextToken(w.Grammar, w.state) {
		return w.fail(leaf)
	}
	w.note(machine.Action{Verb: machine.Match, Symbol: symbol}, leaf)
	w.state.Input = w.state.Input.From(1)
	return true
}

// isChoiceOfProduction is true of the whole right side of a rule that has several alternatives.
func isChoiceOfProduction(p *oracle.Part) bool {
	return p.Parent == nil && p.Expr.Op == grammar.Alternation
}

// productionOf is the alternative of a rule that holds a subexpression, or else the rule's whole right side.
func productionOf(p *oracle.Part) *oracle.Part {
	for p.Parent != nil && !isChoiceOfProduction(p.Parent) {
		p = p.Parent
	}
	return p
}

// spellProduction writes the production that holds a subexpression, and marks one of its own, which may be nil.
func spellProduction(s *question.Subject, p *oracle.Part, marked *grammar.Expr) string {
	narrowed := *s.AsEBNF()
	narrowed.Rules = slices.Clone(narrowed.Rules)
	rule := slices.Index(s.Nonterminals(), p.Owner)
	narrowed.Rules[rule].Body = productionOf(p).Expr
	return strings.Join(strings.Fields(narrowed.Lines(s.Notation, marked)[rule]), " ")
}
