package reading

import (
	"strings"

	"lookahead/internal/answer/raw"
	"lookahead/internal/kit/lazy"
)

// WithoutComment cuts text at a # that is followed by words which are not symbols.
func (rd Reader) WithoutComment(text string) string {
	if strings.IndexByte(text, '#') < 0 {
		return text
	}
	return raw.Uncommented(text, func(word string) bool {
		_, err := rd.Split(raw.Unquoted(word))
		return err == nil
	})
}

// longestWord bounds the search for a word's end, which keeps a line of many # linear.
const longestWord = 200

// WithoutRemark is WithoutComment for a derivation, a tree or a transition. Where # is a terminal, it starts
// a remark only if the very next word is of another sort, since arrows and brackets may come later.
func (rd Reader) WithoutRemark(text string) string {
	_, terminal := rd.Grammar.Find("#")
	text = strings.TrimSpace(text)
	for rest := text; ; {
		cut := rd.WithoutComment(rest)
		if cut == rest {
			return text
		}
		remark := strings.TrimSpace(rest[len(cut):])
		rest = strings.TrimSpace(strings.TrimPrefix(remark, "#"))
		next, _, _ := strings.Cut(strings.ReplaceAll(rest[:min(len(rest), longestWord)], "\t", " "), " ")
		next, _, _ = strings.Cut(derives().ReplaceAllString(next, "("), "(")
		if _, err := rd.Split(strings.Trim(next, ")[],")); err != nil || !terminal {
			return strings.TrimSpace(strings.TrimSuffix(text, remark))
		}
	}
}

// An arrow of a derivation may carry the order or the production's number: ⇒lm, ⇒₂, =2=>, =lm=>, -(2)->.
var derives = lazy.Regexp(`(?:=(?:\d+|\(\d+\)|(?i:[lr]md?|[lr]))=>|-(?:\d+|\(\d+\)|[lr]m)->` +
	`|==>|=>|⇒|⟹|⟶|\\Rightarrow|-->|->|→)` +
	`(?:_?[{(]?(?i:lmd?|rmd?)\b[})]?|_\{?[LRGlr]\b\}?|[ₗᵣ]ₘ?|[₀-₉⁰¹²³⁴-⁹]+|[_^]\{?\(?\d+\)?\}?)?`)

// MaxSteps is the most steps in a run or a derivation, which keeps comparing two of them quick.
const MaxSteps = 2000

// CutForms cuts text at the arrows that are not terminals or parts of them.
func (rd Reader) CutForms(text string) []string {
	// Most lines of a derivation are one form, after the plainest arrow or none.
	if form := strings.TrimPrefix(text, "=> "); !strings.ContainsAny(form, `>⇒⟹⟶→\`) && !rd.Owns("=>") {
		form = strings.TrimSpace(form)
		if form != "" {
			return []string{form}
		}
		return nil
	}
	var forms []string
	from := 0
	for _, m := range append(derives().FindAllStringIndex(text, MaxSteps+1), []int{len(text), len(text)}) {
		if rd.Owns(text[m[0]:m[1]]) || rd.IsInsideTerminal(text, m[0], m[1]) {
			continue
		}
		if form := strings.TrimSpace(text[from:m[0]]); form != "" {
			forms = append(forms, form)
		}
		from = m[1]
	}
	return forms
}

// IsInsideTerminal reports whether text[from:to] is part of a longer terminal, as => is in "a <=> b".
func (rd Reader) IsInsideTerminal(text string, from, to int) bool {
	if from == to {
		return false
	}
	for terminal := range rd.Grammar.Terminals() {
		name := rd.Grammar.Name(terminal)
		// Wherever the name stands in this stretch of the text, it covers the part.
		start := max(0, to-len(name))
		end := min(len(text), from+len(name))
		if len(name) > to-from && strings.Contains(text[start:end], name) {
			return true
		}
	}
	return false
}
