package grade

import (
	"slices"
	"time"

	"lookahead/internal/homework/assignment"
)

// Standing is all that a student's final score depends on.
type Standing struct {
	assignment.Student
	// Folder names the student's files.
	Folder string
	// Submission is the one that counts, or else the latest that could not be read or is held; 0 if there is none.
	Submission int64
	Status     Status
	File       string
	Marked     float64 // the score of the submission, as computed
	Time       time.Time
	// LateMark means that the platform called it late.
	LateMark bool
	// Prose names the questions with points whose answer in the graded sheet only a person can mark.
	Prose     []string
	Overrides []Override
	Extension Extension
}

// Total is the Question of an override of the whole assignment. No question has this name, since it has no dot.
const Total = "total"

// Override is points that the instructor set in place of the computed ones.
type Override struct {
	Question string // EXERCISE.QUESTION, or Total
	Points   float64
	// Bonus is how far Points was above the maximum when it was given.
	Bonus  float64
	Reason string
	// Computed is what the question earned in the submission that counts.
	Computed float64
	// AnswerChanged means that the answer that counts is not the one that the override was given on.
	AnswerChanged bool
}

// Extension is one student's own deadline. The zero value is none.
type Extension struct {
	Due     time.Time
	Excused bool
}

// Final is a student's score after overrides and lateness. It is worked out afresh each time and never stored.
type Final struct {
	// Scored is false where there is nothing to give a score to.
	Scored bool
	Score  float64
	// Earned is the score before the penalty.
	Earned float64
	// Due is the student's own deadline if they have one, or else the class's.
	Due      time.Time
	LateDays int
	// Percent is the penalty.
	Percent float64
	// TimeUnknown means that there is a due date but no submission time, so no penalty was applied.
	TimeUnknown bool
}

// PointsIn is what an override gives. It exceeds the maximum, which may have been lowered since,
// by no more than its bonus.
func (o Override) PointsIn(a *assignment.Assignment) (points float64, asked bool) {
	most, asked := o.maximumIn(a)
	if !asked {
		return 0, false
	}
	return min(o.Points, Round(most+o.Bonus)), true
}

// BonusIn is how much of PointsIn is above today's maximum.
func (o Override) BonusIn(a *assignment.Assignment) float64 {
	points, _ := o.PointsIn(a)
	most, _ := o.maximumIn(a)
	return max(0, Round(points-most))
}

func (o Override) maximumIn(a *assignment.Assignment) (points float64, asked bool) {
	if o.Question == Total {
		return a.Max(), true
	}
	for _, item := range a.Items() {
		if item.Name == o.Question {
			return item.Points, true
		}
	}
	return 0, false
}

// HasSubmission reports whether the student has handed anything in.
func (s Standing) HasSubmission() bool { return s.Submission != 0 }

// OverrideOf finds the student's override of a question, by its full name.
func (s Standing) OverrideOf(question string) (o Override, found bool) {
	for _, o := range s.Overrides {
		if o.Question == question {
			return o, true
		}
	}
	return Override{}, false
}

// HasTotal reports whether the student has one score for the whole assignment, in place of all others.
func (s Standing) HasTotal() bool {
	_, found := s.OverrideOf(Total)
	return found
}

// IsDecided reports whether a person has set a question's points, by themselves or in a total.
func (s Standing) IsDecided(question string) bool {
	_, isOverridden := s.OverrideOf(question)
	return isOverridden || s.HasTotal()
}

// IsOnPaper reports whether the student's score is all from overrides: they have a total, or points for a question
// and no sheet that could count.
func (s Standing) IsOnPaper(a *assignment.Assignment) bool {
	isAsked := func(o Override) bool {
		_, asked := o.PointsIn(a)
		return asked
	}
	hasSheet := s.Status == Graded || s.Status == Held
	return s.HasTotal() || !hasSheet && slices.ContainsFunc(s.Overrides, isAsked)
}

// ToMark names the questions whose prose still waits for a person.
func (s Standing) ToMark() []string { return slices.DeleteFunc(slices.Clone(s.Prose), s.IsDecided) }

// IsToMark reports whether a question is one of ToMark.
func (s Standing) IsToMark(question string) bool {
	return slices.Contains(s.Prose, question) && !s.IsDecided(question)
}

// PointsToMark is what the answers that wait for a person are worth. In a held sheet they all wait.
func (s Standing) PointsToMark(a *assignment.Assignment) float64 {
	points := 0.0
	for _, item := range a.Items() {
		isHeld := s.Status == Held && !s.IsDecided(item.Name)
		if isHeld || s.IsToMark(item.Name) {
			points += item.Points
		}
	}
	return Round(points)
}

// Final applies the course's policy: first the overrides, and then the penalty for lateness.
func (s Standing) Final(a *assignment.Assignment) Final {
	var f Final
	f.Earned, f.Scored = s.earned(a)

	f.Due = a.Due
	if !s.Extension.Due.IsZero() {
		f.Due = s.Extension.Due
	}
	canBeLate := s.HasSubmission() && !f.Due.IsZero() && !s.Extension.Excused
	switch {
	case canBeLate && s.Time.IsZero():
		f.TimeUnknown = true
	case canBeLate:
		f.LateDays = LateDays(f.Due.In(a.Zone), s.Time)
	}
	f.Percent = PenaltyPercent(a.Late, f.LateDays)
	f.Score = Round(f.Earned * (1 - f.Percent/100))
	return f
}

// earned is the score after overrides. An unreadable file scores 0, but a held one has no score yet,
// and neither has a missing one. An override gives any student a score.
func (s Standing) earned(a *assignment.Assignment) (points float64, scored bool) {
	if total, hasTotal := s.OverrideOf(Total); hasTotal {
		points, _ = total.PointsIn(a)
		return Round(points), true
	}
	points = s.Marked
	scored = s.Status == Graded || s.Status == Unreadable
	for _, o := range s.Overrides {
		given, asked := o.PointsIn(a)
		if asked {
			points = points + given - o.Computed
			scored = true
		}
	}
	return Round(max(0, points)), scored
}

// Score is the final score, or nil for a student who has none or is excused.
func (s Standing) Score(a *assignment.Assignment) *float64 {
	f := s.Final(a)
	if !f.Scored || s.Extension.Excused {
		return nil
	}
	return &f.Score
}
