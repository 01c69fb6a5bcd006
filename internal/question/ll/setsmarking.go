package ll

import (
	"cmp"
	"slices"

	"lookahead/internal/answer"
	"lookahead/internal/answer/set"
	"lookahead/internal/grammar"
	"lookahead/internal/oracle"
	"lookahead/internal/oracle/misconception"
	"lookahead/internal/question"
	"lookahead/internal/question/mark"
)

// This file marks sets under keys. A wrong set is one of three things:
//
//	a slip      a misconception gives it, or it is close to what the student's own premises give
//	carried     it follows exactly from slips
//	a guess     anything else, and whatever follows only from that

// setsMarking is one answer's sets while they are being marked.
type setsMarking struct {
	*keyedSets
	mark.Comparison
	marker *question.Marker
	// unfounded lists the keys of the wrong sets that have not been found to be slips or carried.
	unfounded []int
	names     map[int]misconception.Name
	// isOneGuess means that the whole answer is the same guess under every key.
	isOneGuess bool
}

// Mark implements question.Question.
func (q *keyedSets) Mark(m *question.Marker, given answer.Answer) question.Marks {
	s := setsMarking{keyedSets: q, marker: m, Comparison: q.sets().Compare(m, given.(set.Answer))}
	looksLikeOneGuess := s.looksLikeOneGuess()
	for key, cell := range s.Cells {
		if cell.Verdict != question.Wrong {
			s.Given[key] = q.trueSet(key) // with its ε, whatever the notation
		}
	}
	if len(s.Wrong) > 0 {
		s.judge(andTruth(q.mistakenBeliefs(m, q.stage)), looksLikeOneGuess)
	}
	s.giveFindings()
	if s.isOneGuess {
		return question.AsOneGuess(s.Cells)
	}
	marks := question.Mean(s.Cells...)
	if q.claim != nil {
		for _, claim := range s.claimsExcept(s.unfounded...) {
			marks.Claims = append(marks.Claims, claim)
		}
	}
	return marks
}

// giveFindings explains the sets that are still wrong, starting from all that the student has said so far.
func (s *setsMarking) giveFindings() {
	isCarried := func(key int) bool { return s.Cells[key].Verdict != question.Wrong }
	charged := slices.DeleteFunc(slices.Clone(s.Wrong), isCarried)
	if len(charged) == 0 {
		return
	}
	own := s.withOwnSets(s.claimedBefore(s.marker, s.stage))
	for _, key := range charged {
		given := s.Given[key]
		want := s.inNotation(s.trueSet(key), given)
		reader := student{own: own, suspected: s.names[key]}
		reasons := s.explain(s.account(key, reader), own, want.Minus(given), given.Minus(want))
		s.Cells[key].Finding = mark.Differs(s.shape, given, want).ExplainedBy(reasons)
		s.Cells[key].Finding.Misconception = s.names[key]
	}
	s.drawFlow()
}

// looksLikeOneGuess is true of an answer whose sets are all alike, or all list every terminal.
func (s *setsMarking) looksLikeOneGuess() bool {
	if len(s.Wrong) < 2 {
		return false
	}
	var answered []grammar.Words
	for key, cell := range s.Cells {
		if cell.Verdict == question.Right || cell.Verdict == question.Wrong {
			answered = append(answered, s.Given[key])
		}
	}
	leavesOneOut := func(members grammar.Words) bool { return !s.sets().ListsEveryTerminal(members) }
	return mark.AreAllAlike(answered) || !slices.ContainsFunc(answered, leavesOneOut)
}

// judge sorts the wrong sets into slips, carried sets and guesses.
func (s *setsMarking) judge(beliefs []belief, looksLikeOneGuess bool) {
	own, followers := s.bestBelief(beliefs)
	roots := without(s.Wrong, followers)
	s.unfounded = slices.Clone(s.Wrong)
	if !looksLikeOneGuess {
		s.names = s.misconceptions(beliefs, roots)
	} else if len(roots) > 1 {
		// One slip may spread until all the sets are alike. Several do not.
		s.isOneGuess = true
		return
	}
	for s.foundMore(own, roots) {
		if !s.isChained {
			break
		}
	}
	s.isOneGuess = looksLikeOneGuess && len(s.unfounded) > 0
	if looksLikeOneGuess && !s.isOneGuess {
		s.names = s.misconceptions(beliefs, roots)
	}
	// Sets in a ring follow from each other, so the slip is sought only among those that are not carried themselves.
	premises := s.withOwnSets(own, slices.Concat(s.unfounded, followers)...)
	for _, key := range without(followers, s.unfounded) {
		s.carry(premises, key)
	}
}

func without(keys, dropped []int) []int {
	return slices.DeleteFunc(slices.Clone(keys), func(key int) bool { return slices.Contains(dropped, key) })
}

// withOwnSets adds to a belief the sets of this answer that others may be worked out from.
func (s *setsMarking) withOwnSets(own belief, except ...int) belief {
	if !s.isChained {
		return own
	}
	return own.with(s.claimsExcept(except...))
}

// foundMore works out the unfounded sets from the founded ones. It founds those that the student has just so, and
// the roots that are slips, and reports whether there were any.
func (s *setsMarking) foundMore(own belief, roots []int) bool {
	derived := s.from(s.withOwnSets(own, s.unfounded...))
	before := len(s.unfounded)
	s.unfounded = slices.DeleteFunc(s.unfounded, func(key int) bool {
		if slices.Contains(roots, key) {
			return s.names[key] != "" || s.isClose(derived, key)
		}
		return s.isGiven(derived, key)
	})
	return len(s.unfounded) < before && len(s.unfounded) > 0
}

func (s *setsMarking) carry(premises belief, key int) {
	from := premises.source(func(corrected belief) bool { return s.isGiven(s.from(corrected), key) })
	s.marker.Carry(&s.Cells[key], from, s.shape.Spell(s.inNotation(s.trueSet(key), nil)))
}

// claimsExcept gives the student's readable sets as claims, less those under some keys.
func (s *setsMarking) claimsExcept(keys ...int) []setClaim {
	claims := make([]setClaim, 0, len(s.Cells))
	for key, cell := range s.Cells {
		if cell.Verdict == question.Blank || cell.Verdict == question.Unreadable || slices.Contains(keys, key) {
			continue
		}
		c := s.claim(s.marker, key)
		c.stage = s.stage
		c.k = s.k
		c.set = s.Given[key]
		c.truth = s.trueSet(key)
		if s.omitsEpsilon() && c.truth.Has("") {
			c.set = c.set.Union(grammar.Words{""})
		}
		claims = append(claims, c)
	}
	return claims
}

// isGiven reports whether derived sets have the student's set under a key.
func (s *setsMarking) isGiven(derived func(int) grammar.Words, key int) bool {
	return slices.Equal(s.Given[key], s.inNotation(derived(key), s.Given[key]))
}

// isClose reports whether the student's set under a key is a slip away from the derived one.
func (s *setsMarking) isClose(derived func(int) grammar.Words, key int) bool {
	given := s.Given[key]
	want := s.inNotation(derived(key), given)
	isPadded := s.sets().ListsEveryTerminal(given) && len(given.Minus(want)) > 1
	return mark.IsClose(given, want) && !isPadded
}

// bestBelief finds the belief about earlier answers from which most of the wrong sets follow, and lists those.
func (s *setsMarking) bestBelief(beliefs []belief) (best belief, followers []int) {
	best = beliefs[0]
	for _, own := range beliefs {
		if keys := s.following(own); len(keys) > len(followers) {
			best = own
			followers = keys
		}
	}
	return best, followers
}

// following lists the wrong sets that follow from a belief and, in a chain, the student's other sets.
func (s *setsMarking) following(own belief) []int {
	if !s.isChained {
		derived := s.from(own)
		return slices.DeleteFunc(slices.Clone(s.Wrong), func(key int) bool { return !s.isGiven(derived, key) })
	}
	var keys []int
	for _, key := range s.Wrong {
		if s.isGiven(s.from(s.withOwnSets(own, key)), key) {
			keys = append(keys, key)
		}
	}
	// Sets that only follow from each other would all go free. So they must follow together from the rest,
	// and until they do, the first that does not is charged.
	for len(keys) > 1 {
		derived := s.from(s.withOwnSets(own, keys...))
		circular := slices.IndexFunc(keys, func(key int) bool { return !s.isGiven(derived, key) })
		if circular < 0 {
			break
		}
		keys = slices.Delete(keys, circular, circular+1)
	}
	return keys
}

// misconceptions names what explains each of some sets, by the first belief under which anything does. Among so
// many bends one may fit a set by luck, so none is named where most of the sets have no explanation.
func (s *setsMarking) misconceptions(beliefs []belief, roots []int) map[int]misconception.Name {
	if s.diagnose == nil || s.k > 1 || len(roots) == 0 {
		return nil
	}
	names := map[int]misconception.Name{}
	for _, own := range beliefs {
		premises := oracle.AnalyseFrom(s.Grammar, s.premises(own).Premises(s.Grammar))
		for i, name := range s.diagnose(premises, s.Given, roots) {
			if name != "" {
				names[roots[i]] = cmp.Or(names[roots[i]], name)
			}
		}
	}
	unexplained := len(roots) - len(names)
	if unexplained > 1 && 2*unexplained >= len(s.Cells) {
		return nil
	}
	return names
}
