package course

import (
	"context"
	"fmt"
	"path"

	"lookahead/internal/homework/assignment"
	"lookahead/internal/homework/sheet"
	"lookahead/internal/page/form"
	"lookahead/internal/page/render"
)

// Preview makes the papers that a build with the plan's seed would give so many made-up students, and stores nothing.
func (p Plan) Preview(ctx context.Context, count int) ([]render.Paper, error) {
	a := p.assignment
	maker := &assignment.Maker{Assignment: a, Seed: p.seed, Targets: p.targets}
	taken := assignment.Taken{}
	var papers []render.Paper
	var rooms render.Rooms
	for _, student := range assignment.Numbered(count) {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		variant, err := maker.Variant(student.ID, 0)
		if err != nil {
			return nil, err
		}
		if _, err := maker.Separate(variant, taken); err != nil {
			return nil, err
		}
		opened, err := a.Open(variant)
		if err != nil {
			return nil, err
		}
		paper := render.Paper{Assignment: a, Student: student, Variant: variant, Opened: opened}
		rooms = rooms.Fitting(paper.Needs())
		papers = append(papers, paper)
	}
	for i := range papers {
		papers[i].Rooms = rooms
	}
	return papers, nil
}

// SampleFolder names the folder of a preview's paper, by its number from 1. No build writes into one of that name,
// so a preview never replaces what was handed out.
func SampleFolder(number int) string { return fmt.Sprintf("sample-%d", number) }

// WritePreview writes the handout, the solution and the key of each paper.
func WritePreview(out Folder, papers []render.Paper, formats []string) error {
	for i, paper := range papers {
		folder := SampleFolder(i + 1)
		key := sheet.Write(paper.Assignment, paper.Variant, paper.Opened, sheet.Key)
		if err := writeFile(out, path.Join(folder, "key.yaml"), key); err != nil {
			return err
		}
		for _, format := range formats {
			if err := writePages(out, paper, form.Of(paper), format, folder, folder); err != nil {
				return err
			}
		}
	}
	return nil
}
