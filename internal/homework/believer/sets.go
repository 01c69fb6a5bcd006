package believer

import (
	"lookahead/internal/answer"
	"lookahead/internal/grammar"
	"lookahead/internal/homework/exercise"
	"lookahead/internal/oracle"
	"lookahead/internal/oracle/misconception"
	"lookahead/internal/question"
	"lookahead/internal/question/ll"
)

// sets answers the questions from the nullable nonterminals to the predictive table.
func sets(name misconception.Name, q *exercise.Question) []answer.Answer {
	g := q.Subject.Grammar
	truth := oracle.AnalyseFrom(g, oracle.Premises{NoEnd: q.Subject.Notation.NoEndInFollow})
	var answers []answer.Answer
	if q.Traits.Stage == question.NullableStage {
		for _, marks := range misconception.HeldNullable(truth, name) {
			answers = append(answers, answer.Single(question.Singles(oracle.Where(g, marks, true))))
		}
		return answers
	}
	fromSets, isFromSets := q.Question.(ll.FromSets)
	if !isFromSets {
		return nil
	}
	for _, held := range heldSets(name, truth, q.Traits.Stage) {
		answers = append(answers, fromSets.AnswerFrom(held))
	}
	return answers
}

// heldSets gives the true sets with those of one stage replaced, once for each form of the misconception.
func heldSets(name misconception.Name, truth *oracle.Analysis, stage question.Stage) []*oracle.Sets {
	held := misconception.HeldPredict
	replaced := func(sets *oracle.Sets) []grammar.Words { return sets.Predict }
	switch stage {
	case question.FirstStage:
		held = misconception.HeldFirst
		replaced = func(sets *oracle.Sets) []grammar.Words { return sets.First }
	case question.FollowStage:
		held = misconception.HeldFollow
		replaced = func(sets *oracle.Sets) []grammar.Words { return sets.Follow }
	}
	var forms []*oracle.Sets
	for _, form := range held(truth, name) {
		sets := truth.Sets()
		for i, set := range form {
			replaced(sets)[i] = set.Words(truth.Grammar)
		}
		forms = append(forms, sets)
	}
	return forms
}
