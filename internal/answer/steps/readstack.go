package steps

import (
	"slices"
	"strings"

	"lookahead/internal/answer"
	"lookahead/internal/answer/raw"
	"lookahead/internal/answer/reading"
	"lookahead/internal/grammar"
	"lookahead/internal/kit/lazy"
	"lookahead/internal/oracle/machine"
	"lookahead/internal/prose/message"
)

// This file reads the stack and the input of a row, and finds which end of the stack is its top.

// side is where a stack has its top. Sides are added up as votes, so only the sign of a sum counts.
type side int

const (
	unknownSide side = 0
	topLeft     side = -1
	topRight    side = 1
)

// state reads a row's stack and input, and tells the stack's side by its bottom marker.
func (rd reader) state(row rawRow, step *Step) (side, message.Message) {
	if rd.isBlank(row.parts[stackColumn]) && rd.isBlank(row.parts[inputColumn]) {
		step.Stateless = true
		return unknownSide, message.Message{}
	}
	stack, fault := rd.stack(row.parts[stackColumn])
	input, other := rd.word(row.parts[inputColumn])
	if fault.IsZero() {
		fault = other
	}
	top := unknownSide
	end := rd.Grammar.End()
	if rd.Grammar.IsAugmented() {
		// The marker of the first production may stand on a bottom marker.
		stack = grammar.WordOf(slices.CompactFunc(stack.Symbols(), func(a, b grammar.Symbol) bool {
			return a == end && b == end
		})...)
	}
	switch {
	case stack == grammar.WordOf(end):
		stack = ""
	case stack != "" && stack.Last() == end:
		stack = stack.Head(stack.Len() - 1)
		top = topLeft
	case stack != "" && stack.At(0) == end:
		stack = stack.From(1)
		top = topRight
	}
	for input != "" && input.Last() == end {
		input = input.Head(input.Len() - 1)
	}
	if fault.IsZero() && slices.Contains(stack.Symbols(), end) {
		fault = message.New("not-a-row")
	}
	step.State = machine.State{Stack: stack, Input: input}
	return top, fault
}

// stateNumber is a state of an LR parser, as it stands on a stack or after "shift".
var stateNumber = lazy.Regexp(`(?:\b[sIq]_?)?\d+`)

// stack reads a stack. A bottom-up parser's may have a state under and over each symbol: 0 a 2 S 1.
func (rd reader) stack(t raw.Value) (grammar.Word, message.Message) {
	word, fault := rd.word(t)
	if fault.IsZero() || !rd.shape.Machine.BottomUp || len(t.Body) > 0 {
		return word, fault
	}
	states := len(stateNumber().FindAllStringIndex(t.Head, Max))
	t.Head = stateNumber().ReplaceAllString(t.Head, " ")
	symbols, other := rd.word(t)
	alternates := states == len(slices.DeleteFunc(symbols.Symbols(), rd.isEnd))+1
	if other.IsZero() && alternates {
		return symbols, other
	}
	return word, fault
}

func (rd reader) isEnd(s grammar.Symbol) bool { return s == rd.Grammar.End() }

// isBlank tells a cell that holds a terminal named null from YAML's word for nothing.
func (rd reader) isBlank(t raw.Value) bool {
	isSymbol := t.Peeled && rd.Owns(t.Head)
	return t.IsBlank() && !isSymbol
}

// word reads a string of symbols from a list or from text.
func (rd reader) word(t raw.Value) (grammar.Word, message.Message) {
	// A cell is no YAML: in '|' # x the # starts no comment.
	if isCell := t.Peeled && t.Body == nil; isCell && !strings.ContainsAny(t.Head, `[\`) {
		if word, err := rd.Word(t.Head); err == nil {
			return word, message.Message{}
		}
	}
	text := raw.Joined(t.Lines())
	if strings.Contains(text, `\`) {
		text = raw.Joined(rd.Lines(t))
	}
	items, listed := t.Items()
	// Brackets may be terminals, so something else must show that they make a list.
	isData := t.Flow || len(t.Body) > 0
	hasCommas := strings.Contains(text, ",") && !rd.Owns("[")
	hasQuotes := len(items) > 0 && raw.QuotedEnd(items[0].Head) > 0
	isSurelyList := isData || hasCommas || hasQuotes
	if listed && isSurelyList {
		return rd.ListedWord(items)
	}
	w, err := rd.Word(text)
	if err != nil && rd.IsEmptySet(text) {
		return "", message.Message{}
	}
	isUnreadText := err != nil && !listed
	if isUnreadText && strings.Contains(text, ",") && !rd.Owns(",") {
		w, err = rd.Word(strings.ReplaceAll(text, ",", " "))
	}
	if err != nil && listed {
		if w, fault := rd.ListedWord(items); fault.IsZero() {
			return w, fault
		}
	}
	return w, reading.FaultOf(err)
}

// orient turns the stacks top first. Where a row has no bottom marker, the other rows' markers decide,
// then the side that the actions work on, then the notation.
func (rd reader) orient(a RunAnswer, sides []side) {
	marked, worked := unknownSide, unknownSide
	for i, e := range a.Entries {
		marked += sides[i]
		before := stateBefore(a, i)
		needed := rd.actsOn(e.Value.Action, before.Input)
		if stack := before.Stack; stack.Len() > 1 {
			if stack.At(0) == needed {
				worked += topLeft
			}
			if stack.Last() == needed {
				worked += topRight
			}
		}
	}
	usual := topLeft
	if rd.shape.TopIsRight() {
		usual = topRight
	}
	for i := range a.Entries {
		for _, vote := range []side{sides[i], marked, worked, usual} {
			if vote > 0 {
				a.Entries[i].Value.Stack = a.Entries[i].Value.Stack.Reversed()
			}
			if vote != unknownSide {
				break
			}
		}
	}
}

// actsOn is the symbol that an action needs on top of the stack.
func (rd reader) actsOn(a machine.Action, input grammar.Word) grammar.Symbol {
	switch {
	case a.Verb == machine.Match && a.Symbol == answer.Unnamed && input != "":
		return input.At(0)
	case a.Verb == machine.Match:
		return a.Symbol
	case a.Verb != machine.Expand && a.Verb != machine.Reduce:
		return answer.Unnamed
	case a.Production == answer.NoProduction:
		return answer.Unnamed
	}
	p := rd.Grammar.Productions[a.Production]
	if a.Verb == machine.Expand {
		return p.Left
	}
	if len(p.Right) == 0 {
		return answer.Unnamed
	}
	return p.Right[len(p.Right)-1]
}
