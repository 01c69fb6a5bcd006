package course

import (
	"time"

	"lookahead/internal/homework/grade"
)

// Row is one student's grade, as it is exported.
type Row struct {
	Student string `json:"student"`
	Name    string `json:"name"`
	Email   string `json:"email"`
	// Status is that of the submission, or "missing", "excused" or "paper".
	Status string `json:"status"`
	// Score is final, and Earned before lateness. Both are nil where there is nothing to score.
	Score     *float64      `json:"score"`
	Max       float64       `json:"max"`
	Earned    *float64      `json:"earned"`
	Submitted string        `json:"submitted"`
	LateDays  int           `json:"late_days"`
	Penalty   float64       `json:"penalty_percent"`
	Questions []RowQuestion `json:"questions"`
	// Override is the reason for a total.
	Override string `json:"override,omitempty"`
}

// RowQuestion is one question's points, after any override.
type RowQuestion struct {
	Exercise string   `json:"exercise"`
	Name     string   `json:"name"`
	Score    *float64 `json:"score"`
	Max      float64  `json:"max"`
	Override string   `json:"override,omitempty"` // its reason
	// ToMark means that the score is 0 only until a person has marked the answer.
	ToMark bool `json:"to_mark,omitempty"`
}

func (h *homework) row(s grade.Standing) (Row, error) {
	questions, err := h.rowQuestions(s)
	if err != nil {
		return Row{}, err
	}
	final := s.Final(h.Assignment)
	row := Row{
		Student:   s.ID,
		Name:      s.Name,
		Email:     s.Email,
		Status:    Status(s),
		Score:     s.Score(h.Assignment),
		Max:       h.Max(),
		LateDays:  final.LateDays,
		Penalty:   final.Percent,
		Questions: questions,
	}
	if row.Score != nil {
		row.Earned = &final.Earned
	}
	if total, hasTotal := s.OverrideOf(grade.Total); hasTotal {
		row.Override = total.Reason
	}
	if !s.Time.IsZero() {
		row.Submitted = s.Time.In(h.Zone).Format(time.RFC3339)
	}
	return row, nil
}

// rowQuestions gives no points where a total stands in their place.
func (h *homework) rowQuestions(s grade.Standing) (questions []RowQuestion, err error) {
	var marked []grade.Question
	if s.Status == grade.Graded && !s.HasTotal() {
		marked, err = h.tx.Scores(s.Submission)
		if err != nil {
			return nil, err
		}
	}
	for _, exercise := range h.Exercises {
		for _, asked := range exercise.Ask {
			name := exercise.ID + "." + asked.Name
			q := RowQuestion{Exercise: exercise.ID, Name: asked.Name, Max: asked.Points, ToMark: s.IsToMark(name)}
			if position := len(questions); position < len(marked) {
				q.Score = &marked[position].Score
			}
			if override, isSet := s.OverrideOf(name); isSet && !s.HasTotal() {
				points, _ := override.PointsIn(h.Assignment) // the question is asked
				q.Score = &points
				q.Override = override.Reason
			}
			questions = append(questions, q)
		}
	}
	return questions, nil
}
