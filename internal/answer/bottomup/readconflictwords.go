package bottomup

import (
	"strings"

	"lookahead/internal/answer/raw"
	"lookahead/internal/answer/reading"
	"lookahead/internal/kit/lazy"
	"lookahead/internal/oracle/lr"
)

// This file cuts a conflict's line into its sorts and the words that tell where it is.

var (
	conflictWords   = reading.Words("lr-conflict")
	conflictFillers = reading.Words("lr-conflict-filler")

	// twoVerbs is shift/reduce, reduce-reduce, s/r, s4/r2 or SR.
	twoVerbs = lazy.Regexp(`(\p{L}+)\d*\s?[-/–]\s?(\p{L}+)\d*|\b(?i:([sr])(r))\b`)
	// furtherVerb follows "d - reduce" in "3, d - reduce/reduce", where the dash joins no verbs.
	furtherVerb = lazy.Regexp(`^[-/–]\p{L}`)
	// competingActions is "(shift 6, reduce 5)" or "(s6/r5)".
	competingActions = lazy.Regexp(`\s\((?:\p{L}+ ?\d+\s*[,/]\s*)+\p{L}+ ?\d+\)`)
	// citedRule is "rule 5", if its word is one for a production.
	citedRule = lazy.Regexp(`\s(\p{L}+) \d+\.?$`)
)

// withoutDetails sets aside the items, actions or rule that a line cites beside its sort.
func (l *conflictList) withoutDetails(line raw.Line) string {
	text := line.Text
	var details []string
	if _, reason := l.CutReason(text); l.hasItem(reason) && !namesState(reason) {
		details = append(details, reason)
	}
	details = append(details, competingActions().FindString(text))
	if rule := citedRule().FindStringSubmatch(text); rule != nil && isAmong(rule[1], ruleWords()) {
		details = append(details, rule[0])
	}
	for _, detail := range details {
		shorter := strings.Replace(text, detail, "", 1)
		if conflict, _, _ := l.cutSorts(shorter); conflict.Sort() != "" {
			l.SetAside(line.Number, detail)
			text = shorter
		}
	}
	return text
}

var ruleWords = reading.Words("lr-rule")

// cutSorts takes the sorts out of a line. It is not clear if something stands between two of them, as in
// "3: a shift/reduce, b reduce/reduce", where each has a lookahead of its own.
func (l *conflictList) cutSorts(text string) (c Conflict, rest string, isClear bool) {
	isClear = true
	for {
		sort, from, to := firstSort(text)
		if sort.Sort() == "" {
			return c, rest + text, isClear
		}
		before := l.withoutArticle(text[:from], text[to:])
		if c.Sort() != "" && len(l.tellingWords(before)) > 0 {
			isClear = false
		}
		c.ShiftReduce = c.ShiftReduce || sort.ShiftReduce
		c.ReduceReduce = c.ReduceReduce || sort.ReduceReduce
		rest += before + " "
		text = strings.TrimLeft(text[to:], ",:;.")
	}
}

// firstSort finds where the first sort in a text starts and ends. It is empty if there is none.
func firstSort(text string) (c Conflict, from, to int) {
	for searched := 0; ; {
		at := twoVerbs().FindStringIndex(text[searched:])
		if at == nil {
			return Conflict{}, 0, 0
		}
		from, to = searched+at[0], searched+at[1]
		words := twoVerbs().FindStringSubmatch(text[searched:])
		one, _ := verbOf(words[1] + words[3])
		other, _ := verbOf(words[2] + words[4])
		shifts := one == lr.Shift || other == lr.Shift
		reduces := one == lr.Reduce || other == lr.Reduce
		c.ShiftReduce = shifts && reduces
		c.ReduceReduce = one == lr.Reduce && other == lr.Reduce
		isDashBeforeSort := strings.Contains(words[0], " ") && furtherVerb().MatchString(text[to:])
		if c.Sort() != "" && !isDashBeforeSort {
			return c, from, to
		}
		searched = from + max(1, len(words[1]))
	}
}

// withoutArticle takes the English article off the text before a sort, where it cannot be the terminal a: in
// "state 3 has a shift/reduce conflict" and "A shift/reduce conflict in state 3".
func (l *conflictList) withoutArticle(before, after string) string {
	words := strings.Fields(before)
	last := len(words) - 1
	if last < 0 || !strings.EqualFold(words[last], "a") {
		return before
	}
	followsVerb := last > 0 && isAmong(words[last-1], conflictVerbs())
	startsSentence := last == 0 && reading.HasWord(after, conflictWords()) && namesState(after)
	if followsVerb || startsSentence {
		return strings.Join(words[:last], " ")
	}
	return before
}

var conflictVerbs = reading.Words("lr-conflict-verb")

// tellingWords is a line's words without punctuation, and without those such as "conflict", "in" and "on".
func (l *conflictList) tellingWords(text string) []string {
	if call := gotoCall().FindStringSubmatch(text); call != nil {
		text = strings.Replace(text, call[0], " "+call[1]+" "+call[2]+" ", 1)
	}
	var words []string
	for _, word := range splitOutsideQuotes(text, " \t|") {
		for _, part := range l.withoutPunctuation(word) {
			isSign := strings.Trim(part, "-–—=>→(){}.!") == ""
			if l.Owns(part) || !isSign && !isConflictFiller(part) {
				words = append(words, part)
			}
		}
	}
	return words
}

// withoutPunctuation cuts a word such as "3,a:", "{a," or "b." into the words in it. A sign is kept where it is a
// terminal and stands alone, or before one mark of punctuation, as the comma does in "3, ,: shift/reduce".
func (l *conflictList) withoutPunctuation(word string) []string {
	if _, isSymbol := l.symbol(word); isSymbol {
		return []string{word}
	}
	last := len(word) - 1
	if _, isSymbol := l.symbol(word[:last]); isSymbol && strings.IndexByte(",:;.", word[last]) >= 0 {
		return []string{word[:last]}
	}
	separators := ",:;"
	for _, sign := range []string{"/", "{", "}", "(", ")", ".", "!"} {
		isInStateName := sign == "/" && numberedState().MatchString(strings.TrimRight(word, ",:"))
		if !l.Owns(sign) && !isInStateName {
			separators += sign
		}
	}
	return splitOutsideQuotes(word, separators)
}

// isConflictFiller is never true of one capital: the Spanish "y" means "and", but Y is a state.
func isConflictFiller(word string) bool {
	if len([]rune(word)) == 1 && word != strings.ToLower(word) {
		return false
	}
	return isAmongAny(word, conflictWords(), conflictFillers(), conflictVerbs(), transitionFillers())
}
