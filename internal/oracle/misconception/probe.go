package misconception

import (
	"slices"

	"lookahead/internal/grammar"
	"lookahead/internal/oracle"
)

// Probe tries several misconceptions on one grammar, and lists the grammar's flows only once.
type Probe struct {
	a             *oracle.Analysis
	first, follow stage // each is zero until needed
}

// NewProbe prepares to try misconceptions on an analysed grammar.
func NewProbe(a *oracle.Analysis) *Probe { return &Probe{a: a} }

func (probe *Probe) firstStage() stage {
	if probe.first.a == nil {
		probe.first = firstStage(probe.a)
	}
	return probe.first
}

func (probe *Probe) followStage() stage {
	if probe.follow.a == nil {
		probe.follow = followStage(probe.a)
	}
	return probe.follow
}

// Exposes reports whether the misconception changes some answer about the grammar.
func (probe *Probe) Exposes(name Name) bool {
	a := probe.a
	g := a.Grammar
	switch name {
	case OnlyDirectNullable:
		return !slices.Equal(directlyNullable(g), a.Nullable)
	case EpsilonFromPrefix:
		return slices.ContainsFunc(g.Productions, func(p grammar.Production) bool {
			return !a.Nullable[p.Left] && startsNullable(a.Nullable, p.Right)
		})
	case EpsilonForgotten:
		return slices.Contains(a.Nullable, true)
	case PushOrder:
		return slices.ContainsFunc(g.Productions, func(p grammar.Production) bool { return Lopsided(p.Right) })
	case OnePass:
		return probe.firstStage().needsSeveralPasses() || probe.followStage().needsSeveralPasses()
	case Overlooked:
		return probe.followStage().needsAnOccurrence()
	default:
		return probe.exposesBend(name)
	}
}

func (probe *Probe) exposesBend(name Name) bool {
	for _, b := range predictBends {
		if b.name == name && b.changesASet(probe.a) {
			return true
		}
	}
	if b, isOfFirst := plainBend(firstBends, name); isOfFirst {
		return probe.firstStage().isChangedBy(b)
	}
	if b, isOfFollow := plainBend(followBends, name); isOfFollow {
		return probe.followStage().isChangedBy(b)
	}
	return false
}

func (s stage) isChangedBy(b bend) bool { return !s.isSound(s.setsUnder(b)) }

func (s stage) needsSeveralPasses() bool { return !s.isSound(s.onePass(s.flows)) }

// needsAnOccurrence reports whether overlooking one occurrence of some nonterminal changes its set.
func (s stage) needsAnOccurrence() bool {
	for x := range s.a.Grammar.Nonterminals() {
		for flows := range s.withoutEachOccurrence(x) {
			if !s.a.Settle(flows)[x].Equal(s.sound[x]) {
				return true
			}
		}
	}
	return false
}

// Lopsided reports whether pushing a right side in the wrong order shows.
func Lopsided(right []grammar.Symbol) bool {
	for i, s := range right {
		if s != right[len(right)-1-i] {
			return true
		}
	}
	return false
}
