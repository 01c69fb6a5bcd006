package course

import (
	"context"
	"slices"
	"sync"

	"lookahead/internal/homework/assignment"
	"lookahead/internal/homework/grade"
	"lookahead/internal/question"
	"lookahead/internal/store"
)

// This file says what waits for a reviewer. It is worked out from the marks, the overrides and the requests, so
// that no job has to keep a queue up to date.

// Cause is why an answer waits.
type Cause string

// The causes.
const (
	InProse    Cause = "prose"
	NotRead    Cause = "unreadable"
	Undecided  Cause = "undecided"
	Requested  Cause = "regrade request"
	HasChanged Cause = "changed since it was decided"
)

// waitingAnswers gives the causes by question, and then by student.
type waitingAnswers map[string]map[string][]Cause

func (w waitingAnswers) add(question, student string, cause Cause) {
	if w[question] == nil {
		w[question] = map[string][]Cause{}
	}
	if !slices.Contains(w[question][student], cause) {
		w[question][student] = append(w[question][student], cause)
	}
}

// Waiting counts the answers that wait for a reviewer, by assignment. A file in doubt as a whole counts as one.
func (c Course) Waiting(ctx context.Context) (map[string]int, error) {
	counts := map[string]int{}
	all, err := c.Backlogs(ctx)
	for _, backlog := range all {
		counts[backlog.ID] = backlog.Waiting
	}
	return counts, err
}

// Backlog is what waits in one assignment.
type Backlog struct {
	ID, Title string
	// Waiting counts the answers and the files.
	Waiting   int
	Questions []QuestionBacklog
	// Files has the settled ones too.
	Files []DoubtfulFile
}

// QuestionBacklog is what waits in one question.
type QuestionBacklog struct {
	assignment.Item
	Waiting int
	// Causes counts the answers by why they wait. One may have several causes.
	Causes map[Cause]int
}

// DoubtfulFile is a file that is, or was, in doubt as a whole.
type DoubtfulFile struct {
	store.DoubtfulFile
	// IsMarkedByHand means that each question has an override, so that the file decides nothing.
	IsMarkedByHand bool
}

// Waits reports whether a reviewer has yet to look at the file.
func (f DoubtfulFile) Waits() bool { return !f.IsRetyped && !f.IsDismissed && !f.IsMarkedByHand }

// Backlogs gives the Backlog of each assignment.
func (c Course) Backlogs(ctx context.Context) ([]Backlog, error) {
	var all []Backlog
	err := c.DB.View(ctx, func(tx *store.Tx) error {
		assignments, err := tx.Assignments()
		if err != nil {
			return err
		}
		for _, a := range assignments {
			h, err := c.openHomework(tx, a.Assignment)
			if err != nil {
				return err
			}
			backlog, err := h.backlog(c.DB)
			if err != nil {
				return err
			}
			all = append(all, backlog)
		}
		return nil
	})
	return all, err
}

// Backlog says what waits in an assignment.
func (c Course) Backlog(ctx context.Context, id string) (backlog Backlog, err error) {
	err = c.read(ctx, id, func(h *homework) error {
		backlog, err = h.backlog(c.DB)
		return err
	})
	return backlog, err
}

func (h *homework) backlog(db *store.DB) (Backlog, error) {
	answers, err := h.waitingAnswers(db)
	if err != nil {
		return Backlog{}, err
	}
	b := Backlog{ID: h.ID, Title: h.Title}
	for _, item := range h.Items() {
		q := QuestionBacklog{Item: item, Waiting: len(answers[item.Name]), Causes: map[Cause]int{}}
		for _, causes := range answers[item.Name] {
			for _, cause := range causes {
				q.Causes[cause]++
			}
		}
		b.Questions = append(b.Questions, q)
		b.Waiting += q.Waiting
	}
	b.Files, err = h.doubtfulFiles()
	for _, file := range b.Files {
		if file.Waits() {
			b.Waiting++
		}
	}
	return b, err
}

func (h *homework) waitingAnswers(db *store.DB) (waitingAnswers, error) {
	waiting := waitingAnswers{}
	doubts, err := h.tx.Doubts(h.ID)
	if err != nil {
		return nil, err
	}
	for _, d := range doubts {
		waiting.add(d.Question, d.Student, causeOf(d))
	}
	requests, err := h.tx.WaitingRequests(h.ID)
	if err != nil {
		return nil, err
	}
	for _, r := range requests {
		waiting.add(r.Question, r.Student, Requested)
	}
	rehanded, err := h.tx.Rehanded(h.ID)
	if err != nil {
		return nil, err
	}
	for _, r := range rehanded {
		questions, err := h.outdatedQuestions(db, r)
		if err != nil {
			return nil, err
		}
		for _, name := range questions {
			waiting.add(name, r.Student, HasChanged)
		}
	}
	return waiting, nil
}

func causeOf(d store.Doubt) Cause {
	switch {
	case d.Code == "awaits-review":
		return InProse
	case d.Verdict == question.Unreadable:
		return NotRead
	}
	return Undecided
}

// knownOutdated maps an enrolment to its outdatedAt. To tell whether an answer has changed takes reading two sheets,
// which is too slow for a page that is polled. Whatever could change the outcome is logged.
var knownOutdated sync.Map

type enrolment struct {
	db                  *store.DB
	assignment, student string
}

type outdatedAt struct {
	lastChange int64
	questions  []string
}

// outdatedQuestions lists those whose answer has changed since its override. The transaction must not have written.
func (h *homework) outdatedQuestions(db *store.DB, r store.Rehanded) ([]string, error) {
	key := enrolment{db: db, assignment: h.ID, student: r.Student}
	if known, isKnown := knownOutdated.Load(key); isKnown && known.(outdatedAt).lastChange == r.LastChange {
		return known.(outdatedAt).questions, nil
	}
	standing, err := h.flaggedStanding(r.Student)
	if err != nil {
		return nil, err
	}
	found := outdatedAt{lastChange: r.LastChange}
	for _, o := range standing.Overrides {
		if o.AnswerChanged {
			found.questions = append(found.questions, o.Question)
		}
	}
	knownOutdated.Store(key, found)
	return found.questions, nil
}

func (h *homework) doubtfulFiles() ([]DoubtfulFile, error) {
	stored, err := h.tx.DoubtfulFiles(h.ID)
	if err != nil {
		return nil, err
	}
	var files []DoubtfulFile
	for _, file := range stored {
		standing, err := h.tx.Standing(h.ID, file.Student)
		if err != nil {
			return nil, err
		}
		files = append(files, DoubtfulFile{DoubtfulFile: file, IsMarkedByHand: h.isMarkedByHand(standing)})
	}
	return files, nil
}

func (h *homework) isMarkedByHand(s grade.Standing) bool {
	lacksOverride := func(item assignment.Item) bool {
		_, isOverridden := s.OverrideOf(item.Name)
		return item.Points > 0 && !isOverridden
	}
	return s.HasTotal() || len(s.Overrides) > 0 && !slices.ContainsFunc(h.Items(), lacksOverride)
}

// settledFiles holds the submissions that were in doubt as a whole, and wait no longer.
func (h *homework) settledFiles() (map[int64]bool, error) {
	files, err := h.doubtfulFiles()
	settled := map[int64]bool{}
	for _, file := range files {
		settled[file.Submission] = !file.Waits()
	}
	return settled, err
}

// NextWaiting finds the first student after one on the roster whose answer to a question waits, going round.
// With after as "" it starts at the top. It gives "" if none waits.
func (c Course) NextWaiting(ctx context.Context, id, question, after string) (next string, err error) {
	err = c.read(ctx, id, func(h *homework) error {
		at, err := h.questionUnderReview(question)
		if err != nil {
			return err
		}
		waiting, err := h.waitingAnswers(c.DB)
		if err != nil {
			return err
		}
		roster, err := h.tx.Roster(h.ID)
		if err != nil {
			return err
		}
		start := 1 + slices.IndexFunc(roster, func(s assignment.Student) bool { return s.ID == after })
		for _, student := range slices.Concat(roster[start:], roster[:start]) {
			if waiting[at.name][student.ID] != nil {
				next = student.ID
				break
			}
		}
		return nil
	})
	return next, err
}
