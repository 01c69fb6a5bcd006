package bottomup

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"lookahead/internal/answer"
	"lookahead/internal/answer/raw"
	"lookahead/internal/kit/lazy"
	"lookahead/internal/prose/message"
)

// This file reads the states in the manner of the reports of bison, yacc and PLY, which some courses teach from:
//
//	State 4
//	    2 expr: expr • '+' term
//	    3     | expr • '-' term
//	    '+'       shift, and go to state 6
//	    $default  reduce using rule 1 (start)

// anyLookahead is what $default becomes.
const anyLookahead = "default"

// withoutGeneratorNames replaces the names that start with $, before two of them are taken for a formula's edges.
func (rd reader) withoutGeneratorNames(t raw.Value) raw.Value {
	isUsed := func(line raw.Line) bool {
		return strings.Contains(line.Text, "$accept") || strings.Contains(line.Text, "$end")
	}
	if !slices.ContainsFunc(t.Body, isUsed) {
		return t
	}
	names := strings.NewReplacer("$accept", rd.subject.Speller.Goal, "$end", rd.Notation.End, "$default", anyLookahead)
	t.Body = slices.Clone(t.Body)
	for i, line := range t.Body {
		t.Body[i].Text = names.Replace(line.Text)
	}
	return t
}

// colonItem has a number, a left side with a colon or else a bar, and a right side. Yacc puts the number last.
var colonItem = lazy.Regexp(`^(\d+\s+)?(?:([^\s:|]+)\s*:|\|)\s(.*?[.•·].*?)(?:\s\s+\(\d+\))?$`)

// withArrow rewrites an item that has a colon for its arrow, or a bar for the left side of the line above.
func (c *collection) withArrow(text string) string {
	above := c.leftAbove
	c.leftAbove = ""
	match := colonItem().FindStringSubmatch(text)
	if match == nil || c.hasItem(text) {
		return text
	}
	number := match[1]
	left := cmp.Or(match[2], above)
	right := match[3]
	if !c.isLeftSide(left) {
		return text
	}
	c.leftAbove = left
	return number + left + " -> " + right
}

// addNumberedItem reads an item after a bare number, where states are headed in another way. Unless the number is
// that of the item's production, it may be a state's after all.
func (c *collection) addNumberedItem(line int, text, label, body string) {
	number, _ := strconv.Atoi(strings.Trim(label, "(). ")) // one that is too large matches no production
	production := 0
	if index := c.Numbered(number); index != answer.NoProduction {
		production = index + 1
	}
	items, _ := c.items(body)
	isKnown := number == 0 || production > 0
	if !isKnown || len(items) != 1 || items[0].Production != production {
		c.fail(message.New("lr-not-in-state"), line, text)
		return
	}
	c.addItems(line, body)
}

// isTableEntry is true of "b reduce 3" and "$ accept", which belong to the table and add nothing to the automaton.
func (rd reader) isTableEntry(text string) bool {
	words := strings.Fields(text)
	if len(words) < 2 {
		return false
	}
	_, isLookahead := rd.lookahead(words[0])
	isAnyLookahead := words[0] == anyLookahead || words[0] == "."
	word, _ := cutLetters(strings.TrimPrefix(words[1], "["))
	isOtherThanMove := isAmong(word, reduceWords()) || isAmong(word, acceptWords()) || isAmong(word, rejectWords())
	return (isLookahead || isAnyLookahead) && isOtherThanMove && !rd.Owns(word)
}
