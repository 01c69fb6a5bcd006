package course

import (
	"context"
	"errors"
	"fmt"
	"io"
	"slices"

	"lookahead/internal/kit/spreadsheet"
	"lookahead/internal/kit/textfile"
	"lookahead/internal/platform"
	"lookahead/internal/store"
)

// GradebookFormats lists the formats of ExportGradebook.
func GradebookFormats() []ExportFormat { return []ExportFormat{CSV, XLSX, JSON} }

// ExportGradebook writes what Gradebook gives, and warns of each assignment whose grades are not final.
func (c Course) ExportGradebook(ctx context.Context, format ExportFormat, w io.Writer, ids ...string) error {
	return c.DB.View(ctx, func(tx *store.Tx) error {
		classes, err := c.wholeClasses(tx, ids)
		if err != nil {
			return err
		}
		// Concerns take far longer to find than grades, so they are sought only if somebody will hear of them.
		if c.Observer != nil {
			if err := warnOfConcernsIn(ctx, classes); err != nil {
				return err
			}
		}
		book := gradebookOf(classes)
		return book.write(format, w)
	})
}

func warnOfConcernsIn(ctx context.Context, classes []assignedClass) error {
	for _, assigned := range classes {
		if _, _, err := assigned.classToExport(ctx); err != nil {
			return err
		}
	}
	return nil
}

func (b *Gradebook) write(format ExportFormat, w io.Writer) error {
	switch format {
	case CSV:
		return spreadsheet.WriteCSV(w, ',', b.table(textfile.Inert))
	case XLSX:
		table := b.table(textfile.OneLine)
		lastTextColumn := slices.Index(table[0], "section")
		isNumber := func(column int) bool { return column > lastTextColumn }
		return spreadsheet.WriteWorkbook(w, "Gradebook", table, isNumber)
	case JSON:
		for _, row := range b.Rows {
			if err := writeJSONLine(w, row); err != nil {
				return err
			}
		}
		return nil
	}
	return fmt.Errorf("gradebook format %q: %w", format, errors.ErrUnsupported)
}

// table lays out the rows under a header. safe is applied to the text that came from people.
func (b *Gradebook) table(safe func(string) string) [][]string {
	var ids []string
	for _, a := range b.Assignments {
		ids = append(ids, safe(a.ID))
	}
	table := [][]string{platform.GradebookHeader(ids)}
	for _, row := range b.Rows {
		cells := []string{safe(row.Student), safe(row.Name), safe(row.Email), safe(row.Section)}
		for _, e := range row.Entries {
			cells = append(cells, e.Text(exportedDecimals))
		}
		for _, total := range []*float64{&row.Total, &row.Max, row.Percent, &row.ToMark} {
			cells = append(cells, numberCell(total))
		}
		table = append(table, cells)
	}
	return table
}
