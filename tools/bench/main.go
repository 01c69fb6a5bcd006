// Bench times the real programs, each beside its peer or baseline, and prints the ratios with their targets.
// Run it from the project's root, on an idle machine:
//
//	go run ./tools/bench [-only grade,solve] [-dir DIR] [GRAMMAR...]
package main

import (
	"flag"
	"fmt"
	"log"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"slices"
	"strings"

	"lookahead/internal/prose/document"
)

// bench is a folder with the programs in it, and the rows measured so far.
type bench struct {
	dir      string
	grammars []string
	rows     [][]string
}

type benchmark struct {
	name string
	run  func(*bench) error
}

var benchmarks = []benchmark{
	{"start", (*bench).start}, {"solve", (*bench).solve}, {"compare", (*bench).compare}, {"class", (*bench).class},
	{"lr", (*bench).lr}, {"grade", (*bench).grade}, {"serve", (*bench).serve}, {"scale", (*bench).scale},
}

func main() {
	log.SetFlags(0)
	only := flag.String("only", "start,solve,lr,compare,class,grade,serve,scale",
		"run these `benchmarks`; scale takes most of the time")
	dir := flag.String("dir", "", "work in this `folder`, and keep the classes there for the next run")
	flag.Parse()
	if err := run(strings.Split(*only, ","), *dir, flag.Args()); err != nil {
		log.Fatal("bench: ", err)
	}
}

func run(only []string, dir string, grammars []string) (err error) {
	for _, name := range only {
		if !slices.ContainsFunc(benchmarks, func(b benchmark) bool { return b.name == name }) {
			return fmt.Errorf("there is no benchmark %q; see -help", name)
		}
	}
	if dir == "" {
		if dir, err = os.MkdirTemp("", "lookahead-bench"); err != nil {
			return err
		}
		defer os.RemoveAll(dir)
	}
	b := &bench{grammars: grammars, rows: [][]string{{"work", "measured", "beside", "ratio", "target", ""}}}
	if b.dir, err = filepath.Abs(dir); err != nil {
		return err
	}
	if _, err := measure(exec.Command("go", "build", "-o", b.dir+string(filepath.Separator), "./cmd/...")); err != nil {
		return err
	}
	for _, one := range benchmarks {
		if !slices.Contains(only, one.name) {
			continue
		}
		log.Print("measuring ", one.name)
		if err := one.run(b); err != nil {
			return fmt.Errorf("%s: %w", one.name, err)
		}
	}
	fmt.Printf("%s %s/%s, %d processors, of which the programs use %d\n\n", runtime.Version(), runtime.GOOS, runtime.GOARCH, runtime.NumCPU(), min(cores, runtime.NumCPU()))
	fmt.Println(strings.Join(document.Align(b.rows, "  "), "\n"))
	return nil
}

func (b *bench) add(work, measured, beside, ratio, target string, met bool) {
	verdict := "met"
	if !met {
		verdict = "MISSED"
	}
	b.rows = append(b.rows, []string{work, measured, beside, ratio, target, verdict})
}

// within adds a time that has a fixed target, beside a baseline.
func (b *bench) within(work string, took, limit float64, baseline string, base float64) {
	b.add(work, seconds(took), baseline+" "+seconds(base), times(took/base), "≤ "+seconds(limit), took <= limit)
}

func seconds(s float64) string {
	if s < 1 {
		return fmt.Sprintf("%.3g ms", 1000*s)
	}
	return fmt.Sprintf("%.3g s", s)
}

func times(ratio float64) string { return fmt.Sprintf("%.1f×", ratio) }
