package scenarios

import (
	"database/sql"
	"fmt"
	"net/http"
	"os"
	"regexp"
	"slices"
	"strings"
	"testing"
)

// rows gives a query's column names and then its rows, each as one line.
func (d desk) rows(db *sql.DB, query string) []string {
	d.Helper()
	result, err := db.Query(query)
	d.check(err)
	defer result.Close()
	columns, err := result.Columns()
	d.check(err)
	lines := []string{strings.Join(columns, "|")}
	cells := make([]sql.NullString, len(columns))
	places := make([]any, len(columns))
	for i := range cells {
		places[i] = &cells[i]
	}
	for result.Next() {
		d.check(result.Scan(places...))
		texts := make([]string, len(cells))
		for i, cell := range cells {
			texts[i] = "NULL"
			if cell.Valid {
				texts[i] = cell.String
			}
		}
		lines = append(lines, strings.Join(texts, "|"))
	}
	d.check(result.Err())
	return lines
}

func (d desk) requireRows(db *sql.DB, query string, want ...string) {
	d.Helper()
	if got := d.rows(db, query)[1:]; !slices.Equal(got, want) {
		d.Errorf("%s\ngot  %q\nwant %q", query, got, want)
	}
}

// tables gives the lines of every table and view by its name, with the rows in order of their text.
func (d desk) tables(db *sql.DB) map[string][]string {
	const names = `SELECT name FROM sqlite_master WHERE type IN ('table', 'view') AND name NOT LIKE 'sqlite%'`
	all := map[string][]string{}
	for _, name := range d.rows(db, names)[1:] {
		all[name] = d.rows(db, `SELECT * FROM "`+name+`"`)
		slices.Sort(all[name][1:])
	}
	return all
}

func (d desk) requireKept(then, now map[string][]string) {
	d.Helper()
	for name := range then {
		if !slices.Equal(now[name], then[name]) {
			d.Errorf("%s is\n%.2000q\nand was\n%.2000q", name, now[name], then[name])
		}
	}
}

func firstReleaseDesk(t *testing.T) desk {
	d := newDesk(t)
	d.check(os.CopyFS(d.dir, os.DirFS("testdata/release-1")))
	return d
}

func TestMigrationKeepsEveryTableAndGrade(t *testing.T) {
	t.Parallel()
	d := firstReleaseDesk(t)
	db := d.database("course.db")
	then := d.tables(db)
	if len(then) != 11 {
		t.Fatalf("format 1 has %d tables and views, and the manual lists 11", len(then))
	}
	d.requireAsThen("export.jsonl", false, "grader", "export", "frozen", "--format", "json")
	d.requireRows(db, "PRAGMA user_version", "2")
	d.requireKept(then, d.tables(db))
	d.requireKept(then, d.tables(d.database("course.db.v1.backup")))
	d.requireRows(db, "PRAGMA foreign_key_check")
	d.requireRows(db, "SELECT id, name, email, section FROM roster ORDER BY position",
		"s001|Sample Perfect|s001@example.edu|", "s002|Sample Slips||", "s003|Sample Broken||", "s004|Sample Excused||")
}

func TestMigrationSettlesRostersThatDisagree(t *testing.T) {
	t.Parallel()
	d := firstReleaseDesk(t)
	db := d.database("course.db")
	_, err := db.Exec(`
		INSERT INTO assignments SELECT 'later', title, max, source, seed, targets, 0 FROM assignments;
		INSERT INTO students VALUES
			('later', 's001', 1, 'Somebody Else', '', 'a', '{"moodle":"4"}'),
			('later', 's002', 2, '', '', 'b', '{}'),
			('later', 's005', 3, '', '', 'c', '{}'),
			('later', 's1234567', 4, '', '', 'd', '{}'),
			('later', '17', 5, '', '', 'e', '{"moodle":"17"}'),
			('later', 'cy', 6, 'Cy', '', 'f', '{"canvas":"9","identity":["Student","Cy","Section","B"]}')`)
	d.check(err)
	then := d.tables(db)
	d.run("exgen", "roster")
	d.requireKept(then, d.tables(db))
	d.requireRows(db, `SELECT id, name, email, section, links ->> 'canvas', links ->> 'moodle' FROM roster
		WHERE id NOT IN ('s003', 's004') ORDER BY position`,
		"s001|Somebody Else|||NULL|NULL", "s002|Sample Slips|||NULL|NULL", "s1234567||||NULL|NULL", "cy|Cy||B|9|NULL")
	d.requireRows(db, "SELECT * FROM made_up", "later|s002", "later|s005")

	// Neither of the two people called s001 is ever written over the other.
	d.write("new.csv", "id,email\ns001,else@example.edu\n")
	d.run("exgen", "roster", "new.csv")
	d.write("quick.yaml", strings.Replace(easyHomework, "hw", "frozen", 1))
	d.run("exgen", "build", "quick.yaml", "--roster", "roster.csv", "--out", "out", "--replace", "all")
	d.run("exgen", "build", "quick.yaml", "--out", "out")
	d.requireRows(db, "SELECT name, email FROM students WHERE id = 's001' ORDER BY assignment",
		"Sample Perfect|s001@example.edu", "Somebody Else|else@example.edu")
}

func TestParticipantNumbersStayWithTheirAssignment(t *testing.T) {
	t.Parallel()
	d := newDesk(t)
	d.write("named.csv", "Identifier,Full name,ID number,Email address,Grade,Maximum Grade\n"+
		"Participant 7,Ann Sample,ann,ann@example.edu,,10.00\n")
	d.write("anonymous.csv", "Identifier,Status,Grade,Maximum Grade,Feedback comments\nParticipant 8,None,,10.00,\n")
	d.write("canvas.csv", "Student,ID,SIS User ID,SIS Login ID,Section\nBen Sample,11,ben,bs,A\n")
	for i, roster := range []string{"named.csv", "anonymous.csv", "canvas.csv", ""} {
		d.write("hw.yaml", strings.Replace(easyHomework, "hw", fmt.Sprint("hw", i), 1))
		build := []string{"exgen", "build", "hw.yaml", "--out", fmt.Sprint("out", i), "--formats", "none"}
		if roster != "" {
			build = append(build, "--roster", roster)
		}
		d.run(build...)
	}
	d.requireRows(d.database("course.db"),
		"SELECT assignment, id, links ->> 'moodle', links ->> 'canvas' FROM students ORDER BY 1, 2",
		"hw0|ann|7|NULL", "hw1|8|8|NULL", "hw2|ben|NULL|11", "hw3|ann|NULL|NULL", "hw3|ben|NULL|11")
}

var backupsName = regexp.MustCompile(`Backed up \S+ to (\S+)`)

// busyCourse has the assignment doomed, in which zoe and ann have handed in through the server and have had their
// marks changed.
func busyCourse(t *testing.T) (desk, *served) {
	d := newDesk(t)
	d.write("hw.yaml", strings.Replace(easyHomework, "hw", "doomed", 1))
	d.write("roster.csv", "id\nzoe\nann\n")
	d.run("exgen", "build", "hw.yaml", "--roster", "roster.csv", "--out", "out", "--formats", "none")
	d.run("grader", "open", "doomed")
	s := d.serve()
	for student, token := range d.tokens() {
		sheet := d.read("out/keys/" + student + "/answers.yaml")
		s.require(http.StatusCreated, "POST", "/api/assignments/doomed/submissions", token, sheet)
		d.run("grader", "override", "doomed", student, "own.first", "0", "--reason", "Copied")
		d.run("grader", "extend", "doomed", student, "--excuse")
	}
	return d, s
}

// requireOnlyMention requires that of all the rows in the database only the removal's entry has a word.
func (d desk) requireOnlyMention(db *sql.DB, word string) {
	d.Helper()
	mentions := 0
	for name, lines := range d.tables(db) {
		for _, line := range lines[1:] {
			if !strings.Contains(line, word) {
				continue
			}
			mentions++
			if name != "history" || !strings.Contains(line, "(command line)|removed ") {
				d.Errorf("%s still has %.200q", name, line)
			}
		}
	}
	if mentions != 1 {
		d.Errorf("%d rows mention %s, want the one that says who removed it", mentions, word)
	}
	d.requireRows(db, "PRAGMA foreign_key_check")
}

func TestRemovalLeavesNothingToInherit(t *testing.T) {
	t.Parallel()
	d, s := busyCourse(t)
	db := d.database("course.db")
	oldTokens := d.tokens()
	rebuild := []string{"exgen", "build", "hw.yaml", "--roster", "roster.csv", "--out", "out", "--formats", "none"}
	requireFresh := func(student string) {
		d.run(rebuild...)
		d.tokens()
		s.require(http.StatusUnauthorized, "GET", "/api/assignments/doomed/sheet", oldTokens[student], "")
		d.requireRows(db, "SELECT event FROM log WHERE student = '"+student+"'")
	}

	before := d.tables(db)
	annBefore := d.run("grader", "show", "doomed", "ann")
	d.finish(d.command("grader", "remove", "doomed", "zoe"), 2)
	d.requireKept(before, d.tables(db))
	backup := backupsName.FindStringSubmatch(d.run("grader", "remove", "doomed", "zoe", "--yes"))[1]
	d.requireKept(before, d.tables(d.database(backup)))
	d.requireOnlyMention(db, "zoe")
	if ann := d.run("grader", "show", "doomed", "ann"); ann != annBefore {
		t.Errorf("ann has\n%s\nand had\n%s", ann, annBefore)
	}
	s.require(http.StatusOK, "GET", "/api/assignments/doomed/sheet", oldTokens["ann"], "")
	requireFresh("zoe")
	d.requireRows(db, "SELECT id, position FROM students ORDER BY position", "ann|2", "zoe|3")

	lastEntry := d.rows(db, "SELECT max(id) FROM history")[1]
	d.run("grader", "remove", "doomed", "--yes")
	d.requireRows(db, "SELECT max(id) - "+lastEntry+" FROM history", "1")
	d.requireRows(db, "SELECT count(*) FROM history WHERE event LIKE 'removed %doomed%'", "2")
	for name, lines := range d.tables(db) {
		isOfCourse := slices.Contains([]string{"history", "roster", "settings", "tokens"}, name)
		if !isOfCourse && len(lines) > 1 {
			t.Errorf("%s still has %.200q", name, lines[1:])
		}
	}
	d.requireRows(db, "SELECT event FROM history WHERE assignment != ''")
	requireFresh("ann")
}

// A table that no scenario fills must still follow a removal. So each of its columns that names an assignment,
// a student or a submission has to be part of a key that cascades.
func TestEveryNewTableFollowsARemoval(t *testing.T) {
	t.Parallel()
	d := newClass(t, 1)
	d.requireRows(d.database("course.db"), `
		SELECT t.name, c.name FROM sqlite_master t, pragma_table_info(t.name) c
		WHERE t.type = 'table' AND c.name IN ('assignment', 'student', 'submission')
			AND t.name NOT IN ('students', 'variants', 'submissions', 'overrides', 'extensions', 'history')
			AND NOT EXISTS (
				SELECT 1 FROM pragma_foreign_key_list(t.name) k WHERE k."from" = c.name AND k.on_delete = 'CASCADE')`)
}

func TestBackupBesideTheServerIsOneWholeFile(t *testing.T) {
	t.Parallel()
	d, _ := busyCourse(t)
	if d.read("course.db-wal") == "" {
		t.Fatal("the hand-ins are not in the write-ahead log, so the test shows nothing")
	}
	d.run("grader", "backup", "safe/copy.db")
	if files := d.files("safe"); len(files) != 1 {
		t.Errorf("the backup is %d files", len(files))
	}
	copied := d.database("safe/copy.db")
	d.requireRows(copied, "PRAGMA journal_mode", "delete")
	d.requireRows(copied, "PRAGMA integrity_check", "ok")
	d.requireKept(d.tables(d.database("course.db")), d.tables(copied))

	d.write("notes.txt", "Mine")
	d.write("old.db-wal", "left behind")
	for _, taken := range []string{
		"safe/copy.db", "course.db", "roster.csv", "notes.txt", "course.db-journal", "old.db",
	} {
		d.finish(d.command("grader", "backup", "--out", taken), 1)
	}
	if d.read("notes.txt") != "Mine" || d.read("roster.csv") != "id\nzoe\nann\n" {
		t.Error("a backup replaced a file")
	}
	d.run("grader", "backup", "safe")
	d.run("grader", "backup", "safe")
	if files := d.files("safe"); len(files) != 3 {
		t.Errorf("three backups are %d files", len(files))
	}
}
