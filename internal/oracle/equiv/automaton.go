package equiv

import (
	"encoding/binary"
	"math"
	"slices"

	"lookahead/internal/grammar"
)

// This file has a finite automaton that accepts sentential forms of a goal, and nothing else.
//
// It is a left-corner recogniser. Once it has read a symbol X on the way to a goal, it picks a production A → X β
// whose A can start that goal, and goes on to read β. With that it has built an A, which is the goal or else the
// first symbol of another production. Each nonterminal of β is read as it stands, or becomes the goal of a new frame
// on a stack. Every step follows a production, so whatever is accepted is a sentential form.
//
// A cap on the depth of the stack leaves finitely many stacks, at the price of missing some forms. Left and right
// recursion cost no depth. The recogniser has choices, so a state is the set of all the stacks that it could have.
// States and moves are made as they are needed.

type automaton struct {
	grammar  *grammar.Grammar
	maxDepth int32
	// corners and units hold the results of leftCorners and unitDescendants, once they have been asked for.
	corners, units [][]bool
	// startedBy lists the productions whose right side each symbol starts.
	startedBy [][]int
	// firstItems numbers the places of a dot. It holds the number of the first in each production.
	firstItems []int32

	stacks []stack
	// frameIDs numbers the frames by their goal and item, and stackIDs finds a stack by its frame and what is below.
	frameIDs table[int32]
	stackIDs table[stackID]
	// lastReached holds, for each stack, the number of the last move that reached it.
	lastReached []int

	// stacksOf holds the stacks of each state in order, and states finds a state by a key made of them.
	stacksOf [][]stackID
	states   map[string]state
	moves    table[state]

	steps int
}

// stack is a frame on top of another stack. A frame is building a goal, and has read a production up to the dot.
type stack struct {
	goal            grammar.Symbol
	production, dot int32
	// below is what to go on with once the goal is built. Its dot is already past that symbol.
	below stackID
	depth int32
}

type stackID int32

// emptyStack is what is left when a whole form has been read.
const emptyStack stackID = 0

// wholeForm is the production of the first frame, as if the goal were its whole right side.
// Its dot has two places, which are the first items.
const (
	wholeForm      = -1
	wholeFormItems = 2
)

// state is a set of stacks.
type state int32

// dead is the empty set, from which nothing is accepted.
const dead state = 0

// newAutomaton takes a proper grammar.
func newAutomaton(g *grammar.Grammar, maxDepth int) *automaton {
	const passes = 4
	g.Budget.Spend(passes * g.Size())
	m := &automaton{
		grammar:     g,
		maxDepth:    int32(maxDepth),
		corners:     make([][]bool, g.Symbols()),
		units:       make([][]bool, g.Symbols()),
		startedBy:   make([][]int, g.Symbols()),
		firstItems:  make([]int32, len(g.Productions)),
		stacks:      []stack{emptyStack: {}},
		lastReached: []int{emptyStack: 0},
		stacksOf:    [][]stackID{dead: nil},
		states:      map[string]state{"": dead},
	}
	items := wholeFormItems
	for p, production := range g.Productions {
		m.firstItems[p] = int32(items)
		items += len(production.Right) + 1
		first := production.Right[0]
		m.startedBy[first] = append(m.startedBy[first], p)
	}
	return m
}

// leftCorners marks each X with goal ⇒* X α, and so the goal too.
func (m *automaton) leftCorners(goal grammar.Symbol) []bool {
	const anyLength = math.MaxInt
	if m.corners[goal] == nil {
		m.corners[goal] = m.reachFirstSymbols(goal, anyLength)
	}
	return m.corners[goal]
}

// unitDescendants marks each X with goal ⇒* X, and so the goal too.
func (m *automaton) unitDescendants(goal grammar.Symbol) []bool {
	const unitLength = 1
	if m.units[goal] == nil {
		m.units[goal] = m.reachFirstSymbols(goal, unitLength)
	}
	return m.units[goal]
}

// reachFirstSymbols marks the symbols that can start a goal, through right sides of at most so many symbols.
func (m *automaton) reachFirstSymbols(goal grammar.Symbol, longestRight int) []bool {
	g := m.grammar
	g.Budget.Spend(g.Size())
	isReached := make([]bool, g.Symbols())
	isReached[goal] = true
	for queue := []grammar.Symbol{goal}; len(queue) > 0; queue = queue[1:] {
		for _, p := range g.Alternatives(queue[0]) {
			m.steps++
			right := g.Productions[p].Right
			first := right[0]
			if len(right) > longestRight || isReached[first] {
				continue
			}
			isReached[first] = true
			if g.IsNonterminal(first) {
				queue = append(queue, first)
			}
		}
	}
	return isReached
}

// intern gives the one number of a stack.
func (m *automaton) intern(s stack) stackID {
	const (
		stepsToFind = 6
		stackBytes  = 120 // with its places in the tables
	)
	m.grammar.Budget.Spend(stepsToFind)
	m.grammar.Budget.Fit(len(m.stacks) * stackBytes)
	key := pairKey(m.frameID(s), s.below) // the depth follows from what is below
	id, isKnown := m.stackIDs.get(key)
	if !isKnown {
		id = stackID(len(m.stacks))
		m.stacks = append(m.stacks, s)
		m.lastReached = append(m.lastReached, 0)
		m.stackIDs.add(key, id)
	}
	return id
}

// frameID gives the one number of a stack's top frame.
func (m *automaton) frameID(s stack) int32 {
	item := s.dot
	if s.production != wholeForm {
		item += m.firstItems[s.production]
	}
	key := pairKey(s.goal, item)
	id, isKnown := m.frameIDs.get(key)
	if !isKnown {
		id = int32(m.frameIDs.used)
		m.frameIDs.add(key, id)
	}
	return id
}

// stateOf gives the one state of a set of stacks. It may keep the slice.
func (m *automaton) stateOf(stacks []stackID) state {
	const stepsForAState, stepsForAStack = 15, 4
	m.grammar.Budget.Spend(stepsForAState + stepsForAStack*len(stacks))
	slices.Sort(stacks)
	stacks = slices.Compact(stacks)
	// A slice cannot be the key of a map, but its bytes can.
	var key []byte
	for _, id := range stacks {
		key = binary.AppendUvarint(key, uint64(id))
	}
	q, isKnown := m.states[string(key)]
	if !isKnown {
		q = state(len(m.stacksOf))
		m.stacksOf = append(m.stacksOf, stacks)
		m.states[string(key)] = q
	}
	return q
}

// start is the state from which forms of a goal are accepted.
func (m *automaton) start(goal grammar.Symbol) state {
	first := m.intern(stack{goal: goal, production: wholeForm, below: emptyStack, depth: 1})
	return m.stateOf([]stackID{first})
}

func (m *automaton) accepts(q state) bool {
	// The empty stack has the lowest number.
	return q != dead && m.stacksOf[q][0] == emptyStack
}

// isSubset reports whether every stack of p is in q. Then q accepts whatever p does.
func (m *automaton) isSubset(p, q state) bool {
	const stacksInAStep = 8
	sought, among := m.stacksOf[p], m.stacksOf[q]
	m.grammar.Budget.Spend(1 + len(sought)/stacksInAStep)
	if p == q {
		return true
	}
	for len(sought) > 0 {
		if len(sought) > len(among) || sought[0] < among[0] {
			return false
		}
		if sought[0] == among[0] {
			sought = sought[1:]
		}
		among = among[1:]
	}
	return true
}

// move reads a terminal, or a nonterminal that stands for itself.
func (m *automaton) move(q state, x grammar.Symbol) state {
	key := pairKey(q, x)
	if next, isKnown := m.moves.get(key); isKnown {
		return next
	}
	c := closure{automaton: m, moveNumber: m.moves.used + 1}
	for _, id := range m.stacksOf[q] {
		if id != emptyStack {
			c.read(m.stacks[id], x)
		}
	}
	next := m.stateOf(c.found)
	m.moves.add(key, next)
	return next
}

// closure gathers the stacks that a move leads to.
type closure struct {
	*automaton
	moveNumber int
	found      []stackID
}

// read follows each way in which a stack can take x.
func (c *closure) read(s stack, x grammar.Symbol) {
	c.steps++
	expected, completesGoal := c.expectation(s)
	advanced := s
	advanced.dot++

	// x may be the expected symbol itself.
	if x == expected {
		c.settle(c.intern(advanced))
	}
	// It may also be just the start of it, which then becomes the goal of a new frame.
	if !c.grammar.IsNonterminal(expected) || !c.leftCorners(expected)[x] {
		return
	}
	// If the old frame would have nothing left to do, the new one can take its place, as in a tail call.
	if completesGoal {
		c.begin(expected, x, s.below, s.depth)
	}
	if s.production != wholeForm && s.depth < c.maxDepth {
		c.begin(expected, x, c.intern(advanced), s.depth+1)
	}
}

// expectation gives the symbol after the top frame's dot, and whether the frame's goal can end with it.
func (c *closure) expectation(s stack) (expected grammar.Symbol, completesGoal bool) {
	if s.production == wholeForm {
		return s.goal, true
	}
	p := &c.grammar.Productions[s.production]
	isLast := int(s.dot) == len(p.Right)-1
	return p.Right[s.dot], isLast && c.unitDescendants(s.goal)[p.Left]
}

// begin makes a frame, with x read, for each production that starts with x and can start the goal.
func (c *closure) begin(goal, x grammar.Symbol, below stackID, depth int32) {
	for _, p := range c.startedBy[x] {
		left := c.grammar.Productions[p].Left
		if c.leftCorners(goal)[left] {
			begun := stack{goal: goal, production: int32(p), dot: 1, below: below, depth: depth}
			c.settle(c.intern(begun))
		}
	}
}

// settle takes a stack whose dot has just moved, and finds those that it becomes without reading more.
func (c *closure) settle(id stackID) {
	c.steps++
	if c.lastReached[id] == c.moveNumber {
		return
	}
	c.lastReached[id] = c.moveNumber
	if id == emptyStack {
		c.found = append(c.found, id)
		return
	}
	s := c.stacks[id]
	if s.production == wholeForm {
		c.settle(emptyStack)
		return
	}
	p := &c.grammar.Productions[s.production]
	if int(s.dot) < len(p.Right) {
		c.found = append(c.found, id)
		return
	}
	// The production is read, so its left side is built. That may be the goal, and may be the start of more.
	if p.Left == s.goal {
		c.settle(s.below)
	}
	c.begin(s.goal, p.Left, s.below, s.depth)
}
