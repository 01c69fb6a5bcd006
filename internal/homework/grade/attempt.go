package grade

import (
	"maps"
	"slices"
	"time"

	"lookahead/internal/prose/message"
)

// Attempt is one of the sheets that a student has handed in.
type Attempt struct {
	File string
	// Run numbers the run of grading that brought it. A run is one batch of files, and later runs have higher numbers.
	Run int
	// Time is when it was handed in; zero if that is not known.
	Time time.Time
	// Assigned means that the instructor chose it by name, in that run.
	Assigned bool
	// ForReplacedVariant means that it answers a variant which the student no longer has, so it cannot count.
	ForReplacedVariant bool
}

// Outcome is what becomes of a submission. Reason says why it is not Graded.
type Outcome struct {
	Status Status
	Reason message.Message
}

// HeldForReplacedVariant is the outcome of a sheet for a variant that has been replaced.
func HeldForReplacedVariant() Outcome {
	return Outcome{Status: Held, Reason: message.New("held-replaced")}
}

// Settle decides which of one student's attempts counts. It takes them in the order in which they were stored,
// and gives their outcomes in the same order.
//
// The latest attempt counts, whatever its score. Since times are often unknown, the runs are gone through from the
// earliest. Each puts forward its contenders, which are the attempts that may be its latest, and then:
//
//   - If their times show that they are all older than the attempt that counts so far, nothing changes.
//     So grading an old download again does not undo a newer hand-in.
//   - Otherwise a single contender counts from now on, and ends any earlier tie.
//   - Otherwise the contenders are tied, in place of any earlier tie. They are held for the instructor to choose
//     from, and the attempt that counted so far goes on counting.
//
// All other attempts are superseded. A sheet for a replaced variant takes no part in this: it is held until
// an attempt from a later run counts.
func Settle(attempts []Attempt) []Outcome {
	var s settlement
	for _, run := range runsOf(attempts) {
		latest := contenders(run)
		switch {
		case allOutdated(latest, s.counted):
			// Nothing changes.
		case len(latest) == 1:
			s.counted = latest[0]
			s.tied = nil
		default:
			s.tied = latest
		}
	}
	outcomes := make([]Outcome, len(attempts))
	for i := range attempts {
		outcomes[i] = s.outcomeOf(&attempts[i])
	}
	return outcomes
}

// settlement is where a student's attempts stand after some of the runs.
type settlement struct {
	counted *Attempt // nil if none counts
	tied    []*Attempt
}

// runsOf groups the attempts that could count by their run, from the earliest run.
func runsOf(attempts []Attempt) [][]*Attempt {
	byRun := map[int][]*Attempt{}
	for i, attempt := range attempts {
		if !attempt.ForReplacedVariant {
			byRun[attempt.Run] = append(byRun[attempt.Run], &attempts[i])
		}
	}
	var runs [][]*Attempt
	for _, number := range slices.Sorted(maps.Keys(byRun)) {
		runs = append(runs, byRun[number])
	}
	return runs
}

// contenders lists those of one run's attempts that may be its latest: the ones with the latest time, and the ones
// without a time. If the instructor chose an attempt in this run, the others are left out first.
func contenders(run []*Attempt) []*Attempt {
	var chosen []*Attempt
	for _, attempt := range run {
		if attempt.Assigned {
			chosen = append(chosen, attempt)
		}
	}
	if len(chosen) > 0 {
		run = chosen
	}

	var latestTime time.Time
	for _, attempt := range run {
		if attempt.Time.After(latestTime) {
			latestTime = attempt.Time
		}
	}
	var latest []*Attempt
	for _, attempt := range run {
		if attempt.Time.IsZero() || attempt.Time.Equal(latestTime) {
			latest = append(latest, attempt)
		}
	}
	return latest
}

// allOutdated reports whether every contender is known to be older than the attempt that counts.
// One that the instructor chose is never outdated.
func allOutdated(contenders []*Attempt, counted *Attempt) bool {
	if counted == nil {
		return false
	}
	for _, attempt := range contenders {
		bothTimed := !attempt.Time.IsZero() && !counted.Time.IsZero()
		knownToBeOlder := bothTimed && attempt.Time.Before(counted.Time)
		if attempt.Assigned || !knownToBeOlder {
			return false
		}
	}
	return true
}

func (s settlement) outcomeOf(attempt *Attempt) Outcome {
	if attempt == s.counted {
		return Outcome{Status: Graded}
	}
	if attempt.ForReplacedVariant {
		if s.counted != nil && s.counted.Run > attempt.Run {
			return supersededBy(s.counted)
		}
		return HeldForReplacedVariant()
	}
	if i := slices.Index(s.tied, attempt); i >= 0 {
		// Each names the next as its rival, and the last names the first.
		rival := s.tied[(i+1)%len(s.tied)]
		return Outcome{Status: Held, Reason: message.New("held-twice", "other", rival.File)}
	}
	if s.counted == nil {
		return supersededBy(s.tied[0]) // among attempts that could count, only a tie leaves no winner
	}
	return supersededBy(s.counted)
}

func supersededBy(other *Attempt) Outcome {
	return Outcome{Status: Superseded, Reason: message.New("superseded", "other", other.File)}
}
