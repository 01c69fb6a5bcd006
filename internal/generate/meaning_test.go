package generate_test

import (
	"regexp"
	"slices"
	"strconv"
	"strings"

	"lookahead/internal/generate"
)

// This file reads a description as a student would. It knows nothing of how the generator builds its grammars.

var (
	patternPart = regexp.MustCompile(`(\([a-z ]+\)|[a-z])([ⁿᵐᵏᴿ]?)`)
	relation    = regexp.MustCompile(` [≥>≤≠] `)
	exponents   = map[string]string{"ⁿ": "n", "ᵐ": "m", "ᵏ": "k"}
)

// stringsOfFormula lists a formula's strings up to a length, by trying all values of n, m, k and w.
func stringsOfFormula(language generate.Language, longest int) set {
	pattern, conditions, _ := strings.Cut(strings.Trim(language.Formula, "{ }"), " | ")
	parts := patternPart.FindAllStringSubmatch(pattern, -1)
	found := set{}
	for _, counts := range assignments(pattern, longest) {
		if conditions != "" && !allHold(conditions, counts) {
			continue
		}
		for _, w := range halves(language.Clauses, longest/2) {
			if tokens := spellOut(parts, counts, w); len(tokens) <= longest {
				found[strings.Join(append(tokens, ""), " ")] = true
			}
		}
	}
	return found
}

func assignments(pattern string, most int) []map[string]int {
	limit := func(exponent string) int { return most * min(1, strings.Count(pattern, exponent)) }
	var all []map[string]int
	for n := 0; n <= limit("ⁿ"); n++ {
		for m := 0; m <= limit("ᵐ") && n+m <= most; m++ {
			for k := 0; k <= limit("ᵏ") && n+m+k <= most; k++ {
				all = append(all, map[string]int{"n": n, "m": m, "k": k})
			}
		}
	}
	return all
}

func spellOut(parts [][]string, counts map[string]int, w []string) []string {
	var tokens []string
	for _, part := range parts {
		block := strings.Fields(strings.Trim(part[1], "()"))
		exponent := part[2]
		if part[1] == "w" && w != nil {
			block = slices.Clone(w)
		}
		if exponent == "ᴿ" {
			slices.Reverse(block)
		} else if exponent != "" {
			block = slices.Repeat(block, counts[exponents[exponent]])
		}
		tokens = append(tokens, block...)
	}
	return tokens
}

// allHold evaluates conditions such as "m ≤ n ≤ 2m, m ≥ 0".
func allHold(conditions string, counts map[string]int) bool {
	for condition := range strings.SplitSeq(conditions, ", ") {
		sides := relation.Split(condition, -1)
		for i, sign := range relation.FindAllString(condition, -1) {
			a, b := valueOf(sides[i], counts), valueOf(sides[i+1], counts)
			if !map[string]bool{" ≥ ": a >= b, " > ": a > b, " ≤ ": a <= b, " ≠ ": a != b}[sign] {
				return false
			}
		}
	}
	return true
}

func valueOf(sum string, counts map[string]int) int {
	total := 0
	for term := range strings.SplitSeq(sum, " + ") {
		digits := strings.TrimRight(term, "nmk")
		value, err := strconv.Atoi(digits)
		if err != nil {
			value = 1
		}
		if name := term[len(digits):]; name != "" {
			value *= counts[name]
		}
		total += value
	}
	return total
}

// halves lists the values of w; only nil where the formula has no w.
func halves(clauses []generate.Clause, longest int) [][]string {
	if clauses == nil {
		return [][]string{nil}
	}
	return slices.DeleteFunc(allStrings(strings.Fields(clauses[0].Of), longest), func(w []string) bool {
		return slices.ContainsFunc(clauses[1:], func(c generate.Clause) bool { return !holdsOfHalf(c, w) })
	})
}

func holdsOfHalf(c generate.Clause, half []string) bool {
	w := strings.Join(half, "")
	return map[generate.ClauseForm]bool{
		generate.HalfNotEmpty:   w != "",
		generate.HalfEvenLength: len(w)%2 == 0,
		generate.HalfOddLength:  len(w)%2 == 1,
		generate.HalfStartsWith: strings.HasPrefix(w, c.Of),
		generate.HalfEndsWith:   strings.HasSuffix(w, c.Of),
		generate.HalfHasOne:     strings.Count(w, c.Of) == 1,
		generate.HalfHasSome:    strings.Contains(w, c.Of),
		generate.HalfHasEven:    strings.Count(w, c.Of)%2 == 0,
		generate.HalfHasNoPair:  !strings.Contains(w, c.Of+c.Of),
	}[c.Form]
}

// allStrings lists the strings of up to so many pieces. A piece may have several tokens.
func allStrings(pieces []string, most int) [][]string {
	all := [][]string{{}}
	for from := 0; most > 0; most-- {
		shorter := all[from:]
		from = len(all)
		for _, start := range shorter {
			for _, piece := range pieces {
				all = append(all, slices.Concat(start, strings.Fields(piece)))
			}
		}
	}
	return all
}

// clauses is a description in words.
type clauses []generate.Clause

func (cs clauses) say(form generate.ClauseForm, of, in string) bool {
	return slices.ContainsFunc(cs, func(c generate.Clause) bool { return c.Form == form && c.Of == of && c.In == in })
}

func (cs clauses) holdOf(tokens []string) bool {
	if cs[0].Form == generate.Balanced {
		return cs.areBalanced(tokens)
	}
	frame := generate.Hole
	if cs[0].Form == generate.IsFramedList {
		frame = cs[0].Of
	}
	return slices.Contains(cs.formEnds(frame, tokens, 0, nil), len(tokens))
}

// areBalanced keeps a stack of the open pairs, each with the number of its parts so far.
func (cs clauses) areBalanced(tokens []string) bool {
	type open struct {
		pair  string
		parts int
	}
	filler := cs[0].Of
	pairs := cs[0].Choices
	stack := []open{{}}
	for _, token := range tokens {
		top := &stack[len(stack)-1]
		if strings.HasSuffix(top.pair, " "+token) {
			if top.parts == 0 && cs.say(generate.PairNotEmpty, "", top.pair) {
				return false
			}
			stack = stack[:len(stack)-1]
			continue
		}
		part := filler
		if token != filler {
			i := slices.IndexFunc(pairs, func(pair string) bool { return strings.HasPrefix(pair, token+" ") })
			if i < 0 {
				return false
			}
			part = pairs[i]
		}
		top.parts++
		isTooMany := top.parts > 1 && cs.say(generate.AtMostOnePart, filler, top.pair)
		isOutside := len(stack) == 1 && cs.say(generate.NotOutermost, part, "")
		if isTooMany || isOutside || cs.say(generate.NotDirectlyIn, part, top.pair) {
			return false
		}
		if part != filler {
			stack = append(stack, open{pair: part})
		}
	}
	return len(stack) == 1 && (len(tokens) > 0 || !cs.say(generate.SentenceNotEmpty, "", ""))
}

// formEnds lists where a form that starts at a position can end. around is the forms that enclose it.
func (cs clauses) formEnds(form string, tokens []string, from int, around []string) []int {
	ends := []int{from}
	for word := range strings.FieldsSeq(form) {
		var next []int
		for _, at := range ends {
			if word == generate.Hole {
				next = append(next, cs.listEnds(tokens, at, append(slices.Clip(around), form), nil)...)
			} else if at < len(tokens) && tokens[at] == word {
				next = append(next, at+1)
			}
		}
		ends = next
	}
	return ends
}

// listEnds lists where a list can end that has had some elements, each with its separator, before a position.
func (cs clauses) listEnds(tokens []string, at int, around, before []string) []int {
	punctuation := cs[3]
	var ends []int
	if cs.allow(before, around) && (before == nil || punctuation.Form != generate.Separated) {
		ends = append(ends, at)
	}
	for _, form := range cs[1].Choices {
		elements := append(slices.Clip(before), form)
		for _, end := range cs.formEnds(form, tokens, at, around) {
			if cs.allow(elements, around) && punctuation.Form != generate.Terminated {
				ends = append(ends, end)
			}
			if end < len(tokens) && tokens[end] == punctuation.Of {
				ends = append(ends, cs.listEnds(tokens, end+1, around, elements)...)
			}
		}
	}
	return ends
}

// allow reports whether a whole list may have elements of these forms.
func (cs clauses) allow(elements, around []string) bool {
	return !slices.ContainsFunc(cs, func(c generate.Clause) bool {
		first := slices.Index(elements, c.Of)
		switch c.Form {
		case generate.AtLeastOne:
			return len(elements) < 1
		case generate.AtLeastTwo:
			return len(elements) < 2
		case generate.ComesFirst:
			other := slices.IndexFunc(elements, func(form string) bool { return form != c.Of })
			return other >= 0 && slices.Contains(elements[other:], c.Of)
		case generate.ComesLast:
			return first >= 0 && first < len(elements)-1
		case generate.OnlyWithin:
			return first >= 0 && !slices.Contains(around, c.In)
		case generate.NotWithinItself:
			return slices.Contains(elements, c.In) && slices.Contains(around, c.In)
		}
		return false
	})
}
