package practice

import (
	"fmt"
	"maps"
	"slices"
	"strings"
	"testing"

	"lookahead/internal/oracle/misconception"
	"lookahead/internal/page/render"
	"lookahead/internal/testkit/rounds"
)

// student works out the sets of the grammar on a page by the textbook's loops, with one misconception. It shares no
// code with the oracle, whose bent rules the server relies on.
type student struct {
	holds         misconception.Name
	productions   []production
	nullable      members
	first, follow map[string]members
}

type production struct {
	left  string
	right []string
}

type members map[string]bool

func (m members) String() string { return "{" + strings.Join(slices.Sorted(maps.Keys(m)), ", ") + "}" }

func newStudent(page shownPage, holds misconception.Name) *student {
	s := &student{holds: holds, nullable: members{}, first: map[string]members{}, follow: map[string]members{}}
	listing := page.all(`(?s)<pre[^>]*>(.*?)</pre>`)[0]
	for line := range strings.Lines(listing) {
		const left, right = 1, 3 // as in 1. S -> a
		words := strings.Fields(line)
		isEpsilon := func(word string) bool { return word == "ε" }
		p := production{left: words[left], right: slices.DeleteFunc(words[right:], isEpsilon)}
		s.productions = append(s.productions, p)
		s.first[p.left] = members{}
		s.follow[p.left] = members{}
	}
	return s
}

// repeat applies a rule to the productions often enough for any set to be complete, unless one pass is thought enough.
func (s *student) repeat(rule func(production)) {
	for range 3 * len(s.productions) {
		for _, p := range s.productions {
			rule(p)
		}
		if s.holds == misconception.OnePass {
			return
		}
	}
}

func (s *student) vanishes(symbols []string) bool {
	return !slices.ContainsFunc(symbols, func(x string) bool { return !s.nullable[x] })
}

func (s *student) findNullable(p production) {
	isNullable := s.vanishes(p.right)
	switch s.holds {
	case misconception.OnlyDirectNullable:
		isNullable = len(p.right) == 0
	case misconception.EpsilonFromPrefix:
		isNullable = len(p.right) == 0 || s.nullable[p.right[0]]
	}
	if isNullable {
		s.nullable[p.left] = true
	}
}

func (s *student) starts(symbols []string) members {
	set := members{}
	for _, x := range symbols {
		if s.first[x] == nil {
			set[x] = true
			break
		}
		maps.Copy(set, s.first[x])
		stopsAnyway := s.holds == misconception.FirstStops || s.holds == misconception.FollowStops
		if stopsAnyway || !s.nullable[x] && s.holds != misconception.FirstRunsPast {
			break
		}
	}
	return set
}

func (s *student) findFirst(p production) {
	isRecursive := len(p.right) > 0 && p.right[0] == p.left
	if !isRecursive || s.holds != misconception.NullableLeftRecursion {
		maps.Copy(s.first[p.left], s.starts(p.right))
	}
}

func (s *student) findFollow(p production) {
	for i, x := range p.right {
		if s.follow[x] == nil || s.holds == misconception.Overlooked && s.isLastOfSeveral(p, i) {
			continue
		}
		rest := p.right[i+1:]
		next := s.starts(rest)
		inherits := s.vanishes(rest)
		switch s.holds {
		case misconception.NotInherited:
			inherits = false
		case misconception.NullableTail, misconception.FollowStops:
			inherits = len(rest) == 0
		case misconception.TreatedAsLast:
			inherits = true
		case misconception.Backwards:
			if inherits {
				maps.Copy(s.follow[p.left], s.follow[x])
			}
			inherits = false
		case misconception.NextIgnored:
			next = s.writtenTerminal(rest)
		case misconception.EpsilonInFollow:
			if inherits && len(rest) > 0 {
				next["ε"] = true
			}
		}
		maps.Copy(s.follow[x], next)
		if inherits {
			maps.Copy(s.follow[x], s.follow[p.left])
		}
	}
}

// writtenTerminal is the terminal that comes after nothing but nullable symbols, if there is one.
func (s *student) writtenTerminal(symbols []string) members {
	i := slices.IndexFunc(symbols, func(x string) bool { return !s.nullable[x] })
	if i < 0 || s.first[symbols[i]] != nil {
		return members{}
	}
	return members{symbols[i]: true}
}

func (s *student) isLastOfSeveral(p production, at int) bool {
	var occurrences []*string
	for _, other := range s.productions {
		for i := range other.right {
			if other.right[i] == p.right[at] {
				occurrences = append(occurrences, &other.right[i])
			}
		}
	}
	return len(occurrences) > 1 && occurrences[len(occurrences)-1] == &p.right[at]
}

func (s *student) predict(p production) members {
	set := s.starts(p.right)
	isEmpty := len(p.right) == 0
	addsFollow := s.vanishes(p.right)
	switch {
	case s.holds == misconception.EpsilonRuleNowhere && isEmpty:
		return members{}
	case s.holds == misconception.EpsilonRuleEndOnly && isEmpty:
		return members{"$": true}
	case s.holds == misconception.EpsilonInFollow && addsFollow:
		set["ε"] = true
		addsFollow = false
	case s.holds == misconception.NullableBody:
		addsFollow = isEmpty
	case s.holds == misconception.FollowAlwaysAdded:
		addsFollow = true
	case s.holds == misconception.LeftSideFirst && !isEmpty:
		maps.Copy(set, s.first[p.left])
	}
	if addsFollow {
		maps.Copy(set, s.follow[p.left])
	}
	return set
}

// answer makes the mistake only in the sets that are asked for.
func (s *student) answer(kind string) []string {
	holds := s.holds
	work := func(stage string, rule func(production)) {
		s.holds = ""
		if stage == kind {
			s.holds = holds
		}
		s.repeat(rule)
	}
	if holds != misconception.EndForgotten {
		s.follow[s.productions[0].left]["$"] = true
	}
	work("nullable", s.findNullable)
	work("first", s.findFirst)
	work("follow", s.findFollow)
	s.holds = holds
	var lines []string
	switch kind {
	case "nullable":
		lines = []string{s.nullable.String()}
	case "predict":
		for i, p := range s.productions {
			lines = append(lines, fmt.Sprint(i+1, ": ", s.predict(p)))
		}
	case "follow":
		for x, set := range s.follow {
			lines = append(lines, fmt.Sprint(x, ": ", set))
		}
	case "first":
		for x, set := range s.first {
			if s.nullable[x] && holds != misconception.EpsilonForgotten {
				set["ε"] = true
			}
			lines = append(lines, fmt.Sprint(x, ": ", set))
		}
	}
	slices.Sort(lines)
	return lines
}

func TestAnIndependentStudentIsCaughtByEachAimAboutSets(t *testing.T) {
	v := visit(t)
	for _, name := range misconception.All() {
		for _, ask := range v.server.drills.byMisconception[string(name)].Ask {
			kind := kindOf(ask)
			if !slices.Contains([]string{"nullable", "first", "follow", "predict"}, kind) {
				continue
			}
			for seed := range rounds.Of(10) {
				page := v.open(fmt.Sprintf("/aim/%s/%s/%d", name, kind, seed))
				check := func(holds misconception.Name) shownPage {
					lines := strings.Join(newStudent(page, holds).answer(kind), "\n      ")
					sheet := fmt.Sprintf("answers:\n  %s:\n    %s:\n      %s", name, kind, lines)
					return v.answer(page, 0, render.Marks, sheet)
				}
				if got := check(name).named(); !slices.Contains(got, string(name)) {
					t.Errorf("%s names %q", page.address, got)
				}
				if got := check("").html; !strings.Contains(got, `data-outcome="right"`) {
					t.Errorf("at %s a student without it gets\n%s", page.address, got)
				}
			}
		}
	}
}
