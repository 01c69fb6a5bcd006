package tree

import (
	"strings"

	"lookahead/internal/answer"
	"lookahead/internal/answer/raw"
	"lookahead/internal/answer/reading"
	"lookahead/internal/grammar"
	"lookahead/internal/prose/message"
)

// bracketedTrees reads trees in brackets. The first shows the brackets in use, and whether a label comes before or
// after them. What follows the last may be its sentence or a remark.
func (rd reader) bracketedTrees(line int, text string) ([]*grammar.Tree, message.Message) {
	const opening, closing = "[({", "])}"
	i := strings.IndexAny(text, opening)
	if i < 0 {
		return nil, notATree()
	}
	b := bracketReader{
		reader: rd,
		text:   text,
		open:   text[i],
		shut:   closing[strings.IndexByte(opening, text[i])],
		inside: i == 0,
	}
	var trees []*grammar.Tree
	var remarks []string
	for b.text != "" {
		top := &grammar.Tree{}
		b.children(top, 0)
		if b.fault.IsZero() && (len(top.Children) != 1 || top.Children[0].Children == nil) {
			b.fault = notATree()
		}
		if !b.fault.IsZero() {
			return nil, b.fault
		}
		trees = append(trees, top.Children[0])
		remarks = append(remarks, b.tail(top.Children[0]))
		hasOtherText := b.text != "" && !rd.startsTree(b.text) && !b.inside
		if hasOtherText || len(trees) > answer.MostStrays {
			return nil, notATree()
		}
	}
	for _, remark := range remarks {
		rd.SetAside(line, remark)
	}
	return trees, message.Message{}
}

type bracketReader struct {
	reader
	text       string
	open, shut byte
	inside     bool // the label is inside the brackets: [S a b]
	fault      message.Message
}

// tail takes what follows a tree up to the next, if it is a remark: "= a b", the tree's sentence, or words.
func (b *bracketReader) tail(tree *grammar.Tree) string {
	const longest = 500
	end := 0
	for end < len(b.text) {
		startsWord := end == 0 || b.text[end-1] == ' '
		if startsWord && b.startsTree(b.text[end:]) {
			break
		}
		if end == longest {
			return ""
		}
		end++
	}
	tail := strings.Trim(b.text[:end], " ,;.")
	sentence := strings.TrimLeft(tail, "=:>⇒→")
	word, err := b.Word(tail)
	isOwnSentence := err == nil && word == grammar.WordOf(tree.Yield(b.Grammar)...)
	isNamedSentence := sentence != tail && b.isSentence(sentence)
	isWords := b.HasNaturalWord(tail) && (end < len(b.text) || !reading.IsHedge(tail))
	isRemark := isOwnSentence || isNamedSentence || isWords
	if tail != "" && !isRemark {
		return ""
	}
	b.text = b.text[end:]
	return tail
}

// children reads nodes up to the parent's closing bracket, or at depth 0 up to the end of one tree. Where the brackets
// are terminals too, an opening one that belongs to no label is a terminal, and so is the one that pairs with it.
func (b *bracketReader) children(parent *grammar.Tree, depth int) {
	areTerminals := b.Owns(string(b.open))
	openTerminals := 0
	afterLabel := false
	for b.fault.IsZero() {
		isGlued := !b.skipSeparator() && afterLabel
		afterLabel = false
		switch {
		case depth > raw.MaxDepth:
			b.fault = notATree()
		case b.text == "" || b.text[0] == b.shut && openTerminals == 0:
			return
		case b.text[0] == b.shut:
			openTerminals--
			b.leaves(parent, 1)
		case b.text[0] != b.open:
			b.leaves(parent, b.wordEnd())
			afterLabel = true
		case b.subtree(parent, depth, isGlued || !areTerminals):
			if depth == 0 {
				return
			}
		case areTerminals:
			openTerminals++
			b.leaves(parent, 1)
		default:
			b.fault = notATree()
		}
	}
}

// skipSeparator skips spaces and a comma that is no terminal, and reports whether there were any.
func (b *bracketReader) skipSeparator() bool {
	before := len(b.text)
	b.text = strings.TrimLeft(b.text, " ")
	if strings.HasPrefix(b.text, ",") && !b.Owns(",") {
		b.text = strings.TrimLeft(b.text[1:], " ")
	}
	return len(b.text) < before
}

func (b *bracketReader) wordEnd() int {
	if n := grammar.QuotedLength(b.text); n > 0 {
		return n
	}
	stops := " " + string(b.open) + string(b.shut)
	if !b.Owns(",") {
		stops += ","
	}
	if n := strings.IndexAny(b.text, stops); n >= 0 {
		return max(n, 1)
	}
	return len(b.text)
}

func (b *bracketReader) leaves(parent *grammar.Tree, length int) {
	symbols, err := b.Split(b.text[:length])
	b.text = b.text[length:]
	if err != nil {
		b.fault = reading.FaultOf(err)
	}
	for _, s := range symbols {
		parent.Children = append(parent.Children, &grammar.Tree{Symbol: s})
	}
}

// subtree reads what an opening bracket starts, if it belongs to a label.
func (b *bracketReader) subtree(parent *grammar.Tree, depth int, mayFollow bool) bool {
	before := b.text
	b.text = strings.TrimLeft(b.text[1:], " ")
	var node *grammar.Tree
	if b.inside {
		node = b.labelInside(parent)
	} else {
		node = b.labelBefore(parent, mayFollow)
	}
	if node == nil {
		b.text = before
		return false
	}
	b.children(node, depth+1)
	if b.text == "" && b.fault.IsZero() {
		b.fault = notATree()
	}
	b.text = b.text[min(1, len(b.text)):]
	b.withEpsilon(node)
	return true
}

func (b *bracketReader) labelInside(parent *grammar.Tree) *grammar.Tree {
	end := b.wordEnd()
	s, ok := b.Key(b.text[:end])
	if end == 0 || !ok || !b.Grammar.IsNonterminal(s) && b.Owns(string(b.open)) {
		return nil
	}
	b.text = b.text[end:]
	node := &grammar.Tree{Symbol: s}
	parent.Children = append(parent.Children, node)
	return node
}

func (b *bracketReader) labelBefore(parent *grammar.Tree, mayFollow bool) *grammar.Tree {
	if len(parent.Children) == 0 {
		return nil
	}
	node := parent.Children[len(parent.Children)-1]
	mayBeParent := mayFollow && !b.Owns(string(b.open))
	mayHaveChildren := b.Grammar.IsNonterminal(node.Symbol) || mayBeParent
	if node.Children != nil || !mayHaveChildren {
		return nil
	}
	return node
}
