package answer

import (
	"slices"
	"strings"

	"lookahead/internal/grammar"
	"lookahead/internal/kit/lazy"
	"lookahead/internal/prose/message"
)

// This file keeps the examples of a Guide apart from the question: its keys are real, and its values cannot be.

// exampleLetter finds the symbols of the examples' grammar.
var exampleLetter = lazy.Regexp(`\b[xyzXY]\b`)

// standIns are the names to try in the place of x, y and z.
var standIns = [][]string{{"x", "y", "z"}, {"u", "v", "w"}, {"j", "k", "l"}, {"m", "n", "p"}, {"xx", "yy", "zz"}}

// MadeUp renames the symbols of an example so that the question's grammar has none of them. Otherwise the example
// could pass for a claim about that grammar, or happen to be its answer.
func MadeUp(v *grammar.Vocabulary, lines ...string) []string {
	// The reader takes a symbol in the other case too.
	isTaken := func(name string) bool { return v.Owns(name) || v.Owns(strings.ToUpper(name)) }
	isFree := func(names []string) bool { return !slices.ContainsFunc(names, isTaken) }
	choice := slices.IndexFunc(standIns, isFree)
	if keepsItsLetters := choice <= 0; keepsItsLetters {
		return slices.Clone(lines)
	}
	names := standIns[choice]
	rename := func(letter string) string {
		lower := strings.ToLower(letter)
		name := names[slices.Index(standIns[0], lower)]
		if letter != lower {
			return strings.ToUpper(name)
		}
		return name
	}
	renamed := make([]string, len(lines))
	for i, line := range lines {
		renamed[i] = exampleLetter().ReplaceAllStringFunc(line, rename)
	}
	return renamed
}

// InSheet is the example as it is typed in a sheet, under its key if it has one.
func (g Guide) InSheet(c *message.Catalog) []string {
	lines := g.ExampleIn(c)
	if g.Key.Name == "" {
		return lines
	}
	value := Block(lines)
	if len(lines) == 1 {
		value = Written{Head: lines[0]}
	}
	return WriteByKey([]Key{g.Key}, Of[string]{}, func(*Entry[string]) Written { return value }).Body
}
