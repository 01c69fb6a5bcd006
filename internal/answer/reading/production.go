package reading

import (
	"slices"
	"strconv"
	"strings"

	"lookahead/internal/answer"
	"lookahead/internal/answer/raw"
	"lookahead/internal/grammar"
	"lookahead/internal/kit/lazy"
	"lookahead/internal/prose/message"
)

// CutArrow cuts text at its first arrow, unless that is a terminal with no left side before it.
func (rd Reader) CutArrow(text string) (left, right string, found bool) {
	at := len(text)
	length := 0
	// The course's own arrow is tried first, then the usual ones.
	for i := -1; i < len(grammar.Arrows); i++ {
		arrow := rd.Notation.Arrow
		if i >= 0 {
			arrow = grammar.Arrows[i]
		}
		start := strings.Index(text[:min(len(text), at+len(arrow))], arrow)
		isNoLonger := start == at && len(arrow) <= length
		if start <= 0 || isNoLonger {
			continue
		}
		s, isSymbol := rd.Key(strings.TrimSpace(text[:start]))
		hasLeftSide := isSymbol && rd.Grammar.IsNonterminal(s)
		if hasLeftSide || !rd.Owns(arrow) {
			at = start
			length = len(arrow)
		}
	}
	return strings.TrimSpace(text[:at]), strings.TrimSpace(text[at+length:]), length > 0
}

var (
	numberFirst = lazy.Regexp(`^(?:[(#]|[rRpP]\.?\s?)?(\d+)\s*[:.)]?\s*(\D.*)?$`)
	numberLast  = lazy.Regexp(`^(.*\S)\s+\((\d+)\)$`)
)

// ReadProduction reads one production: its number, its text, both, or its right side if left is known.
func (rd Reader) ReadProduction(text string, left grammar.Symbol) (int, message.Message) {
	number, err := strconv.Atoi(text)
	isUnsigned := err == nil && text[0] >= '0'
	if isUnsigned && !rd.isTerminalNumber(text, left) {
		return rd.Numbered(number), message.Message{}
	}
	p, fault := rd.spelledProduction(text, left)
	if fault.IsZero() && p != answer.NoProduction {
		return p, fault
	}
	digits, rest := cutProductionNumber(text)
	number, err = strconv.Atoi(digits)
	if err != nil {
		return p, fault
	}
	numbered := rd.Numbered(number)
	if rest == "" {
		return numbered, message.Message{}
	}
	if inner, ok := strings.CutPrefix(rest, "("); ok && strings.HasSuffix(inner, ")") {
		if _, _, spelled := rd.CutArrow(inner); spelled {
			rest = strings.TrimSuffix(inner, ")")
		}
	}
	spelled, fault := rd.spelledProduction(rest, left)
	if !fault.IsZero() {
		return 0, fault
	}
	if spelled != numbered && numbered != answer.NoProduction {
		return 0, message.New("two-readings", "one", rd.Production(numbered), "other", raw.Excerpt(rest))
	}
	return numbered, fault
}

// isTerminalNumber reports whether a number is a right side: a terminal, where the course spells productions out.
func (rd Reader) isTerminalNumber(text string, left grammar.Symbol) bool {
	return rd.Notation.CellsAreProductions() && rd.Owns(text) && left != answer.Unnamed
}

// cutProductionNumber cuts the number from "2: S -> a" or "S -> a (2)". The digits are "" if there is none.
func cutProductionNumber(text string) (digits, rest string) {
	if m := numberFirst().FindStringSubmatch(text); m != nil {
		digits, rest = m[1], m[2]
	} else if m := numberLast().FindStringSubmatch(text); m != nil {
		rest, digits = m[1], m[2]
	}
	return digits, rest
}

// Numbered is the index of the production with a number, or NoProduction.
func (rd Reader) Numbered(number int) int {
	if production, listed := rd.legend[number]; listed {
		return production
	}
	if number < 1 || number > len(rd.Grammar.Productions) {
		return answer.NoProduction
	}
	return number - 1
}

func (rd Reader) spelledProduction(text string, left grammar.Symbol) (int, message.Message) {
	if before, after, found := rd.CutArrow(text); found {
		s, ok := rd.Key(before)
		if !ok || !rd.Grammar.IsNonterminal(s) {
			return 0, message.New("not-a-production")
		}
		p, fault := rd.Alternative(s, after)
		if p != answer.NoProduction || left == answer.Unnamed {
			return p, fault
		}
		// The arrow may be a terminal, and the whole text a right side.
		if whole, _ := rd.Alternative(left, text); whole == answer.NoProduction {
			return p, fault
		}
	}
	if left == answer.Unnamed {
		return 0, message.New("not-a-production")
	}
	p, fault := rd.Alternative(left, text)
	// The left side may be left out before the arrow.
	before, right, found := rd.CutArrow(rd.Name(left) + " " + text)
	if found && before == rd.Name(left) && !fault.IsZero() {
		return rd.Alternative(left, right)
	}
	return p, fault
}

// Alternative finds the production of left that has this right side. Knowing the right sides settles
// how an unspaced text is cut.
func (rd Reader) Alternative(left grammar.Symbol, right string) (int, message.Message) {
	g := rd.Grammar
	w, err := rd.Word(right)
	found := answer.NoProduction
	for _, p := range g.Alternatives(left) {
		if err == nil && rd.spellsRightSide(w, g.Productions[p].Right) {
			return p, message.Message{}
		}
		if err != nil && strings.Join(g.Names(g.Productions[p].Right), "") == strings.ReplaceAll(right, " ", "") {
			if found != answer.NoProduction {
				return answer.NoProduction, FaultOf(err)
			}
			found = p
		}
	}
	if found != answer.NoProduction {
		err = nil
	}
	return found, FaultOf(err)
}

// spellsRightSide allows for the end marker of an augmented grammar's first production being written as ε.
func (rd Reader) spellsRightSide(typed grammar.Word, right []grammar.Symbol) bool {
	whole := grammar.WordOf(right...)
	if typed == whole {
		return true
	}
	endsInMarker := whole != "" && whole.Last() == rd.Grammar.End()
	return endsInMarker && rd.Notation.EndIsEpsilon() && typed == whole.Head(whole.Len()-1)
}

// ReadProductions reads a cell of a parse table, in the row of left.
func (rd Reader) ReadProductions(text string, left grammar.Symbol) ([]int, message.Message) {
	p, fault := rd.ReadProduction(text, left)
	if fault.IsZero() && p != answer.NoProduction {
		return []int{p}, fault
	}
	bracketed := len(text) > 1 && slices.Contains([]string{"{}", "[]"}, text[:1]+text[len(text)-1:])
	if bracketed {
		text = strings.TrimSpace(text[1 : len(text)-1])
	}
	all, ok := rd.ListedNumbers(text)
	if bracketed { // plain data holds numbers in every notation
		all, ok = rd.numbers(text, func(string) bool { return false })
	}
	if !ok {
		all, ok = rd.listedProductions(text, left, 0)
	}
	switch {
	case ok:
		slices.Sort(all)
		return slices.Compact(all), message.Message{}
	case fault.IsZero():
		return []int{answer.NoProduction}, fault
	}
	return nil, fault
}

// ListedNumbers reads text that holds only productions' numbers, as the notation tells them from terminals.
func (rd Reader) ListedNumbers(text string) ([]int, bool) {
	return rd.numbers(text, func(word string) bool { return rd.Notation.CellsAreProductions() && rd.Owns(word) })
}

// numbers reads text that holds only productions' numbers.
func (rd Reader) numbers(text string, isTerminal func(string) bool) (all []int, ok bool) {
	for word := range strings.FieldsFuncSeq(text, func(r rune) bool { return strings.ContainsRune(",;/ \t\n\"'", r) }) {
		number, err := strconv.Atoi(word)
		if err != nil || word[0] < '0' || isTerminal(word) {
			return nil, false
		}
		all = append(all, rd.Numbered(number))
	}
	return all, all != nil
}

// listedProductions cuts text into productions of the grammar, at separators that may also be terminals.
func (rd Reader) listedProductions(text string, left grammar.Symbol, depth int) ([]int, bool) {
	const mostProductions, longest = 8, 400
	one := func(text string) (int, bool) {
		text = raw.Unquoted(strings.TrimSpace(text))
		p, fault := rd.ReadProduction(text, left)
		return p, text != "" && fault.IsZero() && p != answer.NoProduction
	}
	if p, ok := one(text); ok {
		return []int{p}, true
	}
	if depth == mostProductions || len(text) > longest {
		return nil, false
	}
	for i := len(text) - 1; i > 0; i-- {
		rest := strings.TrimSpace(text[i+1:])
		if text[i] == ' ' {
			// A space parts only two whole productions: "2: S -> a" is one, with its number.
			_, _, whole := rd.CutArrow(text[:i])
			if before, _, found := rd.CutArrow(rest); !whole || !found || strings.Contains(before, " ") {
				continue
			}
		} else if strings.IndexByte(",;/|\n", text[i]) < 0 {
			continue
		}
		if p, ok := one(text[:i]); ok {
			others, ok := rd.listedProductions(rest, left, depth+1)
			return append(others, p), ok
		}
	}
	return nil, false
}
