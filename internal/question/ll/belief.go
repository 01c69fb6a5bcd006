package ll

import (
	"cmp"
	"slices"

	"lookahead/internal/grammar"
	"lookahead/internal/oracle"
	"lookahead/internal/question"
)

// setClaim is one set that the student gave. For nullable it is {ε} or empty.
type setClaim struct {
	stage question.Stage
	k     int
	// The set is of a nonterminal, of a production at the predict stage, or in EBNF of a subexpression.
	nonterminal grammar.Symbol
	production  int
	part        *oracle.Part

	set, truth grammar.Words
	from       question.Origin
}

func (c setClaim) Origin() question.Origin { return c.from }

func (c setClaim) isWrong() bool { return !slices.Equal(c.set, c.truth) }

// cellClaim is a wrong cell of the student's table.
type cellClaim struct {
	k           int
	cell        oracle.Cell
	productions []int
	from        question.Origin
}

func (c cellClaim) Origin() question.Origin { return c.from }

// synchClaim is a cell that the student has wrongly listed as synchronising, or left out.
type synchClaim struct {
	cell   oracle.Cell
	listed bool
	from   question.Origin
}

func (c synchClaim) Origin() question.Origin { return c.from }

// belief is claims that the student may have worked from. Whatever it does not mention is taken to be true,
// so the zero value is the truth.
type belief struct {
	sets  []setClaim
	cells []cellClaim
	synch []synchClaim
}

func (b belief) hasError() bool {
	return len(b.cells) > 0 || len(b.synch) > 0 || slices.ContainsFunc(b.sets, setClaim.isWrong)
}

func (b belief) hasStage(stage question.Stage) bool {
	return slices.ContainsFunc(b.sets, func(c setClaim) bool { return c.stage == stage })
}

func (b belief) with(sets []setClaim) belief {
	b.sets = slices.Concat(b.sets, sets)
	return b
}

func (b belief) without(stages ...question.Stage) belief {
	dropped := func(c setClaim) bool { return slices.Contains(stages, c.stage) }
	b.sets = slices.DeleteFunc(slices.Clone(b.sets), dropped)
	return b
}

// claimedBefore is all that the student has claimed for this lookahead before a stage.
func (b basis) claimedBefore(m *question.Marker, stage question.Stage) belief {
	all := belief{sets: make([]setClaim, 0, len(m.Claims))}
	lacksEnd := b.courseOmitsEnd() && !b.omitsEnd()
	for _, claim := range m.Claims {
		switch c := claim.(type) {
		case setClaim:
			if c.k == b.k && c.stage < stage {
				if lacksEnd {
					c = b.completeClaim(c)
				}
				all.sets = append(all.sets, c)
			}
		case cellClaim:
			if c.k == b.k && question.TableStage < stage {
				if lacksEnd {
					c.cell.Lookahead = b.closed(c.cell.Lookahead)
				}
				all.cells = append(all.cells, c)
			}
		case synchClaim:
			if b.k == 1 && question.TableStage < stage {
				all.synch = append(all.synch, c)
			}
		}
	}
	return all
}

// mistakenBeliefs lists the ways to build on the wrong answers before a stage. A student may take what is nullable
// from their FIRST sets and not from their own list, or fill the table straight from FIRST and FOLLOW.
func (b basis) mistakenBeliefs(m *question.Marker, stage question.Stage) []belief {
	all := b.claimedBefore(m, stage)
	if !all.hasError() {
		return nil
	}
	beliefs := []belief{all}
	for _, ignored := range [][]question.Stage{
		{question.NullableStage},
		{question.PredictStage},
		{question.NullableStage, question.PredictStage},
	} {
		if !slices.ContainsFunc(ignored, all.hasStage) {
			continue
		}
		if fewer := all.without(ignored...); fewer.hasError() {
			beliefs = append(beliefs, fewer)
		}
	}
	if stage < question.PredictStage || b.EBNF != nil {
		return beliefs
	}
	var further []belief
	for _, own := range beliefs {
		if sole := b.soleProductions(own); sole != nil {
			further = append(further, own.with(sole))
		}
	}
	return append(beliefs, further...)
}

// andTruth adds the belief of a student who noticed their slip, and went on from the true sets.
func andTruth(beliefs []belief) []belief { return append(slices.Clip(beliefs), belief{}) }

// soleProductions predicts a nonterminal's only production from the student's FIRST set of that nonterminal,
// which is as right as starting from its right side.
func (b basis) soleProductions(own belief) []setClaim {
	if len(own.cells) > 0 || own.hasStage(question.PredictStage) {
		return nil
	}
	var sole []setClaim
	for _, first := range own.sets {
		if first.stage != question.FirstStage || !first.isWrong() {
			continue
		}
		alternatives := b.Grammar.Alternatives(first.nonterminal)
		if len(alternatives) != 1 {
			continue
		}
		sets := b.setsFrom(own)
		predict := sets.Before([]grammar.Symbol{first.nonterminal}, sets.After(first.nonterminal))
		sole = append(sole, setClaim{
			stage:      question.PredictStage,
			k:          b.k,
			production: alternatives[0],
			set:        predict.Minus(grammar.Words{""}),
			truth:      b.truth().Predict[alternatives[0]],
			from:       first.from,
		})
	}
	return sole
}

// premises gives a belief about a plain grammar as the oracle takes it.
func (b basis) premises(own belief) oracle.Claims {
	given := oracle.Claims{NoEnd: b.omitsEnd()}
	// A student who was not asked what is nullable has said so by the ε in their FIRST sets.
	firstTellsNullable := b.Notation.EpsilonInFirst && !own.hasStage(question.NullableStage)
	for _, c := range own.sets {
		switch c.stage {
		case question.NullableStage:
			put(&given.Nullable, c.nonterminal, c.set.Has(""))
		case question.FirstStage:
			put(&given.First, c.nonterminal, c.set)
			if firstTellsNullable {
				put(&given.Nullable, c.nonterminal, c.set.Has(""))
			}
		case question.FollowStage:
			put(&given.Follow, c.nonterminal, c.set)
		case question.PredictStage:
			put(&given.Predict, c.production, c.set)
		}
	}
	return given
}

// put makes the map if need be.
func put[K comparable, V bool | grammar.Words](m *map[K]V, key K, value V) {
	if *m == nil {
		*m = map[K]V{}
	}
	(*m)[key] = value
}

// setsFrom works out the sets that follow from a belief. Where that is past the budget, it gives the true ones.
func (b basis) setsFrom(own belief) *oracle.Sets {
	if own.hasError() {
		if sets, err := oracle.AnalyseK(b.Grammar, b.k, b.premises(own)); err == nil {
			return sets
		}
	}
	return b.truth()
}

// tableFrom is the parse table that follows from a belief: the student's own, if they gave a wrong one.
func (b basis) tableFrom(own belief) oracle.Table {
	if len(own.cells) == 0 {
		return b.setsFrom(own).Table()
	}
	table := b.truth().Table()
	for _, c := range own.cells {
		if len(c.productions) == 0 {
			delete(table, c.cell)
		} else {
			table[c.cell] = c.productions
		}
	}
	return table
}

// source finds the cell that a carried value came from: the latest whose correction would change the value,
// or else the latest wrong one. gives reports whether a belief gives the value.
func (b belief) source(gives func(belief) bool) question.Origin {
	var latest question.Origin
	for from, corrected := range b.corrections {
		if !gives(corrected) {
			return from
		}
		latest = cmp.Or(latest, from)
	}
	return latest
}

// corrections yields the belief with each of its errors corrected in turn, from the latest.
func (b belief) corrections(yield func(question.Origin, belief) bool) {
	for i, c := range slices.Backward(b.synch) {
		corrected := b
		corrected.synch = slices.Delete(slices.Clone(b.synch), i, i+1)
		if !yield(c.from, corrected) {
			return
		}
	}
	for i, c := range slices.Backward(b.cells) {
		corrected := b
		corrected.cells = slices.Delete(slices.Clone(b.cells), i, i+1)
		if !yield(c.from, corrected) {
			return
		}
	}
	for i, c := range slices.Backward(b.sets) {
		if !c.isWrong() {
			continue
		}
		corrected := b
		corrected.sets = slices.Clone(b.sets)
		corrected.sets[i].set = c.truth
		if !yield(c.from, corrected) {
			return
		}
	}
}

// carriedFrom looks for a belief that gives a wrong value, and names the error behind it.
func carriedFrom(beliefs []belief, gives func(belief) bool) (from question.Origin, carried bool) {
	for _, own := range beliefs {
		if gives(own) {
			return own.source(gives), true
		}
	}
	return question.Origin{}, false
}
