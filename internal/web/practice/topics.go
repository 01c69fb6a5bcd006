package practice

import (
	"fmt"
	"net/http"
	"slices"

	"lookahead/exercises"
	"lookahead/internal/homework/assignment"
	"lookahead/internal/homework/exercise"
	"lookahead/internal/page/render"
)

// topic is an assignment of one exercise.
type topic struct {
	assignment.Assignment
}

// newTopic sets an exercise in an assignment's language and notation, with no deadline.
func newTopic(a *assignment.Assignment, e assignment.Exercise) topic {
	return topic{Assignment: assignment.Assignment{
		ID: a.ID, Title: a.Title, Language: a.Language, Notation: a.Notation, Marking: a.Marking,
		File: a.File, Exercises: []assignment.Exercise{e},
	}}
}

func (t topic) exercise() assignment.Exercise { return t.Exercises[0] }

// path is ASSIGNMENT/EXERCISE, as in the topic's links.
func (t topic) path() string { return t.ID + "/" + t.exercise().ID }

// Bundled reads the ready-made assignments, from the first that a course would set. Those for one course come last.
func Bundled() ([]*assignment.Assignment, error) {
	first := []string{
		"derivations", "ambiguity", "design", "simplify", "rewriting", "normal-forms", "automata",
		"ll1", "sets", "own-grammar", "recovery", "llk", "ebnf", "descent", "slr", "lalr", "exam",
	}
	others := slices.DeleteFunc(exercises.Names(), func(name string) bool { return slices.Contains(first, name) })
	var all []*assignment.Assignment
	for _, name := range slices.Concat(first, others) {
		source, _ := exercises.Source(name) // a name that is not there fails to parse
		a, err := assignment.Parse(name, source)
		if err != nil {
			return nil, err
		}
		all = append(all, a)
	}
	return all, nil
}

// topicsOf cuts an assignment into its exercises, less the questions that only a person can mark.
func topicsOf(a *assignment.Assignment) []topic {
	var topics []topic
	for _, e := range a.Exercises {
		e.Ask = slices.DeleteFunc(slices.Clone(e.Ask), func(ask exercise.Ask) bool { return ask.Kind.Traits().ByPerson })
		if len(e.Ask) > 0 {
			topics = append(topics, newTopic(a, e))
		}
	}
	return topics
}

// paper makes the exercise that a link names; each generation is another one. Its seed is set apart from any that a
// course can have, so no link leads to a graded variant.
func (t topic) paper(difficulty, seed string, generation int) (p render.Paper, err error) {
	e := t.exercise()
	e.Difficulty = difficulty
	e.Generate = slices.Clone(e.Generate)
	for i := range e.Generate {
		e.Generate[i].Difficulty = difficulty
	}
	t.Exercises = []assignment.Exercise{e}
	anySize := make([]assignment.Target, max(1, len(e.Generate)))
	maker := assignment.Maker{
		Assignment: &t.Assignment,
		Seed:       "\x00practice " + seed,
		Targets:    [][]assignment.Target{anySize},
	}
	p.Assignment = &t.Assignment
	if p.Variant, err = maker.Variant("practice", generation); err == nil {
		p.Opened, err = t.Open(p.Variant)
	}
	return p, err
}

// Revealed warns of the questions of an assignment whose worked solutions would also be every student's key.
func Revealed(a *assignment.Assignment) []string {
	var warnings []string
	for _, t := range topicsOf(a) {
		if e := t.exercise(); isSameForAll(e) {
			warnings = append(warnings, fmt.Sprintf("exercise %s is the same for every student, "+
				"so its worked solution gives its key away; leave it out of the file if it is being graded", e.ID))
		}
	}
	return warnings
}

func isSameForAll(e assignment.Exercise) bool {
	isAboutNoGrammar := func(ask exercise.Ask) bool { return !ask.NeedsGrammar() && !ask.Kind.Traits().ByPerson }
	return e.Generate == nil || slices.ContainsFunc(e.Ask, isAboutNoGrammar)
}

// Generated makes the practice pages of a course's server. The course may be grading any of the bundled assignments,
// so they have no exercise that is the same for everybody, and do not analyse a student's own grammar.
func Generated() (http.Handler, error) {
	all, err := Bundled()
	if err != nil {
		return nil, err
	}
	for _, a := range all {
		a.Exercises = slices.DeleteFunc(a.Exercises, isSameForAll)
	}
	return New(Options{Assignments: all})
}
