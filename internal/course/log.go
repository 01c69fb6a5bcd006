package course

import (
	"strings"
	"time"

	"lookahead/internal/homework/grade"
	"lookahead/internal/store"
)

// Move is an entry of the log: what happened to a student's grade, and their final score before and after.
type Move = store.Change

// snapshot is what the log compares of a student's standing.
type snapshot struct {
	score      *float64
	submission int64
	status     grade.Status
}

func (h *homework) snapshotOf(s grade.Standing) snapshot {
	return snapshot{score: s.Score(h.Assignment), submission: s.Submission, status: s.Status}
}

// snapshots records a class before a job changes it or its assignment.
func (h *homework) snapshots(c *class) []snapshot {
	all := make([]snapshot, len(c.standings))
	for i, s := range c.standings {
		all[i] = h.snapshotOf(s)
	}
	return all
}

// standingChange is what a job did to one student, which may be nothing.
type standingChange struct {
	standing      grade.Standing // as it is now
	before, after snapshot
}

func (h *homework) changeTo(now grade.Standing, before snapshot) standingChange {
	return standingChange{standing: now, before: before, after: h.snapshotOf(now)}
}

func (c standingChange) scoreMoved() bool {
	if c.before.score == nil || c.after.score == nil {
		return c.before.score != c.after.score
	}
	return *c.before.score != *c.after.score
}

// gradingEvent is the log's entry for what a run of grading did to a student, or "" if it did nothing.
func (h *homework) gradingEvent(c standingChange) string {
	switch {
	case c.before.submission != c.after.submission || c.before.status != c.after.status:
		return strings.TrimSpace(string(c.standing.Status) + " " + c.standing.File)
	case c.scoreMoved():
		return "submission time set to " + h.Deadline(c.standing.Time)
	}
	return ""
}

func (h *homework) log(c standingChange, event string, at time.Time) (Move, error) {
	move := Move{
		Student: c.standing.ID,
		At:      at,
		Actor:   h.actor,
		Event:   event,
		Before:  c.before.score,
		After:   c.after.score,
	}
	if isOverride := strings.HasPrefix(event, overrideEvent); isOverride {
		move.Submission = c.standing.Submission
	}
	return move, h.tx.AddChange(h.ID, move)
}

// logForClass logs something that was done to the assignment as a whole.
func (h *homework) logForClass(event string) error {
	return h.tx.AddChange(h.ID, Move{At: time.Now(), Actor: h.actor, Event: event})
}

// logForCourse logs something that concerns no one assignment.
func (c Course) logForCourse(tx *store.Tx, event string) error {
	return tx.AddChange("", Move{At: time.Now(), Actor: c.Actor, Event: event})
}

// logClass reads the class afresh, and logs each student for whom eventOf gives an event and not "".
// Students who have joined since the snapshots are left out.
func (h *homework) logClass(c *class, before []snapshot, eventOf func(standingChange) string) ([]Move, error) {
	if err := h.reloadStandings(c); err != nil {
		return nil, err
	}
	var moves []Move
	now := time.Now()
	for position := range before {
		change := h.changeTo(c.standings[position], before[position])
		event := eventOf(change)
		if event == "" {
			continue
		}
		move, err := h.log(change, event, now)
		if err != nil {
			return nil, err
		}
		moves = append(moves, move)
	}
	return moves, nil
}
