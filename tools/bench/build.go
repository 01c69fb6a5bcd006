package main

import (
	"errors"
	"os"
	"path/filepath"
)

// This file times the commands that write a file or more for each of 1,000 students.

const (
	// written is the folder that those commands fill, and writtenDatabase is where a build stores its variants.
	written         = "written"
	writtenDatabase = "written.db"
)

// build times exgen build beside the first release's.
func (b *bench) build() error {
	if !b.hasOld() {
		tellOldIsMissing("exgen build")
		return nil
	}
	// A long build varies less, and repeating the first release's would take minutes.
	for _, assignment := range []struct {
		name   string
		rounds int
	}{{name: "ll1", rounds: 5}, {name: "exam", rounds: 1}, {name: "rewriting", rounds: 1}} {
		name := assignment.name
		ours, old, err := inTurn(assignment.rounds, b.building(b.dir, name), b.building(b.old, name))
		if err != nil {
			return err
		}
		b.faster("exgen build "+name+", 1,000 students", ours, firstRelease, old, 2)
	}
	return nil
}

// class times handouts and reports, each beside writing the same files with nothing to work out.
func (b *bench) class() error {
	const baseline = "only writing the files"
	ours, base, err := inTurn(3, b.building(b.dir, "ll1"), b.rewriteFiles)
	if err != nil {
		return err
	}
	b.within("exgen build, 1,000 students, HTML", ours, baseline, base, 10)

	const students = 1000
	class, err := b.prepare(students)
	if err != nil {
		return err
	}
	grade := b.grading(class, students)
	if _, err := grade(); err != nil {
		return err
	}
	report := b.writing(b.dir, "grader", "report", "ll1", "--db", b.path(class, gradedDatabase), "--out", written)
	ours, base, err = inTurn(3, report, b.rewriteFiles)
	if err != nil {
		return err
	}
	b.within("grader report, 1,000 students, HTML", ours, baseline, base, 3)
	return nil
}

func (b *bench) building(programs, assignment string) job {
	return b.writing(programs, "exgen", "build", assignment,
		"--students", "1000", "--seed", "bench", "--db", writtenDatabase, "--out", written)
}

// writing runs a command after removing what the last one wrote.
func (b *bench) writing(programs, program string, args ...string) job {
	return func() (cost, error) {
		err := errors.Join(os.RemoveAll(b.path(written)), os.RemoveAll(b.path(writtenDatabase)))
		if err != nil {
			return cost{}, err
		}
		return measure(b.commandFrom(programs, program, args...))
	}
}

// rewriteFiles times writing a copy of what the last command wrote, without the time to read it.
func (b *bench) rewriteFiles() (cost, error) {
	copies := b.path("copied")
	defer os.RemoveAll(copies)
	return timeEachFile(b.path(written), func(name string, data []byte) error {
		path := filepath.Join(copies, name)
		if err := os.MkdirAll(filepath.Dir(path), 0o750); err != nil {
			return err
		}
		return os.WriteFile(path, data, 0o600)
	})
}
