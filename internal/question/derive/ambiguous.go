package derive

import (
	"errors"
	"fmt"
	"strconv"

	"lookahead/internal/answer"
	"lookahead/internal/answer/choice"
	"lookahead/internal/generate"
	"lookahead/internal/kit/yamlkeys"
	"lookahead/internal/oracle/lr"
	"lookahead/internal/prose/document"
	"lookahead/internal/prose/message"
	"lookahead/internal/question"
	"lookahead/internal/question/explain"
	"lookahead/internal/question/mark"
)

// Ambiguous asks whether the grammar is ambiguous.
type Ambiguous struct{}

// Traits implements question.Kind.
func (Ambiguous) Traits() question.Traits {
	return question.Traits{
		Name: "ambiguous", Title: "kind-ambiguous", Lesson: "learn-ambiguous", Keys: []string{"answer"},
	}
}

// ReadSettings implements question.Kind.
func (Ambiguous) ReadSettings(keys yamlkeys.Mapping, _ string) question.Settings {
	var s ambiguousSettings
	if keys.Has("answer") {
		s.Answer = lr.Unambiguous
		if keys.Flag("answer", false) {
			s.Answer = lr.Ambiguous
		}
	}
	return s
}

// NewPosed implements question.Kind.
func (Ambiguous) NewPosed() question.Posed { return &posedAmbiguous{} }

type ambiguousSettings struct {
	// Answer is the instructor's word, which counts only where nothing can be shown. It may be mended later.
	Answer lr.Finding `json:"-"`
}

func (s ambiguousSettings) Needs(r generate.Request) (generate.Request, error) {
	if s.Answer != lr.Unknown {
		return r, errors.New("each student gets another grammar, so leave out the answer, or set a fixed grammar")
	}
	r.Twins = true
	return r, nil
}

func (s ambiguousSettings) Pose(p *question.Poser) (question.Posed, error) {
	if p.IsAboutOwn && s.Answer != lr.Unknown {
		return nil, errors.New("each student writes another grammar, so leave out the answer")
	}
	verdict := lr.Ambiguity(p.Grammar)
	switch {
	case verdict.Finding == lr.Unknown && s.Answer == lr.Unknown:
		return nil, fmt.Errorf("found no proof that the grammar is unambiguous, and no sentence of up to %d tokens "+
			"has two trees; give the verdict with answer: yes or answer: no", verdict.CheckedTo)
	case verdict.Finding == lr.Ambiguous && s.Answer == lr.Unambiguous:
		return nil, fmt.Errorf("the answer is no, but %s has two trees; correct the answer or the grammar",
			p.SpellWord(verdict.Sentence))
	case verdict.Finding == lr.Unambiguous && s.Answer == lr.Ambiguous:
		return nil, fmt.Errorf("the answer is yes, but the grammar is %s, and so unambiguous; "+
			"correct the answer or the grammar", verdict.Class)
	}
	return posedAmbiguous{}, nil
}

// posedAmbiguous stores no verdict, so a sheet cannot give it away.
type posedAmbiguous struct{}

func (posedAmbiguous) Open(s *question.Subject, settings question.Settings) (question.Question, error) {
	today, _ := settings.(ambiguousSettings)
	options := choice.YesNo()
	options[choice.Yes].Others = append(options[choice.Yes].Others, message.Words("ambiguous")...)
	options[choice.No].Others = append(options[choice.No].Others, message.Words("unambiguous")...)
	q := &ambiguousQuestion{rules: rules{Subject: s}, instructors: today.Answer}
	q.Choices = mark.Choices{
		Options: choice.Shape{Vocabulary: s.Vocabulary, Options: options, Property: "ambiguous"},
		Want:    q.want,
		// Mark adds the reasons, since they come with trees.
		Why: func(int) []message.Message { return nil },
	}
	return q, nil
}

type ambiguousQuestion struct {
	rules
	mark.Choices
	instructors lr.Finding
	// shown is nil until it is needed.
	shown *lr.Verdict
}

func (q *ambiguousQuestion) verdict() lr.Verdict {
	if q.shown == nil {
		verdict := lr.Ambiguity(q.Grammar)
		q.shown = &verdict
	}
	return *q.shown
}

// finding is what can be shown, or else what the instructor says.
func (q *ambiguousQuestion) finding() lr.Finding {
	if shown := q.verdict().Finding; shown != lr.Unknown {
		return shown
	}
	return q.instructors
}

func (q *ambiguousQuestion) Prompt() []document.Block {
	return question.Paragraph(message.New("ask-ambiguous"))
}

func (q *ambiguousQuestion) want(int) choice.Chosen {
	if q.finding() == lr.Ambiguous {
		return choice.Chosen{choice.Yes}
	}
	return choice.Chosen{choice.No}
}

func (q *ambiguousQuestion) why() question.Explanation {
	verdict := q.verdict()
	switch {
	case verdict.Finding == lr.Unambiguous:
		return question.Explain("why-unambiguous", "class", verdict.Class)
	case verdict.Finding == lr.Ambiguous:
		chart := q.Chart(verdict.Sentence)
		why := explain.TwoTrees(q.Vocabulary, chart.Tree(), chart.OtherTree())
		why.Reasons = append(question.Say("brief-two-trees", "sentence", q.SpellWord(verdict.Sentence)), why.Reasons...)
		return why
	case q.instructors != lr.Unknown:
		return question.Explain("why-instructor-says")
	}
	return question.Explanation{Reasons: []message.Message{q.undecided().Message}}
}

func (q *ambiguousQuestion) Work() []document.Block {
	why := q.why()
	return append(question.Paragraph(why.Reasons...), why.Evidence()...)
}

func (q *ambiguousQuestion) undecided() *question.Finding {
	return question.Find("ambiguity-undecided", "n", strconv.Itoa(q.verdict().CheckedTo))
}

// Mark leaves the answer to a person where nobody has said what is true, as of a student's own grammar.
func (q *ambiguousQuestion) Mark(m *question.Marker, given answer.Answer) question.Marks {
	e := given.(choice.Answer).Only()
	if !e.IsReadable() || q.finding() != lr.Unknown {
		marks := q.Choices.Mark(m, given)
		if wrong := question.First(marks.Cells, question.Wrong); wrong != nil {
			wrong.Finding.ExplainedBy(q.why())
			// The kind's own lesson warns against seeing ambiguity where there is none.
			if q.finding() == lr.Ambiguous {
				wrong.Finding.Lesson = "learn-ambiguity"
			}
		}
		return marks
	}
	cell := question.CellOf(answer.Place{}, e, q.Options.Spell)
	cell.Charge(q.undecided())
	cell.Verdict = question.Unreadable
	return question.Mean(cell)
}
