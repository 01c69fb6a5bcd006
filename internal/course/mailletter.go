package course

import (
	"context"
	"crypto/sha256"
	"encoding/hex"
	"errors"
	"strings"

	"lookahead/internal/homework/sheet"
	"lookahead/internal/kit/email"
	"lookahead/internal/page/render"
	"lookahead/internal/prose/message"
	"lookahead/internal/store"
)

// This file writes the message to one student.

// letter is what a student is to be sent.
type letter struct {
	paper      render.Paper
	subject    message.Message
	paragraphs []message.Message
	// digest changes when the student should get the letter afresh.
	digest string
	// token is that of the link in it, or "".
	token string
	// attachments makes its files, which takes time and so waits until the letter is known to go. It may be nil.
	attachments func() ([]email.Attachment, error)
}

// errNoLetter says that there is nothing to send to a student.
var errNoLetter = errors.New("nothing to send")

var mediaTypes = map[string]string{
	"html": "text/html; charset=utf-8",
	"txt":  "text/plain; charset=utf-8",
	"pdf":  "application/pdf",
}

const sheetMediaType = "application/yaml"

func digestOf(parts ...string) string {
	sum := sha256.Sum256([]byte(strings.Join(parts, "\x00")))
	return hex.EncodeToString(sum[:])
}

// letterTo writes a student's letter. It may fail with errNoLetter.
func (m *mailer) letterTo(ctx context.Context, student string, terms MailTerms) (l letter, err error) {
	switch m.request.What {
	case MailLinks:
		l, err = m.linkLetter(ctx, student, terms)
	case MailHandouts:
		l, err = m.handoutLetter(ctx, student)
	case MailReports:
		l, err = m.reportLetter(ctx, student, terms)
	}
	// The id of a student who has just been removed finds nobody, or somebody else who has it as their login.
	_, isUnknown := errors.AsType[*UnknownStudentError](err)
	if isUnknown || err == nil && l.paper.Student.ID != student {
		return letter{}, errNoLetter
	}
	return l, err
}

func (m *mailer) linkLetter(ctx context.Context, student string, terms MailTerms) (letter, error) {
	paper, _, err := m.course.Paper(ctx, m.request.Assignment, student)
	if err != nil {
		return letter{}, err
	}
	token, err := m.tokenOf(ctx, student)
	if err != nil {
		return letter{}, err
	}
	link := Link(terms.Address, token)
	return letter{
		paper:      paper,
		subject:    message.New("mail-link-subject", "title", paper.Title),
		paragraphs: []message.Message{message.New("mail-link"), message.Plain(link), message.New("mail-link-secret")},
		digest:     digestOf(link),
		token:      token,
	}, nil
}

// tokenOf gives a student's token, and makes it if they have none. A rehearsal makes nothing, and then gives "".
func (m *mailer) tokenOf(ctx context.Context, student string) (string, error) {
	holder := store.Holder{Role: store.StudentRole, Name: student}
	var pass store.Pass
	err := m.course.DB.View(ctx, func(tx *store.Tx) (err error) {
		pass, err = tx.PassOf(holder)
		return err
	})
	if !errors.Is(err, store.ErrNotFound) {
		return pass.Token, err
	}
	if m.isRehearsal() {
		return "", nil
	}
	err = m.course.DB.Update(ctx, func(tx *store.Tx) (err error) {
		pass, _, err = passOf(tx, holder)
		return err
	})
	return pass.Token, err
}

func (m *mailer) handoutLetter(ctx context.Context, student string) (letter, error) {
	paper, desk, err := m.course.Paper(ctx, m.request.Assignment, student)
	if err != nil {
		return letter{}, err
	}
	paper.Rooms = m.rooms
	l := letter{
		paper:      paper,
		subject:    message.New("mail-handout-subject", "title", paper.Title),
		paragraphs: []message.Message{message.New("mail-handout")},
		digest:     digestOf(paper.Variant.Fingerprint),
	}
	if replacesAnother := paper.Variant.Generation > 0; replacesAnother {
		l.paragraphs = append(l.paragraphs, message.New("mail-handout-replaces"))
	}
	due := desk.Standing.Extension.Due
	if due.IsZero() {
		due = paper.Due
	}
	if !due.IsZero() {
		l.paragraphs = append(l.paragraphs, message.New("due", "time", paper.Deadline(due)))
	}
	l.attachments = func() ([]email.Attachment, error) {
		files, err := m.pages("handout", func(format string) ([]byte, error) {
			return handoutAs(format, paperFor(format, paper))
		})
		blank := sheet.Write(paper.Assignment, paper.Variant, paper.Opened, sheet.Blank)
		return append(files, email.Attachment{Name: SheetName, MediaType: sheetMediaType, Data: blank}), err
	}
	return l, nil
}

func (m *mailer) reportLetter(ctx context.Context, student string, terms MailTerms) (letter, error) {
	report, err := m.course.StudentReport(ctx, m.request.Assignment, student, terms.Level)
	if err != nil {
		return letter{}, err
	}
	if !report.Standing.HasSubmission() && len(report.Standing.Overrides) == 0 {
		return letter{}, errNoLetter
	}
	l := letter{
		paper:      report.Paper,
		subject:    message.New("mail-report-subject", "title", report.Title),
		paragraphs: []message.Message{message.New("mail-report")},
		digest:     digestOf(string(terms.Level), report.Document().PlainText(report.Catalog())),
	}
	// The links to practice come after the digest, since a new address of the server is no change to a report.
	if terms.Address != "" {
		report.Practice = terms.Address + "/practice"
	}
	l.attachments = func() ([]email.Attachment, error) {
		return m.pages("report", func(format string) ([]byte, error) { return reportAs(format, report) })
	}
	return l, nil
}

// pages writes a page in each format of the request.
func (m *mailer) pages(name string, write func(format string) ([]byte, error)) ([]email.Attachment, error) {
	var files []email.Attachment
	for _, format := range m.request.Formats {
		data, err := write(format)
		if err != nil {
			return nil, err
		}
		files = append(files, email.Attachment{Name: name + "." + format, MediaType: mediaTypes[format], Data: data})
	}
	return files, nil
}

// message words the letter in the assignment's language. It is headed as the pages are, since a greeting by name
// would need a gender or a case that no roster has.
func (l letter) message(to email.Address) (worded email.Message, err error) {
	catalog := l.paper.Catalog()
	student := l.paper.Student
	who := strings.TrimPrefix(student.Name+" · "+student.ID, " · ")
	paragraphs := []string{email.Line(l.paper.Title) + "\n" + email.Line(who)}
	for _, paragraph := range l.paragraphs {
		paragraphs = append(paragraphs, catalog.Text(paragraph))
	}
	worded = email.Message{
		To:      to,
		Name:    student.Name,
		Subject: catalog.Text(l.subject),
		Text:    strings.Join(paragraphs, "\n\n") + "\n",
	}
	if l.attachments != nil {
		worded.Attachments, err = l.attachments()
	}
	return worded, err
}
