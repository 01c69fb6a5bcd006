package cli

import (
	"errors"
	"fmt"
	"go/ast"
	"go/parser"
	"go/token"
	"go/types"
	"path/filepath"
	"reflect"
	"slices"
	"strings"
	"testing"
	"time"

	"lookahead/internal/course"
	"lookahead/internal/homework/assignment"
	"lookahead/internal/prose/message"
	"lookahead/internal/store"
)

// typesWithMethod reads the source of a package beside this one, and names its types that have a method.
func typesWithMethod(t *testing.T, pkg, method string) []string {
	paths, _ := filepath.Glob(filepath.Join("..", pkg, "*.go"))
	var names []string
	for _, path := range paths {
		file, err := parser.ParseFile(token.NewFileSet(), path, nil, 0)
		if err != nil {
			t.Fatal(err)
		}
		for _, declaration := range file.Decls {
			f, isFunc := declaration.(*ast.FuncDecl)
			if !isFunc || f.Recv == nil || f.Name.Name != method || strings.HasSuffix(path, "_test.go") {
				continue
			}
			names = append(names, pkg+"."+strings.TrimPrefix(types.ExprString(f.Recv.List[0].Type), "*"))
		}
	}
	if len(names) == 0 {
		t.Fatalf("no type of %s has the method %s", pkg, method)
	}
	return names
}

func typeName[T any](value T) string { return strings.TrimPrefix(reflect.TypeOf(value).String(), "*") }

var (
	termDB = Database{Path: "term.db"}
	hw     = &assignment.Assignment{
		ID: "hw", File: "hw.yaml", Language: "en", Zone: time.UTC, Due: time.Date(2027, 1, 15, 12, 0, 0, 0, time.UTC),
	}
)

func TestEveryWarningIsWorded(t *testing.T) {
	panicked := course.ComparisonFailed{Student: "s1", Other: "s2", Fault: &course.PanicError{Cause: "oops"}}
	var worded []string
	for want, warning := range map[string]course.Warning{
		"3 students of hw are not on":      course.LeftOffRoster{Assignment: "hw", Students: 3},
		"that 3 students share one":        course.SharedGrammars{Students: 3},
		"full marks in e.tree":             course.MisreadKey{Question: "e.tree", Student: "s001"},
		"the answer to e.ll1 is the same":  course.SameAnswer{Question: "e.ll1"},
		"a.yaml has answers in it":         course.SheetKept{Path: "a.yaml"},
		"students, which term.db does not": course.ForeignFolder{Path: "out", Assignment: "hw", Students: 3},
		"holds at most 9 students":         course.NoClassPage{Limit: 9},
		"add pdf to --formats":             course.StalePage{Path: "a.pdf", Format: "pdf"},
		"3 sheets are of variants that":    course.ForeignSheets{Sheets: 3},
		"deadline, 2027-01-15 12:00":       course.EarlyExtension{Assignment: hw},
		"1 thing needs":                    course.NotFinal{Assignment: "hw", Concerns: 1},
		"hw:4: U is useless":               course.DoubtfulAssignment{Text: "hw:4: U is useless; remove it"},
		"`grader show hw --db term.db`":    course.NotFinal{Assignment: "hw", Concerns: 2},
		"takes s1 above the maximum":       course.AboveMaximum{Student: "s1"},
		"under the name a.docx":            course.UnwritableFeedback{Student: "s1", Upload: "a.docx"},
		"cannot show the name of s1":       course.UnprintableName{Student: "s1"},
		"a download from canvas":           course.NoFeedback{Student: "s1", Platform: course.CanvasFeedback},
		"report this fault: oops":          panicked,
	} {
		worded = append(worded, typeName(warning))
		if got := termDB.warningText(warning); !strings.Contains(got, want) {
			t.Errorf("got %q, want it to say %q", got, want)
		}
	}
	for _, name := range typesWithMethod(t, "course", "isWarning") {
		if !slices.Contains(worded, name) {
			t.Errorf("%s is not tested for its words", name)
		}
	}
}

func TestEveryErrorIsWorded(t *testing.T) {
	worded := []string{"course.PanicError"} // no job returns it
	try := func(word func(error) string, cases map[string]error) {
		for want, err := range cases {
			worded = append(worded, typeName(err))
			if got := word(fmt.Errorf("wrapped: %w", err)); !strings.Contains(got, want) {
				t.Errorf("got %q, want it to say %q", got, want)
			}
		}
	}
	known := []string{"e.first"}
	first := assignment.Item{Name: "e.a", Number: "1.1"}
	tenth := assignment.Item{Name: "e.j", Number: "1.10"}
	noReason := []course.BadRow{{Line: 3, Err: course.ErrNoReason}}
	sample := &assignment.Student{ID: "s1", Name: "Sample"}
	try(func(err error) string { return termDB.explain(err).Error() }, map[string]error{
		"term.db has no assignments": &course.UnknownAssignmentError{ID: "hw"},
		"It has hw1, hw2":            &course.UnknownAssignmentError{ID: "hw", Known: []string{"hw1", "hw2"}},
		`did you mean "s1", Sample?`: &course.UnknownStudentError{Assignment: "hw", Name: "sam", Nearest: sample},
		"roster of hw. `grader show": &course.UnknownStudentError{Assignment: "hw", Name: "x"},
		`hw has no question "e.x"`:   &course.UnknownQuestionError{Assignment: "hw", Question: "e.x", Known: known},
		"`grader show hw s1 --db":    &course.NoOverrideError{Assignment: "hw", Student: "s1", Question: "e.x"},
		"s1 has a graded sheet":      &course.TotalOverSheetError{Assignment: "hw", Student: "s1"},
		"hw s1 total --clear":        &course.MixedOverridesError{Assignment: "hw", Student: "s1", Set: "total"},
		"line 2 gives e.x of s1":     &course.RepeatedRowError{Student: "s1", Question: "e.x", First: 2},
		"write e.a or e.j":           &course.DoubtfulNumberError{Written: first, Other: tenth},
		"a.csv:3: there is no":       &course.BadRowsError{File: "a.csv", Rows: noReason},
		"no one student of the":      &course.NotInCourseError{Name: "sam", Nearest: sample},
		"e.x is worth 1.5":           &course.PointsError{Question: "e.x", Max: 1.5},
		"regrade hw --assignment":    &course.NoDueDateError{Assignment: "hw"},
		"here are both a and b":      &course.SeveralFilesError{Student: "s1", First: "a", Second: "b"},
		"leave out --seed":           &course.OtherSeedError{Assignment: "hw"},
		"hw.yaml is the assignment":  &course.OtherAssignmentError{Changed: hw, Wanted: "hw2"},
		"handed out: it changed.":    &course.AltersVariantsError{Changed: hw, Change: "it changed"},
		"there is no database a.db":  &store.FileError{Path: "a.db", Problem: store.Missing},
		"a.db is damaged; restore":   &store.FileError{Path: "a.db", Problem: store.Damaged},
		"(format 2, and this one":    &store.NewerFormatError{Path: "a.db", Format: 2, Known: 1},
		"of s1 is damaged (cut)":     &store.DamagedVariantError{Student: "s1", Cause: errors.New("cut")},
		"run `grader regrade`":       &store.StrayCellError{Submission: 7},
		"CGO_ENABLED=1":              store.ErrNoSQLite,
	})
	try(func(err error) string { return uploadFault(hw, err) }, map[string]error{
		"s1 is not on the roster of hw": &course.NotEnrolledError{User: *sample},
		"No answer sheet":               &course.NoSheetError{},
		"Both a and b hold answers":     &course.TwoSheetsError{First: "in/a", Second: "in/b"},
		"a is for a variant that":       &course.RefusedSheetError{File: "in/a", Reason: message.New("held-replaced")},
	})
	// No command can meet these, since only the server runs their jobs.
	worded = append(worded, "course.StaleDraftError", "course.ChangedMeanwhileError")
	for _, name := range slices.Concat(typesWithMethod(t, "course", "Error"), typesWithMethod(t, "store", "Error")) {
		if !slices.Contains(worded, name) {
			t.Errorf("%s is not tested for its words", name)
		}
	}
}

func TestOtherErrorsPassUnchanged(t *testing.T) {
	own := errors.New("cannot write a report")
	if got := termDB.explain(own); !errors.Is(got, own) || uploadFault(hw, own) != "" || termDB.explain(nil) != nil {
		t.Errorf("got %v", got)
	}
}
