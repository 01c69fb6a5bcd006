package procedures

import (
	"strconv"

	"lookahead/internal/grammar"
	"lookahead/internal/oracle"
	"lookahead/internal/oracle/descent"
	"lookahead/internal/oracle/machine"
	"lookahead/internal/prose/document"
	"lookahead/internal/prose/message"
	"lookahead/internal/question"
	"lookahead/internal/question/stepwise"
)

// why names the place in the grammar at which the parser does something.
func (w *walk) why(e event) message.Message {
	next := w.Name(nextToken(w.Grammar, e.State))
	if e.at == nil && e.Verb == machine.Call {
		return message.New("why-call-start", "of", w.Name(e.Symbol))
	}
	if e.at == nil {
		return message.New("why-call-leftover", "next", next)
	}
	data := []string{"production", spellProduction(w.Subject, e.at, e.at.Expr), "next", next}
	switch {
	case e.Verb == machine.Reject:
		return message.New("why-call-no-fit", data...)
	case e.Verb == machine.Match:
		return message.New("why-call-takes", data...)
	case e.at.Nullable && !e.at.Starters.Has(nextToken(w.Grammar, e.State)):
		return message.New("why-call-empty", data...)
	}
	return message.New("why-call-calls", data...)
}

// explain says why the parser does the thing with an index, and draws the procedures that are then under way.
func (w *walk) explain(index int) ([]message.Message, *document.Stack) {
	e := w.events[index]
	reasons := []message.Message{w.why(e)}
	if e.Stack == "" {
		return reasons, nil
	}
	drawing := &document.Stack{Deciding: 1, Input: stepwise.NamesWithEnd(w.Vocabulary, e.Input)}
	drawing.Lookahead = min(1, len(drawing.Input))
	for _, x := range e.Stack.Symbols() {
		drawing.Symbols = append(drawing.Symbols, w.ProcedureName(x))
	}
	return reasons, drawing
}

// finding says on which input a parser fails, by the fault of a nonterminal's procedure. tested is that parser.
func (p *procedureTester) finding(
	failure *descent.Failure, x grammar.Symbol, tested descent.Program,
) *question.Finding {
	found := question.Find(outcomeCodes[failure.Outcome], "input", p.SpellWord(failure.Input))
	if line, isSure := p.lineToMend(failure, x, tested); isSure {
		found.Because(message.New("why-astray", "n", strconv.Itoa(line), "typed", p.line(line)))
	}
	right := walkOf(p.Subject, failure.Input)
	if failure.Outcome == descent.Accepts {
		return found.Because(right.whyNoSentence(failure.Input, x)...)
	}
	found.Because(right.whyFollowed(x)...)

	const longestShown = 12
	isSentence := right.last().Verb != machine.Reject
	if isSentence && p.EBNF == nil && failure.Input.Len() <= longestShown {
		derivation := oracle.DerivationOf(p.Grammar, p.Chart(failure.Input).Tree(), false)
		claim := message.New("proof-derives", "of", p.Name(p.Grammar.Start), "input", p.SpellWord(failure.Input))
		found.ProvedBy(p.Proof(claim, derivation))
	}
	return found
}

// stepsToMend is for all the procedures of an answer together, so that looking for lines cannot use up its budget.
const stepsToMend = 20_000_000

func (p *procedureTester) lineToMend(
	failure *descent.Failure, x grammar.Symbol, tested descent.Program,
) (line int, isSure bool) {
	budget := p.Grammar.Budget
	before := budget.Used()
	if p.stepsSpentMending < stepsToMend {
		budget.Try(stepsToMend-p.stepsSpentMending, func() {
			line, isSure = descent.LineToMend(p.Vocabulary, tested, p.model, p.ProcedureName(x), failure.Input)
		})
	}
	p.stepsSpentMending += budget.Used() - before
	return line, isSure && line >= p.source.Line
}

// whyFollowed names the productions of a nonterminal that the walk has followed, if they are few enough to point at.
func (w *walk) whyFollowed(x grammar.Symbol) []message.Message {
	const mostNamed = 2
	var productions []string
	for _, production := range w.entered {
		if production.Owner == x {
			productions = append(productions, spellProduction(w.Subject, production, nil))
		}
	}
	if len(productions) == 0 || len(productions) > mostNamed {
		return nil
	}
	return question.Say("why-parser-follows",
		"procedure", w.ProcedureName(x), "productions", question.Listed(productions))
}

// whyNoSentence says where the error is that a parser has missed. It names a production only of the nonterminal
// whose procedure is at fault, since any other would send the student to code that is right.
func (w *walk) whyNoSentence(input grammar.Word, x grammar.Symbol) []message.Message {
	failure := w.last()
	read := input.Len() - failure.Input.Len()
	switch {
	case failure.at != nil && failure.at.Owner == x:
		return []message.Message{w.why(failure)}
	case failure.Input != "":
		return question.Say("why-parser-no-start", "input", w.SpellWord(input.Head(read+1)))
	}
	return question.Say("why-parser-unfinished")
}
