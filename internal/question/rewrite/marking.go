package rewrite

import (
	"slices"
	"strconv"
	"strings"

	"lookahead/internal/answer"
	"lookahead/internal/answer/rules"
	"lookahead/internal/oracle/equiv"
	"lookahead/internal/oracle/transform"
	"lookahead/internal/question"
)

// grammarQuestion is what rewrite and design share: the answer is a grammar, marked on its language and on goals.
type grammarQuestion struct {
	*question.Subject
	task  transform.Task
	model model
	shape rules.Shape
	// isHidden means that the student has not seen the exercise's grammar.
	isHidden bool
}

var languagePlace = answer.Place{Key: "language"}

func newGrammarQuestion(s *question.Subject, task transform.Task, secret model) grammarQuestion {
	shape := rules.Shape{
		Vocabulary: s.Vocabulary,
		EBNF:       slices.Contains(task.Goals, transform.EBNF),
		AllowsEBNF: s.EBNF != nil && !slices.ContainsFunc(task.Goals, needsPlainProductions),
		Aspects:    []answer.Key{answer.NamedKey(languagePlace.Key, "goal-language")},
	}
	for _, goal := range task.Goals {
		shape.Aspects = append(shape.Aspects, answer.NamedKey(string(goal), goalCodes[goal].label))
	}
	return grammarQuestion{Subject: s, task: task, model: secret, shape: shape}
}

// needsPlainProductions reports whether a goal is about the productions or the trees that EBNF would leave unsaid.
func needsPlainProductions(goal transform.Goal) bool {
	return goal.IsAgainstAmbiguity() || slices.Contains([]transform.Goal{
		transform.BNF, transform.CNF, transform.GNF, transform.NoEpsilon, transform.NoUnit,
		transform.Substitute, transform.Precedence,
	}, goal)
}

func (q grammarQuestion) Shape() answer.Shape { return q.shape }

func (q grammarQuestion) Key() answer.Answer { return answer.Single(q.model.value()) }

// Mark has a cell for the language and one for each goal.
func (q grammarQuestion) Mark(_ *question.Marker, given answer.Answer) question.Marks {
	e := given.(rules.Answer).Only()
	if e == nil {
		return question.Mean(question.BlankCell(languagePlace))
	}
	if !e.IsReadable() {
		return unreadableGrammar(e.Fault, e.Typed)
	}
	written, compared := q.settle(e.Value)
	if compared.Verdict == equiv.Different && !q.shape.AllowsEBNF {
		if fault := q.unaskedEBNF(*e); !fault.IsZero() {
			return unreadableGrammar(fault, e.Typed)
		}
	}

	language := languageCell(compared)
	keepsLanguage := language.Verdict == question.Right
	goals := q.checkGoals(written, compared, keepsLanguage)
	marks := question.Marks{Cells: append([]question.Cell{language}, goals.cells...)}
	marks.Listing = written.Lines(q.Notation)
	if keepsLanguage {
		marks.Credit, marks.Notes = q.creditForLanguageKept(goals)
	} else {
		marks.Credit, marks.Notes = q.creditForOtherLanguage(written, compared, goals)
	}
	// The search for the place of a slip comes last, so that it cannot use up the budget that the score needs.
	if compared.Verdict == equiv.Different {
		marks.Cells[0].Finding = q.witness(compared, e.Value, written)
	}
	if written.Kept != nil {
		marks.Notes = append(question.Say("rules-kept", "symbols", strings.Join(written.Kept, ", ")), marks.Notes...)
	}
	return marks
}

func unreadableGrammar(fault answer.Fault, typed string) question.Marks {
	marks := question.Mean(question.UnreadableCell(languagePlace, fault, typed))
	marks.Listing = strings.Split(typed, "\n")
	return marks
}

// isLikelyEqual reports whether an undecided answer agrees with the grammar far enough to earn its credit.
func isLikelyEqual(compared equiv.Result) bool {
	const agreedLength = 10
	return compared.Verdict == equiv.Undecided && compared.CheckedTo >= agreedLength && compared.Sampled
}

func languageCell(compared equiv.Result) question.Cell {
	cell := question.RightCell(languagePlace, nil)
	switch {
	case isLikelyEqual(compared):
		cell.Finding = question.Find("language-likely", "n", strconv.Itoa(compared.CheckedTo))
		cell.Finding.Review = true
	case compared.Verdict == equiv.Undecided:
		cell.Charge(question.Find("language-undecided"))
		cell.Finding.Review = true
	case compared.Verdict == equiv.Different:
		cell.Charge(nil) // it is explained once the score is settled
	}
	return cell
}
