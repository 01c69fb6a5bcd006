package tree

import (
	"slices"
	"strings"

	"lookahead/internal/answer"
	"lookahead/internal/answer/raw"
	"lookahead/internal/answer/reading"
	"lookahead/internal/grammar"
	"lookahead/internal/kit/lazy"
	"lookahead/internal/prose/message"
)

// This file cuts a drawing into rows of pieces, and edges.go hangs each row from the one above.

const (
	slants      = `/╱\╲|`
	horizontals = "─━_-+┌┐┴┬┼├┤╭╮"
)

// isStrokes reports whether a text is only the lines of a drawing, of which some lead downwards.
func isStrokes(text string) bool {
	return strings.Trim(text, slants+horizontals+" \t") == "" && hasDownStroke(text)
}

// piece is a label, a stroke, or a bar that runs across.
type piece struct {
	node  *grammar.Tree // of a label
	isBar bool
	// span is its columns, and head is those by which it hangs from the row above.
	span, head span
	// lean is -1 for a / and 1 for a \: the columns that it moves on its way down.
	lean int
	// isGlued marks a label that follows the one before it without a space, as in (E). The two are siblings.
	isGlued bool

	parent *piece
	// owner is the nearest label above it, and isContinued means that something hangs from it.
	owner       *grammar.Tree
	isContinued bool
	children    []*piece
}

type span struct{ first, last int }

func (s span) distance(other span) int { return max(0, other.first-s.last, s.first-other.last) }

func (s span) moved(by int) span { return span{first: s.first + by, last: s.last + by} }

func (p *piece) isStroke() bool { return p.node == nil && !p.isBar }

// The limits on a drawing, far above what can be typed.
const (
	mostRows      = 400
	mostRowPieces = 300
)

// phrase finds words with single spaces between them.
var phrase = lazy.Regexp(`\S+(?: \S+)*`)

// row is a line of a drawing.
type row struct {
	pieces  []*piece
	remarks []string
	fault   message.Message
}

func (r row) has(match func(*piece) bool) bool { return slices.ContainsFunc(r.pieces, match) }

func isEdge(p *piece) bool { return p.node == nil }

func hasNode(p *piece) bool { return p.node != nil }

// row cuts a line into pieces. A sign that is also a terminal is a label where labels are due.
func (rd reader) row(line raw.Line, labelsAreDue bool) row {
	var r row
	text := withoutTabs(line.Text)
	amongLabels := labelsAreDue || strings.ContainsFunc(text, isNoStroke)
	for _, at := range phrase().FindAllStringIndex(text, mostRowPieces) {
		words := text[at[0]:at[1]]
		isNoLabel := strings.Contains(words, " ") || strings.HasSuffix(words, ":") || reading.IsHedge(words)
		isWords := isNoLabel && rd.HasNaturalWord(words)
		if isWords || len(rd.CutForms("x "+words+" x")) > 1 {
			r.remarks = append(r.remarks, words)
			continue
		}
		column := line.Indent + len([]rune(text[:at[0]]))
		for word := range strings.SplitSeq(words, " ") {
			rd.addWord(&r, word, column, amongLabels)
			column += len([]rune(word)) + 1
		}
	}
	if len(r.pieces) >= mostRowPieces {
		r.fault = notATree()
	}
	return r
}

func isNoStroke(r rune) bool { return !strings.ContainsRune(slants+horizontals+" ", r) }

func withoutTabs(text string) string {
	if !strings.Contains(text, "\t") {
		return text
	}
	var out []rune
	for _, r := range text {
		if r != '\t' {
			out = append(out, r)
			continue
		}
		out = append(out, []rune("    ")[len(out)%4:]...)
	}
	return string(out)
}

func (rd reader) addWord(r *row, word string, column int, amongLabels bool) {
	runes := []rune(word)
	whole := span{first: column, last: column + len(runes) - 1}
	isDrawn := !strings.ContainsFunc(word, isNoStroke) && (!amongLabels || !rd.Owns(word))
	switch {
	case isDrawn && strings.ContainsAny(word, horizontals):
		bar := &piece{isBar: true, span: whole, head: whole}
		isStem := func(r rune) bool { return strings.ContainsRune(slants+"┴┼", r) }
		if stem := slices.IndexFunc(runes, isStem); stem >= 0 {
			bar.head = span{first: column + stem, last: column + stem}
			bar.lean = leanOf(runes[stem])
		}
		r.pieces = append(r.pieces, bar)
	case isDrawn:
		for i, stroke := range runes {
			if i > 0 && stroke == '╲' && runes[i-1] == '╲' {
				continue // an escaped backslash
			}
			at := span{first: column + i, last: column + i}
			r.pieces = append(r.pieces, &piece{span: at, head: at, lean: leanOf(stroke)})
		}
	default:
		label := strings.Trim(word, "─") // the wings of ___S___
		symbols, err := rd.Split(label)
		if err != nil {
			r.fault = reading.FaultOf(err)
		}
		for i, s := range symbols {
			at := span{first: column + i*len(runes)/len(symbols), last: column + (i+1)*len(runes)/len(symbols) - 1}
			r.pieces = append(r.pieces, &piece{node: &grammar.Tree{Symbol: s}, span: at, head: at, isGlued: i > 0})
		}
	}
}

func leanOf(stroke rune) int {
	switch stroke {
	case '/', '╱':
		return -1
	case '\\', '╲':
		return 1
	}
	return 0
}

// startsDrawing reports whether lines start with a row of nonterminals that has strokes under it.
func (rd reader) startsDrawing(lines []raw.Line) bool {
	if len(lines) < 2 || !hasDownStroke(lines[1].Text) {
		return false
	}
	roots := rd.row(lines[0], true)
	isNoRoot := func(p *piece) bool { return !rd.isNonterminal(p) }
	if !roots.fault.IsZero() || len(roots.pieces) == 0 || roots.has(isNoRoot) {
		return false
	}
	under := rd.row(lines[1], false)
	return under.fault.IsZero() && under.has(isEdge) && !under.has(hasNode)
}

func (rd reader) isNonterminal(p *piece) bool {
	return p.node != nil && rd.Grammar.IsNonterminal(p.node.Symbol)
}

// drawing reads the trees that are drawn side by side at the start of lines, and counts their lines.
func (rd reader) drawing(lines []raw.Line) (trees []found, length int) {
	above := rd.row(lines[0], true)
	roots := above.pieces
	remarks := above.remarks
	var fault answer.Fault
	for length = 1; length < len(lines); length++ {
		line := lines[length]
		nextIsDrawn := length+1 < len(lines) && len(rd.row(lines[length+1], false).pieces) > 0
		next := rd.row(line, !above.has(hasNode) && !nextIsDrawn)
		isJustBelow := line.Number <= lines[length-1].Number+1
		isOnlyPieces := next.fault.IsZero() && len(next.pieces) > 0 && next.remarks == nil
		mayHang := isJustBelow && above.has(rd.isNonterminal) && isOnlyPieces && !rd.startsDrawing(lines[length:])
		isDrawn := next.has(isEdge) && next.fault.IsZero() && hasDownStroke(line.Text)
		if !above.has(isEdge) && !isDrawn && !mayHang {
			break
		}
		if fault.IsZero() {
			fault = answer.Located(rd.hangRow(above, next, length), line.Number, line.Text)
		}
		remarks = append(remarks, next.remarks...)
		above = next
	}
	if last := lines[length-1]; fault.IsZero() && above.has(isEdge) {
		fault = answer.NewFault("unclear-drawing", last.Number, last.Text)
	}
	if !fault.IsZero() {
		unreadable := foundAt(lines[:length], nil, fault)
		unreadable.Fault = fault
		return []found{unreadable}, length
	}
	for _, remark := range remarks {
		rd.SetAside(lines[0].Number, remark)
	}
	for _, root := range roots {
		trees = append(trees, foundAt(lines[:length], root.trees()[0], message.Message{}))
	}
	return trees, length
}

// hasDownStroke tells a row of a drawing from a rule that is drawn under it.
func hasDownStroke(text string) bool { return strings.ContainsAny(text, slants+"+┌┴┬┼╭") }

func (rd reader) hangRow(above, below row, depth int) message.Message {
	if !below.fault.IsZero() {
		return below.fault
	}
	hasOneRoot := depth == 1 && len(above.pieces) == 1
	if hasOneRoot { // whose column may be lost, as on the line of its key
		for _, p := range below.pieces {
			p.hangFrom(above.pieces[0])
		}
		above.pieces[0].children = below.pieces
	} else if depth > mostRows || !rd.hang(above.pieces, below.pieces) {
		return message.New("unclear-drawing")
	}
	return message.Message{}
}

// trees gives a label's tree, or those that an edge leads to.
func (p *piece) trees() []*grammar.Tree {
	var below []*grammar.Tree
	for _, child := range p.children {
		below = append(below, child.trees()...)
	}
	if p.node == nil {
		return below
	}
	p.node.Children = below
	return []*grammar.Tree{p.node}
}
