package grade

import "lookahead/internal/oracle/misconception"

// Trail follows one misconception of one student through the course.
type Trail struct {
	Name misconception.Name
	// Shown lists the assignments that show it, in order.
	Shown []string
	// Avoided lists those after the last of Shown in which it would have shown, and the student was right there.
	Avoided []string
}

// Trend is what has become of a misconception.
type Trend string

// The trends.
const (
	// Persists is one that two assignments or more show, and none since has ruled out.
	Persists Trend = "persists"
	// Untested is one that a single assignment shows, and no later answer tells of.
	Untested Trend = "not tested since"
	// Overcome is one that the student avoided when there was last the chance to show it.
	Overcome Trend = "got past"
)

// Trends lists them, from the one that most needs the instructor.
func Trends() []Trend { return []Trend{Persists, Untested, Overcome} }

// Trend sums a trail up. The latest evidence decides.
func (t Trail) Trend() Trend {
	switch {
	case len(t.Avoided) > 0:
		return Overcome
	case len(t.Shown) > 1:
		return Persists
	}
	return Untested
}
