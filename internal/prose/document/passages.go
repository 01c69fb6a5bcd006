package document

import (
	"slices"

	"lookahead/internal/prose/message"
)

// This file decides, for PDF and LaTeX alike, what must stand on one page. All heights are in millimetres.

// passage is headings and paragraphs, and the figure that they lead up to.
type passage struct {
	words []Block
	// figure is any other block, or nil where the words end a section.
	figure Block
	// reminder is the grammar that its pages must show, or nil.
	reminder *Reminder
	// kept is the height that must be free on the page where it starts.
	kept float64
}

func (p passage) blocks() []Block {
	if p.figure == nil {
		return p.words
	}
	return append(slices.Clip(p.words), p.figure)
}

// ruler gives the height of a block in one format, with the gap above it.
type ruler func(Block) float64

// passagesOf cuts blocks into passages that each can start on a page. Their drawings are scaled.
func passagesOf(blocks []Block, c *message.Catalog, height ruler) []passage {
	var cutter passageCutter
	for _, b := range printed(blocks, c) {
		cutter.take(b)
	}
	cutter.finish(nil)

	var passages []passage
	for _, p := range cutter.passages {
		passages = append(passages, p.fitted(height)...)
	}
	keepWithWhatFollows(passages)
	return passages
}

// printed gives the blocks as paper has them: flat, with the fields opened and the automata laid out.
func printed(blocks []Block, c *message.Catalog) []Block {
	var all []Block
	for _, b := range blocks {
		if reminder, isReminder := b.(*Reminder); isReminder {
			all = append(all, reminder)
			continue
		}
		for _, b := range flat([]Block{b}) {
			switch b := b.(type) {
			case Field:
				all = append(all, printed(b.Paper, c)...)
			case *Automaton:
				all = append(all, b.onPaper(c))
			default:
				all = append(all, b)
			}
		}
	}
	return all
}

// onPaper is the automaton's picture, or its listing if that would not fit a page.
func (a *Automaton) onPaper(c *message.Catalog) Block {
	if drawn := a.picture(); drawn.fitsOnPaper() {
		return drawn
	}
	return a.listing(c)
}

// The levels of headings.
const exerciseLevel, questionLevel = 2, 3

type passageCutter struct {
	passages []passage
	// words are those since the last figure.
	words    []Block
	reminder *Reminder
}

func (c *passageCutter) take(b Block) {
	switch b := b.(type) {
	case *Reminder:
		if b.height() <= tallestReminder {
			c.reminder = b
		}
	case Heading:
		if !c.endsInHeading() {
			c.finish(nil)
		}
		if b.Level <= questionLevel {
			c.reminder = nil
		}
		c.words = append(c.words, b)
	case Paragraph:
		c.words = append(c.words, b)
	default:
		c.finish(b)
	}
}

func (c *passageCutter) endsInHeading() bool {
	if len(c.words) == 0 {
		return false
	}
	_, isHeading := c.words[len(c.words)-1].(Heading)
	return isHeading
}

func (c *passageCutter) finish(figure Block) {
	if figure == nil && len(c.words) == 0 {
		return
	}
	p := passage{words: c.words, figure: figure}
	if !c.reminder.isOf(figure) {
		p.reminder = c.reminder
	}
	c.passages = append(c.passages, p)
	c.words = nil
}

const (
	// usableHeight leaves a little of the page for the errors of measuring.
	usableHeight = bodyHeight - 4
	// firstPart is the least that a page gets of something that goes on to the next.
	firstPart = 45.0
	// leastDrawingScale lets a drawing of a whole page stand under the tallest reminder.
	leastDrawingScale = (usableHeight - tallestReminder - lineHeight) / bodyHeight
)

// fitted settles how much of the passage is kept together. It gives two passages where the words are so many that
// the figure cannot start on their page, and then the last paragraph goes with the figure.
func (p passage) fitted(height ruler) []passage {
	words := 0.0
	for _, b := range p.words {
		words += height(b)
	}
	left := usableHeight - p.reminder.height() - words
	figure, kept := fittedFigure(p.figure, left, height)
	switch {
	case kept <= left || len(p.words) == 0:
		p.figure = figure
		p.kept = words + kept
		return []passage{p}
	case p.figure == nil:
		p.kept = firstPart
		return []passage{p}
	}
	cut := max(1, len(p.words)-1)
	before := passage{words: p.words[:cut], reminder: p.reminder}
	p.words = p.words[cut:]
	return append(before.fitted(height), p.fitted(height)...)
}

// fittedFigure gives a figure as it is set where its page has so much left, and the height that it needs there.
func fittedFigure(figure Block, left float64, height ruler) (fitted Block, kept float64) {
	if figure == nil {
		return nil, 0
	}
	if d, isDrawing := figure.(drawing); isDrawing {
		gap := height(scaled{drawing: d})
		const rounding = 0.01
		scale := min(1, (left-gap-rounding)/d.heightOnPaper())
		shrunk := scaled{drawing: d, scale: max(scale, leastDrawingScale)}
		return shrunk, height(shrunk)
	}
	whole := height(figure)
	if whole <= left && isBetterWhole(figure, whole) {
		return figure, whole
	}
	return figure, min(whole, firstPart)
}

// isBetterWhole reports whether a figure is worth leaving the rest of a page empty for.
func isBetterWhole(figure Block, height float64) bool {
	switch figure := figure.(type) {
	case Listing:
		return true
	case List:
		return false
	case Table:
		if figure.ToFill {
			return true
		}
	}
	return height <= bodyHeight/2
}

// keepWithWhatFollows keeps a question on the page where it is answered. It also saves an exercise's grammar from
// standing alone at the foot of a page, only to be repeated on the next.
func keepWithWhatFollows(passages []passage) {
	// An exercise takes its first question as that has been settled, so this goes backwards.
	for i, p := range slices.Backward(passages) {
		switch {
		case p.hasHeading(questionLevel):
			passages[i].kept = keptUpTo(passages[i:], passage.isPlaceToWrite)
		case p.hasHeading(exerciseLevel):
			passages[i].kept = keptUpTo(passages[i:], func(next passage) bool { return next.hasHeading(questionLevel) })
		}
	}
}

// keptUpTo is the height of the passages up to the first that isLast. It is that of the first passage alone if they
// would not fit a page, or if another heading comes before.
func keptUpTo(passages []passage, isLast func(passage) bool) float64 {
	first := passages[0]
	together := 0.0
	for i, p := range passages {
		together += p.kept
		overflows := together > usableHeight-first.reminder.height()
		if overflows || i > 0 && p.hasHeading(exerciseLevel) {
			break
		}
		if isLast(p) {
			return together
		}
		if i > 0 && p.hasHeading(questionLevel) {
			break
		}
	}
	return first.kept
}

func (p passage) isPlaceToWrite() bool {
	switch figure := p.figure.(type) {
	case Room:
		return true
	case Table:
		return figure.ToFill
	case scaled:
		_, isSpace := figure.drawing.(Space)
		return isSpace
	}
	return false
}

func (p passage) hasHeading(level int) bool {
	return slices.ContainsFunc(p.words, func(b Block) bool {
		heading, isHeading := b.(Heading)
		return isHeading && heading.Level == level
	})
}
