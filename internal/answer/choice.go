package answer

import (
	"slices"
	"strings"

	"lookahead/internal/message"
)

// YesNo is the options of a question with a verdict for its answer: yes, then no.
func YesNo() []Option {
	return []Option{
		{"yes", message.New("option-yes"), []string{"y", "true", "t", "✔", "✓", "✅", "sí", "si", "ja", "j", "ano", "áno", "да", "verdadero", "wahr"}},
		{"no", message.New("option-no"), []string{"n", "false", "f", "✘", "✗", "✖", "❌", "×", "nein", "ne", "nie", "нет", "falso", "falsch"}},
	}
}

func (n Codec) choice(f Form, t Typed) (Entry, bool) {
	var texts []string
	if items, ok := t.items(); ok {
		for _, item := range items {
			texts = append(texts, Bare(joined(item.lines())))
		}
	} else {
		for _, line := range t.lines() {
			texts = append(texts, Bare(line.Text))
		}
	}
	e := Entry{Line: t.Line, Typed: strings.Trim(strings.Join(texts, ", "), ", ")}
	if e.Typed == "" || e.Typed == "~" {
		return e, false
	}
	parts := strings.FieldsFunc(e.Typed, func(r rune) bool { return strings.ContainsRune(",;:({}", r) })
	if option(f, e.Typed) >= 0 {
		parts = []string{e.Typed}
	} else if f.Several {
		parts = strings.Fields(strings.Join(parts, " "))
	}
	for i, part := range parts {
		// After a single choice may come its reason: "no, because ...".
		if k := option(f, part); k >= 0 {
			e.Numbers = append(e.Numbers, k)
		} else if f.Several || i == 0 || slices.ContainsFunc(strings.Fields(part), func(w string) bool { return w == "or" }) {
			e.Numbers = nil
			break
		}
	}
	slices.Sort(e.Numbers)
	if e.Numbers = slices.Compact(e.Numbers); len(e.Numbers) == 0 || len(e.Numbers) > 1 && !f.Several {
		var choices []string
		for _, o := range f.Options {
			choices = append(choices, o.Name)
		}
		e.Fault = NewFault("unknown-option", t.Line, e.Typed, "options", strings.Join(choices, ", "))
	}
	return e, true
}

func option(f Form, text string) int {
	const closing = " .!)\ufe0f"
	text = strings.Trim(text, closing)
	if i := slices.IndexFunc(f.Options, func(o Option) bool { return strings.EqualFold(o.Name, text) }); i >= 0 || text == "" {
		return i
	}
	return slices.IndexFunc(f.Options, func(o Option) bool {
		return slices.ContainsFunc(o.Others, func(other string) bool { return strings.EqualFold(strings.Trim(other, closing), text) })
	})
}
