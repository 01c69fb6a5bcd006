package practice

import (
	"html/template"
	"net/http"
	"slices"
	"strconv"

	"lookahead/internal/oracle/misconception"
	"lookahead/internal/page/render"
	"lookahead/internal/question"
)

// nextSteps ends the feedback on a question. progress.js reads it too.
type nextSteps struct {
	Outcome outcome
	Shown   render.Show
	Offers  []offer
}

// offer is a link to another exercise.
type offer struct {
	Link, Text string
	// Misconception is set if the answer shows it. Mistake explains it, where several offers must be told apart.
	Misconception misconception.Name
	Mistake       template.HTML
}

// outcome is how an answer stands as a whole.
type outcome string

const (
	right outcome = "right"
	wrong outcome = "wrong"
	// unfinished means that nothing is wrong, but something is blank or unreadable.
	unfinished outcome = "unfinished"
)

func outcomeOf(cells []question.Cell) outcome {
	switch {
	case question.Count(cells, question.Right) == len(cells):
		return right
	case question.Count(cells, question.Wrong)+question.Count(cells, question.Carried) > 0:
		return wrong
	}
	return unfinished
}

// nextSteps offers an exercise for each misconception that the cells show, and one of the same kind for the other
// mistakes. An exercise with an aim offers the next with that aim instead, whatever the outcome.
func (t task) nextSteps(r *http.Request, item int, cells []question.Cell, show render.Show) nextSteps {
	c := t.Catalog()
	kind := t.Opened[0].Questions[item].Traits
	next := nextSteps{Outcome: outcomeOf(cells), Shown: show}
	names := misconceptionsIn(cells)
	for i, name := range names {
		aimed := t.course.aimLink(name, kind.Name)
		o := offer{Link: aimed.from(r), Text: c.Say("practice-offer-aim"), Misconception: name}
		switch {
		case len(names) == 1:
		case show == render.Marks: // a check does not say what the mistakes are
			o.Text = c.Say("practice-offer-aim-n", "n", strconv.Itoa(i+1))
		default:
			o.Mistake = t.mistake(name)
		}
		next.Offers = append(next.Offers, o)
	}

	hasGivenUp := next.Outcome == unfinished && show == render.Answers
	isOver := next.Outcome != unfinished || hasGivenUp
	switch {
	case t.aim != "":
		if isOver && !slices.Contains(names, t.aim) {
			next.Offers = append(next.Offers, offer{Link: t.fresh.from(r), Text: c.Say("practice-offer-next")})
		}
	case kind.Grammarless: // there is no other question like it
	case hasGivenUp || slices.ContainsFunc(cells, isUnnamedMistake):
		next.Offers = append(next.Offers, offer{Link: t.similar[item].from(r), Text: c.Say("practice-offer-kind")})
	}
	return next
}

func isUnnamedMistake(cell question.Cell) bool {
	return cell.Verdict == question.Wrong && cell.Finding.Misconception == ""
}
