package generate

import "lookahead/internal/grammar"

// memo holds the latest verdicts of a search. A draft has few neighbours, so the same ones come up again and again.
type memo [512]memoEntry

type memoEntry struct {
	isFilled bool
	hash     uint64
	verdict  verdict
}

// hashed is a draft that can be recognised without making its grammar.
type hashed interface {
	// hash is the same for two drafts only if their grammars are.
	hash() uint64
}

// judge is the plan's verdict on a draft.
func (m *memo) judge(p *plan, d draft, limit int) verdict {
	recognisable, isHashed := d.(hashed)
	if !isHashed {
		return p.judge(d.grammar(), limit)
	}
	hash := recognisable.hash()
	entry := &m[hash%uint64(len(m))]
	isRemembered := entry.isFilled && entry.hash == hash
	// A verdict that was cut short knows only the least that the grammar costs, which may be enough to refuse it.
	isComplete := entry.verdict.isOpen()
	isEnough := isComplete || entry.verdict.cost > limit
	if !isRemembered || !isEnough {
		entry.isFilled = true
		entry.hash = hash
		entry.verdict = p.judge(p.grammarToJudge(d), limit)
	}
	return entry.verdict
}

// grammarToJudge is a draft's grammar, which may last only until the next is asked for.
func (p *plan) grammarToJudge(d draft) *grammar.Grammar {
	if s, isSketch := d.(*sketch); isSketch {
		return p.scratch.Numbered(s.names, s.terminals, s.productions)
	}
	return d.grammar()
}

// productionMark is past any symbol's number, so that a hash tells where each production starts.
const productionMark = 1 << 32

// hashOf tells apart lists of productions whose start symbol has the given number.
func hashOf(start grammar.Symbol, productions []grammar.Production) uint64 {
	hash := uint64(start)
	for _, p := range productions {
		hash = mix(hash, productionMark+uint64(p.Left))
		for _, s := range p.Right {
			hash = mix(hash, uint64(s))
		}
	}
	return hash
}
