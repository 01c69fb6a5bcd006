package assignment

import (
	"lookahead/internal/question"
)

func (r *reader) rewriteSettings(m mapping, s *question.Settings) {
	s.Goals = r.names(m, "goals")
}
