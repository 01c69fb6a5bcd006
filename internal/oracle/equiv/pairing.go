package equiv

import (
	"cmp"
	"maps"
	"slices"

	"lookahead/internal/grammar"
)

// This file guesses which nonterminals correspond, for the proof of inclusion. Nothing here has to be right.

// pairing gives some nonterminals of the small grammar a partner in the big one.
type pairing map[grammar.Symbol]grammar.Symbol

func (p pairing) isAmong(others []pairing) bool {
	return slices.ContainsFunc(others, func(other pairing) bool { return maps.Equal(p, other) })
}

// choice is a partner for one nonterminal.
type choice struct {
	nonterminal, partner grammar.Symbol
}

// noPartner is the choice to leave a nonterminal unpaired.
const noPartner grammar.Symbol = -1

// with is a copy of the pairing with one other choice.
func (p pairing) with(c choice) pairing {
	changed := maps.Clone(p)
	if c.partner == noPartner {
		delete(changed, c.nonterminal)
	} else {
		changed[c.nonterminal] = c.partner
	}
	return changed
}

// pairings lists those to try, in order. The first two give each nonterminal its likeliest partner, without and with
// partners that are shared. Then come those with one other partner, and those with one partner fewer.
func pairings(small, big *side) []pairing {
	const mostChanges = 24
	likeliest := pairing{}
	var otherPartners, noPartners []choice
	usesInBig := usesIn(big.proper)
	for a := range small.proper.Nonterminals() {
		candidates := candidatePartners(small, a, big, usesInBig)
		if len(candidates) == 0 {
			continue
		}
		likeliest[a] = candidates[0]
		for _, b := range candidates[1:] {
			otherPartners = append(otherPartners, choice{nonterminal: a, partner: b})
		}
		noPartners = append(noPartners, choice{nonterminal: a, partner: noPartner})
	}

	all := []pairing{withoutSharing(likeliest, small, big), likeliest}
	changes := slices.Concat(otherPartners, noPartners)
	for _, change := range changes[:min(mostChanges, len(changes))] {
		all = append(all, likeliest.with(change))
	}
	return all
}

// candidatePartners lists the big grammar's nonterminals that derive the same short strings as a. The likeliest is
// first: a's namesake, or else the one that is used most.
func candidatePartners(small *side, a grammar.Symbol, big *side, usesInBig []int) []grammar.Symbol {
	var candidates []grammar.Symbol
	for b := range big.proper.Nonterminals() {
		if alike(small, a, big, b) {
			candidates = append(candidates, b)
		}
	}
	mostUsedFirst := func(b, c grammar.Symbol) int { return cmp.Compare(usesInBig[c], usesInBig[b]) }
	slices.SortStableFunc(candidates, mostUsedFirst)
	isNamesake := func(b grammar.Symbol) bool { return big.proper.Name(b) == small.proper.Name(a) }
	if i := slices.IndexFunc(candidates, isNamesake); i > 0 {
		candidates[0], candidates[i] = candidates[i], candidates[0]
	}
	return candidates
}

// withoutSharing leaves each partner to just one nonterminal: its namesake, or else the one that is used most.
// So a helper that happens to derive the same as another nonterminal stays a helper.
func withoutSharing(shared pairing, small, big *side) pairing {
	uses := usesIn(small.proper)
	hasBetterClaim := func(a, rival, partner grammar.Symbol) bool {
		switch big.proper.Name(partner) {
		case small.proper.Name(a):
			return true
		case small.proper.Name(rival):
			return false
		default:
			return uses[a] > uses[rival]
		}
	}
	ownerOf := map[grammar.Symbol]grammar.Symbol{}
	for _, a := range slices.Backward(small.unitOrder) {
		partner, isPaired := shared[a]
		if !isPaired {
			continue
		}
		rival, isTaken := ownerOf[partner]
		if !isTaken || hasBetterClaim(a, rival, partner) {
			ownerOf[partner] = a
		}
	}
	unshared := make(pairing, len(ownerOf))
	for partner, owner := range ownerOf {
		unshared[owner] = partner
	}
	return unshared
}

// usesIn scores how much each symbol is used. Being the whole of a right side counts half as much as being a part.
func usesIn(g *grammar.Grammar) []int {
	const asWhole, asPart = 1, 2
	uses := make([]int, g.Symbols())
	for _, p := range g.Productions {
		score := asPart
		if len(p.Right) == 1 {
			score = asWhole
		}
		for _, x := range p.Right {
			uses[x] += score
		}
	}
	return uses
}
