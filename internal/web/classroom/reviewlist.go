package classroom

import (
	"net/http"
	"slices"
	"strconv"
	"strings"

	"lookahead/internal/course"
	"lookahead/internal/kit/textfile"
	"lookahead/internal/store"
)

// This file has the page of one question: its answers, waiting and decided, and its comments.

type reviewList struct {
	*course.Queue
	// Address is the page's own.
	Address string
	Problem string
	// Find and WithComment narrow the lists of answers.
	Find        string
	WithComment int64

	Waiting, Decided []reviewRow
	Editors          []reviewCommentEditor
	New              reviewCommentForm
}

// reviewRow is a group of answers in a list.
type reviewRow struct {
	*course.AnswerGroup
	Address, Excerpt, Byline string
}

// reviewCommentForm is a comment as it is typed.
type reviewCommentForm struct {
	ID           int64
	Text, Points string
}

type reviewCommentEditor struct {
	store.Comment
	Form reviewCommentForm
	// Uses counts the answers that have the comment.
	Uses int
	// IsRefused means that Form holds a change that was not saved.
	IsRefused bool
}

func showReviewList(v *visit) error {
	return sendReviewList(v, reviewProblem{status: http.StatusOK}, reviewCommentForm{})
}

// sendReviewList shows the page. refused is the comment that was not saved, if there is a problem.
func sendReviewList(v *visit, problem reviewProblem, refused reviewCommentForm) error {
	queue, err := v.course.Queue(v.Context(), v.assignment(), v.PathValue("question"), "")
	if err != nil {
		return err
	}
	page := reviewList{Queue: queue, Problem: problem.text, Find: v.URL.Query().Get("find"), New: refused}
	page.Address = v.reviewPath("questions", queue.Question.Name)
	page.WithComment, _ = strconv.ParseInt(v.URL.Query().Get("comment"), 10, 64) // no number narrows nothing
	for _, group := range queue.Groups {
		if !page.lists(group) {
			continue
		}
		const excerptLength = 140
		row := reviewRow{
			AnswerGroup: group,
			Address:     v.reviewAnswerPath(queue, group),
			Excerpt:     textfile.Shortened(group.Typed, excerptLength),
			Byline:      reviewByline(group.Last, queue.Assignment.Zone),
		}
		if group.Waits() {
			page.Waiting = append(page.Waiting, row)
		} else {
			page.Decided = append(page.Decided, row)
		}
	}
	for _, comment := range queue.Comments {
		editor := reviewCommentEditor{Comment: comment, Uses: reviewUsesOf(comment.ID, queue.Groups...)}
		editor.Form = reviewCommentForm{Text: comment.Text, Points: reviewExactly(comment.Points)}
		if comment.ID == refused.ID {
			editor.Form = refused
			editor.IsRefused = true
			page.New = reviewCommentForm{}
		}
		page.Editors = append(page.Editors, editor)
	}
	return sendStaffPage(v, problem.status, reviewTitle(queue), "review-list.html", page)
}

func reviewTitle(queue *course.Queue) string {
	return "Question " + queue.Question.Number + " " + queue.Question.Name
}

func reviewUsesOf(comment int64, groups ...*course.AnswerGroup) int {
	uses := 0
	for _, group := range groups {
		for _, answer := range group.Answers {
			if answer.Decision != nil && slices.Contains(answer.Decision.Comments, comment) {
				uses++
			}
		}
	}
	return uses
}

// lists reports whether a group is among those that are sought.
func (p reviewList) lists(group *course.AnswerGroup) bool {
	if p.WithComment != 0 && reviewUsesOf(p.WithComment, group) == 0 {
		return false
	}
	texts := []string{group.Typed, group.Retyped}
	if group.Override != nil {
		texts = append(texts, group.Override.Reason)
	}
	for _, answer := range group.Answers {
		texts = append(texts, answer.Student.ID, answer.Student.Name, answer.Last.Actor)
	}
	sought := strings.ToLower(strings.TrimSpace(p.Find))
	return slices.ContainsFunc(texts, func(text string) bool { return strings.Contains(strings.ToLower(text), sought) })
}

func postReviewComment(v *visit) error {
	form := reviewCommentForm{Text: v.reviewText("text"), Points: v.reviewText("points")}
	form.ID, _ = strconv.ParseInt(v.PostFormValue("comment"), 10, 64) // a new comment has neither of these
	revision, _ := strconv.Atoi(v.PostFormValue("revision"))
	request := course.CommentRequest{Assignment: v.assignment(), Question: v.PathValue("question")}
	request.Comment = store.Comment{
		ID: form.ID, Text: form.Text, Points: reviewCommentPoints(form.Points), Revision: revision,
	}
	var err error
	switch v.PostFormValue("do") {
	case "add":
		err = v.course.AddComment(v.Context(), request)
	case "change":
		err = v.course.ChangeComment(v.Context(), request)
	case "delete":
		err = v.course.DeleteComment(v.Context(), request)
	default:
		return errBadRequest
	}
	if err == nil {
		return v.goToReview(v.reviewPath("questions", request.Question))
	}
	problem, err := reviewProblemOf(err)
	if err != nil {
		return err
	}
	return sendReviewList(v, problem, form)
}
