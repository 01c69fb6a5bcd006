package set

import (
	"slices"
	"strings"

	"lookahead/internal/answer"
	"lookahead/internal/answer/raw"
	"lookahead/internal/answer/reading"
	"lookahead/internal/grammar"
	"lookahead/internal/kit/lazy"
	"lookahead/internal/oracle"
	"lookahead/internal/prose/message"
)

// cellsReader reads the lines of one answer in order.
type cellsReader struct {
	reading.Reader
	// row is the nonterminal named last, which holds for the lookaheads after it, on later lines too.
	row grammar.Symbol
}

func (rd *cellsReader) value(t raw.Value) (answer.Entry[[]oracle.Cell], bool) {
	rd.row = answer.Unnamed
	lines := compound[oracle.Cell]{
		Reader: rd.Reader, itemText: rd.itemText, stripped: rd.WithoutComment, members: rd.cellsWithWords,
		isRemark: rd.isRemark, compare: CompareCells,
	}
	return lines.read(t)
}

// itemText also takes a cell that is a list of symbols.
func (rd *cellsReader) itemText(item raw.Value) string {
	if symbols, nested := item.Items(); nested {
		if w, fault := rd.ListedWord(symbols); fault.IsZero() {
			return rd.SpellApart(",;:{}[]()", w.Symbols()...)
		}
	}
	return plainText(item)
}

var cellReference = lazy.Regexp(`[A-Za-z]?[\[(]\s*([^\s,\[(]+)\s*,\s*('[^']+'|"[^"]+"|\S[^\])]*?)\s*[\])]`)

var conflictWords = reading.Words("conflict")

// cellsWithWords reads cells that come with their productions, or in a sentence: "M[S, a] = {1, 2}", "S a: 1, 2",
// "a conflict for S on a", "no conflicts".
func (rd *cellsReader) cellsWithWords(text string) ([]oracle.Cell, message.Message) {
	const longest = 2000
	row := rd.row
	cells, fault := rd.cells(text)
	if fault.IsZero() || len(text) > longest || rd.OffersChoice(text) {
		return cells, fault
	}
	rd.row = row
	claim, _ := rd.CutReason(text)
	references := slices.DeleteFunc(cellReference().FindAllStringSubmatch(claim, -1), func(m []string) bool {
		return !rd.IsNonterminal(raw.Unquoted(m[1]))
	})
	var names []string
	switch {
	case reading.IsDenial(claim):
		deniesEveryConflict := reading.HasWord(claim, conflictWords()) && references == nil
		if deniesEveryConflict && !rd.namesNonterminal(claim) {
			return nil, message.Message{}
		}
		return cells, fault
	case len(references) > 0:
		for _, m := range references {
			names = append(names, m[0])
		}
	default:
		_, names = rd.PartWords(rd.withoutProductions(claim))
	}
	if found, otherFault := rd.cells(strings.Join(names, " ")); otherFault.IsZero() && len(found) > 0 {
		return found, otherFault
	}
	return cells, fault
}

// withoutProductions cuts off what a cell holds.
func (rd *cellsReader) withoutProductions(text string) string {
	if at := strings.IndexAny(text, ":="); at > 0 {
		if _, fault := rd.ReadProductions(strings.TrimSpace(text[at+1:]), answer.Unnamed); fault.IsZero() {
			return text[:at]
		}
	}
	return text
}

func (rd *cellsReader) namesNonterminal(text string) bool {
	return slices.ContainsFunc(strings.Fields(text), func(word string) bool {
		word = strings.Trim(word, ",.:;()[]")
		return rd.Owns(word) && rd.IsNonterminal(word)
	})
}

// isRemark is false of words that may name a cell.
func (rd *cellsReader) isRemark(text string) bool {
	_, _, isRule := rd.CutArrow(text)
	return rd.IsRemark(text) && (isRule || !rd.namesNonterminal(text))
}

// cells reads "S a, A b", "M[S, a]", "(S, a)" or "S: a, b".
func (rd *cellsReader) cells(text string) ([]oracle.Cell, message.Message) {
	if len(text) > 1 && text[0] == '{' && text[len(text)-1] == '}' {
		text = text[1 : len(text)-1]
	}
	text = cellReference().ReplaceAllStringFunc(text, func(reference string) string {
		parts := cellReference().FindStringSubmatch(reference)
		if _, ok := rd.Key(raw.Unquoted(parts[1])); !ok {
			return reference
		}
		if parts[2] == "," || parts[2] == ";" {
			parts[2] = "'" + parts[2] + "'"
		}
		return parts[1] + " " + parts[2] + ","
	})
	var cells []oracle.Cell
	var lookahead []grammar.Symbol
	bare := false // a nonterminal still waits for its lookahead
	flush := func() {
		if len(lookahead) > 0 {
			cells = append(cells, oracle.Cell{Nonterminal: rd.row, Lookahead: rd.Lookahead(lookahead, 1)})
			lookahead = nil
			bare = false
		}
	}
	for _, t := range rd.Tokens(text) {
		isMark := t.Is(",") || t.Is(";")
		separates := !bare || len(lookahead) > 0 || !t.Spaced || !rd.Owns(t.Text)
		if isMark && separates {
			flush()
			continue
		}
		symbols, err := rd.Split(t.Text)
		if name, ok := strings.CutSuffix(t.Text, ":"); ok && name != "" {
			symbols, err = rd.Split(name)
		} else if err != nil {
			symbols, err = rd.Split(strings.Trim(t.Text, "[]{}"))
		}
		if err != nil {
			return nil, reading.FaultOf(err)
		}
		for _, s := range symbols {
			if len(lookahead) > 0 || rd.Grammar.IsNonterminal(s) {
				flush()
			}
			switch isRow := rd.Grammar.IsNonterminal(s); {
			case isRow && !bare:
				rd.row = s
				bare = true
			case isRow || rd.row == answer.Unnamed:
				return nil, message.New("not-a-cell")
			default:
				lookahead = append(lookahead, s)
			}
		}
	}
	if flush(); bare {
		return nil, message.New("not-a-cell")
	}
	return cells, message.Message{}
}
