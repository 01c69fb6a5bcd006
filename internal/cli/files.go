package cli

import (
	"io"
	"iter"
	"os"
	"path/filepath"

	"lookahead/internal/course"
	"lookahead/internal/homework/assignment"
	"lookahead/internal/homework/grade"
	"lookahead/internal/platform"
)

// Folder is a course.Folder on disk, by its path. It is made when the first file is written.
type Folder string

// Path gives the path of a file in the folder.
func (f Folder) Path(name string) string {
	if name == "" {
		return string(f) // as the user wrote it
	}
	return filepath.Join(string(f), filepath.FromSlash(name))
}

// Write makes a file that appears whole or not at all.
func (f Folder) Write(name string, fill func(io.Writer) error) error {
	return Output{Path: f.Path(name)}.WriteWith(fill)
}

// ReadFile reads a file.
func (f Folder) ReadFile(name string) ([]byte, error) { return os.ReadFile(f.Path(name)) }

// Exists reports whether there is such a file.
func (f Folder) Exists(name string) bool {
	_, err := os.Stat(f.Path(name))
	return err == nil
}

// Submissions yields the files in the given files, folders and zips. It refuses at once a path that is not there.
func (d Database) Submissions(paths []string) (iter.Seq[platform.File], error) {
	if err := platform.CheckPaths(paths); err != nil {
		return nil, err
	}
	return platform.WalkBeside(d.Path, paths), nil
}

// TableFile is a spreadsheet on disk, which a job reads as a course.TimeSource or as a course.Template.
type TableFile struct {
	path string
	warn func(string)
}

// TableFile is the spreadsheet at a path.
func (p *Program) TableFile(path string) TableFile { return TableFile{path: path, warn: p.Warn} }

// Times reads the file as submission times.
func (f TableFile) Times(a *assignment.Assignment, roster *platform.Class) (*platform.Times, error) {
	return platform.ReadTimes(f.path, roster, a.Language, a.Zone, f.warn)
}

// CanvasColumn reads the file as a Canvas gradebook.
func (f TableFile) CanvasColumn(a *assignment.Assignment) (course.CanvasColumn, error) {
	title, points, students, err := platform.CanvasColumn(f.path, a, f.warn)
	return course.CanvasColumn{Title: title, Points: points, Students: students}, err
}

// FillWorksheet reads the file as a Moodle grading worksheet, and writes it out with the grades.
func (f TableFile) FillWorksheet(
	w io.Writer, a *assignment.Assignment, class []grade.Standing, comment func(grade.Standing) string,
) error {
	return platform.WriteMoodle(w, f.path, a, class, comment, f.warn)
}
