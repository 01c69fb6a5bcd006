package course

import (
	"cmp"
	"context"
	"errors"
	"slices"

	"lookahead/internal/homework/assignment"
	"lookahead/internal/kit/email"
	"lookahead/internal/page/render"
	"lookahead/internal/store"
)

// This file plans a mailing. Unlike the other jobs, mailing is many short transactions: a message cannot be taken
// back, so each is recorded as it goes, and none is open while the mail server is spoken to.

// MailContent is what each student is sent.
type MailContent string

// The contents.
const (
	MailLinks    MailContent = "links"
	MailHandouts MailContent = "handouts"
	MailReports  MailContent = "reports"
)

// MailContents lists them all.
func MailContents() []MailContent { return []MailContent{MailLinks, MailHandouts, MailReports} }

// The reasons for which nothing may be mailed.
var (
	ErrNoPublicAddress = errors.New("the course has no public address")
	ErrNoReportLevel   = errors.New("the reports are not released, and no level is given")
)

// MailRequest says what to send to whom.
type MailRequest struct {
	Assignment string
	What       MailContent
	// Students are named as findStudent knows them. With none, the whole class is meant.
	Students []string
	// Show is the level of the reports; "" for the one that is released.
	Show render.Show
	// Formats are those of the attached handout or report.
	Formats []string
	// Again sends what has been sent before, and AgainIfUnknown only what may have been.
	Again, AgainIfUnknown bool
}

// MailTerms are the settings that a mailing depends on. They are read afresh for each message.
type MailTerms struct {
	// Address is where students reach the course's server, or "".
	Address string
	Access  store.Access
	// Level is that of the reports, and "" for anything else.
	Level render.Show
}

// MailPlan is a mailing that is ready to be rehearsed or sent.
type MailPlan struct {
	// Terms are as they were when it was planned.
	Terms MailTerms

	course   Course
	request  MailRequest
	students []assignment.Student
	// owners lists the ids of the class's students by their mailbox.
	owners map[string][]string
	// repeats has the ids of the earlier mailings that the request asks to send again.
	repeats map[int64]bool
	rooms   render.Rooms
}

// PlanMail checks a request, and changes nothing. It may fail with ErrNoPublicAddress, ErrNoReportLevel or an
// *UnknownStudentError.
func (c Course) PlanMail(ctx context.Context, request MailRequest) (*MailPlan, error) {
	p := &MailPlan{course: c, request: request, owners: map[string][]string{}, repeats: map[int64]bool{}}
	err := c.read(ctx, request.Assignment, func(h *homework) (err error) {
		p.request.Assignment = h.ID
		p.Terms, err = p.readTerms(h.tx)
		if err != nil {
			return err
		}
		if err := p.chooseStudents(h); err != nil {
			return err
		}
		if err := p.chooseRepeats(h.tx); err != nil {
			return err
		}
		return p.sizeRooms(ctx, h)
	})
	return p, err
}

func (p *MailPlan) readTerms(tx *store.Tx) (terms MailTerms, err error) {
	terms.Address, err = tx.Setting(store.Address)
	if err != nil {
		return MailTerms{}, err
	}
	terms.Access, err = tx.Access(p.request.Assignment)
	if err != nil {
		return MailTerms{}, err
	}
	if p.request.What == MailLinks && terms.Address == "" {
		return MailTerms{}, ErrNoPublicAddress
	}
	if p.request.What == MailReports {
		terms.Level = cmp.Or(p.request.Show, render.Show(terms.Access.Released))
		if terms.Level == "" {
			return MailTerms{}, ErrNoReportLevel
		}
	}
	return terms, nil
}

func (p *MailPlan) chooseStudents(h *homework) error {
	roster, err := h.tx.Roster(h.ID)
	if err != nil {
		return err
	}
	for _, student := range roster {
		if address, err := email.ParseAddress(student.Email); err == nil {
			p.owners[address.Mailbox()] = append(p.owners[address.Mailbox()], student.ID)
		}
	}
	isNamed := map[string]bool{}
	for _, name := range p.request.Students {
		student, err := h.findStudent(name)
		if err != nil {
			return err
		}
		isNamed[student.ID] = true
	}
	isLeftOut := func(s assignment.Student) bool { return len(isNamed) > 0 && !isNamed[s.ID] }
	p.students = slices.DeleteFunc(roster, isLeftOut)
	return nil
}

// chooseRepeats settles now what is to go again, so that what another run sends meanwhile does not go a third time.
func (p *MailPlan) chooseRepeats(tx *store.Tx) error {
	for _, student := range p.students {
		last, err := p.lastMailing(tx, student.ID)
		if err != nil {
			return err
		}
		mayNotHaveGone := last.State != store.MailSent
		isAskedAgain := p.request.Again || p.request.AgainIfUnknown && mayNotHaveGone
		if last.ID != 0 && isAskedAgain {
			p.repeats[last.ID] = true
		}
	}
	return nil
}

func (p *MailPlan) lastMailing(tx *store.Tx, student string) (store.Mailing, error) {
	return tx.LastMailing(p.request.Assignment, student, string(p.request.What))
}

// sizeRooms gives printed handouts the class's rooms. Rooms that fitted one student's key would give it away.
func (p *MailPlan) sizeRooms(ctx context.Context, h *homework) error {
	isForPaper := func(format string) bool { return format != "html" }
	if p.request.What != MailHandouts || !slices.ContainsFunc(p.request.Formats, isForPaper) {
		return nil
	}
	class, err := h.loadClassWithVariants()
	if err != nil {
		return err
	}
	built := &Built{Assignment: h.Assignment, class: class}
	p.rooms, err = built.rooms(ctx, p.request.Formats)
	return err
}
