package practice

import (
	"net/http"
	"path"
	"slices"

	"lookahead/internal/grammar"
	"lookahead/internal/homework/assignment"
	"lookahead/internal/homework/exercise"
	"lookahead/internal/prose/message"
	"lookahead/internal/question"
)

// course is the language and the notation that a student works in: those of an assignment, or the usual notation in
// any language. In the second case the assignment has no id and no exercises.
type course struct {
	*assignment.Assignment
	// base has the parameters by which the next request finds the same course.
	base link
}

// courseOf gives the server's only assignment, or else the one that the request names, or else the request's language.
func (s *server) courseOf(r *http.Request) course {
	if c, found := s.courseNamed(r.URL.Query().Get(assignmentKey)); found {
		return c
	}
	c := course{Assignment: &assignment.Assignment{
		Language: "en", Notation: grammar.DefaultNotation(), Marking: question.Marking{Carried: 1},
	}}
	if language := r.URL.Query().Get(languageKey); slices.Contains(message.Languages(), language) {
		c.Language = language
		c.base = c.base.with(languageKey, language)
	}
	return c
}

func (s *server) courseNamed(id string) (course, bool) {
	if len(s.Assignments) == 1 {
		return course{Assignment: s.Assignments[0]}, true
	}
	for _, a := range s.Assignments {
		if a.ID == id {
			return course{Assignment: a, base: link{}.with(assignmentKey, id)}, true
		}
	}
	return course{}, false
}

// link leads to a page of the same course.
func (c course) link(segments ...string) link {
	return link{path: path.Join(segments...), query: c.base.query}
}

// asks reports whether the course has a question of a kind.
func (c course) asks(kind string) bool {
	return slices.ContainsFunc(c.Exercises, func(e assignment.Exercise) bool {
		return slices.ContainsFunc(e.Ask, isOfKind(kind))
	})
}

func kindOf(ask exercise.Ask) string { return ask.Kind.Traits().Name }

func isOfKind(kind string) func(exercise.Ask) bool {
	return func(ask exercise.Ask) bool { return kindOf(ask) == kind }
}

// ebnfOperators are those of the course's first EBNF grammar, or nil for the usual ones.
func (c course) ebnfOperators() []grammar.EBNFOperator {
	for _, e := range c.Exercises {
		if e.EBNF != nil && slices.ContainsFunc(e.EBNF.Operators(), grammar.EBNFOperator.IsWirth) {
			return []grammar.EBNFOperator{grammar.Braces, grammar.SquareBrackets}
		}
		for _, request := range e.Generate {
			if request.EBNF {
				return request.EBNFOperators
			}
		}
	}
	return nil
}
