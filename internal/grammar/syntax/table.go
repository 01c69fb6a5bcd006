package syntax

import (
	"slices"
	"strings"

	"lookahead/internal/grammar"
	"lookahead/internal/kit/markup"
	"lookahead/internal/kit/tabular"
)

// withoutTables writes the rows of each table as rules, and drops the lines that are only drawn.
func (r *reader) withoutTables(lines []markup.Line) []markup.Line {
	mayBeOfTable := func(line markup.Line) bool { return line.Role == markup.Rule || isFramed(line) }
	if !slices.ContainsFunc(lines, mayBeOfTable) {
		return lines
	}
	out := make([]markup.Line, 0, len(lines))
	for len(lines) > 0 {
		n := r.tableLength(lines, out)
		if n > 0 {
			out = append(out, r.rulesOfTable(lines[:n])...)
		} else if line := lines[0]; !isDrawn(line) {
			if line.Role == markup.Rule {
				line.Role = markup.Plain
			}
			out = append(out, line)
		}
		lines = lines[max(1, n):]
	}
	return out
}

// isDrawn is false for alternatives such as "| ===", which look like a drawn line.
func isDrawn(line markup.Line) bool {
	isAlternative := line.Text[0] == '|' && !strings.HasSuffix(line.Text, "|")
	return line.Role == markup.Rule && !isAlternative
}

func isFramed(line markup.Line) bool {
	return len(line.Text) > 2 && line.Text[0] == '|' && strings.HasSuffix(line.Text, "|")
}

// tableLength counts the lines of the table that starts here. "| a |" under a rule is only more alternatives.
func (r *reader) tableLength(lines, above []markup.Line) int {
	isUnderlined := len(lines) > 1 && isDrawn(lines[1]) && strings.Contains(lines[1].Text, "|")
	isHeader := isUnderlined && strings.Contains(lines[0].Text, "|") && !hasArrow(lines[0].Text)
	if !isHeader && (!isFramed(lines[0]) || isDrawn(lines[0])) {
		return 0
	}
	if len(above) > 0 && !isUnderlined && !hasArrow(lines[0].Text) {
		if last := above[len(above)-1].Text; last[0] == '|' || r.opensRule(last) && !strings.HasSuffix(last, ":") {
			return 0
		}
	}
	isRow := func(line markup.Line) bool {
		if isDrawn(line) || isFramed(line) {
			return true
		}
		// In a table without a frame, any line with a bar is a row.
		return !isFramed(lines[0]) && strings.Contains(line.Text, "|")
	}
	n := 1
	for n < len(lines) && isRow(lines[n]) {
		n++
	}
	return n
}

// rulesOfTable reads a table whose rows hold a left side and its alternatives, or whole rules. Columns of whole
// rules are given one after another, each under its title.
func (r *reader) rulesOfTable(lines []markup.Line) []markup.Line {
	var titles []string
	var columns [][]markup.Line
	for i, line := range lines {
		if isDrawn(line) {
			continue
		}
		text := strings.TrimSuffix(strings.TrimPrefix(line.Text, "|"), "|")
		cells := tabular.Texts(tabular.SplitBars(text, false))
		if i == 0 && r.isHeader(cells, len(lines) > 1 && isDrawn(lines[1])) {
			titles = slices.DeleteFunc(cells, isRowNumber)
			continue
		}
		for column, rule := range r.rulesOfRow(cells) {
			if column == len(columns) {
				columns = append(columns, nil)
			}
			for part := range strings.SplitSeq(rule, "\n") {
				line.Text = strings.TrimSpace(part)
				if line.Text != "" {
					columns[column] = append(columns[column], line)
				}
			}
		}
	}
	var out []markup.Line
	if len(titles) != len(columns) && len(titles) > 0 {
		titles = []string{strings.Join(titles, " ")}
	}
	for i, column := range columns {
		if i < len(titles) {
			out = append(out, markup.Line{Number: lines[0].Number, Text: titles[i], Role: markup.Heading})
		}
		out = append(out, column...)
	}
	return out
}

// isHeader reports whether a table's first row names its columns. It may be underlined and still be a rule.
func (r *reader) isHeader(cells []string, isUnderlined bool) bool {
	if slices.ContainsFunc(cells, func(cell string) bool { return r.opensArrowRule(cell) || r.isArrow(cell) }) {
		return false
	}
	named := slices.DeleteFunc(slices.Clone(cells), isRowNumber)
	switch {
	case len(named) == 0:
		return true
	case isUnderlined:
		const longestSymbol = 2 // as in E'
		return len(named[0]) > longestSymbol
	}
	// Without a line under it, only the exercise can show that a word is a title and no symbol.
	if r.Given == nil || len(named[0]) < shortestLabel {
		return false
	}
	_, isSymbol := r.Given.Find(named[0])
	return !isSymbol
}

func (r *reader) isArrow(cell string) bool { return cell != "" && r.arrowAt(cell) == cell }

// fillsArrowColumn reports whether the cell after a left side holds its arrow, or nothing.
func (r *reader) fillsArrowColumn(cell string) bool {
	if cell == "" {
		return true
	}
	return r.isArrow(cell) && !r.isGivenTerminal(cell)
}

func isRowNumber(cell string) bool { return strings.Trim(cell, "0123456789.()#") == "" }

// rulesOfRow gives the text of a row's rules. Bars between alternatives are seldom escaped, so the cells after a
// rule's first are more alternatives.
func (r *reader) rulesOfRow(cells []string) []string {
	if len(cells) > 1 && cells[0] != "" && isRowNumber(cells[0]) {
		cells = cells[1:]
	}
	if len(cells) > 1 && !slices.ContainsFunc(cells, r.opensArrowRule) {
		_, left := grammar.CutNumber(cells[0])
		right := cells[1:]
		if len(right) > 1 && r.fillsArrowColumn(right[0]) {
			right = right[1:]
		}
		right = slices.DeleteFunc(right, func(cell string) bool { return cell == "" })
		body := strings.ReplaceAll(strings.Join(right, " | "), "\n", " | ")
		switch {
		case left != "":
			return []string{left + " → " + body}
		case body != "":
			return []string{"| " + body}
		}
		return nil
	}
	var rules []string
	for _, cell := range cells {
		switch {
		case cell == "" || r.opensArrowRule(cell) || len(rules) == 0:
			rules = append(rules, cell)
		default:
			rules[len(rules)-1] += " | " + cell
		}
	}
	return rules
}
