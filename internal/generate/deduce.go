package generate

import (
	"fmt"
	"slices"
	"strings"
)

// fact is whether a property holds of every grammar that meets a request, and why.
type fact struct {
	holds bool
	// asked lists the parts of the request that force the fact, such as "with ll1".
	asked []string
	// reasons lead from what was asked to the fact. One that was asked for outright has none.
	reasons []string
}

func (f fact) isDeduced() bool { return len(f.reasons) > 0 }

// deduce applies the laws until nothing more follows.
func (p *plan) deduce() error {
	isReduced := p.forbids("unproductive") && p.forbids("unreachable")
	laws := p.laws()
	for grew := true; grew; {
		known := len(p.facts)
		for _, l := range laws {
			if l.ifReduced && !isReduced {
				continue
			}
			if err := p.apply(l); err != nil {
				return err
			}
		}
		grew = len(p.facts) > known
	}
	return nil
}

// apply uses that a law's conditions cannot all be met. If all but one are, that one must fail; if all are, the
// request contradicts itself.
func (p *plan) apply(l law) error {
	someConditionFails := slices.ContainsFunc(l.with, p.forbids) || slices.ContainsFunc(l.without, p.wants)
	if someConditionFails {
		return nil
	}
	const mostConditions = 4
	premises := make([]fact, 0, mostConditions)
	undecided := make([]string, 0, mostConditions)
	for _, names := range [][]string{l.with, l.without} {
		for _, name := range names {
			if p.decides(name) {
				premises = append(premises, p.facts[name])
			} else {
				undecided = append(undecided, name)
			}
		}
	}
	switch len(undecided) {
	case 0:
		return contradiction(premises, l.reason)
	case 1:
		name := undecided[0]
		conclusion := followingFrom(premises, l.reason)
		conclusion.holds = slices.Contains(l.without, name)
		p.facts[name] = conclusion
	}
	return nil
}

// followingFrom is a fact that rests on all that the premises rest on, and on one more reason.
func followingFrom(premises []fact, reason string) fact {
	var conclusion fact
	for _, premise := range premises {
		conclusion.asked = appendNew(conclusion.asked, premise.asked...)
		conclusion.reasons = appendNew(conclusion.reasons, premise.reasons...)
	}
	conclusion.reasons = appendNew(conclusion.reasons, reason)
	return conclusion
}

// appendNew appends those items that the list does not hold yet.
func appendNew(list []string, items ...string) []string {
	for _, item := range items {
		if !slices.Contains(list, item) {
			list = append(list, item)
		}
	}
	return list
}

// contradiction explains why the premises cannot all be true.
func contradiction(premises []fact, reason string) error {
	absurdity := followingFrom(premises, reason)
	// The steps between the LL(k) classes are left out, unless there is nothing else to say.
	isObvious := func(step string) bool { return step == fewerSuffice || step == strongIsFull }
	reasons := slices.DeleteFunc(absurdity.reasons, isObvious)
	if len(reasons) == 0 {
		reasons = []string{reason}
	}
	return fmt.Errorf("no grammar can be %s, because %s; drop one of them",
		strings.Join(absurdity.asked, " and "), strings.Join(reasons, ", and "))
}
