package set

import (
	"slices"
	"strings"

	"lookahead/internal/answer"
	"lookahead/internal/answer/raw"
	"lookahead/internal/answer/reading"
	"lookahead/internal/grammar"
	"lookahead/internal/kit/lazy"
	"lookahead/internal/oracle/machine"
	"lookahead/internal/prose/message"
)

type transitionsReader struct {
	reading.Reader
	isBottomUp bool
}

func (rd transitionsReader) value(t raw.Value) (answer.Entry[[]machine.Transition], bool) {
	lines := compound[machine.Transition]{
		Reader: rd.Reader, itemText: plainText, stripped: rd.withoutRemark, members: rd.transitions,
		isRemark: rd.isRemark, compare: machine.TransitionOrder(rd.Grammar),
	}
	return lines.read(t.AfterBar())
}

// withoutRemark keeps the # in "ε, #S -> ε", which marks the bottom of the stack and starts no comment.
func (rd transitionsReader) withoutRemark(text string) string {
	kept := rd.WithoutRemark(text)
	endsBeforePop := strings.HasSuffix(kept, ",") && !strings.ContainsAny(kept, ">→=/")
	if rd.isBottomUp && endsBeforePop {
		return text
	}
	return kept
}

// definition is another part of the automaton, such as Q = {q}.
var definition = lazy.Regexp(`^[^\s(),]{1,4}\s*=\s*[({\pL]`)

func (rd transitionsReader) isRemark(text string) bool {
	hasPairAndArrow := strings.Contains(text, ",") && strings.ContainsAny(text, ">→/")
	hasTransition := hasPairAndArrow || strings.Contains(text, "δ(")
	if hasTransition {
		return false
	}
	isWords := rd.IsProse(text) && rd.IsRemark(text)
	return isWords || definition().MatchString(text)
}

var (
	// delta is the left side of "δ(q, a, X) = {(q, α), (q, β)}", and target one of its right sides.
	delta = lazy.Regexp(`^(?:δ|d|delta|\\delta)?\s*\(\s*q[\w₀-₉]{0,5}\s*,(.*?)\)` +
		`\s*(?:=|∋|->|→)\s*\{?\s*(\(\s*q.*\))\s*\}?,?$`)
	target = lazy.Regexp(`(?:^|\)\s*,\s*)\(\s*q[\w₀-₉]{0,5}\s*,`)
	// toFinalState is "δ(q, ε, #S) = {(r, ε)}", whatever marks the bottom of the stack.
	toFinalState = lazy.Regexp(`^(?:δ|d|delta|\\delta)?\s*\(\s*q.*\)` +
		`\s*(?:=|∋|->|→)\s*\{?\s*\(\s*(?:[rf]|q_?[fF])\s*,[^,]*\)\s*\}?,?$`)
	// quotedWord is hidden while the arrow is looked for, since ':=' may hold one.
	quotedWord = lazy.Regexp(`(?:^|[ ,])'[^' ]+'`)
)

// transitions reads "a, X -> α | β", "a, X / α", or the textbook's δ.
func (rd transitionsReader) transitions(text string) ([]machine.Transition, message.Message) {
	var left string
	var rights []string
	text = strings.TrimSpace(text)
	if rd.isBottomUp && toFinalState().MatchString(text) {
		return nil, message.New("only-remarks")
	}
	hide := func(quoted string) string { return strings.Repeat("_", len(quoted)) }
	if parts := delta().FindStringSubmatch(text); parts != nil {
		arguments, targets := parts[1], parts[2]
		left = arguments
		rights = target().Split(strings.TrimSuffix(targets, ")"), -1)[1:]
	} else if before, after, ok := rd.cutAtArrowTerminal(text); ok {
		left = before
		rights = raw.SplitBars(after)
	} else if before, after, ok := rd.CutArrow(quotedWord().ReplaceAllStringFunc(text, hide)); ok {
		left = text[:len(before)]
		rights = raw.SplitBars(text[len(text)-len(after):])
	} else if before, after, ok := strings.Cut(text, "/"); ok && !rd.Owns("/") {
		left = before
		rights = raw.SplitBars(after)
	}
	left = strings.TrimSpace(left)
	at := strings.Index(left[min(len(left), max(1, raw.QuotedEnd(left))):], ",") + max(1, raw.QuotedEnd(left))
	if len(rights) == 0 || at >= len(left) || left[at] != ',' {
		return nil, message.New("not-a-transition")
	}
	var transitions []machine.Transition
	words := make([]grammar.Word, 0, 2+len(rights))
	for _, part := range append([]string{left[:at], left[at+1:]}, rights...) {
		w, err := rd.Word(part)
		if err != nil && (len(words) < 2 || strings.TrimSpace(part) != "pop") {
			return nil, reading.FaultOf(err)
		}
		words = append(words, w)
	}
	if !rd.isBottomUp && words[1].Len() != 1 {
		return nil, message.New("not-a-transition")
	}
	for _, push := range words[2:] {
		transitions = append(transitions, machine.Transition{Read: words[0], Pop: words[1], Push: push})
	}
	if rd.isBottomUp && len(transitions) == 1 && rd.onlyAccepts(transitions[0]) {
		return nil, message.New("only-remarks")
	}
	return transitions, message.Message{}
}

// cutAtArrowTerminal cuts a transition whose arrow is also a terminal, and is told from that by its place. A top-down
// automaton pops one symbol, and a bottom-up one pushes one.
func (rd transitionsReader) cutAtArrowTerminal(text string) (left, right string, found bool) {
	words := strings.Fields(text)
	at := len(words) - 2
	if !rd.isBottomUp {
		lastRead := slices.IndexFunc(words, func(word string) bool { return strings.HasSuffix(word, ",") })
		at = lastRead + 2
	}
	if at < 1 || at >= len(words) {
		return "", "", false
	}
	isArrow := words[at] == rd.Notation.Arrow || slices.Contains(grammar.Arrows, words[at])
	return strings.Join(words[:at], " "), strings.Join(words[at+1:], " "), isArrow && rd.Owns(words[at])
}

// onlyAccepts is true of the move by which some textbooks' bottom-up automaton ends: it takes the start symbol off
// the stack. It is not asked for, and costs nothing.
func (rd transitionsReader) onlyAccepts(t machine.Transition) bool {
	start := grammar.WordOf(rd.Grammar.Start)
	bottom := grammar.WordOf(rd.Grammar.End())
	popsStart := t.Pop == start || t.Pop == bottom+start || t.Pop == start+bottom
	return t.Read == "" && popsStart && (t.Push == "" || t.Push == bottom)
}
