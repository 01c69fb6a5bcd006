package syntax

import (
	"fmt"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"lookahead/internal/grammar/internal/spelling"
)

// resolveUnknown finds the symbols of a grammar whose terminals nobody has listed.
func (r *reader) resolveUnknown() error {
	cutter := spelling.NewCutter()
	for name := range r.nonterminals {
		cutter.Learn(name)
	}
	for _, alt := range r.alternatives {
		cutter.Spaced = cutter.Spaced || len(alt.right) > 1
		for i, t := range alt.right {
			latin := spelling.Latin(t.text)
			isLookAlike := latin != t.text && !r.nonterminals[t.text] && r.nonterminals[latin]
			if isLookAlike && !t.quoted {
				alt.right[i].text = latin
			}
			cutter.Alone[t.text] = true
		}
	}
	if err := r.checkArrows(); err != nil {
		return err
	}
	r.cutWords(cutter)
	r.dropEpsilons()
	r.noteDoubtfulEpsilons()
	r.noteCapitals()
	return nil
}

// checkArrows finds a rule that has run into the one before it. An arrow by itself may be a terminal, as in a
// grammar of function types.
func (r *reader) checkArrows() error {
	told := false
	for _, alt := range r.alternatives {
		for _, t := range alt.right {
			if t.quoted || r.nonterminals[t.text] || !spelling.HoldsArrow(t.text, r.arrow) {
				continue
			}
			if strings.ContainsFunc(t.text, spelling.IsNameRune) {
				return &SyntaxError{Line: t.line, Fault: HoldsArrow, Text: t.text}
			}
			if !told {
				r.note(t.line, fmt.Sprintf("read %q as a terminal; start each rule on a new line, or quote it", t.text))
			}
			told = true
		}
	}
	return nil
}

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

// epsilonUse is what a grammar as a whole shows of the words that may spell ε.
type epsilonUse struct {
	// inside holds those of the words that are quoted or stand in a longer right side.
	inside map[string]bool
	// hasOtherSpelling means that ε is written somewhere, and not as e.
	hasOtherSpelling bool
	// hasD means that d is a terminal, so that e is likely the next one.
	hasD bool
}

func (r *reader) epsilonUse(maySpellEpsilon func(word string) bool) epsilonUse {
	use := epsilonUse{inside: map[string]bool{}}
	for _, alt := range r.alternatives {
		use.hasOtherSpelling = use.hasOtherSpelling || len(alt.right) == 0
		for _, t := range alt.right {
			use.hasD = use.hasD || t.text == "d"
			if !maySpellEpsilon(t.text) {
				continue
			}
			if len(alt.right) > 1 || t.quoted {
				use.inside[t.text] = true
			} else if t.text != "e" && spelling.IsEpsilon(t.text) && !r.nonterminals[t.text] {
				use.hasOtherSpelling = true
			}
		}
	}
	return use
}

// dropEpsilons empties the right sides that spell ε. A spelling that also stands inside a longer
// right side, like the λ of a lambda calculus, is a terminal; ε itself never is.
func (r *reader) dropEpsilons() {
	use := r.epsilonUse(spelling.IsEpsilon)
	neverTerminals := []string{"ε", "ϵ", "''", `""`, spelling.EmptyComment}
	toldOfE := false
	for i, alt := range r.alternatives {
		r.alternatives[i].right = slices.DeleteFunc(alt.right, func(t token) bool {
			switch {
			case t.quoted || r.nonterminals[t.text]:
				return false
			case slices.Contains(neverTerminals, t.text), t.text == r.Notation.Epsilon && len(alt.right) == 1:
				return true
			case !spelling.IsEpsilon(t.text) || use.inside[t.text]:
				return false
			case t.text != "e":
				return true
			case use.hasOtherSpelling:
				return false
			case !toldOfE && use.hasD:
				r.note(t.line, "read e as a terminal; write ε for the empty string")
			case !toldOfE:
				r.note(t.line, "read e as the empty string; write 'e' for a terminal")
			}
			toldOfE = true
			return !use.hasD
		})
	}
}

func isDoubtfulSign(word string) bool { return word == "^" || word == "@" }

// noteDoubtfulEpsilons points out a word such as empty that is only ever a whole right side.
func (r *reader) noteDoubtfulEpsilons() {
	var doubtful []token
	for i, alt := range r.alternatives {
		if len(alt.right) != 1 {
			continue
		}
		t := alt.right[0]
		// These signs are mostly operators, but not where they end a recursion, as in S -> a S | ^.
		followsLongOne := i > 0 && r.alternatives[i-1].left == alt.left && len(r.alternatives[i-1].right) > 1
		endsRecursion := isDoubtfulSign(t.text) && followsLongOne
		if !t.quoted && !r.nonterminals[t.text] && (spelling.MayMeanEpsilon(t.text) || endsRecursion) {
			doubtful = append(doubtful, t)
		}
	}
	if doubtful == nil {
		return
	}
	use := r.epsilonUse(func(word string) bool { return spelling.MayMeanEpsilon(word) || isDoubtfulSign(word) })
	for _, t := range doubtful {
		if !use.inside[t.text] {
			r.note(t.line, fmt.Sprintf("read %q as a terminal; write ε if it means the empty string, or else quote it",
				t.text))
			use.inside[t.text] = true
		}
	}
}

// noteCapitals points out a terminal that is written like the nonterminals, as a mistyped one would be.
func (r *reader) noteCapitals() {
	const mostNamed = 4
	for name := range r.nonterminals {
		if first, _ := utf8.DecodeRuneInString(name); !unicode.IsUpper(first) {
			return
		}
	}
	var odd []token
	hasLowerCaseTerminal := false
	for _, alt := range r.alternatives {
		for _, t := range alt.right {
			isNamed := func(other token) bool { return other.text == t.text }
			switch {
			case t.quoted || t.text == "" || r.nonterminals[t.text]:
			case 'a' <= t.text[0] && t.text[0] <= 'z':
				hasLowerCaseTerminal = true
			case looksLikeNonterminal(t.text) && len(odd) < mostNamed && !slices.ContainsFunc(odd, isNamed):
				odd = append(odd, t)
			}
		}
	}
	if !hasLowerCaseTerminal {
		return
	}
	for _, t := range odd {
		r.note(t.line, fmt.Sprintf("read %q as a terminal, since it has no rule; correct its name or add its rule, "+
			"or quote it", t.text))
	}
}

// looksLikeNonterminal is true of B, B' and Expr, but not of a token's name such as ID.
func looksLikeNonterminal(name string) bool {
	first, size := utf8.DecodeRuneInString(name)
	return unicode.IsUpper(first) && (strings.Trim(name[size:], "'") == "" || strings.ToUpper(name) != name)
}
