package course

import (
	"context"
	"errors"

	"lookahead/internal/page/render"
	"lookahead/internal/store"
)

// Dossier is all that the staff see of one student in one assignment.
type Dossier struct {
	// Report has the student's variant even if they have handed nothing in.
	Report render.Report
	Desk   Desk
	// Submissions are the student's, and the unmatched ones that claim to be.
	Submissions []store.Submission
	Log         []Move
	// Token is that of their link, or "" if they have none.
	Token string
}

// Dossier reads one student's rows. It may fail with an *UnknownStudentError.
func (c Course) Dossier(ctx context.Context, id, student string) (*Dossier, error) {
	var dossier *Dossier
	err := c.read(ctx, id, func(h *homework) (err error) {
		dossier, err = h.dossier(student)
		return err
	})
	return dossier, err
}

func (h *homework) dossier(student string) (*Dossier, error) {
	standing, err := h.standingOf(student)
	if err != nil {
		return nil, err
	}
	d := &Dossier{}
	d.Submissions, err = h.tx.SubmissionsOf(h.ID, standing.ID)
	if err != nil {
		return nil, err
	}
	variant, err := h.tx.CurrentVariant(h.ID, standing.ID)
	if err != nil {
		return nil, err
	}
	counted := submissionList(d.Submissions).withID(standing.Submission)
	d.Report, err = h.report(standing, variant, counted, render.Answers)
	if err != nil {
		return nil, err
	}
	d.Desk, err = h.desk(standing.ID)
	if err != nil {
		return nil, err
	}
	d.Log, err = h.tx.Log(h.ID, standing.ID)
	if err != nil {
		return nil, err
	}
	pass, err := h.tx.PassOf(store.Holder{Role: store.StudentRole, Name: standing.ID})
	if err != nil && !errors.Is(err, store.ErrNotFound) {
		return nil, err
	}
	d.Token = pass.Token
	return d, nil
}

// MakeStudentLink gives one student a link, unless they have one. It may fail with an *UnknownStudentError.
func (c Course) MakeStudentLink(ctx context.Context, id, student string) error {
	return c.write(ctx, id, func(h *homework) error {
		found, err := h.findStudent(student)
		if err != nil {
			return err
		}
		_, isNew, err := passOf(h.tx, store.Holder{Role: store.StudentRole, Name: found.ID})
		if err != nil || !isNew {
			return err
		}
		return c.logForCourse(h.tx, "student link made for "+found.ID)
	})
}
