package automata

import (
	"lookahead/internal/grammar"
	"lookahead/internal/oracle"
	"lookahead/internal/oracle/machine"
	"lookahead/internal/prose/document"
	"lookahead/internal/prose/message"
	"lookahead/internal/question"
	"lookahead/internal/question/stepwise"
)

func (p topDownParser) pathfinder() pathfinder {
	expansions := func(s machine.State) []machine.Action {
		if s.Stack == "" || !p.Grammar.IsNonterminal(s.Stack.At(0)) {
			return nil
		}
		var legal []machine.Action
		for _, production := range p.Grammar.Alternatives(s.Stack.At(0)) {
			legal = append(legal, machine.Action{Verb: machine.Expand, Production: production})
		}
		return legal
	}
	expansionsLeft := func(s machine.State) int {
		return p.chart.Steps(s.Stack.Symbols(), p.run.input.Len()-s.Input.Len())
	}
	return pathfinder{apply: p.Apply, choices: expansions, reading: machine.Match, productionsLeft: expansionsLeft}
}

// DeadEnd says how far the stack fits the input after an expansion, and names one that leads on. A legal match is
// never a dead end, since it is the only move in its state.
func (p topDownParser) DeadEnd(move machine.Row) *question.Finding {
	paths := p.pathfinder()
	wrong := p.run.Production(move.Action.Production)
	after := p.Apply(move.State, move.Action)
	fitting := p.fittingTokens(after)

	why := message.New("why-stack-needs-more", "production", wrong)
	if fitting < move.Input.Len() {
		why = message.New("why-stack-cannot-start",
			"production", wrong, "tokens", p.run.SpellWord(move.Input.Head(fitting+1)))
	}
	instead := message.New("why-expand-instead", "production", p.run.Production(paths.next(move.State).Production))

	found := question.Find(stepwise.DeadEnd).Because(why, instead)
	found.Stack = stepwise.Draw(p.run.Vocabulary, move.State, 1, fitting+1)
	if paths.productionsLeft(move.State) <= longestProof {
		found.ProvedBy(p.inputProof(paths.way(move.State, oracle.Endless)))
	}
	return found
}

// fittingTokens is the length of the longest start of the input that the stack can derive something to begin with.
func (p topDownParser) fittingTokens(s machine.State) int {
	g := p.Grammar
	var names []string
	for symbol := range g.Symbols() {
		names = append(names, g.Name(grammar.Symbol(symbol)))
	}
	start := grammar.Unused(g.Name(g.Start), names)
	stack := grammar.Rule{Left: start, Right: g.Names(s.Stack.Symbols())}
	fromStack := g.Derive(start, append([]grammar.Rule{stack}, g.Rules()...))
	input, _ := fromStack.Word(g.Names(s.Input.Symbols())) // it has all the grammar's terminals
	fitting, _ := oracle.NewRecogniser(oracle.Analyse(fromStack)).Prefix(input.Symbols())
	return fitting
}

// inputProof is the leftmost derivation that some rows make, from the stack of the first to its input.
func (p topDownParser) inputProof(rows []machine.Row) document.Proof {
	first := rows[0]
	derivation := oracle.Derivation{From: first.Stack.Symbols()}
	for _, row := range rows {
		if row.Action.Verb == machine.Expand {
			matched := first.Input.Len() - row.Input.Len()
			derivation.Steps = append(derivation.Steps, oracle.Step{At: matched, Production: row.Action.Production})
		}
	}
	return p.run.Proof(message.New("proof-input"), derivation, placesFrom(0, p.tokensOfTop(rows))...)
}

// tokensOfTop counts the tokens that the rows derive from the symbol on top of the first stack.
func (p topDownParser) tokensOfTop(rows []machine.Row) int {
	first := rows[0]
	below := first.Stack.Len() - 1
	state := first.State
	for _, row := range rows {
		if state.Stack.Len() == below {
			break
		}
		state = p.Apply(row.State, row.Action)
	}
	// The rows end with the last expansion, so terminals may be left above the rest.
	return first.Input.Len() - state.Input.Len() + state.Stack.Len() - below
}
