package lr

import (
	"errors"
	"fmt"
	"slices"

	"lookahead/internal/answer"
	"lookahead/internal/answer/bottomup"
	"lookahead/internal/generate"
	"lookahead/internal/grammar"
	"lookahead/internal/kit/random"
	"lookahead/internal/kit/yamlkeys"
	"lookahead/internal/oracle"
	"lookahead/internal/oracle/lr"
	"lookahead/internal/prose/document"
	"lookahead/internal/prose/message"
	"lookahead/internal/question"
)

// Closure asks for the closure of some items, and for goto from there on a symbol.
type Closure struct{}

// Traits implements question.Kind.
func (Closure) Traits() question.Traits {
	return question.Traits{
		Name: "lr-closure", Title: "kind-lr-closure", Lesson: "learn-lr-closure",
		Keys: []string{"method", "items", "symbol"}, OnAugmented: true,
	}
}

// ReadSettings implements question.Kind.
func (Closure) ReadSettings(keys yamlkeys.Mapping, _ string) question.Settings {
	return closureSettings{parserSettings: readParser(keys), Items: keys.Texts("items"), Symbol: keys.Text("symbol")}
}

// NewPosed implements question.Kind.
func (Closure) NewPosed() question.Posed { return &posedClosure{} }

type closureSettings struct {
	parserSettings
	Items  []string
	Symbol string
}

func (s closureSettings) Needs(r generate.Request) (generate.Request, error) {
	if s.Items != nil || s.Symbol != "" {
		return r, errors.New("each student gets other symbols, so leave out items and symbol, or set a fixed grammar")
	}
	return s.parserSettings.Needs(r)
}

func (s closureSettings) Pose(p *question.Poser) (question.Posed, error) {
	parser, b, err := s.pose(p, givenNothing)
	if err != nil {
		return nil, err
	}
	choices, err := s.choices(b)
	if err != nil {
		return nil, err
	}
	most := slices.MaxFunc(choices, func(a, b closureChoice) int { return a.interest - b.interest }).interest
	chosen := random.Pick(p.Source, slices.DeleteFunc(choices, func(c closureChoice) bool { return c.interest < most }))
	posed := posedClosure{posedParser: parser, Symbol: p.NamesOf(grammar.WordOf(chosen.symbol))}
	for _, item := range chosen.items {
		lookaheads := p.Grammar.Names(slices.Collect(item.Lookaheads.All()))
		posed.Items = append(posed.Items, posedItem{Production: item.Production, Dot: item.Dot, Lookaheads: lookaheads})
	}
	return posed, nil
}

// closureChoice is items and a symbol that could be asked about.
type closureChoice struct {
	items    lr.Items
	symbol   grammar.Symbol
	interest int
}

// choices has the instructor's items or else every state's kernel, each with the instructor's symbol or else any.
func (s closureSettings) choices(b basis) ([]closureChoice, error) {
	var kernels []lr.Items
	for _, state := range b.automaton.States {
		kernels = append(kernels, state.Kernel)
	}
	if s.Items != nil {
		items, err := s.readItems(b)
		if err != nil {
			return nil, err
		}
		kernels = []lr.Items{items}
	}
	var choices []closureChoice
	for _, kernel := range kernels {
		for _, symbol := range b.automaton.Leaving(b.automaton.Closure(kernel)) {
			if wanted, _ := b.Symbol(s.Symbol); s.Symbol == "" || symbol == wanted && b.Owns(b.Name(wanted)) {
				choices = append(choices, closureChoice{items: kernel, symbol: symbol, interest: b.interestOf(kernel, symbol)})
			}
		}
	}
	if choices == nil {
		return nil, errors.New("no item has the symbol after its dot; correct items or symbol, or leave them out")
	}
	return choices, nil
}

func (s closureSettings) readItems(b basis) (lr.Items, error) {
	var all lr.Items
	for _, text := range s.Items {
		items, isRead := b.written.ReadItems(text)
		lacksLookaheads := func(item lr.Item) bool { return b.method().HasLookaheads() && item.Lookaheads.IsEmpty() }
		isPastEnd := func(item lr.Item) bool { return item.Dot > len(b.automaton.Right(item.Production)) }
		if !isRead || slices.ContainsFunc(items, lacksLookaheads) || slices.ContainsFunc(items, isPastEnd) {
			return nil, fmt.Errorf("%q is no %s item of the grammar; write one in quotes, such as %q",
				text, b.method().Title(), b.spellItem(b.automaton.Start()[0]))
		}
		all = union(all, items)
	}
	return all, nil
}

// interestOf is greater where misconceptions show, where both sets have something to add, and where adding every
// production is wrong.
func (b basis) interestOf(kernel lr.Items, symbol grammar.Symbol) int {
	const enoughItems = 3
	closure := b.automaton.Closure(kernel)
	moved := b.automaton.Goto(closure, symbol)
	next := b.automaton.Closure(moved)
	interest := min(enoughItems, len(closure)-len(kernel)) + min(enoughItems, len(next))
	if len(closure)-len(kernel) < len(b.Grammar.Productions) {
		interest += 2
	}
	if moved.Equal(kernel) {
		interest -= enoughItems
	}
	for _, one := range closureBends {
		if !b.automaton.Bent(one.bend).Closure(kernel).Equal(closure) {
			interest++
		}
	}
	return interest
}

type posedClosure struct {
	posedParser
	Items  []posedItem    `json:"items"`
	Symbol question.Names `json:"symbol"`
}

type posedItem struct {
	Production int      `json:"production"`
	Dot        int      `json:"dot"`
	Lookaheads []string `json:"lookaheads,omitempty"`
}

func (posed posedClosure) Open(s *question.Subject, _ question.Settings) (question.Question, error) {
	b, err := posed.open(s)
	if err != nil {
		return nil, err
	}
	symbol, err := posed.Symbol.Open(s)
	if err != nil || symbol.Len() != 1 {
		return nil, question.ErrUnsupported
	}
	q := closureQuestion{basis: b, symbol: symbol.At(0)}
	for _, item := range posed.Items {
		lookaheads, areSymbols := lookaheadsNamed(s.Grammar, item.Lookaheads)
		isProduction := item.Production >= 0 && item.Production <= len(s.Grammar.Productions)
		if !areSymbols || !isProduction || item.Dot < 0 || item.Dot > len(b.automaton.Right(item.Production)) {
			return nil, question.ErrUnsupported
		}
		core := lr.Core{Production: item.Production, Dot: item.Dot}
		q.items = q.items.With(lr.Item{Core: core, Lookaheads: lookaheads})
	}
	q.shape = bottomup.ItemSets{Subject: b.written, Keys: []answer.Key{
		{Name: closureKey, Label: message.New("label-closure")},
		{Name: gotoKey, Label: message.New("label-goto", "symbol", b.Name(q.symbol))},
	}}
	return q, nil
}

func lookaheadsNamed(g *grammar.Grammar, names []string) (set oracle.Set, areAll bool) {
	for lookahead := range g.Lookaheads() {
		if slices.Contains(names, g.Name(lookahead)) {
			set = set.With(lookahead)
		}
	}
	return set, set.Len() == len(names)
}

const closureKey, gotoKey = "closure", "goto"

type closureQuestion struct {
	basis
	shape  bottomup.ItemSets
	items  lr.Items
	symbol grammar.Symbol
}

func (q closureQuestion) Shape() answer.Shape { return q.shape }

func (q closureQuestion) Prompt() []document.Block {
	blocks := q.prompt(q.ask("ask-lr-closure").With("symbol", q.Name(q.symbol)))
	return append(blocks, document.Listing{Lines: q.written.Speller.Items(q.items)})
}

func (q closureQuestion) truth() (closure, next lr.Items) {
	closure = q.automaton.Closure(q.items)
	return closure, q.automaton.Closure(q.automaton.Goto(closure, q.symbol))
}

func (q closureQuestion) Key() answer.Answer {
	var a bottomup.ItemsAnswer
	closure, next := q.truth()
	a.Put(closureKey, closure)
	a.Put(gotoKey, next)
	return a
}

func (q closureQuestion) Work() []document.Block {
	var blocks []document.Block
	closure, next := q.truth()
	for i, set := range []lr.Items{closure, next} {
		var list document.List
		for _, item := range set {
			why := q.whyAdded(set, item)
			if i > 0 && item.IsKernel() {
				why = question.Say("why-lr-moved", "symbol", q.Name(q.symbol))
			}
			if why != nil {
				list.Items = append(list.Items, document.Item{Lead: message.Formal(q.spellItem(item)), Text: why})
			}
		}
		blocks = append(blocks, document.Text(q.shape.Keys[i].Label), list)
	}
	return blocks
}
