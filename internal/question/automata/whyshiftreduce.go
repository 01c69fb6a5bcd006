package automata

import (
	"slices"

	"lookahead/internal/grammar"
	"lookahead/internal/oracle"
	"lookahead/internal/oracle/machine"
	"lookahead/internal/prose/document"
	"lookahead/internal/prose/message"
	"lookahead/internal/question"
	"lookahead/internal/question/stepwise"
)

func (q shiftReduceQuestion) pathfinder(chart *oracle.Chart) pathfinder {
	reductions := func(s machine.State) []machine.Action {
		q.Grammar.Budget.Spend(q.Grammar.Size())
		var legal []machine.Action
		for production := range q.Grammar.Productions {
			action := machine.Action{Verb: machine.Reduce, Production: production}
			if q.automaton.Allows(s, action) {
				legal = append(legal, action)
			}
		}
		return legal
	}
	reductionsLeft := func(s machine.State) int {
		return chart.Reductions(s.Stack.Reversed().Symbols(), q.input.Len()-s.Input.Len())
	}
	return pathfinder{
		apply:           q.automaton.Apply,
		choices:         reductions,
		reading:         machine.Shift,
		productionsLeft: remembered(reductionsLeft),
	}
}

// DeadEnd names the handle that the move has missed.
func (p bottomUpParser) DeadEnd(move machine.Row) *question.Finding {
	toHandle := p.wayToHandle(move)
	if len(toHandle) == 0 {
		why := message.New("why-accept-now", "start", p.run.Name(p.Grammar.Start))
		return question.Find(stepwise.DeadEnd).Because(why)
	}
	reduction := toHandle[len(toHandle)-1]
	shifts := len(toHandle) - 1
	handle := p.handleOf(reduction.Action)
	data := []string{"handle", p.run.SpellWord(handle), "production", p.run.Production(reduction.Action.Production)}

	var why message.Message
	switch {
	case move.Action.Verb == machine.Shift:
		why = message.New("why-handle-buried", data...)
	case shifts > 0:
		why = message.New("why-handle-later", data...).
			With("taken", p.run.SpellWord(p.handleOf(move.Action)), "tokens", p.run.SpellWord(move.Input.Head(shifts)))
	case handle == p.handleOf(move.Action):
		why = message.New("why-handle-other-rule", data...)
	default:
		why = message.New("why-handle-other", data...).With("taken", p.run.SpellWord(p.handleOf(move.Action)))
	}

	found := question.Find(stepwise.DeadEnd).Because(why)
	found.Stack = stepwise.Draw(p.run.Vocabulary, move.State, max(0, handle.Len()-shifts), shifts)
	if p.paths.productionsLeft(move.State) <= longestProof {
		found.ProvedBy(p.handleProof(toHandle))
	}
	return found
}

func (p bottomUpParser) handleOf(reduction machine.Action) grammar.Word {
	return grammar.WordOf(p.Grammar.Productions[reduction.Production].Right...)
}

// wayToHandle is the right moves in place of a wrong one: any shifts, and then a reduction. If the symbols that the
// student has reduced are a handle by another production, it takes that one.
func (p bottomUpParser) wayToHandle(wrong machine.Row) []machine.Row {
	if wrong.Action.Verb == machine.Reduce {
		for _, other := range p.paths.choices(wrong.State) {
			if p.handleOf(other) == p.handleOf(wrong.Action) && p.paths.leadsOn(wrong.State, other) {
				return []machine.Row{{State: wrong.State, Action: other}}
			}
		}
	}
	return p.paths.way(wrong.State, 1)
}

// handleProof is a rightmost derivation of the stack and the input, whose last step gives the handle.
func (p bottomUpParser) handleProof(toHandle []machine.Row) document.Proof {
	reduction := toHandle[len(toHandle)-1]
	rest := p.paths.way(p.Apply(reduction.State, reduction.Action), oracle.Endless)

	derivation := oracle.Derivation{From: []grammar.Symbol{p.Grammar.Start}}
	for _, row := range slices.Backward(slices.Concat(toHandle, rest)) {
		if row.Action.Verb == machine.Reduce {
			at := row.Stack.Len() - p.handleOf(row.Action).Len()
			derivation.Steps = append(derivation.Steps, oracle.Step{At: at, Production: row.Action.Production})
		}
	}
	height := reduction.Stack.Len()
	handle := placesFrom(height-p.handleOf(reduction.Action).Len(), height)
	return p.run.Proof(message.New("proof-handle"), derivation, handle...)
}

// placesFrom lists the places from one up to, but not including, another.
func placesFrom(from, to int) []int {
	var places []int
	for place := from; place < to; place++ {
		places = append(places, place)
	}
	return places
}
