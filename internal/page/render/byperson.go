package render

import (
	"lookahead/internal/homework/grade"
	"lookahead/internal/prose/message"
)

// This file words the points of a report that a person has given, or has yet to.

// givenByPerson is the summary's sentences on the overrides that count, and on what is still to mark.
func (r Report) givenByPerson() []message.Message {
	var text []message.Message
	for _, o := range r.Standing.Overrides {
		points, asked := o.PointsIn(r.Assignment)
		isHiddenByTotal := r.Standing.HasTotal() && o.Question != grade.Total
		if !asked || isHiddenByTotal {
			continue
		}
		if o.Question == grade.Total {
			text = append(text, r.total(o, points)...)
		} else {
			text = append(text, r.overridden(o, points))
		}
		if bonus := o.BonusIn(r.Assignment); bonus > 0 {
			text = append(text, message.New("includes-bonus", "score", message.Number(bonus)))
		}
	}
	if len(r.Standing.ToMark()) > 0 && !r.Standing.Extension.Excused {
		text = append(text, message.New("still-to-mark", "max", message.Number(r.Standing.PointsToMark(r.Assignment))))
	}
	return text
}

func (r Report) total(o grade.Override, points float64) []message.Message {
	text := []message.Message{message.New("total-given", "score", message.Number(points), "reason", o.Reason)}
	if r.Standing.Status == grade.Graded {
		text = append(text, message.New("total-stands"))
	}
	return text
}

// isToMark reports whether a question's points wait for a person.
func (r Report) isToMark(q grade.Question) bool {
	return q.Max > 0 && q.IsUnmarkedProse() && !r.Standing.IsDecided(q.FullName())
}
