package practice

import (
	"net/http"
	"slices"

	"lookahead/internal/generate"
)

// This file serves /exercise, which leads to a fresh exercise on one of the first page's topics.

// find gives the topic at a path, if it and the difficulty are known.
func (s *server) find(path, difficulty string) (topic, bool) {
	i := slices.IndexFunc(s.topics, func(t topic) bool { return t.path() == path })
	if i < 0 || !slices.Contains(generate.Difficulties(), difficulty) {
		return topic{}, false
	}
	return s.topics[i], true
}

func topicPath(r *http.Request) string {
	return r.PathValue("assignment") + "/" + r.PathValue("exercise")
}

// pick answers the home page's form.
func (s *server) pick(w http.ResponseWriter, r *http.Request) {
	s.leadToTopic(w, r, r.URL.Query().Get("topic"), r.URL.Query().Get(difficultyKey))
}

// draw answers a link without a seed.
func (s *server) draw(w http.ResponseWriter, r *http.Request) {
	s.leadToTopic(w, r, topicPath(r), r.PathValue("difficulty"))
}

// leadToTopic leads to a fresh exercise, whose address is then its link.
func (s *server) leadToTopic(w http.ResponseWriter, r *http.Request, path, difficulty string) {
	if _, ok := s.find(path, difficulty); !ok {
		s.notFound(w, r)
		return
	}
	redirect(w, r, link{path: "exercise/" + path + "/" + difficulty + "/" + freshSeed()})
}

func (s *server) openTopic(r *http.Request) (task, error) {
	difficulty := r.PathValue("difficulty")
	found, ok := s.find(topicPath(r), difficulty)
	if !ok {
		return task{}, errNoExercise
	}
	c, _ := s.courseNamed(found.ID) // every topic is from one of the assignments
	t := task{course: c, fresh: link{path: "exercise/" + found.path() + "/" + difficulty}}
	for _, ask := range found.exercise().Ask {
		t.similar = append(t.similar, c.kindLink(ask, fullName(found.exercise(), ask), difficulty))
	}
	var err error
	t.Paper, err = found.paper(difficulty, r.PathValue("seed"), 0)
	return t, err
}
