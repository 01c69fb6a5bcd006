package answer

import (
	"regexp"
	"strings"

	"lookahead/internal/grammar"
	"lookahead/internal/message"
	"lookahead/internal/oracle"
)

var (
	derives     = regexp.MustCompile(`(?:==>|=>|⇒|⟹|\\Rightarrow|-->|->|→)(?:_?\{?(?:lm|rm)\b\}?|[ₗᵣ]ₘ?)?`)
	stepComment = regexp.MustCompile(`\s+(?:\(\d+\)|\[\d+\]|\|\s*\d+)$`)
)

// derivation reads sentential forms, with arrows between them or one to a line, or else production numbers.
// A form is a step's Stack, and the answer shows states after actions.
func (n Codec) derivation(t Typed) Answer {
	a := Answer{After: true}
	lines := n.sequenceLines(t)
	var all []string
	for _, line := range lines {
		all = append(all, line.Text)
	}
	text := strings.Trim(strings.Join(all, " "), "[]")
	if _, numbers := n.listedNumbers(text); numbers && (len(lines) > 1 || !n.Owns(text)) {
		for _, line := range lines {
			productions, _ := n.listedNumbers(strings.Trim(line.Text, "[]"))
			for _, p := range productions[:min(len(productions), MaxSteps+1-len(a.Entries))] {
				step := Step{Stateless: true, Row: oracle.Row{Action: oracle.Action{Verb: oracle.Expand, Production: p}}}
				a.Entries = append(a.Entries, Entry{Line: line.Number, Typed: line.Text, Step: step})
			}
		}
		return a
	}
	for _, line := range lines {
		if len(a.Entries) > MaxSteps {
			break
		}
		text := stepComment.ReplaceAllString(line.Text, "")
		if number, rest := grammar.CutNumber(text); rest != "" && !n.Owns(number) {
			text = rest
		}
		for _, form := range n.cutForms(text) {
			w, err := n.Word(form)
			e := Entry{Line: line.Number, Typed: form, Fault: located(faultOf(err), line.Number, form)}
			e.Step.Stack = w
			a.Entries = append(a.Entries, e)
		}
	}
	return a
}

// cutForms cuts text at the arrows that are not terminals.
func (n Codec) cutForms(text string) []string {
	var forms []string
	from := 0
	for _, m := range append(derives.FindAllStringIndex(text, MaxSteps+1), []int{len(text), len(text)}) {
		if n.Owns(text[m[0]:m[1]]) {
			continue
		}
		if form := strings.TrimSpace(text[from:m[0]]); form != "" {
			forms = append(forms, form)
		}
		from = m[1]
	}
	return forms
}

// sequenceLines gives the items of a list, or else the lines, without comments.
func (n Codec) sequenceLines(t Typed) []Line {
	var lines []Line
	if items, ok := t.items(); ok && (len(items) != 1 || items[0].Flow) {
		for _, item := range items {
			line := Line{Number: item.Line, Text: joined(item.lines())}
			if symbols, nested := item.items(); nested {
				if w, fault := n.listedWord(symbols); fault.IsZero() {
					line.Text = n.SpellApart("|#", w.Symbols()...)
				}
			}
			lines = append(lines, line)
		}
	} else {
		lines = t.lines()
	}
	kept := lines[:0]
	for _, line := range lines {
		if line.Text = n.withoutComment(Form{}, line.Text); line.Text != "" && line.Text != "~" && !strings.HasPrefix(line.Text, "```") {
			kept = append(kept, line)
		}
	}
	return kept
}

var event = regexp.MustCompile(`^(?i:(accept(?:it)?|match)\b\s*(?:\(\s*('[^']+'|"[^"]+"|\S*?)\s*\)|('[^']+'|\S[^\s,;]*))?|(?:parse_?|call\s+)([^\s,;(]+)(?:\(\s*\))?|(error)\b(?:\(\s*\))?)|^(\S[^\s,;]*)`)

// longestEvent keeps a line of unclosed brackets linear.
const longestEvent = 200

// calls reads procedure calls and accepted tokens: "parseE, accept(id)", or just their symbols.
func (n Codec) calls(t Typed) Answer {
	var a Answer
	for _, line := range n.sequenceLines(t) {
		_, text := grammar.CutNumber(line.Text)
		for text != "" && len(a.Entries) <= MaxSteps {
			m := event.FindStringSubmatch(text[:min(len(text), longestEvent)])
			if m == nil {
				break
			}
			if strings.HasSuffix(m[0], "()") && strings.HasPrefix(text[len(m[0]):], ")") {
				m[0], m[2] = m[0]+")", ")"
			}
			e := Entry{Line: line.Number, Typed: m[0], Step: Step{Stateless: true}}
			var fault message.Message
			e.Step.Action, fault = n.event(m)
			e.Fault = located(fault, line.Number, m[0])
			a.Entries = append(a.Entries, e)
			text = strings.TrimSpace(text[len(m[0]):])
			if text != "" && (text[0] == ',' || text[0] == ';') {
				text = strings.TrimSpace(text[1:])
			}
		}
	}
	return a
}

func (n Codec) event(m []string) (oracle.Action, message.Message) {
	switch {
	case n.Owns(m[0]):
		m[6] = m[0]
	case m[1] != "":
		return n.taking(oracle.Match, m[2]+m[3])
	case m[5] != "" || verbNamed[strings.ToLower(m[6])] == oracle.Reject:
		return oracle.Action{Verb: oracle.Reject}, message.Message{}
	}
	name := strings.TrimSuffix(m[4]+m[6], "()")
	s, ok := n.Key(name)
	if m[4] != "" {
		s, ok = n.Procedure(name)
	}
	switch {
	case !ok:
		return oracle.Action{}, message.New("unknown-symbol", "word", quoted(name))
	case n.Grammar.IsNonterminal(s):
		return oracle.Action{Verb: oracle.Call, Symbol: s}, message.Message{}
	}
	return oracle.Action{Verb: oracle.Match, Symbol: s}, message.Message{}
}
