package answer

import (
	"unicode/utf8"

	"lookahead/internal/prose/document"
)

// Measured is a Shape whose answers differ in length, so that the size of its place on paper could give something away.
type Measured interface {
	// Length is about how many rows an answer takes when it is written by hand.
	Length(Answer) int
}

// Room is the number of rows that everybody in a class gets for one question.
// The zero value is for a handout that belongs to no class.
type Room struct{ rows int }

// Need is the rows that one student's answer takes. The two differ where that cannot be known beforehand.
type Need struct{ Likely, Most int }

// Fitting gives a room that also holds another student's answer. A room stays as it is while the answer leaves some
// rows spare, so a student who is added later seldom changes the handouts of the others. A new size has more to
// spare, and is rounded up, so that it does not tell the length even where that is the same for everybody.
func (r Room) Fitting(need Need) Room {
	const fewestSpare, fewestRows, step = 2, 8, 4
	if need.Likely+fewestSpare <= r.rows {
		return r
	}
	wanted := max(fewestRows, need.Most+max(fewestSpare+1, need.Most/6))
	return Room{rows: (wanted + step - 1) / step * step}
}

// RowsOr is the number of rows, or the usual number where there is no class.
func (r Room) RowsOr(usual int) int {
	if r.rows == 0 {
		return usual
	}
	return r.rows
}

// RowsAtLeast is for answers that may well be longer than the model, such as a grammar or prose.
func (r Room) RowsAtLeast(least int) int { return max(r.rows, least) }

// Lines is so many ruled lines.
func Lines(count int) []document.Block { return []document.Block{document.Room{Lines: count}} }

// LinesByHand counts the ruled lines that some typed lines take.
func LinesByHand(typed []string) int {
	const lettersInLine = 60
	count := 0
	for _, line := range typed {
		count += (utf8.RuneCountInString(line) + lettersInLine - 1) / lettersInLine
	}
	return count
}
