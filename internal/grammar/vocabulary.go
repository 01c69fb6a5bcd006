package grammar

import (
	"fmt"
	"iter"
	"slices"
	"strings"
	"unicode"

	"lookahead/internal/grammar/internal/spelling"
)

// Vocabulary reads and writes the symbols of one grammar in one notation. In reading, the
// grammar's own symbols come first, then the course's notation, then any common spelling.
type Vocabulary struct {
	Grammar  *Grammar
	Notation Notation

	own     nameIndex
	alike   map[string]Symbol // own symbols under another look; nil until needed
	longest int
	spelled []string

	worstPage *page    // nil until needed
	listing   []string // nil until needed
}

// NewVocabulary prepares to read and write the symbols of g. A Vocabulary is for one goroutine.
func NewVocabulary(g *Grammar, n Notation) *Vocabulary {
	v := &Vocabulary{
		Grammar:  g,
		Notation: n,
		spelled:  slices.Clone(g.names),
	}
	for i, name := range g.names {
		if s := Symbol(i); s != g.End() && s != g.Epsilon() {
			v.own.add(name, s)
			v.longest = min(spelling.LongestGlued, max(v.longest, len(name)))
		}
	}
	if !v.Owns(n.Epsilon) {
		v.spelled[g.Epsilon()] = n.Epsilon
	}
	if !v.Owns(n.End) {
		v.spelled[g.End()] = n.End
	}
	return v
}

// UnknownError says that a word is not made of the grammar's symbols.
type UnknownError struct{ Word string }

func (e *UnknownError) Error() string {
	return fmt.Sprintf("%q is not a symbol of the grammar", e.Word)
}

// AmbiguousError says that a text has two readings.
type AmbiguousError struct{ Text, One, Other string }

func (e *AmbiguousError) Error() string {
	return fmt.Sprintf("%q could be %q or %q; put spaces between the symbols", e.Text, e.One, e.Other)
}

// Owns reports whether name is exactly a terminal or nonterminal.
func (v *Vocabulary) Owns(name string) bool {
	_, ok := v.own.find(name)
	return ok
}

// Symbol reads a word as one symbol, which may be the end marker or ε.
func (v *Vocabulary) Symbol(word string) (Symbol, bool) {
	if s, ok := v.piece(word); ok {
		return s, true
	}
	if inner, quoted := Unquoted(word); quoted {
		if s, ok := v.piece(inner); ok {
			return s, true
		}
		word = inner
	}
	if spelling.IsEpsilon(spelling.Latin(word)) {
		return v.Grammar.Epsilon(), true
	}
	return v.otherCase(word, false)
}

// Key reads a word as the name of a row or a set, where ε is the least likely meaning.
func (v *Vocabulary) Key(word string) (Symbol, bool) {
	if s, ok := v.piece(word); ok {
		return s, true
	}
	// Where the course writes e for ε or the end, it is not the nonterminal E.
	if s, ok := v.otherCase(word, true); ok && word != v.Notation.Epsilon && word != v.Notation.End {
		return s, true
	}
	return v.Symbol(word)
}

// piece reads the spellings that may stand inside an unspaced word.
func (v *Vocabulary) piece(word string) (Symbol, bool) {
	if s, ok := v.own.find(word); ok {
		return s, true
	}
	g := v.Grammar
	switch {
	case word == v.spelled[g.Epsilon()] && word != "e":
		return g.Epsilon(), true
	case word == v.spelled[g.End()] && word != "e":
		return g.End(), true
	case word == g.Name(g.End()), slices.Contains(spelling.EndMarkers, word):
		return g.End(), true
	case slices.Contains(spelling.EpsilonLetters, word):
		return g.Epsilon(), true
	}
	if inner, ok := Unquoted(word); ok {
		if s, ok := v.own.find(inner); ok {
			return s, true
		}
	}
	if v.alike == nil {
		v.alike = v.lookAlikes()
	}
	s, ok := v.alike[spelling.Latin(word)]
	return s, ok
}

// lookAlikes indexes the symbols by their names in Latin letters, and the nonterminals with and without < >.
func (v *Vocabulary) lookAlikes() map[string]Symbol {
	alike := map[string]Symbol{}
	for i, name := range v.Grammar.names {
		if !v.Owns(name) {
			continue
		}
		s := Symbol(i)
		alike[spelling.Latin(Tidy(name))] = s
		if v.Grammar.IsNonterminal(s) {
			alike[spelling.OtherBrackets(name)] = s
		}
	}
	return alike
}

// otherCase finds the one symbol that differs from word only by case. A single letter counts
// only as a key: among members, "s" is more likely a stray terminal than the nonterminal S.
func (v *Vocabulary) otherCase(word string, key bool) (Symbol, bool) {
	var found Symbol
	count := 0
	word = spelling.Latin(word)
	for i, name := range v.Grammar.names {
		if strings.EqualFold(name, word) && v.Owns(name) {
			found = Symbol(i)
			count++
		}
	}
	return found, count == 1 && (key || len(word) > 1)
}

// Split reads a string of symbols, spaced or not. ε is kept as a symbol.
// The error is an *UnknownError or an *AmbiguousError.
func (v *Vocabulary) Split(text string) ([]Symbol, error) {
	return v.splitInto(nil, text)
}

// splitInto is Split, and fills an empty slice. If that is nil, it makes one when it finds a word.
func (v *Vocabulary) splitInto(symbols []Symbol, text string) ([]Symbol, error) {
	for word := range fields(text) {
		if symbols == nil {
			const mostAtOnce = 32
			symbols = make([]Symbol, 0, min(mostAtOnce, len(text)/2+1))
		}
		if s, ok := v.piece(word); ok {
			symbols = append(symbols, s)
			continue
		}
		more, err := v.splitWord(word)
		if err != nil {
			return nil, err
		}
		symbols = append(symbols, more...)
	}
	return symbols, nil
}

// SplitRun reads a word as two or more of the grammar's own symbols, if there is just one way to. It is for a word
// that also names a nonterminal, with or without the angle brackets.
func (v *Vocabulary) SplitRun(word string) ([]Symbol, bool) {
	if !v.Owns(word) && !v.Owns(spelling.OtherBrackets(word)) {
		return nil, false
	}
	readings := segment(word, v.longest, func(piece string) bool { return piece != word && v.Owns(piece) })
	if len(readings) != 1 {
		return nil, false
	}
	symbols := make([]Symbol, len(readings[0]))
	for i, name := range readings[0] {
		symbols[i], _ = v.own.find(name)
	}
	return symbols, true
}

// Word reads a string of symbols and leaves out ε.
func (v *Vocabulary) Word(text string) (Word, error) {
	const usualSymbols = 32
	symbols, err := v.splitInto(make([]Symbol, 0, usualSymbols), text)
	symbols = slices.DeleteFunc(symbols, func(s Symbol) bool { return s == v.Grammar.Epsilon() })
	return WordOf(symbols...), err
}

func (v *Vocabulary) splitWord(word string) ([]Symbol, error) {
	readings := segment(word, v.longest, v.Owns)
	if len(readings) == 0 {
		if s, ok := v.Symbol(word); ok {
			return []Symbol{s}, nil
		}
		readings = v.looseReadings(word)
	}
	switch len(readings) {
	case 0:
		return nil, &UnknownError{Word: word}
	case 1:
		symbols := make([]Symbol, len(readings[0]))
		for i, p := range readings[0] {
			symbols[i], _ = v.piece(p)
		}
		return symbols, nil
	}
	return nil, &AmbiguousError{Text: word, One: strings.Join(readings[0], " "), Other: strings.Join(readings[1], " ")}
}

// looseReadings cuts a word into pieces that need not be spelled as the grammar spells them.
func (v *Vocabulary) looseReadings(word string) [][]string {
	// A look-alike takes up to three bytes for one, and quotes or brackets add two.
	longest := 3*v.longest + 3
	isPiece := func(text string) bool {
		_, ok := v.piece(text)
		return ok
	}
	isBarePiece := func(text string) bool {
		_, quoted := Unquoted(text)
		return (!quoted || v.Owns(text)) && isPiece(text)
	}
	// Apostrophes are primes before they are quotes: T'E'$ does not hold 'E'.
	readings := segment(word, longest, isBarePiece)
	if len(readings) == 0 && strings.ContainsAny(word, `'"`) {
		return segment(word, longest, isPiece)
	}
	return readings
}

// segment returns up to two ways to cut word into known pieces of at most longest bytes.
func segment(word string, longest int, known func(string) bool) [][]string {
	ways := make([]uint8, len(word)+1) // of cutting word[i:], counted up to 2
	ways[len(word)] = 1
	for i := len(word) - 1; i >= 0; i-- {
		for j := i + 1; j <= min(len(word), i+longest); j++ {
			if ways[j] > 0 && known(word[i:j]) {
				ways[i] = min(2, ways[i]+ways[j])
			}
		}
	}
	// The readings are in order of longest piece first. Reading n is found by passing over n others.
	readings := make([][]string, ways[0])
	for n := range readings {
		toPass := uint8(n)
		for start := 0; start < len(word); {
			end := min(len(word), start+longest)
			for ; ; end-- {
				if ways[end] == 0 || !known(word[start:end]) {
					continue
				}
				if toPass < ways[end] {
					break
				}
				toPass -= ways[end]
			}
			readings[n] = append(readings[n], word[start:end])
			start = end
		}
	}
	return readings
}

// fields splits at spaces, but keeps a quoted terminal such as 'end if' whole.
func fields(text string) iter.Seq[string] {
	return func(yield func(string) bool) {
		for text = strings.TrimSpace(text); text != ""; {
			n := strings.IndexFunc(text, unicode.IsSpace)
			if n < 0 {
				n = len(text)
			}
			n = max(n, QuotedLength(text))
			if !yield(text[:n]) {
				return
			}
			text = strings.TrimSpace(text[n:])
		}
	}
}

// QuotedLength is the length of the quoted terminal that text starts with, or 0.
func QuotedLength(text string) int {
	if len(text) < 3 || text[0] != '\'' && text[0] != '"' || text[1] == ' ' {
		return 0
	}
	if text[1] == text[0] && text[2] != text[0] {
		return 0
	}
	const longestQuoted = 200 // keeps a line of stray quotes linear
	n := strings.IndexByte(text[2:min(len(text), longestQuoted)], text[0])
	if n < 0 {
		return 0
	}
	return n + 3
}
