package choice

import (
	"slices"
	"strings"

	"lookahead/internal/answer"
	"lookahead/internal/answer/raw"
	"lookahead/internal/answer/reading"
	"lookahead/internal/grammar"
	"lookahead/internal/kit/lazy"
	"lookahead/internal/kit/markup"
	"lookahead/internal/prose/message"
)

type reader struct {
	reading.Reader
	shape Shape
}

// Verdict reads a yes or a no, perhaps with a reason.
func Verdict(v *grammar.Vocabulary, text string) (yes, ok bool) {
	rd := reader{Reader: reading.For(v), shape: Shape{Vocabulary: v, Options: YesNo()}}
	chosen := rd.single(text)
	return slices.Equal(chosen, Chosen{Yes}), len(chosen) == 1
}

// choice reads the options under one key. It reports false for a blank.
func (rd reader) choice(t raw.Value) (Entry, bool) {
	texts := rd.texts(t)
	e := Entry{Line: t.Line, Typed: strings.Trim(strings.Join(texts, ", "), ", ")}
	if e.Typed == "" || e.Typed == "~" {
		return e, false
	}
	// An option's own text may look like a list, or like markup.
	whole := rd.option(raw.Joined(t.Lines()))
	if whole < 0 {
		whole = rd.option(e.Typed)
	}
	switch {
	case whole >= 0:
		e.Value = Chosen{whole}
	case rd.shape.Several:
		e.Value = rd.several(t.Line, e.Typed)
	default:
		e.Value = rd.single(strings.Join(texts, "\n"))
	}
	hasTooMany := len(e.Value) > 1 && !rd.shape.Several
	if len(e.Value) == 0 || hasTooMany {
		names := strings.Join(answer.Names(rd.shape.optionKeys()), ", ")
		e.Fault = answer.NewFault("unknown-option", t.Line, e.Typed, "options", names)
	}
	return e, true
}

func (rd reader) texts(t raw.Value) []string {
	var texts []string
	for _, line := range rd.ListedLines(t, nil) {
		if line.Role != markup.Rule {
			texts = append(texts, raw.Bare(line.Text))
		}
	}
	if items, isList := t.Items(); isList && len(items) == 1 && len(texts) == 1 {
		return []string{raw.Bare(raw.Joined(rd.Lines(items[0])))}
	}
	return texts
}

// several reads a list of options, perhaps with a label before it and a reason after it.
func (rd reader) several(line int, text string) Chosen {
	if chosen := rd.list(text); chosen != nil {
		return chosen
	}
	text, reason := rd.CutReason(text)
	label, text := rd.CutLabel(text)
	chosen := rd.list(strings.TrimSuffix(text, "."))
	if chosen != nil {
		rd.SetAside(line, label)
		rd.SetAside(line, reason)
	}
	return chosen
}

// list is nil unless every part of a text is an option. Spaces part them only where commas do not.
func (rd reader) list(text string) Chosen {
	for _, separators := range []string{",;", ",;:({} "} {
		var chosen Chosen
		isSeparator := func(r rune) bool { return strings.ContainsRune(separators, r) }
		for _, part := range strings.FieldsFunc(text, isSeparator) {
			if option := rd.option(part); option >= 0 || !reading.IsAnd(part) {
				chosen = append(chosen, option)
			}
		}
		if len(chosen) > 0 && !slices.Contains(chosen, -1) {
			slices.Sort(chosen)
			return slices.Compact(chosen)
		}
	}
	return nil
}

var partEnd = lazy.Regexp(`[,;:({}\n]|[.!]\s|\s[-–—]+\s`)

// single finds every option that a text chooses, so that one which chooses two can be refused. An option counts
// at the start of a line, after a label, or beside another that counts. The rest is the reason: "no, because ...".
func (rd reader) single(text string) Chosen {
	const longest = 4000
	if len(text) > longest {
		return nil
	}
	var chosen Chosen
	for line := range strings.Lines(text) {
		line = strings.TrimSpace(line)
		chosen = append(chosen, rd.claimed(line)...)
		if _, rest := rd.cutLabel(line); rd.leadingOption(line) < 0 {
			line = rest
		}
		if rd.leadingOption(line) < 0 {
			continue
		}
		before, _ := rd.CutReason(line)
		for _, part := range partEnd().Split(before, -1) {
			if option := rd.leadingOption(part); option >= 0 {
				chosen = append(chosen, option)
			} else if rd.offersAnother(part) {
				return nil
			}
		}
	}
	slices.Sort(chosen)
	return slices.Compact(chosen)
}

// cutLabel also takes the property asked about for a label: "LL(1)? No".
func (rd reader) cutLabel(line string) (label, rest string) {
	if at := strings.IndexAny(line, ":?"); at > 0 && !reading.IsHedge(line[:at]) && !reading.IsDenial(line[:at]) {
		return line[:at], strings.TrimSpace(line[at+1:])
	}
	return "", line
}

// leadingOption finds the option that is a text's first part, or gives -1.
func (rd reader) leadingOption(text string) int {
	text, _ = rd.CutReason(strings.TrimSpace(text))
	if option := rd.option(text); option >= 0 {
		return option
	}
	first := partEnd().Split(text, 2)[0]
	return max(rd.option(first), rd.option(reading.WithoutFillers(first)))
}

// offersAnother is true of "or no", and of "maybe yes".
func (rd reader) offersAnother(text string) bool {
	namesOption := slices.ContainsFunc(strings.Fields(text), func(word string) bool { return rd.option(word) >= 0 })
	return reading.IsHedge(text) && namesOption && len(strings.Fields(text)) <= 4
}

// claimed reads a verdict in words: "It is not LL(1)".
func (rd reader) claimed(line string) Chosen {
	if rd.shape.Property == "" {
		return nil
	}
	name, _, _ := strings.Cut(rd.shape.Property, "(")
	spacedName := strings.Join(strings.Split(name, ""), " ") // as a formula has it
	line = strings.NewReplacer(
		"$", "",
		spacedName+"(", name+"(",
		name+" (", name+"(",
		"non-"+name, "not "+name,
	).Replace(line)
	unbracketed := strings.NewReplacer("(", "", ")", "").Replace(rd.shape.Property)
	isProperty := func(word string) bool {
		word, _, _ = strings.Cut(word, "-") // as in LL(1)-Grammatik
		return strings.EqualFold(word, rd.shape.Property) || strings.EqualFold(word, unbracketed)
	}
	if label, rest := rd.cutLabel(line); label != "" && rd.leadingOption(rest) >= 0 || strings.HasSuffix(line, "?") {
		return nil // it names the question
	}
	var chosen Chosen
	for _, claim := range rd.Claims(line, isProperty) {
		if claim.Denied {
			chosen = append(chosen, No)
		} else {
			chosen = append(chosen, Yes)
		}
	}
	return chosen
}

// option finds the option that text names, or gives -1. Case and a closing mark matter only where they tell two apart.
func (rd reader) option(text string) int {
	const closing, longest = " .!)\ufe0f", 400
	bare := strings.Trim(text, closing)
	exact := func(name string) bool { return name == strings.TrimSpace(text) }
	loose := func(name string) bool { return bare != "" && strings.EqualFold(strings.Trim(name, closing), bare) }
	tests := []func(Option) bool{
		func(o Option) bool { return o.isSpelled(exact) },
		func(o Option) bool { return o.isSpelled(loose) },
		func(o Option) bool {
			return len(text) < longest && slices.ContainsFunc(reading.Wordings(o.Label), loose)
		},
	}
	for _, isNamed := range tests {
		i := slices.IndexFunc(rd.shape.Options, isNamed)
		if i >= 0 && !slices.ContainsFunc(rd.shape.Options[i+1:], isNamed) {
			return i
		}
	}
	return -1
}

// isSpelled reports whether any of the option's spellings fits.
func (o Option) isSpelled(fits func(string) bool) bool {
	if fits(o.Name) || slices.ContainsFunc(o.Others, fits) || message.IsTranslationOf(o.Name, fits) {
		return true
	}
	return o.Words != "" && slices.ContainsFunc(message.Words(o.Words), fits)
}
