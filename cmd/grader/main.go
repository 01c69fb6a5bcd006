// Grader marks homework made by exgen, keeps the scores, and writes each student a report.
package main

import (
	"context"
	"os"

	"lookahead/internal/cli"
)

func main() {
	p := cli.New("grader", "Mark homework on grammars and parsing",
		"  grader demo\n"+
			"  grader grade hw1 submissions.zip\n"+
			"  grader report hw1 --out reports\n"+
			"  grader export hw1 --format csv")
	addDemo(p)
	addCheck(p)
	addGrade(p)
	addReport(p)
	addExport(p)
	addGradebook(p)
	addOverride(p)
	addExtend(p)
	addRegrade(p)
	addRemove(p)
	addBackup(p)
	addShow(p)
	addStats(p)
	addPractice(p)
	addServe(p)
	addLinks(p)
	addOpen(p)
	addClose(p)
	addRelease(p)
	addMail(p)
	cli.AddAutograde(p)
	// Ctrl-C is left to end the process, which leaves the database whole.
	os.Exit(p.Run(context.Background(), os.Args[1:]))
}
