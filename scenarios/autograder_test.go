//go:build linux && amd64

package scenarios

import (
	"archive/zip"
	"fmt"
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
)

// results holds the fields of both platforms' results.json.
type results struct {
	Score    *float64
	Output   string
	Format   string `json:"output_format"`
	Gradable bool
	Errors   []string `json:"format_errors"`
	Tests    []struct{ Name string }
}

// newAutograder builds a class, and unpacks its autograder into a folder. The database is then removed.
func newAutograder(t *testing.T, host, folder string) desk {
	d := newDesk(t)
	d.write("hw.yaml", easyHomework+"due: 2027-03-26 23:59\ntimezone: Europe/Prague\nlate: {percent_per_day: 25}\n")
	d.write("roster.csv", "id,name,email\n1001,Žofie Ukázková,zofie@example.edu\n1002,Sample Extended,second@example.edu\n")
	d.run("exgen", "build", "hw.yaml", "--roster", "roster.csv", "--out", "out", "--seed", "x", "--formats", "none")
	d.run("grader", "extend", "hw", "1002", "2027-04-01 12:00")
	words := []string{"exgen", "autograder", "hw", "--for", host, "--out", "a.zip"}
	if p := d.finish(d.command(append(words, "--binary", "hw.yaml")...), 1); !strings.Contains(p.stderr.String(), "CGO_ENABLED=0") {
		t.Errorf("a file that is no program is refused without the cure: %s", &p.stderr)
	}
	if host == "prairielearn" {
		words = append(words, "--binary", filepath.Join(programs, "grader"))
	}
	if p := d.finish(d.command(words...), 0); !strings.Contains(p.stderr.String(), "dynamically linked") {
		t.Errorf("there is no warning about the C library: %s", &p.stderr)
	}
	archive, err := zip.OpenReader(d.path("a.zip"))
	d.check(err)
	defer archive.Close()
	d.check(os.CopyFS(d.path(folder), archive))
	if info, err := fs.Stat(archive, "run_autograder"); err != nil || info.Mode()&0o111 == 0 {
		t.Fatalf("run_autograder is not an executable at the root: %v", err)
	}
	d.check(os.Remove(d.path("course.db")))
	return d
}

// autograde puts files in the student's folder under root, runs a script there, and reads the results.
func (d desk) autograde(root, folder, script string, files ...string) results {
	d.Helper()
	d.check(os.RemoveAll(d.path(root + "/results")))
	d.check(os.RemoveAll(d.path(root + "/" + folder)))
	for i, text := range files {
		d.write(fmt.Sprintf("%s/%s/file%d.yaml", root, folder, i), text)
	}
	run := exec.CommandContext(d.Context(), d.path(root+"/"+script))
	run.Dir = d.path(root)
	if output, err := run.CombinedOutput(); err != nil {
		d.Fatalf("%s: %v\n%s", script, err, output)
	}
	r := jsonLines[results](d, d.read(root+"/results/results.json"))[0]
	if r.Score == nil {
		d.Fatal("the results have no score")
	}
	return r
}

func TestGradescopeAutograder(t *testing.T) {
	d := newAutograder(t, "gradescope", "autograder/source")
	d.check(exec.CommandContext(t.Context(), "bash", d.path("autograder/source/setup.sh")).Run())
	d.check(os.Rename(d.path("autograder/source/run_autograder"), d.path("autograder/run_autograder")))
	key, other, blank := d.read("out/keys/1001/answers.yaml"), d.read("out/keys/1002/answers.yaml"), d.read("out/students/1001/answers.yaml")
	const onTime, late = "2027-03-26T15:58:59.000000-07:00", "2027-03-26T16:01:00.123456-07:00"
	for _, c := range []struct {
		name, users, time string
		files             []string
		score             float64
		says              string
	}{
		{"sid as a string", `{"sid": "1001"}`, onTime, []string{key}, 2, "Žofie"},
		{"sid as a number, late", `{"sid": 1001}`, late, []string{key}, 1.5, "25% was taken"},
		{"email", `{"sid": null, "email": "Zofie@example.edu"}`, onTime, []string{key}, 2, "Score: 2 of 2"},
		{"extension", `{"sid": 1002}`, late, []string{other}, 2, "deadline was moved"},
		{"group", `{"sid": 1001}, {"sid": 1002}`, onTime, []string{other}, 2, "Sample Extended"},
		{"among other files", `{"sid": 1001}`, onTime, []string{blank, "notes", key, key}, 2, "Score: 2 of 2"},
		{"two sheets", `{"sid": 1001}`, onTime, []string{key, key + "\n"}, 0, "Upload only one"},
		{"somebody else's", `{"sid": 1001}`, onTime, []string{other}, 0, "is the sheet of 1002"},
		{"broken", `{"sid": 1001}`, onTime, []string{`{\rtf1\ansi}`}, 0, "has not been marked"},
		{"missing", `{"sid": 1001}`, onTime, nil, 0, "No answer sheet"},
		{"unknown", `{"sid": 7, "email": "nobody@example.edu"}`, onTime, []string{key}, 0, "not on the roster"},
		{"no user", ``, onTime, []string{key}, 0, "did not say whose"},
	} {
		d.write("autograder/submission_metadata.json", fmt.Sprintf(`{"created_at": %q, "users": [%s]}`, c.time, c.users))
		r := d.autograde("autograder", "submission", "run_autograder", c.files...)
		if *r.Score != c.score || !strings.Contains(r.Output, c.says) || r.Format != "text" || (len(r.Tests) == 2) != (c.score > 0) {
			t.Errorf("%s: got %v and %+v, want %v and %q", c.name, *r.Score, r, c.score, c.says)
		}
	}
}

func TestPrairieLearnAutograder(t *testing.T) {
	d := newAutograder(t, "prairielearn", "grade/tests")
	key := d.read("out/keys/1001/answers.yaml")
	for _, c := range []struct {
		name, data, file string
		score            float64
		refusal          string
	}{
		{"named by the sheet", `{"params": {}}`, key, 1, ""},
		{"named by the platform", `{"options": {"user": {"uid": "zofie@example.edu", "uin": null}}}`, key, 1, ""},
		{"blank", `{}`, d.read("out/students/1001/answers.yaml"), 0, ""},
		{"somebody else's", `{"params": {"user": "1002"}}`, key, 0, "is the sheet of 1001"},
		{"unknown", `{}`, strings.ReplaceAll(key, "1001", "9999"), 0, "not on the roster"},
		{"markup", `{}`, strings.ReplaceAll(key, "1001", "<i>"), 0, "‹i›"},
		{"broken", `{}`, "%PDF-1.4", 0, "has not been marked"},
	} {
		d.write("grade/data/data.json", c.data)
		r := d.autograde("grade", "student", "tests/run_autograder", c.file)
		if *r.Score != c.score || r.Gradable != (c.refusal == "") || !strings.Contains(strings.Join(r.Errors, " "), c.refusal) {
			t.Errorf("%s: got %v and %+v, want %v and %q", c.name, *r.Score, r, c.score, c.refusal)
		}
	}
}
