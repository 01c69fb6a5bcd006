package classroom

import (
	"errors"
	"html/template"
	"net/http"
	"strconv"
	"time"

	"lookahead/internal/homework/assignment"
	"lookahead/internal/homework/sheet"
	"lookahead/internal/page/form"
	"lookahead/internal/prose/document"
	"lookahead/internal/prose/message"
	"lookahead/internal/store"
)

// This file has the students' routes, and what their pages share. A page about an assignment is in its language.

// wrappedSheetBytes has room for the largest sheet as JSON, as base64 or as a part of a form.
const wrappedSheetBytes = 2 * sheet.MaxBytes

func studentRoutes() []route {
	const at = "/assignments/{assignment}"
	return []route{
		{pattern: "GET /assignments", who: anyStudent, handle: showOwnAssignments},
		{pattern: "GET " + at, who: classMember, handle: showOwnForm},
		{pattern: "GET " + at + "/sheet", who: classMember, handle: sendBlankSheet},
		{pattern: "POST " + at + "/reading", who: classMember, handle: sendPrecheck, mostBytes: sheet.MaxBytes},

		{pattern: "GET " + at + "/draft", who: classMember, handle: sendOwnDraft},
		{pattern: "PUT " + at + "/draft", who: classMember, handle: saveOwnDraft, mostBytes: wrappedSheetBytes},
		{pattern: "GET " + at + "/spare-drafts", who: classMember, handle: listSpareDrafts},
		{pattern: "POST " + at + "/spare-drafts", who: classMember, handle: keepSpareDraft, mostBytes: sheet.MaxBytes},
		{pattern: "GET " + at + "/spare-drafts/{number}", who: classMember, handle: sendSpareDraft},

		{pattern: "GET " + at + "/upload", who: classMember, handle: showOwnUpload},
		{pattern: "POST " + at + "/upload", who: classMember, handle: checkOwnUpload, mostBytes: wrappedSheetBytes},
		{pattern: "POST " + at + "/receipts", who: classMember, handle: takeOwnUpload, mostBytes: wrappedSheetBytes},
		{pattern: "GET " + at + "/receipts/{number}", who: classMember, handle: showOwnReceipt},
		{pattern: "GET " + at + "/receipts/{number}/sheet", who: classMember, handle: sendReceiptsSheet},

		{pattern: "GET " + at + "/report", who: reportReader, handle: showOwnReport},
		{pattern: "POST " + at + "/requests", who: reportReader, handle: askForSecondLook},
	}
}

// studentFrame is what every student's template is given.
type studentFrame struct {
	*message.Catalog
	// ID is that of the assignment, or "" on the list of them.
	ID, Title string
	// Student is an id, and Who has the name too.
	Student, Who string
}

func frameForStudent(a *assignment.Assignment, student assignment.Student) studentFrame {
	frame := studentFrame{Catalog: a.Catalog(), ID: a.ID, Title: a.Title, Student: student.ID, Who: student.ID}
	if student.Name != "" {
		frame.Who = student.Name + " · " + student.ID
	}
	return frame
}

// html words blocks for a template.
func (f studentFrame) html(blocks ...document.Block) template.HTML {
	return document.Document{Blocks: blocks}.Body(f.Catalog)
}

func (f studentFrame) page(body template.HTML) document.Page {
	return document.Page{Language: f.Language, Title: f.Title, Body: body}
}

// studentView is the data of a template, which embed a studentFrame.
type studentView interface {
	page(body template.HTML) document.Page
}

func sendStudentPage(v *visit, status int, name string, data studentView) error {
	body, err := filled(v, name, data)
	if err != nil {
		return err
	}
	return v.sendPage(status, data.page(body))
}

func showOwnForm(v *visit) error {
	paper, desk, err := v.course.Paper(v.Context(), v.assignment(), v.visitor.Name)
	if err != nil {
		return err
	}
	draft, err := v.course.Draft(v.Context(), v.assignment(), v.visitor.Name)
	if err != nil {
		return err
	}
	view := viewOfDesk(desk, draft, v.arrived)
	view.HasOtherDraft = desk.HasOtherSheet(draft) && !desk.IsNewerWork(draft)
	top, err := filled(v, "student-form.html", view)
	if err != nil {
		return err
	}
	server := form.Server{
		Base:        v.path("assignments", paper.ID),
		Submissions: v.path("api", "assignments", paper.ID, "submissions"),
		Draft:       form.Draft{Revision: draft.Revision, Text: draft.Text},
		Refusal:     view.Refusal,
	}
	return v.sendPage(http.StatusOK, form.Served(paper, server, top))
}

// ownNumber is the number in the route. It is 0, which nothing has, if that is no number.
func (v *visit) ownNumber() int64 {
	number, err := strconv.ParseInt(v.PathValue("number"), 10, 64)
	if err != nil {
		return 0
	}
	return number
}

// missingIsNotFound is for the rows that a student names by number.
func missingIsNotFound(err error) error {
	if errors.Is(err, store.ErrNotFound) {
		return errNotFound
	}
	return err
}

// toTheSecond writes a time for a receipt. One second past the deadline is late, so the minute is not enough.
func toTheSecond(a *assignment.Assignment, at time.Time) string {
	local := at.In(a.Zone)
	return local.Format("2006-01-02 15:04:05 ") + a.Zone.String() + local.Format(" (UTC-07:00)")
}

func noticeToStudent(m ...message.Message) document.Paragraph {
	return document.Paragraph{Text: m, Tone: document.Notice}
}
