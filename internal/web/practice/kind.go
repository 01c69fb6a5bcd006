package practice

import (
	"net/http"
	"slices"

	"lookahead/internal/generate"
	"lookahead/internal/homework/assignment"
	"lookahead/internal/homework/exercise"
	"lookahead/internal/question/kinds"
)

// This file serves /kind, which leads to one fresh question of a kind.

// drillDifficulty is that of a drill whose link names none. The student comes from a mistake, so it is the lowest.
const drillDifficulty = "easy"

// model is a question whose settings a drill takes.
type model struct {
	exercise assignment.Exercise
	ask      exercise.Ask
	// name is EXERCISE.QUESTION for a question of the course, and empty for the server's own.
	name string
}

// models lists the course's questions of a kind, and then the server's own.
func (s *server) models(c course, kind string) []model {
	var models []model
	for _, e := range c.Exercises {
		for _, ask := range e.Ask {
			if kindOf(ask) == kind && ask.NeedsGrammar() {
				models = append(models, model{exercise: e, ask: ask, name: fullName(e, ask)})
			}
		}
	}
	if e, has := s.drills.byKind[kind]; has {
		models = append(models, model{exercise: e, ask: e.Ask[0]})
	}
	return models
}

func fullName(e assignment.Exercise, ask exercise.Ask) string { return e.ID + "." + ask.Name }

func modelNamed(models []model, name string) int {
	return slices.IndexFunc(models, func(m model) bool { return m.name == name })
}

// drawKind leads to a drill on the first model that can be asked of a generated grammar.
func (s *server) drawKind(w http.ResponseWriter, r *http.Request, _ []byte) {
	c := s.courseOf(r)
	kind := r.PathValue("kind")
	difficulty := r.URL.Query().Get(difficultyKey)
	if !slices.Contains(generate.Difficulties(), difficulty) {
		difficulty = drillDifficulty
	}
	models := s.models(c, kind)
	if like := r.URL.Query().Get(likeKey); like != "" {
		if i := modelNamed(models, like); i >= 0 {
			models = slices.Insert(models, 0, models[i])
		}
	}
	seed := freshSeed()
	for _, m := range models {
		if _, err := m.task(c, difficulty, seed); err == nil {
			redirect(w, r, c.link("kind", kind, difficulty, seed).with(likeKey, m.name))
			return
		}
	}
	s.leadToWritten(w, r, c, kind)
}

// leadToWritten is for the kinds that only an instructor can write. It leads to a topic with one, or to all topics.
func (s *server) leadToWritten(w http.ResponseWriter, r *http.Request, c course, kind string) {
	if kinds.Named(kind) == nil {
		s.notFound(w, r)
		return
	}
	for _, t := range s.topics {
		if t.Language == c.Language && slices.ContainsFunc(t.exercise().Ask, isOfKind(kind)) {
			s.leadToTopic(w, r, t.path(), drillDifficulty)
			return
		}
	}
	s.refuse(w, r, http.StatusOK, "practice-no-drill")
}

func (s *server) openKind(r *http.Request) (task, error) {
	c := s.courseOf(r)
	models := s.models(c, r.PathValue("kind"))
	i := modelNamed(models, r.URL.Query().Get(likeKey))
	if i < 0 || !slices.Contains(generate.Difficulties(), r.PathValue("difficulty")) {
		return task{}, errNoExercise
	}
	return models[i].task(c, r.PathValue("difficulty"), r.PathValue("seed"))
}

func (m model) task(c course, difficulty, seed string) (task, error) {
	drill, err := c.drill(m.exercise, m.ask)
	if err != nil {
		return task{}, err
	}
	t := task{course: c, fresh: c.kindLink(m.ask, m.name, difficulty)}
	t.similar = []link{t.fresh}
	t.Paper, err = drill.paper(difficulty, seed, 0)
	return t, err
}

// kindLink leads to a fresh question like the one with a full name.
func (c course) kindLink(ask exercise.Ask, name, difficulty string) link {
	return c.link("kind", kindOf(ask)).with(likeKey, name).with(difficultyKey, difficulty)
}
