package render

import (
	"context"
	"slices"
	"strconv"
	"strings"

	"lookahead/internal/answer"
	"lookahead/internal/homework/exercise"
	"lookahead/internal/homework/sheet"
	"lookahead/internal/prose/document"
	"lookahead/internal/prose/message"
)

// Reading shows how a sheet's answers will be read.
type Reading struct {
	document.Document
	// Blank counts the questions with blanks, and Unreadable the texts that cannot be read.
	Blank, Unreadable int
}

// AnswerReading shows how the answer to one question will be read.
type AnswerReading struct {
	Exercise, Question string
	// Title is as on the handout, with the question's number.
	Title  message.Message
	Blocks []document.Block
	// Faults are the texts that cannot be read.
	Faults []message.Message
	// Blanks says what is not answered, and is zero if all is.
	Blanks message.Message
	// Doubts are about text that was read, but perhaps not as it was meant.
	Doubts []message.Message
	// IsUntouched means that nothing at all is typed.
	IsUntouched bool
}

// Read makes the Reading of a sheet. The only error is that of the context.
func Read(ctx context.Context, exercises []*exercise.Exercise, answers *sheet.Answers) (*Reading, error) {
	each, err := ReadEach(ctx, exercises, answers)
	if err != nil {
		return nil, err
	}
	r := &Reading{}
	for _, read := range each {
		heading := document.Heading{Level: 3, Text: message.Formal(read.Exercise + "." + read.Question)}
		r.Blocks = append(r.Blocks, heading)
		r.Blocks = append(r.Blocks, read.Blocks...)
		r.Unreadable += len(read.Faults)
		if !read.Blanks.IsZero() {
			r.Blank++
		}
	}
	return r, nil
}

// ReadEach reads the answer to each question. The only error is that of the context.
func ReadEach(ctx context.Context, exercises []*exercise.Exercise, answers *sheet.Answers) ([]AnswerReading, error) {
	var each []AnswerReading
	for i, e := range exercises {
		answered := e.Answered(func(question int) answer.Source { return answers.Of(i, question) })
		hasShownGrammar := map[string]bool{}
		for j, q := range e.Questions {
			opened, err := answered.Open(ctx, j)
			if err != nil {
				return nil, err
			}
			r := AnswerReading{
				Exercise:    e.Stored.ID,
				Question:    q.Name,
				Title:       item{Question: q, exerciseNumber: i + 1, number: j + 1}.title(),
				IsUntouched: q.IsUntouched(opened.Typed),
			}
			if opened.Obstacle != nil {
				r.addUnjudged(opened.Obstacle.Message)
				each = append(each, r)
				continue
			}
			if q.From != "" && !hasShownGrammar[q.From] {
				hasShownGrammar[q.From] = true
				r.add(numberedGrammar(opened.Question, "own-read")...)
			}
			r.addAnswer(opened.Question, opened.Typed)
			each = append(each, r)
		}
	}
	return each, nil
}

func (r *AnswerReading) add(blocks ...document.Block) { r.Blocks = append(r.Blocks, blocks...) }

func (r *AnswerReading) addBlanks(blanks message.Message) {
	r.Blanks = blanks
	r.add(document.Text(blanks))
}

func (r *AnswerReading) addAnswer(q *exercise.Question, typed answer.Source) {
	shape := q.Shape()
	a := shape.Read(typed)
	r.Faults = q.Faults(a)
	if a.HasEntries() {
		r.add(unmarked(shape, a)...)
	}
	blankKeys := slices.DeleteFunc(answer.Names(shape.Traits().Keys), a.Has)
	if a.IsBlank() && len(r.Faults) == 0 {
		r.addBlanks(message.New("blank"))
	} else if len(blankKeys) > 0 {
		r.addBlanks(message.New("check-blank-keys", "keys", strings.Join(blankKeys, ", ")))
	}
	if len(r.Faults) > 0 {
		r.add(Faults(r.Faults))
	}
	r.Doubts = a.Doubts(nil)
	for _, doubt := range r.Doubts {
		r.add(notice(doubt))
	}
	r.add(setAside(a.SetAside())...)
}

// addUnjudged tells of an answer that cannot be read for want of the grammar that it is about.
func (r *AnswerReading) addUnjudged(obstacle message.Message) {
	if r.IsUntouched {
		r.addBlanks(message.New("blank"))
		return
	}
	r.Faults = []message.Message{obstacle}
	r.add(Faults(r.Faults))
}

// setAside shows the remarks, so that a student can see if one was meant as an answer.
func setAside(asides []answer.Aside) []document.Block {
	if len(asides) == 0 {
		return nil
	}
	remarks := make([]message.Message, len(asides))
	for i, aside := range asides {
		remarks[i] = message.New("aside", "line", strconv.Itoa(aside.Line), "typed", aside.Text)
	}
	heading := document.Paragraph{Text: []message.Message{message.New("set-aside")}, Tone: document.Quiet}
	return []document.Block{heading, document.Bullets(remarks...)}
}

// Faults lists what cannot be read.
func Faults(faults []message.Message) document.List {
	list := document.Bullets(faults...)
	for i := range list.Items {
		list.Items[i].Mark = document.Unreadable
	}
	return list
}
