package course

import (
	"context"
	"errors"

	"lookahead/internal/homework/exercise"
	"lookahead/internal/homework/grade"
	"lookahead/internal/homework/sheet"
	"lookahead/internal/page/render"
	"lookahead/internal/platform"
	"lookahead/internal/prose/message"
)

// Prechecked is how a file would be read if its student handed it in now.
type Prechecked struct {
	Desk Desk
	// Refusal says why the file would not be marked. The fields below are then empty.
	Refusal message.Message
	// IsRepeat means that the sheet that counts has these very bytes, so that handing it in would change nothing.
	IsRepeat bool
	// Notes concern the sheet as a whole, and Strays are the texts that belong to no question.
	Notes, Strays []message.Message
	Answers       []render.AnswerReading
}

// Precheck reads a file as HandIn would, and stores nothing. The reader is given only the public part of the
// student's variant, so what it says cannot depend on a key, a model or a hidden grammar.
func (c Course) Precheck(ctx context.Context, id, student string, data []byte) (*Prechecked, error) {
	p := &Prechecked{}
	err := c.read(ctx, id, func(h *homework) (err error) {
		p.Desk, err = h.desk(student)
		if err != nil {
			return err
		}
		_, p.IsRepeat = p.Desk.receiptFor(hashOf(data))
		return guarded(func() error { return p.read(ctx, h, platform.File{Data: data}) })
	})
	if refusal, isRefused := errors.AsType[*sheet.Error](err); isRefused {
		return &Prechecked{Desk: p.Desk, Refusal: refusal.Message}, nil
	}
	if fault, panicked := errors.AsType[*PanicError](err); panicked {
		// The student must still be able to hand it in, for a person to mark.
		return &Prechecked{Desk: p.Desk, Refusal: faultReason(fault)}, nil
	}
	return p, err
}

// Barrier says why the student may not hand the file in now, or is nil. A repeat needs no attempt, so whoever has
// missed the receipt for their last one can still get it.
func (p *Prechecked) Barrier() error {
	if p.IsRepeat && p.Desk.Access.IsOpen {
		return nil
	}
	return p.Desk.Refusal()
}

// read gives a *sheet.Error for a file that would not be marked.
func (p *Prechecked) read(ctx context.Context, h *homework, file platform.File) error {
	s, err := p.ownSheet(h, file)
	if err != nil {
		return err
	}
	stored, err := h.tx.CurrentVariant(h.ID, p.Desk.Standing.ID)
	if err != nil {
		return err
	}
	variant, err := stored.Decode()
	if err != nil {
		return err
	}
	exercises := make([]*exercise.Exercise, len(variant.Exercises))
	for i, e := range variant.Exercises {
		exercises[i], err = exercise.Open(new(e.Public()), h.Notation, nil)
		if err != nil {
			return err
		}
	}
	answers, refusal := s.Answers(exercises)
	if refusal != nil {
		return refusal
	}
	p.Notes = s.Notes
	if s.Fingerprint != "" && s.Fingerprint != variant.Fingerprint {
		p.Notes = append(p.Notes, message.New("other-variant"))
	}
	p.Strays = answers.Strays
	p.Answers, err = render.ReadEach(ctx, exercises, answers)
	return err
}

// ownSheet reads a file as far as to know that it is the student's sheet for their present variant.
func (p *Prechecked) ownSheet(h *homework, file platform.File) (*sheet.Sheet, error) {
	from := envelope{sender: &p.Desk.Standing.Student}
	if reason := unexamined(file, from).Reason; !reason.IsZero() {
		return nil, &sheet.Error{Message: reason}
	}
	s, refusal := sheet.Read(file.Sheet(), h.Language)
	if refusal != nil {
		return nil, refusal
	}
	x := examiner{assignment: h.Assignment, directory: storedDirectory{h: h, sender: from.sender.ID}}
	printed, err := x.directory.variantWithFingerprint(s.Fingerprint)
	if err != nil {
		return nil, err
	}
	evidence, err := x.evidence(s, printed, from)
	if err != nil {
		return nil, err
	}
	if outcome := grade.Owner(evidence).Refusal; outcome != nil {
		return nil, &sheet.Error{Message: outcome.Reason}
	}
	return s, nil
}
