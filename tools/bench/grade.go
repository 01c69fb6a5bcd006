package main

import (
	"fmt"
	"runtime"
	"strings"

	"gopkg.in/yaml.v3"
)

// grade times 10,000 sheets beside yaml.v3, and beside the first release.
func (b *bench) grade() error {
	const (
		students = 10_000
		work     = "grader grade, 10,000 sheets"
	)
	class, err := b.prepare(students)
	if err != nil {
		return err
	}
	jobs := []job{b.grading(class, students), b.decoding(class)}
	if b.hasOld() {
		jobs = append(jobs, b.gradingBy(b.old, oldDatabase, class, students))
	} else {
		tellOldIsMissing("grader grade")
	}
	took, err := medians(5, jobs...)
	if err != nil {
		return err
	}
	ours := took[0]
	b.atMost(work, ours, "yaml.v3 decoding them", took[1], 3)
	b.memory(ours, 300)
	if b.hasOld() {
		b.atMost(work, ours, firstRelease, took[2], 1)
	}
	return nil
}

// scale shows whether ten times the sheets take ten times as long.
func (b *bench) scale() error {
	const many, few = 100_000, 10_000
	largeClass, err := b.prepare(many)
	if err != nil {
		return err
	}
	smallClass, err := b.prepare(few)
	if err != nil {
		return err
	}
	large, small, err := inTurn(3, b.grading(largeClass, many), b.grading(smallClass, few))
	if err != nil {
		return err
	}
	b.atMost("grader grade, 100,000 sheets", large, "10,000 sheets", small, 12)
	b.memory(large, 500)
	return nil
}

func (b *bench) grading(class string, students int) job {
	return b.gradingBy(b.dir, builtDatabase, class, students)
}

// gradingBy marks a class's sheets into a fresh copy of a database, and requires that all of them were graded.
func (b *bench) gradingBy(programs, database, class string, students int) job {
	return func() (cost, error) {
		graded := b.path(class, gradedDatabase)
		if err := copyFile(b.path(class, database), graded); err != nil {
			return cost{}, err
		}
		var summary strings.Builder
		command := b.commandFrom(programs, "grader", "grade", "ll1", b.path(class, "sheets"), "--db", graded)
		command.Stdout = &summary
		took, err := measure(command)
		if err != nil {
			return cost{}, err
		}
		if !strings.Contains(summary.String(), fmt.Sprintf("Class: %d of %[1]d graded", students)) {
			return cost{}, fmt.Errorf("not every sheet was graded:\n%s", &summary)
		}
		return took, nil
	}
}

// decoding times yaml.v3 on one core, and into its cheapest form, yaml.Node.
func (b *bench) decoding(class string) job {
	return func() (cost, error) {
		before := runtime.GOMAXPROCS(1)
		defer runtime.GOMAXPROCS(before)
		return timeEachFile(b.path(class, "sheets"), func(_ string, data []byte) error {
			return yaml.Unmarshal(data, new(yaml.Node))
		})
	}
}
