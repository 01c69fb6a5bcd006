package course

import (
	"context"
	"slices"

	"lookahead/internal/homework/grade"
	"lookahead/internal/kit/textfile"
	"lookahead/internal/prose/message"
	"lookahead/internal/store"
)

// Concern is something for a person to look at.
type Concern struct {
	// Student and Question are "" where it is about none.
	Student, File, Question string
	Text                    message.Message
	Remedy                  Remedy
}

// Remedy is what the instructor can do to settle a concern.
type Remedy int

// The remedies.
const (
	NoRemedy Remedy = iota
	// NameOwner is to grade the file as the student's whose it is.
	NameOwner
	// ChooseFile is to grade the file that should count as the concern's student's.
	ChooseFile
	// GiveTimes is to grade the files again with their submission times.
	GiveTimes
	// OverridePoints is to set the points of the concern's question by hand.
	OverridePoints
	// ReviewOverride is to give the override of the concern's question again, or to clear it.
	ReviewOverride
	// Reply is to answer the student's request in the review queue.
	Reply
)

// concerns lists all that needs a person in a class.
func (h *homework) concerns(ctx context.Context, c *class, submissions submissionList) ([]Concern, error) {
	settled, err := h.settledFiles()
	if err != nil {
		return nil, err
	}
	var all []Concern
	for _, s := range submissions {
		concern := Concern{Student: s.Student, File: s.File, Text: s.Reason}
		switch {
		case s.Status == grade.Unmatched:
			concern.Remedy = NameOwner
		case s.Status == grade.Held:
			concern.Remedy = ChooseFile
		case s.Status == grade.Unreadable && !settled[s.ID] && !wasMadeGood(s, c, submissions):
			concern.Student = studentOfUnreadable(s)
		default:
			continue
		}
		all = append(all, concern)
	}
	for _, s := range c.standings {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		if s.Status != grade.Graded {
			continue
		}
		counted := submissions.withID(s.Submission)
		if settled[counted.ID] {
			counted.Strays = nil
		}
		found, err := h.concernsOfGraded(s, counted)
		if err != nil {
			return nil, err
		}
		all = append(all, found...)
	}
	requests, err := h.tx.WaitingRequests(h.ID)
	for _, request := range requests {
		text := message.Plain("The student asks for another look: " + textfile.Shortened(request.Text, longestQuotedRequest))
		all = append(all, Concern{
			Student:  request.Student,
			File:     c.standing(request.Student).File,
			Question: request.Question,
			Text:     text,
			Remedy:   Reply,
		})
	}
	return all, err
}

// longestQuotedRequest is in characters. The review queue shows the whole.
const longestQuotedRequest = 200

// studentOfUnreadable is whom an unreadable file is from. For a page of ours from nobody, it is whom the page names.
func studentOfUnreadable(s store.Submission) string {
	if s.Reason.Code == "not-the-sheet" {
		return s.Claimed
	}
	return s.Student
}

// wasMadeGood reports whether an unreadable file's student has a total, or a graded sheet from a later run.
func wasMadeGood(unreadable store.Submission, c *class, submissions submissionList) bool {
	student := c.studentAt(c.roster.Named(studentOfUnreadable(unreadable)))
	if student == nil {
		return false
	}
	standing := c.standing(student.ID)
	if standing.HasTotal() {
		return true
	}
	return standing.Status == grade.Graded && submissions.withID(standing.Submission).Run > unreadable.Run
}

// concernsOfGraded lists what needs a person in the submission that counts for a student.
func (h *homework) concernsOfGraded(s grade.Standing, counted store.Submission) ([]Concern, error) {
	var all []Concern
	if s.LateMark && s.Final(h.Assignment).TimeUnknown {
		all = append(all, Concern{Student: s.ID, File: s.File, Text: message.New("late-mark"), Remedy: GiveTimes})
	}
	displaced, err := h.displacedByBlank(counted)
	if err != nil {
		return nil, err
	}
	if displaced != nil {
		text := message.New("blank-displaces", "other", displaced.File)
		all = append(all, Concern{Student: s.ID, File: s.File, Text: text, Remedy: ChooseFile})
	}
	all = append(all, h.outdatedOverrides(s)...)
	if counted.Attention == 0 {
		return all, nil
	}
	marked, err := h.markedPaper(s.Student, counted.ID)
	if err != nil {
		return nil, err
	}
	for _, d := range doubtsIn(counted.Remarks, marked.Questions, s) {
		concern := Concern{Student: s.ID, File: counted.File, Question: d.question, Text: d.text}
		if d.question != "" {
			concern.Remedy = OverridePoints
		}
		all = append(all, concern)
	}
	return all, nil
}

// outdatedOverrides lists a student's overrides whose answer has changed, less the questions that are not asked.
func (h *homework) outdatedOverrides(s grade.Standing) []Concern {
	var all []Concern
	for _, o := range s.Overrides {
		points, asked := o.PointsIn(h.Assignment)
		if !asked || !o.AnswerChanged {
			continue
		}
		text := message.New("override-outdated",
			"score", message.Number(points), "earned", message.Number(o.Computed), "reason", o.Reason)
		concern := Concern{Student: s.ID, File: s.File, Question: o.Question, Text: text, Remedy: ReviewOverride}
		all = append(all, concern)
	}
	return all
}

// doubt is something in a marked sheet that a person should look at. question is "" for the sheet as a whole.
type doubt struct {
	question string
	text     message.Message
}

// notesForStudent need no person: a guessed encoding is nearly always right, and a retyping is a person's work.
var notesForStudent = []message.Code{"encoding-guessed", retypedFile, retypedQuestion}

// doubtsIn lists those of a marked sheet, less the questions that carry no points or that the standing overrides.
func doubtsIn(remarks store.Remarks, questions []grade.Question, standing grade.Standing) []doubt {
	var all []doubt
	for _, text := range slices.Concat(remarks.Notes, remarks.Strays) {
		if !slices.Contains(notesForStudent, text.Code) {
			all = append(all, doubt{text: text})
		}
	}
	for _, q := range questions {
		name := q.FullName()
		if q.Max == 0 || standing.IsDecided(name) {
			continue
		}
		for _, cell := range q.Cells {
			if grade.NeedsPerson(cell) {
				all = append(all, doubt{question: name, text: cell.Finding.Message})
			}
		}
		for _, stray := range q.Strays {
			all = append(all, doubt{question: name, text: stray})
		}
	}
	// One unreadable line may spoil many cells in a row, and is listed once.
	return slices.CompactFunc(all, func(a, b doubt) bool {
		return a.question == b.question && slices.Equal(a.text.Data, b.text.Data)
	})
}
