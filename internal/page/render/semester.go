package render

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strconv"
	"strings"

	"lookahead/internal/homework/grade"
	"lookahead/internal/oracle/misconception"
	"lookahead/internal/prose/document"
	"lookahead/internal/prose/message"
)

// This file composes the statistics across assignments. They are for the instructor, and in English.

// AssignmentScores is how the class did in one assignment. Students is the size of its roster.
type AssignmentScores struct {
	ID       string
	Students int
	ClassScores
}

// NoMisconceptions stands in the place of an empty list of them.
const NoMisconceptions = "No wrong answer matches a known misconception."

// TrendsExplained goes with every list of trends.
const TrendsExplained = "A misconception persists if two assignments show it and none since rules it out. " +
	"A student has got past it if a later question would have shown it, and they were right there."

// ClassSemester composes the class's statistics. trails has each student's by their id.
func ClassSemester(assignments []AssignmentScores, trails map[string][]grade.Trail) document.Document {
	scores := plainTable("assignment", "students", "counted", "mean", "share")
	scores.Right = []int{1, 2, 3, 4}
	for _, a := range assignments {
		row := plainRow(a.ID, strconv.Itoa(a.Students), strconv.Itoa(a.Counted), a.meanText(), a.meanShare())
		scores.Rows = append(scores.Rows, row)
	}
	blocks := slices.Concat(scoresSection(scores, assignments), misconceptionsSection(classTrends(trails)))
	return document.Document{Title: message.Plain("The class across assignments"), Blocks: blocks}
}

// StudentSemester composes one student's statistics. states says how they stand with each assignment, by its id.
func StudentSemester(
	student, name string, assignments []AssignmentScores, states map[string]string, trails []grade.Trail,
) document.Document {
	scores := plainTable("assignment", "status", "score", "share", "class mean", "class share")
	scores.Right = []int{2, 3, 4, 5}
	for _, a := range assignments {
		score, share := "-", "-"
		if i := slices.IndexFunc(a.Scores, func(x Scored) bool { return x.Student == student }); i >= 0 {
			score = pointsOf(a.Scores[i].Final, a.OutOf)
			share = shareOf(a.Scores[i].Final, a.OutOf)
		}
		scores.Rows = append(scores.Rows, plainRow(a.ID, states[a.ID], score, share, a.meanText(), a.meanShare()))
	}
	var trends []document.Block
	if len(trails) > 0 {
		rows := TrailTable(trails)
		table := plainTable(rows[0]...)
		for _, row := range rows[1:] {
			table.Rows = append(table.Rows, plainRow(row...))
		}
		trends = []document.Block{table}
	}
	return document.Document{
		Title:  message.Plain(strings.TrimSpace(student+" "+name) + " across assignments"),
		Blocks: slices.Concat(scoresSection(scores, assignments), misconceptionsSection(trends)),
	}
}

// TrailTable lays out one student's trails under a header.
func TrailTable(trails []grade.Trail) [][]string {
	rows := [][]string{{"misconception", "trend", "shown in", "avoided since in"}}
	for _, t := range trails {
		label := Misconception{Name: t.Name}.Label()
		shown := strings.Join(t.Shown, ", ")
		rows = append(rows, []string{label, string(t.Trend()), shown, strings.Join(t.Avoided, ", ")})
	}
	return rows
}

func scoresSection(table document.Table, assignments []AssignmentScores) []document.Block {
	blocks := []document.Block{document.Heading{Level: 2, Text: message.Plain("Scores")}, table}
	for _, a := range assignments {
		if caveat := a.Caveat(); caveat != "" {
			blocks = append(blocks, quietly(a.ID+": "+caveat))
		}
	}
	return blocks
}

func misconceptionsSection(trends []document.Block) []document.Block {
	heading := document.Heading{Level: 2, Text: message.Plain("Misconceptions")}
	if len(trends) == 0 {
		return []document.Block{heading, document.Text(message.Plain(NoMisconceptions))}
	}
	return append([]document.Block{heading, quietly(TrendsExplained)}, trends...)
}

// holders is the students who have shown a misconception, by what has become of it.
type holders struct {
	name    misconception.Name
	count   int
	byTrend map[grade.Trend][]string
}

// holdersOf starts with the misconception that persists in most students.
func holdersOf(trails map[string][]grade.Trail) []*holders {
	byName := map[misconception.Name]*holders{}
	for _, student := range slices.Sorted(maps.Keys(trails)) {
		for _, t := range trails[student] {
			if byName[t.Name] == nil {
				byName[t.Name] = &holders{name: t.Name, byTrend: map[grade.Trend][]string{}}
			}
			h := byName[t.Name]
			h.count++
			h.byTrend[t.Trend()] = append(h.byTrend[t.Trend()], student)
		}
	}
	return slices.SortedFunc(maps.Values(byName), func(a, b *holders) int {
		return cmp.Or(
			cmp.Compare(len(b.byTrend[grade.Persists]), len(a.byTrend[grade.Persists])),
			cmp.Compare(b.count, a.count),
			cmp.Compare(a.name, b.name))
	})
}

// classTrends counts the students for each misconception and trend, and names those in whom it persists.
func classTrends(trails map[string][]grade.Trail) []document.Block {
	table := plainTable("misconception", "students")
	table.Right = []int{1, 2, 3, 4}
	for _, trend := range grade.Trends() {
		table.Head = append(table.Head, message.Plain(string(trend)))
	}
	var persisting []message.Message
	for _, h := range holdersOf(trails) {
		label := Misconception{Name: h.name}.Label()
		cells := []string{label, strconv.Itoa(h.count)}
		for _, trend := range grade.Trends() {
			cells = append(cells, strconv.Itoa(len(h.byTrend[trend])))
		}
		table.Rows = append(table.Rows, plainRow(cells...))
		if students := h.byTrend[grade.Persists]; len(students) > 0 {
			persisting = append(persisting, plainf("%s: %s", label, strings.Join(students, ", ")))
		}
	}
	if len(table.Rows) == 0 {
		return nil
	}
	if len(persisting) == 0 {
		return []document.Block{table}
	}
	heading := document.Heading{Level: 3, Text: message.Plain("In whom they persist")}
	return []document.Block{table, heading, document.Bullets(persisting...)}
}

func (a AssignmentScores) meanText() string {
	if len(a.Scores) == 0 {
		return "-"
	}
	return pointsOf(a.Mean(), a.OutOf)
}

func (a AssignmentScores) meanShare() string {
	if len(a.Scores) == 0 {
		return "-"
	}
	return shareOf(a.Mean(), a.OutOf)
}

func pointsOf(points, most float64) string {
	return message.Number(points) + " of " + message.Number(most)
}

func shareOf(points, most float64) string {
	if most == 0 {
		return "-"
	}
	return fmt.Sprintf("%.0f%%", 100*points/most)
}

func plainTable(titles ...string) document.Table {
	var table document.Table
	for _, title := range titles {
		table.Head = append(table.Head, message.Plain(title))
	}
	return table
}

func plainRow(texts ...string) []document.Cell {
	cells := make([]document.Cell, len(texts))
	for i, text := range texts {
		cells[i].Text = message.Plain(text)
	}
	return cells
}
