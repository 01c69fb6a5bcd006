package course

import (
	"cmp"
	"context"
	"slices"

	"lookahead/internal/homework/assignment"
	"lookahead/internal/homework/grade"
	"lookahead/internal/prose/message"
	"lookahead/internal/store"
)

// Gradebook is the course's grades: a row for each student, and in it an entry for each assignment.
type Gradebook struct {
	Assignments []*assignment.Assignment
	Rows        []GradebookRow
}

// GradebookRow is one student's grades.
type GradebookRow struct {
	Student string  `json:"student"`
	Name    string  `json:"name"`
	Email   string  `json:"email"`
	Section string  `json:"section"`
	Entries []Entry `json:"assignments"`
	// Total, Max and ToMark leave out the assignments that the student is excused from or not enrolled in.
	Total float64 `json:"total"`
	Max   float64 `json:"max"`
	// Percent is of the points that are not still to mark; nil if there are none.
	Percent *float64 `json:"percent"`
	ToMark  float64  `json:"to_mark"`
}

// Entry is one student's grade in one assignment.
type Entry struct {
	Assignment string `json:"assignment"`
	State      State  `json:"status"`
	// Score is as in an export: final, and nil where there is nothing to score.
	Score *float64 `json:"score"`
	Max   float64  `json:"max"`
	// ToMark is how many of the points wait for a person.
	ToMark   float64 `json:"to_mark"`
	LateDays int     `json:"late_days"`
}

// State is how a student stands with an assignment.
type State string

// The states. The three that a submission can have too go by the same names.
const (
	StateGraded      State = "graded"
	StateUnreadable  State = "unreadable"
	StateHeld        State = "held"
	StateToMark      State = "to mark"
	StatePaper       State = "paper"
	StateMissing     State = "missing"
	StateExcused     State = "excused"
	StateNotEnrolled State = "not enrolled"
)

// StateOf says how a student on an assignment's roster stands with it.
func StateOf(s grade.Standing, a *assignment.Assignment) State {
	switch {
	case s.Extension.Excused:
		return StateExcused
	case s.IsOnPaper(a):
		return StatePaper
	case !s.HasSubmission():
		return StateMissing
	case len(s.ToMark()) > 0:
		return StateToMark
	}
	return State(s.Status)
}

// IsFinal reports whether the entry is a score, and nothing more need be said of it.
func (e Entry) IsFinal() bool { return e.State == StateGraded || e.State == StatePaper }

// Text is the entry as a cell of a table. It is a number only if it is final, so that no formula takes it for one.
func (e Entry) Text(decimals int) string {
	switch {
	case e.IsFinal():
		return message.Decimals(*e.Score, decimals)
	case e.State == StateToMark:
		return string(e.State) + " (" + message.Decimals(*e.Score, decimals) + " so far)"
	}
	return string(e.State)
}

// Gradebook gives the grades of some assignments, or of all if none is named.
// It may fail with an *UnknownAssignmentError.
func (c Course) Gradebook(ctx context.Context, ids ...string) (*Gradebook, error) {
	var book *Gradebook
	err := c.DB.View(ctx, func(tx *store.Tx) error {
		classes, err := c.wholeClasses(tx, ids)
		if err != nil {
			return err
		}
		book = gradebookOf(classes)
		return nil
	})
	return book, err
}

// gradebookOf lists the students in the order in which the rosters first have them.
func gradebookOf(classes []assignedClass) *Gradebook {
	book := &Gradebook{}
	var notEnrolled []Entry
	for _, class := range classes {
		book.Assignments = append(book.Assignments, class.Assignment)
		notEnrolled = append(notEnrolled, Entry{Assignment: class.ID, State: StateNotEnrolled, Max: class.Max()})
	}
	positions := map[string]int{}
	for column, class := range classes {
		for _, s := range class.standings {
			if _, hasRow := positions[s.ID]; !hasRow {
				positions[s.ID] = len(book.Rows)
				entries := slices.Clone(notEnrolled)
				book.Rows = append(book.Rows, GradebookRow{Student: s.ID, Section: s.Section, Entries: entries})
			}
			row := &book.Rows[positions[s.ID]]
			row.Name = cmp.Or(s.Name, row.Name)
			row.Email = cmp.Or(s.Email, row.Email)
			row.Entries[column] = entryOf(s, class.Assignment)
		}
	}
	for i := range book.Rows {
		book.Rows[i].addUp()
	}
	return book
}

func entryOf(s grade.Standing, a *assignment.Assignment) Entry {
	e := Entry{Assignment: a.ID, State: StateOf(s, a), Score: s.Score(a), Max: a.Max(), LateDays: s.Final(a).LateDays}
	if e.State == StateToMark || e.State == StateHeld {
		e.ToMark = s.PointsToMark(a)
	}
	return e
}

func (r *GradebookRow) addUp() {
	for _, e := range r.Entries {
		if e.State == StateExcused || e.State == StateNotEnrolled {
			continue
		}
		r.Max = grade.Round(r.Max + e.Max)
		r.ToMark = grade.Round(r.ToMark + e.ToMark)
		if e.Score != nil {
			r.Total = grade.Round(r.Total + *e.Score)
		}
	}
	if marked := r.Max - r.ToMark; marked > 0 {
		r.Percent = new(grade.Round(100 * r.Total / marked))
	}
}
