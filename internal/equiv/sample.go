package equiv

import (
	"slices"

	"lookahead/internal/grammar"
	"lookahead/internal/oracle"
	"lookahead/internal/random"
)

const (
	sampleBudget = 5_000_000 // of the parsers' items
	longestShown = 2000
	// LongSample is the length that the last samples aim at.
	LongSample = 40
)

// sample completes a form through each production of each grammar at random, to greater and greater lengths,
// and asks the other grammar. It keeps the shortest witness of the first round that finds any.
func (c *checker) sample() Result {
	best := Result{Verdict: Undecided}
	for round, extra := range []int{0, 2, 4, 8, 12, 20, LongSample, 4, 8, LongSample} {
		for i, s := range []*side{c.a, c.b} {
			other := []*side{c.b, c.a}[i]
			if s.g == nil {
				continue
			}
			sampler, forms := oracle.NewSampler(s.g, random.New("sample", string(rune('a'+round)))), oracle.Analyse(s.g).Forms()
			for _, form := range slices.Repeat(forms, min(max(1, round), 1+40/len(forms))) {
				length := s.shortest.Of(form) + extra
				if c.a.recogniser.Steps+c.b.recogniser.Steps > sampleBudget || length > longestShown {
					return best
				}
				if sentence, _, ok := sampler.Complete(form, length); ok {
					c.try(other, sentence, &best)
				}
			}
		}
		if best.Verdict == Different {
			return best
		}
		best.Sampled = best.Sampled || extra == LongSample
	}
	return best
}

func (c *checker) try(other *side, sentence grammar.Word, best *Result) {
	names := c.spelled(sentence.Symbols())
	if best.Verdict == Different && len(names) >= len(best.Witness) || other.accepts(names) {
		return
	}
	if r, differs := c.confirmed(names); differs {
		*best = r
	}
}

// Suspect is the production of the second grammar that is most likely at fault, or -1.
func (r Result) Suspect() int {
	g := r.c.b.given
	const samples = 200
	sampler := oracle.NewSampler(g, random.New("suspect"))
	if _, tree := r.Tree(); tree == nil {
		return -1
	} else if !r.InFirst {
		// Of the witness's productions, the one most bound up with the wrong sentences among many (Ochiai's coefficient).
		wrong, used := make([]float64, len(g.Productions)), make([]float64, len(g.Productions))
		for i := range samples {
			sentence, productions, ok := sampler.Sentence(len(r.Witness) + i%6)
			slices.Sort(productions)
			isWrong := ok && !r.c.a.accepts(g.Names(sentence.Symbols()))
			for _, p := range slices.Compact(productions) {
				if used[p]++; isWrong {
					wrong[p]++
				}
			}
		}
		candidates := tree.Productions(g, false)
		slices.Reverse(candidates)
		return slices.MaxFunc(candidates, func(p, q int) int {
			score := func(p int) float64 {
				return (wrong[p] + 1) * (wrong[p] + 1) * (wrong[p] + 1) / ((used[p] + 1) * (used[p] + 1))
			}
			return int(1000 * (score(p) - score(q)))
		})
	}
	// The witness is missing. In the sentence that goes along with it furthest, take the production in use where they part.
	suspect, furthest, nearest := -1, -1, 0
	for i := range samples {
		sentence, productions, ok := sampler.Sentence(max(0, len(r.Witness)-2+i%6))
		names, n := g.Names(sentence.Symbols()), 0
		for n < min(len(names), len(r.Witness)) && names[n] == r.Witness[n] {
			n++
		}
		if far := max(len(names)-len(r.Witness), len(r.Witness)-len(names)); ok && (n > furthest || n == furthest && far < nearest) {
			suspect, furthest, nearest = -1, n, far
			grammar.LeftmostTree(g, productions).Spans(g, func(node *grammar.Tree, from, to int) {
				if suspect < 0 && from <= n && (n < to || to == len(names)) {
					suspect = node.Production(g)
				}
			})
		}
	}
	return suspect
}
