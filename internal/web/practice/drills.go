package practice

import (
	_ "embed" // for the drills
	"errors"
	"slices"

	"lookahead/internal/generate"
	"lookahead/internal/homework/assignment"
	"lookahead/internal/homework/exercise"
)

// A drill is one question on a fresh grammar.

var (
	//go:embed drills/aims.yaml
	aimsSource string
	//go:embed drills/kinds.yaml
	kindsSource string
)

// drills are the server's own exercises, which can be set in any course.
type drills struct {
	byMisconception, byKind map[string]assignment.Exercise
}

func readDrills() (drills, error) {
	byMisconception, aimsErr := exercisesByID("aims.yaml", aimsSource)
	byKind, kindsErr := exercisesByID("kinds.yaml", kindsSource)
	return drills{byMisconception: byMisconception, byKind: byKind}, errors.Join(aimsErr, kindsErr)
}

func exercisesByID(file, source string) (map[string]assignment.Exercise, error) {
	a, err := assignment.Parse(file, source)
	if err != nil {
		return nil, err
	}
	byID := map[string]assignment.Exercise{}
	for _, e := range a.Exercises {
		byID[e.ID] = e
	}
	return byID, nil
}

// drill sets one question of an exercise in the course. It fails if the question's settings need a fixed grammar.
func (c course) drill(e assignment.Exercise, ask exercise.Ask) (topic, error) {
	if e.Generate == nil || ask.IsAboutOwn() {
		// The exercise has no request for the grammar that this question is about, so the question makes its own.
		isOnEBNF := e.EBNF != nil && !ask.IsAboutOwn()
		ask.From = ""
		ask.Prompt = ""
		request, err := ask.Needs(generate.Request{EBNF: isOnEBNF, Plain: !ask.Kind.Traits().Stage.IsAboutSets()})
		if err != nil {
			return topic{}, err
		}
		e.Fixed = assignment.Fixed{}
		e.Generate = []generate.Request{request}
	}
	e.Generate = slices.Clone(e.Generate)
	for i, request := range e.Generate {
		if request.EBNF && request.EBNFOperators == nil {
			e.Generate[i].EBNFOperators = c.ebnfOperators()
		}
	}
	e.Title = c.Catalog().Say(ask.Kind.Traits().Title, "k", "")
	e.Prompt = ""
	e.Ask = []exercise.Ask{ask}
	t := newTopic(c.Assignment, e)
	t.ID = "practice"
	t.Title = c.Catalog().Say("practice-title")
	return t, nil
}
