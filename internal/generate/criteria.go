package generate

import "lookahead/internal/oracle"

// criteria is what the judge needs of a plan's facts, looked up once for the thousands of grammars that it sees.
type criteria struct {
	cheap, costly []demand
	// unasked holds the properties that are a blemish unless the request decides them.
	unasked []*property

	wantsLL1, wantsLeftRecursion, wantsUnit bool
	forbidsUnproductive, forbidsUnreachable bool
	allowsOnlyEpsilon                       bool
}

// demand is a property that a grammar must have, or must lack.
type demand struct {
	fact
	property *property
	test     func(*oracle.Analysis) bool
}

func (p *plan) newCriteria() criteria {
	c := criteria{
		wantsLL1:            p.wants("ll1"),
		wantsLeftRecursion:  p.wants("left-recursion"),
		wantsUnit:           p.wants("unit"),
		forbidsUnproductive: p.forbids("unproductive"),
		forbidsUnreachable:  p.forbids("unreachable"),
		allowsOnlyEpsilon:   p.needsOnlyEpsilon(),
	}
	for i := range properties {
		c.addDemand(&properties[i], p.facts[properties[i].name])
	}
	// Left recursion and cycles swamp a table with conflicts, so they come only when asked for.
	for _, name := range []string{"left-recursion", "cycle"} {
		if !p.decides(name) {
			c.unasked = append(c.unasked, propertyNamed(name))
		}
	}
	return c
}

func (c *criteria) addDemand(prop *property, f fact) {
	if len(f.asked) == 0 {
		return
	}
	// A property that follows from others is tested only to steer toward it, and only if that is cheap.
	helpsToSteer := f.holds && !prop.isCostly
	if f.isDeduced() && !helpsToSteer {
		return
	}
	d := demand{fact: f, property: prop, test: prop.holds}
	if f.holds && prop.holdsPlainly != nil {
		d.test = prop.holdsPlainly
	}
	if prop.isCostly {
		c.costly = append(c.costly, d)
	} else {
		c.cheap = append(c.cheap, d)
	}
}

// needsOnlyEpsilon allows a nonterminal that derives only ε. That is silly, but nothing else gives a common prefix
// without a FIRST/FIRST conflict, or hidden left recursion without a FIRST/FOLLOW one.
func (p *plan) needsOnlyEpsilon() bool {
	forCommonPrefix := p.wants("common-prefix") && p.forbids("first-first")
	forHiddenRecursion := p.wants("hidden-left-recursion") && p.forbids("first-follow")
	return forCommonPrefix || forHiddenRecursion
}
