package misconception

import (
	"iter"
	"slices"

	"lookahead/internal/grammar"
	"lookahead/internal/oracle"
)

// This file gives the sets that a student writes who holds a misconception and makes no other mistake. Some
// misconceptions have several forms, so each function gives one answer for each. It gives none if the misconception
// is not about those sets.

// HeldNullable marks the symbols that such a student takes for nullable.
func HeldNullable(a *oracle.Analysis, name Name) [][]bool {
	switch name {
	case OnlyDirectNullable:
		return [][]bool{directlyNullable(a.Grammar)}
	case EpsilonFromPrefix:
		return [][]bool{nullableByPrefix(a)}
	}
	return nil
}

func nullableByPrefix(a *oracle.Analysis) []bool {
	marks := slices.Clone(a.Nullable)
	for grew := true; grew; {
		grew = false
		for _, p := range a.Grammar.Productions {
			if !marks[p.Left] && startsNullable(marks, p.Right) {
				marks[p.Left] = true
				grew = true
			}
		}
	}
	return marks
}

// HeldFirst gives such a student's FIRST sets by symbol, with ε where they write it.
func HeldFirst(a *oracle.Analysis, name Name) [][]oracle.Set {
	if name == EpsilonForgotten {
		return [][]oracle.Set{a.First}
	}
	forms := firstStage(a).held(name)
	for _, sets := range forms {
		for _, x := range oracle.Where(a.Grammar, a.Nullable, true) {
			sets[x] = sets[x].With(a.Grammar.Epsilon())
		}
	}
	return forms
}

// HeldFollow gives such a student's FOLLOW sets by symbol.
func HeldFollow(a *oracle.Analysis, name Name) [][]oracle.Set {
	s := followStage(a)
	switch name {
	case EpsilonInFollow:
		return [][]oracle.Set{followWithEpsilon(a)}
	case Overlooked:
		return [][]oracle.Set{s.overlooking(slices.Backward(s.flows)), s.overlooking(slices.All(s.flows))}
	}
	return s.held(name)
}

// HeldPredict gives such a student's predict sets by production.
func HeldPredict(a *oracle.Analysis, name Name) [][]oracle.Set {
	var forms [][]oracle.Set
	for _, b := range predictBends {
		if b.name != name {
			continue
		}
		sets := make([]oracle.Set, len(a.Predict))
		for p := range sets {
			sets[p] = b.predict(a, p)
		}
		forms = append(forms, sets)
	}
	return forms
}

func (s stage) held(name Name) [][]oracle.Set {
	if name == OnePass {
		down, _ := s.onePasses()
		return [][]oracle.Set{down}
	}
	var forms [][]oracle.Set
	for _, b := range s.bends {
		if b.name == name {
			forms = append(forms, s.setsUnder(b))
		}
	}
	return forms
}

// followWithEpsilon copies the ε of FIRST into FOLLOW, wherever all that comes after a nonterminal can vanish.
func followWithEpsilon(a *oracle.Analysis) []oracle.Set {
	sets := slices.Clone(a.Follow)
	for _, f := range a.FollowFlows() {
		if isInheritedPastNullable(a, f) {
			sets[f.To] = sets[f.To].With(a.Grammar.Epsilon())
		}
	}
	return sets
}

// overlooking settles the sets without one occurrence of each nonterminal that has several: the one that the search
// comes to first.
func (s stage) overlooking(search iter.Seq2[int, oracle.Flow]) []oracle.Set {
	found := map[grammar.Symbol]place{}
	hasSeveral := map[grammar.Symbol]bool{}
	for _, f := range search {
		if !f.HasProduction() {
			continue
		}
		if earlier, isFound := found[f.To]; !isFound {
			found[f.To] = placeOf(f)
		} else if earlier != placeOf(f) {
			hasSeveral[f.To] = true
		}
	}
	isOverlooked := func(f oracle.Flow) bool { return hasSeveral[f.To] && found[f.To] == placeOf(f) }
	return s.a.Settle(slices.DeleteFunc(slices.Clone(s.flows), isOverlooked))
}
