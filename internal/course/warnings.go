package course

import (
	"time"

	"lookahead/internal/homework/assignment"
)

// Warning is something that did not stop a job, but that the instructor should know. It is one of the types below.
type Warning interface{ isWarning() }

// LeftOffRoster counts the students of an assignment who are not on the roster of this build.
// They keep their variants and grades.
type LeftOffRoster struct {
	Assignment string
	Students   int
}

// SharedGrammars counts the students who got the same grammar as somebody else, because the request has too few.
type SharedGrammars struct{ Students int }

// SameAnswer names a question about a generated grammar to which the whole class has the same answer.
type SameAnswer struct{ Question string }

// MisreadKey names a question in which a student's key, if it were handed in, would not earn full marks.
type MisreadKey struct{ Question, Student string }

// SheetKept names a sheet that has answers in it, and so was not overwritten with a blank one.
type SheetKept struct{ Path string }

// ForeignFolder says that a folder held sheets of variants that this database does not have.
type ForeignFolder struct {
	Path, Assignment string
	Students         int
}

// NoClassPage says that the class has more than Limit students, which is too many for one page.
type NoClassPage struct{ Limit int }

// StalePage names a page that an earlier run left in a format which this run does not write.
type StalePage struct{ Path, Format string }

// ForeignSheets counts the graded sheets that are of variants which this database does not have.
type ForeignSheets struct{ Sheets int }

// EarlyExtension says that a student's own deadline is before the class's.
type EarlyExtension struct {
	Assignment *assignment.Assignment
	Due        time.Time
}

// NotFinal counts the things that still need a person, in grades that are being exported.
type NotFinal struct {
	Assignment string
	Concerns   int
}

// NoFeedback names a student whose report cannot go into the feedback zip, since the platform has no file of theirs.
type NoFeedback struct {
	Student  string
	Platform FeedbackPlatform
}

// ComparisonFailed says that marking a student's sheet against another student's variant panicked,
// so it is not known how well the sheet fits that variant.
type ComparisonFailed struct {
	Student, Other string
	Fault          *PanicError
}

// DoubtfulAssignment is a warning from reading the stored assignment. Text names the line and the cure.
type DoubtfulAssignment struct{ Text string }

func (DoubtfulAssignment) isWarning() {}

func (LeftOffRoster) isWarning()    {}
func (SharedGrammars) isWarning()   {}
func (MisreadKey) isWarning()       {}
func (SameAnswer) isWarning()       {}
func (SheetKept) isWarning()        {}
func (ForeignFolder) isWarning()    {}
func (NoClassPage) isWarning()      {}
func (StalePage) isWarning()        {}
func (ForeignSheets) isWarning()    {}
func (EarlyExtension) isWarning()   {}
func (NotFinal) isWarning()         {}
func (NoFeedback) isWarning()       {}
func (ComparisonFailed) isWarning() {}
