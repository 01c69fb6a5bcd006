package bottomup

import (
	"slices"
	"strings"

	"lookahead/internal/grammar"
)

// span is where a sign starts and ends in a text.
type span struct{ from, to int }

// dotsIn finds each sign that may be the dot.
func (rd reader) dotsIn(text string) []span {
	for group, signs := range dots {
		isLastResort := group == len(dots)-1
		var found []span
		for i, sign := range text {
			if strings.ContainsRune(signs, sign) && (!isLastResort || rd.isSpare(sign)) {
				found = append(found, span{from: i, to: i + len(string(sign))})
			}
		}
		if found != nil {
			return found
		}
	}
	return nil
}

// isSpare reports whether no symbol's name has a sign.
func (rd reader) isSpare(sign rune) bool {
	for s := range grammar.Symbol(rd.Grammar.Symbols()) {
		if strings.ContainsRune(rd.Name(s), sign) {
			return false
		}
	}
	return true
}

// hasItem reports whether a text has an arrow with a dot after it.
func (rd reader) hasItem(text string) bool { return len(rd.itemStarts(text)) > 0 }

// itemStarts gives where the left side of each item in a text starts. An arrow with no dot before the next arrow
// is a terminal, or belongs to a transition.
func (rd reader) itemStarts(text string) []int {
	var starts, afterArrows []int
	undottedTo := 0 // the last item has no dot before this place, so that no text is searched twice
	for at := 0; at < len(text); at++ {
		arrow := rd.arrowAt(text, at)
		if arrow == "" {
			continue
		}
		start, isName := rd.leftSideBefore(text[:at])
		isFirst := len(starts) == 0
		isPastLastArrow := isFirst || start >= afterArrows[len(starts)-1]
		startsItem := isName && isPastLastArrow && rd.canStartItem(text[start:at], arrow)
		if startsItem && !isFirst && rd.Owns(arrow) {
			// In "S -> x := • E" the second arrow is a terminal, since the item before it still lacks its dot.
			startsItem = rd.dotsIn(text[min(undottedTo, start):start]) != nil
			undottedTo = start
		}
		if startsItem {
			starts = append(starts, start)
			afterArrows = append(afterArrows, at+len(arrow))
			undottedTo = at + len(arrow)
		}
		at += len(arrow) - 1
	}
	var dotted []int
	end := len(text)
	for i, start := range slices.Backward(starts) {
		// What lies beyond the next arrow has been searched already.
		if rd.dotsIn(text[afterArrows[i]:end]) != nil {
			dotted = append(dotted, start)
		}
		end = start
	}
	slices.Reverse(dotted)
	return dotted
}

// canStartItem is true before any arrow, unless that is also a terminal or the = of "I0 = {".
func (rd reader) canStartItem(left, arrow string) bool {
	hasOtherUse := arrow == "=" || rd.Owns(arrow)
	return !hasOtherUse || rd.isLeftSide(strings.TrimSpace(left))
}

// CutArrow also knows the new start symbol as a left side, which matters where the arrow is a terminal too.
func (rd reader) CutArrow(text string) (left, right string, found bool) {
	goal := rd.subject.Speller.Goal
	if rest, isGoal := strings.CutPrefix(text, goal); isGoal {
		rest = strings.TrimSpace(rest)
		if arrow := rd.arrowAt(rest, 0); rd.Owns(arrow) {
			return goal, strings.TrimSpace(rest[len(arrow):]), true
		}
	}
	return rd.Reader.CutArrow(text)
}

func (rd reader) arrowAt(text string, at int) string {
	for _, arrow := range grammar.Arrows {
		if strings.HasPrefix(text[at:], arrow) {
			return arrow
		}
	}
	if strings.HasPrefix(text[at:], rd.Notation.Arrow) {
		return rd.Notation.Arrow
	}
	return ""
}

// leftSideBefore finds the name that a text ends with.
func (rd reader) leftSideBefore(text string) (start int, found bool) {
	const longestName = 80
	text = strings.TrimRight(text, " ")
	from := max(0, len(text)-longestName)
	if opening := strings.LastIndex(text[from:], "<"); opening >= 0 && rd.IsNonterminal(text[from+opening:]) {
		return from + opening, true
	}
	start = from + strings.LastIndexAny(text[from:], " \t,;:=|[{(<\"") + 1
	name := text[start:]
	return start, name != "" && !strings.ContainsAny(name, dots[0]+dots[1])
}
