package classroom

import (
	"html/template"
	"net/http"
	"strconv"

	"lookahead/internal/course"
	"lookahead/internal/page/render"
	"lookahead/internal/prose/document"
	"lookahead/internal/prose/message"
)

type ownReceiptView struct {
	studentFrame
	Receipt         int64
	Heading, SHA256 string
	Facts           template.HTML
	IsReleased      bool
	// Report is "" unless the instructor allows marks on each hand-in.
	Report template.HTML
}

func showOwnReceipt(v *visit) error {
	own, err := v.course.OwnReceipt(v.Context(), v.assignment(), v.visitor.Name, v.ownNumber())
	if err != nil {
		return missingIsNotFound(err)
	}
	d := own.Desk
	view := ownReceiptView{
		studentFrame: frameForStudent(d.Assignment, d.Standing.Student),
		Receipt:      own.ID,
		SHA256:       own.SHA256,
		IsReleased:   d.Access.Released != "",
	}
	view.Heading = view.Say("receipt-heading", "number", strconv.FormatInt(own.ID, 10))
	view.Facts = view.html(factsOfReceipt(own)...)
	if counting, _ := d.CountingReceipt(); counting.ID == own.ID && d.Access.OnHandIn != "" && !view.IsReleased {
		view.Report = view.html(v.marksOnHandIn(render.Show(d.Access.OnHandIn))...)
	}
	return sendStudentPage(v, http.StatusOK, "student-receipt.html", view)
}

func (v *visit) marksOnHandIn(show render.Show) []document.Block {
	report, isMade := v.reportOnHandIn(show)
	if !isMade {
		return nil
	}
	return report.Document().Blocks
}

func factsOfReceipt(own course.OwnReceipt) []document.Block {
	d := own.Desk
	facts := []document.Block{document.Say("receipt-time", "time", toTheSecond(d.Assignment, own.At))}
	fate := document.Text(fateOfReceipt(d, own.Receipt))
	if !own.Reason.IsZero() {
		fate = noticeToStudent(fateOfReceipt(d, own.Receipt), toldReason(own.Reason))
	}
	facts = append(facts, fate)
	if deadline := deadlineOfDesk(d); !deadline.IsZero() {
		facts = append(facts, document.Text(deadline))
	}
	switch days := d.DaysLateAt(own.At); {
	case days > 0:
		facts = append(facts, noticeOfLateness(d, "receipt-late", days))
	case !d.OwnDeadline().IsZero() && !d.Standing.Extension.Excused:
		facts = append(facts, document.Text(message.New("receipt-on-time")))
	}
	if d.Access.Attempts > 0 {
		facts = append(facts, document.Text(attemptsLeftAt(d)))
	}
	return facts
}

// sendReceiptsSheet gives a file back as it came, which may be in any encoding or no text at all.
func sendReceiptsSheet(v *visit) error {
	own, err := v.course.OwnReceipt(v.Context(), v.assignment(), v.visitor.Name, v.ownNumber())
	if err != nil {
		return missingIsNotFound(err)
	}
	return v.sendFile("answers.yaml", "application/octet-stream", own.File)
}
