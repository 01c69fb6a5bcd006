package classroom

import (
	"html/template"
	"net/http"
	"time"

	"lookahead/internal/course"
	"lookahead/internal/homework/grade"
	"lookahead/internal/page/render"
	"lookahead/internal/prose/document"
	"lookahead/internal/prose/message"
)

// This file tells a student how a sheet is read, as they type and before they hand in.

type precheckLine struct {
	// Answers leaves out the questions where nothing is typed.
	Answers []answerReadLine `json:"answers"`
	// Summary is what to put to the student before they hand in.
	Summary template.HTML `json:"summary"`
	// IsClean means that nothing is unreadable or blank.
	IsClean bool `json:"isClean"`
	// IsOutdated means that the sheet is for a variant that has been replaced.
	IsOutdated bool `json:"isOutdated"`
	MayHandIn  bool `json:"mayHandIn"`
}

type answerReadLine struct {
	// ID is that of the question's document.Field.
	ID           string        `json:"id"`
	HTML         template.HTML `json:"html"`
	IsUnreadable bool          `json:"isUnreadable"`
}

func sendPrecheck(v *visit) error {
	if err := v.checkPageOwner(); err != nil {
		return err
	}
	checked, err := v.course.Precheck(v.Context(), v.assignment(), v.visitor.Name, v.body)
	if err != nil {
		return err
	}
	return sendJSON(v, http.StatusOK, lineOfPrecheck(checked, v.arrived))
}

func lineOfPrecheck(p *course.Prechecked, now time.Time) precheckLine {
	frame := frameForStudent(p.Desk.Assignment, p.Desk.Standing.Student)
	problems := problemsOfSheet(p)
	line := precheckLine{
		Answers:    []answerReadLine{},
		IsClean:    len(problems) == 0,
		IsOutdated: p.Refusal.Equal(grade.HeldForReplacedVariant().Reason),
		MayHandIn:  p.Barrier() == nil,
	}
	if line.IsClean {
		problems = []document.Block{document.Say("served-all-read")}
	}
	line.Summary = frame.html(append(effectsOfHandIn(p, now), problems...)...)
	for _, a := range p.Answers {
		if a.IsUntouched && len(a.Faults) == 0 {
			continue
		}
		line.Answers = append(line.Answers, answerReadLine{
			ID:           a.Exercise + "/" + a.Question,
			HTML:         frame.html(a.Blocks...),
			IsUnreadable: len(a.Faults) > 0,
		})
	}
	return line
}

// problemsOfSheet lists whatever is unreadable, doubtful or blank.
func problemsOfSheet(p *course.Prechecked) []document.Block {
	if !p.Refusal.IsZero() {
		return []document.Block{noticeToStudent(message.New("served-would-not-mark"), toldReason(p.Refusal))}
	}
	var blocks []document.Block
	for _, note := range p.Notes {
		blocks = append(blocks, noticeToStudent(note))
	}
	list := render.Faults(p.Strays)
	for _, a := range p.Answers {
		item := document.Item{Mark: document.Blank, Text: []message.Message{a.Title}}
		if len(a.Faults)+len(a.Doubts) > 0 {
			item.Mark = document.Unreadable
		}
		item.Details = append(item.Details, a.Faults...)
		item.Details = append(item.Details, a.Doubts...)
		if !a.Blanks.IsZero() {
			item.Details = append(item.Details, a.Blanks)
		}
		if len(item.Details) > 0 {
			list.Items = append(list.Items, item)
		}
	}
	if len(list.Items) > 0 {
		blocks = append(blocks, document.Say("served-problems"), list)
	}
	return blocks
}

// effectsOfHandIn says what a hand-in would cost now. A late one may replace a punctual one with a lower score.
func effectsOfHandIn(p *course.Prechecked, now time.Time) []document.Block {
	d := p.Desk
	if refused := p.Barrier(); refused != nil {
		return []document.Block{noticeToStudent(message.New(refusalFor(refused).code))}
	}
	if p.IsRepeat {
		return []document.Block{document.Say("served-repeat")}
	}
	var blocks []document.Block
	if days := d.DaysLateAt(now); days > 0 {
		blocks = append(blocks, noticeOfLateness(d, "desk-would-be-late", days))
	}
	if !p.Refusal.IsZero() {
		return blocks
	}
	if d.Standing.Status == grade.Graded {
		blocks = append(blocks, document.Say("served-replaces"))
	}
	if d.Access.Attempts > 0 {
		blocks = append(blocks, document.Text(attemptsLeftAt(d), message.New("served-uses-attempt")))
	}
	return blocks
}
