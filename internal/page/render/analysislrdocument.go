package render

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"lookahead/internal/grammar"
	"lookahead/internal/oracle/lr"
	"lookahead/internal/prose/document"
	"lookahead/internal/prose/message"
)

// lrPage lays out an LR parser.
type lrPage struct {
	*lrAnalysis
	spell   lr.Speller
	catalog *message.Catalog
	// bytes is about how much memory the page will take, once it is written with its markup.
	bytes int
}

func (a *Analysis) addLRSections(page *analysisPage) {
	p := &lrPage{lrAnalysis: a.lr, spell: lr.SpellerOf(a.Vocabulary), catalog: cmp.Or(a.Catalog, message.English())}
	method := p.Method.Title()
	page.titled(message.New("solve-lr-states", "method", method), p.states()...)
	page.titled(message.New("solve-lr-table", "method", method), document.Say("solve-lr-legend"), p.table())
	if len(p.settled) > 0 {
		page.section("solve-lr-settled", p.settlements())
	}
	if len(p.conflicts) > 0 {
		page.section("solve-lr-conflicts", p.conflictList()...)
	}
}

// counted charges a text to the budget, and gives it back.
func (p *lrPage) counted(text string) string {
	const bytesForAText, bytesForALetter, stepsForALetter = 300, 16, 8
	p.bytes += bytesForAText + bytesForALetter*len(text)
	p.Budget.Fit(p.bytes)
	p.Budget.Spend(stepsForALetter * len(text))
	return text
}

func (p *lrPage) name(s grammar.Symbol) string { return p.spell.Vocabulary.Name(s) }

// states draws the automaton, or lists one that would be too large to take in.
func (p *lrPage) states() []document.Block {
	const mostDrawn, mostLettersDrawn, mostWithClosures = 40, 20_000, 300
	blocks := []document.Block{document.Say("solve-lr-augmented", "production", p.production(0))}
	if len(p.States) > mostWithClosures {
		kernel := func(state int) lr.Items { return p.States[state].Kernel }
		return append(blocks, document.Say("solve-lr-kernels"), p.stateListing(kernel))
	}
	listing := p.stateListing(p.Items)
	if len(p.States) > mostDrawn || len(strings.Join(listing.Lines, "")) > mostLettersDrawn {
		return append(blocks, listing)
	}
	return append(blocks, document.AutomatonOf(p.spell.Vocabulary, p.Automaton))
}

func (p *lrPage) stateListing(itemsOf func(state int) lr.Items) document.Listing {
	var listing document.Listing
	for number, state := range p.States {
		listing.Lines = append(listing.Lines, fmt.Sprintf("%d:", number))
		for _, item := range itemsOf(number) {
			listing.Lines = append(listing.Lines, p.counted("  "+p.spell.Item(item)))
		}
		for _, t := range state.Transitions {
			line := fmt.Sprintf("  %s(%d, %s) = %d", p.catalog.Terms("goto"), number, p.name(t.Symbol), t.To)
			listing.Lines = append(listing.Lines, p.counted(line))
		}
	}
	return listing
}

func (p *lrPage) production(number int) string {
	if number == 0 {
		return p.Goal + " " + p.spell.Vocabulary.Notation.Arrow + " " + p.name(p.Root)
	}
	return p.spell.Vocabulary.Production(number - 1)
}

func spellActions(actions []lr.Action) string {
	texts := make([]string, len(actions))
	for i, action := range actions {
		texts[i] = action.String()
	}
	return strings.Join(texts, "/")
}

// table is a grid, or a list of the filled cells of ACTION where a grid would be too wide to read.
func (p *lrPage) table() document.Block {
	const mostColumns = 40
	columns := slices.Collect(p.Lookaheads())
	for nonterminal := range p.Nonterminals() {
		if p.Name(nonterminal) != p.Goal {
			columns = append(columns, nonterminal)
		}
	}
	if len(columns) > mostColumns {
		return p.actionListing()
	}
	grid := document.Table{Head: []message.Message{message.New("solve-lr-state")}, Grid: true}
	for _, symbol := range columns {
		grid.Head = append(grid.Head, message.Formal(p.name(symbol)))
	}
	table, _ := p.Settled(p.precedence)
	for state, row := range table {
		cells := document.Row(message.Formal(strconv.Itoa(state)))
		for _, symbol := range columns {
			cell := document.Cell{Text: message.Formal(p.counted(spellActions(row[symbol])))}
			if len(row[symbol]) > 1 {
				cell.Mark = document.Wrong
			}
			cells = append(cells, cell)
		}
		grid.Rows = append(grid.Rows, cells)
	}
	return grid
}

// actionListing leaves out GOTO, which is to be seen among the states' transitions.
func (p *lrPage) actionListing() document.Listing {
	var listing document.Listing
	for state := range p.States {
		for lookahead, actions := range p.actions(state) {
			listing.Lines = append(listing.Lines, p.counted(p.cell(state, lookahead)+" = "+spellActions(actions)))
		}
	}
	return listing
}

func (p *lrPage) cell(state int, lookahead grammar.Symbol) string {
	name := p.catalog.Terms("ACTION")
	return name + "[" + strconv.Itoa(state) + ", " + p.spell.Vocabulary.SpellApart(",[]", lookahead) + "]"
}

func (p *lrPage) settlements() document.List {
	var list document.List
	for _, s := range p.settled {
		outcome := message.New("solve-lr-keeps", "actions", spellActions(s.Actions), "kept", spellActions(s.kept))
		if len(s.kept) == 0 {
			outcome = message.New("solve-lr-keeps-none", "actions", spellActions(s.Actions))
		}
		lead := message.Formal(p.counted(p.cell(s.State, s.Lookahead)))
		list.Items = append(list.Items, document.Item{Lead: lead, Text: []message.Message{outcome}})
	}
	return list
}

// conflictList tells of every conflict that has examples, and of a few dozen at least.
func (p *lrPage) conflictList() []document.Block {
	const leastTold = 50
	told := min(len(p.conflicts), max(len(p.examples), leastTold))
	var list document.List
	for i, c := range p.conflicts[:told] {
		list.Items = append(list.Items, p.conflict(c, p.examplesOf(i)))
	}
	blocks := []document.Block{list}
	if len(p.examples) < len(p.conflicts) {
		blocks = append(blocks, document.Say("solve-lr-some", "all", strconv.Itoa(len(p.conflicts)),
			"told", strconv.Itoa(told), "examples", strconv.Itoa(len(p.examples))))
	}
	return blocks
}

func (p *lrPage) conflict(c lr.Conflict, examples []lr.Example) document.Item {
	item := document.Item{Lead: message.Formal(p.cell(c.State, c.Lookahead))}
	if c.HasShift() {
		item.Text = append(item.Text, message.New("solve-lr-shift-reduce"))
	} else {
		item.Text = append(item.Text, message.New("solve-lr-reduce-reduce"))
	}
	for _, action := range c.Actions {
		for _, core := range p.Asking(action) {
			asking := p.counted(p.spell.Core(core))
			item.Details = append(item.Details, message.New("solve-lr-asks", "item", asking, "action", action.String()))
		}
	}
	for i, example := range examples {
		if !example.Exists || !slices.Contains(examples[:i], example) {
			item.Details = append(item.Details, p.example(c, examples, i))
		}
	}
	return item
}

// example words the example of one action. A form that a later action has too is told once, for both.
func (p *lrPage) example(c lr.Conflict, examples []lr.Example, index int) message.Message {
	example := examples[index]
	action := c.Actions[index].String()
	if !example.Exists {
		return message.New("solve-lr-needless", "action", action)
	}
	names := p.spell.Names((example.Prefix + example.Rest).Symbols())
	form := p.counted(strings.Join(slices.Insert(names, example.Prefix.Len(), lr.Dot), " "))
	var sharing []lr.Action
	for i, other := range examples {
		if other == example {
			sharing = append(sharing, c.Actions[i])
		}
	}
	if len(sharing) > 1 {
		return message.New("solve-lr-both-ways", "form", form, "actions", spellActions(sharing))
	}
	return message.New("solve-lr-example", "form", form, "action", action)
}

func (a *Analysis) lrTrace() []document.Block {
	p := &lrPage{lrAnalysis: a.lr, spell: lr.SpellerOf(a.Vocabulary), catalog: cmp.Or(a.Catalog, message.English())}
	const inputColumn = 3
	table := document.Table{
		Head:  headings(1, "head-stack", "solve-lr-symbols", "head-input", "head-action"),
		Right: []int{0, inputColumn},
	}
	for i, step := range p.run {
		states := strings.Trim(fmt.Sprint(step.States), "[]")
		input := a.SpellWord(step.Input)
		if !a.Notation.EndIsEpsilon() {
			input = a.SpellWord(step.Input + grammar.WordOf(p.End()))
		}
		symbols := a.SpellWord(step.Symbols)
		cells := document.Formals(strconv.Itoa(i+1), p.counted(states), p.counted(symbols), p.counted(input))
		table.Rows = append(table.Rows, document.Row(append(cells, p.stepAction(step))...))
	}
	blocks := []document.Block{table}
	switch {
	case p.stopsAtConflict:
		last := p.run[len(p.run)-1]
		lookahead := lr.Parser{Augmented: p.Augmented}.Lookahead(last.Configuration)
		blocks = append(blocks, document.Say("solve-lr-stops", "cell", p.cell(last.Top(), lookahead)))
	case a.Accepted && !lr.Accepted(p.run):
		blocks = append(blocks, document.Say("solve-lr-ruled-out"))
	}
	return blocks
}

func (p *lrPage) stepAction(step lr.Step) message.Message {
	switch {
	case step.Action.Verb == lr.Reduce:
		return message.Formal(p.counted(step.Action.String() + ": " + p.production(step.Action.Target)))
	case step.Action.Verb != lr.Reject:
		return message.Formal(step.Action.String())
	case p.stopsAtConflict:
		return message.New("solve-lr-step-conflict")
	}
	return message.New("solve-lr-step-error")
}
