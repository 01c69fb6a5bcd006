package main

import (
	"fmt"
	"os"
	"path/filepath"
	"strconv"

	"lookahead/internal/homework/assignment"
	"lookahead/internal/homework/sample"
	"lookahead/internal/homework/sheet"
	"lookahead/internal/kit/random"
	"lookahead/internal/kit/textfile"
)

// The databases in a class's folder.
const (
	// builtDatabase has the variants and no submission.
	builtDatabase = "built.db"
	// oldDatabase is the same as the first release wrote it.
	oldDatabase    = "old.db"
	gradedDatabase = "graded.db"
)

// prepare makes a class of ll1 with answered sheets, unless an earlier run left it, and names its folder.
// The first release builds it if it is there, since then both releases can grade the very same sheets.
func (b *bench) prepare(students int) (class string, err error) {
	class = fmt.Sprint("class", students)
	programs := b.dir
	if b.hasOld() {
		class += "-old"
		programs = b.old
	}
	ready := b.path(class, "ready")
	if _, err := os.Stat(ready); err == nil {
		return class, nil
	}
	// An interrupted run may have left a part of it.
	if err := os.RemoveAll(b.path(class)); err != nil {
		return "", err
	}
	if err := b.buildClass(programs, class, students); err != nil {
		return "", err
	}
	if err := b.answerAll(class, students); err != nil {
		return "", err
	}
	if b.hasOld() {
		if err := b.upgrade(class); err != nil {
			return "", err
		}
	}
	return class, textfile.Write(ready, nil)
}

func (b *bench) buildClass(programs, class string, students int) error {
	if err := os.MkdirAll(b.path(class), 0o750); err != nil {
		return err
	}
	source := b.path(class, "ll1.yaml")
	if _, err := measure(b.commandFrom(programs, "exgen", "init", "ll1", "--out", source)); err != nil {
		return err
	}
	build := b.commandFrom(programs, "exgen", "build", source, "--students", strconv.Itoa(students),
		"--seed", "bench", "--formats", "none", "--out", b.path(class, "out"), "--db", b.path(class, builtDatabase))
	_, err := measure(build)
	return err
}

// upgrade keeps a copy of the first release's database, and migrates the other so that no timed run has to.
func (b *bench) upgrade(class string) error {
	built := b.path(class, builtDatabase)
	if err := copyFile(built, b.path(class, oldDatabase)); err != nil {
		return err
	}
	_, err := measure(b.command("grader", "show", "--db", built))
	return err
}

// answerAll puts a sheet for each student in the class's folder "sheets", and removes the blank ones.
func (b *bench) answerAll(class string, students int) error {
	source, err := os.ReadFile(b.path(class, "ll1.yaml"))
	if err != nil {
		return err
	}
	a, err := assignment.Parse("ll1", string(source))
	if err != nil {
		return err
	}
	out := b.path(class, "out")
	for _, student := range assignment.Numbered(students) {
		blank := filepath.Join(out, "students", student.ID, "answers.yaml")
		if err := answer(a, blank, b.path(class, "sheets", student.ID+".yaml")); err != nil {
			return err
		}
	}
	return os.RemoveAll(out)
}

// answer fills in a blank sheet as a made-up student would, with slips and misconceptions.
func answer(a *assignment.Assignment, blank, filled string) error {
	data, err := os.ReadFile(blank)
	if err != nil {
		return err
	}
	s, refusal := sheet.Read(data, a.Language)
	if refusal != nil {
		return refusal
	}
	about, refusal := s.About()
	if refusal != nil {
		return refusal
	}
	v := &assignment.Variant{Student: s.Student, Fingerprint: s.Fingerprint, Exercises: about.Exercises}
	contexts, err := a.Open(v)
	if err != nil {
		return err
	}
	student := sample.Any(random.New("bench", s.Student))
	return textfile.Write(filled, sheet.Write(a, v, contexts, student.Filler()))
}
