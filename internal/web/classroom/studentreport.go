package classroom

import (
	"errors"
	"html/template"
	"net/http"
	"slices"

	"lookahead/internal/course"
	"lookahead/internal/page/render"
	"lookahead/internal/store"
)

// This file shows a released report, and takes requests to look at a question again.

type ownReportView struct {
	studentFrame
	Report template.HTML
	Asked  []secondLookEntry
	// Askable are the questions that have no request yet.
	Askable []askableQuestion
	Longest int
	// Failure says why a request was not taken, and Unsent is that request.
	Failure string
	Unsent  store.Request
}

type secondLookEntry struct {
	store.Request
	Heading, Time string
}

type askableQuestion struct{ Name, Heading string }

var secondLookRefusals = map[error]refusal{
	course.ErrRequestLength:   {status: http.StatusBadRequest, code: "look-length"},
	course.ErrAskedAlready:    {status: http.StatusConflict, code: "look-asked-already"},
	course.ErrNothingToLookAt: {status: http.StatusForbidden, code: "look-no-marks"},
}

func showOwnReport(v *visit) error {
	view, err := v.ownReportView()
	if err != nil {
		return err
	}
	return sendStudentPage(v, http.StatusOK, "student-report.html", view)
}

func (v *visit) ownReportView() (ownReportView, error) {
	report, err := v.ownReport(render.Show(v.visitor.Access.Released))
	if err != nil {
		return ownReportView{}, err
	}
	requests, err := v.course.SecondLooks(v.Context(), v.assignment(), v.visitor.Name)
	if err != nil {
		return ownReportView{}, err
	}
	report.Reason = toldReason(report.Reason)
	view := ownReportView{
		studentFrame: frameForStudent(report.Assignment, report.Student),
		Longest:      course.LongestSecondLook,
	}
	view.Report = view.html(report.Document().Blocks...)
	view.addQuestions(report, requests)
	return view, nil
}

// addQuestions sorts the questions into those that were asked about and those that may be.
func (view *ownReportView) addQuestions(report render.Report, requests []store.Request) {
	hasMarks := report.Standing.Final(report.Assignment).Scored
	headings := report.QuestionHeadings()
	for i, item := range report.Items() {
		heading := view.Text(headings[i])
		asked := slices.IndexFunc(requests, func(r store.Request) bool { return r.Question == item.Name })
		if asked >= 0 {
			request := requests[asked]
			entry := secondLookEntry{Request: request, Heading: heading, Time: report.Deadline(request.At)}
			view.Asked = append(view.Asked, entry)
		} else if hasMarks {
			view.Askable = append(view.Askable, askableQuestion{Name: item.Name, Heading: heading})
		}
	}
}

func askForSecondLook(v *visit) error {
	request := store.Request{Question: v.PostFormValue("question"), Text: v.PostFormValue("text")}
	err := v.course.AskForSecondLook(v.Context(), v.assignment(), v.visitor.Name, request.Question, request.Text)
	for cause, refused := range secondLookRefusals {
		if errors.Is(err, cause) {
			return v.sendUnsentRequest(request, refused)
		}
	}
	if err != nil {
		return err
	}
	http.Redirect(v.w, v.Request, v.path("assignments", v.assignment(), "report")+"#requests", http.StatusSeeOther)
	return nil
}

// sendUnsentRequest shows the report again, with what the student has written.
func (v *visit) sendUnsentRequest(request store.Request, refused refusal) error {
	view, err := v.ownReportView()
	if err != nil {
		return err
	}
	view.Failure = view.Say(refused.code)
	view.Unsent = request
	return sendStudentPage(v, refused.status, "student-report.html", view)
}
