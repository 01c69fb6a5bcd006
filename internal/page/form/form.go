// Package form makes the pages on which students answer in a browser: a handout that is also the form, and one
// page for the whole class. The scripts in web build the inputs from a description that holds nothing of the key.
package form

import (
	"encoding/json"
	"html/template"
	"slices"
	"sync"

	"lookahead/internal/answer/reading"
	"lookahead/internal/answer/steps"
	"lookahead/internal/grammar"
	"lookahead/internal/page/render"
	"lookahead/internal/prose/document"
	"lookahead/internal/prose/message"
)

// data is what the scripts see as DATA.
type data struct {
	Text map[message.Code]string `json:"text"`
	// Spellings, Verbs, Arrows and LRWords are the words besides a grammar's symbols that the grader reads.
	Spellings  []string `json:"spellings"`
	Verbs      []string `json:"verbs"`
	Arrows     []string `json:"arrows"`
	LRWords    []string `json:"lrWords,omitempty"`
	Assignment string   `json:"assignment"`

	// A handout has a student and their variant; a class page has the rest.
	Student  string         `json:"student,omitempty"`
	Variant  *variant       `json:"variant,omitempty"`
	Salt     string         `json:"salt,omitempty"`
	Index    map[string]int `json:"index,omitempty"`
	ByEmail  bool           `json:"byEmail,omitempty"`
	Variants []variant      `json:"variants,omitempty"`

	// Server is set on a handout that the course's server sends.
	Server *Server `json:"server,omitempty"`
}

// texts are the codes of all that the scripts say.
var texts = []message.Code{
	"form-intro", "form-save", "form-load", "form-saved", "form-loaded", "form-other-sheet", "form-unloadable",
	"form-as-typed", "form-no-draft", "form-symbols", "form-unknown", "form-add-row", "form-add-column",
	"form-insert-row", "form-remove-row", "form-lookahead", "form-empty-set", "form-keys", "form-how", "head-answer",
	"class-ask", "class-id", "class-open", "class-unknown", "class-insecure",
	"class-ask-email", "class-email", "class-unknown-email",
	"class-change", "form-row-copy", "form-restore-row", "form-undo", "form-redo",
	"form-tree-how", "form-tree-root", "form-tree-children", "form-tree-text", "form-tree-drawing", "form-tree-open",
	"form-tree-undrawn",
	"form-reference", "head-grammar", "form-your-grammar", "form-your-table", "form-given-table",
	"form-replace-ask", "form-replace-yes", "form-replace-no", "form-not-loaded", "form-restore-answers",
	"form-restored", "form-unreadable-draft", "form-rescue-draft",
	"practice-check", "practice-hint", "practice-solution", "practice-busy", "practice-link", "practice-new",
	"practice-home",
}

// What is the same on every page is made once.
var (
	verbs        = sync.OnceValue(steps.Verbs)
	style        = sync.OnceValue(func() string { return source("form.css") })
	commonScript = sync.OnceValue(func() string {
		return source("dom.js", "symbols.js", "controls.js", "question.js", "sheet.js")
	})
)

// page puts the scripts of a form around a document. opening is the code that builds the form, and runs last.
func page(d document.Document, c *message.Catalog, given data, opening string) document.Page {
	given.Text = make(map[message.Code]string, len(texts))
	codes := slices.Concat(texts, ownTexts, lrTexts)
	if given.Server != nil {
		codes = append(codes, servedTexts...)
	}
	for _, code := range codes {
		given.Text[code] = c.Say(code, "word", "{word}")
	}
	given.Spellings = slices.Concat(grammar.CommonSpellings(), reading.EmptySets())
	given.Verbs = verbs()
	given.Arrows = grammar.Arrows
	if given.asks(field.isLR) {
		given.LRWords = lrWords()
	}
	encoded, _ := json.Marshal(given) // plain data
	p := d.Page(c)
	noScript := document.Inline(c, message.New("form-no-script"))
	p.Body = `<noscript><p class="notice">` + noScript + "</p></noscript>\n" + p.Body
	p.Modules = append(editorsFor(given), template.JS(opening))
	p.Style = Style()
	p.Data = template.JS(encoded)
	p.Script = template.JS(commonScript())
	return p
}

// editorsFor gives the modules that only some questions need. Those for LR build on the rows that own.js has made.
func editorsFor(given data) []template.JS {
	var scripts []template.JS
	if given.asks(field.isAboutOwn) {
		scripts = append(scripts, template.JS(module("own.js")))
	}
	if given.asks(field.isLR) {
		scripts = append(scripts, template.JS(module("lr/questions.js")))
	}
	if given.asks(field.isTree) {
		scripts = append(scripts, template.JS(module("tree/questions.js")))
	}
	return scripts
}

// asks reports whether any question on the page is of some sort.
func (d data) asks(isOfSort func(field) bool) bool {
	inSection := func(s section) bool { return slices.ContainsFunc(s.Questions, isOfSort) }
	inVariant := func(v variant) bool { return slices.ContainsFunc(v.Exercises, inSection) }
	return d.Variant != nil && inVariant(*d.Variant) || slices.ContainsFunc(d.Variants, inVariant)
}

// Style is the look of inputs and buttons.
func Style() template.CSS { return template.CSS(style()) }

// Form is a paper with its inputs described. A student's own page and the class page can both be made from one.
type Form struct {
	paper   render.Paper
	handout document.Document
	variant variant
}

// Of describes the inputs of a paper.
func Of(p render.Paper) Form { return Form{paper: p, handout: p.Handout(), variant: describe(p)} }

func (f Form) personal(opening string) document.Page {
	p := f.paper
	given := data{Assignment: p.ID, Student: p.Student.ID, Variant: &f.variant}
	return page(f.handout, p.Catalog(), given, opening)
}

// Handout is the function of that name, for a paper that is described already.
func (f Form) Handout() document.Page { return f.personal(module("personal.js")) }

// Handout is a student's handout with inputs, which saves their sheet.
func Handout(p render.Paper) document.Page {
	return Of(p).Handout()
}

// Practice is a handout whose answers go to the server that it came from, a question at a time.
func Practice(p render.Paper) document.Page {
	return Of(p).personal(module("exercise.js") + source("practice.js"))
}
