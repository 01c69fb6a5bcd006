// Package bottomup holds the shapes of LR parsing: sets of items, an automaton, a table, its conflicts and a run.
//
// A state goes by the name that the student gave it. Which true state that is, only the marking finds out.
package bottomup

import (
	"slices"
	"strconv"
	"strings"

	"lookahead/internal/answer"
	"lookahead/internal/answer/raw"
	"lookahead/internal/answer/reading"
	"lookahead/internal/grammar"
	"lookahead/internal/kit/lazy"
	"lookahead/internal/oracle"
	"lookahead/internal/oracle/lr"
	"lookahead/internal/prose/message"
)

// MostStates is the most states that an answer may name.
const MostStates = 200

func tooManyStates(line int, typed string) answer.Fault {
	return answer.NewFault("lr-too-many-states", line, typed, "n", strconv.Itoa(MostStates))
}

// Subject is what every shape here is about: a grammar in a notation, and a method.
type Subject struct {
	Speller lr.Speller
	Method  lr.Method
}

// SubjectOf makes one.
func SubjectOf(v *grammar.Vocabulary, method lr.Method) Subject {
	return Subject{Speller: lr.SpellerOf(v), Method: method}
}

func (s Subject) vocabulary() *grammar.Vocabulary { return s.Speller.Vocabulary }

// Holds implements answer.Shape. A line may start with a state, a symbol or a label.
func (s Subject) Holds(key string) bool {
	rd := s.reader()
	_, isSymbol := rd.Key(key)
	isLabel := isItemsLabel(key) || isGotoLabel(key) || slices.Contains(runColumnNames(), key)
	isShort := len([]rune(key)) <= 2
	isState := isShort || numberedState().MatchString(withoutStateWord(key))
	mayNameQuestion := reading.IsWord(key)
	return isSymbol || isLabel || isState || !mayNameQuestion
}

// example is the subject of the examples, with its automaton.
func (s Subject) example() (Subject, *lr.Automaton) {
	v := answer.ExampleVocabulary(s.vocabulary().Notation)
	return SubjectOf(v, s.Method), lr.RulesOf(oracle.Analyse(v.Grammar), s.Method).Automaton()
}

// guide makes a Guide from an answer about the examples' grammar.
func (s Subject) guide(how message.Code, example answer.Written) answer.Guide {
	lines := answer.MadeUp(s.vocabulary(), example.Body...)
	return answer.Guide{How: answer.How(how, s.vocabulary()), Example: lines, HasTerms: true}
}

// reader reads one answer.
type reader struct {
	reading.Reader
	subject Subject
}

func (s Subject) reader() reader { return reader{Reader: reading.For(s.vocabulary()), subject: s} }

var (
	stateWords = reading.Words("lr-state")
	itemsWords = reading.Words("lr-items")
	gotoWords  = reading.Words("lr-goto")

	// numberedState is a number, or several of merged states, after a letter that says only "state".
	numberedState = lazy.Regexp(`^(?i:[isqkjzec]|cc)?[_ ]?\{?(\d{1,6}(?:[-_/]\d{1,3})*[a-z']?)\}?$`)
	namedState    = lazy.Regexp(`^\p{L}[\p{L}\d_]{0,11}'?$`)

	plainDigits = strings.NewReplacer(
		"₀", "0", "₁", "1", "₂", "2", "₃", "3", "₄", "4", "₅", "5", "₆", "6", "₇", "7", "₈", "8", "₉", "9")
)

func isAmong(word string, words []string) bool { return slices.Contains(words, strings.ToLower(word)) }

func isAmongAny(word string, lists ...[]string) bool {
	return slices.ContainsFunc(lists, func(list []string) bool { return isAmong(word, list) })
}

func isItemsLabel(word string) bool { return isAmong(word, itemsWords()) }

func isGotoLabel(word string) bool { return isAmong(word, gotoWords()) }

func withoutStateWord(text string) string {
	if word, rest := cutLetters(text); rest != "" && isAmong(word, stateWords()) {
		return strings.TrimLeft(rest, "#_ ")
	}
	return text
}

// stateName reads the name of a state. 3, I3, I₃, q3 and "state 3" are all 3, since a student who draws I3 writes s3.
func stateName(text string) (string, bool) {
	text = raw.Unquoted(strings.TrimSpace(text))
	text = withoutStateWord(plainDigits.Replace(strings.Trim(text, "()[].: ")))
	if number := numberedState().FindStringSubmatch(text); number != nil {
		hasLeadingZero := len(number[1]) > 1 && number[1][0] == '0' && isDigits(number[1])
		return number[1], !hasLeadingZero
	}
	return text, namedState().MatchString(text)
}

var methodName = lazy.Regexp(`(?i)\b(?:la|s|c)?l[lr]\s?\(?[01]\)?`)

// withoutMethods takes out names such as LR(0), whose digits are no states.
func withoutMethods(text string) string { return methodName().ReplaceAllString(text, "LR") }

// namesState reports whether a text in words has I3, "state 3", "state C" or "to 3".
func namesState(text string) bool {
	words := reading.WordsOf(plainDigits.Replace(text))
	for i, word := range words {
		before := ""
		if i > 0 {
			before = words[i-1]
		}
		followsStateWord := isAmong(before, stateWords())
		followsMove := isMoveWord(before)
		isNumbered := numberedState().MatchString(word)
		// A bare number or letter is a state only after a word that says so.
		isPrefixedNumber := isNumbered && !isDigits(word)
		isTarget := isNumbered && followsMove
		isCalledState := followsStateWord && (isNumbered || len(word) == 1)
		if isPrefixedNumber || isTarget || isCalledState {
			return true
		}
	}
	return false
}

// isMoveWord is true of each word in "from", "shift" and "go to state".
func isMoveWord(word string) bool {
	return isAmongAny(word, transitionFillers(), originWords(), gotoWords(), stateWords(), shiftWords())
}

func isDigits(text string) bool { return text != "" && strings.Trim(text, "0123456789") == "" }

// Missing is the key of the cells that stand for states which the student does not have.
const Missing = "?"

// locate is Shape.Locate for cells that are named by a state, and perhaps a symbol.
func locate(name, question string) answer.Place {
	if name == question {
		return answer.Place{}
	}
	state, column, _ := strings.Cut(name, " ")
	return answer.Place{Key: state, Column: column}
}

// label is Shape.Label for the same.
func label(place answer.Place) message.Message {
	switch {
	case place.IsWhole() || place.Key == Missing:
		return message.Message{}
	case place.Column == "":
		return message.New("cell-state", "cell", place.Key)
	}
	return message.New("cell-state-on", "cell", place.Coordinates())
}
