package main

import (
	"fmt"
	"log"
	"os/exec"
	"path/filepath"
)

// This file finds the programs of the first release, against which some targets are set.

const (
	firstRelease  = "first release"
	howToBuildOld = `to build them:
  git worktree add --detach ../release-1 3acfb7d
  go build -C ../release-1 -o bin/ ./cmd/...
  go run ./tools/bench -old ../release-1/bin`
)

func (b *bench) hasOld() bool { return b.old != "" }

// findOld checks the folder at once, so that a slip in its name does not show only after some minutes.
func (b *bench) findOld() (err error) {
	if !b.hasOld() {
		return nil
	}
	b.old, err = filepath.Abs(b.old)
	if err != nil {
		return err
	}
	for _, program := range []string{"exgen", "grader"} {
		if _, err := exec.LookPath(filepath.Join(b.old, program)); err != nil {
			return fmt.Errorf("%s has no %s of the first release; %s", b.old, program, howToBuildOld)
		}
	}
	return nil
}

func tellOldIsMissing(work string) {
	log.Printf("%s is not compared with the first release, since -old does not name its programs; %s",
		work, howToBuildOld)
}
