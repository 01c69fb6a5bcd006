package classroom

import (
	"encoding/json"
	"net/url"
	"slices"
	"strconv"
	"strings"

	"lookahead/internal/course"
	"lookahead/internal/store"
)

// This file takes what a reviewer sends from the page of an answer.

// reviewAnswerForm is the form as it is typed.
type reviewAnswerForm struct {
	Answers              []course.Seen
	Base                 string
	Comments             []int64
	NewComment           reviewCommentForm
	Note, Reply, Retyped string
}

func encodeSeen(seen course.Seen) (string, error) {
	data, err := json.Marshal(seen)
	return string(data), err
}

func readReviewAnswerForm(v *visit) (reviewAnswerForm, error) {
	if err := v.ParseForm(); err != nil {
		return reviewAnswerForm{}, errBadRequest
	}
	form := reviewAnswerForm{
		Base:       v.reviewText("base"),
		NewComment: reviewCommentForm{Text: v.reviewText("new-text"), Points: v.reviewText("new-points")},
		Note:       v.reviewText("note"),
		Reply:      v.reviewText("reply"),
		Retyped:    v.reviewText("retyped"),
	}
	for _, value := range v.PostForm["answer"] {
		var seen course.Seen
		if err := json.Unmarshal([]byte(value), &seen); err != nil {
			return form, errBadRequest
		}
		form.Answers = append(form.Answers, seen)
	}
	for _, value := range v.PostForm["comment"] {
		id, err := strconv.ParseInt(value, 10, 64)
		if err != nil {
			return form, errBadRequest
		}
		form.Comments = append(form.Comments, id)
	}
	return form, nil
}

func (f reviewAnswerForm) seenOf(student string) (seen course.Seen, isTicked bool) {
	i := slices.IndexFunc(f.Answers, func(seen course.Seen) bool { return seen.Student == student })
	if i < 0 {
		return course.Seen{}, false
	}
	return f.Answers[i], true
}

func (f reviewAnswerForm) decision(selection course.Selection) course.DecideRequest {
	request := course.DecideRequest{
		Selection: selection, Base: reviewPoints(f.Base), Comments: f.Comments, Note: f.Note,
	}
	if typed := f.NewComment; strings.TrimSpace(typed.Text+typed.Points) != "" {
		request.NewComment = &store.Comment{Text: typed.Text, Points: reviewCommentPoints(typed.Points)}
	}
	return request
}

func postReviewAnswer(v *visit) error {
	form, err := readReviewAnswerForm(v)
	if err != nil {
		return err
	}
	ctx := v.Context()
	selection := course.Selection{
		Assignment: v.assignment(), Question: v.PathValue("question"), Answers: form.Answers, Reply: form.Reply,
	}
	retyping := course.RetypeRequest{Selection: selection, Text: form.Retyped}
	movesOn := v.PostFormValue("then") == "next"
	switch v.PostFormValue("do") {
	case "decide":
		err = v.course.Decide(ctx, form.decision(selection))
	case "reply":
		err = v.course.Reply(ctx, selection)
	case "withdraw":
		err = v.course.Withdraw(ctx, selection)
	case "retype":
		err = v.course.Retype(ctx, retyping)
	case "undo-retyping":
		err = v.course.UndoRetyping(ctx, selection)
		movesOn = false
	case "try":
		trial, err := v.course.TryRetyping(ctx, retyping)
		return sendReviewAnswerAgain(v, form, trial, err)
	default:
		return errBadRequest
	}
	if err != nil {
		return sendReviewAnswerAgain(v, form, nil, err)
	}
	return goOnFromAnswer(v, form.Answers[0].Student, movesOn)
}

// goOnFromAnswer leads to the next answer that waits, or back to the one that was saved.
func goOnFromAnswer(v *visit, saved string, movesOn bool) (err error) {
	question := v.PathValue("question")
	next := saved
	if movesOn {
		next, err = v.course.NextWaiting(v.Context(), v.assignment(), question, saved)
		if err != nil {
			return err
		}
	}
	if next == "" {
		return v.goToReview(v.reviewPath())
	}
	return v.goToReview(v.reviewPath("questions", question, "students", next) + "?saved=" + url.QueryEscape(saved))
}

// sendReviewAnswerAgain shows the answer as it is now, with the form as it was sent.
func sendReviewAnswerAgain(v *visit, form reviewAnswerForm, trial *course.Trial, refusal error) error {
	problem, err := reviewProblemOf(refusal)
	if err != nil {
		return err
	}
	page, err := newReviewAnswerPage(v)
	if err != nil {
		return err
	}
	// The page is about to carry fresh stamps, so whatever has happened under the old ones must be told now.
	for _, answer := range page.Focus.Answers {
		seen, isTicked := form.seenOf(answer.Student.ID)
		switch {
		case !isTicked || seen == answer.Seen:
		case seen.Stamp != answer.Seen.Stamp:
			problem = reviewChangedMeanwhile(answer.Last)
		case seen.Submission != answer.Seen.Submission:
			problem.text += " " + seen.Student + " has handed in again, and this page now shows that answer."
		default:
			problem.text += " " + seen.Student + " has asked for another look since you opened this page."
		}
	}
	page.Form = form
	page.Problem = problem.text
	if trial != nil {
		page.Trial = trial
		page.TrialMarked = trial.Review.Marked.Body(trial.Review.Catalog)
	}
	return page.send(v, problem.status)
}
