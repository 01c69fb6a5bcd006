package sheet

import (
	"cmp"

	"lookahead/internal/answer"
	"lookahead/internal/homework/exercise"
)

// Answers is what was typed under each question of a variant.
type Answers struct {
	// sources are by exercise, then by question.
	sources [][]answer.Source
	// Strays are texts that belong to no question.
	Strays []answer.Fault
}

// Of is what was typed for one question, by the indexes of its exercise and itself.
func (a *Answers) Of(exercise, question int) answer.Source { return a.sources[exercise][question] }

// Answers finds the answers to a variant's questions. It fails if the file holds nothing like them.
func (s *Sheet) Answers(exercises []*exercise.Exercise) (*Answers, *Error) {
	o := newOutliner(exercises, !s.hasAnswers)
	o.placeAll(s.lines)
	misplaced := o.reportUnknownKeys()
	if o.foundQuestion {
		s.enforceLimits(o.Answers)
		o.introduceNeighbours(exercises)
		return o.Answers, nil
	}
	if err := cmp.Or(pastLimit(s.lines), s.aliases.refusedIn(s.lines)); err != nil {
		return nil, err
	}
	hasSheetKeys := s.hasAnswers || s.Assignment != "" || s.Student != ""
	switch {
	case s.hasAnswers && (misplaced || len(o.Strays) == 0):
		return o.Answers, nil
	case len(o.Strays) > 0 && hasSheetKeys:
		return nil, &Error{Message: o.Strays[0]}
	}
	return nil, refusal("not-a-sheet", 1)
}

// enforceLimits makes each answer that is past a limit unreadable, so that no shape is given it.
func (s *Sheet) enforceLimits(answers *Answers) {
	for _, sources := range answers.sources {
		for i := range sources {
			if err := s.answerPastLimit(sources[i].Copies); err != nil {
				sources[i] = answer.Source{Fault: err.With("typed", "…")}
			}
		}
	}
}
