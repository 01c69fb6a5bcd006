// Bench times the real programs, each beside its peer or baseline, and prints the ratios with their targets.
// Run it from the project's root, on an idle machine:
//
//	go run ./tools/bench [-old DIR] [-only grade,solve] [-dir DIR] [GRAMMAR...]
package main

import (
	"flag"
	"fmt"
	"log"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"time"
)

// bench is a folder with the programs in it, and the rows measured so far.
type bench struct {
	dir string
	// old is the folder of the first release's programs, or "".
	old      string
	grammars []string
	table
}

type benchmark struct {
	name string
	run  func(*bench) error
	// isOnRequest is set for one that takes longer than all the others together.
	isOnRequest bool
}

var benchmarks = []benchmark{
	{name: "start", run: (*bench).start},
	{name: "solve", run: (*bench).solve},
	{name: "lr", run: (*bench).lr},
	{name: "compare", run: (*bench).compare},
	{name: "build", run: (*bench).build},
	{name: "class", run: (*bench).class},
	{name: "grade", run: (*bench).grade},
	{name: "serve", run: (*bench).serve},
	{name: "scale", run: (*bench).scale, isOnRequest: true},
}

func usualNames() string {
	var names []string
	for _, one := range benchmarks {
		if !one.isOnRequest {
			names = append(names, one.name)
		}
	}
	return strings.Join(names, ",")
}

func main() {
	log.SetFlags(0)
	only := flag.String("only", usualNames(), "run these `benchmarks`, or scale, for a class of 100,000")
	dir := flag.String("dir", "", "work in this `folder`, and keep the classes there for the next run")
	old := flag.String("old", "", "compare with the first release's programs in this `folder`; "+howToBuildOld)
	flag.Parse()
	b := &bench{dir: *dir, old: *old, grammars: flag.Args()}
	if err := b.run(strings.Split(*only, ",")); err != nil {
		log.Fatal("bench: ", err)
	}
}

func (b *bench) run(names []string) error {
	chosen, err := choose(names)
	if err != nil {
		return err
	}
	if err := b.findOld(); err != nil {
		return err
	}
	if b.dir == "" {
		b.dir, err = os.MkdirTemp("", "lookahead-bench")
		if err != nil {
			return err
		}
		defer os.RemoveAll(b.dir)
	}
	if err := b.buildPrograms(); err != nil {
		return err
	}
	// What was measured is worth having even if a later benchmark fails.
	defer b.print()
	for _, one := range chosen {
		log.Print("measuring ", one.name)
		start := time.Now()
		if err := one.run(b); err != nil {
			return fmt.Errorf("%s: %w", one.name, err)
		}
		log.Print("  took ", seconds(time.Since(start).Seconds()))
	}
	return nil
}

func choose(names []string) ([]benchmark, error) {
	var chosen []benchmark
	for _, name := range names {
		at := slices.IndexFunc(benchmarks, func(one benchmark) bool { return one.name == name })
		if at < 0 {
			return nil, fmt.Errorf("there is no benchmark %q; see -help", name)
		}
		chosen = append(chosen, benchmarks[at])
	}
	return chosen, nil
}

func (b *bench) buildPrograms() (err error) {
	b.dir, err = filepath.Abs(b.dir)
	if err != nil {
		return err
	}
	_, err = measure(exec.Command("go", "build", "-o", b.dir+string(filepath.Separator), "./cmd/..."))
	return err
}

// path names a file in the benchmark's folder.
func (b *bench) path(name ...string) string { return filepath.Join(b.dir, filepath.Join(name...)) }
