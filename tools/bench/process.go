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

// job is one run of something that is timed.
type job func() (cost, error)

// command prepares a run of today's exgen or grader in the benchmark's folder.
func (b *bench) command(program string, args ...string) *exec.Cmd {
	return b.commandFrom(b.dir, program, args...)
}

// commandFrom is command for the programs in any folder.
func (b *bench) commandFrom(programs, program string, args ...string) *exec.Cmd {
	c := exec.Command(filepath.Join(programs, program), args...)
	c.Dir = b.dir
	c.Env = append(os.Environ(), fmt.Sprint("GOMAXPROCS=", cores))
	return c
}

func (b *bench) job(program string, args ...string) job {
	return func() (cost, error) { return measure(b.command(program, args...)) }
}

// peerJob runs an installed program in the benchmark's folder.
func (b *bench) peerJob(program string, args ...string) job {
	return func() (cost, error) {
		c := exec.Command(program, args...)
		c.Dir = b.dir
		return measure(c)
	}
}

func measure(c *exec.Cmd) (cost, error) {
	var complaints strings.Builder
	c.Stderr = &complaints
	start := time.Now()
	if err := c.Run(); err != nil {
		return cost{}, fmt.Errorf("%s: %w\n%s", c, err, &complaints)
	}
	return cost{seconds: time.Since(start).Seconds(), megabytes: peakMemory(c.ProcessState)}, nil
}

// medians runs the jobs in turn, so that a change in the machine's load falls on all of them, and gives the
// median run of each.
func medians(rounds int, jobs ...job) ([]cost, error) {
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

// inTurn is medians for a job and what it is compared with.
func inTurn(rounds int, ourJob, otherJob job) (ours, other cost, err error) {
	took, err := medians(rounds, ourJob, otherJob)
	if err != nil {
		return cost{}, cost{}, err
	}
	return took[0], took[1], nil
}
