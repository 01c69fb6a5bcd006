package equiv

import (
	"slices"

	"lookahead/internal/grammar"
	"lookahead/internal/kit/random"
	"lookahead/internal/oracle"
)

// This file is the last search for a witness. It completes a form through each production of each grammar at random,
// and asks the other grammar about the sentence.

const (
	sampleBudget  = 5_000_000 // of the parsers' items
	longestSample = 2000
	// longExtra is the extra length of the round after which a result counts as Sampled.
	longExtra = 40
	// Later rounds complete each form several times, but only until there are about so many samples of a grammar.
	samplesInARound = 40
)

// extraLengths says for each round by how much its samples aim to be longer than they must be.
var extraLengths = []int{0, 2, 4, 8, 12, 20, longExtra, 4, 8, longExtra}

type sampling struct {
	*checker
	// best is Undecided, or else has the shortest witness so far.
	best Result
}

// sample gives the shortest witness of the first round that finds any.
func (c *checker) sample() Result {
	s := sampling{checker: c, best: Result{Verdict: Undecided}}
	for round, extra := range extraLengths {
		isFinished := s.sampleSide(c.first, c.second, round) && s.sampleSide(c.second, c.first, round)
		if !isFinished || s.best.Verdict == Different {
			break
		}
		if extra == longExtra {
			s.best.Sampled = true
		}
	}
	return s.best
}

// sampleSide tries a round of one side's sentences on the other. It reports whether the limits let it finish.
func (s *sampling) sampleSide(source, other *side, round int) bool {
	if source.proper == nil {
		return true
	}
	roundLetter := string(rune('a' + round))
	sampler := oracle.NewSampler(source.proper, random.New("sample", roundLetter))
	forms := oracle.Analyse(source.proper).Forms()
	repeats := min(max(1, round), 1+samplesInARound/len(forms))
	for _, form := range slices.Repeat(forms, repeats) {
		length := source.shortest.Of(form) + extraLengths[round]
		parserSteps := source.recogniser.Steps + other.recogniser.Steps
		if parserSteps > sampleBudget || length > longestSample {
			return false
		}
		if sentence, _, ok := sampler.Complete(form, length); ok {
			s.try(sentence, other)
		}
	}
	return true
}

// try keeps a sentence as the best witness if the other side lacks it.
func (s *sampling) try(sentence grammar.Word, other *side) {
	// At a length up to which the languages agree it needs no parsing, which saves the budget for longer ones.
	if sentence.Len() <= s.agreed {
		return
	}
	if s.best.Verdict == Different && sentence.Len() >= len(s.best.Witness) {
		return
	}
	names := s.spelled(sentence.Symbols())
	if other.accepts(names) {
		return
	}
	if result, differs := s.confirm(names); differs {
		s.best = result
	}
}
