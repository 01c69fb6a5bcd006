package course

import (
	"context"
	"errors"

	"lookahead/internal/homework/grade"
	"lookahead/internal/homework/sheet"
	"lookahead/internal/page/render"
)

// An instructor's terminals may be any text, and one that looks like a sheet's own signs can make a right answer
// unreadable. So some keys are marked as if they had been handed in, before any student meets that.

// keysChecked is how many of a class's keys are marked. They all have the same terminals, or a generator's.
const keysChecked = 20

// MisreadKeys names the questions in which the key of any of the papers would lose points.
func MisreadKeys(ctx context.Context, papers ...render.Paper) ([]MisreadKey, error) {
	var found []MisreadKey
	isKnown := map[string]bool{}
	for _, paper := range papers[:min(len(papers), keysChecked)] {
		questions, err := misreadInKey(ctx, paper)
		if err != nil {
			return nil, err
		}
		for _, name := range questions {
			if !isKnown[name] {
				isKnown[name] = true
				found = append(found, MisreadKey{Question: name, Student: paper.Student.ID})
			}
		}
	}
	return found, nil
}

// misreadInKey gives the full names of the questions, or the assignment's id if the key is refused as a whole.
func misreadInKey(ctx context.Context, paper render.Paper) ([]string, error) {
	result, err := markKey(ctx, paper)
	if _, isRefused := errors.AsType[*sheet.Error](err); isRefused {
		return []string{paper.ID}, nil
	}
	if err != nil {
		return nil, err
	}
	var names []string
	for _, q := range result.Questions {
		if q.Score < q.Max && !q.IsUnmarkedProse() {
			names = append(names, q.FullName())
		}
	}
	return names, nil
}

// markKey may fail with a *sheet.Error.
func markKey(ctx context.Context, paper render.Paper) (*grade.Result, error) {
	a := paper.Assignment
	key, refusal := sheet.Read(sheet.Write(a, paper.Variant, paper.Opened, sheet.Key), a.Language)
	if refusal != nil {
		return nil, refusal
	}
	return grade.Mark(ctx, a, paper.Opened, key)
}
