package syntax

import (
	"fmt"
	"slices"
	"strings"
	"unicode/utf8"

	"lookahead/internal/grammar/internal/spelling"
)

// This file cuts words such as aSb into symbols, in a grammar whose terminals nobody has listed.

// cutWords splits the words that plainly run symbols together, and says so.
func (r *reader) cutWords(cutter spelling.Cutter) {
	const mostExamples = 12
	cuts := r.findCuts(cutter)
	var examples []string
	firstLine := 0
	isCut := func(t token) bool { return !t.quoted && len(cuts[t.text]) > 1 }
	for i, alt := range r.alternatives {
		if !slices.ContainsFunc(alt.right, isCut) {
			continue
		}
		var right []token
		for _, t := range alt.right {
			if !isCut(t) {
				right = append(right, t)
				continue
			}
			for _, piece := range cuts[t.text] {
				right = append(right, token{text: piece, line: t.line})
			}
			if len(examples) == 0 {
				firstLine = t.line
			}
			example := fmt.Sprintf("%q as %q", t.text, strings.Join(cuts[t.text], " "))
			if len(examples) < mostExamples && !slices.Contains(examples, example) {
				examples = append(examples, example)
			}
		}
		r.alternatives[i].right = right
	}
	if len(examples) > 0 {
		r.note(firstLine, "split unspaced right sides, reading "+strings.Join(examples, ", ")+
			"; use spaces or quotes if that is wrong")
	}
}

// findCuts gives the symbols of each word that is several, and tells of the words that might be.
func (r *reader) findCuts(cutter spelling.Cutter) map[string][]string {
	cuts := map[string][]string{}
	var whole []token // the words that hold no nonterminal, or not plainly
	isDoubtful := map[string]bool{}
	lacksPartner := map[string]bool{}
	isPiece := map[string]bool{}
	for _, alt := range r.alternatives {
		for _, t := range alt.right {
			isSymbol := t.quoted || r.nonterminals[t.text] || spelling.IsEpsilon(t.text)
			if isSymbol || utf8.RuneCountInString(t.text) == 1 {
				continue
			}
			if _, isDone := cuts[t.text]; isDone {
				continue
			}
			cuts[t.text], isDoubtful[t.text] = cutter.Cut(t.text)
			lacksPartner[t.text] = cuts[t.text] == nil && closesNothing(t.text, alt)
			if cuts[t.text] == nil || cutter.Spaced && isCall(t.text) {
				whole = append(whole, t)
			}
			for _, piece := range cuts[t.text] {
				isPiece[piece] = true
			}
		}
	}
	isUnspaced := len(isPiece) > 0 && !cutter.Spaced
	for _, t := range whole {
		isLowerCase := strings.ToLower(t.text) == t.text
		switch parts := spelling.CutPunctuation(t.text); {
		case isUnspaced && isLowerCase && !looksLikeWord(t.text, isPiece):
			cuts[t.text] = cutter.Terminals(t.text)
		case parts != nil && !lacksPartner[t.text]:
			cuts[t.text] = r.cutEach(parts, cutter)
		case t.text == "()" && cutter.Alone["("]:
			cuts[t.text] = []string{"(", ")"}
		case isDoubtful[t.text], parts != nil, (t.text == "[]" || t.text == "{}") && cutter.Alone[t.text[:1]]:
			r.note(t.line, fmt.Sprintf("read %q as one terminal; put spaces in it if it is several symbols, or quote it",
				t.text))
		}
	}
	return cuts
}

func (r *reader) cutEach(words []string, cutter spelling.Cutter) []string {
	var symbols []string
	for _, word := range words {
		pieces, _ := cutter.Cut(word)
		if pieces == nil {
			pieces = []string{word}
		}
		symbols = append(symbols, pieces...)
	}
	return symbols
}

// closesNothing reports whether a word ends in a ) that nothing in its alternative opens, and so may be a name.
func closesNothing(word string, alt alternative) bool {
	const mostSearched = 200 // keeps a long alternative linear
	opens := func(t token) bool { return strings.ContainsAny(t.text, "([") }
	return strings.HasSuffix(word, ")") && !slices.ContainsFunc(alt.right[:min(len(alt.right), mostSearched)], opens)
}

// isCall reports whether a word has a name against a bracket, as write(E) has.
func isCall(word string) bool {
	return slices.ContainsFunc(spelling.CutPunctuation(word), func(part string) bool { return looksLikeWord(part, nil) })
}

// looksLikeWord tells nil from abc, aab and xyz among unspaced right sides. isTerminal holds the letters that
// are known to be terminals.
func looksLikeWord(word string, isTerminal map[string]bool) bool {
	if strings.Trim(word, "abcdefghijklmnopqrstuvwxyz") != "" {
		return false
	}
	letters := strings.Split(word, "")
	distinct := slices.Compact(slices.Sorted(slices.Values(letters)))
	if len(distinct) < 3 || !strings.ContainsAny(word, "aeiou") || slices.IsSorted(letters) {
		return false
	}
	// Textbooks take their terminals from the two ends of the alphabet.
	isUsual := func(letter string) bool { return isTerminal[letter] || letter <= "h" || letter >= "w" }
	return len(slices.DeleteFunc(distinct, isUsual)) >= 2
}
