package main

import (
	"cmp"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"time"
)

// cores is what the targets are stated for.
const cores = 2

// cost is what a whole process took. Its memory is the peak resident size, or 0 where the system does not tell.
type cost struct{ seconds, megabytes float64 }

// command prepares a run of exgen or grader in the benchmark's folder.
func (b *bench) command(program string, args ...string) *exec.Cmd {
	c := exec.Command(filepath.Join(b.dir, program), args...)
	c.Dir, c.Env = b.dir, append(os.Environ(), fmt.Sprint("GOMAXPROCS=", cores))
	return c
}

func measure(c *exec.Cmd) (cost, error) {
	var complaints strings.Builder
	c.Stderr = &complaints
	start := time.Now()
	if err := c.Run(); err != nil {
		return cost{}, fmt.Errorf("%s: %w\n%s", c, err, &complaints)
	}
	return cost{time.Since(start).Seconds(), peakMemory(c.ProcessState)}, nil
}

// medians runs the jobs in turn, so that a change in the machine's load falls on all of them, and gives the
// median run of each.
func medians(rounds int, jobs ...func() (cost, error)) ([]cost, error) {
	runs := make([][]cost, len(jobs))
	for range rounds {
		for i, job := range jobs {
			c, err := job()
			if err != nil {
				return nil, err
			}
			runs[i] = append(runs[i], c)
		}
	}
	middle := make([]cost, len(jobs))
	for i := range runs {
		slices.SortFunc(runs[i], func(a, b cost) int { return cmp.Compare(a.seconds, b.seconds) })
		middle[i] = runs[i][rounds/2]
	}
	return middle, nil
}

func (b *bench) job(program string, args ...string) func() (cost, error) {
	return func() (cost, error) { return measure(b.command(program, args...)) }
}

func (b *bench) start() error {
	const empty = "package main\n\nfunc main() {}\n"
	if err := os.WriteFile(filepath.Join(b.dir, "empty.go"), []byte(empty), 0o600); err != nil {
		return err
	}
	build := exec.Command("go", "build", "empty.go")
	build.Dir = b.dir
	if _, err := measure(build); err != nil {
		return err
	}
	took, err := medians(101, b.job("exgen", "--version"), b.job("empty"))
	if err == nil {
		b.within("exgen --version", took[0].seconds, 0.010, "an empty Go program", took[1].seconds)
	}
	return err
}
