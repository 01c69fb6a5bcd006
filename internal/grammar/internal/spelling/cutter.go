package spelling

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"
)

// LongestGlued is the most bytes in a name that is found inside an unspaced word. It keeps cutting linear.
const LongestGlued = 32

// commonTokens are the terminals of several letters that unspaced grammars use.
var commonTokens = []string{
	"id", "int", "num", "if", "then", "else", "while", "do", "begin", "end", "and", "or", "not", "true", "false",
	"for", "var", "let", "in", "of", "float", "real", "bool", "char", "print", "const", "digit", "number", "ident",
	"op",
}

// operators are the terminals of two signs that they use.
var operators = []string{":=", "==", "<=", ">=", "!=", "&&"}

// Cutter cuts words around the nonterminals in them.
type Cutter struct {
	Nonterminals map[string]bool
	// Alone holds the words that stand by themselves somewhere.
	Alone map[string]bool
	// Spaced means that some right side has several words.
	Spaced bool
	// longest is the most bytes in a nonterminal, up to LongestGlued.
	longest int
}

// NewCutter returns a Cutter that knows no nonterminal yet.
func NewCutter() Cutter { return Cutter{Nonterminals: map[string]bool{}, Alone: map[string]bool{}} }

// Learn adds a nonterminal.
func (c *Cutter) Learn(nonterminal string) {
	c.Nonterminals[nonterminal] = true
	if len(nonterminal) <= LongestGlued {
		c.longest = max(c.longest, len(nonterminal))
	}
}

// Cut returns the symbols in word, or nil if it is one terminal. It is doubtful if the word
// holds a nonterminal and could well have been meant otherwise.
func (c Cutter) Cut(word string) (pieces []string, doubtful bool) {
	cut := c.cutAroundNonterminals(word)
	switch {
	case cut.pieces == nil:
		return nil, c.mayBeSeveralTerminals(word)
	case slices.Contains(cut.pieces, "'"): // E'' beside E' is a nonterminal without its rule
		return nil, true
	case cut.isGlued && cut.hasCapitals: // a token's name, such as END beside the nonterminal E
		return nil, false
	}
	// Whoever puts spaces between symbols elsewhere may mean Expr as one name, and not as E x p r.
	mayBeOneName := c.Spaced && cut.isGlued && cut.readsAsWord
	if mayBeOneName && !c.areAllKnown(cut.pieces) {
		return nil, true
	}
	return cut.pieces, false
}

// mayBeSeveralTerminals is for a word without a nonterminal. Where no right side has a space, "ab" is more likely two
// terminals than one.
func (c Cutter) mayBeSeveralTerminals(word string) bool {
	isSmallLetters := strings.Trim(word, "abcdefghijklmnopqrstuvwxyz") == ""
	return !c.Spaced && isSmallLetters && !slices.Contains(commonTokens, word)
}

// areAllKnown reports whether each piece is a nonterminal, or stands by itself somewhere.
func (c Cutter) areAllKnown(pieces []string) bool {
	isUnknown := func(piece string) bool { return !c.Alone[piece] && !c.Nonterminals[piece] }
	return !slices.ContainsFunc(pieces, isUnknown)
}

// cutWord is a word in pieces, with the signs that it may have been meant as one name.
type cutWord struct {
	pieces []string
	// isGlued means that a nonterminal without angle brackets touches a letter, a digit or an underscore.
	isGlued bool
	// hasCapitals means that a capital or an underscore stands outside the nonterminals.
	hasCapitals bool
	// readsAsWord means that text with letters fell into several terminals, or that text follows a nonterminal that
	// starts the word.
	readsAsWord bool
}

// cutAroundNonterminals gives no pieces for a word that holds no nonterminal.
func (c Cutter) cutAroundNonterminals(word string) cutWord {
	var cut cutWord
	done := 0 // the bytes that are in pieces already
	for i := 0; i < len(word); {
		name := c.nonterminalAt(word, i)
		if name == "" {
			_, size := utf8.DecodeRuneInString(word[i:])
			i += size
			continue
		}
		c.addTerminals(&cut, word[:done], word[done:i])
		before, after := neighbours(word, i, i+len(name))
		touchesName := IsNameRune(before) || IsNameRune(after)
		if touchesName && name[0] != '<' {
			cut.isGlued = true
		}
		i += len(name)
		done = i
		if !c.Nonterminals[name] {
			name = Latin(name)
		}
		cut.pieces = append(cut.pieces, name)
	}
	if cut.pieces != nil {
		c.addTerminals(&cut, word[:done], word[done:])
	}
	return cut
}

// addTerminals cuts a run of text without nonterminals. before is all of the word up to the run.
func (c Cutter) addTerminals(cut *cutWord, before, run string) {
	if run == "" {
		return
	}
	if strings.ContainsFunc(run, unicode.IsUpper) || strings.Contains(run, "_") {
		cut.hasCapitals = true
	}
	terminals := c.Terminals(run)
	splitsLetters := len(terminals) > 1 && strings.ContainsFunc(run, unicode.IsLetter)
	followsFirstPiece := before != "" && cut.pieces[0] == before
	if splitsLetters || followsFirstPiece {
		cut.readsAsWord = true
	}
	cut.pieces = append(cut.pieces, terminals...)
}

// neighbours gives the characters on either side of word[from:to], or utf8.RuneError where there is none.
func neighbours(word string, from, to int) (before, after rune) {
	before, _ = utf8.DecodeLastRuneInString(word[:from])
	after, _ = utf8.DecodeRuneInString(word[to:])
	return before, after
}

// nonterminalAt returns the longest nonterminal at word[i:], or "".
func (c Cutter) nonterminalAt(word string, i int) string {
	if word[i] == '<' {
		if name := c.bracketedNonterminal(word[i:]); name != "" {
			return name
		}
	}
	longest := 2 * c.longest // a letter that only looks Latin takes more bytes
	for end := min(len(word), i+longest); end > i; end-- {
		name := word[i:end]
		if !c.Nonterminals[name] && !c.Nonterminals[Latin(name)] {
			continue
		}
		if mayTouchLetters(name) {
			return name
		}
		before, after := neighbours(word, i, end)
		if !continuesName(before) && !continuesName(after) {
			return name
		}
	}
	return ""
}

// bracketedNonterminal returns the nonterminal such as <expr> that starts a text, unless a prime follows it. The
// brackets show where even a long name ends.
func (c Cutter) bracketedNonterminal(text string) string {
	const longestBracketed = 8 * LongestGlued
	closing := strings.IndexByte(text[:min(len(text), longestBracketed)], '>')
	if closing < 0 {
		return ""
	}
	name := text[:closing+1]
	hasPrime := strings.HasPrefix(text[len(name):], "'")
	if hasPrime || !c.Nonterminals[name] {
		return ""
	}
	return name
}

// mayTouchLetters is true of a name such as A, E' or <expr>. One such as expr or Term must stand apart, or "number"
// would hold the nonterminal n.
func mayTouchLetters(name string) bool {
	first, size := utf8.DecodeRuneInString(name)
	isOneCapital := unicode.IsUpper(first) && strings.Trim(name[size:], "'0123456789") == ""
	return isOneCapital || first == '<'
}

func continuesName(r rune) bool { return IsNameRune(r) || r == '-' }

// Terminals cuts text without nonterminals: common tokens and operators stay whole, the rest are single characters.
func (c Cutter) Terminals(run string) []string {
	var pieces []string
	// letters is the bytes of the letters that start the run. It is counted down, so that a long word is scanned once.
	letters := 0
	for run != "" {
		if letters <= 0 {
			letters = len(run) - len(strings.TrimLeftFunc(run, unicode.IsLetter))
		}
		length := c.terminalLength(run, letters)
		pieces = append(pieces, run[:length])
		run = run[length:]
		letters -= length
	}
	return pieces
}

// terminalLength is the length of the first terminal in a run that starts with so many bytes of letters.
func (c Cutter) terminalLength(run string, letters int) int {
	if 0 < letters && letters <= LongestGlued && c.staysWhole(run[:letters], run) {
		return letters
	}
	const operatorLength = 2
	if letters == 0 && len(run) >= operatorLength && slices.Contains(operators, run[:operatorLength]) {
		return operatorLength
	}
	_, size := utf8.DecodeRuneInString(run)
	return size
}

// staysWhole reports whether the letters that start a run are one terminal.
func (c Cutter) staysWhole(letters, run string) bool {
	isUsedAlone := c.Spaced && c.Alone[letters] && len(letters) < len(run)
	return isUsedAlone || slices.Contains(commonTokens, letters) || strings.ToUpper(letters) == letters
}
