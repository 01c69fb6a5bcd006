//go:build unix

package scenarios

import (
	"database/sql"
	"errors"
	"fmt"
	"io/fs"
	"maps"
	"net/http"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"syscall"
	"testing"
	"time"
)

// stored checks that course.db is sound, and gives all its rows but the log's times.
func (d desk) stored() string {
	d.Helper()
	db, text := d.database("course.db"), &strings.Builder{}
	var verdict string
	if d.check(db.QueryRow("PRAGMA integrity_check").Scan(&verdict)); verdict != "ok" {
		d.Fatalf("the database is not sound: %s", verdict)
	}
	for _, table := range []string{"assignments", "students", "variants", "submissions", "questions", "cells",
		"(SELECT submission, length(bytes) FROM files)", "(SELECT student, event, before, after FROM log)"} {
		d.dump(text, db, table)
	}
	return text.String()
}

func (d desk) dump(text *strings.Builder, db *sql.DB, table string) {
	rows, err := db.Query("SELECT * FROM " + table) //nolint:gosec // the test's own names
	d.check(err)
	defer rows.Close()
	columns, err := rows.Columns()
	d.check(err)
	values, places := make([]sql.NullString, len(columns)), make([]any, len(columns))
	for i := range values {
		places[i] = &values[i]
	}
	for rows.Next() {
		d.check(rows.Scan(places...))
		fmt.Fprintln(text, values)
	}
	d.check(rows.Err())
}

// killWhen starts a command that something will stall, and kills it once a file has reached a size.
func (d desk) killWhen(name string, size int64, words ...string) {
	d.Helper()
	p, ended := d.command(words...), make(chan error, 1)
	d.check(p.Start())
	go func() { ended <- p.Wait() }()
	for {
		if info, err := os.Stat(d.path(name)); err == nil && info.Size() >= size {
			d.check(p.Process.Kill())
			if <-ended == nil {
				d.Fatalf("%q finished before it was killed", words)
			}
			return
		}
		select {
		case err := <-ended:
			d.Fatalf("%q ended before it was killed: %v\n%s", words, err, &p.stderr)
		case <-time.After(time.Millisecond):
		}
	}
}

// stall puts a pipe at a path, which stops whoever opens it, and returns the way to take it away.
func (d desk) stall(name string) (remove func()) {
	d.check(os.MkdirAll(filepath.Dir(d.path(name)), 0o750))
	d.check(syscall.Mkfifo(d.path(name), 0o600))
	return func() { d.check(os.Remove(d.path(name))) }
}

func (d desk) requireSameAs(undisturbed desk) {
	if d.Helper(); d.stored() != undisturbed.stored() {
		d.Error("the database differs from that of an undisturbed run")
	}
	if !maps.Equal(d.files("out"), undisturbed.files("out")) {
		d.Error("the files differ from those of an undisturbed run")
	}
}

func TestKilledBuild(t *testing.T) {
	t.Parallel()
	undisturbed := newClass(t, 60)
	t.Run("while storing", func(t *testing.T) {
		d := newClass(t, 5)
		before := d.stored()
		// A reader keeps the build from committing.
		reader, err := d.database("course.db").Begin()
		d.check(err)
		d.check(reader.QueryRow("SELECT count(*) FROM students").Scan(new(int)))
		d.killWhen("course.db-journal", 1, buildFor(60)...)
		if d.check(reader.Rollback()); d.stored() != before {
			t.Error("a part of the build was kept")
		}
		d.run(buildFor(60)...)
		d.requireSameAs(undisturbed)
	})
	t.Run("while writing", func(t *testing.T) {
		d := newDesk(t)
		d.write("hw.yaml", easyHomework)
		remove := d.stall("out/keys/s040/solution.html")
		d.killWhen("out/keys/s030/answers.yaml", 0, buildFor(60)...)
		remove()
		whole := undisturbed.files("out")
		for name, text := range d.files("out") {
			if text != whole[name] && !strings.HasSuffix(name, ".partial") {
				t.Errorf("%s is there, but not whole", name)
			}
		}
		d.run(buildFor(60)...)
		d.requireSameAs(undisturbed)
	})
}

func TestKilledGrade(t *testing.T) {
	t.Parallel()
	d, undisturbed := newClass(t, 20), newClass(t, 20)
	// The scans overflow SQLite's cache, so the kill leaves half a transaction in the database's own file.
	for i := range 70 {
		scan := fmt.Sprint("%PDF-", i, strings.Repeat(" ", 1<<20))
		d.write(fmt.Sprint("scans/", i, ".pdf"), scan)
		undisturbed.write(fmt.Sprint("scans/", i, ".pdf"), scan)
	}
	grade := []string{"grader", "grade", "hw", "out/keys", "scans"}
	undisturbed.run(grade...)
	before := d.stored()
	d.stall("last.yaml")
	d.killWhen("course.db", 4<<20, append(grade, "last.yaml")...)
	if shown := d.run("grader", "show", "hw"); !strings.Contains(shown, "0 of 20 graded") || d.stored() != before {
		t.Errorf("a part of the batch was kept:\n%s", shown)
	}
	d.run(grade...)
	d.requireSameAs(undisturbed)
}

func TestCommandsAtOnce(t *testing.T) {
	t.Parallel()
	d := newDesk(t)
	together := func(commands ...[]string) {
		var running []*process
		for _, words := range commands {
			running = append(running, d.command(words...))
			d.check(running[len(running)-1].Start())
		}
		for _, p := range running {
			d.finish(p, 0)
		}
	}
	d.write("hw.yaml", easyHomework)
	together(buildFor(40), buildFor(40), buildFor(40))
	d.requireSameAs(newClass(t, 40))

	all, report := []string{"grader", "grade", "hw", "out/keys"}, []string{"grader", "report", "hw", "--out", "reports"}
	together(all, report, all, []string{"grader", "grade", "hw", "out/keys/s007"})
	together(report, report, report)
	if summary := d.run(all...); !strings.Contains(summary, "(0 new): 40 graded.") || len(d.files("reports")) != 40 {
		t.Errorf("there are %d reports, and the summary is\n%s", len(d.files("reports")), summary)
	}
}

// refuses requires a command to fail with a message, and to change no file.
func (d desk) refuses(p *process, message string) {
	d.Helper()
	before := d.files(".")
	if said := d.finish(p, 1).stderr.String(); !strings.Contains(said, message) {
		d.Errorf("%q says %q, want %q", p.Args, said, message)
	}
	if !maps.Equal(before, d.files(".")) {
		d.Errorf("%q changed a file", p.Args)
	}
}

func TestDatabaseThatIsNotOurs(t *testing.T) {
	t.Parallel()
	d := newClass(t, 1)
	d.write("notes.db", strings.Repeat("Not a database.\n", 100))
	d.write("newer.db", d.read("course.db"))
	d.write("cut.db", d.read("course.db")[:9000])
	for name, statement := range map[string]string{"other.db": "CREATE TABLE recipes (name)", "newer.db": "PRAGMA user_version = 999"} {
		_, err := d.database(name).Exec(statement)
		d.check(err)
	}
	for name, message := range map[string]string{
		"notes.db": "is not a Lookahead database", "other.db": "is not a Lookahead database",
		"newer.db": "is from a newer release", "cut.db": "is damaged", "out": "is a folder",
	} {
		for _, words := range [][]string{buildFor(2), {"grader", "grade", "hw", "out/keys"}, {"grader", "show"}} {
			d.refuses(d.command(append(words, "--db", name)...), name+" "+message)
		}
	}
}

func TestFullDisk(t *testing.T) {
	t.Parallel()
	d := newClass(t, 40)
	d.refuses(d.withRoom(1024, "grader", "grade", "hw", "out/keys"), "the disk is full; nothing was changed")
	d.refuses(d.withRoom(1024, buildFor(50)...), "the disk is full; nothing was changed")
	d.run("grader", "grade", "hw", "out/keys")
	d.run("grader", "report", "hw", "--out", "reports")
	d.refuses(d.withRoom(512, "grader", "report", "hw", "--out", "reports"), "cannot write reports/s001.html: the disk is full")
	d.refuses(d.withRoom(512, "grader", "export", "hw", "--format", "json", "--out", "grades.json"), "cannot write grades.json: the disk is full")
}

// ordinaryUser is whom to run a command as, so that permissions apply to it. They do not apply to root.
func (d desk) ordinaryUser() *syscall.SysProcAttr {
	if os.Geteuid() != 0 {
		return nil
	}
	const nobody = 65534
	user := &syscall.SysProcAttr{Credential: &syscall.Credential{Uid: nobody, Gid: nobody}}
	err := errors.Join(os.Chmod(programs, 0o755), //nolint:gosec // that user has to run them
		filepath.WalkDir(filepath.Dir(d.dir), func(name string, _ fs.DirEntry, _ error) error { return os.Chown(name, nobody, nobody) }))
	probe := d.command("grader", "--version")
	if probe.SysProcAttr = user; err != nil || probe.Run() != nil {
		d.Skip("no folder is read-only to root, and there is no other user to run as")
	}
	return user
}

func TestReadOnlyFolder(t *testing.T) {
	t.Parallel()
	d := newClass(t, 2)
	d.run("grader", "grade", "hw", "out/keys/s001")
	user := d.ordinaryUser()
	command := func(words ...string) *process {
		p := d.command(words...)
		p.SysProcAttr = user
		return p
	}
	chmod := func(mode fs.FileMode) { d.check(os.Chmod(d.dir, mode)) }
	chmod(0o500)
	defer chmod(0o700)
	for _, words := range [][]string{
		buildFor(3), append(buildFor(3), "--db", "new.db"), {"grader", "grade", "hw", "out/keys"},
		{"grader", "report", "hw", "--out", "reports"}, {"grader", "export", "hw", "--format", "csv", "--out", "grades.csv"},
	} {
		d.refuses(command(words...), "read-only")
	}
	if grades := d.finish(command("grader", "export", "hw", "--format", "csv"), 0).stdout.String(); !strings.Contains(grades, "s001,,,graded,2,2") {
		t.Errorf("the grades cannot be read from a read-only folder:\n%s", grades)
	}
}

func TestAServerOnAFullDiskGivesNoReceipt(t *testing.T) {
	t.Parallel()
	d := newClass(t, 150)
	d.run("grader", "open", "hw")
	tokens := d.tokens()
	s := d.serveWith(d.withRoom(len(d.read("course.db")), "grader", "serve", "--addr", "127.0.0.1:0"))
	var receipts []string
	refusals := s.rush(tokens, func(student string) { receipts = append(receipts, student) })
	if want := []int{http.StatusServiceUnavailable}; !slices.Equal(slices.Compact(refusals), want) {
		t.Errorf("the refusals are %v", refusals)
	}
	s.require(http.StatusOK, "GET", "/api/assignments/hw/sheet", tokens["s001"], "")
	s.kill()
	if slices.Sort(receipts); !slices.Equal(d.fullyMarked(), receipts) {
		t.Errorf("%v had receipts, and %v are marked", receipts, d.fullyMarked())
	}
}

// withRoom prepares a run in which no file can grow past a size.
func (d desk) withRoom(bytes int, words ...string) *process {
	p := d.command(words...)
	p.Path = "/bin/sh"
	p.Args = append([]string{"sh", "-c", fmt.Sprintf(`ulimit -f %d && exec "$@"`, bytes/512), "sh"}, p.Args...)
	return p
}
