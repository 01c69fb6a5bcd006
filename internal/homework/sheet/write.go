package sheet

import (
	"bytes"
	"slices"
	"strings"

	"lookahead/internal/answer"
	"lookahead/internal/answer/raw"
	"lookahead/internal/homework/assignment"
	"lookahead/internal/homework/exercise"
	"lookahead/internal/kit/textfile"
	"lookahead/internal/prose/document"
	"lookahead/internal/prose/message"
)

// Filler gives the answer to write for a question.
type Filler func(*exercise.Exercise, *exercise.Question) answer.Answer

// Blank fills a sheet with nothing.
func Blank(_ *exercise.Exercise, q *exercise.Question) answer.Answer {
	return answer.Blank(q.AskedShape())
}

// Key fills a sheet with right answers.
func Key(_ *exercise.Exercise, q *exercise.Question) answer.Answer { return q.Key() }

// How deep each part of a sheet is indented.
const (
	topDepth = iota
	exerciseDepth
	questionDepth
	answerDepth
)

// Write writes a variant's sheet.
func Write(a *assignment.Assignment, v *assignment.Variant, exercises []*exercise.Exercise, fill Filler) []byte {
	return NewTemplate(a, v, exercises).Fill(fill)
}

// Template is a variant's sheet but for the answers: all that its blank and its key share.
type Template struct {
	text  []byte
	slots []slot
}

// slot is where in a template's text a question's name and answer go.
type slot struct {
	at       int
	exercise *exercise.Exercise
	question *exercise.Question
}

// Fill writes the sheet with answers.
func (t Template) Fill(fill Filler) []byte {
	var w writer
	w.Grow(2 * len(t.text))
	done := 0
	for _, s := range t.slots {
		w.Write(t.text[done:s.at])
		w.answer(s.question, fill(s.exercise, s.question))
		done = s.at
	}
	w.Write(t.text[done:])
	return w.Bytes()
}

// NewTemplate words a variant's sheet. Its comments start with ##, since one # may be a symbol.
func NewTemplate(a *assignment.Assignment, v *assignment.Variant, exercises []*exercise.Exercise) Template {
	var slots []slot
	w := writer{catalog: a.Catalog(), explained: map[explanation]bool{}}
	w.comment(topDepth, document.Text(message.Plain(a.Title)), document.Say("sheet-intro"),
		document.Say("sheet-examples"))
	w.line(topDepth, "assignment: "+raw.Quote(a.ID))
	w.line(topDepth, "student: "+raw.Quote(v.Student))
	w.line(topDepth, "answers:")
	for i, e := range exercises {
		w.gap()
		w.line(exerciseDepth, raw.Quote(e.Stored.ID)+":")
		w.comment(questionDepth, e.Introduction(a.Exercises[i].Prompt)...)
		for _, q := range e.Questions {
			w.gap()
			w.question(q)
			slots = append(slots, slot{at: w.Len(), exercise: e, question: q})
		}
	}
	w.gap()
	w.comment(topDepth, document.Say("sheet-about"))
	for _, line := range AboutLines(a, v) {
		w.line(topDepth, line)
	}
	return Template{text: w.Bytes(), slots: slots}
}

type writer struct {
	bytes.Buffer
	catalog *message.Catalog
	// explained holds the guides that the sheet has given so far.
	explained map[explanation]bool
}

// explanation tells guides apart. Two questions of one shape need an example each if their keys differ.
type explanation struct {
	how message.Code
	key string
}

func (w *writer) gap() { w.WriteByte('\n') }

func (w *writer) line(depth int, text string) {
	if text != "" {
		w.WriteString(strings.Repeat("  ", depth))
		w.WriteString(textfile.OneLine(text))
	}
	w.WriteByte('\n')
}

func (w *writer) comment(depth int, blocks ...document.Block) {
	for line := range strings.Lines(document.Document{Blocks: blocks}.PlainText(w.catalog)) {
		line = strings.TrimRight(line, " \n")
		if line != "" {
			w.line(depth, "## "+line)
		}
	}
}

func (w *writer) question(q *exercise.Question) {
	shape := q.AskedShape()
	w.comment(questionDepth, slices.Concat(q.FromNote(q.From), q.FullPrompt(), ownRows(q))...)
	// After the example, the legend's keys would look like more of it.
	w.legend(shape.Traits().Keys)
	w.comment(questionDepth, w.guide(shape.Guide())...)
}

func (w *writer) answer(q *exercise.Question, a answer.Answer) {
	shape := q.AskedShape()
	if !a.IsBlank() {
		shape = q.Shape() // an answer about a model grammar has that grammar's rows
	}
	written := shape.Write(a)
	w.line(questionDepth, strings.TrimSpace(raw.Quote(q.Name)+": "+written.Head))
	for _, line := range written.Body {
		w.line(answerDepth, line)
	}
}

// ownRows says how to supply the rows that depend on the student's own grammar.
func ownRows(q *exercise.Question) []document.Block {
	switch q.OwnRows() {
	case exercise.EachNonterminal:
		return []document.Block{document.Say("own-each-nonterminal")}
	case exercise.EachProduction:
		return []document.Block{document.Say("own-each-production")}
	default:
		return nil
	}
}

// guide says how to type an answer, the first time that the sheet has one of its sort.
func (w *writer) guide(guide answer.Guide) []document.Block {
	sort := explanation{how: guide.How.Code, key: guide.Key.Name}
	if w.explained[sort] && !guide.Repeats {
		return nil
	}
	w.explained[sort] = true
	blocks := []document.Block{document.Text(guide.How)}
	if guide.Example != nil {
		blocks = append(blocks, document.Listing{Lines: guide.InSheet(w.catalog)})
	}
	return blocks
}

// legend says what the keys stand for, unless they are symbols or productions' numbers, which the grammar shows.
func (w *writer) legend(keys []answer.Key) {
	if len(keys) == 0 || keys[0].Word != "" || keys[0].Production > 0 {
		return
	}
	var rows [][]string
	for _, key := range keys {
		if label := w.catalog.Text(key.Label); label != key.Name {
			rows = append(rows, []string{key.Name + ":", label})
		}
	}
	w.comment(questionDepth, document.Listing{Lines: document.Align(rows, " ")})
}
