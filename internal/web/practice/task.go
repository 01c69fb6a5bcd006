package practice

import (
	"context"
	"errors"
	"net/http"
	"slices"
	"strconv"

	"lookahead/internal/homework/grade"
	"lookahead/internal/homework/sheet"
	"lookahead/internal/oracle/misconception"
	"lookahead/internal/page/form"
	"lookahead/internal/page/render"
)

// task is the exercise at a link, and where a student can go from it.
type task struct {
	render.Paper
	course course
	// fresh leads to another exercise like it.
	fresh link
	// aim is the misconception that it is proved to expose, if it was drawn for one.
	aim misconception.Name
	// similar leads from each question to another of its kind. It is nil where there is an aim.
	similar []link
}

// opener makes the task that a request's address names.
type opener func(r *http.Request) (task, error)

var errNoExercise = errors.New("the link names no exercise")

// page shows a task as a form.
func (s *server) page(open opener) bodyHandler {
	return func(w http.ResponseWriter, r *http.Request, _ []byte) {
		t, err := open(r)
		if err != nil {
			s.notFound(w, r)
			return
		}
		panel, err := fill("panel.html", t.panel(r))
		if err != nil {
			sendFailure(w)
			return
		}
		page := form.Practice(t.Paper)
		page.Body = panel + page.Body
		sendPage(w, http.StatusOK, page)
	}
}

// feedback marks a sheet as grader grade does, and tells about one question.
func (s *server) feedback(open opener) bodyHandler {
	return func(w http.ResponseWriter, r *http.Request, body []byte) {
		t, err := open(r)
		if err != nil {
			s.notFound(w, r)
			return
		}
		show := render.Show(r.PathValue("show"))
		item, err := strconv.Atoi(r.PathValue("question"))
		if err != nil || item < 0 || item >= len(t.Items()) || !slices.Contains(render.Shows(), show) {
			s.notFound(w, r)
			return
		}
		result, err := markSheet(r.Context(), t.Paper, body)
		if refusal, isRefused := errors.AsType[*sheet.Error](err); isRefused {
			send(w, http.StatusBadRequest, []byte(notice(refusal.Message).Body(t.Catalog())))
			return
		} else if err != nil {
			return // the client has gone
		}
		next, err := fill("offers.html", t.nextSteps(r, item, result.Questions[item].Cells, show))
		if err != nil {
			sendFailure(w)
			return
		}
		report := render.Report{Paper: t.Paper, Show: show, Result: *result}
		send(w, http.StatusOK, []byte(report.Feedback(item).Body(t.Catalog())+next))
	}
}

func markSheet(ctx context.Context, p render.Paper, text []byte) (*grade.Result, error) {
	typed, refusal := sheet.Read(text, p.Language)
	if refusal != nil {
		return nil, refusal
	}
	return grade.Mark(ctx, p.Assignment, p.Opened, typed)
}
