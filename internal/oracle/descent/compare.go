package descent

import (
	"encoding/binary"
	"slices"

	"lookahead/internal/grammar"
)

// This file tests a student's parser against the model.

// Failure is a shortest input that a parser gets wrong, and where it goes astray.
type Failure struct {
	Input     grammar.Word
	Outcome   Outcome
	Procedure string
	Line      int
}

// The budget of Test, in instructions.
const testBudget = 600_000

// pair is the states of the student's parser and of the model after the same input.
type pair struct {
	input      grammar.Word
	own, right state
	// astray is where the student's parser took a token that no sentence has there; 0 if it has not.
	astray int
}

// key is the same for two pairs that will behave alike.
func (p pair) key() string {
	const betweenStacks = 0 // no procedure has this place
	key := []byte(p.own.outcome + "/" + p.right.outcome)
	for _, at := range slices.Concat(p.own.stack, []int{betweenStacks}, p.right.stack) {
		key = binary.AppendUvarint(key, uint64(at))
	}
	return string(key)
}

// Test runs two parsers side by side on all inputs, from the shortest, merging those that leave both in the same state.
// It returns nil if the student's does as the model does on all that the budget reaches.
func Test(v *grammar.Vocabulary, student, model Program) *Failure {
	g := v.Grammar
	c := comparison{own: link(v, student), right: link(v, model)}
	start := pair{own: c.own.initial(), right: c.right.initial()}
	seen := map[string]bool{}
	for queue := []pair{start}; len(queue) > 0; queue = queue[1:] {
		p := queue[0]
		if !c.canAfford(p) {
			continue
		}
		if failure := c.failureAtEnd(p, g.End()); failure != nil {
			return failure
		}
		for t := range g.Terminals() {
			next := c.after(p, t)
			key := next.key()
			// Making and keeping the pair is work too.
			c.own.steps += len(key)
			g.Budget.Spend(30 + len(key) + next.input.Len()/4)
			bothReject := next.own.outcome == Rejects && next.right.outcome == Rejects
			if !bothReject && !seen[key] {
				seen[key] = true
				queue = append(queue, next)
			}
		}
	}
	return nil
}

// comparison runs the student's parser and the model.
type comparison struct{ own, right *interpreter }

// canAfford reports whether a pair is still to be followed. Past the budget, only the inputs on which one parser has
// already stopped are seen to their end, with as many steps again.
func (c comparison) canAfford(p pair) bool {
	spent := c.own.steps + c.right.steps
	bothRun := p.own.outcome == running && p.right.outcome == running
	if bothRun {
		return spent <= testBudget
	}
	return spent <= 2*testBudget
}

// failureAtEnd ends the input after a pair. It is nil if the parsers then agree.
func (c comparison) failureAtEnd(p pair, end grammar.Symbol) *Failure {
	own := c.own.read(p.own, end, nil)
	right := c.right.read(p.right, end, nil)
	if own.outcome == right.outcome {
		return nil
	}
	at := own.at
	if own.outcome == Accepts && p.astray != 0 {
		at = p.astray
	}
	return &Failure{Input: p.input, Outcome: own.outcome, Procedure: c.own.owner[at], Line: c.own.code[at].line}
}

// after gives both parsers one more token.
func (c comparison) after(p pair, t grammar.Symbol) pair {
	next := pair{
		input:  p.input + grammar.WordOf(t),
		own:    c.own.read(p.own, t, nil),
		right:  c.right.read(p.right, t, nil),
		astray: p.astray,
	}
	if next.astray == 0 && next.right.outcome == Rejects {
		next.astray = next.own.at
	}
	return next
}
