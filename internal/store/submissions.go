package store

import (
	"time"

	"lookahead/internal/homework/grade"
	"lookahead/internal/prose/message"
)

// Submission is a sheet as it was handed in, without its bytes and its cells.
type Submission struct {
	ID int64
	// Student is "" if it is unmatched. Claimed is whom its name or its sheet says, and equals Student if that is set.
	Student, Claimed string
	// File is its path. Platform is where it came from, and Entry that platform's name for it; both may be "".
	File, Platform, Entry string
	SHA256                string
	// Run numbers the run of grading that brought it.
	Run int
	// Assigned means that the instructor said whose it is.
	Assigned bool
	// Time is when it was handed in, or zero. LateMark means that the platform called it late.
	Time     time.Time
	LateMark bool
	// Reason says why Status is not graded.
	Status grade.Status
	Reason message.Message
	// Variant is the one that it is marked against; 0 if it is not marked.
	Variant int64
	// Score is before overrides and lateness.
	Score float64
	// Attention counts the things in it that a person should look at.
	Attention int
	Remarks
}

// IsMarked reports whether the submission has marks, whether or not it is the attempt that counts.
func (s Submission) IsMarked() bool { return s.Variant != 0 }

// Remarks concern a sheet as a whole.
type Remarks struct {
	Notes  []message.Message `json:"notes,omitempty"`
	Strays []message.Message `json:"strays,omitempty"`
}

const selectSubmissions = `
	SELECT id, coalesce(student, ''), claimed, file, platform, entry, sha256, run, assigned, submitted_at, late_mark,
		status, reason, coalesce(variant, 0), score, attention, notes
	FROM submissions `

func submissionFields(s *Submission) []any {
	return []any{
		&s.ID, &s.Student, &s.Claimed, &s.File, &s.Platform, &s.Entry, &s.SHA256, &s.Run, &s.Assigned,
		asTime(&s.Time), &s.LateMark, &s.Status, asJSON(&s.Reason), &s.Variant, &s.Score, &s.Attention,
		asJSON(&s.Remarks),
	}
}

// Submission gives one submission, or ErrNotFound.
func (tx *Tx) Submission(id int64) (Submission, error) {
	return one(tx, submissionFields, selectSubmissions+`WHERE id = ?`, id)
}

// Submissions lists an assignment's submissions in order of ID, which is the order in which they were stored.
func (tx *Tx) Submissions(assignmentID string) ([]Submission, error) {
	return all(tx, submissionFields, selectSubmissions+`WHERE assignment = ? ORDER BY id`, assignmentID)
}

// SubmissionsOf lists a student's submissions, and the unmatched ones that claim to be theirs, in order of ID.
func (tx *Tx) SubmissionsOf(assignmentID, student string) ([]Submission, error) {
	// With OR in place of the union, SQLite would go through the submissions of the whole class.
	const query = selectSubmissions + `WHERE id IN (
		SELECT id FROM submissions WHERE assignment = ?1 AND student = ?2
		UNION ALL
		SELECT id FROM submissions WHERE assignment = ?1 AND student IS NULL AND claimed = ?2
	) ORDER BY id`
	return all(tx, submissionFields, query, assignmentID, student)
}

// changeableColumns are those of a submission that grading it again may change.
const changeableColumns = `student, claimed, file, platform, entry, run, assigned, submitted_at, late_mark,
	status, reason, variant, score, attention, notes`

func changeableValues(s *Submission) []any {
	return []any{
		nullIfZero(s.Student), s.Claimed, s.File, s.Platform, s.Entry, s.Run, s.Assigned, asTime(&s.Time), s.LateMark,
		string(s.Status), asJSON(&s.Reason), nullIfZero(s.Variant), s.Score, s.Attention, asJSON(&s.Remarks),
	}
}

// AddSubmission stores a new submission with its bytes, and gives its ID.
func (tx *Tx) AddSubmission(assignmentID string, s Submission, data []byte) (int64, error) {
	const query = `INSERT INTO submissions (` + changeableColumns + `, assignment, sha256)
		VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)`
	id, err := tx.insert(query, append(changeableValues(&s), assignmentID, s.SHA256)...)
	if err != nil {
		return 0, err
	}
	return id, tx.exec(`INSERT INTO files (submission, bytes) VALUES (?, coalesce(?, x''))`, id, data)
}

// UpdateSubmission rewrites a stored submission. Its bytes and their hash stay as they are.
func (tx *Tx) UpdateSubmission(s Submission) error {
	const query = `UPDATE submissions SET (` + changeableColumns + `) = (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)
		WHERE id = ?`
	return tx.exec(query, append(changeableValues(&s), s.ID)...)
}

// Bytes gives a submission as it was handed in, or nothing if there is no such submission.
func (tx *Tx) Bytes(submission int64) ([]byte, error) {
	fields := func(data *[]byte) []any { return []any{data} }
	files, err := all(tx, fields, `SELECT bytes FROM files WHERE submission = ?`, submission)
	if len(files) == 0 {
		return nil, err
	}
	return files[0], err
}

// CountUnsettled counts an assignment's files that wait for the instructor to say whose they are, or which counts.
func (tx *Tx) CountUnsettled(assignmentID string) (int, error) {
	const query = `SELECT count(*) FROM submissions WHERE assignment = ? AND status IN ('unmatched', 'held')`
	return one(tx, func(count *int) []any { return []any{count} }, query, assignmentID)
}
