package store

import (
	"lookahead/internal/answer"
	"lookahead/internal/homework/exercise"
	"lookahead/internal/homework/grade"
	"lookahead/internal/oracle/misconception"
	"lookahead/internal/question"
)

// AddResult stores the questions and cells of a submission that has none.
// The caller must leave them unchanged until the transaction ends.
func (tx *Tx) AddResult(submission int64, questions []grade.Question) error {
	tx.mutex.Lock()
	defer tx.mutex.Unlock()
	id := any(submission) // boxed once, and not for each cell
	for i := range questions {
		q := &questions[i]
		position := int64(i)
		tx.pending.questions.add(id, position, q.Exercise, q.Name, q.Kind, q.Score, q.Max, asJSON(&q.Detail))
		for j, cell := range q.Cells {
			name := cell.Place.Name(q.Name)
			given := cell.Given.Flat()
			finding := cell.Finding
			if finding == nil {
				tx.pending.rightCells.add(id, position, int64(j), name, given)
				continue
			}
			tx.pending.otherCells.add(id, position, int64(j), name, given, string(cell.Verdict), cell.Credit,
				string(finding.Code), string(finding.Misconception), asJSON(finding))
		}
	}
	return tx.insertPending(rowsAtOnce)
}

// DropResult removes a submission's questions and cells.
func (tx *Tx) DropResult(submission int64) error {
	if err := tx.flush(); err != nil {
		return err
	}
	if err := tx.exec(`DELETE FROM cells WHERE submission = ?`, submission); err != nil {
		return err
	}
	return tx.exec(`DELETE FROM questions WHERE submission = ?`, submission)
}

// Scores gives a submission's questions without their cells.
func (tx *Tx) Scores(submission int64) ([]grade.Question, error) {
	if err := tx.flush(); err != nil {
		return nil, err
	}
	const query = `SELECT exercise, name, kind, score, max, detail
		FROM questions WHERE submission = ? ORDER BY position`
	fields := func(q *grade.Question) []any {
		return []any{&q.Exercise, &q.Name, &q.Kind, &q.Score, &q.Max, asJSON(&q.Detail)}
	}
	return all(tx, fields, query, submission)
}

// cellRow is a cell as the database holds it: its place and its value are flat texts.
type cellRow struct {
	question    int64 // database/sql would read an int by way of its digits
	name, given string
	cell        question.Cell
}

func cellFields(r *cellRow) []any {
	c := &r.cell
	return []any{&r.question, &r.name, &r.given, (*string)(&c.Verdict), &c.Credit, asJSON(&c.Finding)}
}

// Result gives a submission's questions with their cells, or a *StrayCellError. exercises are those of the variant
// that it was marked against; their shapes tell the cells' places from their names.
func (tx *Tx) Result(submission int64, exercises []*exercise.Exercise) ([]grade.Question, error) {
	questions, err := tx.Scores(submission)
	if err != nil {
		return nil, err
	}
	var shapes []answer.Shape
	for _, e := range exercises {
		for _, q := range e.Questions {
			if position := len(shapes); position < len(questions) {
				marked, _ := q.AsMarked(questions[position].Detail)
				shapes = append(shapes, marked.Shape())
			}
		}
	}
	addCell := func(row cellRow) error {
		if row.question < 0 || int(row.question) >= min(len(questions), len(shapes)) {
			return &StrayCellError{Submission: submission}
		}
		q := &questions[row.question]
		row.cell.Place = shapes[row.question].Locate(row.name, q.Name)
		row.cell.Given = answer.ParseGiven(row.given)
		q.Cells = append(q.Cells, row.cell)
		return nil
	}
	err = each(tx, cellFields, addCell, `
		SELECT question, cell, given, verdict, credit, finding FROM cells
		WHERE submission = ? ORDER BY question, position`, submission)
	if err != nil {
		return nil, err
	}
	return questions, nil
}

// Misconception is how many counted sheets show one, and the first of those submissions.
type Misconception struct {
	Name   misconception.Name
	Sheets int
	First  int64
}

// Misconceptions lists those in the questions that carry points, from the most common.
func (tx *Tx) Misconceptions(assignmentID string) ([]Misconception, error) {
	if err := tx.flush(); err != nil {
		return nil, err
	}
	fields := func(m *Misconception) []any { return []any{&m.Name, &m.Sheets, &m.First} }
	return all(tx, fields, `
		SELECT c.misconception, count(DISTINCT s.id) AS sheets, min(s.id)
		FROM submissions s
		JOIN cells c ON c.submission = s.id
		JOIN questions q ON q.submission = s.id AND q.position = c.question
		WHERE s.assignment = ? AND s.status = 'graded'
			AND c.verdict = 'wrong' AND c.misconception IS NOT NULL AND q.max > 0
		GROUP BY c.misconception ORDER BY sheets DESC, c.misconception`, assignmentID)
}
