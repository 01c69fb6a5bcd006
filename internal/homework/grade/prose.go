package grade

import (
	"slices"

	"lookahead/internal/question"
)

// IsProse reports whether a cell is an answer in words, which was left to a person. Its verdict is unreadable,
// but it is shown as "to mark".
func IsProse(cell question.Cell) bool {
	return cell.Finding != nil && cell.Finding.Code == "awaits-review"
}

// IsUnmarkedProse reports whether the question's computed score says nothing, since its answer was left to a person.
func (q Question) IsUnmarkedProse() bool { return slices.ContainsFunc(q.Cells, IsProse) }
