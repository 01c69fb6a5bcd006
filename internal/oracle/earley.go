package oracle

import "lookahead/internal/grammar"

// Recogniser decides membership for any grammar, by Earley's algorithm.
type Recogniser struct {
	a *Analysis
	// Steps counts the items made, so that a caller can keep to a budget.
	Steps int
	// set numbers the current set of items. The numbers run on from one input to the next, so lastSet is never cleared.
	set int32
	// lastSet holds, by production, dot and origin, the number of the last set that had the item.
	lastSet      [][][]int32
	lastSetBytes int
}

// NewRecogniser prepares to test strings against an analysed grammar.
func NewRecogniser(a *Analysis) *Recogniser { return &Recogniser{a: a} }

// item is a production whose symbols before the dot derive the input from the origin to the current place.
type item struct{ production, dot, origin int32 }

const itemBytes = 12

func (it item) advanced() item {
	it.dot++
	return it
}

// isNew notes that the current set has an item, and reports whether it lacked it.
func (r *Recogniser) isNew(it item) bool {
	g := r.a.Grammar
	if r.lastSet == nil {
		r.lastSet = make([][][]int32, len(g.Productions))
	}
	if r.lastSet[it.production] == nil {
		r.lastSet[it.production] = make([][]int32, len(g.Productions[it.production].Right)+1)
	}
	byOrigin := &r.lastSet[it.production][it.dot]
	if missing := int(it.origin) + 1 - len(*byOrigin); missing > 0 {
		const numberBytes = 4
		r.lastSetBytes += numberBytes * missing
		g.Budget.Fit(r.lastSetBytes)
		*byOrigin = append(*byOrigin, make([]int32, missing)...)
	}
	last := (*byOrigin)[it.origin]
	(*byOrigin)[it.origin] = r.set
	return last != r.set
}

// Accepts reports whether the tokens are a sentence.
func (r *Recogniser) Accepts(tokens []grammar.Symbol) bool {
	_, accepted := r.Prefix(tokens)
	return accepted
}

// Prefix also gives the length of the longest prefix that some sentential form starts with.
func (r *Recogniser) Prefix(tokens []grammar.Symbol) (length int, accepted bool) {
	g := r.a.Grammar
	const usualItems = 16
	sets := earleySets{
		Recogniser: r,
		items:      make([]item, 0, usualItems),
		scanned:    make([]item, 0, usualItems),
		waiting:    make([]map[grammar.Symbol][]item, len(tokens)+1),
	}
	for _, p := range g.Alternatives(g.Start) {
		sets.scanned = append(sets.scanned, item{production: int32(p)})
	}
	for place, token := range tokens {
		sets.build(place, token)
		if len(sets.scanned) == 0 {
			return place, false
		}
	}
	sets.build(len(tokens), g.End())
	return len(tokens), sets.isSentence
}

// earleySets is what is kept of the sets of items for one input. There is a set for each place in it.
type earleySets struct {
	*Recogniser
	// items is the current set, and scanned the beginning of the next.
	items, scanned []item
	// waiting holds, by place and nonterminal, the items to add once that nonterminal is derived from there.
	waiting []map[grammar.Symbol][]item
	// isSentence means that the start symbol derives all the input before the current place.
	isSentence bool
	// total counts the items of all the sets.
	total int
}

// build makes the set for a place, where next is the token that comes there.
func (s *earleySets) build(place int, next grammar.Symbol) {
	g := s.a.Grammar
	s.set++
	s.items, s.scanned = s.scanned, s.items[:0]
	s.waiting[place] = map[grammar.Symbol][]item{}
	s.isSentence = false
	for i := 0; i < len(s.items); i++ { //nolint:intrange // it grows meanwhile
		it := s.items[i]
		p := g.Productions[it.production]
		if int(it.dot) == len(p.Right) {
			s.complete(p.Left, it.origin)
			continue
		}
		x := p.Right[it.dot]
		if x == next {
			s.scanned = append(s.scanned, it.advanced())
		}
		// A nullable nonterminal is stepped over at once (Aycock and Horspool), so only what can start with the
		// next token is predicted.
		if s.a.Nullable[x] {
			s.add(it.advanced())
		}
		if g.IsNonterminal(x) && s.a.First[x].Has(next) {
			s.predict(x, place, it)
		}
	}
	s.total += len(s.items)
	g.Budget.Fit(s.total * itemBytes)
	g.Budget.Spend(10 + 2*len(s.items))
}

// complete advances the items that wait for a nonterminal, which derives the input from the origin to here.
func (s *earleySets) complete(x grammar.Symbol, origin int32) {
	if x == s.a.Grammar.Start && origin == 0 {
		s.isSentence = true
	}
	for _, parent := range s.waiting[origin][x] {
		s.add(parent)
	}
}

// predict lets an item wait for a nonterminal. The first to do so at a place adds that nonterminal's productions.
func (s *earleySets) predict(x grammar.Symbol, place int, parent item) {
	waiting := s.waiting[place]
	earlier := waiting[x]
	if earlier == nil {
		for _, p := range s.a.Grammar.Alternatives(x) {
			s.add(item{production: int32(p), origin: int32(place)})
		}
	}
	waiting[x] = append(earlier, parent.advanced())
}

func (s *earleySets) add(it item) {
	s.Steps++
	s.a.Grammar.Budget.Spend(2)
	if it.dot == 0 || s.isNew(it) { // a nonterminal is predicted once in a set
		s.items = append(s.items, it)
	}
}
