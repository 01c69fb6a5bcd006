// Package students simulates students, in order to measure what a grade means: some who know nothing, and some who
// make one slip. They go by the shape of an answer, so a new kind of question is covered without a change here.
package students

import (
	"encoding/json"
	"fmt"
	"reflect"

	"lookahead/internal/answer"
	"lookahead/internal/grammar"
	"lookahead/internal/homework/exercise"
	"lookahead/internal/kit/random"
	"lookahead/internal/question"
)

// Tactic is a way of not solving a question.
type Tactic string

// The tactics.
const (
	Everything Tactic = "everything"
	Copy       Tactic = "copy"
	Nothing    Tactic = "nothing"
	Commonest  Tactic = "commonest"
	Counting   Tactic = "counting"
	AtRandom   Tactic = "random"
	// Neighbour gives the answer to a question like the one that was asked.
	Neighbour Tactic = "neighbour"
)

// Most is the greatest mean credit that a tactic may earn over a class.
func (t Tactic) Most() float64 {
	if t == Everything || t == Copy {
		return 0.1
	}
	return 0.25
}

// Guess is an answer that takes no knowledge.
type Guess struct {
	Tactic Tactic
	// Manner tells it from the other guesses by the same tactic.
	Manner string
	Answer answer.Answer
}

// Task is one question before a student.
type Task struct {
	*exercise.Exercise
	Question *exercise.Question
	// Input is the string that the question is about, if it has one.
	Input  grammar.Word
	Source *random.Source
}

// TaskOf is the question with an index.
func TaskOf(e *exercise.Exercise, index int, source *random.Source) Task {
	var stored question.PosedInput
	data, _ := json.Marshal(e.Stored.Questions[index]) // plain data
	_ = json.Unmarshal(data, &stored)
	input, _ := e.Grammar.Word(stored.Input)
	return Task{Exercise: e, Question: e.Questions[index], Input: input, Source: source}
}

// pupil knows how to go wrong in one shape.
type pupil interface {
	guesses() []Guess
	// slip is a right answer but for one mistake, and what follows from that.
	slip() answer.Answer
}

// A shape's pupil is listed beside its code, by knows.
var pupils = map[reflect.Type]func(Task) pupil{}

// knows says which pupil answers in a shape.
func knows[S answer.Shape](enrol func(Task, S) pupil) {
	pupils[reflect.TypeFor[S]()] = func(t Task) pupil { return enrol(t, t.Question.Shape().(S)) }
}

func (t Task) pupil() pupil {
	shape := t.Question.Shape()
	enrol, isKnown := pupils[reflect.TypeOf(shape)]
	if !isKnown {
		panic(fmt.Sprintf("no student knows the shape %T; add a file for it to the package students", shape))
	}
	return enrol(t)
}

// Guesses lists the answers of students who know nothing.
func (t Task) Guesses() []Guess { return t.pupil().guesses() }

// Slip is the answer of a student who makes one mistake, and goes on correctly from it.
func (t Task) Slip() answer.Answer { return t.pupil().slip() }

// lucky is a pupil who chooses among a few options, and so may be right by chance.
type lucky interface{ chance() float64 }

// Chance is what a blind guess must be allowed to earn: one in so many options, or else 0.
func (t Task) Chance() float64 {
	if p, mayBeLucky := t.pupil().(lucky); mayBeLucky {
		return p.chance()
	}
	return 0
}

func anyValue[V any](a answer.Of[V], source *random.Source) *V {
	return &a.Entries[source.Below(len(a.Entries))].Value
}

// everywhere gives a value under every key. An answer without keys has one value.
func everywhere[V any](keys []answer.Key, value func(index int) V) answer.Of[V] {
	if keys == nil {
		return answer.Single(value(0))
	}
	var a answer.Of[V]
	for i, key := range keys {
		a.Put(key.Name, value(i))
	}
	return a
}

// inOrder is the answer that lists steps.
func inOrder[V any](values ...V) answer.Of[V] {
	var a answer.Of[V]
	for _, value := range values {
		a.Entries = append(a.Entries, answer.Entry[V]{Value: value})
	}
	return a
}

// some keeps each item with a chance in percent.
func some[T any, List ~[]T](source *random.Source, items List, percent int) List {
	var kept List
	for _, item := range items {
		if source.Chance(percent) {
			kept = append(kept, item)
		}
	}
	return kept
}
