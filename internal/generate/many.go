package generate

import (
	"iter"
	"strconv"

	"lookahead/internal/kit/parallel"
	"lookahead/internal/kit/random"
)

// Many yields grammars that differ by more than renaming and reordering, as far as the request allows.
func Many(request Request, seed string, count int) iter.Seq2[Made, error] {
	const attempts = 20
	draw := func(i, attempt int) (Made, error) {
		return Make(request, random.New(seed, strconv.Itoa(i), strconv.Itoa(attempt)))
	}
	firstDraw := func(i int) (Made, error) { return draw(i, 0) }
	return func(yield func(Made, error) bool) {
		seen := map[uint64]bool{}
		i := 0
		// The first draws are made in parallel. A grammar that is like an earlier one is drawn again here, in order.
		for made, err := range parallel.Try(numbersBelow(count), firstDraw) {
			for attempt := 1; attempt < attempts; attempt++ {
				if err != nil || !seen[Likeness(made.Grammar)] {
					break
				}
				made, err = draw(i, attempt)
			}
			if !yield(made, err) || err != nil {
				return
			}
			seen[Likeness(made.Grammar)] = true
			i++
		}
	}
}

func numbersBelow(count int) iter.Seq[int] {
	return func(yield func(int) bool) {
		for i := range count {
			if !yield(i) {
				return
			}
		}
	}
}
