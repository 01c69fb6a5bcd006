package question

import (
	"slices"
	"strconv"

	"lookahead/internal/answer"
)

// judged is one of the student's steps, seen from the step before it and from the goal.
type judged struct {
	entry answer.Entry
	// fault says why the step does not follow from the previous one; nil if it does.
	fault *Finding
	// skipped is how many steps, taken in between, would make it follow. It then has no fault.
	skipped int
	// togo is the number of steps left after it, if it is a step of a right run; otherwise offTrack.
	togo int
	// own is set where the step follows only by the student's own table.
	own *origin
	// fatal marks a fault from which nothing is carried.
	fatal bool
	// ends reports that the run stops here.
	ends bool
}

const offTrack = -1

// run is the marking of a list of steps against a right run of n steps.
type run struct {
	*marker
	n int
	// missing describes the step of a right run after which so many are left.
	missing func(togo int) string

	cells  []Cell
	togo   int // after the last right step
	unpaid int // steps since then that were not right
	from   *origin
}

// markSteps charges each bad step once, and each step that is skipped or missing at the end.
func (m *marker) markSteps(a answer.Answer, steps []judged, n int, missing func(togo int) string) Marks {
	if len(steps) == 0 {
		cells := make([]Cell, n)
		for i := range cells {
			cells[i] = m.cell(strconv.Itoa(i+1), a.Find(""))
		}
		return mean(cells)
	}
	marks := (&run{marker: m, n: n, togo: n, missing: missing}).walk(steps, true)
	if !marks.trusted() {
		marks = (&run{marker: m, n: n, togo: n, missing: missing}).walk(steps, false)
	}
	return marks
}

func (r *run) next() string { return strconv.Itoa(len(r.cells) + 1) }

func (r *run) lack(code string, count, togo int) {
	for i := range count {
		cell := Cell{Name: r.next()}
		if want := r.missing(togo + count - 1 - i); want != "" {
			cell.charge(finding(code, "want", want, "shown", "step-was"))
		} else {
			cell.charge(finding(code))
		}
		r.cells = append(r.cells, cell)
	}
}

// walk marks the steps in order. Without within, a step is carried only from another question.
func (r *run) walk(steps []judged, within bool) Marks {
	stuck := false // on a path from which nothing is carried
	for _, s := range steps {
		follows := s.fault == nil && s.skipped == 0 && s.entry.Fault.IsZero()
		gap := r.togo - s.togo - 1
		switch {
		case !s.entry.Fault.IsZero():
			r.add(s, nil)
		case s.togo != offTrack && (follows && (r.unpaid == 0 || gap >= 0) || gap > 0 || gap == 0 && (r.unpaid > 0 || s.fault == nil)):
			if !follows {
				r.lack("step-skipped", gap-r.unpaid, s.togo+1)
			}
			r.cells, r.togo, r.unpaid, r.from, stuck = append(r.cells, r.cell(r.next(), &s.entry)), s.togo, 0, nil, false
		case s.fault != nil:
			stuck = stuck || s.fatal
			r.add(s, s.fault)
		case stuck || s.own == nil && (r.from == nil || !within && r.from.question == r.q.Name):
			r.add(s, finding("step-off-track"))
		default:
			r.lack("step-skipped", s.skipped, -s.skipped-1)
			if s.own != nil {
				r.from = s.own
			}
			cell := r.cell(r.next(), &s.entry)
			cell.Credit = 0
			r.carry(&cell, *r.from, "")
			cell.Finding.Code = "step-carried"
			r.cells, r.unpaid = append(r.cells, cell), r.unpaid+1+s.skipped
		}
	}
	last := r.cells[len(r.cells)-1]
	if ended := steps[len(steps)-1].ends; !ended && last.Verdict == Carried && r.togo > 0 {
		r.lack("step-missing", max(1, r.togo-r.unpaid), 0)
	} else if last.Verdict != Carried {
		r.lack("step-missing", r.togo-r.unpaid, 0)
	}
	return r.score()
}

func (r *run) add(s judged, f *Finding) {
	cell := r.cell(r.next(), &s.entry)
	if f != nil {
		cell.charge(f)
	}
	if f == nil || f.Code != "step-off-track" {
		r.from = &origin{r.q.Name, "cell-step", cell.Name}
	}
	r.cells, r.unpaid = append(r.cells, cell), r.unpaid+1
}

// score is out of at least n steps, and detours earn nothing: no more than n steps count, the charged ones first.
func (r *run) score() Marks {
	count := func(v Verdict) (n int) {
		for _, cell := range r.cells {
			if cell.Verdict == v {
				n++
			}
		}
		return n
	}
	marks := Marks{Cells: r.cells}
	charged := len(r.cells) - count(Right) - count(Carried)
	right := min(count(Right), r.n)
	carried := min(count(Carried), max(0, r.n-right-charged))
	marks.Credit = (float64(right) + float64(carried)*r.Carried) / float64(max(r.n, right+charged))
	if len(r.cells) < r.n {
		marks.Notes = say("run-short")
	}
	return marks
}

// aligned matches steps with a right run's, in order, as many as possible. It gives each step's togo.
func aligned(steps, n int, same func(step, key int) bool) []int {
	togo, common := slices.Repeat([]int{offTrack}, steps), 0
	for ; common < min(steps, n) && same(common, common); common++ {
		togo[common] = n - 1 - common
	}
	// longest[i][j] is the length of the longest match of the rest, from step i and key step j on.
	rows, columns := steps-common, n-common
	longest := make([]int32, (rows+1)*(columns+1))
	at := func(i, j int) *int32 { return &longest[i*(columns+1)+j] }
	for i := rows - 1; i >= 0; i-- {
		for j := columns - 1; j >= 0; j-- {
			if *at(i, j) = max(*at(i+1, j), *at(i, j+1)); same(common+i, common+j) {
				*at(i, j) = *at(i+1, j+1) + 1
			}
		}
	}
	for i, j := 0, 0; i < rows && j < columns; {
		switch {
		case same(common+i, common+j):
			togo[common+i] = columns - 1 - j
			i, j = i+1, j+1
		case *at(i+1, j+1) == *at(i, j): // one step in the place of another, which keeps the two runs abreast
			i, j = i+1, j+1
		case *at(i+1, j) >= *at(i, j+1):
			i++
		default:
			j++
		}
	}
	return togo
}
