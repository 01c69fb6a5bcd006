package classroom

import (
	"errors"
	"io"
	"iter"
	"mime/multipart"
	"net/url"
	"os"
	"path/filepath"
	"strings"

	"lookahead/internal/course"
	"lookahead/internal/homework/assignment"
	"lookahead/internal/homework/grade"
	"lookahead/internal/kit/textfile"
	"lookahead/internal/platform"
)

// This file takes in the files of the staff's forms. They are put in a temporary folder for the length of the
// request, so that the very readers of the command line get them.

const (
	// mostUploadBytes bounds what one request holds in memory. A packed sheet takes a few kilobytes.
	mostUploadBytes = 64 << 20
	mostUploadParts = 5000
)

// The fields that take files. Each has a folder of its name, which starts the path of a stored submission.
const (
	sheetsField   = "upload"
	timesField    = "times"
	templateField = "template"
)

// staffUpload is the files of one form.
type staffUpload struct {
	folder string
	// paths are on disk, by field.
	paths    map[string][]string
	warnings *jobWarnings
}

// withUpload saves a form's files, reads its other fields for FormValue, and runs a job on them.
func (v *visit) withUpload(warnings *jobWarnings, job func(*staffUpload) error) error {
	parts, err := v.MultipartReader()
	if err != nil {
		return errBadRequest
	}
	folder, err := os.MkdirTemp("", "lookahead-upload")
	if err != nil {
		return formProblemf("The server has no place to keep the files: %v.", textfile.Explain(err))
	}
	defer os.RemoveAll(folder)
	u := &staffUpload{folder: folder, paths: map[string][]string{}, warnings: warnings}
	v.Form = url.Values{}
	for range mostUploadParts {
		part, err := parts.NextPart()
		if errors.Is(err, io.EOF) {
			return job(u)
		}
		if err != nil {
			return errBadRequest
		}
		if err := u.take(part, v.Form); err != nil {
			return err
		}
	}
	return formProblem("These are too many files for one upload. Put them in a zip.")
}

func (u *staffUpload) take(part *multipart.Part, fields url.Values) error {
	data, err := io.ReadAll(part)
	if err != nil {
		return errBadRequest
	}
	field := part.FormName()
	name := part.FileName()
	switch {
	case field != sheetsField && field != timesField && field != templateField:
		fields.Add(field, string(data))
		return nil
	case name == "":
		return nil // no file was chosen
	case !filepath.IsLocal(name):
		return formProblemf("“%s” cannot be the name of a file. Rename it.", name)
	}
	path := filepath.Join(u.folder, field, name)
	if _, err := os.Stat(path); err == nil {
		return formProblemf("Two files have the name “%s”. Put their folders in a zip, and upload that.", name)
	}
	if err := errors.Join(os.MkdirAll(filepath.Dir(path), 0o700), os.WriteFile(path, data, 0o600)); err != nil {
		return formProblemf("The server cannot keep “%s”: %v. Nothing was changed.", name, textfile.Explain(err))
	}
	u.paths[field] = append(u.paths[field], path)
	return nil
}

// sheets walks one file as if it had been named on the command line, and several as their folder.
func (u *staffUpload) sheets() iter.Seq[platform.File] {
	roots := u.paths[sheetsField]
	if len(roots) > 1 {
		roots = []string{filepath.Join(u.folder, sheetsField)}
	}
	return func(yield func(platform.File) bool) {
		for file := range platform.Walk(roots) {
			file.Path = strings.TrimPrefix(file.Path, filepath.ToSlash(u.folder)+"/")
			if !yield(file) {
				return
			}
		}
	}
}

// table gives the spreadsheet in a field, and reports whether one was chosen.
func (u *staffUpload) table(field string) (uploadedTable, bool) {
	if len(u.paths[field]) == 0 {
		return uploadedTable{}, false
	}
	return uploadedTable{path: u.paths[field][0], warnings: u.warnings}, true
}

// uploadedTable is a course.TimeSource and a course.Template. Its errors are the sender's to mend.
type uploadedTable struct {
	path     string
	warnings *jobWarnings
}

// asSent takes the temporary folder out of a text, which leaves the name that the sender knows.
func (t uploadedTable) asSent(text string) string {
	return strings.ReplaceAll(text, t.path, filepath.Base(t.path))
}

func (t uploadedTable) warn(text string) { t.warnings.add(t.asSent(text)) }

func (t uploadedTable) problem(err error) error {
	if err == nil {
		return nil
	}
	return formProblem(t.asSent(err.Error()))
}

func (t uploadedTable) Times(a *assignment.Assignment, roster *platform.Class) (*platform.Times, error) {
	times, err := platform.ReadTimes(t.path, roster, a.Language, a.Zone, t.warn)
	return times, t.problem(err)
}

func (t uploadedTable) CanvasColumn(a *assignment.Assignment) (course.CanvasColumn, error) {
	title, points, students, err := platform.CanvasColumn(t.path, a, t.warn)
	return course.CanvasColumn{Title: title, Points: points, Students: students}, t.problem(err)
}

func (t uploadedTable) FillWorksheet(
	w io.Writer, a *assignment.Assignment, class []grade.Standing, comment func(grade.Standing) string,
) error {
	return t.problem(platform.WriteMoodle(w, t.path, a, class, comment, t.warn))
}
