package course

import (
	"context"
	"slices"

	"lookahead/internal/homework/grade"
	"lookahead/internal/page/render"
	"lookahead/internal/question"
	"lookahead/internal/store"
)

// mostMisconceptions is how many of the commonest are listed.
const mostMisconceptions = 8

// Stats works out how the class did. It counts the students whose sheet or paper is marked, and who are not excused.
func (c Course) Stats(ctx context.Context, id string) (*render.Stats, error) {
	var stats *render.Stats
	err := c.read(ctx, id, func(h *homework) (err error) {
		stats, err = h.stats(ctx)
		return err
	})
	return stats, err
}

func (h *homework) stats(ctx context.Context) (*render.Stats, error) {
	c, err := h.loadClassWithVariants()
	if err != nil {
		return nil, err
	}
	counted := slices.DeleteFunc(slices.Clone(c.standings), func(s grade.Standing) bool { return !h.isCounted(s) })
	withSheets := slices.DeleteFunc(slices.Clone(counted), func(s grade.Standing) bool {
		return s.Status != grade.Graded
	})

	stats := &render.Stats{Assignment: h.Assignment, Students: len(c.standings)}
	stats.ClassScores, err = h.classScores(ctx, counted)
	if err != nil {
		return nil, err
	}
	for i, scored := range stats.Scores {
		stats.Scores[i].Work = c.current[scored.Student].Work
	}
	stats.Questions, err = h.questionMeans(ctx, counted)
	if err != nil {
		return nil, err
	}
	stats.Misconceptions, err = h.misconceptions(c)
	if err != nil {
		return nil, err
	}
	stats.Misfits, err = h.misfits(ctx, c, withSheets)
	if err != nil {
		return nil, err
	}
	return stats, nil
}

// questionMeans leaves out the answers that are still to mark, and the students who have only a total.
func (h *homework) questionMeans(ctx context.Context, counted []grade.Standing) ([]render.QuestionMean, error) {
	var means []render.QuestionMean
	for _, item := range h.Items() {
		means = append(means, render.QuestionMean{Item: item})
	}
	byQuestion := slices.DeleteFunc(slices.Clone(counted), grade.Standing.HasTotal)
	err := h.eachRow(ctx, byQuestion, func(row Row) error {
		for i, q := range row.Questions {
			if q.ToMark {
				means[i].ToMark++
				continue
			}
			means[i].Marked++
			if q.Score != nil {
				means[i].Mean += *q.Score
			}
		}
		return nil
	})
	for i := range means {
		means[i].Mean /= float64(max(1, means[i].Marked))
	}
	return means, err
}

func (h *homework) misconceptions(c *class) ([]render.Misconception, error) {
	all, err := h.tx.Misconceptions(h.ID)
	if err != nil {
		return nil, err
	}
	commonest := make([]render.Misconception, min(mostMisconceptions, len(all)))
	for i := range commonest {
		commonest[i], err = h.withExample(c, all[i])
		if err != nil {
			return nil, err
		}
	}
	return commonest, nil
}

// withExample gives a misconception with the first cell that shows it.
func (h *homework) withExample(c *class, m store.Misconception) (render.Misconception, error) {
	found := render.Misconception{Name: m.Name, Sheets: m.Sheets}
	owner := slices.IndexFunc(c.standings, func(s grade.Standing) bool { return s.Submission == m.First })
	if owner < 0 {
		return found, nil
	}
	marked, err := h.markedPaper(c.standings[owner].Student, m.First)
	if err != nil {
		return found, err
	}
	showsIt := func(cell question.Cell) bool {
		return cell.Verdict == question.Wrong && cell.Finding.Misconception == m.Name
	}
	position := 0 // of the question, through all the exercises
	for _, exercise := range marked.Opened {
		for _, asked := range exercise.Questions {
			q := marked.Questions[position]
			position++
			cell := slices.IndexFunc(q.Cells, showsIt)
			if q.Max > 0 && cell >= 0 {
				found.Exercise = exercise
				found.Question, _ = asked.AsMarked(q.Detail)
				found.Cell = q.Cells[cell]
				return found, nil
			}
		}
	}
	return found, nil
}
