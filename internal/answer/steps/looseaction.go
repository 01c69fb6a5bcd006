package steps

import (
	"slices"
	"strings"
	"unicode"

	"lookahead/internal/answer"
	"lookahead/internal/answer/raw"
	"lookahead/internal/answer/reading"
	"lookahead/internal/grammar"
	"lookahead/internal/kit/lazy"
	"lookahead/internal/oracle/machine"
)

// This file reads an action that is told in words, in any order: "使用 S→aS", "pop a and advance", "M[S, b] = 1".

// told is what the words of an action say. Where they leave it open, the rows around it decide.
type told struct {
	action machine.Action
	// isOpen means that the action is not known, though its verb may be.
	isOpen bool
	// word is its first word, by which the same action is known in another row.
	word string
}

var (
	tableLookup = lazy.Regexp(`\pL*\s*\[\s*([^,\s]+)\s*,\s*\S+?\s*\]\s*(?:=|:|->|→|⇒)\s*(.+?)(?:\.\s.*|\.)?$`)
	// transition is "a, X -> α" or "a, X / α".
	transition = lazy.Regexp(`^\(?(\S+?)\s*[,;]\s*(\S+?)\s*(?:->|→|/)\s*(.*?)\)?$`)
	deltaCall  = lazy.Regexp(`^(?:δ|delta)\s*\(`)
)

// looseAction reports false for a text that is not words either.
func (rd reader) looseAction(text string) (told, bool) {
	const longest = 400
	text = strings.TrimSpace(raw.Unquoted(text))
	if len(text) > longest || rd.OffersChoice(text) {
		return told{}, false
	}
	if action, ok := rd.lookedUp(text); ok {
		return told{action: action}, true
	}
	if action, ok := rd.transitionTaken(text); ok {
		return told{action: action}, true
	}
	if deltaCall().MatchString(text) {
		return told{isOpen: true}, true
	}
	words, formal := rd.PartWords(text)
	if len(words) == 0 {
		return told{}, false
	}
	verbs := verbsAmong(words)
	if production, named, ok := rd.productionAmong(formal, verbs); named {
		return told{action: machine.Action{Verb: rd.shape.Machine.applies(), Production: production}}, ok
	}
	return rd.byVerb(verbs, words, formal)
}

var (
	resultAfter = lazy.Regexp(`^(.*(?:->|→).*?)\s*(?:->|→|=>|⇒)\s*(.+)$`)
	gotoAfter   = lazy.Regexp(`(?i)^(.+?)[\s,;]+(go ?to\b.*)$`)
)

// cutSequel cuts off what follows from an action: the stack that it leaves, or an LR parser's next state.
func (rd reader) cutSequel(text string) (action, sequel string) {
	if len(text) > longestCell || rd.OffersChoice(text) {
		return text, ""
	}
	if m := gotoAfter().FindStringSubmatch(text); m != nil && !rd.Owns("goto") {
		return m[1], m[2]
	}
	if m := resultAfter().FindStringSubmatch(text); m != nil {
		stack, err := rd.Word(m[2])
		if err == nil && slices.ContainsFunc(stack.Symbols(), rd.isEnd) {
			return m[1], m[2]
		}
	}
	return text, ""
}

// lookedUp reads an action that is given as the table's entry.
func (rd reader) lookedUp(text string) (machine.Action, bool) {
	m := tableLookup().FindStringSubmatch(text)
	if m == nil || !rd.IsNonterminal(m[1]) {
		return machine.Action{}, false
	}
	left, _ := rd.Key(m[1])
	entry, _ := rd.CutReason(m[2])
	if rd.IsEmptyCell(entry) {
		return machine.Action{Verb: machine.Reject}, true
	}
	action, fault := rd.action(entry, left)
	return action, fault.IsZero()
}

// transitionTaken reads an action that is given as the automaton's transition.
func (rd reader) transitionTaken(text string) (machine.Action, bool) {
	m := transition().FindStringSubmatch(text)
	if m == nil || rd.shape.Machine.BottomUp {
		return machine.Action{}, false
	}
	read, errRead := rd.Word(m[1])
	top, isSymbol := rd.Key(m[2])
	pushed, errPushed := rd.Word(m[3])
	switch {
	case errRead != nil || !isSymbol:
		return machine.Action{}, false
	case read == grammar.WordOf(top) && errPushed == nil && pushed == "":
		return machine.Action{Verb: machine.Match, Symbol: top}, true
	case read != "" || !rd.Grammar.IsNonterminal(top):
		return machine.Action{}, false
	}
	production, fault := rd.Alternative(top, m[3])
	return machine.Action{Verb: machine.Expand, Production: production}, fault.IsZero()
}

// verbsAmong lists the verbs that some words name, each once. In a script without spaces a verb may be part of a word.
func verbsAmong(words []string) []machine.Verb {
	var verbs []machine.Verb
	for _, word := range words {
		if verb := verbNamed()[word]; verb != 0 {
			verbs = append(verbs, verb)
			continue
		}
		for known, verb := range verbNamed() {
			if unicode.Is(unicode.Han, []rune(known)[0]) && strings.Contains(word, known) {
				verbs = append(verbs, verb)
			}
		}
	}
	slices.Sort(verbs)
	return slices.Compact(verbs)
}

// productionAmong finds the production that the formal parts of a text name. ok is false if they name several,
// or one that cannot be read.
func (rd reader) productionAmong(formal []string, verbs []machine.Verb) (production int, named, ok bool) {
	takesToken := slices.Contains(verbs, machine.Match) || slices.Contains(verbs, machine.Shift)
	mayBeNumbered := !takesToken || slices.Contains(verbs, rd.shape.Machine.applies())
	for _, part := range formal {
		_, _, hasArrow := rd.CutArrow(part)
		isItsNumber := mayBeNumbered && isNumber(strings.Trim(part, "()#")) && !rd.Owns(part)
		if !hasArrow && !isItsNumber {
			continue
		}
		action, fault := rd.action(part, answer.Unnamed)
		namesAnother := named && action.Production != production
		if !fault.IsZero() || namesAnother {
			return 0, true, false
		}
		production = action.Production
		named = true
	}
	return production, named, true
}

// byVerb reads words that name no production.
func (rd reader) byVerb(verbs []machine.Verb, words, formal []string) (told, bool) {
	var mentioned []grammar.Symbol
	for _, part := range formal {
		symbols, err := rd.Split(part)
		if err != nil {
			symbols, err = rd.Split(strings.Trim(part, "()+=&/ "))
		}
		if err != nil {
			// Words may speak of other things, such as a token's text. Then only the rows can say what was done.
			isTold := len(words) > 1 && len(verbs) == 1 && verbs[0] == machine.Match
			return told{action: machine.Action{Verb: machine.Match}, isOpen: true, word: words[0]}, isTold
		}
		mentioned = append(mentioned, symbols...)
	}
	has := func(verb machine.Verb) bool { return slices.Contains(verbs, verb) }
	isDenied := reading.IsDenial(strings.Join(words, " "))
	namesNonterminal := slices.ContainsFunc(mentioned, rd.Grammar.IsNonterminal)
	var action machine.Action
	onlyTakesToken := len(verbs) == 1 && (has(machine.Match) || has(machine.Shift))
	switch {
	case has(machine.Retreat):
		action.Verb = machine.Retreat
	case has(machine.Fail) && rd.shape.Machine.Backtracks:
		action.Verb = machine.Fail
	case has(machine.Reject) && has(machine.Accept):
		return told{}, false
	case has(machine.Reject), has(machine.Fail), isDenied && has(machine.Accept):
		action.Verb = machine.Reject
	case isDenied:
		return told{}, false
	case has(machine.Accept) && !has(machine.Match):
		action.Verb = machine.Accept
	case onlyTakesToken && !namesNonterminal:
		action = machine.Action{Verb: verbs[0], Symbol: answer.Unnamed}
		mentioned = slices.Compact(mentioned)
		if len(mentioned) == 1 {
			action.Symbol = mentioned[0]
		}
	default:
		if len(verbs) == 1 && has(rd.shape.Machine.applies()) {
			action.Verb = verbs[0]
		}
		return told{action: action, isOpen: true, word: words[0]}, true
	}
	return told{action: action}, true
}
