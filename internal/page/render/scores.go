package render

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"lookahead/internal/prose/message"
)

// ClassScores is the scores that a class's statistics are about.
type ClassScores struct {
	// Counted students have a graded sheet or were marked on paper, and are not excused.
	Counted int
	// Scores has an entry for each of them, less those who wait where every question is still to mark.
	Scores []Scored
	// LeftOut names the questions that are still to mark for somebody. They are in nobody's score here,
	// and OutOf is the points of the others.
	LeftOut []string
	OutOf   float64
}

// Scored is one student's score after lateness and before it, and the size of their variant.
type Scored struct {
	Student       string
	Final, Earned float64
	Work          int
}

// Mean is of the final scores, or 0 if there are none.
func (c ClassScores) Mean() float64 {
	total := 0.0
	for _, x := range c.Scores {
		total += x.Final
	}
	return total / float64(max(1, len(c.Scores)))
}

// Caveat is the sentence that says what the scores leave out, or "".
func (c ClassScores) Caveat() string {
	waiting := c.Counted - len(c.Scores)
	switch {
	case len(c.LeftOut) > 0:
		return "Still to mark, and left out for everybody: " + strings.Join(c.LeftOut, ", ") + "."
	case waiting > 0:
		return fmt.Sprintf("Still to mark, and left out: %d of the %d students.", waiting, c.Counted)
	}
	return ""
}

// Summary gives the centre and the spread of the final scores. There must be some.
func (c ClassScores) Summary() string {
	n := len(c.Scores)
	mean := c.Mean()
	var finals []float64
	squares := 0.0
	for _, x := range c.Scores {
		finals = append(finals, x.Final)
		squares += (x.Final - mean) * (x.Final - mean)
	}
	slices.Sort(finals)
	median := (finals[(n-1)/2] + finals[n/2]) / 2
	deviation := math.Sqrt(squares / float64(n))
	summary := fmt.Sprintf("Mean %s of %s, median %s, standard deviation %s, from %s to %s.",
		message.Number(mean), message.Number(c.OutOf), message.Number(median), message.Number(deviation),
		message.Number(finals[0]), message.Number(finals[n-1]))
	return strings.TrimSpace(summary + " " + c.Caveat())
}
