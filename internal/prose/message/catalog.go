package message

import (
	"cmp"
	"embed"
	"slices"
	"strings"
	"sync"

	"golang.org/x/text/language"

	"lookahead/internal/grammar"
)

//go:embed catalog
var files embed.FS

// Languages lists the languages that have a catalogue.
func Languages() []string {
	entries, _ := files.ReadDir("catalog") // embedded, so it is there
	var codes []string
	for _, e := range entries {
		codes = append(codes, e.Name())
	}
	return codes
}

var loaded sync.Map // from a language to a func() map[Code]string

// entries returns a language's wordings by code.
func entries(lang string) map[Code]string {
	load, _ := loaded.LoadOrStore(lang, sync.OnceValue(func() map[Code]string {
		all := map[Code]string{}
		decodeFiles("catalog/"+lang+"/*.yaml", &all)
		return all
	}))
	return load.(func() map[Code]string)()
}

// Catalog words messages in one language, with a course's names for the sets. It is safe for concurrent use.
type Catalog struct {
	Language string
	tag      language.Tag
	entries  map[Code]string
	terms    map[string]string
	facts    facts
	names    grammar.SetNames
}

// Open returns the catalogue of a language, or the English one if there is none.
func Open(lang string, names grammar.SetNames) *Catalog {
	if lang != "en" && (strings.ContainsAny(lang, `*?[\/`) || len(entries(lang)) == 0) {
		lang = "en"
	}
	return &Catalog{
		Language: lang,
		tag:      language.Make(lang),
		entries:  entries(lang),
		terms:    termsByLanguage()[lang],
		facts:    factsOf(lang),
		names:    names,
	}
}

// English is the catalogue for what instructors read.
func English() *Catalog { return Open("en", grammar.SetNames{}) }

// Has reports whether the catalogue can word a code.
func (c *Catalog) Has(code Code) bool {
	_, ok := c.entries[code]
	return ok || slices.Contains([]Code{plainCode, formalCode, termsCode, actionCode}, code)
}

// hintPrefix starts the code of a wording that says less than the one which it is named after.
const hintPrefix = "hint-"

// Hint is the code to use in the place of another where the answer must not be given away, if there is one.
func (c *Catalog) Hint(code Code) (hint Code, found bool) {
	hint = hintPrefix + code
	return hint, c.Has(hint)
}

// Span is a run of text: prose, or formal.
type Span struct {
	Text   string
	Formal bool
}

// Unworded marks the place of a code or a datum that the catalogue or the message lacks.
const Unworded = "⁇"

// Spans words m.
func (c *Catalog) Spans(m Message) []Span { return c.AppendSpans(nil, m) }

// AppendSpans adds the Spans of a message to others.
func (c *Catalog) AppendSpans(spans []Span, m Message) []Span {
	switch m.Code {
	case "":
		return spans
	case plainCode, formalCode:
		return append(spans, Span{m.Get("text"), m.Code == formalCode})
	case termsCode:
		return append(spans, Span{c.Terms(m.Get("text")), true})
	case actionCode:
		return append(spans, Span{c.Action(m.Get("text")), true})
	}
	m = narrowed(m)
	wording := c.wording(m.Code, m)
	spans = slices.Grow(spans, strings.Count(wording, "`")+1)
	isFormal := false
	for part := range strings.SplitSeq(wording, "`") {
		if part != "" {
			spans = append(spans, Span{c.fill(part, wording, m), isFormal})
		}
		isFormal = !isFormal
	}
	return spans
}

// wording is a code's entry, with the entries of the codes among m's data in their places.
func (c *Catalog) wording(code Code, m Message) string {
	wording, ok := c.entries[code]
	if !ok && code != "" {
		return Unworded + string(code)
	}
	for {
		before, rest, nested := strings.Cut(wording, "{@")
		if !nested {
			return wording
		}
		name, after, _ := strings.Cut(rest, "}")
		wording = before + c.wording(m.Nested(name), m) + after
	}
}

// Text words messages as plain text, with a space between them.
func (c *Catalog) Text(messages ...Message) string {
	var b strings.Builder
	for _, m := range messages {
		if b.Len() > 0 && !m.IsZero() {
			b.WriteByte(' ')
		}
		for _, s := range c.PlainSpans(m) {
			b.WriteString(s.Text)
		}
	}
	return b.String()
}

// Say words a code with its data as plain text.
func (c *Catalog) Say(code Code, data ...string) string { return c.Text(New(code, data...)) }

// fill replaces the placeholders in a part of a wording.
func (c *Catalog) fill(part, wording string, m Message) string {
	before, rest, found := strings.Cut(part, "{")
	if !found {
		return part
	}
	placeholder, after, _ := strings.Cut(rest, "}")
	return before + c.value(placeholder, wording, m) + c.fill(after, wording, m)
}

func (c *Catalog) value(placeholder, wording string, m Message) string {
	switch placeholder {
	case "FIRST":
		return cmp.Or(c.names.First, c.entries["name-first"])
	case "FOLLOW":
		return cmp.Or(c.names.Follow, c.entries["name-follow"])
	case "PREDICT":
		return cmp.Or(c.names.Predict, c.entries["name-predict"])
	}
	name, forms, isPlural := strings.Cut(placeholder, "|")
	name, filter, _ := strings.Cut(name, ":")
	value, ok := m.lookup(name)
	switch {
	case !ok:
		return Unworded + name
	case isPlural:
		return c.plural(value, strings.Split(forms, "|"))
	case isQuantity(name, wording):
		return c.withDecimalSign(value)
	}
	return c.translated(value, filter)
}
