package steps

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

type callsReader struct{ reading.Reader }

var event = lazy.Regexp(`^(?i:` +
	`(accept(?:it)?|match)\b\s*(?:\(\s*('[^']+'|"[^"]+"|\S*?)\s*\)|('[^']+'|\S[^\s,;]*))?` + // match(a), match a
	`|(?:parse_?|call\s+)([^\s,;(]+)(?:\(\s*\))?` + // parseA(), call A
	`|(error)\b(?:\(\s*\))?` + // error()
	`)|^(\S[^\s,;]*)`) // any other word

// longestEvent keeps a line of unclosed brackets linear.
const longestEvent = 200

// calls reads procedure calls and accepted tokens: "parseE, accept(id)", or just their symbols.
func (rd callsReader) calls(t raw.Value) CallsAnswer {
	var a CallsAnswer
	for _, line := range rd.SequenceLines(t) {
		text := rd.eventsOn(line)
		for text != "" && len(a.Entries) <= Max {
			found, isFound := rd.findEvent(text)
			if !isFound {
				break
			}
			// In accept()) the first closing bracket is the token.
			if strings.HasSuffix(found.typed, "()") && strings.HasPrefix(text[len(found.typed):], ")") {
				found.typed += ")"
				found.token = ")"
			}
			typed := found.typed
			e := CallsEntry{Line: line.Number, Typed: typed}
			var fault message.Message
			e.Value, fault = rd.event(found)
			e.Fault = answer.Located(fault, line.Number, typed)
			// The driver's own call and the returns are true, but not asked for.
			isUnasked := typed == "parse()" || typed == "return"
			if fault.IsZero() || !isUnasked {
				a.Entries = append(a.Entries, e)
			}
			text = strings.TrimSpace(text[len(typed):])
			if text != "" && (text[0] == ',' || text[0] == ';') {
				text = strings.TrimSpace(text[1:])
			}
		}
	}
	// Where the calls are written out, a last bare "error" is the parser's, even if a terminal has that name.
	last := len(a.Entries) - 1
	if last > 0 && a.Entries[last].Typed == "error" && strings.HasPrefix(a.Entries[0].Typed, "parse") {
		a.Entries[last].Value = machine.Action{Verb: machine.Reject}
	}
	return a
}

var (
	returnWords = reading.Words("call-return")
	callWord    = lazy.Regexp(`(?i)\b(?:calls?|enters?)\s+(\S+\(\s*\)|parse\S+)`)
)

// eventsOn is a line without the strokes of a drawn outline and without remarks. It is "" for a return or a caption.
func (rd callsReader) eventsOn(line raw.Line) string {
	_, text := grammar.CutNumber(strings.TrimLeft(line.Text, "├└─ "))
	if rest := strings.TrimLeft(text, "|├└─ "); !rd.Owns("|") && rest != "" {
		text = rest
	}
	label, text := rd.CutLabel(callWord().ReplaceAllString(text, "$1"))
	word, rest := cutVerb(text)
	isReturn := slices.Contains(returnWords(), word) && !rd.Owns(word) && !strings.ContainsAny(rest, ",;")
	if text == "" || isReturn || rd.IsProse(text) && !rd.startsWithEvent(text) {
		rd.SetAside(line.Number, line.Text)
		return ""
	}
	rd.SetAside(line.Number, label)
	if before, reason := rd.CutReason(text); reason != "" && !rd.startsWithEvent(reason) {
		rd.SetAside(line.Number, reason)
		return before
	}
	return text
}

func (rd callsReader) startsWithEvent(text string) bool {
	found, isFound := rd.findEvent(text)
	if !isFound {
		return false
	}
	_, fault := rd.event(found)
	looksLikeCall := strings.Contains(found.typed, "(") && !strings.HasPrefix(found.typed, "(")
	return fault.IsZero() || looksLikeCall || found.takesToken
}

// typedEvent is an event as it was typed, cut into its parts. It takes a token, calls a procedure, is an error, or
// is some other word.
type typedEvent struct {
	typed      string
	takesToken bool
	token      string
	procedure  string
	isError    bool
	word       string
}

var takingNames = reading.Words("program-match")

// findEvent matches the event that text starts with. Any course's name for taking a token counts as accept.
func (rd callsReader) findEvent(text string) (found typedEvent, isFound bool) {
	text = text[:min(len(text), longestEvent)]
	name, _, isCall := strings.Cut(text, "(")
	course := rd.Notation.Parser
	isTaking := name == course.Match || name == course.Advance || slices.Contains(takingNames(), name)
	if !isCall || !isTaking || name == "" {
		return matchEvent(text)
	}
	found, _ = matchEvent("accept" + text[len(name):]) // this always matches
	found.typed = name + strings.TrimPrefix(found.typed, "accept")
	return found, true
}

func matchEvent(text string) (found typedEvent, isFound bool) {
	m := event().FindStringSubmatch(text)
	if m == nil {
		return typedEvent{}, false
	}
	return typedEvent{
		typed:      m[0],
		takesToken: m[1] != "",
		token:      m[2] + m[3],
		procedure:  m[4],
		isError:    m[5] != "",
		word:       m[6],
	}, true
}

func (rd callsReader) event(e typedEvent) (machine.Action, message.Message) {
	if name, isCall := strings.CutSuffix(e.typed, "()"); isCall && !e.takesToken && !e.isError {
		if a, ok := rd.ProcedureCalled(name); ok {
			return machine.Action{Verb: machine.Call, Symbol: a}, message.Message{}
		}
	}
	switch {
	case rd.Owns(e.typed):
		e.word = e.typed
	case e.takesToken:
		return taking(rd.Reader, machine.Match, e.token)
	case e.isError || verbNamed()[strings.ToLower(e.word)] == machine.Reject:
		return machine.Action{Verb: machine.Reject}, message.Message{}
	}
	name := strings.TrimSuffix(e.procedure+e.word, "()")
	s, ok := rd.Key(name)
	if e.procedure != "" {
		s, ok = rd.Procedure(name)
	}
	switch {
	case !ok:
		return machine.Action{}, message.New("unknown-symbol", "word", raw.Excerpt(name))
	case rd.Grammar.IsNonterminal(s):
		return machine.Action{Verb: machine.Call, Symbol: s}, message.Message{}
	}
	return machine.Action{Verb: machine.Match, Symbol: s}, message.Message{}
}
