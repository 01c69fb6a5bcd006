package cli

import (
	"fmt"
	"os"
	"time"

	"github.com/schollz/progressbar/v3"
	"golang.org/x/term"

	"lookahead/internal/course"
	"lookahead/internal/kit/textfile"
)

// observer shows a job's warnings and progress on standard error.
type observer struct{ database Database }

// Tell prints a warning of a job that needs no database.
func (p *Program) Tell(w course.Warning) { p.Warn(p.Database().warningText(w)) }

func (o observer) Warn(w course.Warning) { o.database.program.Warn(o.database.warningText(w)) }

var phaseLabels = map[course.Phase]string{
	course.Generating:      "generating",
	course.Publishing:      "writing",
	course.Grading:         "grading",
	course.Regrading:       "regrading",
	course.Reporting:       "reading marks",
	course.IndexingKeys:    "reading keys",
	course.ComparingSheets: "comparing",
}

func (o observer) Start(phase course.Phase, total int) course.Progress {
	stderr, isFile := o.database.program.stderr.(*os.File)
	if !isFile || !term.IsTerminal(int(stderr.Fd())) {
		return noBar{}
	}
	const spinner = -1 // what progressbar takes for a total that is unknown; it refuses 0
	if total == course.UnknownTotal || total == 0 {
		total = spinner
	}
	return bar{ProgressBar: progressbar.NewOptions(total,
		progressbar.OptionSetWriter(stderr),
		progressbar.OptionSetDescription(phaseLabels[phase]),
		progressbar.OptionShowCount(),
		progressbar.OptionThrottle(100*time.Millisecond),
		progressbar.OptionClearOnFinish(),
	)}
}

// bar ignores its errors: a job does not fail for want of a progress bar.
type bar struct{ *progressbar.ProgressBar }

func (b bar) Step() { _ = b.Add(1) }
func (b bar) Done() { _ = b.Finish() }

// noBar is the progress of a job whose standard error is not a terminal.
type noBar struct{}

func (noBar) Step() {}
func (noBar) Done() {}

// warningText words a warning, with its cure.
func (d Database) warningText(warning course.Warning) string {
	switch w := warning.(type) {
	case course.LeftOffRoster:
		if w.Students == 1 {
			return fmt.Sprintf("1 student of %s is not on this roster; they keep their variant and grade", w.Assignment)
		}
		return fmt.Sprintf("%d students of %s are not on this roster; they keep their variants and grades",
			w.Students, w.Assignment)
	case course.SharedGrammars:
		return fmt.Sprintf("so few grammars meet the request that %d students share one with somebody, "+
			"up to renaming; raise the difficulty or loosen generate", w.Students)
	case course.SameAnswer:
		return fmt.Sprintf("the answer to %s is the same for the whole class, so it can be passed on; "+
			"let generate leave it open, or give generate a list of requests that differ in it", w.Question)
	case course.MisreadKey:
		return fmt.Sprintf("the key of %s does not earn full marks in %s, so a right answer may not either; "+
			"rename any terminal that looks like an answer's punctuation, or leave the question out", w.Student, w.Question)
	case course.SheetKept:
		return w.Path + " has answers in it, so it was left as it is; move it away and build again for a blank sheet"
	case course.ForeignFolder:
		return fmt.Sprintf("%s held other variants of %s for %d of the students, which %s does not know. "+
			"If those were handed out, grade with their database, and build again with its --db to restore their files",
			w.Path, w.Assignment, w.Students, d.Path)
	case course.NoClassPage:
		return fmt.Sprintf("a class page holds at most %d students, so none was written; "+
			"hand out each student's own file", w.Limit)
	case course.StalePage:
		return fmt.Sprintf("%s and its like are from an earlier run and may be out of date; "+
			"delete them, or add %s to --formats", w.Path, w.Format)
	case course.ForeignSheets:
		return fmt.Sprintf("%d sheets are of variants that %s does not have, so their marks mean little; "+
			"if they were built with another database, grade them with its --db", w.Sheets, d.Path)
	case course.EarlyExtension:
		return "that is before the class's deadline, " + w.Assignment.Deadline(w.Assignment.Due)
	case course.DoubtfulAssignment:
		return w.Text
	case course.NotFinal:
		thingsNeed := "things need"
		if w.Concerns == 1 {
			thingsNeed = "thing needs"
		}
		return fmt.Sprintf("%d %s attention before these grades are final; see %s",
			w.Concerns, thingsNeed, d.suggest("grader show", w.Assignment))
	case course.AboveMaximum:
		return fmt.Sprintf("a bonus takes %s above the maximum, so the worksheet has only the maximum; "+
			"add the rest in Moodle",
			w.Student)
	case course.UnwritableFeedback:
		return fmt.Sprintf("%s is not in the feedback zip, since the report would not open under the name %s; "+
			"send the report another way", w.Student, w.Upload)
	case course.UnprintableName:
		return fmt.Sprintf("a PDF cannot show the name of %s, so it has only the id; "+
			"use --formats html, or spell the name in Latin letters on the roster", w.Student)
	case course.NoFeedback:
		return fmt.Sprintf("%s is not in the feedback zip, since no file of theirs came in a download from %s; "+
			"send the report another way", w.Student, w.Platform)
	case course.ComparisonFailed:
		return fmt.Sprintf("Lookahead failed on comparing the sheet of %s with the variant of %s, "+
			"so compare them by hand and report this fault: %s",
			w.Student, w.Other, textfile.Shortened(w.Fault.Cause, 200))
	}
	return fmt.Sprintf("%#v", warning)
}
