package course

import (
	"slices"
	"strings"

	"lookahead/internal/homework/grade"
	"lookahead/internal/store"
)

// This file finds the overrides whose answer has changed since they were given.

// overrideEvent begins the log's entries about overrides.
const overrideEvent = "override of "

// overrideEventStart begins the log's entry for setting a question's points. The points and the reason follow.
func overrideEventStart(question string) string { return overrideEvent + question + " to " }

// flagOutdatedInClass is flagOutdated for every student. It reads the log only if somebody has an override.
func (h *homework) flagOutdatedInClass(c *class) error {
	if !slices.ContainsFunc(c.standings, hasGradedOverride) {
		return nil
	}
	logs, err := h.tx.Logs(h.ID)
	if err != nil {
		return err
	}
	for _, s := range c.standings {
		if err := h.flagOutdated(s, logs[s.ID]); err != nil {
			return err
		}
	}
	return nil
}

// flaggedStanding reads one student's standing, and flags their outdated overrides.
func (h *homework) flaggedStanding(student string) (grade.Standing, error) {
	s, err := h.tx.Standing(h.ID, student)
	if err != nil || !hasGradedOverride(s) {
		return s, err
	}
	log, err := h.tx.Log(h.ID, student)
	if err != nil {
		return grade.Standing{}, err
	}
	return s, h.flagOutdated(s, log)
}

func hasGradedOverride(s grade.Standing) bool {
	return s.Status == grade.Graded && len(s.Overrides) > 0
}

// flagOutdated sets AnswerChanged in a student's overrides.
func (h *homework) flagOutdated(s grade.Standing, log []Move) error {
	if !hasGradedOverride(s) {
		return nil
	}
	for i := range s.Overrides {
		changed, err := h.answerChanged(s, s.Overrides[i].Question, log)
		if err != nil {
			return err
		}
		s.Overrides[i].AnswerChanged = changed
	}
	return nil
}

// answerChanged reports whether the answer that counts differs from the one that a question's override was given on.
func (h *homework) answerChanged(s grade.Standing, question string, log []Move) (bool, error) {
	given := lastIndex(log, func(m Move) bool { return strings.HasPrefix(m.Event, overrideEventStart(question)) })
	if given < 0 || log[given].Submission == s.Submission {
		return false, nil
	}
	if question == grade.Total {
		return true, nil // it was given before this sheet counted
	}
	isFromFirstRelease := log[given].Submission == 0 && log[given].Actor == ""
	if isFromFirstRelease && !slices.ContainsFunc(log[given:], isGrading) {
		return false, nil
	}
	all, err := h.tx.SubmissionsOf(h.ID, s.ID)
	if err != nil {
		return false, err
	}
	now, err := h.typedIn(submissionList(all).withID(s.Submission))
	if err != nil || now == nil {
		return true, err
	}
	candidates := judgedSubmissions(log, given, all)
	if len(candidates) == 0 {
		return now.answers[question] != "", nil // nothing had been handed in
	}
	for _, judged := range candidates {
		then, err := h.typedIn(judged)
		if err != nil {
			return false, err
		}
		// One without marks was unreadable or is for a replaced variant, so the present answer is not in it.
		if then == nil || then.answers[question] != now.answers[question] {
			return true, nil
		}
	}
	return false, nil
}

// judgedSubmissions gives the submission that stood for a student at an entry of their log, or none.
// An entry from the first release does not name it. It is then found by its file's name in the entries before,
// and where that leaves a doubt, all that it may be are given.
func judgedSubmissions(log []Move, entry int, all submissionList) []store.Submission {
	if id := log[entry].Submission; id != 0 {
		return []store.Submission{all.withID(id)}
	}
	// An entry that says who made it is not from the first release, and would name a submission if there was one.
	grading := lastIndex(log[:entry], isGrading)
	if grading < 0 || log[entry].Actor != "" {
		return nil
	}
	event := log[grading].Event
	_, file, _ := strings.Cut(event, " ")
	named := slices.DeleteFunc(slices.Clone(all), func(s store.Submission) bool { return s.File != file })
	if len(named) == 0 {
		return all // it has come again under another name
	}
	// If each file of this name counted in its turn, the entries and the files are in the same order.
	if countEvents(log, event) == len(named) {
		turn := countEvents(log[:grading], event)
		return named[turn : turn+1]
	}
	return named
}

// isGrading reports whether an entry says that another submission stands for the student, as in "graded a.yaml".
func isGrading(m Move) bool {
	status, _, _ := strings.Cut(m.Event, " ")
	return slices.Contains(grade.Statuses(), grade.Status(status))
}

func lastIndex(log []Move, matches func(Move) bool) int {
	for i, m := range slices.Backward(log) {
		if matches(m) {
			return i
		}
	}
	return -1
}

func countEvents(log []Move, event string) int {
	count := 0
	for _, m := range log {
		if m.Event == event {
			count++
		}
	}
	return count
}

// outdatedTotals lists the students whose total was given before the sheet that now counts.
func (h *homework) outdatedTotals(standings []grade.Standing) ([]string, error) {
	var students []string
	for _, s := range standings {
		if !s.HasTotal() {
			continue
		}
		flagged, err := h.flaggedStanding(s.ID)
		if err != nil {
			return nil, err
		}
		if total, _ := flagged.OverrideOf(grade.Total); total.AnswerChanged {
			students = append(students, s.ID)
		}
	}
	return students, nil
}
