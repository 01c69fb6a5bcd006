package generate

import (
	"slices"
	"strings"

	"lookahead/internal/kit/random"
)

// The clauses about brackets. A part is the filler, or a pair of brackets with its contents.
const (
	// Balanced says that a sentence is made of the filler Of and the pairs in Choices, properly nested.
	Balanced         ClauseForm = "balanced"
	SentenceNotEmpty ClauseForm = "sentence-not-empty"
	// NotOutermost and NotDirectlyIn say where the part Of may not stand.
	NotOutermost  ClauseForm = "not-outermost"
	NotDirectlyIn ClauseForm = "not-directly-in"
	// PairNotEmpty and AtMostOnePart limit the number of parts directly inside the pair In.
	PairNotEmpty  ClauseForm = "pair-not-empty"
	AtMostOnePart ClauseForm = "at-most-one-part"
)

const filler = "x"

var bracketPairs = []string{"( … )", "[ … ]", "begin … end"}

// brackets makes a language of balanced brackets, with a restriction more at each level.
func brackets(r *random.Source, level int) Made {
	pairCount := byLevel{easy: 2, medium: 2, hard: 3}[level]
	restrictionCount := byLevel{easy: 2, medium: 3, hard: 4}[level]
	pairs := bracketPairs[:pairCount]
	all := bracketRestrictions(pairs)
	for {
		n := nesting{parts: append(slices.Clone(pairs), filler)}
		chosen := r.Order(len(all))[:restrictionCount]
		slices.Sort(chosen)
		for _, i := range chosen {
			n.restrictions = append(n.restrictions, all[i])
		}
		// Restrictions may together leave no place for some part, or only a few sentences.
		g := n.rules().grammar()
		hasAllTerminals := len(slices.Collect(g.Terminals())) == 2*len(pairs)+1 // with the filler
		if hasAllTerminals && isReducedAndInfinite(g) {
			clauses := append([]Clause{{Form: Balanced, Of: filler, Choices: pairs}}, n.restrictions...)
			return Made{Grammar: g, Language: Language{Clauses: clauses}}
		}
	}
}

func bracketRestrictions(pairs []string) []Clause {
	parts := append(slices.Clone(pairs), filler)
	all := []Clause{{Form: SentenceNotEmpty}}
	for _, part := range parts {
		all = append(all, Clause{Form: NotOutermost, Of: part})
	}
	for _, pair := range pairs {
		all = append(all, Clause{Form: PairNotEmpty, In: pair}, Clause{Form: AtMostOnePart, Of: filler, In: pair})
		for _, part := range parts {
			all = append(all, Clause{Form: NotDirectlyIn, Of: part, In: pair})
		}
	}
	return all
}

// nesting is a language of balanced brackets.
type nesting struct {
	parts        []string
	restrictions []Clause
}

// contents is what may stand in one place. Places with equal contents share a nonterminal.
type contents struct {
	// barred has bit i set if part i may not stand there.
	barred              uint
	notEmpty, atMostOne bool
}

// outermost stands for the place outside all pairs.
const outermost = ""

// contentsOf gives what may stand directly inside a pair, or outermost.
func (n nesting) contentsOf(pair string) contents {
	var c contents
	for _, restriction := range n.restrictions {
		if restriction.In != pair {
			continue
		}
		switch restriction.Form {
		case SentenceNotEmpty, PairNotEmpty:
			c.notEmpty = true
		case AtMostOnePart:
			c.atMostOne = true
		case NotOutermost, NotDirectlyIn:
			c.barred |= 1 << slices.Index(n.parts, restriction.Of)
		}
	}
	return c
}

// rules has a nonterminal for each sort of contents, which derives a list of the parts that may stand there.
func (n nesting) rules() ruleList {
	var rules ruleList
	names := namer[contents]{states: []contents{n.contentsOf(outermost)}}
	for done := 0; done < len(names.states); done++ { //nolint:intrange // it grows meanwhile
		c := names.states[done]
		name := names.name(c)
		onePart := contents{barred: c.barred, notEmpty: true, atMostOne: true}
		switch {
		case c == onePart:
			n.addParts(&rules, &names, c)
		case c.atMostOne:
			rules.add(name, names.name(onePart))
			rules.add(name)
		case c.notEmpty:
			rules.add(name, names.name(onePart), name)
			rules.add(name, names.name(onePart))
		default:
			rules.add(name, names.name(onePart), name)
			rules.add(name)
		}
	}
	return rules
}

// addParts gives the nonterminal for exactly one part a production for each part that is not barred.
func (n nesting) addParts(rules *ruleList, names *namer[contents], onePart contents) {
	name := names.name(onePart)
	allowsNone := true
	for i, part := range n.parts {
		if isBarred := onePart.barred&(1<<i) != 0; isBarred {
			continue
		}
		allowsNone = false
		if part == filler {
			rules.add(name, filler)
		} else {
			inside := names.name(n.contentsOf(part))
			rules.add(name, strings.Replace(part, Hole, inside, 1))
		}
	}
	// Left without a production, the nonterminal would pass for a terminal. This one shows it to be useless.
	if allowsNone {
		rules.add(name, name)
	}
}
