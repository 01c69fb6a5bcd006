package syntax

import (
	"fmt"
	"slices"

	"lookahead/internal/grammar/internal/spelling"
)

// IsEpsilon reports whether a word is a common spelling of the empty string.
func IsEpsilon(word string) bool { return spelling.IsEpsilon(word) }

// MayMeanEpsilon reports whether some people write a word for the empty string, while for others it is a terminal.
func MayMeanEpsilon(word string) bool { return spelling.MayMeanEpsilon(word) }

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
		isBareTerminal := !t.quoted && !r.nonterminals[t.text]
		if isBareTerminal && (spelling.MayMeanEpsilon(t.text) || endsRecursion) {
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
