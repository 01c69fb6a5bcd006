package reading

import (
	"slices"
	"strings"
	"sync"

	"lookahead/internal/prose/message"
)

// Words loads a list of words when it is first needed.
func Words(list message.WordList) func() []string {
	return sync.OnceValue(func() []string { return message.Words(list) })
}

var (
	emptySetSigns = []string{"{}", "[]", "∅", "Ø", "ø", "Φ", "ϕ", "φ", "⌀", "-", "--", "—", "–"}
	emptySets     = sync.OnceValue(func() []string {
		return slices.Concat(emptySetSigns, message.Words("empty-set"), []string{`\emptyset`, `\varnothing`})
	})
	emptyCells = sync.OnceValue(func() []string {
		return append(message.Words("empty-cell"),
			"null", "_", "---", `""`, "!", "×", "✗", "✘", "❌", "·", ".", "/", "n/a")
	})
)

// EmptySets lists the spellings of the empty set.
func EmptySets() []string { return slices.Clone(emptySets()) }

// IsEmptySet reports whether text is a spelling of the empty set, and no symbol.
func (rd Reader) IsEmptySet(text string) bool {
	if text == rd.Notation.Epsilon || text == rd.Notation.End {
		return false
	}
	return !rd.Owns(text) && (slices.Contains(emptySets(), text) || slices.Contains(emptySets(), strings.ToLower(text)))
}

// IsEmptyCell reports whether text stands for a table's cell that holds nothing.
func (rd Reader) IsEmptyCell(text string) bool {
	if text == "" || rd.IsEmptySet(text) {
		return true
	}
	isSymbol := rd.Owns(text) || text == rd.Notation.Epsilon
	return !isSymbol && slices.Contains(emptyCells(), strings.ToLower(text))
}
