package bottomup

import (
	"slices"

	"lookahead/internal/answer"
	"lookahead/internal/answer/raw"
	"lookahead/internal/answer/reading"
	"lookahead/internal/grammar"
	"lookahead/internal/oracle/lr"
	"lookahead/internal/prose/message"
)

// Read implements answer.Shape.
func (s States) Read(source answer.Source) answer.Answer {
	rd := s.reader()
	readCopy := func(t raw.Value) StatesAnswer {
		c := &collection{reader: rd, current: noState}
		if !c.readData(t) {
			c.readText(t)
		}
		return c.finish()
	}
	return reading.Merged(rd.Reader, source, readCopy, s.SpellEntry)
}

const noState = -1

// collection gathers the states of an answer.
type collection struct {
	reader
	read StatesAnswer
	// current is the index of the state whose items are being listed.
	current int
	// target is the state that the last line has led to. Items that come next are its own.
	target string
	// earlier holds the items that the current state had before it was listed again.
	earlier lr.Items
	// isHeadedByBareNumber means that the current state started as in "3 A -> a . B", so the next one may too.
	isHeadedByBareNumber bool
	// leftAbove is the left side of the line above, if that was an item with a colon.
	leftAbove string
	// columns gives the symbol above each column of a table that has one.
	columns map[int]grammar.Symbol
}

func (c *collection) currentName() string { return c.read.Entries[c.current].Place.Key }

// state finds the state with a name, or adds it.
func (c *collection) state(name string, line int) int {
	index := slices.IndexFunc(c.read.Entries, func(e StateEntry) bool { return e.Place.Key == name })
	if index >= 0 {
		return index
	}
	if len(c.read.Entries) == MostStates {
		c.read.Fault = tooManyStates(line, name)
		return 0
	}
	c.read.Entries = append(c.read.Entries, StateEntry{Place: answer.Place{Key: name}, Line: line})
	return len(c.read.Entries) - 1
}

// open makes a state the current one.
func (c *collection) open(name string, line int) {
	c.close()
	c.current = c.state(name, line)
	c.target = ""
	c.isHeadedByBareNumber = false
	e := &c.read.Entries[c.current]
	c.earlier = e.Value.Items
	e.Value.Items = nil
}

// close compares a state that was listed again with what it had. Its kernel alone will do for either listing.
func (c *collection) close() {
	if c.current == noState {
		return
	}
	e := &c.read.Entries[c.current]
	before := c.earlier
	now := e.Value.Items
	switch {
	case len(before) == 0 || before.Equal(now.Kernel()):
	case len(now) == 0 || now.Equal(before) || now.Equal(before.Kernel()):
		e.Value.Items = before
	case e.Fault.IsZero():
		e.Typed = c.subject.Spell(now)
		e.Fault = answer.NewFault("lr-state-twice", e.Line, e.Typed, "state", e.Place.Key)
	}
}

// fail makes the current state unreadable, or else keeps the text as one that belongs to none.
func (c *collection) fail(fault message.Message, line int, text string) {
	located := answer.Located(fault, line, text)
	if c.current != noState && c.read.Entries[c.current].Fault.IsZero() {
		c.read.Entries[c.current].Fault = located
		c.read.Entries[c.current].Typed = text
	} else if len(c.read.Strays) < answer.MostStrays {
		c.read.Strays = append(c.read.Strays, located)
	}
}

func (c *collection) addItems(line int, text string) {
	if c.target != "" {
		c.open(c.target, line)
	}
	if c.current == noState {
		c.fail(message.New("lr-no-state"), line, text)
		return
	}
	items, fault := c.itemsOfLine(line, text)
	if !fault.IsZero() {
		item, t, hasTarget := c.itemWithTarget(line, text)
		if !hasTarget {
			c.fail(fault, line, text)
			return
		}
		items = lr.Items{item}
		c.addTransition(c.currentName(), t, line)
	}
	state := &c.read.Entries[c.current].Value
	for _, item := range items {
		state.Items = state.Items.With(item)
	}
}

func (c *collection) addTransition(from string, t Transition, line int) {
	state := &c.read.Entries[c.state(from, line)].Value
	switch {
	case slices.Contains(state.Transitions, t):
	case len(state.Transitions) == MostStates:
		c.read.Fault = tooManyStates(line, t.To)
	default:
		state.Transitions = append(state.Transitions, t)
	}
}

// readData reads {0: {items: [...], goto: {...}}}, and reports whether the answer has that form.
func (c *collection) readData(t raw.Value) bool {
	states, isData := pairsOf(t)
	if !isData || slices.ContainsFunc(states, func(state raw.Pair) bool { return !hasLabelledParts(state.Value) }) {
		return false
	}
	for _, state := range states {
		name, isName := stateName(state.Name)
		if !isName {
			c.close()
			c.current = noState
			c.fail(message.New("lr-state-name"), state.Value.Line, state.Name)
			continue
		}
		c.open(name, state.Value.Line)
		parts, _ := pairsOf(state.Value)
		for _, part := range parts {
			c.readPart(part)
		}
	}
	return true
}

// hasLabelledParts reports whether a value is a mapping with no keys but those for items and transitions.
func hasLabelledParts(t raw.Value) bool {
	parts, isMapping := pairsOf(t)
	isUnlabelled := func(part raw.Pair) bool { return !isItemsLabel(part.Name) && !isGotoLabel(part.Name) }
	return isMapping && !slices.ContainsFunc(parts, isUnlabelled)
}

func (c *collection) readPart(part raw.Pair) {
	pairs, isMapping := pairsOf(part.Value)
	if isItemsLabel(part.Name) || !isMapping {
		for _, line := range c.itemLines(part.Value) {
			c.readBody(line.Number, line.Text)
		}
		return
	}
	for _, pair := range pairs {
		symbol, isSymbol := c.symbol(pair.Name)
		to, isName := stateName(textOf(pair.Value))
		if isSymbol && isName {
			c.addTransition(c.currentName(), Transition{Symbol: symbol, To: to}, pair.Value.Line)
		} else {
			c.fail(message.New("lr-not-a-transition"), pair.Value.Line, pair.Name+": "+textOf(pair.Value))
		}
	}
}

// finish sets aside what is no state: a heading that looked like a name, and the state after the end marker.
func (c *collection) finish() StatesAnswer {
	c.close()
	if !c.read.Fault.IsZero() {
		return StatesAnswer{Fault: c.read.Fault}
	}
	var kept []StateEntry
	for _, e := range c.read.Entries {
		if isNoState(e) {
			c.SetAside(e.Line, e.Place.Key)
			continue
		}
		e.Value.Items = kernelFirst(e.Value.Items)
		kept = append(kept, e)
	}
	kept = startFirst(kept)
	for i := range kept {
		c.dropShiftOfEnd(&kept[i].Value, kept)
		if i > 0 && kept[i].IsReadable() && c.mayBeHeading(kept[i].Place.Key, kept) {
			kept[i].Typed = kept[i].Place.Key
			kept[i].Fault = answer.NewFault("lr-state-name", kept[i].Line, kept[i].Typed)
		}
	}
	c.read.Entries = kept
	return c.read
}

func isNoState(e StateEntry) bool {
	items := e.Value.Items
	isPastEnd := len(items) == 1 && items[0].Core == pastEnd
	hasNoItem := len(items) == 0 || isPastEnd
	return e.IsReadable() && len(e.Value.Transitions) == 0 && hasNoItem
}

// dropShiftOfEnd takes out the accepting state's transition on the end marker, unless it leads to a real state.
func (c *collection) dropShiftOfEnd(state *State, all []StateEntry) {
	if _, accepts := state.Items.Find(lr.Core{Dot: 1}); !accepts {
		return
	}
	state.Transitions = slices.DeleteFunc(state.Transitions, func(t Transition) bool {
		isTarget := func(e StateEntry) bool { return e.Place.Key == t.To }
		return t.Symbol == c.Grammar.End() && !slices.ContainsFunc(all, isTarget)
	})
}

// mayBeHeading is true of a word such as "added" that no transition leads to. It may head a part of the state above.
func (c *collection) mayBeHeading(name string, all []StateEntry) bool {
	leadsThere := func(e StateEntry) bool {
		return slices.ContainsFunc(e.Value.Transitions, func(t Transition) bool { return t.To == name })
	}
	return c.HasNaturalWord(name) && !slices.ContainsFunc(all, leadsThere)
}

func kernelFirst(items lr.Items) lr.Items {
	added := slices.DeleteFunc(slices.Clone(items), func(item lr.Item) bool { return item.IsKernel() })
	return append(items.Kernel(), added...)
}

func startFirst(entries []StateEntry) []StateEntry {
	start := slices.IndexFunc(entries, func(e StateEntry) bool {
		_, isStart := e.Value.Items.Find(lr.Core{})
		return isStart
	})
	if start <= 0 {
		return entries
	}
	return slices.Concat(entries[start:start+1], entries[:start], entries[start+1:])
}
