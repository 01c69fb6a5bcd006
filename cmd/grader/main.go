// Grader marks homework made by exgen, keeps the scores, and writes each student a report.
package main

import (
	"os"

	"lookahead/internal/cli"
)

func main() {
	p := cli.New("grader", "Mark homework on grammars and top-down parsing",
		"  grader demo\n  grader grade hw1 submissions.zip\n  grader report hw1 --out reports\n  grader export hw1 --format csv")
	for _, add := range []func(*cli.Program){addDemo, addCheck, addGrade, addReport, addExport, addOverride, addExtend, addRegrade, addShow, addStats, addPractice, cli.AddAutograde} {
		add(p)
	}
	os.Exit(p.Run())
}
