package render

import (
	"path"
	"slices"
	"strconv"

	"lookahead/internal/answer"
	"lookahead/internal/homework/grade"
	"lookahead/internal/prose/document"
	"lookahead/internal/prose/message"
	"lookahead/internal/question"
)

// Show is how much a report gives away.
type Show string

// Marks says only which cells are wrong; Hints adds what sort of mistake each is;
// Answers adds the answers and their reasons.
const (
	Marks   Show = "marks"
	Hints   Show = "hints"
	Answers Show = "answers"
)

// Shows lists the levels, from the one that gives least away.
func Shows() []Show { return []Show{Marks, Hints, Answers} }

// Report is a student's marks, as they are stored.
type Report struct {
	Paper
	Show     Show
	Standing grade.Standing
	// Reason says why the submission is not graded; Result is then empty.
	Reason message.Message
	Result grade.Result
	// Practice is the address of the course's practice pages, or "" if it has none.
	Practice string
}

// Document composes the report.
func (r Report) Document() document.Document {
	d := r.heading(message.New("report"))
	d.Blocks = r.summary()
	if len(r.Result.Questions) == 0 {
		return d
	}
	d.Blocks = append(d.Blocks, r.overview()...)
	d.Blocks = append(d.Blocks, r.lessons()...)
	d.Blocks = append(d.Blocks, document.Paragraph{Text: question.Say("legend"), Tone: document.Quiet})
	d.Blocks = append(d.Blocks, r.sections(r.score, r.section)...)
	return d
}

// overview gives each question's score, with a link to it.
func (r Report) overview() []document.Block {
	items := r.items()
	if len(items) < 2 {
		return nil
	}
	table := document.Table{Right: []int{1}}
	for _, q := range items {
		table.Rows = append(table.Rows, []document.Cell{
			{Text: q.title(), Address: "#" + q.anchor()},
			{Text: r.score(q)},
			{Mark: r.markOf(q)},
		})
	}
	return []document.Block{table}
}

// markOf sums a question up by the cell that most needs the student's attention. It has none where a person has
// given the score, or has yet to.
func (r Report) markOf(q item) document.Mark {
	result := r.Result.Questions[q.index]
	if _, overridden := r.override(result); overridden || slices.ContainsFunc(result.Cells, isForPerson) {
		return ""
	}
	for _, verdict := range []question.Verdict{question.Unreadable, question.Wrong, question.Blank, question.Carried} {
		if question.Count(result.Cells, verdict) > 0 {
			return document.Mark(verdict)
		}
	}
	if result.Score < result.Max {
		return document.Wrong
	}
	return document.Right
}

func isForPerson(cell question.Cell) bool { return cell.Finding != nil && cell.Finding.Review }

// section is a question, the student's answer with its marks, and the key unless the findings give it.
// A question that is wholly right is folded away, and so is the key beside findings that say what was wrong.
func (r Report) section(q item) []document.Block {
	result := r.Result.Questions[q.index]
	blocks := q.prompt()
	if q.From != "" && !r.hasShownOwnGrammar(q) {
		blocks = append(blocks, r.ownGrammar(q)...)
	}
	blocks = append(blocks, r.marked(q)...)
	switch {
	case r.markOf(q) == document.Right && len(result.Strays) == 0:
		return []document.Block{document.Fold{Summary: message.New("all-right"), Blocks: blocks, Unfolded: blocks}}
	case isBlank(result):
		return append(blocks, r.model(q)...)
	case result.Score < result.Max && !q.Shape().Traits().FindingsGiveKey:
		return append(blocks, folded(r.model(q))...)
	}
	return blocks
}

// folded folds blocks away behind the heading that they start with.
func folded(blocks []document.Block) []document.Block {
	if len(blocks) == 0 {
		return nil
	}
	heading := blocks[0].(document.Heading)
	return []document.Block{document.Fold{Summary: heading.Text, Blocks: blocks[1:], Unfolded: blocks}}
}

func notice(m message.Message) document.Paragraph {
	return document.Paragraph{Text: []message.Message{m}, Tone: document.Notice}
}

// Summary is the final score and what changed it, as sentences.
func (r Report) Summary() []message.Message {
	s := r.Standing
	f := s.Final(r.Assignment)
	var text []message.Message
	if f.Scored {
		text = append(text, message.New("score", "score", message.Number(f.Score), "max", message.Number(r.Max())))
	}
	if !r.Reason.IsZero() && !s.HasTotal() {
		text = append(text, message.New("not-graded", "file", path.Base(s.File)), r.Reason)
	}
	switch {
	case s.Extension.Excused:
		text = append(text, message.New("excused"))
	case f.LateDays > 0:
		text = append(text, message.New("late", "time", r.Deadline(s.Time), "due", r.Deadline(f.Due),
			"n", strconv.Itoa(f.LateDays), "percent", message.Number(f.Percent), "earned", message.Number(f.Earned)))
	case f.TimeUnknown && s.LateMark && s.Extension.Due.IsZero():
		text = append(text, message.New("late-mark"))
	case !s.Extension.Due.IsZero():
		text = append(text, message.New("extended", "due", r.Deadline(f.Due)))
	}
	return append(text, r.givenByPerson()...)
}

// overridden names the question as the handout does, and as the sheet does.
func (r Report) overridden(o grade.Override, points float64) message.Message {
	name := o.Question
	for _, item := range r.Items() {
		if item.Name == o.Question {
			name = item.Number + " " + name
		}
	}
	if o.AnswerChanged {
		return message.New("overridden-earlier", "question", name, "score", message.Number(points), "reason", o.Reason)
	}
	return message.New("overridden", "question", name, "score", message.Number(points), "reason", o.Reason)
}

func (r Report) summary() []document.Block {
	var blocks []document.Block
	for _, m := range slices.Concat(r.Summary(), r.Result.Notes, r.Result.Strays) {
		p := notice(m)
		if m.Code == "score" {
			p.Tone = document.Score
		}
		blocks = append(blocks, p)
	}
	return blocks
}

func (r Report) override(q grade.Question) (grade.Override, bool) {
	i := slices.IndexFunc(r.Standing.Overrides, func(o grade.Override) bool { return o.Question == q.FullName() })
	if i < 0 {
		return grade.Override{}, false
	}
	return r.Standing.Overrides[i], true
}

func (r Report) score(q item) message.Message {
	result := r.Result.Questions[q.index]
	if r.isToMark(result) {
		return message.New("to-mark-of", "max", message.Number(result.Max))
	}
	if o, overridden := r.override(result); overridden {
		result.Score, _ = o.PointsIn(r.Assignment)
	}
	return message.New("score-of", "score", message.Number(result.Score), "max", message.Number(result.Max))
}

// Feedback is what the practice page says about the question with an index. A hint adds the rule that the
// question is about, and the last level the key with its working.
func (r Report) Feedback(index int) document.Document {
	q := r.items()[index]
	result := r.Result.Questions[index]
	score := message.New("score", "score", message.Number(result.Score), "max", message.Number(result.Max))
	blocks := slices.Concat([]document.Block{document.Heading{Level: 4, Text: score}}, r.ownGrammar(q), r.marked(q))
	if r.Show == Hints && result.Score < result.Max {
		blocks = append(blocks, notice(r.rule(firstRule(q.Traits, result.Cells))))
	}
	if r.Show == Answers {
		blocks = slices.Concat(blocks, r.model(q), r.ownWorking(q))
	}
	return document.Document{Blocks: blocks}
}

func isBlank(q grade.Question) bool {
	return len(q.Cells) > 0 && question.Count(q.Cells, question.Blank) == len(q.Cells)
}

// marked shows the student's own answer with its marks, and then the findings.
func (r Report) marked(q item) []document.Block {
	result := r.Result.Questions[q.index]
	q, _ = r.asMarked(q)
	var blocks []document.Block
	if o, overridden := r.override(result); overridden {
		points, _ := o.PointsIn(r.Assignment)
		blocks = append(blocks, notice(r.overridden(o, points)))
		if !o.AnswerChanged {
			// A person has now looked at whatever was waiting for one.
			result.Cells = slices.DeleteFunc(slices.Clone(result.Cells), isForPerson)
		}
	}
	if isBlank(result) {
		blocks = append(blocks, document.Say("blank"))
		if len(result.Strays) > 0 {
			blocks = append(blocks, Faults(result.Strays))
		}
		return append(blocks, setAside(result.Asides)...)
	}
	if r.Show != Answers {
		result = withoutKeysShape(result, q.Shape().Traits())
	}
	blocks = append(blocks, q.Shape().LayOut(r.display(result))...)
	for _, note := range result.Notes {
		blocks = append(blocks, document.Text(note))
	}
	return slices.Concat(blocks, r.findings(q, result), setAside(result.Asides))
}

func (r Report) display(result grade.Question) answer.Display {
	d := answer.Display{Listing: result.Listing, Trees: result.Trees, Automaton: result.Automaton}
	for _, cell := range result.Cells {
		d.Cells = append(d.Cells, cell.Shown())
		if r.Show != Answers && isMissingStep(cell) {
			break // how many steps are missing at the end is part of the answer
		}
	}
	return d
}

// model is a right answer: on the student's own grammar where the question was marked on that.
func (r Report) model(q item) []document.Block {
	if r.Show != Answers || q.Traits.ByPerson {
		return nil
	}
	blocks := []document.Block{document.Heading{Level: 4, Text: message.New("head-model")}}
	if marked, hasGrammar := r.asMarked(q); hasGrammar {
		q = marked
	} else {
		blocks = append(blocks, modelGrammar(q)...)
	}
	return append(blocks, unmarked(q.Shape(), q.Key())...)
}
