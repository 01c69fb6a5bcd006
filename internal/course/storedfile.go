package course

import (
	"context"
	"errors"
	"slices"
	"strings"

	"lookahead/internal/platform"
	"lookahead/internal/store"
)

// ErrNoStoredFile is the error for a number that is of none of an assignment's submissions.
var ErrNoStoredFile = errors.New("no such submission")

// StoredFile gives a submission as it was handed in. It may fail with ErrNoStoredFile.
func (c Course) StoredFile(ctx context.Context, id string, submission int64) (file platform.File, err error) {
	err = c.read(ctx, id, func(h *homework) error {
		stored, err := h.tx.SubmissionTo(h.ID, submission)
		if errors.Is(err, store.ErrNotFound) {
			return ErrNoStoredFile
		}
		if err != nil {
			return err
		}
		// The parts of the path give the platform's name for the file again, which its feedback has to repeat.
		file = platform.File{Path: stored.File, Parts: strings.Split(stored.File, "/")}
		file.Data, err = h.tx.Bytes(submission)
		return err
	})
	return file, err
}

// GradeStoredAs grades a stored file as a student's, whatever it says. That settles one which is unmatched or held,
// and goes back to an earlier attempt. The file keeps its time.
// It may fail with ErrNoStoredFile or an *UnknownStudentError.
func (c Course) GradeStoredAs(ctx context.Context, id string, submission int64, student string) (*Graded, error) {
	if student == "" {
		return nil, &UnknownStudentError{Assignment: id}
	}
	file, err := c.StoredFile(ctx, id, submission)
	if err != nil {
		return nil, err
	}
	return c.Grade(ctx, GradeRequest{
		Assignment: id,
		Files:      slices.Values([]platform.File{file}),
		As:         student,
		stored:     submission,
	})
}
