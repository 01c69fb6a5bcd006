package lr

import (
	"cmp"
	"slices"
	"strconv"

	"lookahead/internal/answer/bottomup"
	"lookahead/internal/grammar"
	"lookahead/internal/oracle/lr"
	"lookahead/internal/question"
	"lookahead/internal/question/ll"
)

// belief is a parser that the student may have worked from, in their own numbering.
type belief struct {
	matching
	// items and moves are what each state puts in the table: its complete items at least, and its transitions.
	items []lr.Items
	moves [][]lr.Transition
	// blame names the error behind each state that is not right, and lackBlame that behind each true state that the
	// student lacks. A zero one means that nothing is carried from there.
	blame, lackBlame []question.Origin
	// cells are the wrong cells of the student's table.
	cells map[cellOf]ownEntry
	// isInferred means that the numbering comes only from the answer that is being marked.
	isInferred bool
}

// cellOf is a cell of a table in the student's numbering.
type cellOf struct {
	own    int
	symbol grammar.Symbol
}

// ownEntry is what a cell holds by an error of the student's. A target is an index among their states.
type ownEntry struct {
	actions []lr.Action
	from    question.Origin
}

// claim is the belief that an answer leaves for the later ones.
type claim struct {
	belief
	from question.Origin
}

// Origin implements question.Claim.
func (c claim) Origin() question.Origin { return c.from }

func isKnown(from question.Origin) bool { return from != question.Origin{} }

// believing is the belief of a student whose states are right, wherever they are matched.
func believing(m matching) belief {
	b := belief{
		matching: m, items: make([]lr.Items, len(m.names)),
		blame: make([]question.Origin, len(m.names)), lackBlame: make([]question.Origin, len(m.ownOf)),
	}
	b.moves = make([][]lr.Transition, len(m.names))
	for own, state := range m.standsFor {
		if state == none {
			continue
		}
		b.items[own] = m.truth.States[state].Complete
		for _, t := range m.truth.States[state].Transitions {
			b.moves[own] = append(b.moves[own], lr.Transition{Symbol: t.Symbol, To: m.ownOf[t.To]})
		}
	}
	return b
}

// keysNumbering is the belief of a student who numbers the states as the key does.
func (b basis) keysNumbering() belief {
	m := matching{truth: b.automaton}
	for state := range b.automaton.States {
		m.truthOf = append(m.truthOf, m.index(strconv.Itoa(state)))
	}
	m.ownOf = m.truthOf
	m.standsFor = m.truthOf
	return believing(m)
}

// claimed lists the beliefs that the student's earlier answers give, the latest first. From a method with other
// lookaheads comes only the numbering, unless neither has any.
func (b basis) claimed(m *question.Marker) []belief {
	var beliefs []belief
	for _, earlier := range slices.Backward(m.Claims) {
		c, isLR := earlier.(claim)
		if !isLR || !sharesStates(c.truth.Method, b.method()) {
			continue
		}
		own := c.belief
		sharesItems := own.truth.Method.HasLookaheads() == b.method().HasLookaheads()
		if own.truth.Method != b.method() {
			own.cells = nil
		}
		own.truth = b.automaton
		if !sharesItems {
			own = believing(own.matching)
		}
		beliefs = append(beliefs, own)
	}
	return beliefs
}

// numberings is claimed, and the key's numbering where the question shows it.
func (b basis) numberings(m *question.Marker) []belief {
	if b.isShown() {
		return append([]belief{b.keysNumbering()}, b.claimed(m)...)
	}
	return b.claimed(m)
}

// find gives the index of the state with a name, or none.
func (b belief) find(name string) int { return slices.Index(b.names, name) }

// nameOf is the student's name for a true state.
func (b belief) nameOf(state int) string {
	if b.ownOf[state] == none {
		return bottomup.Missing
	}
	return b.names[b.ownOf[state]]
}

// ownName is the name of a state with an index, which may be none.
func (b belief) ownName(own int) string {
	if own == none {
		return bottomup.Missing
	}
	return b.names[own]
}

// isTrue reports whether an action of the student's is a true one, whose target is a true state.
func (b belief) isTrue(given bottomup.Action, truth lr.Action) bool {
	if truth.Verb != lr.Shift && truth.Verb != lr.GoTo {
		return given == bottomup.ActionOf(truth, b.nameOf)
	}
	own := b.find(given.To)
	return given.Verb == truth.Verb && own != none && b.standsFor[own] == truth.Target
}

// isOwn reports whether it is one whose target is a state of the student's.
func (b belief) isOwn(given bottomup.Action, own lr.Action) bool {
	return given == bottomup.ActionOf(own, b.ownName)
}

// firstBlame is the earliest error of the automaton.
func (b belief) firstBlame() question.Origin { return cmp.Or(slices.Concat(b.blame, b.lackBlame)...) }

// consequences works out what a belief puts in the table.
type consequences struct {
	belief
	basis basis
	// follow is the student's own FOLLOW sets, where they are wrong and the method uses them.
	follow *ll.OwnFollow
	// rows and rowsByOwnFollow hold the rows that have been worked out.
	rows, rowsByOwnFollow map[int]lr.Row
}

func (b basis) consequencesOf(own belief, m *question.Marker) *consequences {
	c := &consequences{belief: own, basis: b, rows: map[int]lr.Row{}, rowsByOwnFollow: map[int]lr.Row{}}
	if b.method() == lr.SLR {
		c.follow = ll.FollowOf(b.Subject, m)
	}
	return c
}

func (c *consequences) row(own int, rules lr.Rules, known map[int]lr.Row) lr.Row {
	if known[own] == nil {
		known[own] = c.basis.settled(rules.RowOf(c.items[own], c.moves[own]))
	}
	return known[own]
}

// entries lists what the student's errors may have put in a cell. A cell that they leave true may be among them.
func (c *consequences) entries(own int, symbol grammar.Symbol) []ownEntry {
	if written, isWrong := c.cells[cellOf{own: own, symbol: symbol}]; isWrong {
		return []ownEntry{written}
	}
	if own == none {
		return nil
	}
	var entries []ownEntry
	rules := c.basis.automaton.Rules
	if from := cmp.Or(c.blame[own], c.firstBlame()); isKnown(from) {
		entries = append(entries, ownEntry{actions: c.row(own, rules, c.rows)[symbol], from: from})
	}
	if from := c.followBlame(own, symbol); isKnown(from) {
		rules.Sets = c.follow.Sets
		entries = append(entries, ownEntry{actions: c.row(own, rules, c.rowsByOwnFollow)[symbol], from: from})
	}
	return entries
}

// followBlame names the FOLLOW set that is wrong about a symbol, of those on which a state reduces.
func (c *consequences) followBlame(own int, symbol grammar.Symbol) question.Origin {
	if c.follow == nil {
		return question.Origin{}
	}
	for _, item := range c.items[own] {
		if _, goesOn := c.truth.Next(item.Core); goesOn || item.Production == 0 {
			continue
		}
		left := c.truth.Left(item.Production)
		if c.follow.Sets.Follow[left].Has(symbol) != c.truth.Sets.Follow[left].Has(symbol) {
			return c.follow.Blame(left)
		}
	}
	return question.Origin{}
}

// carriedFrom names the error that gives a cell some content, if one does.
func (c *consequences) carriedFrom(own int, symbol grammar.Symbol, fits func([]lr.Action) bool) question.Origin {
	for _, entry := range c.entries(own, symbol) {
		if fits(entry.actions) {
			return entry.from
		}
	}
	return question.Origin{}
}

// best marks an answer under each belief, and takes the first of the best marks.
func best(beliefs []belief, mark func(belief) question.Marks) question.Marks {
	var most question.Marks
	for i, own := range beliefs {
		if marks := mark(own); i == 0 || marks.Credit > most.Credit {
			most = marks
		}
		if question.Count(most.Cells, question.Right) == len(most.Cells) {
			break
		}
	}
	return most
}
