package classroom

import (
	"cmp"
	"errors"
	"fmt"
	"net/http"
	"net/url"
	"strings"
	"time"

	"lookahead/internal/course"
	"lookahead/internal/homework/assignment"
	"lookahead/internal/prose/message"
)

// This file has what the staff's forms share. A form that is taken leads back to its page, which says so. One that
// is refused gets its page again, with the reason beside it and with what was typed.

// formOutcome is what came of the form that was last sent from a page. The zero value is for a fresh page.
type formOutcome struct {
	// Name is the form's, and is the id of its part of the page.
	Name string
	// Problem is "" if the form was taken.
	Problem string
	typed   url.Values
}

// Of gives the outcome if it is the named form's, and otherwise the zero value.
func (o formOutcome) Of(name string) formOutcome {
	if o.Name != name {
		return formOutcome{}
	}
	return o
}

// Value is what was typed into a field of a refused form, or else the field's usual value.
func (o formOutcome) Value(field, usual string) string {
	if o.typed.Has(field) {
		return o.typed.Get(field)
	}
	return usual
}

func (o formOutcome) status() int {
	if o.Problem != "" {
		return http.StatusUnprocessableEntity
	}
	return http.StatusOK
}

// takenForm is the outcome on the page that backToForm has led to.
func (v *visit) takenForm() formOutcome { return formOutcome{Name: v.URL.Query().Get("done")} }

// backToForm leads to a form's place on its page, so that reloading does not send it again.
func (v *visit) backToForm(name, page string) error {
	place := url.URL{RawQuery: url.Values{"done": {name}}.Encode(), Fragment: name}
	http.Redirect(v.w, v.Request, page+place.String(), http.StatusSeeOther)
	return nil
}

// refuseForm shows a form's page again if the error is the sender's to mend, and otherwise passes the error on.
func (v *visit) refuseForm(name string, err error, show func(*visit, formOutcome) error) error {
	problem := formProblemOf(err)
	if problem == "" {
		return err
	}
	return show(v, formOutcome{Name: name, Problem: problem, typed: v.Form})
}

// formProblem is a mistake in a form, in words for its sender.
type formProblem string

func (p formProblem) Error() string { return string(p) }

func formProblemf(format string, args ...any) error { return formProblem(fmt.Sprintf(format, args...)) }

// formProblemOf words an error with its cure, or gives "" for one that no change to the form would mend.
func formProblemOf(err error) string {
	if problem, ok := errors.AsType[formProblem](err); ok {
		return string(problem)
	}
	if e, ok := errors.AsType[*course.UnknownStudentError](err); ok {
		return unknownStudentProblem(e)
	}
	if e, ok := errors.AsType[*course.PointsError](err); ok {
		return fmt.Sprintf("%s is worth %s. Give at most that, or say how many of the points are a bonus.",
			e.Question, message.Number(e.Max))
	}
	if e, ok := errors.AsType[*course.MixedOverridesError](err); ok {
		return fmt.Sprintf("A student has either one total or points for questions. Clear the points of %s first.", e.Set)
	}
	if e, ok := errors.AsType[*course.SeveralFilesError](err); ok {
		return fmt.Sprintf("Only one file can be counted as a student's, and here are both %s and %s. "+
			"Nothing was changed. Choose one file, or name no student.", e.First, e.Second)
	}
	switch {
	case errors.As(err, new(*course.TotalOverSheetError)):
		return "This student has a graded sheet. Override its questions, and not the total."
	case errors.As(err, new(*course.NoOverrideError)):
		return "There is no override to clear."
	case errors.As(err, new(*course.NoDueDateError)):
		return "This assignment has no due date to extend. Add due and timezone to its file, and run grader regrade."
	}
	return ""
}

func unknownStudentProblem(e *course.UnknownStudentError) string {
	switch {
	case e.Name == "":
		return "Give the student's id."
	case e.Nearest == nil:
		return fmt.Sprintf("“%s” is not on the roster. Give an id, a login or an email.", e.Name)
	}
	return fmt.Sprintf("“%s” is not on the roster. Did you mean %s?", e.Name, nameAndID(*e.Nearest))
}

func nameAndID(s assignment.Student) string {
	if s.Name == "" {
		return s.ID
	}
	return s.Name + " (" + s.ID + ")"
}

// trimmedField is a field of the form without the spaces around it.
func (v *visit) trimmedField(name string) string { return strings.TrimSpace(v.FormValue(name)) }

// classPath is that of the assignment's page, or of one under it.
func (v *visit) classPath(segments ...string) string {
	return v.path(append([]string{"staff", "assignments", v.assignment()}, segments...)...)
}

func titleOfClass(a *assignment.Assignment) string { return cmp.Or(a.Title, a.ID) }

// allowLongJob lifts the server's limit on the time to an answer, for a job on a whole class.
func (v *visit) allowLongJob() {
	const longest = 30 * time.Minute
	_ = http.NewResponseController(v.w).SetWriteDeadline(time.Now().Add(longest)) // if not, the usual limit holds
}
