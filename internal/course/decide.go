package course

import (
	"cmp"
	"context"
	"errors"
	"math"
	"slices"
	"strings"

	"lookahead/internal/homework/grade"
	"lookahead/internal/prose/message"
	"lookahead/internal/store"
)

// This file turns reviewers' decisions into ordinary overrides.

// The errors of reviewing.
var (
	ErrNoAnswers      = errors.New("no answer is chosen")
	ErrBareDecision   = errors.New("a decision needs a comment or a note")
	ErrNoReply        = errors.New("a reply needs a text")
	ErrCommentDeleted = errors.New("the comment has been deleted")
	ErrNotInReview    = errors.New("there is no such submission to review")
)

// Selection is the answers to one question that a reviewer acts on. The job is done for all of them or for none.
// It may fail with ErrNoAnswers, or with a *ChangedMeanwhileError.
type Selection struct {
	Assignment, Question string
	Answers              []Seen
	// Reply goes to the students who had asked for another look. It may be "".
	Reply string
}

// DecideRequest gives answers their points.
type DecideRequest struct {
	Selection
	// Base is the points before those of the comments.
	Base     float64
	Comments []int64
	// NewComment is added to the question and given too, unless it is nil.
	NewComment *store.Comment
	// Note is for these answers alone.
	Note string
}

// onSelection runs a job once it is sure that nobody has changed the answers since they were seen.
func (c Course) onSelection(ctx context.Context, s Selection, job func(*homework, underReview) error) error {
	if len(s.Answers) == 0 {
		return ErrNoAnswers
	}
	return c.write(ctx, s.Assignment, func(h *homework) error {
		q, err := h.questionUnderReview(s.Question)
		if err != nil {
			return err
		}
		for _, seen := range s.Answers {
			if err := h.confirm(seen, q.name); err != nil {
				return err
			}
		}
		return job(h, q)
	})
}

// Decide overrides the answers. The reason is the comments and the note, and serves as the reply if there is no
// other. It may fail with a *PointsError, ErrBareDecision, ErrCommentDeleted, or an error of AddComment.
func (c Course) Decide(ctx context.Context, request DecideRequest) error {
	return c.onSelection(ctx, request.Selection, func(h *homework, q underReview) error {
		if math.IsNaN(request.Base) || request.Base < 0 || request.Base > q.item.Points {
			return &PointsError{Question: q.name, Max: q.item.Points}
		}
		decision := store.Decision{Base: request.Base, Comments: slices.Clone(request.Comments)}
		if request.NewComment != nil {
			id, err := h.addComment(q, *request.NewComment)
			if err != nil {
				return err
			}
			decision.Comments = append(decision.Comments, id)
		}
		decision.Note = inOneLine(request.Note)
		if decision.Note == "" && len(decision.Comments) == 0 {
			decision.Note = inOneLine(request.Reply)
		}
		comments, err := h.tx.Comments(h.ID, q.name)
		if err != nil {
			return err
		}
		for _, id := range decision.Comments {
			if findComment(comments, id) == nil {
				return ErrCommentDeleted
			}
		}
		override := overrideOf(decision, q, comments)
		if override.Reason == "" {
			return ErrBareDecision
		}
		for _, seen := range request.Answers {
			decision.Student = seen.Student
			decision.Submission = seen.Submission
			if err := h.enact(decision, override); err != nil {
				return err
			}
		}
		return h.reply(request.Answers, q, cmp.Or(strings.TrimSpace(request.Reply), override.Reason))
	})
}

// overrideOf adds up a decision. The sum is kept between 0 and the question's points.
func overrideOf(d store.Decision, q underReview, comments []store.Comment) grade.Override {
	points := d.Base
	reason := ""
	for _, comment := range comments {
		if slices.Contains(d.Comments, comment.ID) {
			points += comment.Points
			reason = joinRemarks(reason, comment.Text)
		}
	}
	// The question may be worth less than when it was decided. Override.PointsIn caps the sum for as long as it is.
	most := max(q.item.Points, d.Base)
	points = grade.Round(min(max(points, 0), most))
	return grade.Override{Question: q.name, Points: points, Reason: joinRemarks(reason, d.Note)}
}

func joinRemarks(first, second string) string {
	if first == "" || second == "" {
		return first + second
	}
	if isSentence := strings.ContainsAny(first[len(first)-1:], ".!?"); isSentence {
		return first + " " + second
	}
	return first + "; " + second
}

func inOneLine(text string) string { return strings.Join(strings.Fields(text), " ") }

// enact sets the override that a decision comes to, and stores the decision as its source.
func (h *homework) enact(d store.Decision, o grade.Override) error {
	event := overrideEventStart(o.Question) + message.Number(o.Points) + ": " + o.Reason
	err := h.logged(d.Student, event, d.Submission, func() error { return h.tx.SetOverride(h.ID, d.Student, o) })
	if err != nil {
		return err
	}
	history, err := h.answerHistory(d.Student, o.Question)
	if err != nil {
		return err
	}
	d.Stamp = history.overrideStamp()
	return h.tx.PutDecision(h.ID, o.Question, d)
}

// Withdraw clears the answers' overrides, so that the computed points count.
func (c Course) Withdraw(ctx context.Context, s Selection) error {
	return c.onSelection(ctx, s, func(h *homework, q underReview) error {
		for _, seen := range s.Answers {
			if err := h.withdraw(seen.Student, q.name); err != nil {
				return err
			}
		}
		return h.reply(s.Answers, q, s.Reply)
	})
}

// withdraw clears an override, if there is one.
func (h *homework) withdraw(student, question string) error {
	standing, err := h.tx.Standing(h.ID, student)
	if _, isSet := standing.OverrideOf(question); err != nil || !isSet {
		return err
	}
	clearOverride := func() error { return h.tx.ClearOverride(h.ID, student, question) }
	return h.logged(student, clearedEvent(question), standing.Submission, clearOverride)
}

// Reply answers the students' requests, and leaves the points as they are. It may fail with ErrNoReply.
func (c Course) Reply(ctx context.Context, s Selection) error {
	return c.onSelection(ctx, s, func(h *homework, q underReview) error {
		if strings.TrimSpace(s.Reply) == "" {
			return ErrNoReply
		}
		return h.reply(s.Answers, q, s.Reply)
	})
}

// reply answers only the requests that were seen. One that has come since goes on waiting.
func (h *homework) reply(answers []Seen, q underReview, text string) error {
	text = strings.TrimSpace(text)
	if text == "" {
		return nil
	}
	for _, seen := range answers {
		requests, err := h.tx.RequestsOf(h.ID, seen.Student)
		if err != nil {
			return err
		}
		for _, r := range requests {
			isNews := r.Reply == nil || *r.Reply != text
			if r.ID != seen.Request || r.Question != q.name || !isNews {
				continue
			}
			event := replyEventStart(q.name) + inOneLine(text)
			if err := h.logged(seen.Student, event, 0, func() error { return h.tx.Reply(r.ID, text) }); err != nil {
				return err
			}
		}
	}
	return nil
}
