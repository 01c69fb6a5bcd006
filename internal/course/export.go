package course

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"slices"
	"strconv"

	"lookahead/internal/homework/assignment"
	"lookahead/internal/homework/grade"
	"lookahead/internal/kit/spreadsheet"
	"lookahead/internal/kit/textfile"
	"lookahead/internal/page/render"
	"lookahead/internal/platform"
	"lookahead/internal/prose/message"
)

// ExportFormat is a way to write the grades.
type ExportFormat string

// The formats of Export.
const (
	CSV    ExportFormat = "csv"
	XLSX   ExportFormat = "xlsx"
	JSON   ExportFormat = "json"
	Canvas ExportFormat = "canvas"
	Moodle ExportFormat = "moodle"
)

// ExportFormats lists them all.
func ExportFormats() []ExportFormat { return []ExportFormat{CSV, XLSX, JSON, Canvas, Moodle} }

// ExportRequest says which grades to write.
type ExportRequest struct {
	Assignment string
	Format     ExportFormat
	// Template is needed for Moodle and may be given for Canvas. Otherwise it is nil.
	Template Template
}

// Template is a file from a platform, which an export for that platform has to match.
type Template interface {
	// CanvasColumn reads it as a Canvas gradebook.
	CanvasColumn(a *assignment.Assignment) (CanvasColumn, error)
	// FillWorksheet reads it as a Moodle grading worksheet, and writes it out with the grades and comments.
	FillWorksheet(
		w io.Writer, a *assignment.Assignment, class []grade.Standing, comment func(grade.Standing) string,
	) error
}

// CanvasColumn is an assignment's column in a Canvas gradebook. Title and Points are zero if it has none.
type CanvasColumn struct {
	Title    string
	Points   float64
	Students []assignment.Student
}

// ErrNoTemplate is the error of an export for Moodle that has no worksheet to fill.
var ErrNoTemplate = errors.New("no worksheet to fill")

// Export writes the grades, a student to a row.
func (c Course) Export(ctx context.Context, request ExportRequest, w io.Writer) error {
	return c.read(ctx, request.Assignment, func(h *homework) error {
		class, submissions, err := h.classToExport(ctx)
		if err != nil {
			return err
		}
		switch request.Format {
		case CSV:
			return h.exportCSV(ctx, class, w)
		case XLSX:
			return h.exportWorkbook(ctx, class, w)
		case JSON:
			return h.exportJSON(ctx, class, w)
		case Canvas:
			return h.exportCanvas(class, request.Template, w)
		case Moodle:
			return h.exportMoodle(class, submissions, request.Template, w)
		}
		return fmt.Errorf("export format %q: %w", request.Format, errors.ErrUnsupported)
	})
}

// classToExport reads the class, and warns if its grades are not final.
func (h *homework) classToExport(ctx context.Context) (*class, submissionList, error) {
	class, err := h.loadClass()
	if err != nil {
		return nil, nil, err
	}
	submissions, err := h.tx.Submissions(h.ID)
	if err != nil {
		return nil, nil, err
	}
	concerns, err := h.concerns(ctx, class, submissions)
	if err != nil {
		return nil, nil, err
	}
	if len(concerns) > 0 {
		h.observer.Warn(NotFinal{Assignment: h.ID, Concerns: len(concerns)})
	}
	return class, submissions, nil
}

func (h *homework) exportCanvas(c *class, template Template, w io.Writer) (err error) {
	var column CanvasColumn
	if template != nil {
		column, err = template.CanvasColumn(h.Assignment)
		if err != nil {
			return err
		}
	}
	// An import must name each student as the gradebook does today.
	for _, listed := range column.Students {
		if position := c.roster.Linked(listed); position != platform.Nobody {
			c.standings[position].Links.Identity = listed.Links.Identity
		}
	}
	return platform.WriteCanvas(w, h.Assignment, column.Title, column.Points, c.standings)
}

// AboveMaximum names a student whose bonus takes their score past the maximum, at which a Moodle worksheet stops.
type AboveMaximum struct{ Student string }

func (AboveMaximum) isWarning() {}

func (h *homework) exportMoodle(c *class, submissions submissionList, template Template, w io.Writer) error {
	if template == nil {
		return ErrNoTemplate
	}
	for _, s := range c.standings {
		if score := s.Score(h.Assignment); score != nil && *score > grade.Round(h.Max()) {
			h.observer.Warn(AboveMaximum{Student: s.ID})
		}
	}
	linkParticipants(c.standings, submissions)
	comment := func(s grade.Standing) string {
		report := render.Report{
			Paper:    render.Paper{Assignment: h.Assignment},
			Standing: s,
			Reason:   submissions.withID(s.Submission).Reason,
		}
		return h.Catalog().Text(report.Summary()...)
	}
	return template.FillWorksheet(w, h.Assignment, c.standings, comment)
}

// eachRow calls take with each student's row, in the order of the roster.
func (h *homework) eachRow(ctx context.Context, standings []grade.Standing, take func(Row) error) error {
	for _, s := range standings {
		if err := ctx.Err(); err != nil {
			return err
		}
		row, err := h.row(s)
		if err != nil {
			return err
		}
		if err := take(row); err != nil {
			return err
		}
	}
	return nil
}

func (h *homework) exportJSON(ctx context.Context, c *class, w io.Writer) error {
	return h.eachRow(ctx, c.standings, func(row Row) error { return writeJSONLine(w, row) })
}

func writeJSONLine[T Row | GradebookRow](w io.Writer, row T) error {
	line, _ := json.Marshal(row) // plain data
	_, err := fmt.Fprintln(w, textfile.EscapedJSON(string(line)))
	return err
}

func (h *homework) exportCSV(ctx context.Context, c *class, w io.Writer) error {
	table, err := h.gradeTable(ctx, c, textfile.Inert)
	if err != nil {
		return err
	}
	return spreadsheet.WriteCSV(w, ',', table)
}

func (h *homework) exportWorkbook(ctx context.Context, c *class, w io.Writer) error {
	// A workbook says which cells are text, so none can be taken for a formula.
	table, err := h.gradeTable(ctx, c, textfile.OneLine)
	if err != nil {
		return err
	}
	lastTextColumn := slices.Index(table[0], "status")
	return spreadsheet.WriteWorkbook(w, "Grades", table, func(column int) bool { return column > lastTextColumn })
}

// gradeTable lays out the rows under a header. safe is applied to the text that came from people.
func (h *homework) gradeTable(ctx context.Context, c *class, safe func(string) string) ([][]string, error) {
	header := []string{
		"student", "name", "email", "status", "score", "max", "earned", "submitted", "late_days", "penalty_percent",
	}
	for _, item := range h.Items() {
		header = append(header, item.Name)
	}
	table := [][]string{header}
	err := h.eachRow(ctx, c.standings, func(row Row) error {
		cells := []string{
			safe(row.Student), safe(row.Name), safe(row.Email), row.Status,
			numberCell(row.Score), numberCell(&row.Max), numberCell(row.Earned),
			row.Submitted, strconv.Itoa(row.LateDays), numberCell(&row.Penalty),
		}
		for _, q := range row.Questions {
			cells = append(cells, numberCell(q.Score))
		}
		table = append(table, cells)
		return nil
	})
	return table, err
}

// exportedDecimals keeps the rounding of a table far below a hundredth of a point, even in a sum.
const exportedDecimals = 4

func numberCell(number *float64) string {
	if number == nil {
		return ""
	}
	return message.Decimals(*number, exportedDecimals)
}
