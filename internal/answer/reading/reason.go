package reading

import (
	"slices"
	"strings"
	"unicode"

	"lookahead/internal/kit/lazy"
)

// This file finds the reason that a student gives after an answer.

var reasonWords = Words("reason")

var (
	// ownedSet is a set that belongs to an equation or a sentence about another set: FIRST(B) = {b}, minus {ε}.
	ownedSet = lazy.Regexp(`(?:[=∈⊆⊇⊂⊃∪∖\\-]|\)\s*(?:\pL+\s+){0,2})\s*\{[^{}]*\}` + // its owner comes before it
		`|\{[^{}]*\}\s*(?:[=⊆⊂∪]|(?:\pL+\s+){0,2}\pL+\()`) // or after it
	anySet = lazy.Regexp(`\{[^{}]*\}`)
	// namedSet is such as FIRST(B).
	namedSet = lazy.Regexp(`\pL{2,}\d?\s*\(`)
)

// IsReason reports whether a text beside an answer explains it, and is not a second one.
func (rd Reader) IsReason(text string) bool {
	if !rd.hasWordsOrArrow(text) || IsHedge(text) {
		return false
	}
	return !anySet().MatchString(ownedSet().ReplaceAllString(text, ""))
}

func (rd Reader) hasWordsOrArrow(text string) bool {
	_, _, hasArrow := rd.CutArrow(text)
	if hasArrow || rd.HasNaturalWord(text) {
		return true
	}
	// The name in FIRST(B) is a word once it is parted from its bracket.
	return namedSet().MatchString(text) && rd.HasNaturalWord(strings.ReplaceAll(text, "(", " "))
}

// CutReason cuts off the reasons that follow an answer on its line: in brackets, after a sign such as //, after a
// word such as "because", or in words after a gap or a closing brace. The reason is "" if there is none.
func (rd Reader) CutReason(text string) (before, reason string) {
	const mostReasons = 3
	before = text
	if len(text) > longestRemark || !mayHoldReason(text) {
		return before, ""
	}
	for range mostReasons {
		start := rd.reasonStart(before)
		if start < 0 {
			break
		}
		before = strings.TrimSpace(before[:start])
	}
	return before, strings.TrimSpace(text[len(before):])
}

// mayHoldReason spares most texts a closer look. A reason has a word of two letters or more, or cites a rule.
func mayHoldReason(text string) bool {
	afterLetter := false
	for _, r := range text {
		isLetter := unicode.IsLetter(r)
		isInWord := isLetter && afterLetter
		isForeign := r > unicode.MaxASCII && r != 'ε'
		mayBeArrow := r == '>' || r == '='
		if isInWord || isForeign || mayBeArrow {
			return true
		}
		afterLetter = isLetter
	}
	return false
}

var (
	remarkSign = lazy.Regexp(`(?:^|\s)(//|/\*|--|—|<--?|←|%|;|∵)(?:\s|\pL)|\}\s*(//)`)
	// wordAfterValue finds a word after a closing brace, a gap or a space, with any punctuation between.
	wordAfterValue = lazy.Regexp(`(\}|\s\s|\t|\s|[,.;])[\s,.;:–-]*(\pL+)`)
)

// mostReasonTries bounds the places at which a reason is looked for.
const mostReasonTries = 12

// reasonStart is where the first reason of a text starts, or -1.
func (rd Reader) reasonStart(text string) int {
	if start := rd.reasonAfterSign(text); start >= 0 {
		return start
	}
	if start := rd.reasonInBrackets(text); start >= 0 {
		return start
	}
	return rd.reasonInWords(text)
}

// groupBounds is where a group of a regular expression's match starts and ends. Both are -1 if it took no part.
func groupBounds(match []int, group int) (from, to int) { return match[2*group], match[2*group+1] }

// reasonAfterSign finds a reason as in "{a} // from B", or gives -1.
func (rd Reader) reasonAfterSign(text string) int {
	const signAfterSpace, signAfterBrace = 1, 2 // the groups of remarkSign
	for _, match := range remarkSign().FindAllStringSubmatchIndex(text, mostReasonTries) {
		from, to := groupBounds(match, signAfterSpace)
		if from < 0 {
			from, to = groupBounds(match, signAfterBrace)
		}
		if !rd.Owns(text[from:to]) && rd.IsReason(text[to:]) {
			return from
		}
	}
	return -1
}

// reasonInBrackets finds a reason as in "{a} (from B)", or gives -1.
func (rd Reader) reasonInBrackets(text string) int {
	start := bracketStart(text)
	// Brackets that are terminals, or quoted, may upset the count. Those that open after a set hold the rest.
	if afterSet := strings.Index(text, "} ("); afterSet >= 0 && strings.HasSuffix(text, ")") {
		start = afterSet + len("} ")
	}
	if start > 0 && rd.IsReason(strings.TrimRight(text[start+1:], ".)]")) {
		return start
	}
	return -1
}

// reasonInWords finds a reason as in "a, b because B is nullable", or gives -1.
func (rd Reader) reasonInWords(text string) int {
	const gapGroup, wordGroup = 1, 2 // of wordAfterValue
	for _, match := range wordAfterValue().FindAllStringSubmatchIndex(text, 4*mostReasonTries) {
		gapStart, gapEnd := groupBounds(match, gapGroup)
		wordStart, wordEnd := groupBounds(match, wordGroup)
		word := text[wordStart:wordEnd]
		if rd.Owns(word) || !rd.isNaturalWord(word) {
			continue
		}
		gap := text[gapStart:gapEnd]
		rest := text[wordStart:]
		afterWord := text[wordEnd:]
		isApart := gap == "}" || len(gap) > 1 || gap == "\t"
		isAfterSet := gap == "}" && strings.HasPrefix(afterWord, " ") && !strings.HasPrefix(afterWord, " (")
		isSentence := isAfterSet
		if !isSentence {
			isSentence = isApart && strings.Contains(rest, " ") && rd.IsProse(rest)
		}
		isReason := isSentence || slices.Contains(reasonWords(), strings.ToLower(word))
		if isReason && rd.IsReason(rest) {
			if gap == "}" {
				return gapEnd // the brace belongs to the set
			}
			return gapStart
		}
	}
	return -1
}

// bracketStart is where the brackets open that end a text, if they stand apart from what is before them; or -1.
func bracketStart(text string) int {
	text = strings.TrimSuffix(text, ".")
	var open, shut byte
	switch {
	case strings.HasSuffix(text, ")"):
		open, shut = '(', ')'
	case strings.HasSuffix(text, "]"):
		open, shut = '[', ']'
	default:
		return -1
	}
	depth := 0
	for i := len(text) - 1; i > 0; i-- {
		switch text[i] {
		case shut:
			depth++
		case open:
			depth--
		}
		if depth == 0 {
			if strings.IndexByte(" \t}", text[i-1]) < 0 {
				return -1
			}
			return i
		}
	}
	return -1
}
