package bottomup

import (
	"slices"
	"strings"

	"lookahead/internal/answer/reading"
	"lookahead/internal/grammar"
	"lookahead/internal/kit/lazy"
	"lookahead/internal/oracle/lr"
)

// call is goto(from, symbol).
type call struct {
	from   string
	symbol grammar.Symbol
}

// These are parts of other patterns too.
const (
	gotoCallPattern = `(?:\p{L}[\p{L}_]*\s?)?[(\[]\s*([^,()\[\]]{1,20}?)\s*,\s*(\(\)|\[\]|\S[^\s)\]]*)\s*[)\]]`
	leadsToPattern  = `-+>|=>|[→⇒:=]`
)

var (
	// gotoCall is goto(I0, a), GOTO[0, a], δ(0, a) or (0, a). The symbol may itself be a bracket, or a pair of them.
	gotoCall = lazy.Regexp(gotoCallPattern)
	// labelledArrow is 0 --a--> 3.
	labelledArrow = lazy.Regexp(`^(\S+?)\s*[-─—–]+\s*(\S+?)\s*[-─—–]*(?:>|→)\s*(\S+)$`)
	// leadsTo is what stands between a call or a symbol and its state.
	leadsTo = lazy.Regexp(leadsToPattern)

	transitionFillers = reading.Words("lr-transition-filler")
)

// readTransitions reads a line that holds only transitions, and reports whether it is one.
func (c *collection) readTransitions(line int, text string) bool {
	if c.hasItem(text) {
		return false
	}
	if c.readWholeTransitions(line, text) || c.readTriple(line, text) {
		return true
	}
	transitions, isList := c.transitions(text)
	if !isList || c.current == noState {
		return false
	}
	for _, t := range transitions {
		c.addTransition(c.currentName(), t, line)
	}
	return true
}

var callAndTarget = lazy.Regexp(gotoCallPattern + `\s*(?:` + leadsToPattern + `)\s*([^\s,;]+)`)

// readWholeTransitions reads those that name both their states. One call alone may also head a state, and is left.
func (c *collection) readWholeTransitions(line int, text string) bool {
	const fewestCalls = 2
	matches := callAndTarget().FindAllStringSubmatch(text, -1)
	if len(matches) < fewestCalls || !isPunctuation(callAndTarget().ReplaceAllString(text, "")) {
		matches = nil
		for _, part := range splitOutsideQuotes(text, ";") {
			matches = append(matches, labelledArrow().FindStringSubmatch(part))
		}
	}
	var sources []string
	var transitions []Transition
	for _, match := range matches {
		if match == nil {
			return false
		}
		from, isSource := stateName(match[1])
		symbol, isSymbol := c.symbol(match[2])
		to, isTarget := stateName(match[3])
		if !isSource || !isSymbol || !isTarget {
			return false
		}
		sources = append(sources, from)
		transitions = append(transitions, Transition{Symbol: symbol, To: to})
	}
	for i, t := range transitions {
		c.addTransition(sources[i], t, line)
	}
	return len(transitions) > 0
}

// readTriple reads "0 a 3", "0, a -> 3" or "from I0 on a to I3". The first state has a number, since A a B may be
// a production, and the symbol is none, since 0 -> 1 on 0 has it last.
func (c *collection) readTriple(line int, text string) bool {
	const partsOfTriple = 3
	words := c.transitionWords(text)
	if len(words) != partsOfTriple {
		return false
	}
	source := strings.TrimSuffix(words[0], ",")
	from, isSource := stateName(source)
	t, isTransition := c.transitionOn(words[1], words[2])
	if !isSource || !numberedState().MatchString(source) || !isTransition || isDigits(c.Name(t.Symbol)) {
		return false
	}
	c.addTransition(from, t, line)
	return true
}

// transitions reads those of the current state: "a: 3, B -> 4", or "on a go to 3".
func (c *collection) transitions(text string) ([]Transition, bool) {
	if t, isOne := c.transition(text); isOne {
		return []Transition{t}, true
	}
	var all []Transition
	for _, part := range splitOutsideQuotes(strings.Trim(text, "{} "), ",;") {
		t, isOne := c.transition(part)
		if !isOne {
			return nil, false
		}
		all = append(all, t)
	}
	return all, all != nil
}

func (c *collection) transition(text string) (Transition, bool) {
	words := c.transitionWords(text)
	if len(words) != 2 {
		return Transition{}, false
	}
	t, isTransition := c.transitionOn(words[0], words[1])
	// A -> b is an item that lacks its dot.
	isProduction := isTransition && c.Grammar.IsNonterminal(t.Symbol) && c.isRightSide(t.Symbol, words[1])
	return t, isTransition && !isProduction
}

// transitionWords is a text's words without the sign before the target, and without such as "on" and "go to".
func (rd reader) transitionWords(text string) []string {
	text = strings.TrimSpace(text)
	// The symbol may itself be such a sign, so it is the last one, and does not start the text.
	if signs := leadsTo().FindAllStringIndex(text, -1); signs != nil && signs[len(signs)-1][0] > 0 {
		last := signs[len(signs)-1]
		text = text[:last[0]] + " " + text[last[1]:]
	}
	return slices.DeleteFunc(splitOutsideQuotes(text, " \t"), rd.isWordOfMove)
}

// isWordOfMove is true of each word in "shift, and go to state".
func (rd reader) isWordOfMove(word string) bool {
	return !rd.Owns(word) && isMoveWord(strings.TrimSuffix(word, ","))
}

func (rd reader) transitionOn(label, target string) (Transition, bool) {
	symbol, isSymbol := rd.symbol(label)
	if !isSymbol {
		symbol, isSymbol = rd.symbol(strings.TrimSuffix(label, ","))
	}
	to, isName := stateName(target)
	return Transition{Symbol: symbol, To: to}, isSymbol && isName
}

// itemWithTarget reads "A -> a . B  goto 3" or "A -> a . B => I3". The transition is on the symbol after the dot.
func (rd reader) itemWithTarget(line int, text string) (lr.Item, Transition, bool) {
	words := strings.Fields(text)
	last := len(words) - 1
	to, isName := stateName(words[last])
	end := last
	for end > 0 && rd.leadsOn(strings.TrimPrefix(words[end-1], "(")) {
		end--
	}
	if !isName || end == last {
		return lr.Item{}, Transition{}, false
	}
	items, _ := rd.itemsOfLine(line, strings.Join(words[:end], " "))
	if len(items) != 1 {
		return lr.Item{}, Transition{}, false
	}
	right := rd.subject.Speller.Right(items[0].Production)
	if items[0].Dot >= len(right) {
		return lr.Item{}, Transition{}, false
	}
	return items[0], Transition{Symbol: right[items[0].Dot], To: to}, true
}

// leadsOn is true of an arrow, and of the words in "go to state". The "from" of a state's origin is none of them.
func (rd reader) leadsOn(word string) bool {
	isArrow := word != "" && rd.arrowAt(word, 0) == word && !rd.Owns(word)
	return isArrow || rd.isWordOfMove(word) && !isAmong(word, originWords())
}

var originWords = reading.Words("lr-origin")

func (c *collection) isRightSide(left grammar.Symbol, text string) bool {
	production, fault := c.Alternative(left, text)
	return fault.IsZero() && production >= 0 && !isDigits(text) && !c.IsNonterminal(text)
}
