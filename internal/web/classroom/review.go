package classroom

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"net/http"
	"slices"
	"strconv"
	"strings"
	"time"

	"lookahead/internal/course"
	"lookahead/internal/homework/sheet"
	"lookahead/internal/prose/message"
)

// This file has the routes of the review queue, its first pages, and what its forms share.

// reviewFormBytes has room for a whole sheet in which a browser has escaped every byte.
const reviewFormBytes = 4 * sheet.MaxBytes

func reviewRoutes() []route {
	const (
		review   = "/staff/assignments/{assignment}/review"
		question = review + "/questions/{question}"
		answer   = question + "/students/{student}"
		file     = review + "/files/{submission}"
	)
	return []route{
		{pattern: "GET /staff/review", who: staff, handle: showCourseBacklog},
		{pattern: "GET " + review, who: staff, handle: showAssignmentBacklog},
		{pattern: "GET " + question, who: staff, handle: showReviewList},
		{pattern: "POST " + question, who: staff, handle: postReviewComment},
		{pattern: "GET " + question + "/next", who: staff, handle: goToWaitingAnswer},
		{pattern: "GET " + answer, who: staff, handle: showReviewAnswer},
		{pattern: "POST " + answer, who: staff, handle: postReviewAnswer, mostBytes: reviewFormBytes},
		{pattern: "GET " + file, who: staff, handle: showReviewFile},
		{pattern: "POST " + file, who: staff, handle: postReviewFile, mostBytes: reviewFormBytes},
		{pattern: "GET " + file + "/original", who: staff, handle: sendReviewedFile},
	}
}

// reviewPath is the address of a page in the review of the route's assignment.
func (v *visit) reviewPath(segments ...string) string {
	return v.path(append([]string{"staff", "assignments", v.assignment(), "review"}, segments...)...)
}

func (v *visit) goToReview(address string) error {
	http.Redirect(v.w, v.Request, address, http.StatusSeeOther)
	return nil
}

// reviewBacklogs is the page of one assignment, or of them all.
type reviewBacklogs struct {
	Backlogs []course.Backlog
	// IsWhole also lists the questions and files in which nothing waits.
	IsWhole bool
}

func showCourseBacklog(v *visit) error {
	backlogs, err := v.course.Backlogs(v.Context())
	if err != nil {
		return err
	}
	return sendStaffPage(v, http.StatusOK, "Review", "review.html", reviewBacklogs{Backlogs: backlogs})
}

func showAssignmentBacklog(v *visit) error {
	backlog, err := v.course.Backlog(v.Context(), v.assignment())
	if err != nil {
		return err
	}
	page := reviewBacklogs{Backlogs: []course.Backlog{backlog}, IsWhole: true}
	return sendStaffPage(v, http.StatusOK, "Review of "+backlog.ID, "review.html", page)
}

// reviewText is what was typed in a field, with the line ends that a sheet has.
func (v *visit) reviewText(field string) string {
	return strings.ReplaceAll(strings.ToValidUTF8(v.PostFormValue(field), "\ufffd"), "\r\n", "\n")
}

// reviewPoints reads typed points, with a point or a comma. It gives NaN for no number, which every job refuses.
func reviewPoints(typed string) float64 {
	plain := strings.NewReplacer(",", ".", "−", "-").Replace(strings.TrimSpace(typed))
	points, err := strconv.ParseFloat(plain, 64)
	if err != nil {
		return math.NaN()
	}
	return points
}

// reviewCommentPoints takes an empty field for a comment that changes no points.
func reviewCommentPoints(typed string) float64 {
	return reviewPoints(cmp.Or(strings.TrimSpace(typed), "0"))
}

// reviewExactly writes points for a field, so that sending it back changes nothing.
func reviewExactly(points float64) string { return strconv.FormatFloat(points, 'f', -1, 64) }

// reviewProblem is why a form was not accepted. The page is then shown again with all that was typed.
type reviewProblem struct {
	status int
	text   string
}

var reviewProblems = map[error]reviewProblem{
	course.ErrNoAnswers:     reviewMistake("Tick at least one student."),
	course.ErrBareDecision:  reviewMistake("Choose a comment or write a note: the student reads it as the reason."),
	course.ErrNoReply:       reviewMistake("Write a reply."),
	course.ErrBlankComment:  reviewMistake("Give the comment a text."),
	course.ErrCommentPoints: reviewMistake("A comment's points must be a number within the question's, such as -0.5."),
	course.ErrBlankRetyping: reviewMistake("The retyped text holds no answer."),
	course.ErrNoSheet:       reviewConflict("The student has no marked sheet for their present variant."),
	course.ErrCommentChanged: reviewConflict(
		"Somebody changed that comment meanwhile. Theirs is shown above your text; save again to replace it."),
	course.ErrCommentDeleted: reviewConflict("Somebody deleted that comment meanwhile. Your text is kept below."),
}

func reviewMistake(text string) reviewProblem {
	return reviewProblem{status: http.StatusUnprocessableEntity, text: "Nothing was saved. " + text}
}

func reviewConflict(text string) reviewProblem {
	return reviewProblem{status: http.StatusConflict, text: "Nothing was saved. " + text}
}

// reviewProblemOf words an error that the reviewer can mend. Any other is given back.
func reviewProblemOf(err error) (reviewProblem, error) {
	if err == nil {
		return reviewProblem{status: http.StatusOK}, nil
	}
	for cause, problem := range reviewProblems {
		if errors.Is(err, cause) {
			return problem, nil
		}
	}
	if changed, isChanged := errors.AsType[*course.ChangedMeanwhileError](err); isChanged {
		return reviewChangedMeanwhile(changed.Last), nil
	}
	if points, isPoints := errors.AsType[*course.PointsError](err); isPoints {
		return reviewMistake("The points must be a number from 0 to " + message.Number(points.Max) + "."), nil
	}
	if refusal, isRefused := errors.AsType[*sheet.Error](err); isRefused {
		return reviewMistake("The retyped sheet cannot be marked. " + refusal.Error()), nil
	}
	if errors.Is(err, course.ErrNotInReview) {
		return reviewProblem{}, errNotFound
	}
	return reviewProblem{}, err
}

func reviewChangedMeanwhile(last course.Move) reviewProblem {
	const text = "%s got to the work of %s first (%s). What you typed is kept below; save again to replace theirs."
	return reviewConflict(fmt.Sprintf(text, cmp.Or(last.Actor, "Somebody"), last.Student, last.Event))
}

// reviewByline says who made an entry of the log and when, or is "" for none.
func reviewByline(last course.Move, zone *time.Location) string {
	if last.At.IsZero() {
		return ""
	}
	parts := []string{last.Actor, last.At.In(zone).Format("2 Jan 2006 15:04")}
	return strings.Join(slices.DeleteFunc(parts, func(part string) bool { return part == "" }), ", ")
}
