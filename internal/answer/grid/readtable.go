package grid

import (
	"slices"
	"strconv"
	"strings"

	"lookahead/internal/answer"
	"lookahead/internal/answer/raw"
	"lookahead/internal/answer/reading"
	"lookahead/internal/grammar"
	"lookahead/internal/kit/markup"
	"lookahead/internal/kit/tabular"
	"lookahead/internal/oracle"
)

// tableContent reads the cells of a parse table.
type tableContent struct {
	reading.Reader
	k int
}

func (s Table) newReader(rd reading.Reader) *reader[Filling] {
	content := tableContent{Reader: rd, k: s.K}
	columns := &axis{keys: slices.Clip(s.Columns)}
	columns.find = func(name string) (int, bool) { return content.findColumn(columns, name) }
	columns.has = func(name string) bool {
		_, isLookahead := content.lookahead(raw.Unquoted(name))
		return isLookahead
	}
	rows := newAxis(s.Rows, content.findRow)
	return &reader[Filling]{Reader: rd, content: content, k: s.K, outer: rows, inner: columns}
}

// readCopy reads a table that is listed cell by cell, nested as a mapping, or drawn. The first line that is no
// caption shows which.
func (s Table) readCopy(rd reading.Reader, t raw.Value) TableAnswer {
	lines := withoutCommentLines(rd, rd.TableLines(t), s.K)
	if isNothing(lines) {
		return TableAnswer{}
	}
	rd = rd.WithLegend(lines)
	g := s.newReader(rd)
	for i, line := range lines {
		name, _ := raw.CutName(line.Text)
		isRow := strings.Contains(line.Text, " | ") && !strings.Contains(line.Text, "=")
		cells, _ := g.listedCells(line.Text)
		startsWithCellName := i == 0 && !isRow && cellName().MatchString(line.Text)
		isEntry := cells != nil || startsWithCellName
		if isEntry && !isRow && line.Text[0] != '{' && !g.outer.has(name) {
			return g.listed(lines)
		}
		namesColumn := g.inner.has(name) && !rd.IsLegend(line.Text)
		isKey := g.outer.has(name) || namesColumn || line.Text[0] == '{'
		isCaption := !isKey && readsAsCaption(rd, line, name)
		if !isCaption && g.isMapping(lines[i:]) {
			return g.nested(t)
		}
		if !isCaption {
			break
		}
	}
	return reading.Coherent(rd, lines, func(rd reading.Reader, table tabular.Table) (TableAnswer, int) {
		return readDrawing(s.newReader(rd), table)
	})
}

func (tableContent) isSparse() bool { return true }

func (c tableContent) findRow(name string) (int, bool) {
	s, ok := c.Key(name)
	return int(s - c.Grammar.Start), ok && c.Grammar.IsNonterminal(s)
}

func (c tableContent) lookahead(name string) (grammar.Word, bool) {
	symbols, err := c.Split(name)
	if s, ok := c.Key(name); ok {
		symbols = []grammar.Symbol{s}
		err = nil
	}
	if err != nil || len(symbols) == 0 || slices.ContainsFunc(symbols, c.Grammar.IsNonterminal) {
		return "", false
	}
	lookahead := c.Lookahead(symbols, c.k)
	return lookahead, lookahead.Len() <= c.k
}

// findColumn takes any lookahead for a column, so that a wrong one is marked wrong and not merely unknown.
func (c tableContent) findColumn(columns *axis, name string) (int, bool) {
	lookahead, isLookahead := c.lookahead(name)
	if !isLookahead {
		return 0, false
	}
	i := slices.IndexFunc(columns.keys, func(k answer.Key) bool { return k.Word == lookahead })
	if i < 0 {
		i = len(columns.keys)
		columns.keys = append(columns.keys, answer.Key{Name: c.SpellWord(lookahead), Word: lookahead})
	}
	return i, true
}

func (c tableContent) fill(e *TableEntry, row, column answer.Key) bool {
	left := row.Word.At(0)
	e.Value.Cell = oracle.Cell{Nonterminal: left, Lookahead: column.Word}
	if !e.Fault.IsZero() {
		return true
	}
	if c.IsEmptyCell(e.Typed) {
		return false
	}
	productions, fault := c.ReadProductions(e.Typed, left)
	if before, reason := c.CutReason(e.Typed); !fault.IsZero() && reason != "" {
		productions, fault = c.ReadProductions(before, left)
		c.SetAside(e.Line, reason)
	}
	if e.Typed == "-" || e.Typed == "--" {
		// A dash that is a terminal is a right side only under itself.
		isRightSide := slices.ContainsFunc(productions, func(p int) bool { return p != answer.NoProduction })
		if c.SpellWord(column.Word) != e.Typed || !isRightSide {
			return false
		}
	}
	e.Value.Productions = productions
	e.Fault = answer.Located(fault, e.Line, e.Typed)
	e.Doubt = c.digitDoubt(e, left)
	return true
}

// digitDoubt tells of a digit that is a terminal. It is read as the notation says, but may be meant the other way.
func (c tableContent) digitDoubt(e *TableEntry, left grammar.Symbol) answer.Fault {
	number, err := strconv.Atoi(e.Typed)
	if err != nil || !c.Owns(e.Typed) {
		return answer.Fault{}
	}
	numbered := c.Numbered(number)
	spelled, _ := c.Alternative(left, e.Typed)
	numberFitsRow := slices.Contains(c.Grammar.Alternatives(left), numbered)
	if spelled == numbered || spelled == answer.NoProduction || numberFitsRow != c.Notation.CellsAreProductions() {
		return answer.Fault{}
	}
	return answer.NewFault("number-or-terminal", e.Line, e.Typed, "production", c.Production(spelled))
}

// A closing mark is a terminal where it stands apart, or completes a production.
func (c tableContent) ownsMark(value, mark string, row answer.Key) bool {
	if !c.Owns(mark) {
		return false
	}
	p, fault := c.ReadProduction(value+mark, row.Word.At(0))
	isProduction := fault.IsZero() && p != answer.NoProduction
	return strings.HasSuffix(value, " ") || isProduction
}

// readsAsCaption reports whether a line that starts with a name is words about the table, and no part of it.
func readsAsCaption(rd reading.Reader, line raw.Line, name string) bool {
	return line.Role != markup.Plain || rd.IsLegend(line.Text) || rd.IsRemark(line.Text) || rd.HasNaturalWord(name)
}
