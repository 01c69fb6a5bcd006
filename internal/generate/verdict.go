package generate

import (
	"math"

	"lookahead/internal/oracle"
)

// A grammar's cost is the sum of what is amiss. Anything that breaks the request outweighs all blemishes.
const (
	blemish = 1
	fault   = 100
	// unsound is the least cost of a grammar with useless symbols that were not asked for, which is judged no further.
	unsound = 1000 * fault
)

// noLimit has a grammar judged to the end, whatever it costs.
const noLimit = math.MaxInt

// verdict is what the judge finds amiss with a grammar.
type verdict struct {
	cost int
	// limit is the cost past which the grammar is thrown away, so that judging it can stop.
	limit int
	// failing is the first constraint that the grammar breaks, in the words of the request.
	failing string
	// lacks is a property to plant.
	lacks *property
}

// add charges for something that no part of the request is to blame for.
func (v *verdict) add(cost int) { v.cost += cost }

// addFor charges for missing a constraint, which the teacher could loosen.
func (v *verdict) addFor(constraint string, cost int) {
	v.cost += cost
	if cost >= fault && v.failing == "" {
		v.failing = constraint
	}
}

// isOpen reports whether the grammar may still be kept.
func (v *verdict) isOpen() bool { return v.cost <= v.limit }

// isFaultless reports whether nothing worse than blemishes has been found so far.
func (v *verdict) isFaultless() bool { return v.cost < fault }

// test charges for each demand that the grammar does not meet.
func (v *verdict) test(a *oracle.Analysis, demands []demand) {
	const unmetDemand = 4 * fault
	for i := range demands {
		d := &demands[i]
		if !v.isOpen() || d.test(a) == d.holds {
			continue
		}
		v.addFor(d.asked[0], unmetDemand)
		// A property that was asked for outright is planted sooner than one that only follows.
		canBePlanted := d.holds && len(d.property.patterns) > 0
		takesPrecedence := v.lacks == nil || !d.isDeduced()
		if canBePlanted && takesPrecedence {
			v.lacks = d.property
		}
	}
}

// excess is how far n is above the most that it should be.
func excess(n, most int) int { return max(0, n-most) }
