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
		case printed != body:
			t.Errorf("the page shows\n%s\nbut the command prints\n%s", body, printed)
		}
	}
	for _, m := range regexp.MustCompile("`((?:hw1|reports)[/-][^`]+)`").FindAllStringSubmatch(text, -1) {
		if _, err := os.Stat(d.path(m[1])); err != nil {
			t.Errorf("the page names %s: %v", m[1], err)
		}
	}
	if !strings.Contains(d.read("grades.csv"), "s002,Sample Two,,graded,1.5,5,") {
		t.Errorf("the grades are:\n%s", d.read("grades.csv"))
	}
	query := example.FindStringSubmatch(d.page("docs/formats.md"))[3]
	_, err := d.database("course.db").ExecContext(t.Context(), query)
	d.check(err)
}

func TestReadmeLeadsToAGradedClass(t *testing.T) {
	t.Parallel()
	d := newDesk(t)
	d.write("roster.csv", "id\ns001\n")
	steps := example.FindAllStringSubmatch(d.page("README.md"), -1)[1][3]
	before, after, _ := strings.Cut(steps, "grader grade")
	d.shell(before)
	d.check(zipFolder(d.path("submissions.zip"), d.path("ll1/keys")))
	if d.shell("grader grade" + after); !strings.Contains(d.read("grades.csv"), "graded,6,6,") || !strings.Contains(d.read("reports/s001.html"), "Score: 6 of 6") {
		t.Errorf("the grades are:\n%s", d.read("grades.csv"))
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
