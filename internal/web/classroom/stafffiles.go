package classroom

import (
	"errors"
	"fmt"
	"net/http"
	"path"
	"strconv"
	"strings"
	"unicode/utf8"

	"lookahead/internal/course"
	"lookahead/internal/homework/assignment"
	"lookahead/internal/homework/grade"
	"lookahead/internal/kit/textfile"
	"lookahead/internal/prose/message"
	"lookahead/internal/store"
)

// This file has the page on which files are graded, and those that are unmatched or held are settled.

const (
	uploadForm    = "upload"
	unsettledForm = "unsettled"
	// mostConcernsShown keeps the page short. The review queue has all that is about a question.
	mostConcernsShown = 200
)

type filesPage struct {
	*course.Overview
	Form          formOutcome
	MostBytes     int
	MostMegabytes int
	// Run is nil unless an upload has just been graded.
	Run       *uploadRun
	Unsettled []storedFileRow
	// Concerns are those that are not about an Unsettled file, and MoreConcerns counts the ones left out.
	Concerns     []concernRow
	MoreConcerns int
}

type uploadRun struct {
	Summary  string
	Warnings []string
}

type storedFileRow struct {
	store.Submission
	Why string
}

func storedFileRowOf(s store.Submission, a *assignment.Assignment) storedFileRow {
	s.Time = s.Time.In(a.Zone)
	return storedFileRow{Submission: s, Why: withLineNumber(s.Reason)}
}

type concernRow struct {
	course.Concern
	Why string
}

// withLineNumber words a message, and names the line that it is about unless its own words do.
func withLineNumber(m message.Message) string {
	text := message.English().Text(m)
	line := m.Get("line")
	if line == "" || strings.Contains(strings.ToLower(text), "line "+line) {
		return text
	}
	return "Line " + line + ": " + text
}

func showFiles(v *visit) error { return sendFilesPage(v, v.takenForm()) }

func sendFilesPage(v *visit, form formOutcome) error {
	overview, err := v.course.Overview(v.Context(), v.assignment())
	if err != nil {
		return err
	}
	return completeFilesPage(v, filesPage{Overview: overview, Form: form})
}

func completeFilesPage(v *visit, page filesPage) error {
	glance, err := v.course.Glance(v.Context(), v.assignment())
	if err != nil {
		return err
	}
	page.MostBytes = mostUploadBytes
	page.MostMegabytes = mostUploadBytes >> 20
	type ownedFile struct{ student, file string }
	isUnsettled := map[ownedFile]bool{}
	for _, s := range glance.Unsettled {
		page.Unsettled = append(page.Unsettled, storedFileRowOf(s, page.Assignment))
		isUnsettled[ownedFile{student: s.Student, file: s.File}] = true
	}
	for _, concern := range page.Attention {
		asksForChoice := concern.Remedy == course.NameOwner || concern.Remedy == course.ChooseFile
		switch {
		case asksForChoice && isUnsettled[ownedFile{student: concern.Student, file: concern.File}]:
			// It is listed with its form.
		case len(page.Concerns) == mostConcernsShown:
			page.MoreConcerns++
		default:
			page.Concerns = append(page.Concerns, concernRow{Concern: concern, Why: withLineNumber(concern.Text)})
		}
	}
	return sendStaffPage(v, page.Form.status(), titleOfClass(page.Assignment)+": files", "staff-files.html", page)
}

// gradeUpload answers with the page itself. To send it again does no harm, since known files change nothing.
func gradeUpload(v *visit) error {
	v.allowLongJob()
	c, warnings := v.observed()
	var graded *course.Graded
	err := v.withUpload(warnings, func(u *staffUpload) (err error) {
		if len(u.paths[sheetsField]) == 0 {
			return formProblem("Choose a zip or some sheets.")
		}
		request := course.GradeRequest{Assignment: v.assignment(), Files: u.sheets(), As: v.trimmedField("student")}
		if times, isChosen := u.table(timesField); isChosen {
			request.Times = times
		}
		graded, err = c.Grade(v.Context(), request)
		return err
	})
	if err != nil {
		return v.refuseForm(uploadForm, err, sendFilesPage)
	}
	run := &uploadRun{Summary: uploadSummary(graded), Warnings: warnings.texts}
	return completeFilesPage(v, filesPage{Overview: graded.Overview, Run: run})
}

func uploadSummary(g *course.Graded) string {
	total := 0
	var counts []string
	for _, status := range grade.Statuses() {
		count := g.Counts[status]
		total += count
		if count > 0 || status == grade.Graded {
			counts = append(counts, fmt.Sprint(count, " ", status))
		}
	}
	read := countedNoun(total, "submission")
	if len(g.Platforms) > 0 {
		read += " from " + strings.Join(g.Platforms, " and ")
	}
	return fmt.Sprintf("Read %s (%d new): %s.", read, g.New, strings.Join(counts, ", "))
}

// submissionInRoute is 0, which no submission has, if the route has no number.
func (v *visit) submissionInRoute() int64 {
	number, _ := strconv.ParseInt(v.PathValue("submission"), 10, 64)
	return number
}

// sendStoredFile shows a text as plain text, and has anything else saved. A student's page must never be run here.
func sendStoredFile(v *visit) error {
	file, err := v.course.StoredFile(v.Context(), v.assignment(), v.submissionInRoute())
	if errors.Is(err, course.ErrNoStoredFile) {
		return errNotFound
	}
	if err != nil {
		return err
	}
	isText := textfile.Format(file.Data) == "" && utf8.Valid(file.Data)
	if isText && !v.URL.Query().Has("save") {
		return v.send(http.StatusOK, textType, file.Data)
	}
	return v.sendFile(textfile.OneLine(path.Base(file.Path)), "application/octet-stream", file.Data)
}

// settleFile counts a stored file as a student's. Its form is on the page of files, and on the student's page.
func settleFile(v *visit) error {
	submission := v.submissionInRoute()
	student := v.trimmedField("student")
	_, err := v.course.GradeStoredAs(v.Context(), v.assignment(), submission, student)
	switch {
	case errors.Is(err, course.ErrNoStoredFile):
		return errNotFound
	case err != nil:
		return v.refuseForm(fmt.Sprint("file-", submission), err, sendFilesPage)
	case v.FormValue("from") == "student":
		return v.backToForm("attempts", v.classPath("students", student))
	}
	return v.backToForm(unsettledForm, v.classPath("files"))
}
