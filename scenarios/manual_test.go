package scenarios

import (
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
)

var (
	// example is a fenced block, with the name of the file that the sentence before it says to save it as.
	example     = regexp.MustCompile("(?ms)(?:^Save this as `([^`]+)`[^\n]*\n\n)?^```(\\w*)\n(.*?)^```$")
	commandLine = regexp.MustCompile("(?m)(?:^|^\\$ |`)((?:exgen|grader) [a-z]+[^`#|\n]*)")
)

func (d desk) page(name string) string {
	text, err := os.ReadFile(filepath.Join("..", name))
	d.check(err)
	return strings.ReplaceAll(string(text), "\r\n", "\n")
}

// shell runs a script with the programs on its PATH, and gives what it prints.
func (d desk) shell(script string) string {
	if _, err := exec.LookPath("sh"); err != nil {
		d.Skip("sh is not on PATH")
	}
	p := &process{Cmd: exec.CommandContext(d.Context(), "sh", "-ec", script)}
	p.Dir, p.Stdout, p.Stderr, p.Env = d.dir, &p.stdout, &p.stderr, append(os.Environ(), "PATH="+d.programs+string(os.PathListSeparator)+os.Getenv("PATH"))
	return d.finish(p, 0).stdout.String()
}

func TestFirstAssignmentWorksAsWritten(t *testing.T) {
	t.Parallel()
	d, printed := newDesk(t), ""
	text := d.page("docs/first-assignment.md")
	for _, m := range example.FindAllStringSubmatch(text, -1) {
		switch name, language, body := m[1], m[2], m[3]; {
		case name != "":
			d.write(name, body)
		case language == "sh":
			printed = d.shell(body)
		case language == "text" && printed != body:
			t.Errorf("the page shows\n%s\nbut the command prints\n%s", body, printed)
		}
	}
	for _, m := range regexp.MustCompile("`((?:hw1|reports)[/-][^`]+)`").FindAllStringSubmatch(text, -1) {
		if _, err := os.Stat(d.path(m[1])); err != nil {
			t.Errorf("the page names %s: %v", m[1], err)
		}
	}
	if !strings.Contains(d.read("grades.csv"), "s002,Sample Two,s002@example.edu,graded,1.5,5,") {
		t.Errorf("the grades are:\n%s", d.read("grades.csv"))
	}
	query := example.FindStringSubmatch(d.page("docs/formats.md"))[3]
	_, err := d.database("course.db").ExecContext(t.Context(), query)
	d.check(err)
}

// The README's picture is of this report, and must be taken again if these words change.
func TestReadmeLeadsToThePicturedReport(t *testing.T) {
	t.Parallel()
	d := newDesk(t)
	readme := d.page("README.md")
	demo, _, _ := strings.Cut(example.FindStringSubmatch(readme)[3], "\n")
	d.shell(strings.TrimPrefix(demo, "go run ./cmd/"))
	const report = "demo/reports/s003"
	if !strings.Contains(readme, report+".html") || !strings.Contains(d.read(report+".html"), "<svg") {
		t.Errorf("the README does not name %s.html, or that has no drawing", report)
	}
	if text := d.read(report + ".txt"); !strings.Contains(text, "FOLLOW(B): Missing: b, $.") {
		t.Errorf("the report is not the one in the picture:\n%s", text)
	}
}

// With --help a command does nothing, but still refuses a flag that it does not have.
func TestEveryCommandInTheManualExists(t *testing.T) {
	t.Parallel()
	d, count := newDesk(t), 0
	pages, _ := filepath.Glob("../docs/*.md") // the pattern is well formed
	for _, page := range append(pages, "../README.md") {
		for _, m := range commandLine.FindAllStringSubmatch(d.page(strings.TrimPrefix(filepath.ToSlash(page), "../")), -1) {
			words := strings.Fields(m[1])
			help := d.run(words[0], words[1], "--help")
			if count++; !strings.Contains(help, "Usage:\n  "+words[0]+" "+words[1]) || !strings.Contains(help, "Examples:") {
				t.Errorf("%s: %q is no command, or has no example", page, m[1])
			}
			for _, word := range words {
				if strings.HasPrefix(word, "--") && !strings.Contains(help, word+" ") {
					t.Errorf("%s: %q has no flag %s", page, m[1], word)
				}
			}
		}
	}
	if count < 50 {
		t.Errorf("found only %d commands", count)
	}
}
