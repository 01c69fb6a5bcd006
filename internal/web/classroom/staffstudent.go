package classroom

import (
	"html/template"
	"net/http"
	"slices"

	"lookahead/internal/course"
	"lookahead/internal/homework/assignment"
	"lookahead/internal/homework/grade"
	"lookahead/internal/page/render"
	"lookahead/internal/prose/document"
	"lookahead/internal/prose/message"
	"lookahead/internal/store"
)

// This file has the page of one student's work.

type dossierPage struct {
	*assignment.Assignment
	Row  classRow
	Desk course.Desk
	Form formOutcome
	// Path is the page's own.
	Path    string
	Summary []string
	// OwnDeadline is as it would be typed, or "" if the student has none.
	OwnDeadline      string
	IsDeadlineEarly  bool
	Attempts         []attemptRow
	ExercisesWithKey []exerciseWithKey
	Log              []course.Move
	// Link is "" if the student has none.
	Link string
}

type attemptRow struct {
	storedFileRow
	Receipts []store.Receipt
	// CanBeChosen means that grading it as this student's could change something.
	CanBeChosen bool
}

type exerciseWithKey struct {
	Title        string
	Introduction template.HTML
	Questions    []questionWithKey
}

type questionWithKey struct {
	pointsForm
	Anchor                   string
	Title, Prompt, Work, Key template.HTML
}

// pointsForm is the points of a question or of the whole assignment, with the form that overrides them.
type pointsForm struct {
	assignment.Item
	// Computed is nil without a graded sheet. Score is after any override.
	Computed, Score *float64
	IsToMark        bool
	Override        *grade.Override
	// Shown stands for the answer and the override on the page.
	Shown string

	// ID names the form, and Action is where it is sent.
	ID, Action string
	Outcome    formOutcome
}

func pointsFormID(question string) string { return "points-" + question }

// pointsFormOf takes the computed points, or nil.
func (p dossierPage) pointsFormOf(item assignment.Item, computed *float64) pointsForm {
	standing := p.Row.Standing
	id := pointsFormID(item.Name)
	form := pointsForm{
		Item:     item,
		Computed: computed,
		Score:    computed,
		IsToMark: standing.IsToMark(item.Name),
		Shown:    overrideStamp(standing, item.Name),
		ID:       id,
		Action:   p.Path + "/override",
		Outcome:  p.Form.Of(id),
	}
	if override, isSet := standing.OverrideOf(item.Name); isSet {
		points, _ := override.PointsIn(p.Assignment) // the question is asked
		form.Override = &override
		form.Score = &points
	}
	return form
}

// TotalForm is for a hand-in on paper. It is nil beside a graded sheet, unless it has a total or a refusal to show.
func (p dossierPage) TotalForm() *pointsForm {
	form := p.pointsFormOf(assignment.Item{Name: grade.Total, Points: p.Max()}, nil)
	if p.Row.Status == grade.Graded && form.Override == nil && form.Outcome.Name == "" {
		return nil
	}
	return &form
}

func (v *visit) dossier() (*course.Dossier, error) {
	return v.course.Dossier(v.Context(), v.assignment(), v.PathValue("student"))
}

func (v *visit) dossierPath() string { return v.classPath("students", v.PathValue("student")) }

func showDossier(v *visit) error { return sendDossierPage(v, v.takenForm()) }

func sendDossierPage(v *visit, form formOutcome) error {
	d, err := v.dossier()
	if err != nil {
		return err
	}
	report := d.Report
	english := message.Open("en", report.Notation.Names)
	page := dossierPage{
		Assignment: report.Assignment,
		Row:        classRowOf(report.Standing, report.Assignment),
		Desk:       d.Desk,
		Form:       form,
		Path:       v.dossierPath(),
		Attempts:   attemptRowsOf(d),
	}
	page.ExercisesWithKey = page.exercisesWithKey(report, english)
	for _, sentence := range slices.Concat(report.Summary(), report.Result.Notes, report.Result.Strays) {
		if sentence.Code != "score" { // the page has its own line for that
			page.Summary = append(page.Summary, english.Text(sentence))
		}
	}
	if due := report.Standing.Extension.Due; !due.IsZero() {
		page.OwnDeadline = due.In(report.Zone).Format("2006-01-02 15:04")
		page.IsDeadlineEarly = due.Before(report.Due)
	}
	for _, move := range slices.Backward(d.Log) {
		move.At = move.At.In(report.Zone)
		page.Log = append(page.Log, move)
	}
	if d.Token != "" {
		page.Link = course.Link(v.address.String(), d.Token)
	}
	return sendStaffPage(v, form.status(), nameAndID(report.Student), "staff-student.html", page)
}

// attemptRowsOf lists a student's files, from the last that was stored.
func attemptRowsOf(d *course.Dossier) []attemptRow {
	var rows []attemptRow
	for _, s := range slices.Backward(d.Submissions) {
		row := attemptRow{storedFileRow: storedFileRowOf(s, d.Report.Assignment)}
		// To choose the sheet that counts already dismisses those that are held, and accepts a blank one.
		isOnlySheet := s.Status == grade.Graded && len(d.Submissions) == 1
		row.CanBeChosen = s.Status != grade.Unreadable && !isOnlySheet
		for _, receipt := range d.Desk.Receipts {
			if receipt.Submission == s.ID {
				row.Receipts = append(row.Receipts, receipt)
			}
		}
		rows = append(rows, row)
	}
	return rows
}

func (p dossierPage) exercisesWithKey(report render.Report, english *message.Catalog) []exerciseWithKey {
	html := func(blocks []document.Block) template.HTML { return document.Document{Blocks: blocks}.Body(english) }
	items := report.Items()
	var exercises []exerciseWithKey
	for _, e := range report.BesideKey() {
		exercise := exerciseWithKey{Title: e.Title, Introduction: html(e.Introduction)}
		for _, q := range e.Questions {
			var computed *float64
			if report.Standing.Status == grade.Graded {
				computed = &report.Result.Questions[q.Index].Score
			}
			exercise.Questions = append(exercise.Questions, questionWithKey{
				pointsForm: p.pointsFormOf(items[q.Index], computed),
				Anchor:     q.Anchor,
				Title:      document.Inline(english, q.Title),
				Prompt:     html(q.Prompt),
				Work:       html(q.Work),
				Key:        html(q.Key),
			})
		}
		exercises = append(exercises, exercise)
	}
	return exercises
}

// previewReport sends a student's report as they would read it once the answers are released.
func previewReport(v *visit) error {
	report, err := v.course.StudentReport(v.Context(), v.assignment(), v.PathValue("student"), render.Answers)
	if err != nil {
		return err
	}
	report.Practice = v.address.JoinPath("practice").String()
	return v.sendPage(http.StatusOK, report.Document().Page(report.Catalog()))
}
