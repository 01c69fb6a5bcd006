package course

import (
	"context"
	"errors"
	"fmt"
	"maps"
	"math"
	"slices"

	"lookahead/internal/prose/message"
	"lookahead/internal/store"
)

// This file keeps a question's reusable comments, and the overrides that are made of them.

// The errors of a comment that cannot be stored.
var (
	ErrBlankComment = errors.New("a comment needs a text")
	// ErrCommentPoints says that a comment gives or takes more than the question is worth.
	ErrCommentPoints = errors.New("a comment's points are beyond the question's")
	// ErrCommentChanged says that somebody has changed the comment since it was seen.
	ErrCommentChanged = errors.New("the comment has been changed meanwhile")
)

// CommentRequest names a comment of a question. To change or delete it, it has the ID and the Revision as seen.
type CommentRequest struct {
	Assignment, Question string
	Comment              store.Comment
}

func findComment(comments []store.Comment, id int64) *store.Comment {
	if i := slices.IndexFunc(comments, func(c store.Comment) bool { return c.ID == id }); i >= 0 {
		return &comments[i]
	}
	return nil
}

func checkedComment(c store.Comment, q underReview) (store.Comment, error) {
	c.Text = inOneLine(c.Text)
	switch {
	case c.Text == "":
		return c, ErrBlankComment
	case math.IsNaN(c.Points) || math.Abs(c.Points) > q.item.Points:
		return c, ErrCommentPoints
	}
	return c, nil
}

func commentEvent(q underReview, what string, c store.Comment) string {
	return fmt.Sprintf("comment on %s %s: %s (%s)", q.name, what, c.Text, message.Number(c.Points))
}

// AddComment gives a question a comment. It may fail with ErrBlankComment or ErrCommentPoints.
func (c Course) AddComment(ctx context.Context, request CommentRequest) error {
	return c.write(ctx, request.Assignment, func(h *homework) error {
		q, err := h.questionUnderReview(request.Question)
		if err != nil {
			return err
		}
		_, err = h.addComment(q, request.Comment)
		return err
	})
}

// addComment gives the ID of the comment, or of an equal one that the question has already.
func (h *homework) addComment(q underReview, comment store.Comment) (int64, error) {
	comment, err := checkedComment(comment, q)
	if err != nil {
		return 0, err
	}
	comments, err := h.tx.Comments(h.ID, q.name)
	if err != nil {
		return 0, err
	}
	for _, known := range comments {
		if known.Text == comment.Text && known.Points == comment.Points {
			return known.ID, nil
		}
	}
	if err := h.logForClass(commentEvent(q, "added", comment)); err != nil {
		return 0, err
	}
	return h.tx.AddComment(h.ID, q.name, comment)
}

// ChangeComment gives a comment another text and points, in every answer that has it.
// It may fail with ErrCommentChanged, ErrCommentDeleted, or an error of AddComment.
func (c Course) ChangeComment(ctx context.Context, request CommentRequest) error {
	return c.reviseComment(ctx, request, func(h *homework, q underReview, _ store.Comment) (string, error) {
		comment, err := checkedComment(request.Comment, q)
		if err != nil {
			return "", err
		}
		return commentEvent(q, "changed", comment), h.tx.UpdateComment(comment)
	})
}

// DeleteComment takes a comment from every answer that has it. One that is left without a reason loses its
// override. It may fail with ErrCommentChanged or ErrCommentDeleted.
func (c Course) DeleteComment(ctx context.Context, request CommentRequest) error {
	return c.reviseComment(ctx, request, func(h *homework, q underReview, old store.Comment) (string, error) {
		return commentEvent(q, "deleted", old), h.tx.DeleteComment(old.ID)
	})
}

// revision changes or deletes a comment, and gives the log's entry for that.
type revision func(h *homework, q underReview, old store.Comment) (event string, err error)

func (c Course) reviseComment(ctx context.Context, request CommentRequest, revise revision) error {
	return c.write(ctx, request.Assignment, func(h *homework) error {
		q, err := h.questionUnderReview(request.Question)
		if err != nil {
			return err
		}
		comments, err := h.tx.Comments(h.ID, q.name)
		if err != nil {
			return err
		}
		old := findComment(comments, request.Comment.ID)
		if old == nil {
			return ErrCommentDeleted
		}
		if old.Revision != request.Comment.Revision {
			return ErrCommentChanged
		}
		event, err := revise(h, q, *old)
		if err != nil {
			return err
		}
		if err := h.logForClass(event); err != nil {
			return err
		}
		return h.decideAgain(q, old.ID)
	})
}

// decideAgain adds up afresh the decisions that have a comment.
func (h *homework) decideAgain(q underReview, comment int64) error {
	comments, err := h.tx.Comments(h.ID, q.name)
	if err != nil {
		return err
	}
	decisions, err := h.tx.Decisions(h.ID, q.name)
	if err != nil {
		return err
	}
	for _, student := range slices.Sorted(maps.Keys(decisions)) {
		if !slices.Contains(decisions[student].Comments, comment) {
			continue
		}
		if err := h.enactAgain(decisions[student], q, comments); err != nil {
			return err
		}
	}
	return nil
}

func (h *homework) enactAgain(d store.Decision, q underReview, comments []store.Comment) error {
	history, err := h.answerHistory(d.Student, q.name)
	if err != nil {
		return err
	}
	if isReplaced := d.Stamp != history.overrideStamp(); isReplaced {
		return nil
	}
	d.Comments = slices.DeleteFunc(d.Comments, func(id int64) bool { return findComment(comments, id) == nil })
	override := overrideOf(d, q, comments)
	if override.Reason == "" {
		return h.withdraw(d.Student, q.name)
	}
	return h.enact(d, override)
}
