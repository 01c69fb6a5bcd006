package main

import "os"

// start times each program doing next to nothing, beside a Go program that does nothing.
func (b *bench) start() error {
	const emptyProgram = "package main\n\nfunc main() {}\n"
	if err := os.WriteFile(b.path("empty.go"), []byte(emptyProgram), 0o600); err != nil {
		return err
	}
	compile := b.peerJob("go", "build", "empty.go")
	if _, err := compile(); err != nil {
		return err
	}
	for _, program := range []string{"exgen", "grader"} {
		ours, empty, err := inTurn(101, b.job(program, "--version"), b.job("empty"))
		if err != nil {
			return err
		}
		b.atMost(program+" --version", ours, "an empty Go program", empty, 3)
	}
	return nil
}
