package course

import (
	"fmt"
	"slices"
	"strings"
	"time"

	"lookahead/internal/homework/assignment"
	"lookahead/internal/homework/grade"
)

// This file keeps reviewers from overwriting each other, and what the command line has set. A reviewer sends back
// a stamp of what they saw, and the stamp changes with each entry in the log about that answer.

// Seen is one student's answer as a reviewer saw it.
type Seen struct {
	Student string `json:"student"`
	// Submission is 0 if nothing was handed in, and Request if the student had made none.
	Submission int64  `json:"submission"`
	Request    int64  `json:"request"`
	Stamp      string `json:"stamp"`
}

// ChangedMeanwhileError says that somebody has decided an answer or a file since the reviewer saw it.
type ChangedMeanwhileError struct {
	// Last is the latest entry of the log about it.
	Last Move
}

func (e *ChangedMeanwhileError) Error() string { return "changed meanwhile: " + e.Last.Event }

// underReview is one question of an assignment.
type underReview struct {
	slot
	item assignment.Item
}

// questionUnderReview may fail with an *UnknownQuestionError.
func (h *homework) questionUnderReview(nameOrNumber string) (underReview, error) {
	item, err := h.findQuestion(nameOrNumber)
	if err != nil {
		return underReview{}, err
	}
	index := slices.IndexFunc(h.Items(), func(other assignment.Item) bool { return other.Name == item.Name })
	at := slot{name: item.Name, question: index, index: index}
	for at.question >= len(h.Exercises[at.exercise].Ask) {
		at.question -= len(h.Exercises[at.exercise].Ask)
		at.exercise++
	}
	return underReview{slot: at, item: item}, nil
}

// These begin the log's entries about an answer, beside overrideEventStart.
func clearedEvent(question string) string       { return overrideEvent + question + " cleared" }
func retypingEventStart(question string) string { return "retyping of " + question + ": " }
func replyEventStart(question string) string    { return "reply about " + question + ": " }

// entriesStarting picks the entries of a log that begin in one of some ways.
func entriesStarting(log []Move, starts ...string) []Move {
	return slices.DeleteFunc(slices.Clone(log), func(m Move) bool {
		return !slices.ContainsFunc(starts, func(start string) bool { return strings.HasPrefix(m.Event, start) })
	})
}

func lastOf(entries []Move) Move {
	if len(entries) == 0 {
		return Move{}
	}
	return entries[len(entries)-1]
}

// answerHistory is all that people have done about one student's answer to a question.
type answerHistory struct {
	question string
	standing grade.Standing
	log      []Move
}

func (h *homework) answerHistory(student, question string) (answerHistory, error) {
	if _, err := h.findStudent(student); err != nil {
		return answerHistory{}, err
	}
	standing, err := h.tx.Standing(h.ID, student)
	if err != nil {
		return answerHistory{}, err
	}
	log, err := h.tx.Log(h.ID, student)
	return answerHistory{question: question, standing: standing, log: log}, err
}

func (a answerHistory) entries() []Move {
	q := a.question
	return entriesStarting(a.log, overrideEventStart(q), clearedEvent(q), retypingEventStart(q), replyEventStart(q))
}

// stamp changes with whatever is done about the answer.
func (a answerHistory) stamp() string { return a.stampAfter(a.entries()) }

// overrideStamp changes whenever the override is set or cleared, even if it is set to what it was.
func (a answerHistory) overrideStamp() string {
	return a.stampAfter(entriesStarting(a.log, overrideEventStart(a.question), clearedEvent(a.question)))
}

func (a answerHistory) stampAfter(entries []Move) string {
	const digits = 16
	override, _ := a.standing.OverrideOf(a.question)
	return hashOf(fmt.Appendln(nil, len(entries), override.Points, override.Reason))[:digits]
}

// confirm gives a *ChangedMeanwhileError if anything was done about an answer since it was seen.
func (h *homework) confirm(seen Seen, question string) error {
	history, err := h.answerHistory(seen.Student, question)
	if err != nil {
		return err
	}
	if history.stamp() != seen.Stamp {
		last := lastOf(history.entries())
		last.Student = seen.Student
		return &ChangedMeanwhileError{Last: last}
	}
	if seen.Submission == 0 {
		return nil
	}
	submission, err := h.submissionInReview(seen.Submission)
	if err == nil && submission.Student != seen.Student {
		return ErrNotInReview
	}
	return err
}

// logged makes a change to a student's grade, and logs it with their score before and after. judged is the
// submission that an override is given on, which need not be the one that counts by now; 0 for other changes.
func (h *homework) logged(student, event string, judged int64, change func() error) error {
	before, err := h.tx.Standing(h.ID, student)
	if err != nil {
		return err
	}
	if err := change(); err != nil {
		return err
	}
	after, err := h.tx.Standing(h.ID, student)
	if err != nil {
		return err
	}
	return h.tx.AddChange(h.ID, Move{
		Student: student, At: time.Now(), Actor: h.actor, Event: event, Submission: judged,
		Before: before.Score(h.Assignment), After: after.Score(h.Assignment),
	})
}
