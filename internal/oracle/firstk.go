package oracle

import (
	"slices"

	"lookahead/internal/grammar"
)

// FirstOf is FIRST_k of a string.
func (s *Sets) FirstOf(symbols []grammar.Symbol) grammar.Words {
	return s.Before(symbols, grammar.Words{""})
}

// Before is FIRST_k of a string followed by any member of after.
func (s *Sets) Before(symbols []grammar.Symbol, after grammar.Words) grammar.Words {
	set := grammar.Words{""}
	for _, x := range symbols {
		if s.Grammar.IsNonterminal(x) {
			set = s.concat(set, s.First[x])
		} else {
			set = s.concat(set, grammar.Words{grammar.WordOf(x)})
		}
	}
	return s.concat(set, after)
}

// IsOpen reports whether a lookahead has room for more: it is shorter than k and has not met the end.
func (s *Sets) IsOpen(w grammar.Word) bool {
	if w == "" {
		return true
	}
	return w.Len() < s.K && w.Last() != s.Grammar.End()
}

// concat joins each string that is shorter than k with each of rest, and cuts the result to k.
func (s *Sets) concat(set, rest grammar.Words) grammar.Words {
	if len(set) == 1 && set[0] == "" {
		return rest
	}
	s.Grammar.Budget.Spend(stepsToPass * (1 + len(set)))
	if !slices.ContainsFunc(set, s.IsOpen) {
		return set
	}
	// The strings are counted before any is formed, since their number is a product.
	var heads headsByLength
	count := 0
	for _, w := range set {
		if s.IsOpen(w) {
			count += len(s.cutTo(s.K-w.Len(), rest, &heads))
		} else {
			count++
		}
	}
	s.Grammar.Budget.Fit(count * wordBytes)
	s.Grammar.Budget.Spend(count * stepsToForm)

	joined := make(grammar.Words, 0, count)
	for _, w := range set {
		if !s.IsOpen(w) {
			joined = append(joined, w)
			continue
		}
		for _, head := range heads[s.K-w.Len()] {
			joined = append(joined, w+head)
		}
	}
	return grammar.SetOf(joined...)
}

// headsByLength holds one set with its strings cut to each length. It is nil for a length that was not yet needed.
type headsByLength [MaxK + 1]grammar.Words

// cutTo gives a set with its strings cut to a length, and remembers it in heads.
func (s *Sets) cutTo(length int, set grammar.Words, heads *headsByLength) grammar.Words {
	if heads[length] == nil {
		s.Grammar.Budget.Spend(stepsToPass * len(set))
		var cut grammar.Words
		for _, w := range set {
			cut = append(cut, w.Head(length))
		}
		heads[length] = slices.Compact(cut)
	}
	return heads[length]
}
