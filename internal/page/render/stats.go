package render

import (
	"fmt"
	"html/template"
	"math"
	"strings"

	"lookahead/internal/homework/assignment"
	"lookahead/internal/homework/exercise"
	"lookahead/internal/oracle/misconception"
	"lookahead/internal/prose/document"
	"lookahead/internal/prose/message"
	"lookahead/internal/question"
)

// Stats is how a class did. It is for the instructor, and in English.
type Stats struct {
	*assignment.Assignment
	// Students is the size of the roster.
	Students int
	ClassScores
	Questions      []QuestionMean
	Misconceptions []Misconception
	Misfits        []Misfit
}

// QuestionMean is a question's mean points, after overrides.
type QuestionMean struct {
	assignment.Item
	// Mean is of the Marked answers. ToMark more wait for a person.
	Mean           float64
	Marked, ToMark int
}

// Share words the mean as a percentage of the question's points.
func (q QuestionMean) Share() string {
	switch {
	case q.Points == 0:
		return "dropped"
	case q.Marked == 0:
		return "-"
	}
	return shareOf(q.Mean, q.Points)
}

// Waiting words how many answers are still to mark, or is "".
func (q QuestionMean) Waiting() string {
	if q.ToMark == 0 {
		return ""
	}
	return fmt.Sprintf("%d to mark", q.ToMark)
}

// figures is the words beside the question's bar.
func (q QuestionMean) figures() string {
	switch {
	case q.Marked == 0 && q.ToMark > 0:
		return q.Waiting()
	case q.Marked == 0 || q.Points == 0:
		return q.Share()
	case q.ToMark > 0:
		return q.Share() + " · " + q.Waiting()
	}
	return q.Share() + " · " + pointsOf(q.Mean, q.Points)
}

// Misconception is how many sheets show one, and a cell that does. Exercise is nil if there is no example.
type Misconception struct {
	Name     misconception.Name
	Sheets   int
	Exercise *exercise.Exercise
	Question *exercise.Question
	Cell     question.Cell
}

// Misfit is a sheet that earns Own of Max points on its student's variant, and would earn Fit on Other's.
type Misfit struct {
	Student, Other assignment.Student
	Own, Fit, Max  float64
}

// MisfitCaution goes with every list of misfits.
const MisfitCaution = "This is something to look at, not an accusation: " +
	"a handout given to the wrong student has the same effect."

func plainf(format string, args ...any) message.Message {
	return message.Plain(fmt.Sprintf(format, args...))
}

func quietly(text string) document.Paragraph {
	return document.Paragraph{Text: []message.Message{message.Plain(text)}, Tone: document.Quiet}
}

// Fairness says whether larger variants went with other scores. There must be some scores.
func (s *Stats) Fairness() string {
	var meanWork, meanScore, works, scores, both float64
	n := float64(len(s.Scores))
	for _, x := range s.Scores {
		meanWork += float64(x.Work) / n
		meanScore += x.Earned / n
	}
	for _, x := range s.Scores {
		work := float64(x.Work) - meanWork
		score := x.Earned - meanScore
		works += work * work
		scores += score * score
		both += work * score
	}
	switch {
	case works < 1e-9:
		return "The graded variants are all of one size."
	case scores < 1e-9:
		return "Every graded sheet earned the same, whatever the size of its variant."
	}
	r := both / math.Sqrt(works*scores)
	verdict := "which chance alone could give in a class of this size"
	if n <= 3 {
		verdict = "but there are too few sheets to tell anything"
	} else if math.Atanh(min(math.Abs(r), 0.9999))*math.Sqrt(n-3) > 1.96 { // Fisher's test, at 5%
		verdict = "which is more than chance is likely to give"
	}
	return fmt.Sprintf("The correlation of score with variant size is %.2f, %s.", r, verdict)
}

// Page composes the statistics page.
func (s *Stats) Page() document.Page {
	english := message.Open("en", s.Notation.Names)
	head := document.Document{Title: message.Plain(s.Title), Subtitle: []message.Message{
		plainf("Statistics of %s · %d of %d students graded and not excused", s.ID, s.Counted, s.Students),
	}}
	body := head.Body(english)
	add := func(blocks ...document.Block) { body += document.Document{Blocks: blocks}.Body(english) }
	section := func(title string, blocks ...document.Block) {
		add(document.Heading{Level: 2, Text: message.Plain(title)})
		add(blocks...)
	}
	switch {
	case s.Counted == 0:
		add(notice(message.Plain("Nothing is graded yet. Run grader grade, and then grader stats again.")))
	case len(s.Scores) == 0:
		add(notice(message.Plain(s.Caveat())))
	default:
		section("Scores", document.Text(message.Plain(s.Summary())))
		body += s.histogram()
		section("Mean per question")
		body += s.questionBars()
		section("Score against variant difficulty", document.Text(message.Plain(s.Fairness())))
		body += s.scatter()
		add(quietly("Size is the work in a variant's generated grammars: their sets and tables, " +
			"and the rounds that the sets take to settle. A larger dot stands for more students."))
		section("Most common misconceptions", s.misconceptions()...)
		section("Sheets that fit another variant", s.misfits()...)
	}
	return document.Page{Language: "en", Title: "Statistics: " + s.Title, Body: body, Style: template.CSS(plotStyle)}
}

// Label is the misconception's name as words.
func (m Misconception) Label() string {
	words := strings.Split(string(m.Name), "-")
	for i, word := range words {
		if word == "first" || word == "follow" || word == "predict" {
			words[i] = strings.ToUpper(word)
		}
	}
	label := strings.Join(words, " ")
	return strings.ToUpper(label[:1]) + label[1:]
}

func (s *Stats) misconceptions() []document.Block {
	if len(s.Misconceptions) == 0 {
		return []document.Block{document.Text(message.Plain(NoMisconceptions))}
	}
	var blocks []document.Block
	for _, m := range s.Misconceptions {
		sheets := plainf("%d sheets", m.Sheets)
		if m.Sheets == 1 {
			sheets = message.Plain("1 sheet")
		}
		told := message.New(question.MisconceptionCode(m.Name), "epsilon", s.Notation.Epsilon, "end", s.Notation.End)
		blocks = append(blocks,
			document.Heading{Level: 3, Text: message.Plain(m.Label()), Aside: sheets},
			document.Text(message.Plain("Students are told:"), told))
		blocks = append(blocks, m.example()...)
	}
	return blocks
}

// example shows the cell, with its finding and its grammar.
func (m Misconception) example() []document.Block {
	const mostReasons = 2
	if m.Exercise == nil {
		return nil
	}
	example := document.Item{Lead: plainf("Example from %s.%s", m.Exercise.Stored.ID, m.Question.Name)}
	if label := m.Question.Shape().Label(m.Cell.Place); !label.IsZero() {
		example.Text = append(example.Text, label)
	}
	if m.Cell.Given != nil {
		example.Text = append(example.Text, message.Plain("given as"), message.Formal(m.Cell.Given.Flat()))
	}
	reasons := m.Cell.Finding.Reasons
	example.Details = append([]message.Message{m.Cell.Finding.Message}, reasons[:min(len(reasons), mostReasons)]...)
	blocks := []document.Block{document.List{Items: []document.Item{example}}}
	if m.Exercise.Stored.HasGrammar() || m.Question.From != "" {
		blocks = append(blocks, exercise.ListingOf(m.Question.Subject))
	}
	return blocks
}

func (s *Stats) misfits() []document.Block {
	if len(s.Misfits) == 0 {
		return []document.Block{
			document.Text(message.Plain("No sheet was found to fit another student's variant far better than its own.")),
		}
	}
	who := func(s assignment.Student) message.Message {
		return message.Plain(strings.TrimSpace(s.ID + " " + s.Name))
	}
	table := document.Table{Right: []int{1, 3}}
	for _, title := range []string{"Sheet of", "On own variant", "Fits the variant of", "On that variant"} {
		table.Head = append(table.Head, message.Plain(title))
	}
	for _, m := range s.Misfits {
		of := " of " + message.Number(m.Max)
		table.Rows = append(
			table.Rows,
			document.Row(
				who(m.Student),
				message.Plain(message.Number(m.Own)+of),
				who(m.Other),
				message.Plain(message.Number(m.Fit)+of),
			),
		)
	}
	return []document.Block{
		notice(message.Plain(MisfitCaution)),
		table,
		quietly("Only generated exercises are counted here. No score was changed."),
	}
}
