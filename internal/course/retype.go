package course

import (
	"context"
	"errors"
	"slices"
	"strings"

	"lookahead/internal/homework/assignment"
	"lookahead/internal/homework/grade"
	"lookahead/internal/page/render"
	"lookahead/internal/store"
)

// This file has the jobs that retype one answer.

// The errors of retyping an answer.
var (
	ErrBlankRetyping = errors.New("the retyped answer is blank")
	// ErrNoSheet says that the student has no marked sheet for their present variant to retype an answer in.
	ErrNoSheet = errors.New("there is no marked sheet")
)

// RetypeRequest puts a reviewer's text in place of answers.
type RetypeRequest struct {
	Selection
	Text string
}

// Trial is how a sheet would be marked with a retyping.
type Trial struct {
	// Paper and Questions are the marks.
	MarkedPaper
	Effects []Effect
	// Review shows the retyped answer. It is zero for a whole file.
	Review render.Review
}

// Effect is what a retyping does to one question.
type Effect struct {
	assignment.Item
	Before, After float64
	// NeedsPerson means that the question would wait. IsOverridden means that an override would go on counting.
	NeedsPerson, IsOverridden bool
}

// TryRetyping marks a text in place of the first of the answers, and stores nothing. It fails as Retype does.
func (c Course) TryRetyping(ctx context.Context, request RetypeRequest) (*Trial, error) {
	if len(request.Answers) == 0 {
		return nil, ErrNoAnswers
	}
	var trial *Trial
	err := c.read(ctx, request.Assignment, func(h *homework) error {
		q, err := h.questionUnderReview(request.Question)
		if err != nil {
			return err
		}
		submission, read, err := h.seenSheet(request.Answers[0])
		if err != nil {
			return err
		}
		retyping, err := read.retyping(q.slot, request.Text)
		if err != nil {
			return err
		}
		x, err := h.studentExaminer(submission.Student)
		if err != nil {
			return err
		}
		x.retypings[retyping.Retyped] = retyping
		e, err := h.reexamineExercise(ctx, x, submission, q.slot)
		if err != nil {
			return err
		}
		trial, err = h.trialOf(submission, e)
		if err != nil {
			return err
		}
		trial.Review = trial.Paper.Review(q.index, e.questions)
		trial.Effects[q.index].IsOverridden = false
		trial.Effects = slices.DeleteFunc(trial.Effects, func(effect Effect) bool {
			return effect.Name != q.name && effect.Before == effect.After
		})
		return nil
	})
	return trial, err
}

// trialOf compares a submission's stored marks with those that it would get.
func (h *homework) trialOf(old store.Submission, e examined) (*Trial, error) {
	standing, err := h.tx.Standing(h.ID, old.Student)
	if err != nil {
		return nil, err
	}
	paper, err := h.currentPaper(standing.Student)
	if err != nil {
		return nil, err
	}
	before, err := h.tx.Scores(old.ID)
	if err != nil {
		return nil, err
	}
	trial := &Trial{MarkedPaper: MarkedPaper{Paper: paper, Questions: e.questions}}
	for i, item := range h.Items() {
		effect := Effect{Item: item, After: e.questions[i].Score}
		if i < len(before) {
			effect.Before = before[i].Score
		}
		effect.NeedsPerson = len(doubtsIn(store.Remarks{}, e.questions[i:i+1], grade.Standing{})) > 0
		_, effect.IsOverridden = standing.OverrideOf(item.Name)
		trial.Effects = append(trial.Effects, effect)
	}
	return trial, nil
}

func (h *homework) currentPaper(student assignment.Student) (render.Paper, error) {
	variant, err := h.tx.CurrentVariant(h.ID, student.ID)
	if err != nil {
		return render.Paper{}, err
	}
	return openPaper(h.Assignment, student, variant)
}

// seenSheet reads the sheet that a reviewer saw.
func (h *homework) seenSheet(seen Seen) (store.Submission, *readSheet, error) {
	submissions, err := h.tx.SubmissionsOf(h.ID, seen.Student)
	if err != nil {
		return store.Submission{}, nil, err
	}
	submission := submissionList(submissions).withID(seen.Submission)
	read, err := h.readAgain(submission)
	if err == nil && read == nil {
		err = ErrNoSheet
	}
	return submission, read, err
}

// retyping refuses a text that holds no answer, since a report would say that the student had left it blank.
func (r readSheet) retyping(at slot, text string) (store.Retyping, error) {
	retyping := store.Retyping{Retyped: r.retyped(at), Text: strings.TrimRight(text, " \t\n")}
	r.answers.Replace(r.paper.Opened, at.exercise, at.question, retyping.Text)
	question := r.paper.Opened[at.exercise].Questions[at.question]
	if question.IsUntouched(r.answers.Of(at.exercise, at.question)) {
		return retyping, ErrBlankRetyping
	}
	return retyping, nil
}

// Retype has a text marked in place of the answers, and the questions that build on them marked again. Their
// overrides are cleared, so that the new marks count. It may fail with ErrBlankRetyping or ErrNoSheet.
func (c Course) Retype(ctx context.Context, request RetypeRequest) error {
	return c.onSelection(ctx, request.Selection, func(h *homework, q underReview) error {
		for _, seen := range request.Answers {
			_, read, err := h.seenSheet(seen)
			if err != nil {
				return err
			}
			retyping, err := read.retyping(q.slot, request.Text)
			if err != nil {
				return err
			}
			if err := h.retypeAnswer(ctx, q.slot, retyping); err != nil {
				return err
			}
		}
		return h.reply(request.Answers, q, request.Reply)
	})
}

func (h *homework) retypeAnswer(ctx context.Context, at slot, retyping store.Retyping) error {
	counts := false
	event := retypingEventStart(at.name) + inOneLine(retyping.Text)
	err := h.logged(retyping.Student, event, 0, func() (err error) {
		if err := h.tx.PutRetyping(h.ID, retyping); err != nil {
			return err
		}
		counts, err = h.markAnswerAgain(ctx, at, retyping.Retyped)
		return err
	})
	if err != nil || !counts {
		return err
	}
	return h.withdraw(retyping.Student, at.name)
}

// UndoRetyping has the students' own answers marked again.
func (c Course) UndoRetyping(ctx context.Context, s Selection) error {
	return c.onSelection(ctx, s, func(h *homework, q underReview) error {
		for _, seen := range s.Answers {
			_, read, err := h.seenSheet(seen)
			if err != nil {
				return err
			}
			retyped := read.retyped(q.slot)
			err = h.logged(seen.Student, retypingEventStart(q.name)+"undone", 0, func() error {
				if err := h.tx.DeleteRetyping(h.ID, retyped); err != nil {
					return err
				}
				_, err := h.markAnswerAgain(ctx, q.slot, retyped)
				return err
			})
			if err != nil {
				return err
			}
		}
		return nil
	})
}

// markAnswerAgain marks each of a student's sheets that has an answer, and reports whether one of them counts.
func (h *homework) markAnswerAgain(ctx context.Context, at slot, answer store.Retyped) (counts bool, err error) {
	submissions, err := h.tx.SubmissionsOf(h.ID, answer.Student)
	if err != nil {
		return false, err
	}
	x, err := h.studentExaminer(answer.Student)
	if err != nil {
		return false, err
	}
	l := newLedger(h, submissions)
	for index, s := range submissions {
		read, err := h.readAgain(s)
		if err != nil {
			return false, err
		}
		if read == nil || read.retyped(at) != answer {
			continue
		}
		counts = counts || s.Status == grade.Graded
		e, err := h.reexamineExercise(ctx, x, s, at)
		if err != nil {
			return false, err
		}
		if err := l.replace(index, e); err != nil {
			return false, err
		}
	}
	return counts, l.close()
}

// reexamineExercise marks the exercise of a question again. The others keep their stored marks, which an earlier
// release may have given: only a regrade is to move those.
func (h *homework) reexamineExercise(ctx context.Context, x examiner, old store.Submission, at slot) (examined, error) {
	e, err := h.reexamine(ctx, x, old)
	if err != nil {
		return examined{}, err
	}
	if !e.IsMarked() {
		return examined{}, ErrNoSheet
	}
	stored, err := h.markedPaper(assignment.Student{ID: old.Student}, old.ID)
	if err != nil {
		return examined{}, err
	}
	for i, kept := range stored.Questions {
		if kept.Exercise != h.Exercises[at.exercise].ID {
			e.Score = grade.Round(e.Score + kept.Score - e.questions[i].Score)
			e.questions[i] = kept
		}
	}
	e.Attention = len(doubtsIn(e.Remarks, e.questions, grade.Standing{}))
	return e, nil
}
