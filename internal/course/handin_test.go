package course

import (
	"fmt"
	"reflect"
	"strings"
	"sync"
	"testing"
	"time"

	"lookahead/internal/homework/assignment"
	"lookahead/internal/homework/grade"
	"lookahead/internal/homework/sheet"
	"lookahead/internal/page/render"
)

func handInOf(student, text string) HandInRequest {
	return HandInRequest{Assignment: "hw", Student: student, File: student + ".yaml", Sheet: strings.NewReader(text)}
}

func TestHandInStoresWhatGradeStores(t *testing.T) {
	t.Parallel()
	single := newClass(t, 3)
	batch := newClass(t, 3)
	replaced := single.key("s003")
	for _, c := range []*testClass{single, batch} {
		c.build(BuildRequest{Plan: planOf(t, source, ""), Roster: assignment.Numbered(3), Replace: []string{"s003"}})
	}
	renamed := func(student, name string) string {
		return strings.NewReplacer("student: "+student, "student: "+name, `student: "`+student+`"`, "student: "+name).
			Replace(single.key(student))
	}
	for _, test := range []struct {
		name, student, text string
		want                grade.Status
	}{
		{name: "a blank sheet", student: "s001", text: single.blank("s001"), want: grade.Graded},
		{name: "a second attempt", student: "s001", text: single.key("s001"), want: grade.Graded},
		{name: "a name in capitals", student: "s001", text: renamed("s001", "S001"), want: grade.Graded},
		{name: "a classmate's sheet", student: "s002", text: single.key("s001"), want: grade.Unmatched},
		{name: "that without its name", student: "s002", text: renamed("s001", ""), want: grade.Unmatched},
		{name: "that with one's own name", student: "s002", text: renamed("s001", "s002"), want: grade.Graded},
		{name: "a scan", student: "s002", text: "%PDF-1.7", want: grade.Unreadable},
		{name: "too much", student: "s002", text: strings.Repeat("a", sheet.MaxBytes+1), want: grade.Unreadable},
		{name: "the handout", student: "s003", text: "generator: Lookahead", want: grade.Unreadable},
		{name: "a replaced variant", student: "s003", text: replaced, want: grade.Held},
		{name: "the new variant", student: "s003", text: single.key("s003"), want: grade.Graded},
	} {
		receipt, err := single.course.HandIn(t.Context(), handInOf(test.student, test.text))
		check(t, err)
		if receipt.Submission.Status != test.want {
			t.Errorf("%s is %s, want %s", test.name, receipt.Submission.Status, test.want)
		}
		batch.grade(file(test.student+".yaml", test.text))
		if !reflect.DeepEqual(single.rows(), batch.rows()) {
			t.Fatalf("the databases differ after %s", test.name)
		}
	}
}

func TestLatestHandInCountsEvenIfItRepeatsAnEarlierOne(t *testing.T) {
	t.Parallel()
	c := newClass(t, 1)
	for day, test := range []struct {
		text string
		want float64
	}{
		{text: c.key("s001"), want: 2},
		{text: c.blank("s001"), want: 0},
		{text: c.key("s001"), want: 1}, // two days late
	} {
		request := handInOf("s001", test.text)
		request.Time = time.Date(2027, 1, 15+day, 11, 0, 0, 0, time.UTC)
		receipt, err := c.course.HandIn(t.Context(), request)
		check(t, err)
		if got := receipt.Desk.Standing.Final(receipt.Desk.Assignment).Score; got != test.want {
			t.Errorf("on day %d the score is %v, want %v", day, got, test.want)
		}
	}
}

// weekOf runs each job that is about one student.
func weekOf(t *testing.T, c Course, student, key string) error {
	ctx := t.Context()
	override := OverrideRequest{Assignment: "hw", Student: student, Question: "e.first", Points: 0.5, Reason: "Half"}
	for _, err := range []error{
		errorOf(c.HandIn(ctx, handInOf(student, key))),
		errorOf(c.Extend(ctx, "hw", student, "2027-01-20 12:00")),
		errorOf(c.Override(ctx, override)),
	} {
		if err != nil {
			return err
		}
	}
	record, err := c.Record(ctx, "hw", student)
	if err != nil {
		return err
	}
	report, err := c.StudentReport(ctx, "hw", student, render.Answers)
	if err != nil {
		return err
	}
	score := report.Standing.Final(report.Assignment).Score
	if score != 1.5 || len(report.Result.Questions) != 2 || len(record.Log) != 3 {
		return fmt.Errorf("%s has %v points, and the log %v", student, score, record.Log)
	}
	return nil
}

func TestJobsAboutOneStudentReadNobodyElsesRows(t *testing.T) {
	t.Parallel()
	c := newClass(t, 2)
	c.grade(file("s002", c.key("s002")))
	c.sql().MustExec(`
		UPDATE students SET links = 'not JSON' WHERE id = 's002';
		UPDATE submissions SET reason = 'not JSON' WHERE student = 's002';
		UPDATE variants SET work = 'not a number' WHERE student = 's002'`)
	if _, err := c.course.Overview(t.Context(), "hw"); err == nil {
		t.Fatal("the spoiled rows can still be read")
	}
	check(t, weekOf(t, c.course, "s001", c.key("s001")))
}

func TestStudentsShareAnOpenCourse(t *testing.T) {
	t.Parallel()
	const students = 12
	c := newClass(t, students)
	shared := Course{DB: c.course.DB}
	var running sync.WaitGroup
	for _, student := range assignment.Numbered(students) {
		key := c.key(student.ID)
		running.Go(func() {
			if err := weekOf(t, shared, student.ID, key); err != nil {
				t.Error(err)
			}
		})
		running.Go(func() {
			if _, err := shared.Stats(t.Context(), "hw"); err != nil {
				t.Error(err)
			}
		})
	}
	running.Wait()
	overview, err := shared.Overview(t.Context(), "hw")
	check(t, err)
	if overview.Counted != students || overview.Mean != 1.5 {
		t.Errorf("%d are graded, with a mean of %v", overview.Counted, overview.Mean)
	}
}

func TestTheChosenOneOfEqualAttemptsCounts(t *testing.T) {
	t.Parallel()
	c := newClass(t, 1)
	var attempts []int64
	for day, text := range []string{c.key("s001"), c.blank("s001"), c.key("s001"), c.blank("s001")} {
		request := handInOf("s001", text)
		request.Time = time.Date(2027, 1, 15+day, 11, 0, 0, 0, time.UTC)
		receipt, err := c.course.HandIn(t.Context(), request)
		check(t, err)
		attempts = append(attempts, receipt.Submission.ID)
	}
	// Each day of lateness costs half a point.
	for _, day := range []int{2, 0, 2} {
		check(t, errorOf(c.course.GradeStoredAs(t.Context(), "hw", attempts[day], "s001")))
		if counted := c.record("s001").Standing.Submission; counted != attempts[day] {
			t.Errorf("attempt %d was chosen, and %d counts", attempts[day], counted)
		}
		c.wantScores(2 - 0.5*float64(day))
	}
}
