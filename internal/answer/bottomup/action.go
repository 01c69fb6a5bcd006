package bottomup

import (
	"cmp"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"lookahead/internal/answer"
	"lookahead/internal/answer/reading"
	"lookahead/internal/kit/lazy"
	"lookahead/internal/oracle/lr"
)

// Action is an entry of a table, or what a row of a run does.
type Action struct {
	Verb lr.Verb
	// To is the state of a shift or a goto. A run may leave it out.
	// While a run is being read, a reduction has that of the goto after it.
	To string
	// Production is the number of a reduction's production, or answer.NoProduction.
	Production int
}

// ActionOf names the state of an action.
func ActionOf(a lr.Action, nameOf func(state int) string) Action {
	switch a.Verb {
	case lr.Shift, lr.GoTo:
		return Action{Verb: a.Verb, To: nameOf(a.Target)}
	case lr.Reduce:
		return Action{Verb: a.Verb, Production: a.Target}
	default:
		return Action{Verb: a.Verb}
	}
}

// String is the action as the textbooks print it.
func (a Action) String() string {
	switch {
	case a.Verb == lr.Shift && a.To == "":
		return "shift"
	case a.Verb == lr.Shift && unicode.IsLetter([]rune(a.To)[0]):
		return "s " + a.To
	case a.Verb == lr.Shift:
		return "s" + a.To
	case a.Verb == lr.GoTo:
		return a.To
	case a.Verb == lr.Reduce && a.Production == answer.NoProduction:
		return "r?"
	case a.Verb == lr.Reduce:
		return "r" + strconv.Itoa(a.Production)
	}
	return lr.Action{Verb: a.Verb}.String()
}

// SpellActions writes a table's cell.
func SpellActions(actions []Action) string {
	texts := make([]string, len(actions))
	for i, action := range actions {
		texts[i] = action.String()
	}
	return strings.Join(texts, " / ")
}

var (
	shiftWords  = reading.Words("action-shift")
	reduceWords = reading.Words("action-reduce")
	acceptWords = reading.Words("action-accept")
	rejectWords = reading.Words("action-reject")
	fillers     = reading.Words("action-filler")
)

// verbOf reads a verb, or its first letter. The Romance languages shift with a d.
func verbOf(word string) (lr.Verb, bool) {
	word = strings.ToLower(word)
	switch {
	case word == "s" || word == "d" || slices.Contains(shiftWords(), word):
		return lr.Shift, true
	case word == "r" || slices.Contains(reduceWords(), word):
		return lr.Reduce, true
	case word == "g" || isGotoLabel(word):
		return lr.GoTo, true
	case slices.Contains(acceptWords(), word):
		return lr.Accept, true
	}
	return lr.Reject, slices.Contains(rejectWords(), word)
}

// action reads one action. A state alone is a goto.
func (rd reader) action(text string) (Action, bool) {
	word, rest := cutLetters(text)
	verb, isVerb := verbOf(word)
	isBareProduction := rd.arrowAt(rest+" ", 0) != "" && rd.IsNonterminal(word)
	isOneCapital := rest == "" && len(word) == 1 && word == strings.ToUpper(word)
	switch {
	case !isVerb || isBareProduction || isOneCapital:
		return rd.actionWithoutVerb(text)
	case verb == lr.Reduce:
		return rd.reduction(rest)
	case verb == lr.Accept || verb == lr.Reject:
		return Action{Verb: verb}, !rd.OffersChoice(rest) && !strings.ContainsAny(rest, "/0123456789")
	case rest == "":
		return Action{Verb: verb}, verb == lr.Shift
	}
	to, isName := stateName(withoutWords(rest, transitionFillers(), gotoWords(), stateWords()))
	return Action{Verb: verb, To: to}, isName
}

var gluedShift = lazy.Regexp(`^[sg]\p{Lu}`)

func (rd reader) actionWithoutVerb(text string) (Action, bool) {
	if _, _, hasArrow := rd.CutArrow(text); hasArrow {
		return rd.reduction(text)
	}
	verb := lr.GoTo
	if gluedShift().MatchString(text) {
		verb, _ = verbOf(text[:1])
		text = text[1:]
	}
	to, isName := stateName(text)
	return Action{Verb: verb, To: to}, isName
}

// withoutWords takes some words off the start of a text, but never the last word.
func withoutWords(text string, lists ...[]string) string {
	for {
		text = strings.TrimLeft(text, ":,- ")
		word, rest := cutLetters(text)
		if !isAmongAny(word, lists...) || rest == "" {
			return text
		}
		text = rest
	}
}

// reduction reads a production. To reduce by S' → S is to accept.
func (rd reader) reduction(text string) (Action, bool) {
	text = withoutWords(text, fillers())
	candidates := []string{text}
	if inner, isEnclosed := cutBrackets(text, "()", "[]"); isEnclosed {
		candidates = append(candidates, inner)
	}
	for _, candidate := range candidates {
		left, right, _ := rd.CutArrow(candidate)
		core, isCore := rd.core(left, right, "")
		namesStartByNumber := candidate == "0" && rd.Numbered(0) == answer.NoProduction
		spellsStart := isCore && core.Production == 0
		if namesStartByNumber || spellsStart {
			return Action{Verb: lr.Accept}, true
		}
		if index, fault := rd.ReadProduction(candidate, answer.Unnamed); fault.IsZero() && candidate != "" {
			return rd.reductionBy(index), true
		}
	}
	return Action{}, false
}

func (rd reader) reductionBy(index int) Action {
	g := rd.subject.Speller
	switch {
	case index == answer.NoProduction:
		return Action{Verb: lr.Reduce, Production: answer.NoProduction}
	case rd.Name(g.Productions[index].Left) == g.Goal:
		return Action{Verb: lr.Accept}
	}
	return Action{Verb: lr.Reduce, Production: index + 1}
}

var shortAction = lazy.Regexp(`(?i)[sr]\d+`)

// actions reads a table's cell, which holds several where there is a conflict.
func (rd reader) actions(text string) ([]Action, bool) {
	if len(text) > longestItem {
		return nil, false
	}
	apart := shortAction().ReplaceAllString(text, " $0 ")
	for _, parts := range [][]string{splitOutsideQuotes(text, "/,;\n"), {text}, strings.Fields(apart)} {
		var actions []Action
		for _, part := range parts {
			if action, isAction := rd.action(part); isAction {
				actions = append(actions, action)
			}
		}
		// In s3/6 the second number is a part of a merged state's name.
		hasBareState := slices.ContainsFunc(actions, func(a Action) bool { return a.Verb == lr.GoTo })
		cutsStateName := hasBareState && len(parts) > 1
		areAllActions := len(parts) > 0 && len(actions) == len(parts)
		if areAllActions && !cutsStateName {
			slices.SortFunc(actions, compareActions)
			return slices.Compact(actions), true
		}
	}
	return nil, false
}

func compareActions(a, b Action) int {
	return cmp.Or(cmp.Compare(a.Verb, b.Verb), a.Production-b.Production, cmp.Compare(a.To, b.To))
}
