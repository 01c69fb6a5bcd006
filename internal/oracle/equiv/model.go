package equiv

import (
	"lookahead/internal/grammar"
	"lookahead/internal/kit/budget"
)

// CompareWithModel is Compare, helped by a model that is taken to have the first grammar's language. An answer is
// often much nearer to the model than to the given grammar, and a proof against either will do. A witness counts only
// if it also tells the second grammar from the first.
func CompareWithModel(first, model, second *grammar.Grammar) Result {
	direct := Compare(first, second)
	if direct.Verdict != Undecided || direct.checker == nil {
		return direct
	}
	if model.String() == first.String() {
		return direct
	}
	const modelSteps = budget.MaxSteps / 4
	var withModel Result
	first.Budget.Try(modelSteps, func() { withModel = Compare(model.Within(first.Budget), second) })
	if withModel.Verdict == Equal {
		direct.Verdict = Equal
		return direct
	}
	if withModel.Verdict != Different {
		return direct
	}
	refuted, differs := direct.checker.confirm(withModel.Witness)
	if !differs {
		return direct
	}
	refuted.CheckedTo = direct.CheckedTo
	refuted.checker = direct.checker
	return refuted
}
