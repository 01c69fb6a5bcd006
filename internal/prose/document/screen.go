package document

import (
	"slices"

	"lookahead/internal/prose/message"
)

// This file has the blocks that only a screen can show as they are meant, and what stands for them elsewhere.

// Fold is blocks that a reader opens with a click.
type Fold struct {
	Summary message.Message
	Blocks  []Block
	// Unfolded stands for it in a format that cannot fold. It is empty for what such a reader can do without.
	Unfolded []Block
}

// Link leads to another page.
type Link struct {
	Text    message.Message
	Address string
}

// screenBlock is a block that only the writer of HTML knows.
type screenBlock interface {
	Block
	// standIn says the same in other blocks, as far as the text around it does not.
	standIn() []Block
}

func (Fold) block() {}
func (Link) block() {}

func (f Fold) standIn() []Block { return f.Unfolded }

func (l Link) standIn() []Block { return []Block{Text(l.Text, message.Formal(l.Address))} }

// flat gives the blocks as the writers of text and paper take them: none is a screenBlock, and none is in an item.
func flat(blocks []Block) []Block {
	var all []Block
	for _, b := range blocks {
		switch b := b.(type) {
		case screenBlock:
			all = append(all, flat(b.standIn())...)
		case List:
			all = append(all, b.flat()...)
		default:
			all = append(all, b)
		}
	}
	return all
}

// flat cuts a list after each item that has blocks under it.
func (l List) flat() []Block {
	var blocks []Block
	items := slices.Clone(l.Items)
	from := 0
	for i := range items {
		if l.Numbered {
			items[i].Number = l.number(i)
		}
		under := flat(items[i].Blocks)
		if len(under) > 0 || i == len(items)-1 {
			blocks = append(blocks, List{Numbered: l.Numbered, Items: items[from : i+1]})
			blocks = append(blocks, under...)
			from = i + 1
		}
	}
	return blocks
}
