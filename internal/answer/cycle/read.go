package cycle

import (
	"slices"
	"strings"

	"lookahead/internal/answer"
	"lookahead/internal/answer/raw"
	"lookahead/internal/answer/reading"
	"lookahead/internal/answer/set"
	"lookahead/internal/grammar"
)

// Read implements answer.Shape. A value's reader does not know its key, so the text is read once as sets and once
// as derivations, and each key takes the reading that is meant for it.
func (s Shape) Read(source answer.Source) answer.Answer {
	a := s.Shape.Read(source).(set.Answer)
	rd := reader{Reader: reading.For(s.Vocabulary), shape: s}
	keyed := reading.Keyed[grammar.Words]{Reader: rd.Reader, Keys: s.Keys, Value: rd.derivation, Show: s.SpellForms}
	a.Entries = slices.DeleteFunc(a.Entries, func(e set.Entry) bool { return e.Place.Key == Key.Name })
	if !a.Fault.IsZero() {
		return a
	}
	if e := keyed.Read(source).Find(Key.Name); e != nil {
		a.Entries = append(a.Entries, *e)
	}
	return a
}

// arrows are the signs that can part two forms, which the grammar's own symbols cannot. Of two that overlap, the
// longer comes first.
func (s Shape) arrows() []string {
	all := []string{"⇒", "⟹", "==>", "=>", "→", "⟶", "-->", "->"}
	if free := slices.DeleteFunc(slices.Clone(all), s.Vocabulary.Owns); len(free) > 0 {
		return free
	}
	return all
}

type reader struct {
	reading.Reader
	shape Shape
}

// derivation reads forms with arrows between them, or a word for "none". It reports false for a blank.
func (rd reader) derivation(t raw.Value) (set.Entry, bool) {
	asSet, isGiven := rd.shape.ReadOne(t)
	if saysNone := asSet.IsReadable() && len(asSet.Value) == 0; !isGiven || saysNone {
		return asSet, isGiven
	}
	var lines []string
	for _, line := range rd.Lines(t) {
		lines = append(lines, rd.WithoutComment(line.Text))
	}
	e := set.Entry{Line: t.Line, Typed: strings.Join(strings.Fields(strings.Join(lines, " ")), " ")}
	for _, text := range rd.cutAtArrows(e.Typed) {
		form, err := rd.Word(text)
		if err != nil {
			e.Fault = answer.Located(reading.FaultOf(err), e.Line, e.Typed)
			return e, true
		}
		e.Value = append(e.Value, form)
	}
	if len(e.Value) < 2 {
		e.Fault = answer.NewFault("cycle-no-arrow", e.Line, e.Typed)
	}
	return e, true
}

// cutAtArrows takes a star or a plus that touches an arrow for a part of it. No form on a cycle starts with a terminal.
func (rd reader) cutAtArrows(text string) []string {
	for _, arrow := range rd.shape.arrows() {
		text = rd.breakAt(arrow, text)
	}
	var forms []string
	for form := range strings.SplitSeq(text, "\n") {
		form = strings.TrimSpace(strings.TrimLeft(form, "^*+⁺"))
		if form != "" {
			forms = append(forms, form)
		}
	}
	return forms
}

// breakAt puts a line break in place of an arrow, except where it is part of a terminal such as <=>.
func (rd reader) breakAt(arrow, text string) string {
	var broken strings.Builder
	for at := 0; at < len(text); {
		end := at + len(arrow)
		if strings.HasPrefix(text[at:], arrow) && !rd.IsInsideTerminal(text, at, end) {
			broken.WriteByte('\n')
			at = end
		} else {
			broken.WriteByte(text[at])
			at++
		}
	}
	return broken.String()
}
