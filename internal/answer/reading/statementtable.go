package reading

import (
	"cmp"
	"slices"
	"strings"

	"lookahead/internal/answer"
	"lookahead/internal/kit/tabular"
)

// This file reads statements from a table: a row for each key and a column for each topic, or the other way round.

// keyColumns is how many cells may come before a row's values: a number, and the key.
const keyColumns = 3

// rowSubject finds the cell that names a row, and reports -1 if none does. A rule names its left side.
func (r *Statements) rowSubject(cells []string) (Subject, int) {
	for i, text := range cells[:min(len(cells), keyColumns)] {
		s, known := r.subject(text)
		areKeysSymbols := len(r.Keys) > 0 && r.Keys[0].Word != ""
		if left, _, isRule := r.CutArrow(text); !known && isRule && areKeysSymbols {
			s, known = r.subject(left)
		}
		if known && s.Key >= 0 {
			return s, i
		}
		if strings.Trim(text, "0123456789.()") != "" {
			break
		}
	}
	return nobody(""), -1
}

// isRowOfValues reports whether a row shows that its lines are a table.
func (r *Statements) isRowOfValues(row tabular.Row) bool {
	cells := tabular.Texts(row.Filled())
	if _, at := r.rowSubject(cells); at >= 0 && at+1 < len(cells) {
		return true
	}
	return r.keysAcross(cells) != nil || len(cells) > 1 && slices.ContainsFunc(cells, r.isStatement)
}

func (r *Statements) isStatement(text string) bool {
	subjects, value := r.cutSubjects(text)
	return subjects != nil && subjects[0].label != "" && value != ""
}

// keysAcross reads a header that has a key over each column; nil if the row is not one. It leaves out the corner.
func (r *Statements) keysAcross(cells []string) []Subject {
	var keys []Subject
	for i, text := range cells {
		s, known := r.subject(text)
		switch {
		case known && s.Key >= 0:
			keys = append(keys, s)
		case i > 0:
			return nil
		}
	}
	hasCorner := len(keys) < len(cells)
	isSameKey := func(a, b Subject) bool { return a.Key == b.Key }
	isDistinct := len(slices.CompactFunc(slices.Clone(keys), isSameKey)) == len(keys)
	if len(keys) < min(2, len(r.Keys)) || len(cells) < 2 || !isDistinct {
		return nil
	}
	// Without a corner, a key that is followed by a value starts a row.
	if !hasCorner && r.IsValue(cells[1]) {
		return nil
	}
	return keys
}

// statementTable is the state of reading one table.
type statementTable struct {
	*Statements
	isAligned bool
	header    []tabular.Cell
	// across are the keys over the columns, if it is the rows that have topics.
	across []Subject
}

func (r *Statements) readTable(table tabular.Table) {
	t := statementTable{Statements: r, isAligned: table.IsAligned()}
	for _, row := range table.Rows {
		t.readRow(row)
	}
}

func (t *statementTable) readRow(row tabular.Row) {
	cells := tabular.Texts(row.Filled())
	subject, at := t.rowSubject(cells)
	across := t.keysAcross(cells)
	switch {
	case len(cells) == 0:
	case len(row.Cells) == 1:
		t.readAlone(row.Line)
	case across != nil && t.across == nil:
		t.across = across
	case t.across != nil && len(cells) <= len(t.across)+1:
		t.readRowOfTopic(row.Number, cells)
	case at >= 0:
		t.readRowOfKey(row, subject, at)
	case slices.ContainsFunc(cells, t.isStatement):
		for _, text := range cells {
			if subjects, value := t.cutSubjects(text); subjects != nil {
				t.readValues(row.Number, subjects, value)
			}
		}
	case t.isHeader(cells):
		t.header = row.Filled()
		t.section++
	default:
		// A row of something that is not asked, or of a key that is mistyped.
		t.add(nobody(cells[0]), peeledValue(row.Number, strings.Join(cells[1:], " ")), Unplaced)
	}
}

// isHeader is true of the first row that has no key, and of any later one that names a topic.
func (t *statementTable) isHeader(cells []string) bool {
	namesTopic := slices.ContainsFunc(cells, func(text string) bool { return t.TopicOf(text) != answer.NoTopic })
	if namesTopic || cells[0] == "" {
		return true
	}
	return t.header == nil && !slices.ContainsFunc(cells[1:], t.IsValue)
}

func (t *statementTable) readRowOfTopic(line int, cells []string) {
	topic := answer.NoTopic
	if hasTitle := len(cells) > len(t.across) || !t.IsValue(cells[0]); hasTitle {
		topic = t.TopicOf(cells[0])
		cells = cells[1:]
	}
	t.section++
	for i, text := range cells {
		s := t.across[i]
		s.Topic = cmp.Or(topic, s.Topic)
		t.add(s, peeledValue(line, text), Firm)
	}
}

// readRowOfKey makes a statement of each cell after the key. Where some heading names a topic, a column without
// one holds remarks.
func (t *statementTable) readRowOfKey(row tabular.Row, subject Subject, at int) {
	cells, headings := t.underHeader(row, at)
	namesTopic := func(text string) bool { return t.TopicOf(text) != answer.NoTopic }
	hasTopics := slices.ContainsFunc(headings[at+1:], namesTopic)
	first := t.section
	for i := at + 1; i < len(cells); i++ {
		s := subject
		s.Topic = cmp.Or(t.TopicOf(headings[i]), s.Topic)
		again, known := t.subject(cells[i])
		isSameKey := known && again.Key == subject.Key
		repeatsKey := isSameKey && i == at+1 && t.isProduction(cells[i])
		if repeatsKey || cells[i] == "" {
			continue
		}
		t.section = first + i
		if hasTopics && t.TopicOf(headings[i]) == answer.NoTopic {
			t.SetAside(row.Number, cells[i])
		} else {
			t.add(s, peeledValue(row.Number, cells[i]), Firm)
		}
	}
	t.section = first
}

// underHeader gives a row's cells and as many headings. The header may lack its corner.
func (t *statementTable) underHeader(row tabular.Row, at int) (cells, headings []string) {
	cells = tabular.Texts(row.Filled())
	header := t.header
	if len(header) > 0 && t.isAligned {
		if header[0].From >= row.Cells[at].To || len(header) < len(cells) {
			header = slices.Concat(row.Cells[:at+1], header)
		}
		if placed, fit := tabular.Under(header, row.Cells); fit != tabular.Misfit && placed[at] == cells[at] {
			cells = placed
		}
	} else if len(header) > 0 && len(header) == len(cells)-1 && t.TopicOf(header[0].Text) != answer.NoTopic {
		header = slices.Concat(row.Cells[:1], header)
	}
	headings = make([]string, len(cells))
	copy(headings, tabular.Texts(header))
	return cells, headings
}
