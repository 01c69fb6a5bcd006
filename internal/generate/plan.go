package generate

import (
	"fmt"
	"slices"
	"strings"

	"lookahead/internal/grammar"
	"lookahead/internal/oracle"
	"lookahead/internal/oracle/misconception"
)

// law is a theorem about properties: its literals, a name or "not name", cannot all be true.
type law struct {
	literals string
	reason   string
	// reduced laws need a grammar without useless symbols.
	reduced bool
}

const (
	needsNullable = "that needs a nullable symbol"
	isLeft        = "that is a kind of left recursion"
	fewerSuffice  = "what fewer symbols of lookahead decide, more decide too"
	strongIsFull  = "every strong LL(k) grammar is LL(k)"
)

var laws = []law{
	{"ll1, first-first", "two alternatives that start alike share a table cell", true},
	{"ll1, first-follow", "a terminal that both starts and follows a nullable nonterminal makes a conflict", false},
	{"not ll1, not first-first, not first-follow", "every conflict is of one of these two kinds", false},
	{"ll3, left-recursion", "no left-recursive grammar is LL(k) for any k", true},
	{"ll3, ambiguous", "no ambiguous grammar is LL(k) for any k", false},
	{"ll1, fixable", "only a grammar that is not LL(1) can be fixed", false},
	{"ll1, not strong-ll2", fewerSuffice, false},
	{"strong-ll2, not strong-ll3", fewerSuffice, false},
	{"ll2, not ll3", fewerSuffice, false},
	{"strong-ll2, not ll2", strongIsFull, false},
	{"strong-ll3, not ll3", strongIsFull, false},
	{"first-follow, not nullable", needsNullable, false},
	{"nullable-prefix, not nullable", needsNullable, false},
	{"nullable-tail, not nullable", needsNullable, false},
	{"nullable-body, not nullable", needsNullable, false},
	{"hidden-left-recursion, not nullable-prefix", "it passes a nullable prefix", false},
	{"hidden-left-recursion, not left-recursion", isLeft, false},
	{"indirect-left-recursion, not left-recursion", isLeft, false},
	{"cycle, not left-recursion", "A ⇒⁺ A is left recursion", false},
	{"cycle, not right-recursion", "A ⇒⁺ A is right recursion", false},
	{"cycle, not first-first", "the alternative that leads back to A starts as all of A does", true},
	{"cycle, not unit, not nullable", "A ⇒⁺ A needs a unit production or a nullable symbol", false},
	{"follow-cycle, not right-recursion", "nonterminals that inherit each other's FOLLOW end each other's right sides", false},
	{"common-prefix, not first-first, not nullable", "alternatives with a common prefix share a first terminal, unless the prefix is only ε", true},
	{
		"common-prefix, not first-first, not nullable-prefix",
		"alternatives with a common prefix share a first terminal, unless the prefix is only ε", true,
	},
	{"left-recursion, not first-first, not nullable", "the recursive alternative starts as the others do, unless they are empty", true},
	{"nullable-body, not unit, not nullable-prefix", "a nullable right side is one nonterminal, or starts with a nullable one", false},
	{"nullable-body, not unit, not nullable-tail", "a nullable right side is one nonterminal, or ends in two nullable ones", false},
}

// ofEBNF lists the properties that say something about an EBNF grammar, and not just about its expansion.
var ofEBNF = []string{"ll1", "first-first", "first-follow", "left-recursion", "nullable", "ambiguous"}

// exposureNeeds is the property without which a misconception changes nothing.
var exposureNeeds = map[misconception.Name]string{
	misconception.OnlyDirectNullable: "nullable-body", misconception.NullableBody: "nullable-body",
	misconception.EpsilonFromPrefix: "nullable-prefix", misconception.FirstStops: "nullable-prefix",
	misconception.NullableTail: "nullable-tail", misconception.NullableLeftRecursion: "left-recursion",
	misconception.EpsilonForgotten: "nullable", misconception.FollowStops: "nullable", misconception.EpsilonInFollow: "nullable",
	misconception.EpsilonRuleNowhere: "nullable", misconception.EpsilonRuleEndOnly: "nullable",
}

// common are the misconceptions that medium and hard exercises expose unless the request is against it.
// Easy ones expose the first.
var common = []misconception.Name{
	misconception.EpsilonRuleNowhere, misconception.EpsilonRuleEndOnly, misconception.NullableTail, misconception.FirstStops,
	misconception.NotInherited, misconception.OnePass, misconception.Overlooked,
}

// fact is a property's value in a plan, with the constraints and the reasons that force it.
type fact struct {
	holds   bool
	asked   []string
	reasons []string
}

// plan is a request with all that follows from it.
type plan struct {
	Request
	facts map[string]fact
	level level
	// goal is set while a grammar for LR parsing is searched for.
	goal *lrGoal

	criteria criteria
	// These belong to the grammar being judged. The next one takes their memory.
	scratch  grammar.Scratch
	analysis oracle.Analysis
	shortest oracle.Shortest
}

func (p *plan) wants(name string) bool   { f, ok := p.facts[name]; return ok && f.holds }
func (p *plan) forbids(name string) bool { f, ok := p.facts[name]; return ok && !f.holds }

func (r Request) plan() (*plan, error) {
	if err := r.checkNames(); err != nil {
		return nil, err
	}
	p := &plan{Request: r, facts: map[string]fact{}, level: levels[1]}
	for _, name := range r.With {
		p.facts[name] = fact{holds: true, asked: []string{"with " + name}}
	}
	for _, name := range r.Exposes {
		if needs, ok := exposureNeeds[name]; ok && !p.wants(needs) {
			p.facts[needs] = fact{true, []string{"exposes " + string(name)}, []string{"that shows only with " + needs}}
		}
	}
	for _, name := range r.Without {
		if p.wants(name) {
			return nil, contradiction([]fact{p.facts[name], {asked: []string{"without " + name}}}, "a property cannot both hold and not hold")
		}
		p.facts[name] = fact{asked: []string{"without " + name}}
	}
	for _, name := range []string{"unproductive", "unreachable"} {
		if !p.wants(name) {
			p.facts[name] = fact{}
		}
	}
	if r.EBNF && slices.ContainsFunc(slices.Concat(r.With, r.Without), func(name string) bool { return !slices.Contains(ofEBNF, name) }) {
		return nil, fmt.Errorf("an EBNF grammar can be asked to be with or without %s only; drop the other properties", strings.Join(ofEBNF, ", "))
	}
	if i := slices.Index(Difficulties(), r.Difficulty); i >= 0 {
		p.level = levels[i]
	}
	err := p.deduce()
	p.criteria = p.newCriteria()
	return p, err
}

// deduce applies the laws until nothing more follows.
func (p *plan) deduce() error {
	reduced := p.forbids("unproductive") && p.forbids("unreachable")
	for changed := true; changed; {
		changed = false
		for _, l := range p.laws() {
			const mostLiterals = 4
			met := make([]fact, 0, mostLiterals)
			open := make([]string, 0, mostLiterals)
			value, satisfied := false, l.reduced && !reduced
			for literal := range strings.SplitSeq(l.literals, ", ") {
				name, negated := strings.CutPrefix(literal, "not ")
				if f, known := p.facts[name]; !known {
					open, value = append(open, name), negated
				} else if met = append(met, f); f.holds == negated {
					satisfied = true
				}
			}
			if satisfied || len(open) > 1 {
				continue
			}
			if len(open) == 0 {
				return contradiction(met, l.reason)
			}
			f := merged(met, l.reason)
			f.holds, changed = value, true
			p.facts[open[0]] = f
		}
	}
	return nil
}

func merged(facts []fact, reason string) fact {
	var all fact
	for _, f := range append(facts, fact{reasons: []string{reason}}) {
		for _, a := range f.asked {
			if !slices.Contains(all.asked, a) {
				all.asked = append(all.asked, a)
			}
		}
		for _, r := range f.reasons {
			if !slices.Contains(all.reasons, r) {
				all.reasons = append(all.reasons, r)
			}
		}
	}
	return all
}

func contradiction(facts []fact, reason string) error {
	all := merged(facts, reason)
	if len(all.reasons) > 1 {
		all.reasons = slices.DeleteFunc(all.reasons, func(r string) bool { return r == fewerSuffice || r == strongIsFull })
	}
	if len(all.reasons) == 0 {
		all.reasons = []string{reason}
	}
	return fmt.Errorf("no grammar can be %s, because %s; drop one of them",
		strings.Join(all.asked, " and "), strings.Join(all.reasons, ", and "))
}
