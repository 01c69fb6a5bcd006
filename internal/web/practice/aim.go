package practice

import (
	"context"
	"net/http"
	"slices"

	"lookahead/internal/answer"
	"lookahead/internal/grammar"
	"lookahead/internal/homework/believer"
	"lookahead/internal/homework/exercise"
	"lookahead/internal/homework/sheet"
	"lookahead/internal/oracle/misconception"
	"lookahead/internal/page/render"
	"lookahead/internal/question"
)

// This file serves /aim, which leads to one fresh question that exposes a misconception.

// mostDraws bounds the search for such a question. For the rarest misconception about one draw in thirty succeeds,
// so the bound is out of reach.
const mostDraws = 2000

// drawAimed leads to a question of the kind in which the mistake was made, or else of a kind that the course asks.
func (s *server) drawAimed(w http.ResponseWriter, r *http.Request) {
	c := s.courseOf(r)
	name := misconception.Name(r.PathValue("misconception"))
	e, isKnown := s.drills.byMisconception[string(name)]
	if !isKnown {
		s.notFound(w, r)
		return
	}
	chosen := slices.IndexFunc(e.Ask, isOfKind(r.URL.Query().Get(kindKey)))
	if chosen < 0 {
		chosen = max(0, slices.IndexFunc(e.Ask, func(ask exercise.Ask) bool { return c.asks(kindOf(ask)) }))
	}
	kind := kindOf(e.Ask[chosen])
	if !canShow(name, c.Notation) {
		redirect(w, r, c.link("kind", kind))
		return
	}
	redirect(w, r, c.link("aim", string(name), kind, freshSeed()))
}

// canShow reports whether a student who holds a misconception writes anything wrong in a notation.
func canShow(name misconception.Name, n grammar.Notation) bool {
	switch name {
	case misconception.EpsilonForgotten:
		return n.EpsilonInFirst
	case misconception.EndForgotten:
		return !n.NoEndInFollow
	case misconception.EpsilonInFollow:
		return !n.EndIsEpsilon() // there the sign is read as the end marker
	}
	return true
}

// openAimed draws from the link's seed until a question exposes the misconception.
func (s *server) openAimed(r *http.Request) (task, error) {
	c := s.courseOf(r)
	name := misconception.Name(r.PathValue("misconception"))
	e := s.drills.byMisconception[string(name)]
	i := slices.IndexFunc(e.Ask, isOfKind(r.PathValue("kind")))
	if i < 0 || !canShow(name, c.Notation) {
		return task{}, errNoExercise
	}
	ask := e.Ask[i]
	drill, err := c.drill(e, ask)
	if err != nil {
		return task{}, err
	}
	t := task{course: c, aim: name, fresh: c.aimLink(name, kindOf(ask))}
	for generation := 0; generation < mostDraws && r.Context().Err() == nil; generation++ {
		t.Paper, err = drill.paper(drillDifficulty, r.PathValue("seed"), generation)
		if err == nil && exposes(r.Context(), t.Paper, name) {
			return t, nil
		}
	}
	return task{}, errNoExercise
}

// exposes hands in the sheet of a student who holds the misconception, once for each of its forms. It reports whether
// each gets a cell wrong and is told of that very misconception, and of no other.
func exposes(ctx context.Context, p render.Paper, name misconception.Name) bool {
	answers := believer.Answers(name, p.Opened[0].Questions[0])
	for _, held := range answers {
		fill := func(*exercise.Exercise, *exercise.Question) answer.Answer { return held }
		result, err := markSheet(ctx, p, sheet.Write(p.Assignment, p.Variant, p.Opened, fill))
		if err != nil || !slices.Equal(misconceptionsIn(result.Questions[0].Cells), []misconception.Name{name}) {
			return false
		}
	}
	return len(answers) > 0
}

// misconceptionsIn lists those that are named in wrong cells, each once.
func misconceptionsIn(cells []question.Cell) []misconception.Name {
	var names []misconception.Name
	for _, cell := range cells {
		if cell.Verdict != question.Wrong {
			continue
		}
		if name := cell.Finding.Misconception; name != "" && !slices.Contains(names, name) {
			names = append(names, name)
		}
	}
	return names
}

// aimLink leads to a fresh question that exposes a misconception, if possible of a kind.
func (c course) aimLink(name misconception.Name, kind string) link {
	return c.link("aim", string(name)).with(kindKey, kind)
}
