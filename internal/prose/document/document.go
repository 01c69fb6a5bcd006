// Package document describes a page as blocks of unworded messages, and writes it in each format.
// Handouts, solutions and reports are composed once, here, and know nothing of any format.
package document

import (
	"lookahead/internal/grammar"
	"lookahead/internal/prose/message"
)

// Document is a titled run of blocks.
type Document struct {
	Title    message.Message
	Subtitle []message.Message
	Blocks   []Block
}

// Block is one of the types below.
type Block interface{ block() }

// Heading opens an exercise (level 2), a question (level 3) or a part of one (level 4).
type Heading struct {
	Level int
	Text  message.Message
	Aside message.Message // points or a score
	// Anchor lets a link in the same page lead here.
	Anchor string
}

// Paragraph is sentences.
type Paragraph struct {
	Text []message.Message
	Tone Tone
}

// Tone is how much a paragraph stands out.
type Tone string

// The tones. The zero value is ordinary text.
const (
	Quiet  Tone = "quiet"
	Notice Tone = "notice"
	Score  Tone = "score"
)

// Listing is lines of formal text, kept as they are.
type Listing struct{ Lines []string }

// List is items, each with details under it.
type List struct {
	Numbered bool
	Items    []Item
}

// Item is an entry of a list.
type Item struct {
	// Number replaces the count in a numbered list, where the author chose the numbers.
	Number  string
	Mark    Mark
	Lead    message.Message
	Text    []message.Message
	Details []message.Message
	// Blocks stand under the details, such as a drawing.
	Blocks []Block
}

// Table is a grid. The first cell of each row heads it.
type Table struct {
	Head []message.Message
	Rows [][]Cell
	// Right lists the columns that are set flush right, such as the input of a trace.
	Right []int
	// Grid draws every cell's border and centres the cells.
	Grid bool
	// ToFill leaves room in the empty cells to write by hand.
	ToFill bool
}

// Cell is a place in a table.
type Cell struct {
	Text message.Message
	Mark Mark
	// Address makes the text a link on a screen.
	Address string
}

// Mark is a verdict on a cell, or "" for none.
type Mark string

// The marks. They have the names of the verdicts.
const (
	Right      Mark = "right"
	Carried    Mark = "carried"
	Wrong      Mark = "wrong"
	Blank      Mark = "blank"
	Unreadable Mark = "unreadable"
)

var (
	markSigns = map[Mark]string{Right: "✓", Carried: "↳", Wrong: "✗", Blank: "○", Unreadable: "?"}
	markWords = map[Mark]message.Code{
		Right:      "verdict-right",
		Carried:    "verdict-carried",
		Wrong:      "verdict-wrong",
		Blank:      "verdict-blank",
		Unreadable: "verdict-unreadable",
	}
)

// Sign shows a mark without colour.
func (m Mark) Sign() string { return markSigns[m] }

// Tree is a parse tree to draw.
type Tree struct {
	Label    string  `json:"label"`
	Children []*Tree `json:"children,omitempty"`
	Wrong    bool    `json:"wrong,omitempty"`
}

// Field is the place for an answer: inputs in a browser, and room to write on paper.
type Field struct {
	ID    string
	Paper []Block
}

// Room is empty lines to write on.
type Room struct{ Lines int }

func (Heading) block()   {}
func (Paragraph) block() {}
func (Listing) block()   {}
func (List) block()      {}
func (Table) block()     {}
func (*Tree) block()     {}
func (Field) block()     {}
func (Room) block()      {}

// Say is a paragraph of one message.
func Say(code message.Code, data ...string) Paragraph { return Text(message.New(code, data...)) }

// Text is a paragraph of messages.
func Text(messages ...message.Message) Paragraph { return Paragraph{Text: messages} }

// Bullets is a list with one message to an item.
func Bullets(messages ...message.Message) List {
	var list List
	for _, m := range messages {
		list.Items = append(list.Items, Item{Text: []message.Message{m}})
	}
	return list
}

// Row is a row of unmarked cells.
func Row(messages ...message.Message) []Cell {
	cells := make([]Cell, len(messages))
	for i, m := range messages {
		cells[i].Text = m
	}
	return cells
}

// Formals turns texts into formal messages.
func Formals(texts ...string) []message.Message {
	messages := make([]message.Message, len(texts))
	for i, text := range texts {
		messages[i] = message.Formal(text)
	}
	return messages
}

// TreeOf labels a parse tree, marking the nodes that wrong holds.
func TreeOf(v *grammar.Vocabulary, t *grammar.Tree, wrong map[*grammar.Tree]bool) *Tree {
	node := &Tree{Label: v.Name(t.Symbol), Wrong: wrong[t]}
	for _, child := range t.Children {
		node.Children = append(node.Children, TreeOf(v, child, wrong))
	}
	return node
}
