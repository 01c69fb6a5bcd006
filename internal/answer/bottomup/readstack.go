package bottomup

import (
	"slices"
	"strings"

	"lookahead/internal/grammar"
	"lookahead/internal/kit/lazy"
)

// This file reads the stack of a run's row.

// readStack reads 0 2 5, or 0 a 2 B 5, which may be written without spaces.
func (r rowReader) readStack(step *Step, text string) bool {
	var symbols []grammar.Symbol
	words := r.stackWords(text)
	for len(words) > 0 {
		wantsSymbol := r.hasSymbols && len(step.States) > len(symbols)
		word, rest := r.cutOne(words[0], wantsSymbol)
		words[0] = rest
		if rest == "" {
			words = words[1:]
		}
		symbol, isSymbol := r.symbol(word)
		name, isName := stateName(word)
		isBottomMarker := isSymbol && symbol == r.Grammar.End() && step.States == nil
		switch {
		case isBottomMarker:
		case wantsSymbol && isSymbol:
			symbols = append(symbols, symbol)
		case !wantsSymbol && isName && !r.isAction(word):
			step.States = append(step.States, name)
		case isSymbol && symbol == r.Grammar.End() && len(words) == 0:
			// The bottom marker of a stack that grows to the left.
		default:
			return false
		}
	}
	if r.hasSymbols {
		step.Symbols = grammar.WordOf(symbols...)
		step.HasSymbols = true
	}
	return step.States != nil && !r.hasSymbolAmongNumbers(step.States)
}

// isAction is true of r2 and acc, which show that a column holds the actions.
func (r rowReader) isAction(word string) bool {
	return isDigits(strings.TrimPrefix(word, "r")) && !isDigits(word) || r.isEnding(word)
}

// hasSymbolAmongNumbers is true of the states 0 a 2, where a is no state but a symbol out of its turn.
func (r rowReader) hasSymbolAmongNumbers(states []string) bool {
	isSymbol := func(name string) bool { return r.Owns(name) && !isDigits(name) }
	return slices.ContainsFunc(states, isDigits) && slices.ContainsFunc(states, isSymbol)
}

// stackWords cuts a stack at its spaces, and at the commas and brackets that are in no symbol's name.
func (r rowReader) stackWords(text string) []string {
	separators := " "
	for _, sign := range ",[]()" {
		if !r.hasSymbols || r.isSpare(sign) {
			separators += string(sign)
		}
	}
	return splitOutsideQuotes(plainDigits.Replace(text), separators)
}

// cutOne cuts the first state or symbol from a word such as 0E1+6.
func (r rowReader) cutOne(word string, wantsSymbol bool) (one, rest string) {
	_, isSymbol := r.symbol(word)
	_, isName := stateName(word)
	isWhole := isSymbol
	if !wantsSymbol {
		isWhole = isName && !strings.ContainsAny(word, "()[].:")
	}
	if isWhole {
		return word, ""
	}
	startsWithDigit := isDigits(word[:1])
	end := strings.IndexFunc(word, func(r rune) bool { return isDigits(string(r)) != startsWithDigit })
	if end < 0 {
		return word, ""
	}
	return word[:end], word[end:]
}

var (
	gluedStates = lazy.Regexp(`^(?:\d|\(\d+\))+$`)
	gluedState  = lazy.Regexp(`\d|\(\d+\)`)
)

// partedStates puts spaces into a stack such as 013 or 01(10). Each digit is a state of its own only if that gives one
// state more than the symbols beside it, since 013 could also be 0 13.
func partedStates(text string, symbols int) string {
	if !gluedStates().MatchString(text) {
		return text
	}
	states := gluedState().FindAllString(text, -1)
	if len(states) != symbols+1 {
		return text
	}
	return strings.Join(states, " ")
}

// mayBeGlued is true of a stack 13 in a run that starts from the stack 1.
func mayBeGlued(step Step, bottom string) bool {
	return len(step.States) == 1 && len(step.States[0]) > len(bottom) && strings.HasPrefix(step.States[0], bottom)
}

// turnStacksOver puts the bottom first in a run whose stacks grow to the left. The first row's state tells the bottom.
func turnStacksOver(rows []RunEntry) {
	if len(rows) == 0 || len(rows[0].Value.States) != 1 {
		return
	}
	bottom := rows[0].Value.States[0]
	starting, ending := 0, 0
	for _, row := range rows {
		states := row.Value.States
		if len(states) > 0 && states[0] == bottom {
			starting++
		}
		if len(states) > 0 && states[len(states)-1] == bottom {
			ending++
		}
	}
	if ending <= starting {
		return
	}
	for i, row := range rows {
		symbols := row.Value.Symbols.Symbols()
		slices.Reverse(symbols)
		slices.Reverse(row.Value.States)
		rows[i].Value.Symbols = grammar.WordOf(symbols...)
	}
}
