package generate

import (
	"slices"

	"lookahead/internal/kit/random"
)

// This file holds the small changes by which the search goes from one sketch to the next.

func (s *sketch) changed(r *random.Source, toward *property) draft {
	return s.changedInto(new(sketch), r, toward)
}

// changedInto is like changed, but makes the copy in the memory of a spare sketch.
func (s *sketch) changedInto(spare *sketch, r *random.Source, toward *property) *sketch {
	const percentPlanted, percentOneMore = 25, 25
	productions := append(spare.productions[:0], s.productions...)
	*spare = *s
	spare.productions = productions
	if toward != nil && r.Chance(percentPlanted) {
		spare.plant(r, random.Pick(r, toward.patterns))
		return spare
	}
	spare.change(r)
	for r.Chance(percentOneMore) {
		spare.change(r)
	}
	return spare
}

// A roll from 0 to 99 chooses the first change whose bound it is below, and that the production allows.
const (
	replaceSymbolBelow     = 40
	insertSymbolBelow      = 58
	deleteSymbolBelow      = 72
	swapSymbolsBelow       = 78
	addAlternativeBelow    = 86
	removeAlternativeBelow = 94
)

// change alters, adds or removes one production. Sketches share their right sides, so none is altered in place.
func (s *sketch) change(r *random.Source) {
	index := r.Below(len(s.productions))
	production := &s.productions[index]
	length := len(production.Right)
	alternatives := s.countAlternatives(production.Left)
	var right phrase
	switch roll := r.Below(100); {
	case roll < replaceSymbolBelow && length > 0:
		right = s.withSymbolReplaced(r, production.Right)
	case roll < insertSymbolBelow && mayLengthen(r, length):
		right = s.withSymbolInserted(r, production.Right)
	case roll < deleteSymbolBelow && length > 0:
		right = withSymbolDeleted(r, production.Right)
	case roll < swapSymbolsBelow && length > 1:
		right = withNeighboursSwapped(r, production.Right)
	case roll < addAlternativeBelow && alternatives < mostAlternatives:
		s.add(production.Left, s.drawRight(r))
		return
	case roll < removeAlternativeBelow && alternatives > 1:
		s.remove(index)
		return
	default:
		right = s.drawRight(r)
	}
	production.Right = slices.Clip(right)
}

// mayLengthen lets a right side reach the greatest length only half of the time.
func mayLengthen(r *random.Source, length int) bool { return length < longestRight-r.Below(2) }

// copyOfRight leaves room for a symbol to be inserted.
func copyOfRight(right phrase) phrase { return append(make(phrase, 0, longestRight), right...) }

func (s *sketch) withSymbolReplaced(r *random.Source, old phrase) phrase {
	const percentTerminal = 55
	right := copyOfRight(old)
	at := r.Below(len(right))
	right[at] = s.drawSymbol(r, percentTerminal)
	return right
}

func (s *sketch) withSymbolInserted(r *random.Source, old phrase) phrase {
	const percentTerminal = 45
	at := r.Below(len(old) + 1)
	return slices.Insert(copyOfRight(old), at, s.drawSymbol(r, percentTerminal))
}

func withSymbolDeleted(r *random.Source, old phrase) phrase {
	at := r.Below(len(old))
	return slices.Delete(copyOfRight(old), at, at+1)
}

func withNeighboursSwapped(r *random.Source, old phrase) phrase {
	right := copyOfRight(old)
	at := r.Below(len(right) - 1)
	right[at], right[at+1] = right[at+1], right[at]
	return right
}
