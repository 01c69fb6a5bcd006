package main

import (
	"fmt"
	"log"
	"os"
	"os/exec"
	"path/filepath"
	"strings"

	"lookahead/internal/grammar/syntax"
	"lookahead/internal/testkit/coco"
)

// corpus is the folder of outside grammars, which are not part of the project.
const corpus = "../shared/corpus"

// ladder is an expression grammar of about 2,000 productions, with a level for each operator. Its FOLLOW sets are as
// large as they can be.
func ladder() string {
	const levels = 666
	var text strings.Builder
	for i := range levels {
		fmt.Fprintf(&text, "E%d -> E%d R%[1]d\nR%[1]d -> op%[1]d E%[2]d R%[1]d | ε\n", i, i+1)
	}
	fmt.Fprintf(&text, "E%d -> open E0 close | id\n", levels)
	return text.String()
}

// solve times the analysis of large grammars beside Coco/R.
func (b *bench) solve() error {
	if peer, _ := exec.LookPath("cococpp"); peer == "" {
		log.Print("Coco/R (the package coco-cpp) is not installed, so solve has no peer and is left out")
		return nil
	}
	files, err := b.largeGrammars()
	if err != nil {
		return err
	}
	for _, file := range files {
		if err := b.solveOne(file); err != nil {
			return err
		}
	}
	return nil
}

// largeGrammars gives the files that were named, or else the corpus's large ones, or else the ladder.
func (b *bench) largeGrammars() ([]string, error) {
	if len(b.grammars) > 0 {
		return b.grammars, nil
	}
	files, _ := filepath.Glob(filepath.Join(corpus, "*2000.txt")) // the pattern is well formed
	if len(files) > 0 {
		return files, nil
	}
	log.Print("the outside corpus is not here, so random2000 is left out")
	file := b.path("ladder2000.txt")
	return []string{file}, os.WriteFile(file, []byte(ladder()), 0o600)
}

func (b *bench) solveOne(file string) error {
	text, err := os.ReadFile(file)
	if err != nil {
		return err
	}
	g, _, err := syntax.Parse(string(text), syntax.Options{})
	if err != nil {
		return err
	}
	if err := os.WriteFile(b.path("g.txt"), text, 0o600); err != nil {
		return err
	}
	if err := os.WriteFile(b.path("g.atg"), coco.Source(g.AsEBNF()), 0o600); err != nil {
		return err
	}
	solve := b.job("exgen", "solve", "g.txt", "--json")
	ours, peer, err := inTurn(5, solve, b.peerJob("cococpp", "g.atg", "-frames", coco.Frames))
	if err != nil {
		return err
	}
	b.faster("exgen solve --json "+filepath.Base(file), ours, "Coco/R", peer, 10)
	return nil
}
