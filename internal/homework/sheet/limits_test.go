package sheet_test

import (
	"context"
	"fmt"
	"runtime"
	"strings"
	"testing"

	"lookahead/internal/homework/grade"
	"lookahead/internal/homework/sheet"
	"lookahead/internal/testkit/rounds"
	"lookahead/internal/testkit/trial"
)

func exploding() string {
	text := "a0: &a0 [x, x, x, x, x, x, x, x]\n"
	for i := 1; i < 20; i++ {
		text += fmt.Sprintf("a%d: &a%[1]d [%s]\n", i, strings.Repeat(fmt.Sprintf("*a%d, ", i-1), 8))
	}
	return text
}

func stairs() string {
	text := ""
	for i := 1; i < 70; i++ {
		text += strings.Repeat(" ", i) + "a:\n"
	}
	return text
}

func TestAnAnswerPastALimitCostsOnlyItself(t *testing.T) {
	h := trial.Fixed(t, small, "nullable, first, follow")
	const others = "\nfirst: {S: [a, b], A: [c, ε]}\nfollow:\n  S: &end [$]\n  A: *end"
	for _, c := range []struct{ typed, told string }{
		{typed: "nullable: " + strings.Repeat("[", 100_000), told: "64 levels"},
		{typed: "nullable: !!seq " + strings.Repeat("[", 500) + strings.Repeat("]", 500), told: "64 levels"},
		{typed: block("nullable:", stairs()), told: "64 levels"},
		{typed: "nullable: [" + strings.Repeat("A,", 400_000) + "]", told: "100000 nodes"},
		{typed: block("nullable:", exploding()), told: "100000 nodes"},
		{typed: "nullable: &ring [A, *ring]", told: "refers to itself"},
	} {
		if got := trial.Flagged(h.Answer(t, c.typed+others)); got != "nullable nullable unreadable" {
			t.Errorf("%.40q: flagged %q", c.typed, got)
		}
		if told := faults(t, h, c.typed+others); strings.Count(told, c.told) != 1 {
			t.Errorf("%.40q is told %q, want %q once", c.typed, told, c.told)
		}
	}
}

func TestLimitsAreNamed(t *testing.T) {
	h := trial.Fixed(t, small, "first")
	for _, c := range []struct{ code, text string }{
		{"limit-size", strings.Repeat("a", sheet.MaxBytes+1)},
		{"limit-depth", "answers: " + strings.Repeat("[", 100_000)},
		{"limit-depth", "answers:\n" + strings.Repeat("- ", 100) + "a"},
		{"limit-depth", stairs()},
		{"limit-nodes", "answers: [" + strings.Repeat("a,", 400_000) + "]"},
		{"limit-nodes", strings.Repeat("- a\n", 200_000)},
		{"limit-nodes", exploding()},
		{"limit-nodes", "a: &a " + strings.Repeat("x", 500_000) + "\nb: [*a, *a, *a, *a, *a]"},
		{"alias-ring", "answers: &a\n  x: *a"},
		{"two-sheets", "student: a\nanswers:\nstudent: b"},
		{"newer-sheet", `{"answers": {}, "about": {"format": 2}}`},
	} {
		s, err := sheet.Read([]byte(c.text), "en")
		if err == nil {
			_, err = s.Answers(h.Opened)
		}
		if err == nil || string(err.Code) != c.code {
			t.Errorf("%.40q is refused with %v, want %s", c.text, err, c.code)
		}
	}
}

// mark takes a file as far as it goes, and returns nil if it is refused.
func mark(h trial.Homework, text string) *grade.Result {
	s, err := sheet.Read([]byte(text), "en")
	if err != nil {
		return nil
	}
	result, _ := grade.Mark(context.Background(), h.Assignment, h.Opened, s)
	return result
}

func allocated(work func()) uint64 {
	var before, after runtime.MemStats
	runtime.ReadMemStats(&before)
	work()
	runtime.ReadMemStats(&after)
	return after.TotalAlloc - before.TotalAlloc
}

// floods are the start of a sheet, something that it repeats, and its end.
var floods = [][3]string{
	{"", "answers: "}, {"answers:\n", "  x: {ll1: y}\n"}, {"answers: {", "x: {ll1: y}, ", "}"}, {"answers:\n x: {first: a", ", b", "}"},
	{"answers:\n x:\n", "  table: M|q\n   q|1\n"}, {"answers:\n x:\n", "  what: a\n"}, {"answers:\n x:\n  first:\n", "   Q: a\n"},
	{"answers:\n x:\n  first:\n   S: ", "a "}, {"answers:\n x:\n  first:\n   S: ", "a"}, {"answers:\n x:\n  first:\n   S: ", "#\t"},
	{"answers:\n x:\n  first:\n   S: ", "'"}, {"answers:\n x:\n  first:\n   S: q ", "= "}, {"answers:\n x:\n  first:\n", "   S: a\n"},
	{"answers:\n x:\n  first:\n   S = ", "A = "}, {"answers:\n x:\n  first:\n", "   S = a, A = S = b\n"},
	{"answers:\n x:\n  conflicts:\n", "   S a\n"}, {"answers:\n x:\n  table:\n", "   S: {q: 1}\n   Q: 1\n"}, {"answers:\n x:\n  table:\n   S:\n", "    a: 1\n    q: 1\n"},
	{"answers:\n x:\n  table:\n   M a b\n", "   S 1 2\n"}, {"answers:\n x:\n  table:\n", "   M[S, a] = 1\n"},
	{"answers:\n x:\n  trace:\n", "   S $ | a $ | 1\n"}, {"answers:\n x:\n  trace:\n   ", "a", " | a | 1"}, {"a: &a b\nanswers:\n", " - *a\n"},
	{"answers:\n x:\n  first:\n", "   S: !!str a\n"}, {"answers:\n x:\n  first:\n", "   - !!str {*\n"},
	{"answers:\n", "? a\n"}, {"answers:\n x:\n  first:\n", "   [a,\n"}, {"answers: ", "{x: "},
	{"answers:\n x:\n  table: |\n", "   first:\n"}, {"answers:\n", " x:\n  table: |\n   first:\n"},
	{"answers:\n x:\n  first: ", strings.Repeat("a, ", 22) + "\n"},
}

func TestMemoryGrowsInStepWithTheSheet(t *testing.T) {
	h := trial.Fixed(t, "S -> a A | b | '='; A -> c S | ε", everyKind)
	for _, f := range rounds.Among(floods...) {
		cost := func(n int) uint64 { return allocated(func() { mark(h, f[0]+strings.Repeat(f[1], n)+f[2]) }) }
		if few, many := cost(500), cost(4000); many > 16*few || many > 64<<20 {
			t.Errorf("%q: 500 take %d bytes, and 4,000 take %d", f, few, many)
		}
	}
}

func BenchmarkFloods(b *testing.B) {
	h := trial.Fixed(b, "S -> a A | b | '='; A -> c S | ε", everyKind)
	for _, f := range floods {
		n := (sheet.MaxBytes - 100) / len(f[1])
		if strings.ContainsAny(f[1], "\n,") {
			n = min(n, (sheet.MaxNodes-100)/max(1, strings.Count(f[1], "\n")+strings.Count(f[1], "|")+strings.Count(f[1], ",")+strings.Count(f[1], "{")))
		}
		text := f[0] + strings.Repeat(f[1], n) + f[2]
		b.Run(strings.TrimPrefix(f[0], "answers:\n x:\n")+f[1], func(b *testing.B) {
			b.ReportAllocs()
			for b.Loop() {
				mark(h, text)
			}
		})
	}
}
