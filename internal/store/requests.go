package store

import "time"

// Request is a student's wish to have one question looked at again.
type Request struct {
	ID      int64
	Student string
	// Question is EXERCISE.QUESTION.
	Question string
	At       time.Time
	Text     string
	// Reply is nil while the request waits.
	Reply *string
}

const selectRequests = `SELECT id, student, question, at, text, reply FROM requests WHERE assignment = ? `

func requestFields(r *Request) []any {
	return []any{&r.ID, &r.Student, &r.Question, asTime(&r.At), &r.Text, &r.Reply}
}

// AddRequest stores a request. A student has at most one for a question.
func (tx *Tx) AddRequest(assignmentID string, r Request) error {
	const query = `INSERT INTO requests (assignment, student, question, at, text) VALUES (?, ?, ?, ?, ?)`
	return tx.exec(query, assignmentID, r.Student, r.Question, asTime(&r.At), r.Text)
}

// RequestsOf lists a student's requests, from the first.
func (tx *Tx) RequestsOf(assignmentID, student string) ([]Request, error) {
	return all(tx, requestFields, selectRequests+`AND student = ? ORDER BY id`, assignmentID, student)
}

// RequestsAbout lists the requests of a class about one question, from the first.
func (tx *Tx) RequestsAbout(assignmentID, question string) ([]Request, error) {
	return all(tx, requestFields, selectRequests+`AND question = ? ORDER BY id`, assignmentID, question)
}

// WaitingRequests lists the requests of a class that have no reply, from the first.
func (tx *Tx) WaitingRequests(assignmentID string) ([]Request, error) {
	return all(tx, requestFields, selectRequests+`AND reply IS NULL ORDER BY id`, assignmentID)
}

// Reply answers a request.
func (tx *Tx) Reply(request int64, text string) error {
	return tx.exec(`UPDATE requests SET reply = ? WHERE id = ?`, text, request)
}
