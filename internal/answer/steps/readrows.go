package steps

import (
	"slices"
	"strings"

	"lookahead/internal/answer/raw"
	"lookahead/internal/answer/reading"
	"lookahead/internal/grammar"
	"lookahead/internal/kit/lazy"
	"lookahead/internal/kit/markup"
	"lookahead/internal/kit/tabular"
)

// This file finds the rows of a run in plain data, in labelled lines, or in a table.

// rawRow is a row of a run, cut into its stack, input and action.
type rawRow struct {
	raw.Line
	parts [otherColumn]raw.Value
	// further are the cells after the action, which may complete it or explain it.
	further []string
	// broken marks a row whose columns could not be told apart.
	broken bool
	// isAlone marks a line that has no columns.
	isAlone bool
	// hasNoAction marks a row whose layout has no place for an action, so that the states must show it.
	hasNoAction bool
}

func (r *rawRow) set(c column, text string) {
	r.parts[c] = raw.Value{Line: r.Number, Head: text, Peeled: true}
}

// rawRows finds the rows in plain data or in lines of text.
func (rd reader) rawRows(t raw.Value, lines []raw.Line) []rawRow {
	if items, ok := t.Items(); ok && len(items) > 0 && !items[0].IsBlank() {
		first := items[0].Written()[0].Text
		name, _ := raw.CutName(strings.TrimPrefix(first, "{"))
		isMapping := columnNamed(name) != otherColumn && !strings.ContainsAny(name, "|\t") && !rd.isLabelled(first)
		isBraced := first[0] == '{' && !strings.Contains(first, " | ")
		if isMapping || isBraced {
			return dataRows(items)
		}
		if parts, ok := items[0].Items(); ok && len(parts) == int(otherColumn) {
			return tripleRows(items)
		}
	}
	return rd.textRows(lines)
}

func dataRows(items []raw.Value) []rawRow {
	findColumn := func(name string) (int, bool) {
		c := columnNamed(name)
		return int(c), c != otherColumn && !strings.ContainsAny(name, " :")
	}
	rows := make([]rawRow, len(items))
	for i, item := range items {
		rows[i] = rawRow{Line: raw.Line{Number: item.Line, Text: raw.Joined(item.Written())}, broken: true}
		for _, p := range item.Pairs(findColumn, false) {
			if p.Key >= 0 {
				p.Value.Flow = true // here brackets make a list, even where they are terminals
				rows[i].parts[p.Key] = p.Value
				rows[i].broken = false
			}
		}
	}
	return rows
}

func tripleRows(items []raw.Value) []rawRow {
	rows := make([]rawRow, len(items))
	for i, item := range items {
		parts, _ := item.Items()
		rows[i].Line = raw.Line{Number: item.Line, Text: raw.Joined(item.Written())}
		rows[i].broken = len(parts) != int(otherColumn)
		copy(rows[i].parts[:], parts)
	}
	return rows
}

func (rd reader) textRows(lines []raw.Line) []rawRow {
	lines = slices.DeleteFunc(lines, func(line raw.Line) bool {
		isComment := line.Text[0] == '#' && !rd.isRow(line.Text)
		return isComment || raw.IsNothing([]raw.Line{line})
	})
	labelled := 0
	for _, line := range lines {
		if rd.isLabelled(line.Text) {
			labelled++
		}
	}
	isOneLabelledStep := labelled == 1 && len(lines) <= 2
	if labelled > 1 || isOneLabelledStep {
		return rd.labelledRows(lines)
	}
	if table, isChain, ok := rd.configurations(lines); ok {
		return rd.rowsOfConfigurations(table, isChain)
	}
	return reading.Coherent(rd.Reader, lines, func(trial reading.Reader, table tabular.Table) ([]rawRow, int) {
		rd.Reader = trial
		rows := rd.tableRows(table)
		rd.withDittoMarks(rows)
		return rows, rd.countFaults(rows)
	})
}

// isRow tells a row that starts with # from a comment.
func (rd reader) isRow(text string) bool {
	if strings.ContainsAny(text, "|\t") || rd.isLabelled(text) {
		return true
	}
	cells := tabular.Words(text, tabular.Gaps)
	if len(cells) < int(otherColumn) {
		return false
	}
	_, err := rd.Split(cells[0].Text + " " + cells[1].Text)
	return err == nil || columnNamed(cells[1].Text) != otherColumn
}

// countFaults counts the rows that a layout fails to give a stack and an input.
func (rd reader) countFaults(rows []rawRow) int {
	faults := 0
	for _, row := range rows[:min(len(rows), Max)] {
		var step Step
		_, fault := rd.state(row, &step)
		if row.broken || !fault.IsZero() || row.isAlone && !rd.isWords(row.Text, true) {
			faults++
		}
	}
	hasColumns := slices.ContainsFunc(rows, func(row rawRow) bool { return !row.isAlone })
	if !hasColumns {
		faults++
	}
	return faults
}

var label = lazy.Regexp(`(?:^|[,;|]?\s+)(\pL{4,})\s*[:=]\s*`)

func (rd reader) isLabelled(text string) bool { return text[0] != '{' && len(rd.labels(text)) > 1 }

func (rd reader) labels(text string) [][]int {
	const mostLabels = 8
	if !strings.ContainsAny(text, ":=") {
		return nil
	}
	isOther := func(m []int) bool {
		word := text[m[2]:m[3]]
		sign, _, _ := strings.Cut(strings.TrimSpace(text[m[3]:]), " ")
		areTerminals := rd.Owns(word) && rd.Owns(sign) // as "rule :=" may be
		return areTerminals || columnNamed(word) == otherColumn
	}
	return slices.DeleteFunc(label().FindAllStringSubmatchIndex(text, mostLabels), isOther)
}

var stepLabel = lazy.Regexp(`^\pL+\s*\d+\s*[:.)]\s*`)

// labelledRows reads lines such as "2. E -> TE', Stack: TE'$, Input: id$".
func (rd reader) labelledRows(lines []raw.Line) []rawRow {
	var rows []rawRow
	for _, line := range lines {
		if line.Role == markup.Rule {
			continue
		}
		row := rawRow{Line: line, isAlone: !rd.isLabelled(line.Text)}
		_, text := grammar.CutNumber(line.Text)
		if columnNamed(text) == otherColumn {
			text = stepLabel().ReplaceAllString(text, "")
		}
		c := actionColumn
		from := 0
		for _, m := range rd.labels(text) {
			if part := strings.TrimSpace(text[from:m[0]]); part != "" {
				row.set(c, part)
			}
			c = columnNamed(text[m[2]:m[3]])
			from = m[1]
		}
		row.set(c, strings.TrimSpace(text[from:]))
		rows = append(rows, row)
	}
	return rows
}
