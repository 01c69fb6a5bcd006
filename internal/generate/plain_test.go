package generate_test

import (
	"maps"
	"slices"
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

// add adds all but ε.
func (s set) add(more set) (grew bool) {
	for m := range more {
		if m != "" && !s[m] {
			s[m] = true
			grew = true
		}
	}
	return grew
}

func (s set) meets(t set) bool {
	return slices.ContainsFunc(slices.Collect(maps.Keys(s)), func(m string) bool { return t[m] })
}

func newPlain(d grammar.Data) *plain {
	p := &plain{start: d.Start, rules: d.Productions, first: map[string]set{}, follow: map[string]set{}}
	for _, r := range p.rules {
		p.first[r.Left] = set{}
		p.follow[r.Left] = set{}
	}
	p.follow[p.start]["$"] = true
	for grew := true; grew; {
		grew = false
		for _, r := range p.rules {
			known := len(p.first[r.Left])
			maps.Copy(p.first[r.Left], p.firstOf(r.Right))
			grew = grew || len(p.first[r.Left]) > known
			for i, x := range r.Right {
				if p.isNonterminal(x) {
					rest := grammar.Rule{Left: r.Left, Right: r.Right[i+1:]}
					grew = p.follow[x].add(p.predict(rest)) || grew
				}
			}
		}
	}
	return p
}

func (p *plain) isNonterminal(x string) bool { return p.first[x] != nil }

func (p *plain) firstOf(symbols []string) set {
	s := set{}
	for _, x := range symbols {
		if !p.isNonterminal(x) {
			s[x] = true
		}
		s.add(p.first[x])
		if !p.first[x][""] {
			return s
		}
	}
	s[""] = true
	return s
}

func (p *plain) vanishes(symbols ...string) bool { return p.firstOf(symbols)[""] }

func (p *plain) predict(r grammar.Rule) set {
	s := set{}
	s.add(p.firstOf(r.Right))
	if p.vanishes(r.Right...) {
		s.add(p.follow[r.Left])
	}
	return s
}

func (p *plain) cells() int {
	type cell struct{ row, column string }
	cells := map[cell]bool{}
	for _, r := range p.rules {
		for t := range p.predict(r) {
			cells[cell{row: r.Left, column: t}] = true
		}
	}
	return len(cells)
}

func (p *plain) size() int {
	n := p.cells()
	for x := range p.first {
		n += len(p.first[x]) + len(p.follow[x])
		if p.first[x][""] {
			n--
		}
	}
	return n
}

// reached gives, for each nonterminal, those that it leads to.
type reached map[string]set

// reaches is the transitive closure of the relation from a left side to the nonterminals at the places that count.
func (p *plain) reaches(counts func(right []string, i int) bool) reached {
	related := reached{}
	for x := range p.first {
		related[x] = set{}
	}
	for grew := true; grew; {
		grew = false
		for _, r := range p.rules {
			for i, x := range r.Right {
				if p.isNonterminal(x) && counts(r.Right, i) {
					grew = related[r.Left].add(set{x: true}) || grew
					grew = related[r.Left].add(related[x]) || grew
				}
			}
		}
	}
	return related
}

func (p *plain) productive() set {
	productive := set{}
	isUnproven := func(x string) bool { return p.isNonterminal(x) && !productive[x] }
	for range p.rules {
		for _, r := range p.rules {
			if !slices.ContainsFunc(r.Right, isUnproven) {
				productive[r.Left] = true
			}
		}
	}
	return productive
}

func (p *plain) properties() set {
	has := set{"ll1": true}
	mark := func(name string, holds bool) { has[name] = has[name] || holds }
	atLeft := func(right []string, i int) bool { return p.vanishes(right[:i]...) }
	atRight := func(right []string, i int) bool { return p.vanishes(right[i+1:]...) }
	left := p.reaches(atLeft)
	right := p.reaches(atRight)
	alone := p.reaches(func(r []string, i int) bool { return atLeft(r, i) && atRight(r, i) })
	used := p.reaches(func([]string, int) bool { return true })
	productive := p.productive()
	for i, r := range p.rules {
		a := r.Left
		n := len(r.Right)
		isUnit := n == 1 && p.isNonterminal(r.Right[0])
		isOtherChoice := func(q grammar.Rule) bool { return q.Left == a && !slices.Equal(q.Right, r.Right) }
		mark("nullable", p.vanishes(a))
		mark("nullable-prefix", n > 1 && p.vanishes(r.Right[0]))
		mark("nullable-body", n > 0 && p.vanishes(r.Right...))
		mark("unit", isUnit)
		mark("renaming", isUnit && !slices.ContainsFunc(p.rules, isOtherChoice))
		mark("left-recursion", left[a][a])
		mark("right-recursion", right[a][a])
		mark("cycle", alone[a][a])
		mark("recursion", used[a][a])
		mark("unproductive", !productive[a])
		mark("unreachable", a != p.start && !used[p.start][a])
		for j, x := range r.Right {
			leadsBack := atLeft(r.Right, j) && (x == a || left[x][a])
			mark("nullable-tail", p.isNonterminal(x) && j < n-1 && atRight(r.Right, j))
			mark("follow-cycle", x != a && right[a][x] && right[x][a])
			mark("indirect-left-recursion", leadsBack && x != a)
			mark("hidden-left-recursion", leadsBack && j > 0)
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
	}
	return has
}

// rows counts the rows of the trace, and tells whether it accepts and uses an empty production.
func (p *plain) rows(input []string) (rows int, accepted, empty bool) {
	input = append(slices.Clone(input), "$")
	for stack := []string{p.start, "$"}; ; rows++ {
		isPredicted := func(r grammar.Rule) bool { return r.Left == stack[0] && p.predict(r)[input[0]] }
		i := slices.IndexFunc(p.rules, isPredicted)
		switch {
		case i >= 0:
			stack = slices.Concat(p.rules[i].Right, stack[1:])
			empty = empty || len(p.rules[i].Right) == 0
		case stack[0] == input[0] && stack[0] != "$":
			stack = stack[1:]
			input = input[1:]
		default:
			return rows + 1, stack[0] == input[0], empty
		}
	}
}

// shape is the same for grammars that differ only by renaming and reordering: the least text over all
// namings of the nonterminals, with each terminal replaced by the places where it stands.
func (p *plain) shape() string {
	var texts []string
	var permute func(done, rest []string)
	permute = func(done, rest []string) {
		if len(rest) == 0 {
			texts = append(texts, p.textUnder(done))
		}
		for i := range rest {
			permute(append(slices.Clone(done), rest[i]), slices.Delete(slices.Clone(rest), i, i+1))
		}
	}
	others := slices.DeleteFunc(slices.Sorted(maps.Keys(p.first)), func(x string) bool { return x == p.start })
	permute([]string{p.start}, others)
	return slices.Min(texts)
}

// textUnder writes the grammar with its nonterminals named A, B and so on in the given order.
func (p *plain) textUnder(order []string) string {
	places := map[string][]string{}
	var lines []string
	for _, r := range p.rules {
		line := ""
		for _, x := range append([]string{r.Left}, r.Right...) {
			line += string(rune('A' + slices.Index(order, x))) // every terminal gets the sign before A
		}
		for i, x := range r.Right {
			if !p.isNonterminal(x) {
				places[x] = append(places[x], line+string(rune('0'+i)))
			}
		}
		lines = append(lines, line)
	}
	for _, at := range places {
		slices.Sort(at)
		lines = append(lines, strings.Join(at, ","))
	}
	slices.Sort(lines)
	return strings.Join(lines, " ")
}
