package classroom

import (
	"errors"
	"html/template"
	"net/http"
	"path"
	"slices"
	"strconv"

	"lookahead/internal/course"
	"lookahead/internal/kit/textfile"
	"lookahead/internal/page/render"
	"lookahead/internal/prose/document"
	"lookahead/internal/prose/message"
)

// This file has the page of a file that is in doubt as a whole.

type reviewFilePage struct {
	*course.FileReview
	Address, Problem, Byline string
	// Shown is the start of the file's text.
	Shown  string
	Faults template.HTML

	Trial       *course.FileTrial
	TrialFaults template.HTML
	TrialMarked []reviewMarkedAnswer
}

type reviewMarkedAnswer struct {
	Name string
	HTML template.HTML
}

func reviewedFile(v *visit) (*course.FileReview, error) {
	submission, err := strconv.ParseInt(v.PathValue("submission"), 10, 64)
	if err != nil {
		return nil, errNotFound
	}
	review, err := v.course.FileReview(v.Context(), v.assignment(), submission)
	if errors.Is(err, course.ErrNotInReview) {
		return nil, errNotFound
	}
	return review, err
}

// sendReviewedFile never lets a browser open the file as a page of this server.
func sendReviewedFile(v *visit) error {
	review, err := reviewedFile(v)
	if err != nil {
		return err
	}
	return v.sendFile(path.Base(review.File), "application/octet-stream", review.Data)
}

func showReviewFile(v *visit) error {
	review, err := reviewedFile(v)
	if err != nil {
		return err
	}
	return sendReviewFile(v, review, nil, reviewProblem{status: http.StatusOK})
}

func sendReviewFile(v *visit, review *course.FileReview, trial *course.FileTrial, problem reviewProblem) error {
	const mostShown = 20_000
	english := message.Open("en", review.Paper.Notation.Names)
	faults := func(all []message.Message) template.HTML {
		if len(all) == 0 {
			return ""
		}
		return document.Document{Blocks: []document.Block{render.Faults(all)}}.Body(english)
	}
	page := reviewFilePage{
		FileReview: review,
		Address:    v.reviewPath("files", v.PathValue("submission")),
		Problem:    problem.text,
		Byline:     reviewByline(review.Last, review.Paper.Zone),
		Shown:      textfile.Shortened(review.Text, mostShown),
		Faults:     faults(review.Faults),
		Trial:      trial,
	}
	if trial != nil {
		page.TrialFaults = faults(slices.Concat(trial.Remarks.Notes, trial.Remarks.Strays))
		for index, q := range trial.Questions {
			marked := trial.Paper.Review(index, trial.Questions).Marked.Body(english)
			page.TrialMarked = append(page.TrialMarked, reviewMarkedAnswer{Name: q.FullName(), HTML: marked})
		}
	}
	return sendStaffPage(v, problem.status, "File of "+review.Student, "review-file.html", page)
}

func postReviewFile(v *visit) error {
	submission, badSubmission := strconv.ParseInt(v.PathValue("submission"), 10, 64)
	revision, badRevision := strconv.Atoi(v.PostFormValue("revision"))
	if badSubmission != nil || badRevision != nil {
		return errBadRequest
	}
	request := course.FileRequest{
		Assignment: v.assignment(), Submission: submission, Revision: revision, Text: v.reviewText("retyped"),
	}
	var trial *course.FileTrial
	var err error
	switch v.PostFormValue("do") {
	case "try":
		trial, err = v.course.TryRetypingFile(v.Context(), request)
	case "retype":
		err = v.course.RetypeFile(v.Context(), request)
	case "dismiss":
		err = v.course.DismissFile(v.Context(), request)
	case "reopen":
		err = v.course.ReopenFile(v.Context(), request)
	default:
		return errBadRequest
	}
	if err == nil && trial == nil {
		return v.goToReview(v.reviewPath("files", v.PathValue("submission")))
	}
	problem, err := reviewProblemOf(err)
	if err != nil {
		return err
	}
	review, err := reviewedFile(v)
	if err != nil {
		return err
	}
	if review.Revision != request.Revision {
		problem = reviewChangedMeanwhile(review.Last)
	}
	review.Sheet = request.Text
	return sendReviewFile(v, review, trial, problem)
}
