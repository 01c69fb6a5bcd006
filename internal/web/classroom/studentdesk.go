package classroom

import (
	"html/template"
	"net/http"
	"slices"
	"strconv"
	"time"

	"lookahead/internal/course"
	"lookahead/internal/homework/grade"
	"lookahead/internal/prose/document"
	"lookahead/internal/prose/message"
	"lookahead/internal/store"
)

// This file tells a student how they stand with each assignment. No score is among it.

// deskView is how a student stands with one assignment, in words.
type deskView struct {
	studentFrame
	// Refusal says why they cannot hand in, or is "".
	Refusal string
	// Standing has the deadline, what is handed in and the attempts.
	Standing template.HTML
	// Receipts start with the latest.
	Receipts   []receiptEntry
	IsReleased bool
	// Marks is the receipt that shows the marks before the release, or 0.
	Marks int64
	// HasOtherDraft means that the form does not show what counts, as after an upload.
	HasOtherDraft bool
}

type receiptEntry struct {
	ID         int64
	Time, Fate string
}

func viewOfDesk(d course.Desk, draft store.Draft, now time.Time) deskView {
	view := deskView{
		studentFrame: frameForStudent(d.Assignment, d.Standing.Student),
		IsReleased:   d.Access.Released != "",
	}
	standing := []document.Block{document.Text(handedInState(d, draft))}
	if deadline := deadlineOfDesk(d); !deadline.IsZero() {
		standing = append(standing, document.Text(deadline))
	}
	if refused := d.Refusal(); refused != nil {
		view.Refusal = view.Say(refusalFor(refused).code)
	} else {
		standing = append(standing, termsOfHandIn(d, draft, now)...)
	}
	view.Standing = view.html(standing...)
	for _, r := range slices.Backward(d.Receipts) {
		entry := receiptEntry{ID: r.ID, Time: toTheSecond(d.Assignment, r.At), Fate: view.Text(fateOfReceipt(d, r))}
		view.Receipts = append(view.Receipts, entry)
	}
	if counting, found := d.CountingReceipt(); found && d.Access.OnHandIn != "" && !view.IsReleased {
		view.Marks = counting.ID
	}
	return view
}

// deadlineOfDesk is zero where there is no deadline.
func deadlineOfDesk(d course.Desk) message.Message {
	due := d.OwnDeadline()
	switch {
	case d.Standing.Extension.Excused:
		return message.New("excused")
	case due.IsZero():
		return message.Message{}
	case !d.Standing.Extension.Due.IsZero():
		return message.New("extended", "due", d.Assignment.Deadline(due))
	}
	return message.New("due", "time", d.Assignment.Deadline(due))
}

func handedInState(d course.Desk, draft store.Draft) message.Message {
	s := d.Standing
	switch {
	case s.Status == grade.Graded && s.Time.IsZero():
		return message.New("desk-handed-in-untimed")
	case s.Status == grade.Graded && d.DaysLateAt(s.Time) > 0:
		return message.New("desk-handed-in-late", "time", toTheSecond(d.Assignment, s.Time))
	case s.Status == grade.Graded:
		return message.New("desk-handed-in", "time", toTheSecond(d.Assignment, s.Time))
	case s.HasSubmission() || len(d.Receipts) > 0:
		return message.New("desk-nothing-counts")
	case draft.Revision > 0:
		return message.New("desk-only-draft")
	}
	return message.New("desk-nothing")
}

// termsOfHandIn is for a student who may hand in.
func termsOfHandIn(d course.Desk, draft store.Draft, now time.Time) []document.Block {
	var blocks []document.Block
	if d.Access.Attempts > 0 {
		blocks = append(blocks, document.Text(attemptsLeftAt(d)))
	}
	if d.IsNewerWork(draft) {
		blocks = append(blocks, noticeToStudent(message.New("desk-newer-draft")))
	}
	if days := d.DaysLateAt(now); days > 0 {
		blocks = append(blocks, noticeOfLateness(d, "desk-would-be-late", days))
	}
	return blocks
}

func attemptsLeftAt(d course.Desk) message.Message {
	left := max(0, d.Access.Attempts-d.AttemptsUsed())
	return message.New("desk-attempts", "left", strconv.Itoa(left), "all", strconv.Itoa(d.Access.Attempts))
}

// noticeOfLateness adds the penalty, if there is one, to a sentence about so many days.
func noticeOfLateness(d course.Desk, code message.Code, days int) document.Paragraph {
	notice := noticeToStudent(message.New(code, "n", strconv.Itoa(days)))
	if percent := grade.PenaltyPercent(d.Assignment.Late, days); percent > 0 {
		notice.Text = append(notice.Text, message.New("desk-penalty", "percent", message.Number(percent)))
	}
	return notice
}

func fateOfReceipt(d course.Desk, r store.Receipt) message.Message {
	counting, _ := d.CountingReceipt()
	switch {
	case r.ID == counting.ID:
		return message.New("receipt-counts")
	case r.Attempt == 0:
		return message.New("receipt-unmarked")
	}
	return message.New("receipt-does-not-count")
}

type ownAssignments struct {
	studentFrame
	Desks []deskView
}

func showOwnAssignments(v *visit) error {
	desks, err := v.course.Desks(v.Context(), v.visitor.Name)
	if err != nil {
		return err
	}
	slices.SortStableFunc(desks, byUrgency)
	list := ownAssignments{studentFrame: studentFrame{Catalog: v.browserCatalog(), Who: v.visitor.Name}}
	for _, desk := range desks {
		draft, err := v.course.Draft(v.Context(), desk.Assignment.ID, v.visitor.Name)
		if err != nil {
			return err
		}
		list.Desks = append(list.Desks, viewOfDesk(desk, draft, v.arrived))
	}
	if len(list.Desks) > 0 {
		list.Catalog = list.Desks[0].Catalog
		list.Who = list.Desks[0].Who
	}
	list.Title = list.Say("desk-list")
	return sendStudentPage(v, http.StatusOK, "student-list.html", list)
}

// byUrgency puts first what can be handed in, from the earliest deadline, and then the rest, from the latest.
func byUrgency(a, b course.Desk) int {
	isOpen := a.Refusal() == nil
	if isOpen != (b.Refusal() == nil) {
		if isOpen {
			return -1
		}
		return 1
	}
	isUndated := a.OwnDeadline().IsZero() || b.OwnDeadline().IsZero()
	if isOpen && !isUndated {
		return a.OwnDeadline().Compare(b.OwnDeadline())
	}
	// No deadline is the zero time, and so comes last.
	return b.OwnDeadline().Compare(a.OwnDeadline())
}
