package bottomup

import (
	"slices"
	"strings"

	"lookahead/internal/answer/raw"
	"lookahead/internal/kit/markup"
	"lookahead/internal/prose/message"
)

// This file reads an automaton that is typed as text:
//
//	answer = { head { items | transitions } | call "=" name }
//	head   = name [ ":" | "=" ] { call "=" } | call { "=" call } "=" name
//	call   = "goto" "(" name "," symbol ")"

func (c *collection) readText(t raw.Value) {
	for _, line := range c.itemLines(c.withoutGeneratorNames(t)) {
		if !c.read.Fault.IsZero() {
			return
		}
		if line.Role == markup.Rule {
			continue
		}
		text := c.withArrow(line.Text)
		switch {
		case len(text) > longestLine:
			c.fail(message.New("lr-not-in-state"), line.Number, text)
		case c.isTableEntry(text):
			c.SetAside(line.Number, text)
		case !c.readRow(line.Number, text):
			c.readLine(line.Number, text)
		}
	}
}

func (c *collection) readLine(line int, text string) {
	if isPunctuation(text) || c.readTransitions(line, text) {
		return
	}
	opening, body := c.cutHead(text)
	isBareNumber := body != "" && isDigits(strings.Trim(opening, "(). "))
	if isBareNumber && c.current != noState && !c.isHeadedByBareNumber {
		c.addNumberedItem(line, text, opening, body)
		return
	}
	h, isHead := c.headWithRemark(line, opening)
	if !isHead {
		c.readBody(line, text)
		return
	}
	c.addCalls(h, line)
	if len(h.calls) > 0 && body == "" {
		c.target = h.name
		return
	}
	c.open(h.name, line)
	c.isHeadedByBareNumber = isBareNumber
	c.readBody(line, body)
}

// cutHead parts a line into what names a state and what the state holds. The name may also follow a set in braces.
func (c *collection) cutHead(text string) (opening, body string) {
	starts := c.itemStarts(text)
	if len(starts) == 0 {
		name, rest, _ := strings.Cut(text, ":")
		isInCall := strings.Count(name, "(") > strings.Count(name, ")") // as in goto(0, :) = 2
		if _, isTransitions := c.transitions(rest); isTransitions && !isInCall {
			return name, rest
		}
		return strings.TrimRight(text, "{[ "), ""
	}
	opening = strings.TrimRight(text[:starts[0]], "{[(<\"' \t")
	body = text[len(opening):]
	closing := strings.LastIndex(body, "}")
	if closing < 0 {
		return opening, body
	}
	after := strings.TrimSpace(body[closing+1:])
	if strings.HasPrefix(after, "=") && !c.hasItem(after) {
		return opening + after, body[:closing+1]
	}
	return opening, body
}

// head is the name of a state, with any calls that lead to it.
type head struct {
	name  string
	calls []call
}

func (c *collection) addCalls(h head, line int) {
	for _, call := range h.calls {
		c.addTransition(call.from, Transition{Symbol: call.symbol, To: h.name}, line)
	}
}

// headWithRemark also reads "I0 (the start):".
func (c *collection) headWithRemark(line int, text string) (head, bool) {
	if h, isHead := c.head(text); isHead {
		return h, true
	}
	before, remark := c.CutReason(strings.TrimRight(text, ":= "))
	h, isHead := c.head(before)
	isPlainName := len(h.name) <= 1 || numberedState().MatchString(h.name)
	if !isHead || !isPlainName || namesState(remark) {
		return head{}, false
	}
	c.SetAside(line, remark)
	return h, true
}

func (rd reader) head(text string) (head, bool) {
	var h head
	for _, match := range gotoCall().FindAllStringSubmatch(text, -1) {
		from, isName := stateName(match[1])
		symbol, isSymbol := rd.symbol(match[2])
		if !isName || !isSymbol {
			return head{}, false
		}
		h.calls = append(h.calls, call{from: from, symbol: symbol})
	}
	var names []string
	for _, part := range leadsTo().Split(gotoCall().ReplaceAllString(text, "="), -1) {
		part = strings.Trim(part, "(),; \t")
		isLabel := isItemsLabel(part) || isAmong(part, stateWords()) || isAmong(part, transitionFillers())
		if part != "" && !isLabel {
			names = append(names, part)
		}
	}
	if len(names) != 1 || isGotoLabel(names[0]) {
		return head{}, false
	}
	name, isName := stateName(names[0])
	h.name = name
	return h, isName
}

// readBody reads items or transitions of the current state, perhaps after a label.
func (c *collection) readBody(line int, text string) {
	text = c.withoutLabel(strings.TrimSpace(text))
	switch {
	case isPunctuation(text) || c.IsEmptyCell(text):
	case c.hasItem(text):
		c.addItems(line, text)
	case c.readTransitions(line, text):
	case c.isRemark(text) && !c.isUndottedItem(text) && !c.mayTellOfTransition(text):
		c.SetAside(line, text)
	default:
		c.fail(message.New("lr-not-in-state"), line, text)
	}
}

// withoutLabel takes off "kernel:", "closure =" or "goto:".
func (rd reader) withoutLabel(text string) string {
	word, rest := cutLetters(text)
	isLabel := isItemsLabel(word) || isGotoLabel(word)
	hasSign := rest == "" || rest[0] == ':' || rest[0] == '='
	if !isLabel || !hasSign || rd.arrowAt(rest, 0) != "" {
		return text
	}
	return strings.TrimSpace(rest[min(1, len(rest)):])
}

// isUndottedItem is true of a production inside a state. Before the first state it only repeats the grammar.
func (c *collection) isUndottedItem(text string) bool {
	return c.current != noState && c.isRule(text)
}

// mayTellOfTransition is true of a sentence with a state and a symbol, such as "From I0 we reach I3 by reading b".
func (rd reader) mayTellOfTransition(text string) bool {
	isSymbol := func(word string) bool { return rd.Owns(word) || rd.Owns(strings.Trim(word, `.,;:'"`)) }
	hasSymbol := slices.ContainsFunc(strings.Fields(text), isSymbol)
	return hasSymbol && namesState(text) || gotoCall().MatchString(text)
}
