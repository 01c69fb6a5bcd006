package practice

import (
	"crypto/sha256"
	"encoding/hex"
	"encoding/json"
	"html/template"
	"net/http"
	"strconv"

	"lookahead/internal/oracle/misconception"
	"lookahead/internal/prose/document"
	"lookahead/internal/prose/message"
	"lookahead/internal/question"
)

// rightAnswersNeeded get a student past a misconception. One could be luck, where a question has few answers.
const rightAnswersNeeded = 2

// panel stands above an exercise, with its links and what it aims at.
type panel struct {
	HomeLink, FreshLink string
	Module              template.JS
	// Aim and Progress are nil unless the exercise aims at a misconception.
	Aim      *aimText
	Progress *progress
}

type aimText struct {
	Intro, Goal string
	Mistake     template.HTML
}

// progress is the Aim of progress.js.
type progress struct {
	Misconception misconception.Name `json:"misconception"`
	Exercise      string             `json:"exercise"`
	Standings     []string           `json:"standings"`
	Counted       string             `json:"counted"`
	Repeated      string             `json:"repeated"`
	Uncounted     string             `json:"uncounted"`
}

func (t task) panel(r *http.Request) panel {
	p := panel{HomeLink: t.course.link().from(r), FreshLink: t.fresh.from(r), Module: template.JS(progressModule)}
	if t.aim == "" {
		return p
	}
	c := t.Catalog()
	needed := strconv.Itoa(rightAnswersNeeded)
	p.Aim = &aimText{
		Intro: c.Say("practice-aim-intro"), Mistake: t.mistake(t.aim), Goal: c.Say("practice-aim-goal", "n", needed),
	}
	var standings []string
	for done := range rightAnswersNeeded {
		standings = append(standings, c.Say("practice-aim-standing", "done", strconv.Itoa(done), "n", needed))
	}
	p.Progress = &progress{
		Misconception: t.aim,
		Exercise:      t.identity(),
		Standings:     append(standings, c.Say("practice-aim-past")),
		Counted:       c.Say("practice-aim-counted"),
		Repeated:      c.Say("practice-aim-repeated"),
		Uncounted:     c.Say("practice-aim-uncounted"),
	}
	return p
}

// mistake explains a misconception in the course's notation.
func (t task) mistake(name misconception.Name) template.HTML {
	explanation := message.New(question.MisconceptionCode(name), "epsilon", t.Notation.Epsilon, "end", t.Notation.End)
	return document.Inline(t.Catalog(), explanation)
}

// identity is the same for two links that give the same grammar and question. A variant's fingerprint is not.
func (t task) identity() string {
	stored, _ := json.Marshal(t.Variant.Exercises) // plain data
	sum := sha256.Sum256(stored)
	return hex.EncodeToString(sum[:8])
}
