package classroom

import (
	"archive/zip"
	"bytes"
	"cmp"
	"encoding/base64"
	"html/template"
	"io"
	"io/fs"
	"net/http"
	"slices"
	"strings"
	"sync"
	"time"

	"lookahead/internal/course"
	"lookahead/internal/page/render"
)

// This file has the exports and the zip of reports.

type downloadsPage struct {
	*course.Overview
	Form formOutcome
}

func showDownloads(v *visit) error { return sendDownloadsPage(v, formOutcome{}) }

func sendDownloadsPage(v *visit, form formOutcome) error {
	overview, err := v.course.Overview(v.Context(), v.assignment())
	if err != nil {
		return err
	}
	page := downloadsPage{Overview: overview, Form: form}
	title := titleOfClass(overview.Assignment) + ": downloads"
	return sendStaffPage(v, form.status(), title, "staff-downloads.html", page)
}

// exportFile says how an export is saved. Its ending follows the assignment's id.
type exportFile struct{ ending, contentType string }

var exportFiles = map[course.ExportFormat]exportFile{
	course.CSV:    {ending: "-grades.csv", contentType: "text/csv; charset=utf-8"},
	course.Canvas: {ending: "-canvas.csv", contentType: "text/csv; charset=utf-8"},
	course.Moodle: {ending: "-moodle.csv", contentType: "text/csv; charset=utf-8"},
	course.JSON:   {ending: "-grades.jsonl", contentType: "application/x-ndjson"},
	course.XLSX: {
		ending:      "-grades.xlsx",
		contentType: "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
	},
}

func (v *visit) exportFormat() course.ExportFormat { return course.ExportFormat(v.PathValue("format")) }

// sendExport sends the grades in a format that needs no file from a platform.
func sendExport(v *visit) error {
	if _, isKnown := exportFiles[v.exportFormat()]; !isKnown {
		return errNotFound
	}
	c, warnings := v.observed()
	data, err := exportedGrades(v, c, nil)
	return finishExport(v, data, warnings, err)
}

// fillTemplate sends the grades so that they match a file from the platform.
func fillTemplate(v *visit) error {
	if format := v.exportFormat(); format != course.Canvas && format != course.Moodle {
		return errNotFound
	}
	c, warnings := v.observed()
	var data []byte
	err := v.withUpload(warnings, func(u *staffUpload) (err error) {
		var given course.Template
		if table, isChosen := u.table(templateField); isChosen {
			given = table
		}
		data, err = exportedGrades(v, c, given)
		return err
	})
	return finishExport(v, data, warnings, err)
}

func exportedGrades(v *visit, c course.Course, given course.Template) ([]byte, error) {
	if v.exportFormat() == course.Moodle && given == nil {
		return nil, formProblem("Choose the grading worksheet, as it was downloaded from Moodle.")
	}
	v.allowLongJob()
	var data bytes.Buffer
	request := course.ExportRequest{Assignment: v.assignment(), Format: v.exportFormat(), Template: given}
	err := c.Export(v.Context(), request, &data)
	return data.Bytes(), err
}

// warnedExport is an export that waits behind its warnings. It is inside the page, since the server keeps no uploads.
type warnedExport struct {
	ID, Name string
	Warnings []string
	Address  template.URL
}

func finishExport(v *visit, data []byte, warnings *jobWarnings, err error) error {
	if err != nil {
		return v.refuseForm(string(v.exportFormat()), err, sendDownloadsPage)
	}
	file := exportFiles[v.exportFormat()]
	name := v.assignment() + file.ending
	if len(warnings.texts) == 0 {
		return v.sendFile(name, file.contentType, data)
	}
	address := "data:application/octet-stream;base64," + base64.StdEncoding.EncodeToString(data)
	page := warnedExport{ID: v.assignment(), Name: name, Warnings: warnings.texts, Address: template.URL(address)}
	return sendStaffPage(v, http.StatusOK, "Before you import "+name, "staff-warned-export", page)
}

func sendReportsZip(v *visit) error {
	request, err := readReportsForm(v)
	if err != nil {
		return v.refuseForm("reports", err, sendDownloadsPage)
	}
	v.allowLongJob()
	var packed bytes.Buffer
	folder := &zippedFolder{archive: zip.NewWriter(&packed)}
	request.Out = folder
	c, warnings := v.observed()
	reported, err := c.Report(v.Context(), request)
	if err != nil {
		return err
	}
	if reported.Reports == 0 {
		return v.refuseForm("reports", formProblem("Nobody has handed in, so there are no reports."), sendDownloadsPage)
	}
	if len(warnings.texts) > 0 {
		// The sign sorts it first, and keeps it apart from a student's plain text.
		if err := folder.add("!WARNINGS.txt", []byte(strings.Join(warnings.texts, "\n")+"\n")); err != nil {
			return err
		}
	}
	if err := folder.archive.Close(); err != nil {
		return err
	}
	return v.sendFile(v.assignment()+"-reports.zip", "application/zip", packed.Bytes())
}

func readReportsForm(v *visit) (course.ReportRequest, error) {
	format := cmp.Or(v.FormValue("format"), "html")
	request := course.ReportRequest{
		Assignment: v.assignment(),
		Formats:    []string{format},
		Show:       cmp.Or(render.Show(v.FormValue("show")), render.Answers),
		Feedback:   course.FeedbackPlatform(v.FormValue("feedback")),
	}
	switch {
	case !slices.Contains([]string{"html", "pdf", "txt"}, format):
		return request, formProblem("Choose HTML, PDF or plain text.")
	case !slices.Contains(render.Shows(), request.Show):
		return request, errNoReleaseLevel
	case request.Feedback != "" && !slices.Contains(course.FeedbackPlatforms(), request.Feedback):
		return request, formProblem("Choose Canvas, Moodle or no platform.")
	}
	return request, nil
}

// zippedFolder is a course.Folder that starts empty, and can only be added to.
type zippedFolder struct {
	mutex   sync.Mutex
	archive *zip.Writer
}

// Write fills a file before it takes the lock, since fill may itself write others.
func (f *zippedFolder) Write(name string, fill func(io.Writer) error) error {
	var data bytes.Buffer
	if err := fill(&data); err != nil {
		return err
	}
	return f.add(name, data.Bytes())
}

func (f *zippedFolder) add(name string, data []byte) error {
	f.mutex.Lock()
	defer f.mutex.Unlock()
	entry, err := f.archive.CreateHeader(&zip.FileHeader{Name: name, Method: zip.Deflate, Modified: time.Now()})
	if err != nil {
		return err
	}
	_, err = entry.Write(data)
	return err
}

func (f *zippedFolder) ReadFile(string) ([]byte, error) { return nil, fs.ErrNotExist }
func (f *zippedFolder) Exists(string) bool              { return false }
func (f *zippedFolder) Path(name string) string         { return name }
