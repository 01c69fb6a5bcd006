package classroom

import (
	"bytes"
	"net/http"
	"strings"
	"time"

	"lookahead/internal/course"
	"lookahead/internal/homework/grade"
	"lookahead/internal/homework/sheet"
	"lookahead/internal/page/render"
	"lookahead/internal/prose/message"
)

// This file has the routes for programs.

func apiRoutes() []route {
	const at = "/api/assignments/{assignment}"
	return []route{
		{pattern: "GET " + at + "/sheet", who: classMember, handle: sendBlankSheet},
		{pattern: "POST " + at + "/submissions", who: classMember, handle: takeSubmission, mostBytes: sheet.MaxBytes},
		{pattern: "GET " + at + "/report", who: reportReader, handle: sendReleasedReport},
		{pattern: "GET " + at + "/grades", who: staff, handle: sendGrades},
	}
}

func sendBlankSheet(v *visit) error {
	p, _, err := v.course.Paper(v.Context(), v.assignment(), v.visitor.Name)
	if err != nil {
		return err
	}
	blank := sheet.Write(p.Assignment, p.Variant, p.Opened, sheet.Blank)
	return v.sendFile("answers.yaml", "application/yaml; charset=utf-8", blank)
}

// receiptLine is a receipt for a program.
type receiptLine struct {
	Receipt    int64        `json:"receipt"`
	Assignment string       `json:"assignment"`
	Student    string       `json:"student"`
	Submitted  string       `json:"submitted"`
	SHA256     string       `json:"sha256"`
	Status     grade.Status `json:"status"`
	// Code and Message say why it is not graded.
	Code    message.Code `json:"code,omitempty"`
	Message string       `json:"message,omitempty"`

	Attempt      int  `json:"attempt,omitempty"`
	AttemptsLeft *int `json:"attempts_left,omitempty"`
	LateDays     int  `json:"late_days,omitempty"`

	// The rest is given only where the instructor allows marks on each hand-in.
	Score  *float64 `json:"score,omitempty"`
	Max    float64  `json:"max,omitempty"`
	Report string   `json:"report,omitempty"`
}

// handIn hands in a file for the visitor, at the time when it arrived.
func (v *visit) handIn(file []byte) (*course.HandedIn, error) {
	return v.course.HandIn(v.Context(), course.HandInRequest{
		Assignment: v.assignment(),
		Student:    v.visitor.Name,
		File:       "server/" + v.arrived.UTC().Format("20060102-150405") + "/" + v.visitor.Name + ".yaml",
		Sheet:      bytes.NewReader(file),
		Time:       v.arrived,
	})
}

// toldReason is why a submission is not graded, as its sender may be told. The stored reason can name a classmate.
func toldReason(reason message.Message) message.Message {
	if reason.Code == "other-student" {
		return message.New("server-not-your-sheet")
	}
	return reason
}

func takeSubmission(v *visit) error {
	in, err := v.handIn(v.body)
	if err != nil {
		return err
	}
	a := in.Desk.Assignment
	reason := toldReason(in.Submission.Reason)
	line := receiptLine{
		Receipt:    in.Receipt.ID,
		Assignment: a.ID,
		Student:    v.visitor.Name,
		Submitted:  in.Receipt.At.In(a.Zone).Format(time.RFC3339),
		SHA256:     in.Receipt.SHA256,
		Status:     in.Submission.Status,
		Code:       reason.Code,
		Message:    a.Catalog().Text(reason),
		Attempt:    in.Receipt.Attempt,
	}
	if limit := in.Desk.Access.Attempts; limit > 0 {
		line.AttemptsLeft = new(max(0, limit-in.Desk.AttemptsUsed()))
	}
	if in.Submission.Status == grade.Graded {
		line.LateDays = in.Desk.Standing.Final(a).LateDays
		v.addMarks(&line, in.Desk)
	}
	return sendJSON(v, http.StatusCreated, line)
}

// addMarks gives a receipt what the instructor allows on each hand-in.
func (v *visit) addMarks(line *receiptLine, desk course.Desk) {
	if desk.Access.OnHandIn == "" {
		return
	}
	if report, isMade := v.reportOnHandIn(render.Show(desk.Access.OnHandIn)); isMade {
		line.Score = report.Standing.Score(desk.Assignment)
		line.Max = desk.Assignment.Max()
		line.Report = report.Document().PlainText(report.Catalog())
	}
}

// reportOnHandIn is the visitor's report before the release. The sheet is stored by now, so its receipt must go out
// even if the report cannot be made.
func (v *visit) reportOnHandIn(show render.Show) (report render.Report, isMade bool) {
	report, err := v.ownReport(show)
	if err != nil {
		v.log.Error("no report for a receipt", "assignment", v.assignment(), "error", err)
		return report, false
	}
	// A reviewer's comment may give the answer, and is written for the released report.
	report.Standing.Overrides = nil
	return report, true
}

// ownReport is the visitor's report at a level, with links to this server's practice pages.
func (v *visit) ownReport(show render.Show) (render.Report, error) {
	report, err := v.course.StudentReport(v.Context(), v.assignment(), v.visitor.Name, show)
	report.Practice = v.address.JoinPath("practice").String()
	return report, err
}

func sendReleasedReport(v *visit) error {
	report, err := v.ownReport(render.Show(v.visitor.Access.Released))
	if err != nil {
		return err
	}
	if strings.HasPrefix(v.Header.Get("Accept"), "text/plain") {
		return v.send(http.StatusOK, textType, []byte(report.Document().PlainText(report.Catalog())))
	}
	return v.sendPage(http.StatusOK, report.Document().Page(report.Catalog()))
}

func sendGrades(v *visit) error {
	var lines bytes.Buffer
	request := course.ExportRequest{Assignment: v.assignment(), Format: course.JSON}
	if err := v.course.Export(v.Context(), request, &lines); err != nil {
		return err
	}
	return v.send(http.StatusOK, "application/x-ndjson", lines.Bytes())
}
