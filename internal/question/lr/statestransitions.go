package lr

import (
	"slices"

	"lookahead/internal/grammar"
	"lookahead/internal/oracle/lr"
	"lookahead/internal/prose/message"
	"lookahead/internal/question"
)

// judgeTransitions charges a state that lacks a transition, has one too many, or has one to the wrong state.
func (k *statesMarking) judgeTransitions(own int) {
	var findings []*question.Finding
	leaving := k.truth.Leaving(k.items[own])
	for _, symbol := range leaving {
		if k.on(own, symbol) == none && !k.leadsToLacking(own, symbol) {
			findings = append(findings, k.transitionFinding("lr-transition-missing", own, symbol))
		}
	}
	for _, t := range k.transitions[own] {
		switch {
		case k.isSoundTransition(own, t):
			continue
		case slices.Contains(leaving, t.Symbol):
			findings = append(findings, k.transitionFinding("lr-transition-wrong", own, t.Symbol))
		default:
			findings = append(findings, question.Find("lr-transition-extra", "symbol", k.q.Name(t.Symbol)))
		}
		k.wrongTransitions[cellOf{own: own, symbol: t.Symbol}] = true
	}
	if findings == nil {
		return
	}
	for _, further := range findings[1:min(len(findings), 4)] {
		findings[0].Because(further.Message)
	}
	k.cells[own].Charge(findings[0])
	k.blame[own] = k.marker.Origin("cell-state", k.names[own])
}

func (k *statesMarking) transitionFinding(code message.Code, own int, symbol grammar.Symbol) *question.Finding {
	moved := k.moved(arrival{from: own, symbol: symbol})
	moving := k.q.withNext(k.items[own], symbol)[0]
	found := question.Find(code, "symbol", k.q.Name(symbol), "items", k.q.spellFew(moved))
	return found.Because(message.New("why-lr-move", "item", k.q.spellCore(moving), "symbol", k.q.Name(symbol)))
}

// leadsToLacking reports whether a transition's true target is not there. That is the target's fault, and only one.
func (k *statesMarking) leadsToLacking(own int, symbol grammar.Symbol) bool {
	target := k.trueTarget(k.standsFor[own], symbol)
	return target != none && (k.ownOf[target] == none || !k.isListed(k.ownOf[target]))
}

func (k *statesMarking) isSoundTransition(own int, t lr.Transition) bool {
	target := k.trueTarget(k.standsFor[own], t.Symbol)
	moved := k.moved(arrival{from: own, symbol: t.Symbol})
	isTrue := target != none && k.standsFor[t.To] == target
	follows := moved != nil && k.isSameState(moved, k.kernels[t.To])
	// A state of the student's own making is charged itself, and not again as a target.
	isInvented := k.truthOf[t.To] == none && k.cells[t.To].IsCharged()
	isChargedThere := isInvented && (!k.isListed(t.To) || countSharedCores(moved, k.kernels[t.To]) > 0)
	return isTrue || follows || isChargedThere || k.leadsToLacking(own, t.Symbol)
}
