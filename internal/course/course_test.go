package course

import (
	"bytes"
	"context"
	"errors"
	"io"
	"io/fs"
	"iter"
	"path/filepath"
	"reflect"
	"slices"
	"strings"
	"sync"
	"testing"

	"github.com/jmoiron/sqlx"

	"lookahead/internal/homework/assignment"
	"lookahead/internal/page/render"
	"lookahead/internal/platform"
	"lookahead/internal/store"
)

// source is worth 2 points, and gives each student a grammar of their own.
const source = `
id: hw
due: 2027-01-15 12:00
timezone: UTC
late: {percent_per_day: 25}
exercises:
  - id: e
    generate: {difficulty: easy}
    ask: [{kind: first, points: 1}, follow]
`

// memoryFolder is a Folder that keeps its files in memory.
type memoryFolder struct{ files sync.Map }

func (f *memoryFolder) Write(name string, fill func(io.Writer) error) error {
	var data bytes.Buffer
	if err := fill(&data); err != nil {
		return err
	}
	f.files.Store(name, data.Bytes())
	return nil
}

func (f *memoryFolder) ReadFile(name string) ([]byte, error) {
	data, found := f.files.Load(name)
	if !found {
		return nil, fs.ErrNotExist
	}
	return data.([]byte), nil
}

func (f *memoryFolder) Exists(name string) bool {
	_, found := f.files.Load(name)
	return found
}

func (f *memoryFolder) Path(name string) string { return "memory/" + name }

// testClass is a course in which hw has been built. It is also the course's observer.
type testClass struct {
	unobserved
	t        *testing.T
	course   Course
	out      *memoryFolder
	warnings []Warning
}

func (c *testClass) Warn(w Warning) { c.warnings = append(c.warnings, w) }

func newClass(t *testing.T, students int) *testClass {
	db, err := store.Open(t.Context(), filepath.Join(t.TempDir(), "course.db"), store.Options{Create: true})
	if errors.Is(err, store.ErrNoSQLite) {
		t.Skip(err)
	}
	check(t, err)
	t.Cleanup(func() { _ = db.Close() })
	c := &testClass{t: t, out: &memoryFolder{}}
	c.course = Course{DB: db, Observer: c}
	c.build(BuildRequest{Plan: planOf(t, source, "seed"), Roster: assignment.Numbered(students)})
	check(t, errorOf(c.course.Open(t.Context(), "hw", Opening{})))
	return c
}

func check(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func parsed(t *testing.T, text string) *assignment.Assignment {
	t.Helper()
	a, err := assignment.Parse("hw.yaml", text)
	check(t, err)
	return a
}

func planOf(t *testing.T, text, seed string) Plan {
	t.Helper()
	plan, err := PlanBuild(t.Context(), parsed(t, text), seed)
	check(t, err)
	return plan
}

func (c *testClass) build(request BuildRequest) *Built {
	c.t.Helper()
	built, err := c.course.Build(c.t.Context(), request)
	check(c.t, err)
	_, err = built.Publish(c.t.Context(), PublishRequest{Out: c.out})
	check(c.t, err)
	return built
}

func (c *testClass) published(name string) string {
	c.t.Helper()
	data, err := c.out.ReadFile(name)
	check(c.t, err)
	return string(data)
}

func (c *testClass) key(student string) string {
	return c.published("keys/" + student + "/answers.yaml")
}

func (c *testClass) blank(student string) string {
	return c.published("students/" + student + "/answers.yaml")
}

func file(path, text string) platform.File {
	return platform.File{Path: path, Parts: strings.Split(path, "/"), Data: []byte(text)}
}

func files(all ...platform.File) iter.Seq[platform.File] { return slices.Values(all) }

func (c *testClass) grade(all ...platform.File) *Graded {
	c.t.Helper()
	graded, err := c.course.Grade(c.t.Context(), GradeRequest{Assignment: "hw", Files: files(all...)})
	check(c.t, err)
	return graded
}

func (c *testClass) record(student string) *Record {
	c.t.Helper()
	record, err := c.course.Record(c.t.Context(), "hw", student)
	check(c.t, err)
	return record
}

// sql opens the database as another program would.
func (c *testClass) sql() *sqlx.DB {
	db, err := sqlx.Open("sqlite3", c.course.DB.Path())
	check(c.t, err)
	c.t.Cleanup(func() { _ = db.Close() })
	return db
}

// rows gives all that is stored, but for the times of the log.
func (c *testClass) rows() [][]any {
	db := c.sql()
	var all [][]any
	for _, table := range []string{
		"assignments", "students", "variants", "submissions", "files", "questions", "cells", "overrides", "extensions",
		"(SELECT student, event, before, after FROM log)",
	} {
		all = append(all, c.rowsOf(db, table)...)
	}
	return all
}

func (c *testClass) rowsOf(db *sqlx.DB, table string) (all [][]any) {
	rows, err := db.Queryx("SELECT * FROM " + table)
	check(c.t, err)
	defer rows.Close()
	for rows.Next() {
		row, err := rows.SliceScan()
		check(c.t, err)
		all = append(all, row)
	}
	check(c.t, rows.Err())
	return all
}

func errorOf[R any](_ R, err error) error { return err }

func TestRefusalsAreTypedAndChangeNothing(t *testing.T) {
	t.Parallel()
	c := newClass(t, 2)
	ctx := t.Context()
	roster := assignment.Numbered(2)
	otherID := parsed(t, strings.Replace(source, "id: hw", "id: hw2", 1))
	harder := parsed(t, strings.Replace(source, "easy", "medium", 1))
	override := func(question string, points float64) error {
		request := OverrideRequest{Assignment: "hw", Student: "s001", Question: question, Points: points}
		return errorOf(c.course.Override(ctx, request))
	}
	twoFiles := GradeRequest{Assignment: "hw", As: "s001"}
	twoFiles.Files = files(file("a", c.key("s001")), file("b", c.blank("s001")))

	before := c.rows()
	for _, test := range []struct{ got, want error }{
		{got: errorOf(c.course.Overview(ctx, "hw9")), want: &UnknownAssignmentError{ID: "hw9", Known: []string{"hw"}}},
		{
			got:  errorOf(c.course.Excuse(ctx, "hw", "s0002")),
			want: &UnknownStudentError{Assignment: "hw", Name: "s0002", Nearest: &roster[1]},
		},
		{
			got:  override("e.table", 1),
			want: &UnknownQuestionError{Assignment: "hw", Question: "e.table", Known: []string{"e.first", "e.follow"}},
		},
		{got: override("1.2", 1.5), want: &PointsError{Question: "e.follow", Max: 1}},
		{
			got:  errorOf(c.course.ClearOverride(ctx, "hw", "S001", "1.1")),
			want: &NoOverrideError{Assignment: "hw", Student: "s001", Question: "e.first"},
		},
		{
			got:  errorOf(c.course.Grade(ctx, twoFiles)),
			want: &SeveralFilesError{Student: "s001", First: "a", Second: "b"},
		},
		{
			got:  errorOf(c.course.Build(ctx, BuildRequest{Plan: planOf(t, source, "another"), Roster: roster})),
			want: &OtherSeedError{Assignment: "hw"},
		},
		{
			got:  errorOf(c.course.Regrade(ctx, RegradeRequest{Assignment: "hw", Changed: otherID})),
			want: &OtherAssignmentError{Changed: otherID, Wanted: "hw"},
		},
		{
			got:  errorOf(c.course.Regrade(ctx, RegradeRequest{Assignment: "hw", Changed: harder})),
			want: &AltersVariantsError{Changed: harder, Change: "the grammar of exercise e changed"},
		},
		{got: c.course.Export(ctx, ExportRequest{Assignment: "hw", Format: Moodle}, io.Discard), want: ErrNoTemplate},
	} {
		if !reflect.DeepEqual(test.got, test.want) {
			t.Errorf("got %#v, want %#v", test.got, test.want)
		}
	}
	if !reflect.DeepEqual(c.rows(), before) {
		t.Error("the database was changed")
	}
}

// canceller is an observer that cancels a job after the first step of any phase.
type canceller struct {
	unobserved
	cancel func()
	steps  int
}

func (c *canceller) Start(Phase, int) Progress { return c }

func (c *canceller) Step() {
	c.steps++
	c.cancel()
}

func TestCancelledJobStopsAndChangesNothing(t *testing.T) {
	t.Parallel()
	c := newClass(t, 3)
	c.grade(file("s001", c.blank("s001")), file("s002", c.blank("s002")))
	newSheet := file("s003", c.key("s003"))
	endless := func(yield func(platform.File) bool) {
		for {
			if !yield(newSheet) {
				return
			}
		}
	}
	dearer := parsed(t, strings.Replace(source, "points: 1", "points: 5", 1))
	larger := BuildRequest{Plan: planOf(t, source, ""), Roster: assignment.Numbered(9)}

	before := c.rows()
	for name, job := range map[string]func(context.Context, Course) error{
		"grade": func(ctx context.Context, c Course) error {
			return errorOf(c.Grade(ctx, GradeRequest{Assignment: "hw", Files: endless}))
		},
		"regrade": func(ctx context.Context, c Course) error {
			return errorOf(c.Regrade(ctx, RegradeRequest{Assignment: "hw", Changed: dearer}))
		},
		"report": func(ctx context.Context, c Course) error {
			return errorOf(c.Report(ctx, ReportRequest{Assignment: "hw", Out: &memoryFolder{}, Show: render.Marks}))
		},
		"build": func(ctx context.Context, c Course) error { return errorOf(c.Build(ctx, larger)) },
		"stats": func(ctx context.Context, c Course) error { return errorOf(c.Stats(ctx, "hw")) },
	} {
		ctx, cancel := context.WithCancel(t.Context())
		observer := &canceller{cancel: cancel}
		err := job(ctx, Course{DB: c.course.DB, Observer: observer})
		if !errors.Is(err, context.Canceled) || observer.steps != 1 {
			t.Errorf("%s: got %v after %d steps", name, err, observer.steps)
		}
	}
	if !reflect.DeepEqual(c.rows(), before) {
		t.Error("the database was changed")
	}
}

func TestAKeyThatLosesPointsIsFound(t *testing.T) {
	t.Parallel()
	const text = `
id: hw
exercises:
  - id: e
    grammar: S -> a S | b
    ask: [first, follow, {kind: text, prompt: "Why?", answer: So.}]
`
	papers, err := planOf(t, text, "seed").Preview(t.Context(), 2)
	check(t, err)
	misread, err := MisreadKeys(t.Context(), papers...)
	if err != nil || misread != nil {
		t.Fatalf("sound keys give %v, %v", misread, err)
	}

	// The transition on a quotation mark looks like a quoted comma.
	const awkward = `
id: hw
exercises:
  - id: e
    grammar: |
      S -> x S | '"'
    ask: [first, {kind: topdown, transitions: true}]
`
	c := newClass(t, 1)
	c.build(BuildRequest{Plan: planOf(t, awkward, ""), Roster: assignment.Numbered(1), ReplaceAll: true})
	if !slices.Contains(c.warnings, Warning(MisreadKey{Question: "e.topdown", Student: "s001"})) {
		t.Errorf("the warnings are %v", c.warnings)
	}
}
