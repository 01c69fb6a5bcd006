package lr

import (
	"slices"
	"strconv"

	"lookahead/internal/answer"
	"lookahead/internal/answer/bottomup"
	"lookahead/internal/grammar"
	"lookahead/internal/oracle/lr"
	"lookahead/internal/prose/document"
	"lookahead/internal/prose/message"
	"lookahead/internal/question"
)

// whyEntry explains a cell of the true table: what the precedence chooses there, and among which actions.
func (b basis) whyEntry(state int, symbol grammar.Symbol) []message.Message {
	return append(b.whySettled(state, symbol), b.whyActions(state, symbol)...)
}

// whyActions says which item asks for each action in a cell.
func (b basis) whyActions(state int, symbol grammar.Symbol) []message.Message {
	items := b.automaton.Items(state)
	var reasons []message.Message
	if moving := b.withNext(items, symbol); len(moving) > 0 {
		reasons = question.Say("why-lr-move", "item", b.spellCore(moving[0]), "symbol", b.Name(symbol))
	}
	for _, item := range b.automaton.States[state].Complete {
		if b.automaton.ReducesOn(item).Has(symbol) {
			reasons = append(reasons, b.whyReduce(item))
		}
	}
	if reasons == nil {
		return question.Say("why-lr-no-entry", "symbol", b.Name(symbol))
	}
	return reasons
}

func (b basis) whyReduce(item lr.Item) message.Message {
	on := b.spellLookaheads(b.automaton.ReducesOn(item))
	data := []string{"item", b.spellItem(item), "n", strconv.Itoa(item.Production), "set", on}
	switch {
	case item.Production == 0:
		return b.WithSigns("why-lr-accept", data...)
	case b.method() == lr.LR0:
		return message.New("why-lr-reduce-always", data...)
	case b.method() == lr.SLR:
		return message.New("why-lr-reduce-follow", data...).With("left", b.written.Speller.LeftName(item.Production))
	}
	return message.New("why-lr-reduce-lookaheads", data...)
}

// whySettled says how the precedence chooses in a cell. It is silent where that removes no action.
func (b basis) whySettled(state int, token grammar.Symbol) []message.Message {
	if b.precedence == nil {
		return nil
	}
	declared := b.precedence.declared()
	actions := b.automaton.Row(state)[token]
	left := b.automaton.Settle(declared, token, actions)
	if len(left) == len(actions) {
		return nil
	}
	if isPlainChoice := len(actions) == 2 && len(left) == 1; !isPlainChoice {
		return question.Say("why-lr-precedence")
	}

	operator := b.lastTerminal(actions[1].Target)
	isTied := slices.ContainsFunc(declared.Levels, func(level grammar.PrecedenceLevel) bool {
		return slices.Contains(level.Terminals, b.Grammar.Name(token)) &&
			slices.Contains(level.Terminals, b.Grammar.Name(operator))
	})
	data := []string{"token", b.Name(token), "operator", b.Name(operator)}
	shifts := left[0].Verb == lr.Shift
	switch {
	case isTied && shifts:
		return question.Say("why-lr-groups-right", data...)
	case isTied:
		return question.Say("why-lr-groups-left", data...)
	case shifts:
		return question.Say("why-lr-token-tighter", data...)
	}
	return question.Say("why-lr-operator-tighter", data...)
}

// lastTerminal gives a production its precedence. It must have one.
func (b basis) lastTerminal(production int) grammar.Symbol {
	backwards := grammar.WordOf(b.automaton.Right(production)...).Reversed().Symbols()
	return backwards[slices.IndexFunc(backwards, b.Grammar.IsTerminal)]
}

// whyNotGiven explains a cell of the true table to a student who has other actions in it. If the cell is empty, a
// reduction that they have put there is explained alone, in words that serve the rest of the row too.
func (b basis) whyNotGiven(state int, symbol grammar.Symbol, given ...bottomup.Action) []message.Message {
	var reasons []message.Message
	for _, action := range given {
		if action.Verb == lr.Reduce && action.Production != answer.NoProduction && reasons == nil {
			reasons = b.whyNoReduction(state, symbol, action.Production)
		}
	}
	if isEmpty := b.automaton.Row(state)[symbol] == nil; isEmpty && reasons != nil {
		return reasons
	}
	// A student who has an action of the conflict has found its item, and needs only the precedence.
	if settled := b.whySettled(state, symbol); settled != nil && len(given) > 0 && reasons == nil {
		return settled
	}
	return append(b.whyEntry(state, symbol), reasons...)
}

// whyNoReduction says why a state does not reduce by a production on a symbol; nothing if one of its items does.
func (b basis) whyNoReduction(state int, symbol grammar.Symbol, production int) []message.Message {
	core := lr.Core{Production: production, Dot: len(b.automaton.Right(production))}
	item, isThere := b.automaton.States[state].Complete.Find(core)
	switch {
	case !isThere:
		return question.Say("why-lr-not-complete", "item", b.written.Speller.Core(core), "n", strconv.Itoa(production))
	case b.Grammar.IsNonterminal(symbol):
		return question.Say("why-lr-goto-column")
	case b.automaton.ReducesOn(item).Has(symbol):
		return nil
	}
	data := []string{"item", b.written.Speller.Core(core), "set", b.spellLookaheads(b.automaton.ReducesOn(item))}
	if b.method() == lr.SLR {
		return question.Say("why-lr-only-follow", append(data, "left", b.written.Speller.LeftName(production))...)
	}
	return question.Say("why-lr-only-lookaheads", data...)
}

// whyNoConflict says why a state has at most one action on a symbol, which is answer.Unnamed by LR(0).
func (b basis) whyNoConflict(state int, symbol grammar.Symbol) []message.Message {
	complete := b.automaton.States[state].Complete
	if len(complete) == 0 {
		return question.Say("why-lr-none-complete")
	}
	if symbol == answer.Unnamed {
		return []message.Message{b.whyReduce(complete[0]), message.New("why-lr-no-rival")}
	}
	reasons := b.whyActions(state, symbol)
	for _, item := range complete {
		if item.Production != 0 {
			reasons = append(reasons, b.whyNoReduction(state, symbol, item.Production)...)
		}
	}
	return reasons
}

// explainConflict gives a finding a conflict's items, and behind them a sentential form that needs each.
func (b basis) explainConflict(found *question.Finding, c lr.Conflict) *question.Finding {
	found.Because(b.whyActions(c.State, c.Lookahead)...)
	causes := b.automaton.Causes(c)
	for i, example := range b.automaton.Examples(c) {
		item := b.written.Speller.Core(causes[i])
		if !example.Exists {
			found.Because(b.whyNoExample(item)...)
			continue
		}
		dot := example.Prefix.Len()
		form := document.Form{Symbols: b.formOf(example), Stressed: []int{dot, dot + 1}}
		claim := message.New("proof-lr-needed", "item", item)
		found.ProvedBy(document.Proof{Claim: claim, Forms: []document.Form{form}})
	}
	return found
}

// whyNoExample says that no input needs an item on a conflict's lookahead. By LR(0) a conflict is about a whole
// state, where the item is needed on some other lookahead.
func (b basis) whyNoExample(item string) []message.Message {
	if b.method() == lr.LR0 {
		return nil
	}
	return question.Say("why-lr-no-example", "item", item)
}

// formOf names the symbols of an example, with a dot after those that have been read.
func (b basis) formOf(example lr.Example) []string {
	read := b.Grammar.Names(example.Prefix.Symbols())
	return slices.Concat(read, []string{lr.Dot}, b.Grammar.Names(example.Rest.Symbols()))
}
