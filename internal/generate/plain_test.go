package generate_test

import (
	"maps"
	"slices"
	"sort"
	"strings"

	"lookahead/internal/grammar"
)

// plain is a second oracle, written from the definitions on names, that shares no code with the generator's.
type plain struct {
	start         string
	rules         []grammar.Rule
	first, follow map[string]set // FIRST holds "" for ε
}

type set map[string]bool

func (s set) add(more set) (grew bool) {
	for m := range more {
		if m != "" && !s[m] {
			s[m], grew = true, true
		}
	}
	return grew
}

func (s set) meets(t set) bool {
	return slices.ContainsFunc(slices.Collect(maps.Keys(s)), func(m string) bool { return t[m] })
}

func newPlain(d grammar.Data) *plain {
	p := &plain{d.Start, d.Productions, map[string]set{}, map[string]set{}}
	for _, r := range p.rules {
		p.first[r.Left], p.follow[r.Left] = set{}, set{}
	}
	p.follow[p.start]["$"] = true
	for grew := true; grew; {
		grew = false
		for _, r := range p.rules {
			if first := p.firstOf(r.Right); p.first[r.Left].add(first) || first[""] && !p.first[r.Left][""] {
				maps.Copy(p.first[r.Left], first)
				grew = true
			}
			for i, x := range r.Right {
				if p.first[x] != nil {
					grew = p.follow[x].add(p.predict(grammar.Rule{Left: r.Left, Right: r.Right[i+1:]})) || grew
				}
			}
		}
	}
	return p
}

func (p *plain) firstOf(symbols []string) set {
	s := set{}
	for _, x := range symbols {
		if p.first[x] == nil {
			s[x] = true
		}
		if s.add(p.first[x]); !p.first[x][""] {
			return s
		}
	}
	s[""] = true
	return s
}

func (p *plain) vanishes(symbols ...string) bool { return p.firstOf(symbols)[""] }

func (p *plain) predict(r grammar.Rule) set {
	s := set{}
	if s.add(p.firstOf(r.Right)); p.vanishes(r.Right...) {
		s.add(p.follow[r.Left])
	}
	return s
}

func (p *plain) cells() int {
	cells := set{}
	for _, r := range p.rules {
		for t := range p.predict(r) {
			cells[r.Left+" "+t] = true
		}
	}
	return len(cells)
}

func (p *plain) size() int {
	n := p.cells()
	for x := range p.first {
		if n += len(p.first[x]) + len(p.follow[x]); p.first[x][""] {
			n--
		}
	}
	return n
}

// reaches is the transitive closure of the relation from a left side to the nonterminals at the places that pass the test.
func (p *plain) reaches(test func(right []string, i int) bool) map[[2]string]bool {
	related := map[[2]string]bool{}
	for size := -1; size < len(related); {
		size = len(related)
		for _, r := range p.rules {
			for i, x := range r.Right {
				for y := range p.first {
					if p.first[x] != nil && (x == y || related[[2]string{x, y}]) && test(r.Right, i) {
						related[[2]string{r.Left, y}] = true
					}
				}
			}
		}
	}
	return related
}

func (p *plain) properties() set {
	has := set{"ll1": true}
	mark := func(name string, holds bool) { has[name] = has[name] || holds }
	atLeft := func(right []string, i int) bool { return p.vanishes(right[:i]...) }
	atRight := func(right []string, i int) bool { return p.vanishes(right[i+1:]...) }
	left, right := p.reaches(atLeft), p.reaches(atRight)
	alone := p.reaches(func(r []string, i int) bool { return atLeft(r, i) && atRight(r, i) })
	used, productive := p.reaches(func([]string, int) bool { return true }), set{}
	for range p.rules {
		for _, r := range p.rules {
			if !slices.ContainsFunc(r.Right, func(x string) bool { return p.first[x] != nil && !productive[x] }) {
				productive[r.Left] = true
			}
		}
	}
	for i, r := range p.rules {
		a, n := r.Left, len(r.Right)
		mark("nullable", p.vanishes(a))
		mark("nullable-prefix", n > 1 && p.vanishes(r.Right[0]))
		mark("nullable-body", n > 0 && p.vanishes(r.Right...))
		mark("unit", n == 1 && p.first[r.Right[0]] != nil)
		mark("left-recursion", left[[2]string{a, a}])
		mark("right-recursion", right[[2]string{a, a}])
		mark("cycle", alone[[2]string{a, a}])
		mark("recursion", used[[2]string{a, a}])
		mark("unproductive", !productive[a])
		mark("unreachable", a != p.start && !used[[2]string{p.start, a}])
		for j, x := range r.Right {
			back := atLeft(r.Right, j) && (x == a || left[[2]string{x, a}])
			mark("nullable-tail", p.first[x] != nil && j < n-1 && atRight(r.Right, j))
			mark("follow-cycle", x != a && right[[2]string{a, x}] && right[[2]string{x, a}])
			mark("indirect-left-recursion", back && x != a)
			mark("hidden-left-recursion", back && j > 0)
		}
		for j, q := range p.rules {
			if i != j && q.Left == a {
				has["ll1"] = has["ll1"] && !p.predict(r).meets(p.predict(q))
				mark("first-first", p.firstOf(r.Right).meets(p.firstOf(q.Right)))
				mark("first-follow", p.vanishes(r.Right...) && p.firstOf(q.Right).meets(p.follow[a]))
				mark("common-prefix", n > 0 && len(q.Right) > 0 && r.Right[0] == q.Right[0])
				mark("repeat", slices.Equal(r.Right, q.Right))
			}
		}
		mark("renaming", n == 1 && p.first[r.Right[0]] != nil && !slices.ContainsFunc(p.rules, func(q grammar.Rule) bool { return q.Left == a && !slices.Equal(q.Right, r.Right) }))
	}
	return has
}

// rows counts the rows of the trace, and tells whether it accepts and uses an empty production.
func (p *plain) rows(input []string) (rows int, accepted, empty bool) {
	input = append(slices.Clone(input), "$")
	for stack := []string{p.start, "$"}; ; rows++ {
		i := slices.IndexFunc(p.rules, func(r grammar.Rule) bool { return r.Left == stack[0] && p.predict(r)[input[0]] })
		switch {
		case i >= 0:
			stack, empty = slices.Concat(p.rules[i].Right, stack[1:]), empty || len(p.rules[i].Right) == 0
		case stack[0] == input[0] && stack[0] != "$":
			stack, input = stack[1:], input[1:]
		default:
			return rows + 1, stack[0] == input[0], empty
		}
	}
}

// shape is the same for grammars that differ only by renaming and reordering: the least text over all
// namings of the nonterminals, with each terminal replaced by the places where it stands.
func (p *plain) shape() string {
	least := ""
	var permute func(done, rest []string)
	permute = func(done, rest []string) {
		for i := range rest {
			permute(append(slices.Clone(done), rest[i]), slices.Delete(slices.Clone(rest), i, i+1))
		}
		if len(rest) > 0 {
			return
		}
		places := map[string][]string{}
		var lines []string
		for _, r := range p.rules {
			line := ""
			for _, x := range append([]string{r.Left}, r.Right...) {
				line += string(rune('A' + slices.Index(done, x)))
			}
			for i, x := range r.Right {
				if p.first[x] == nil {
					places[x] = append(places[x], line+string(rune('0'+i)))
				}
			}
			lines = append(lines, line)
		}
		for _, at := range places {
			sort.Strings(at)
			lines = append(lines, strings.Join(at, ","))
		}
		sort.Strings(lines)
		if text := strings.Join(lines, " "); least == "" || text < least {
			least = text
		}
	}
	permute([]string{p.start}, slices.DeleteFunc(slices.Sorted(maps.Keys(p.first)), func(x string) bool { return x == p.start }))
	return least
}
