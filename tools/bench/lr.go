package main

import (
	"encoding/json"
	"errors"
	"log"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"time"

	"lookahead/internal/grammar"
	"lookahead/internal/grammar/syntax"
	"lookahead/internal/oracle/lr"
	"lookahead/internal/testkit/bison"
)

// lr times LALR beside bison, and canonical LR(1) by itself. It takes the grammars that were named, or else the
// largest real one of the outside corpus.
func (b *bench) lr() error {
	if peer, _ := exec.LookPath("bison"); peer == "" {
		log.Print("bison is not installed, so lr has no peer and is left out")
		return nil
	}
	if len(b.grammars) == 0 {
		return b.lrOnTheCorpus()
	}
	for _, file := range b.grammars {
		text, err := os.ReadFile(file)
		if err != nil {
			return err
		}
		g, _, _, err := syntax.Read(string(text), false, syntax.Options{})
		if err != nil {
			return err
		}
		if err := b.lrOne(filepath.Base(file), g); err != nil {
			return err
		}
	}
	return nil
}

func (b *bench) lrOnTheCorpus() error {
	data, err := os.ReadFile(filepath.Join(corpus, "grammars.json"))
	if errors.Is(err, os.ErrNotExist) {
		log.Print("the outside corpus is not here, so lr is left out; name a grammar file for it")
		return nil
	}
	if err != nil {
		return err
	}
	type entry struct {
		ID string `json:"id"`
		grammar.Data
	}
	var entries []entry
	if err := json.Unmarshal(data, &entries); err != nil {
		return err
	}
	largest := slices.MaxFunc(entries, func(x, y entry) int { return len(x.Productions) - len(y.Productions) })
	return b.lrOne(largest.ID, largest.Grammar())
}

// lrOne gives both programs the same file.
func (b *bench) lrOne(name string, g *grammar.Grammar) error {
	if err := os.WriteFile(b.path("g.y"), bison.Source(g, grammar.Precedence{}), 0o600); err != nil {
		return err
	}
	solve := b.job("exgen", "solve", "g.y", "--lr", "lalr", "--json")
	ours, peer, err := inTurn(5, solve, b.peerJob("bison", "-Wnone", "g.y"))
	if err != nil {
		return err
	}
	b.faster("exgen solve --lr lalr --json "+name, ours, "bison", peer, 2)

	start := time.Now()
	_, err = measure(b.command("exgen", "solve", "g.y", "--lr", "lr1", "--json"))
	outcome := "built"
	if err != nil && strings.Contains(err.Error(), lr.ErrBudget.Error()) {
		outcome = "refused"
	} else if err != nil {
		return err
	}
	b.note("exgen solve --lr lr1 --json "+name, seconds(time.Since(start).Seconds()), outcome, "")
	return nil
}
