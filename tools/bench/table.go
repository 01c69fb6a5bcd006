package main

import (
	"fmt"
	"runtime"
	"strings"

	"lookahead/internal/prose/document"
)

// table holds what was measured, with the targets.
type table struct{ rows [][]string }

func (t *table) print() {
	processors := runtime.NumCPU()
	fmt.Printf("%s %s/%s, %d processors, of which the programs use %d\n\n",
		runtime.Version(), runtime.GOOS, runtime.GOARCH, processors, min(cores, processors))
	header := []string{"work", "measured", "beside", "ratio", "target", ""}
	lines := document.Align(append([][]string{header}, t.rows...), "  ")
	fmt.Println(strings.Join(lines, "\n"))
}

func (t *table) add(work, measured, beside, ratio, target string, met bool) {
	verdict := "met"
	if !met {
		verdict = "MISSED"
	}
	t.rows = append(t.rows, []string{work, measured, beside, ratio, target, verdict})
}

// note adds a figure that has no target.
func (t *table) note(work, measured, beside, ratio string) {
	t.rows = append(t.rows, []string{work, measured, beside, ratio, "", ""})
}

// within adds a time that may be at most so many seconds, beside a baseline.
func (t *table) within(work string, ours cost, baseline string, base cost, limit float64) {
	beside := baseline + " " + seconds(base.seconds)
	ratio := ours.seconds / base.seconds
	t.add(work, seconds(ours.seconds), beside, times(ratio), "≤ "+seconds(limit), ours.seconds <= limit)
}

// atMost adds a time that may be at most a multiple of its baseline.
func (t *table) atMost(work string, ours cost, baseline string, base cost, multiple float64) {
	beside := baseline + " " + seconds(base.seconds)
	ratio := ours.seconds / base.seconds
	t.add(work, seconds(ours.seconds), beside, times(ratio), fmt.Sprintf("≤ %g×", multiple), ratio <= multiple)
}

// faster adds a time that must beat a peer's by a factor.
func (t *table) faster(work string, ours cost, peer string, theirs cost, factor float64) {
	beside := peer + " " + seconds(theirs.seconds)
	ratio := theirs.seconds / ours.seconds
	target := fmt.Sprintf("≥ %g× faster", factor)
	t.add(work, seconds(ours.seconds), beside, times(ratio)+" faster", target, ratio >= factor)
}

// memory adds the peak memory of the row above, where the system tells it.
func (t *table) memory(c cost, limit float64) {
	if c.megabytes > 0 {
		t.add("  its peak memory", megabytes(c.megabytes), "", "", "≤ "+megabytes(limit), c.megabytes <= limit)
	}
}

func seconds(s float64) string {
	if s < 1 {
		return fmt.Sprintf("%.3g ms", 1000*s)
	}
	return fmt.Sprintf("%.3g s", s)
}

func megabytes(size float64) string { return fmt.Sprintf("%.0f MB", size) }

func times(ratio float64) string { return fmt.Sprintf("%.2f×", ratio) }
