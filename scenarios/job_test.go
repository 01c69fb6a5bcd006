package scenarios

import (
	"maps"
	"slices"
	"strings"
	"testing"
)

// submission is a line of grader grade --json.
type submission struct {
	Student, File, Status, Code, Message string
	Score, Max                           float64
	Questions                            []struct {
		Exercise, Name string
		Score, Max     float64
		Cells          []struct{ Cell, Verdict, Code, Message string }
	}
}

func TestDemoPrintsCommandsThatRepeatIt(t *testing.T) {
	t.Parallel()
	d := newDesk(t)
	printed := d.run("grader", "demo")
	first := d.files("demo")
	if again := d.run("grader", "demo"); again != printed {
		t.Errorf("the second demo says\n%s\nand the first\n%s", again, printed)
	}

	replay := newDesk(t)
	for name, text := range first {
		if name == "roster.csv" || strings.HasPrefix(name, "submissions/") {
			replay.write("demo/"+name, text)
		}
	}
	for line := range strings.Lines(printed) {
		if words := strings.Fields(line); len(words) > 0 && (words[0] == "exgen" || words[0] == "grader") {
			replay.run(words...)
		}
	}
	second := replay.files("demo")
	first["course.db"], second["course.db"] = "", "" // its log has the time of day
	if !maps.Equal(first, second) {
		t.Errorf("the printed commands made other files than the demo: %v", slices.Sorted(maps.Keys(second)))
	}
}

func TestKeysEarnAllAndBlanksNothing(t *testing.T) {
	t.Parallel()
	const students = 6
	d := newDesk(t)
	d.run("exgen", "build", "ll1", "--students", "6", "--out", "out", "--seed", "marks")
	for _, c := range []struct {
		folder, verdict string
		credit          float64
	}{{"out/keys", "right", 1}, {"out/students", "blank", 0}} {
		all := jsonLines[submission](d, d.run("grader", "grade", "ll1", c.folder, "--json"))
		if len(all) != students {
			t.Fatalf("%s holds %d submissions, want %d", c.folder, len(all), students)
		}
		for _, s := range all {
			if s.Status != "graded" || s.File != c.folder+"/"+s.Student+"/answers.yaml" || s.Max != 6 || s.Score != 6*c.credit || len(s.Questions) != 6 {
				t.Errorf("got %+v", s)
			}
			for _, q := range s.Questions {
				if q.Exercise != "own" || q.Name == "" || q.Max != 1 || q.Score != c.credit || len(q.Cells) == 0 {
					t.Errorf("%s: got %+v", s.File, q)
				}
				for _, cell := range q.Cells {
					if explained := cell.Code != "" && cell.Message != ""; cell.Cell == "" || cell.Verdict != c.verdict || explained == (c.verdict == "right") {
						t.Errorf("%s, %s: got %+v", s.File, q.Name, cell)
					}
				}
			}
		}
	}
}

func TestSeedAndRosterDecideTheVariants(t *testing.T) {
	t.Parallel()
	build := func(d desk, flags ...string) string {
		d.write("hw.yaml", easyHomework)
		return d.run(append([]string{"exgen", "build", "hw.yaml", "--out", "out", "--json"}, flags...)...)
	}
	one, two := newDesk(t), newDesk(t)
	seeded := build(one, "--students", "8", "--seed", "x")
	if build(two, "--students", "8", "--seed", "x") != seeded || !maps.Equal(one.files("out"), two.files("out")) {
		t.Error("one seed gave two classes")
	}
	if build(newDesk(t), "--students", "8", "--seed", "y") == seeded {
		t.Error("two seeds gave one class")
	}

	d := newDesk(t)
	secret := build(d, "--students", "8")
	if secret == build(newDesk(t), "--students", "8") {
		t.Error("the secret seed is the same each time")
	}
	before := d.files("out")
	d.write("longer.csv", "id\nnewcomer\ns001\ns002\ns003\ns004\ns005\ns006\ns007\ns008\n")
	if first, rest, _ := strings.Cut(build(d, "--roster", "longer.csv"), "\n"); rest != secret || !strings.Contains(first, `"student":"newcomer"`) {
		t.Errorf("a longer roster changed the class:\n%s\n%s", first, rest)
	}
	after := d.files("out")
	maps.DeleteFunc(after, func(name, _ string) bool { return strings.Contains(name, "/newcomer/") })
	if before["class.html"] == after["class.html"] {
		t.Error("the class page lacks the newcomer")
	}
	before["class.html"] = after["class.html"]
	if !maps.Equal(before, after) {
		t.Error("a longer roster changed somebody's files")
	}
}
