package tabular

import (
	"math"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"lookahead/internal/kit/markup"
)

// ownMargins gives a function for the part of a line's margin that the lines do not all share.
func ownMargins(lines []markup.Line) func(markup.Line) string {
	var shared string
	found := false
	for _, line := range lines {
		switch {
		case line.Indent < 0: // it started on the line of a key, and has no margin
		case !found:
			shared = marginOf(line)
			found = true
		default:
			for !strings.HasPrefix(marginOf(line), shared) {
				shared = shared[:len(shared)-1]
			}
		}
	}
	return func(line markup.Line) string { return strings.TrimPrefix(marginOf(line), shared) }
}

func marginOf(line markup.Line) string {
	if line.Margin == "" && line.Indent > 0 {
		const widest = 200
		return strings.Repeat(" ", min(line.Indent, widest))
	}
	return line.Margin
}

// byTabs takes each tab for the end of a cell, as a spreadsheet does. Empty cells at the start are in the margin.
func byTabs(lines []markup.Line) Table {
	own := ownMargins(lines)
	return cutRows(Tabs, lines, func(line markup.Line) []Cell {
		var cells []Cell
		if strings.Contains(line.Text, "\t") {
			cells = make([]Cell, strings.Count(own(line), "\t"))
		}
		for text := range strings.SplitSeq(line.Text, "\t") {
			cells = append(cells, Cell{Text: strings.TrimSpace(text)})
		}
		return cells
	})
}

// byPosition cuts at white space, and notes where on the page each cell is.
func byPosition(lines []markup.Line, separator Separator, tabWidth int) Table {
	own := ownMargins(lines)
	return cutRows(separator, lines, func(line markup.Line) []Cell {
		return cutAtBlanks(own(line)+line.Text, separator == Spaces, tabWidth)
	})
}

// Words cuts a text at its spaces, or only at its gaps.
func Words(text string, separator Separator) []Cell { return cutAtBlanks(text, separator == Spaces, 4) }

func cutAtBlanks(text string, atEverySpace bool, tabWidth int) []Cell {
	var cells []Cell
	column := 0
	start := 0  // the byte at which the last cell starts
	blanks := 2 // the width of the white space just passed; a tab counts as two
	for i, r := range text {
		switch {
		case r == '\t':
			column += tabWidth - column%tabWidth
			blanks += 2
			continue
		case unicode.IsSpace(r):
			column++
			blanks++
			continue
		case blanks > 1 || blanks == 1 && atEverySpace:
			cells = append(cells, Cell{From: column})
			start = i
		}
		_, size := utf8.DecodeRuneInString(text[i:])
		column += Width(r)
		blanks = 0
		last := &cells[len(cells)-1]
		last.Text = text[start : i+size]
		last.To = column
	}
	return cells
}

// Width is how many columns a character takes in a fixed-width font.
func Width(r rune) int {
	switch {
	case r < utf8.RuneSelf:
		return 1
	case unicode.In(r, unicode.Han, unicode.Hangul, unicode.Hiragana, unicode.Katakana):
		return 2
	case unicode.Is(unicode.Mn, r):
		return 0
	}
	return 1
}

// Fit is how well a row's cells stand under a header's.
type Fit uint8

// The fits.
const (
	// Exact means that each cell is plainly in one column.
	Exact Fit = iota
	// Nearest means that some cell stands between two columns, and was put in the nearer.
	Nearest
	// Misfit means that the cells cannot be given a column each.
	Misfit
)

// Under puts the cells of an aligned row into the columns of a header, and gives a text for each column.
func Under(header, cells []Cell) ([]string, Fit) {
	if len(cells) == len(header) {
		return Texts(cells), Exact
	}
	texts := make([]string, len(header))
	fit := Exact
	previous := -1
	for _, cell := range partedAtColumns(header, cells) {
		column, own := columnOf(header, cell)
		if own == Misfit || column <= previous {
			return nil, Misfit
		}
		texts[column] = cell.Text
		fit = max(fit, own)
		previous = column
	}
	return texts, fit
}

// partedAtColumns parts two cells that are so long that only one space is left between them: a word starts a cell
// of its own if it starts exactly where a column does.
func partedAtColumns(header, cells []Cell) []Cell {
	var parted []Cell
	for _, cell := range cells {
		if _, startsColumn := columnAt(header, cell.From); !startsColumn {
			parted = append(parted, cell)
			continue
		}
		for i, word := range Words(cell.Text, Spaces) {
			word.From += cell.From
			word.To += cell.From
			if _, startsColumn := columnAt(header, word.From); i == 0 || startsColumn {
				parted = append(parted, word)
				continue
			}
			last := &parted[len(parted)-1]
			last.Text += " " + word.Text
			last.To = word.To
		}
	}
	return parted
}

// columnAt finds the first column that starts at a position or after it.
func columnAt(header []Cell, position int) (index int, exactly bool) {
	compare := func(heading Cell, position int) int { return heading.From - position }
	return slices.BinarySearchFunc(header, position, compare)
}

// columnOf finds the heading that a cell lines up with best: by their left edges, their middles or their right edges.
func columnOf(header []Cell, cell Cell) (int, Fit) {
	const far = math.MaxInt / 2
	best := 0
	least, nextLeast := far, far
	overlaps := 0
	first, _ := columnAt(header, cell.From)
	last, _ := columnAt(header, cell.To)
	for i := max(0, first-1); i <= min(last, len(header)-1); i++ {
		heading := header[i]
		left, right := heading.From-cell.From, heading.To-cell.To
		// All three are doubled, since a middle may fall between two columns of the page.
		distance := min(2*abs(left), abs(left+right), 2*abs(right))
		if heading.From < cell.To && cell.From < heading.To {
			overlaps++
			distance = min(distance, 1)
		}
		if distance < least {
			best = i
			nextLeast = least
			least = distance
		} else {
			nextLeast = min(nextLeast, distance)
		}
	}
	switch {
	case least == nextLeast:
		return 0, Misfit
	case overlaps == 1 || least == 0:
		return best, Exact
	}
	return best, Nearest
}

func abs(n int) int { return max(n, -n) }
