package generate

import (
	"slices"

	"lookahead/internal/oracle"
	"lookahead/internal/oracle/lr"
	"lookahead/internal/oracle/transform"
)

// property is something that a request can ask a grammar to be with or without.
type property struct {
	name  string
	holds func(*oracle.Analysis) bool
	// holdsPlainly, if set, is a quicker test that finds only the plain cases. It serves where the property is wanted.
	holdsPlainly func(*oracle.Analysis) bool
	// isCostly means that the test runs only on grammars that pass the others.
	isCostly bool
	// patterns each give the property, or go far toward it. One that is listed twice is drawn twice as often.
	patterns []pattern
}

var properties = []property{
	{name: "ll1", holds: (*oracle.Analysis).LL1},
	{
		name:  "first-first",
		holds: hasFirstFirstConflict,
		patterns: []pattern{
			{rule("A", "a …", "a …")},
			{rule("A", "a …", "B …"), rule("B", "a …")},
		},
	},
	{
		name:  "first-follow",
		holds: hasFirstFollowConflict,
		patterns: []pattern{
			{rule("B", "… A a"), rule("A", "a …", "ε")},
			{rule("B", "… A C"), rule("C", "a …"), rule("A", "a …", "ε")},
		},
	},
	{
		name:     "nullable",
		holds:    hasNullable,
		patterns: []pattern{{rule("A", "ε")}},
	},
	{
		name:  "nullable-prefix",
		holds: hasNullablePrefix,
		patterns: []pattern{
			{rule("A", "B a …"), rule("B", "ε")},
			{rule("A", "B C …"), rule("B", "ε")},
		},
	},
	{
		name:     "nullable-tail",
		holds:    hasNullableTail,
		patterns: []pattern{{rule("A", "… B C"), rule("C", "ε")}},
	},
	{
		name:  "nullable-body",
		holds: hasNullableBody,
		patterns: []pattern{
			{rule("A", "B C"), rule("B", "ε"), rule("C", "ε")},
			{rule("A", "B C"), rule("B", "ε"), rule("C", "ε")},
			{rule("A", "B"), rule("B", "ε")},
		},
	},
	{
		name:     "follow-cycle",
		holds:    hasFollowCycle,
		patterns: []pattern{{rule("A", "a … B"), rule("B", "b … A")}},
	},
	{
		name:  "left-recursion",
		holds: hasLeftRecursion,
		patterns: []pattern{
			{rule("A", "A a …")},
			{rule("A", "A B …")},
		},
	},
	{
		name:     "right-recursion",
		holds:    hasRightRecursion,
		patterns: []pattern{{rule("A", "a … A")}},
	},
	{
		name:     "indirect-left-recursion",
		holds:    hasIndirectLeftRecursion,
		patterns: []pattern{{rule("A", "B a …"), rule("B", "A b …")}},
	},
	{
		name:  "hidden-left-recursion",
		holds: hasHiddenLeftRecursion,
		patterns: []pattern{
			{rule("A", "B A a"), rule("B", "ε")},
			{rule("A", "B A a"), rule("B", "ε")},
			{rule("A", "B A a"), soleRule("B", "ε")},
			{soleRule("A", "B A a"), soleRule("B", "ε")},
		},
	},
	{
		name:  "common-prefix",
		holds: hasCommonPrefix,
		patterns: []pattern{
			{rule("A", "a b …", "a c …")},
			{rule("A", "a B …", "a C")},
			{rule("A", "B a …", "B b …")},
			{rule("A", "B a …", "B b …"), soleRule("B", "ε")},
		},
	},
	{
		name:     "unit",
		holds:    hasUnitProduction,
		patterns: []pattern{{rule("A", "B")}},
	},
	{
		name:  "cycle",
		holds: hasCycle,
		patterns: []pattern{
			{rule("A", "B"), rule("B", "A")},
			{rule("A", "A B"), rule("B", "ε")},
			{rule("A", "B C"), rule("B", "A"), rule("C", "ε")},
		},
	},
	{
		name:  "unproductive",
		holds: hasUnproductive,
		patterns: []pattern{
			{soleRule("A", "a A …", "B a A")},
			{soleRule("A", "a B …"), soleRule("B", "b A …", "C A")},
		},
	},
	{name: "unreachable", holds: hasUnreachable},
	{
		name:     "ll2",
		holds:    isLL(2),
		isCostly: true,
		patterns: contextPatterns,
	},
	{
		name:     "strong-ll2",
		holds:    isStrongLL(2),
		isCostly: true,
		patterns: []pattern{{rule("A", "a b …", "a c …")}},
	},
	{
		name:     "ll3",
		holds:    isLL(3),
		isCostly: true,
		patterns: append([]pattern{
			{rule("A", "a b c …", "a b d …")},
			{rule("A", "a B c a b", "b B a c b"), soleRule("B", "c a", "c")},
		}, contextPatterns...),
	},
	{
		name:     "strong-ll3",
		holds:    isStrongLL(3),
		isCostly: true,
		patterns: []pattern{
			{rule("A", "a b c …", "a b d …")},
			{rule("A", "a B …", "a C …"), rule("B", "b c"), rule("C", "b d")},
		},
	},
	{
		name:     "ambiguous",
		holds:    hasShortAmbiguity,
		isCostly: true,
		patterns: []pattern{
			{rule("A", "A a A")},
			{rule("A", "a A", "A b")},
			{rule("A", "a A", "a A b A")},
			{rule("A", "a B", "C b"), rule("B", "b"), rule("C", "a")},
			{rule("A", "B C"), rule("B", "a", "ε"), rule("C", "a", "ε")},
		},
	},
	{
		name:         "fixable",
		holds:        isFixable,
		holdsPlainly: transform.PlainlyFixable,
		isCostly:     true,
	},
	lrProperty(lr.LR0),
	lrProperty(lr.SLR),
	lrProperty(lr.LALR),
	lrProperty(lr.LR1),
}

// contextPatterns need to know which occurrence of B is being expanded, as LL(k) does and strong LL(k) does not.
var contextPatterns = []pattern{
	{rule("A", "a B c d", "b B d d"), soleRule("B", "c", "ε")},
	{rule("A", "a B c c", "b B d c"), soleRule("B", "d", "ε")},
	{rule("A", "a B c d d", "b B d d d"), soleRule("B", "c", "ε")},
	{rule("A", "a B c d a", "b B d a b"), soleRule("B", "c", "ε")},
}

// Properties lists the names of the properties.
func Properties() []string {
	names := make([]string, len(properties))
	for i, p := range properties {
		names[i] = p.name
	}
	return names
}

func propertyNamed(name string) *property {
	return &properties[slices.IndexFunc(properties, func(p property) bool { return p.name == name })]
}

// Holding lists the properties that an analysed grammar has.
func Holding(a *oracle.Analysis) []string {
	names := []string{}
	for _, p := range properties {
		if p.holds(a) {
			names = append(names, p.name)
		}
	}
	return names
}
