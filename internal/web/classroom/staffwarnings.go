package classroom

import (
	"fmt"

	"lookahead/internal/course"
)

// jobWarnings is a course.Observer that keeps a job's warnings, in words for the staff's pages.
type jobWarnings struct{ texts []string }

// observed gives the visitor's course with an observer of its own.
func (v *visit) observed() (course.Course, *jobWarnings) {
	warnings := &jobWarnings{}
	c := v.course
	c.Observer = warnings
	return c, warnings
}

func (j *jobWarnings) add(text string) { j.texts = append(j.texts, text) }

func (j *jobWarnings) Warn(warning course.Warning) {
	switch w := warning.(type) {
	case course.NotFinal:
		// The page of downloads says so before anything is exported.
	case course.ForeignSheets:
		j.add(fmt.Sprintf("%d sheets are of variants that this course does not have, so their marks mean little. "+
			"If they were built with another database, serve that one and grade them there.", w.Sheets))
	case course.DoubtfulAssignment:
		j.add(w.Text)
	case course.NoFeedback:
		j.add(fmt.Sprintf("%s is not in the feedback zip, since no file of theirs came in a download from %s. "+
			"Send the report another way.", w.Student, w.Platform))
	case course.UnwritableFeedback:
		j.add(fmt.Sprintf("%s is not in the feedback zip, since the report would not open under the name %s. "+
			"Send the report another way.", w.Student, w.Upload))
	case course.UnprintableName:
		j.add(fmt.Sprintf("A PDF cannot show the name of %s, so it has only the id. "+
			"Choose HTML, or spell the name in Latin letters on the roster.", w.Student))
	default:
		j.add(fmt.Sprintf("%#v", warning))
	}
}

// Start shows no progress, since the page comes only when the job is done.
func (j *jobWarnings) Start(course.Phase, int) course.Progress { return unshownProgress{} }

type unshownProgress struct{}

func (unshownProgress) Step() {}
func (unshownProgress) Done() {}
