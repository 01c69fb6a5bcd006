package lr

import (
	"slices"

	"lookahead/internal/answer"
	"lookahead/internal/answer/bottomup"
	"lookahead/internal/oracle/lr"
	"lookahead/internal/oracle/misconception"
	"lookahead/internal/prose/message"
	"lookahead/internal/question"
)

// statesMarking judges each of a student's states in three ways. Its kernel must be the true one, or else follow
// from a state that is wrong already. Its closure must follow from its kernel, and its transitions from its items.
type statesMarking struct {
	belief
	q      statesQuestion
	marker *question.Marker
	answer bottomup.StatesAnswer
	// kernels are as the student lists them. A state that is only named, or is unreadable, has the true one.
	kernels  []lr.Items
	arrivals [][]arrival
	order    []int

	// isTrusted means that enough is sound for the faults to be slips. Only then is anything carried.
	isTrusted bool
	cells     []question.Cell
	// hasSoundItems is false of a state that is charged for its items.
	hasSoundItems []bool
	// closureSlips are those that have been charged. The same one in another state is carried.
	closureSlips []closureSlip
	// wrongTransitions and wrongItems are for the drawing.
	wrongTransitions map[cellOf]bool
	wrongItems       map[int]lr.Items
}

type closureSlip struct {
	difference
	misconception misconception.Name
	from          question.Origin
}

func newStatesMarking(q statesQuestion, m *question.Marker, a bottomup.StatesAnswer) *statesMarking {
	var d diagram
	for _, e := range a.Entries {
		d.index(e.Place.Key)
	}
	for own, e := range a.Entries {
		for _, t := range e.Value.Transitions {
			d.connect(own, t.Symbol, t.To)
		}
	}
	k := &statesMarking{q: q, marker: m, answer: a, kernels: make([]lr.Items, len(d.names))}
	for own, e := range a.Entries {
		k.kernels[own] = e.Value.Items.Kernel()
	}
	k.matching = match(q.automaton, d, k.likeness)
	k.findRepeats(func(own, state int) bool { return k.isSameState(k.kernels[own], k.kernels[k.ownOf[state]]) })
	k.arrivals = arrivalsOf(d.transitions)
	k.order = k.breadthFirst()
	k.moves = d.transitions
	k.items = make([]lr.Items, len(d.names))
	for own := range k.items {
		if !k.isListed(own) && k.truthOf[own] != none {
			k.kernels[own] = k.trueKernel(own)
		}
		k.items[own] = k.believedItems(own)
	}
	return k
}

func (k *statesMarking) likeness(own, state int) int {
	kernel := k.kernels[own]
	truth := k.q.automaton.States[state].Kernel
	if kernel.Equal(truth) {
		return identical
	}
	// Only the start can do without a kernel: that of a student who has not added S' → S.
	if len(kernel) == 0 && state == 0 && k.isListed(own) {
		return mostForSimilar
	}
	shared := countSharedCores(kernel, truth)
	return similarity(shared, len(kernel)+len(truth)-shared)
}

// isSameState reports whether the method makes one state of two kernels.
func (k *statesMarking) isSameState(a, b lr.Items) bool {
	return haveSameCores(a, b) && (k.q.method() == lr.LALR || a.Equal(b))
}

// isListed reports whether a state has items, all of which could be read.
func (k *statesMarking) isListed(own int) bool {
	return own < len(k.answer.Entries) && k.answer.Entries[own].IsReadable() && k.answer.Entries[own].Value.Items != nil
}

func (k *statesMarking) trueKernel(own int) lr.Items { return k.truth.States[k.standsFor[own]].Kernel }

// believedItems is what a state lists, or the closure where it lists its kernel alone. The items of empty
// productions are often listed with a kernel, since they reduce.
func (k *statesMarking) believedItems(own int) lr.Items {
	closure := k.truth.Closure(k.kernels[own])
	if !k.isListed(own) {
		return closure
	}
	listed := k.answer.Entries[own].Value.Items
	needsClosure := func(item lr.Item) bool {
		inClosure, has := closure.Find(item.Core)
		isEmptyItem := has && len(k.truth.Right(item.Production)) == 0 && inClosure.Lookaheads.Equal(item.Lookaheads)
		return !item.IsKernel() && !isEmptyItem
	}
	if k.q.needsClosures || slices.ContainsFunc(listed, needsClosure) {
		return listed
	}
	return closure
}

// judge gives each of the student's states its cell.
func (k *statesMarking) judge(isTrusted bool) {
	count := len(k.names)
	k.isTrusted = isTrusted
	k.cells = make([]question.Cell, count)
	k.blame = make([]question.Origin, count)
	k.hasSoundItems = slices.Repeat([]bool{true}, count)
	k.closureSlips = nil
	k.wrongTransitions = map[cellOf]bool{}
	k.wrongItems = map[int]lr.Items{}

	var doubtful []int
	for _, own := range k.order {
		k.cells[own] = k.startCell(own)
		switch {
		case !k.isListed(own):
			k.blameItself(own)
		case k.hasTrueKernel(own):
			k.judgeClosure(own)
		default:
			doubtful = append(doubtful, own)
		}
	}
	for len(doubtful) > 0 {
		k.truth.Budget.Spend(len(doubtful))
		at := k.judgeOneKernel(doubtful)
		doubtful = slices.Delete(doubtful, at, at+1)
	}
	for _, own := range k.order {
		if !k.cells[own].IsCharged() {
			k.judgeTransitions(own)
		}
	}
}

func (k *statesMarking) startCell(own int) question.Cell {
	place := answer.Place{Key: k.names[own]}
	switch {
	case k.isListed(own):
		return question.RightCell(place, answer.GivenText(k.q.shape.SpellEntry(&k.answer.Entries[own])))
	case own < len(k.answer.Entries) && !k.answer.Entries[own].IsReadable():
		return question.Unanswered(place, &k.answer.Entries[own])
	case k.truthOf[own] == none:
		return question.WrongCell(place, question.Find("lr-state-unlisted"))
	}
	return question.WrongCell(place, k.lacking(k.truthOf[own]))
}

// lacking is the finding on a true state that is not there.
func (k *statesMarking) lacking(state int) *question.Finding {
	return k.q.lacking(state, k.belief, func(own int, item lr.Core) bool {
		_, has := k.items[own].Find(item)
		return has && k.isListed(own)
	})
}

func (k *statesMarking) blameItself(own int) {
	k.hasSoundItems[own] = false
	k.blame[own] = k.marker.Origin("cell-state", k.names[own])
}

// judgeClosure charges a closure that does not follow from the state's own kernel.
func (k *statesMarking) judgeClosure(own int) {
	closure := k.truth.Closure(k.kernels[own])
	slip := closureSlip{difference: differenceOf(k.items[own], closure)}
	if slip.isEmpty() {
		return
	}
	slip.misconception = k.q.closureMisconception(k.kernels[own], k.items[own])
	if at := slices.IndexFunc(k.closureSlips, slip.repeats); at >= 0 && k.isTrusted {
		k.blame[own] = k.closureSlips[at].from
		carry(k.marker, &k.cells[own], k.blame[own])
		return
	}
	why := func(core lr.Core) []message.Message { return k.q.whyClosure(closure, k.items[own], core) }
	found := k.q.finding(slip.difference, why)
	if k.isTrusted {
		found.Misconception = slip.misconception
	}
	k.cells[own].Charge(found)
	k.wrongItems[own] = slices.Concat(slip.extra, slip.otherLookaheads)
	k.blameItself(own)
	slip.from = k.blame[own]
	k.closureSlips = append(k.closureSlips, slip)
}

// repeats reports whether two slips are one misconception, or leave out the same items.
func (s closureSlip) repeats(earlier closureSlip) bool {
	if s.misconception != "" && s.misconception == earlier.misconception {
		return true
	}
	onlyLacks := len(s.extra)+len(s.otherLookaheads) == 0
	return onlyLacks && haveSameCores(s.missing, earlier.missing)
}
