package trial

import (
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"lookahead/internal/grammar"
)

// Coco writes a grammar for Coco/R into a fresh folder, and returns the command that prints its sets into trace.txt there.
// The nonterminal A becomes N_A, and each terminal t the token T_t. The test is skipped if Coco/R is missing.
func Coco(t testing.TB, e *grammar.EBNF, flags ...string) func() *exec.Cmd {
	t.Helper()
	program, err := exec.LookPath("cococpp")
	if err != nil {
		t.Skip("Coco/R (coco-cpp) is not installed")
	}
	var text strings.Builder
	fmt.Fprintf(&text, "COMPILER N_%s\nTOKENS\n", e.Rules[0].Left)
	for terminal := range e.Plain.Terminals() {
		fmt.Fprintf(&text, "T_%s\n", e.Plain.Name(terminal))
	}
	text.WriteString("PRODUCTIONS\n")
	for _, d := range e.Rules {
		fmt.Fprintf(&text, "N_%s = %s.\n", d.Left, wirth(e.Plain, d.Body))
	}
	fmt.Fprintf(&text, "END N_%s.\n", e.Rules[0].Left)
	dir := t.TempDir()
	if err := os.WriteFile(filepath.Join(dir, "g.atg"), []byte(text.String()), 0o600); err != nil {
		t.Fatal(err)
	}
	return func() *exec.Cmd {
		command := exec.Command(program, append([]string{"g.atg", "-frames", "/usr/share/coco-cpp"}, flags...)...)
		command.Dir = dir
		return command
	}
}

func wirth(g *grammar.Grammar, x *grammar.Expr) string {
	var items []string
	for _, item := range x.Items {
		items = append(items, wirth(g, item))
	}
	switch x.Op {
	case grammar.Leaf:
		if s, _ := g.Find(x.Name); g.IsTerminal(s) {
			return "T_" + x.Name
		}
		return "N_" + x.Name
	case grammar.Alternation:
		return "(" + strings.Join(items, " | ") + ")"
	case grammar.Star:
		return "{" + items[0] + "}"
	case grammar.Plus:
		return items[0] + " {" + items[0] + "}"
	case grammar.Optional:
		return "[" + items[0] + "]"
	default:
		return strings.Join(items, " ")
	}
}
