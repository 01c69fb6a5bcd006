package sheet_test

import (
	"fmt"
	"strings"
	"testing"

	"lookahead/internal/homework/sheet"
	"lookahead/internal/testkit/rounds"
	"lookahead/internal/testkit/trial"
)

// breaker cuts a line that is too long into what fits and the rest.
type breaker func(line []rune, width int) (fits, rest string)

func lastSpace(line []rune) int {
	i := len(line) - 1
	for i > 0 && line[i] != ' ' {
		i--
	}
	return i
}

func atMargin(line []rune, width int) (fits, rest string) {
	at := lastSpace(line[:width+1])
	return strings.TrimRight(string(line[:at]), " "), strings.TrimLeft(string(line[at:]), " ")
}

var breakers = map[string]breaker{
	"at the margin": atMargin,
	"indented": func(line []rune, width int) (string, string) {
		fits, rest := atMargin(line, width)
		return fits, strings.Repeat(" ", len(fits)-len(strings.TrimLeft(fits, " "))) + rest
	},
	"after the space": func(line []rune, width int) (string, string) {
		at := lastSpace(line[:width]) + 1
		return string(line[:at]), string(line[at:])
	},
	"inside words": func(line []rune, width int) (string, string) { return string(line[:width]), string(line[width:]) },
}

func mailed(text string, width int, cut breaker) string {
	var lines []string
	for line := range strings.SplitSeq(text, "\n") {
		for len([]rune(line)) > width {
			fits, rest := cut([]rune(line), width)
			lines = append(lines, fits)
			line = rest
		}
		lines = append(lines, line)
	}
	return strings.Join(lines, "\n")
}

func TestAMailedSheetKeepsEverything(t *testing.T) {
	rounds.NeedsAll(t)
	for _, h := range everyShape(t) {
		for how, cut := range breakers {
			for _, width := range rounds.Among(72, 76, 80) {
				sameAsKey(t, h, fmt.Sprint(how, " ", width), mailed(h.Sheet(sheet.Key), width, cut))
			}
		}
	}
}

func TestAMailedAnswerIsJoinedAndLaterLinesKeepTheirNumbers(t *testing.T) {
	var names []string
	for i := range 30 {
		names = append(names, fmt.Sprint("t", i))
	}
	h := trial.Fixed(t, "S -> "+strings.Join(names, " | "), "first, ll1")
	typed := "answers:\n  x:\n    first:\n      S: " + strings.Join(names, ", ") + "\n    ll1: perhaps\n"
	result := h.Grade(t, mailed(typed, 72, atMargin))
	got := trial.Flagged(result)
	if got != "ll1 ll1 unreadable" || !strings.Contains(trial.Findings(result), "Line 7") {
		t.Errorf("flagged %q: %s", got, trial.Findings(result))
	}
}

func TestLongRowsPastedAtTheMarginStayApart(t *testing.T) {
	h := trial.Fixed(t, small, "table")
	row := "%-12s| %-12s| %-12s| %-12s| %s\n"
	perfect(t, h, "pasted", "answers:\n  x:\n    table: |\n      "+fmt.Sprintf(row, "M", "a", "b", "c", "$     |")+
		fmt.Sprintf(row, "S", "1", "2", "", "")+fmt.Sprintf(row, "A", "", "", "3", "4"))
}
