package generate

import (
	"fmt"
	"strconv"
	"strings"

	"lookahead/internal/kit/random"
)

// Range is the numbers from Low to High. The zero value holds every number.
type Range struct {
	Low  int `json:"low"`
	High int `json:"high"`
}

func exactly(n int) Range { return Range{Low: n, High: n} }

// ParseRange reads "5" or "4..6".
func ParseRange(text string) (Range, error) {
	dotted := strings.Replace(text, "-", "..", 1)
	from, to, isRange := strings.Cut(dotted, "..")
	if !isRange {
		to = from
	}
	low, lowErr := strconv.Atoi(strings.TrimSpace(from))
	high, highErr := strconv.Atoi(strings.TrimSpace(to))
	areNumbers := lowErr == nil && highErr == nil
	if !areNumbers || low < 1 || high < low {
		return Range{}, fmt.Errorf("%q is not a count; write a number such as 5, or a range such as 4..6", text)
	}
	return Range{Low: low, High: high}, nil
}

// Around is the widest window about a median in which any two numbers are within 15% of each other.
func Around(median int) Range {
	// The median is 107% of the low end, and the high end 115%. Both ends are rounded inward.
	const medianPercent, highPercent = 107, 115
	low := divideRoundingUp(median*100, medianPercent)
	return Range{Low: low, High: max(median, low*highPercent/100)}
}

func divideRoundingUp(n, divisor int) int { return (n + divisor - 1) / divisor }

// Distance is how far n lies outside the range.
func (r Range) Distance(n int) int {
	if !r.isSet() {
		return 0
	}
	return max(0, r.Low-n, n-r.High)
}

func (r Range) isSet() bool { return r != Range{} }

func (r Range) draw(source *random.Source) int { return source.Between(r.Low, r.High) }
