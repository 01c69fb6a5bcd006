package trial

import (
	"os"
	"os/exec"
	"path/filepath"
	"testing"

	"lookahead/internal/grammar"
	"lookahead/internal/testkit/coco"
)

// Coco writes a grammar for Coco/R into a fresh folder, and returns the command that prints its sets into
// trace.txt there.
// The test is skipped if Coco/R is missing.
func Coco(t testing.TB, e *grammar.EBNF, flags ...string) func() *exec.Cmd {
	t.Helper()
	program, err := exec.LookPath("cococpp")
	if err != nil {
		t.Skip("Coco/R (coco-cpp) is not installed")
	}
	dir := t.TempDir()
	if err := os.WriteFile(filepath.Join(dir, "g.atg"), coco.Source(e), 0o600); err != nil {
		t.Fatal(err)
	}
	return func() *exec.Cmd {
		command := exec.Command(program, append([]string{"g.atg", "-frames", coco.Frames}, flags...)...)
		command.Dir = dir
		return command
	}
}
