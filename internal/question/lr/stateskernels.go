package lr

import (
	"slices"

	"lookahead/internal/oracle/lr"
	"lookahead/internal/oracle/misconception"
	"lookahead/internal/prose/message"
	"lookahead/internal/question"
)

// hasTrueKernel takes a state together with its repeats, among which the lookaheads of LALR may be shared out.
func (k *statesMarking) hasTrueKernel(own int) bool {
	return k.truthOf[own] != none && k.withRepeats(own).Equal(k.trueKernel(own))
}

func (k *statesMarking) withRepeats(own int) lr.Items {
	kernel := k.kernels[own]
	for other, state := range k.standsFor {
		if state == k.truthOf[own] && k.isRepeat(other) {
			kernel = union(kernel, k.kernels[other])
		}
	}
	return kernel
}

// judgeOneKernel settles one of the kernels that are not true, and gives its position. One that can be carried comes
// first, and then one that follows from nothing. Those that only follow from each other are charged at their first.
func (k *statesMarking) judgeOneKernel(doubtful []int) int {
	first := none
	for at, own := range doubtful {
		sources := k.sourcesOf(own)
		if from := k.blameAmong(sources); isKnown(from) && k.isTrusted {
			carry(k.marker, &k.cells[own], from)
			k.blame[own] = from
			k.judgeClosure(own)
			return at
		}
		if first == none && sources == nil {
			first = at
		}
	}
	first = max(0, first)
	own := doubtful[first]
	k.cells[own].Charge(k.kernelFinding(own))
	k.blameItself(own)
	return first
}

func (k *statesMarking) moved(came arrival) lr.Items {
	return k.truth.Goto(k.items[came.from], came.symbol)
}

// sourcesOf lists the transitions from other states that give a state its kernel. By LALR they give it together.
func (k *statesMarking) sourcesOf(own int) []arrival {
	var sources, withSameCores []arrival
	var together lr.Items
	for _, came := range k.arrivals[own] {
		k.truth.Budget.Spend(4 * len(k.items[came.from]))
		moved := k.moved(came)
		if !haveSameCores(moved, k.kernels[own]) || came.from == own {
			continue
		}
		withSameCores = append(withSameCores, came)
		together = union(together, moved)
		if moved.Equal(k.kernels[own]) {
			sources = append(sources, came)
		}
	}
	if k.q.method() != lr.LALR || k.isRepeat(own) {
		return sources
	}
	// What a loop adds follows from the rest.
	for _, came := range k.arrivals[own] {
		if came.from == own && together != nil {
			together = union(together, k.truth.Goto(k.truth.Closure(together), came.symbol))
		}
	}
	if together.Equal(k.kernels[own]) {
		return withSameCores
	}
	return nil
}

// blameAmong names the error behind a transition that does not bring the true items.
func (k *statesMarking) blameAmong(sources []arrival) question.Origin {
	for _, came := range sources {
		state := k.truthOf[came.from]
		bringsTruth := state != none && k.moved(came).Equal(k.truth.Goto(k.truth.Items(state), came.symbol))
		if isKnown(k.blame[came.from]) && !bringsTruth {
			return k.blame[came.from]
		}
	}
	return question.Origin{}
}

func (k *statesMarking) kernelFinding(own int) *question.Finding {
	if k.isRepeat(own) {
		original := k.ownOf[k.standsFor[own]]
		found := question.Find("lr-state-repeated", "state", k.names[original])
		if !k.kernels[own].Equal(k.kernels[original]) {
			found.Misconception = misconception.StatesNotMerged
		} else {
			found.Because(message.New("why-lr-same-kernel"))
		}
		return found
	}
	if k.truthOf[own] == none {
		return question.Find("lr-state-extra").Because(k.whyExtra(own)...)
	}
	merged := k.trueKernel(own)
	for state, into := range k.mergedInto() {
		if into == own {
			merged = union(merged, k.truth.States[state].Kernel)
		}
	}
	if merged.Equal(k.kernels[own]) {
		return k.q.merging(k.truthOf[own])
	}
	d := differenceOf(k.withRepeats(own), k.trueKernel(own))
	k.wrongItems[own] = slices.Concat(d.extra, d.otherLookaheads)
	return k.q.finding(d, func(core lr.Core) []message.Message { return k.whyKernel(own, core) })
}

// merging is the finding on a true state that has been merged with another.
func (b basis) merging(state int) *question.Finding {
	found := question.Find("lr-states-merged", "items", b.spellFew(b.automaton.States[state].Kernel))
	found.Misconception = misconception.StatesMerged
	return found
}

// whyKernel explains an item of a kernel by a right transition from one of the student's states.
func (k *statesMarking) whyKernel(own int, core lr.Core) []message.Message {
	want, belongs := k.trueKernel(own).Find(core)
	for _, came := range k.arrivals[own] {
		if !k.agrees(came.from, lr.Transition{Symbol: came.symbol, To: own}) {
			continue
		}
		data := []string{"state", k.names[came.from], "symbol", k.q.Name(came.symbol)}
		moved := k.moved(came)
		if item, isMoved := moved.Find(core); belongs && isMoved && item.Lookaheads.Equal(want.Lookaheads) {
			item.Dot--
			return question.Say("why-lr-leads", append(data, "item", k.q.spellItem(item))...)
		}
		if moved.Equal(k.trueKernel(own)) {
			return question.Say("why-lr-kernel", append(data, "items", k.q.spellFew(moved))...)
		}
	}
	if k.truthOf[own] == 0 {
		return question.Say("why-lr-start", "items", k.q.spellFew(k.trueKernel(own)))
	}
	return question.Say("why-lr-true-kernel", "items", k.q.spellFew(k.trueKernel(own)))
}

// whyExtra says what a transition into a state of the student's own making should have led to.
func (k *statesMarking) whyExtra(own int) []message.Message {
	for _, came := range k.arrivals[own] {
		if moved := k.moved(came); moved != nil && !moved.Equal(k.kernels[own]) {
			return question.Say("why-lr-kernel",
				"state", k.names[came.from], "symbol", k.q.Name(came.symbol), "items", k.q.spellFew(moved))
		}
	}
	return question.Say("why-lr-only-goto")
}
