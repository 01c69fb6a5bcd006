package oracle

import "lookahead/internal/grammar"

// Span is a part of an input: so many tokens, from an index that counts from 0.
type Span struct{ Start, Length int }

// Contains reports whether another span lies within this one.
func (s Span) Contains(other Span) bool {
	return other.Start >= s.Start && other.Start+other.Length <= s.Start+s.Length
}

// Of is the span's tokens.
func (s Span) Of(input grammar.Word) grammar.Word { return input.From(s.Start).Head(s.Length) }

// CYKTable holds the nonterminals that derive each span of an input.
type CYKTable map[Span]grammar.Words

// CYK is the algorithm of Cocke, Younger and Kasami, for a grammar in Chomsky normal form and one input.
type CYK struct {
	Grammar *grammar.Grammar
	Input   grammar.Word
}

// Split is a reason why a nonterminal derives a span: A → a for its one token, or A → B C for its two parts.
type Split struct {
	Production  int
	Left, Right Span // zero for a token
}

// Spans lists the input's spans, by length and then by start.
func (c CYK) Spans() []Span {
	var spans []Span
	for length := 1; length <= c.Input.Len(); length++ {
		for start := 0; start+length <= c.Input.Len(); start++ {
			spans = append(spans, Span{Start: start, Length: length})
		}
	}
	return spans
}

// Table is the true table.
func (c CYK) Table() CYKTable {
	table := CYKTable{}
	for _, span := range c.Spans() {
		table[span] = c.Cell(table, span)
	}
	return table
}

// Cell works out a span's nonterminals from the shorter spans of a table, which need not be the true one.
func (c CYK) Cell(table CYKTable, span Span) grammar.Words {
	var nonterminals grammar.Words
	for _, split := range c.Splits(table, span) {
		nonterminals = append(nonterminals, grammar.WordOf(c.Grammar.Productions[split.Production].Left))
	}
	return grammar.SetOf(nonterminals...)
}

// Splits lists the ways to derive a span that the shorter spans of a table give.
func (c CYK) Splits(table CYKTable, span Span) []Split {
	var splits []Split
	for i, p := range c.Grammar.Productions {
		if span.Length == 1 && len(p.Right) == 1 && p.Right[0] == c.Input.At(span.Start) {
			splits = append(splits, Split{Production: i})
		}
		if len(p.Right) != 2 {
			continue
		}
		for cut := 1; cut < span.Length; cut++ {
			left := Span{Start: span.Start, Length: cut}
			right := Span{Start: span.Start + cut, Length: span.Length - cut}
			if table[left].Has(grammar.WordOf(p.Right[0])) && table[right].Has(grammar.WordOf(p.Right[1])) {
				splits = append(splits, Split{Production: i, Left: left, Right: right})
			}
		}
	}
	return splits
}
