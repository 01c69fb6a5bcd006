package answer

import "testing"

func exactly(length int) Need { return Need{Likely: length, Most: length} }

func TestARoomHoldsItsAnswerWithoutTellingItsLength(t *testing.T) {
	lengthsByRows := map[int]int{}
	for length := range 200 {
		rows := Room{}.Fitting(exactly(length)).RowsOr(0)
		if rows < length+2 || rows > length+length/5+8 {
			t.Errorf("%d rows for an answer of %d", rows, length)
		}
		lengthsByRows[rows]++
	}
	for rows, lengths := range lengthsByRows {
		if rows < 200 && lengths < 3 {
			t.Errorf("only %d lengths get %d rows", lengths, rows)
		}
	}
}

func TestARoomGrowsOnlyForAnAnswerThatWouldFillIt(t *testing.T) {
	room := Room{}.Fitting(exactly(9))
	for length, want := range map[int]int{0: 12, 9: 12, 10: 12, 11: 16, 29: 36} {
		if got := room.Fitting(exactly(length)).RowsOr(0); got != want {
			t.Errorf("after 9, an answer of %d gets %d rows and not %d", length, got, want)
		}
	}
}
