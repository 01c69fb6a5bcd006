// Package render composes what people read: handouts, worked solutions, reports and analyses.
package render

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"lookahead/internal/answer"
	"lookahead/internal/homework/assignment"
	"lookahead/internal/homework/exercise"
	"lookahead/internal/prose/document"
	"lookahead/internal/prose/message"
)

// Paper is one student's variant, opened.
type Paper struct {
	*assignment.Assignment
	Student assignment.Student
	Variant *assignment.Variant
	Opened  []*exercise.Exercise
	// Rooms are those of the student's class. Without them a printed handout has rooms of the usual sizes.
	Rooms Rooms
}

// item is a question in its place on the paper.
type item struct {
	*exercise.Question
	exercise *exercise.Exercise
	// exerciseNumber counts from 1, and so does number within the exercise.
	exerciseNumber, number int
	// index counts the questions of all the exercises, from 0.
	index  int
	points float64
}

// items lists the questions in order.
func (p Paper) items() []item {
	var items []item
	for i, e := range p.Opened {
		for j, q := range e.Questions {
			items = append(items, item{
				Question: q, exercise: e, exerciseNumber: i + 1, number: j + 1, index: len(items),
				points: p.Exercises[i].Ask[j].Points,
			})
		}
	}
	return items
}

func (p Paper) heading(subtitles ...message.Message) document.Document {
	d := document.Document{Title: message.Plain(p.Title), Subtitle: subtitles}
	if who := strings.TrimPrefix(p.Student.Name+" · "+p.Student.ID, " · "); who != "" {
		d.Subtitle = append(d.Subtitle, message.Plain(who))
	}
	return d
}

// title heads a question, as "2.1 FIRST sets".
func (q item) title() message.Message {
	kind := q.Title()
	number := strconv.Itoa(q.exerciseNumber) + "." + strconv.Itoa(q.number)
	return message.New("question", "n", number).Nesting("title", kind.Code).With(kind.Data...)
}

// anchor names the question's place in a page.
func (q item) anchor() string {
	return "q" + strconv.Itoa(q.exerciseNumber) + "-" + strconv.Itoa(q.number)
}

// sections goes through the exercises and their questions, with their headings. aside is a question's points or score.
func (p Paper) sections(aside func(item) message.Message, body func(item) []document.Block) []document.Block {
	var blocks []document.Block
	items := p.items()
	for i, e := range p.Opened {
		spec := p.Exercises[i]
		title := message.New("exercise", "n", strconv.Itoa(i+1), "title", cmp.Or(spec.Title, spec.ID))
		blocks = append(blocks, document.Heading{Level: 2, Text: title})
		blocks = append(blocks, e.Introduction(spec.Prompt)...)
		for _, q := range items[:len(e.Questions)] {
			blocks = append(blocks, document.Heading{Level: 3, Text: q.title(), Aside: aside(q), Anchor: q.anchor()})
			blocks = append(blocks, p.givenReminder(q)...)
			blocks = append(blocks, body(q)...)
		}
		items = items[len(e.Questions):]
	}
	return blocks
}

func points(q item) message.Message { return message.New("points", "n", message.Number(q.points)) }

// Handout asks the questions. It holds nothing of the key.
func (p Paper) Handout() document.Document {
	d := p.HandoutHeading()
	d.Blocks = p.sections(points, func(q item) []document.Block {
		field := document.Field{ID: q.exercise.Stored.ID + "/" + q.Name, Paper: roomOf(q.Question, p.Rooms.of(q))}
		return append(q.prompt(), field)
	})
	return d
}

// HandoutHeading is the handout without its questions. Only this part names the student.
func (p Paper) HandoutHeading() document.Document {
	d := p.heading()
	if !p.Due.IsZero() {
		d.Subtitle = append(d.Subtitle, message.New("due", "time", p.Deadline(p.Due)))
	}
	return d
}

// Solution gives each key with its working.
func (p Paper) Solution() document.Document {
	d := p.heading(message.New("solution"))
	var drawn drawnAutomata
	d.Blocks = p.sections(points, func(q item) []document.Block {
		blocks := append(p.modelReminder(q), q.prompt()...)
		if q.From != "" && p.isFirstOnSource(q) {
			blocks = append(blocks, modelGrammar(q)...)
		}
		return drawn.withoutRepeats(q, slices.Concat(blocks, unmarked(q.Shape(), q.Key()), working(q)))
	})
	return d
}

func working(q item) []document.Block {
	work := q.Work()
	if len(work) == 0 {
		return nil
	}
	return append([]document.Block{document.Heading{Level: 4, Text: message.New("head-working")}}, work...)
}

// unmarked lays out an answer that has not been marked.
func unmarked(shape answer.Shape, a answer.Answer) []document.Block {
	return shape.LayOut(shape.Show(a))
}
