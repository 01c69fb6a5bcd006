package generate

import (
	"fmt"
	"slices"
	"strings"

	"lookahead/internal/grammar"
	"lookahead/internal/oracle"
	"lookahead/internal/oracle/misconception"
)

// plan is a request with all that follows from it.
type plan struct {
	Request
	// facts has an entry for each property that the request decides.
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

// decides reports whether the plan wants or forbids a property.
func (p *plan) decides(name string) bool {
	_, isDecided := p.facts[name]
	return isDecided
}

func (p *plan) wants(name string) bool { return p.facts[name].holds }

func (p *plan) forbids(name string) bool {
	f, isDecided := p.facts[name]
	return isDecided && !f.holds
}

// plan works out what follows from the request. It fails if the request names something unknown or contradicts itself.
func (r Request) plan() (*plan, error) {
	if err := r.checkNames(); err != nil {
		return nil, err
	}
	p := &plan{Request: r, facts: map[string]fact{}, level: levelNamed(r.Difficulty)}
	p.recordWanted()
	if err := p.recordForbidden(); err != nil {
		return nil, err
	}
	if err := r.checkEBNFProperties(); err != nil {
		return nil, err
	}
	if err := p.deduce(); err != nil {
		return nil, err
	}
	p.criteria = p.newCriteria()
	return p, nil
}

// exposureNeeds is the property without which a misconception changes nothing.
var exposureNeeds = map[misconception.Name]string{
	misconception.OnlyDirectNullable:    "nullable-body",
	misconception.NullableBody:          "nullable-body",
	misconception.EpsilonFromPrefix:     "nullable-prefix",
	misconception.FirstStops:            "nullable-prefix",
	misconception.NullableTail:          "nullable-tail",
	misconception.NullableLeftRecursion: "left-recursion",
	misconception.EpsilonForgotten:      "nullable",
	misconception.FollowStops:           "nullable",
	misconception.EpsilonInFollow:       "nullable",
	misconception.EpsilonRuleNowhere:    "nullable",
	misconception.EpsilonRuleEndOnly:    "nullable",
}

// recordWanted notes the properties that are asked for, and those that the misconceptions to expose need.
func (p *plan) recordWanted() {
	for _, name := range p.With {
		p.facts[name] = fact{holds: true, asked: []string{"with " + name}}
	}
	for _, name := range p.Exposes {
		needed := exposureNeeds[name]
		if needed == "" || p.wants(needed) {
			continue
		}
		p.facts[needed] = fact{
			holds:   true,
			asked:   []string{"exposes " + string(name)},
			reasons: []string{"that shows only with " + needed},
		}
	}
}

// recordForbidden notes the properties that are asked against. Useless symbols are forbidden unless asked for.
func (p *plan) recordForbidden() error {
	for _, name := range p.Without {
		forbidden := fact{holds: false, asked: []string{"without " + name}}
		if p.wants(name) {
			return contradiction([]fact{p.facts[name], forbidden}, "a property cannot both hold and not hold")
		}
		p.facts[name] = forbidden
	}
	for _, name := range []string{"unproductive", "unreachable"} {
		if !p.wants(name) {
			p.facts[name] = fact{holds: false}
		}
	}
	return nil
}

// ebnfProperties are those that say something about an EBNF grammar, and not just about its expansion.
var ebnfProperties = []string{"ll1", "first-first", "first-follow", "left-recursion", "nullable", "ambiguous"}

func (r Request) checkEBNFProperties() error {
	if !r.EBNF {
		return nil
	}
	for _, name := range slices.Concat(r.With, r.Without) {
		if !slices.Contains(ebnfProperties, name) {
			return fmt.Errorf("an EBNF grammar can be asked to be with or without %s only; drop the other properties",
				strings.Join(ebnfProperties, ", "))
		}
	}
	return nil
}
