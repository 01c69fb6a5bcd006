package generate

import (
	"slices"
	"strings"

	"lookahead/internal/kit/random"
)

// The clauses about lists. They hold of the sentence's own list and of each one in a Hole.
const (
	// IsList says that a sentence is a list, and IsFramedList that it is Of with a list in its Hole.
	IsList       ClauseForm = "is-list"
	IsFramedList ClauseForm = "is-framed-list"
	// FlatElements and NestedElements give the forms of an element as Choices. Only the second has any with a Hole.
	FlatElements   ClauseForm = "flat-elements"
	NestedElements ClauseForm = "nested-elements"
	// Separated, Terminated and MaybeTerminated put Of between elements, and never, always or maybe after the last.
	Separated       ClauseForm = "separated"
	Terminated      ClauseForm = "terminated"
	MaybeTerminated ClauseForm = "maybe-terminated"
	MayBeEmpty      ClauseForm = "may-be-empty"
	AtLeastOne      ClauseForm = "at-least-one"
	AtLeastTwo      ClauseForm = "at-least-two"
	// ComesFirst and ComesLast say where in its list the element Of may stand.
	ComesFirst ClauseForm = "comes-first"
	ComesLast  ClauseForm = "comes-last"
	// OnlyWithin keeps the element Of inside the element In, and NotWithinItself keeps In out of another one.
	OnlyWithin      ClauseForm = "only-within"
	NotWithinItself ClauseForm = "not-within-itself"
)

// listTheme is the vocabulary of a family of lists.
type listTheme struct {
	// element names the nonterminal for an element.
	element, separator string
	frames             []string
	simple             []string
	// The first form with a Hole comes from loops, and is what OnlyWithin and NotWithinItself are about.
	// A second comes from blocks.
	loops, blocks []string
	// first, last and inner are the elements for ComesFirst, ComesLast and OnlyWithin.
	first, last, inner string
}

var (
	dataTheme = listTheme{
		element: "Item", separator: ",",
		frames: []string{Hole, "( … )", "call id ( … )"},
		simple: []string{"id", "num", "id : num", "- num", "id . id"},
		loops:  []string{"[ … ]", "id [ … ]"},
		blocks: []string{"set … end", "new id with … end"},
		first:  "ref id", last: "* id", inner: "str",
	}
	statementTheme = listTheme{
		element: "Stmt", separator: ";",
		frames: []string{Hole, "program id … end"},
		simple: []string{"skip", "print id", "id := num", "id := id + num", "call id ( )"},
		loops:  []string{"while id do … done", "repeat … until id", "loop … end", "for id in id do … done"},
		blocks: []string{"begin … end", "if id then … fi", "if id then … else … fi"},
		first:  "var id", last: "return id", inner: "break",
	}
)

// dataLists makes a language of lists with commas, which nest unless it is easy.
func dataLists(r *random.Source, level int) Made {
	compounds := byLevel{easy: 0, medium: 1, hard: 2}[level]
	l := dataTheme.draw(r, level, compounds)
	return Made{Grammar: l.rules().grammar(), Language: l.language()}
}

// statementLists makes a small programming language.
func statementLists(r *random.Source, level int) Made {
	compounds := byLevel{easy: 1, medium: 1, hard: 2}[level]
	l := statementTheme.draw(r, level, compounds)
	return Made{Grammar: l.rules().grammar(), Language: l.language()}
}

type listLanguage struct {
	listTheme
	frame string
	// plain and compound are the forms of an element without a Hole and with one, apart from first, last and inner.
	plain, compound     []string
	punctuation, length ClauseForm
	restrictions        []ClauseForm
}

// draw makes a language in which so many forms of an element hold a list of their own.
func (t listTheme) draw(r *random.Source, level, compounds int) listLanguage {
	l := listLanguage{listTheme: t, frame: random.Pick(r, t.frames)}
	l.compound = []string{random.Pick(r, t.loops), random.Pick(r, t.blocks)}[:compounds]
	forms := byLevel{easy: 2, medium: 3, hard: 3}[level]
	l.plain = some(r, t.simple, forms-compounds)
	l.punctuation = random.Pick(r, []ClauseForm{Separated, Terminated, MaybeTerminated})

	onOrder := random.Pick(r, []ClauseForm{ComesFirst, ComesLast})
	onNesting := random.Pick(r, []ClauseForm{OnlyWithin, NotWithinItself})
	switch level {
	case medium:
		l.restrictions = []ClauseForm{random.Pick(r, []ClauseForm{onOrder, onNesting})}
	case hard:
		l.restrictions = []ClauseForm{onOrder, onNesting}
	}

	lengths := []ClauseForm{MayBeEmpty, AtLeastOne}
	if !l.has(onOrder) { // with both, a grammar would have to count the elements of each sort
		lengths = append(lengths, AtLeastTwo)
	}
	l.length = random.Pick(r, lengths)
	return l
}

func (l listLanguage) has(restriction ClauseForm) bool {
	return slices.Contains(l.restrictions, restriction)
}

func (l listLanguage) language() Language {
	sentence := Clause{Form: IsList}
	if l.frame != Hole {
		sentence = Clause{Form: IsFramedList, Of: l.frame}
	}
	elements := Clause{Form: FlatElements, Choices: slices.Concat(l.plain, l.compound)}
	if len(l.compound) > 0 {
		elements.Form = NestedElements
	}
	var restrictions []Clause
	for _, form := range l.restrictions {
		clause := l.restriction(form)
		restrictions = append(restrictions, clause)
		if clause.Of != "" {
			elements.Choices = append(elements.Choices, clause.Of)
		}
	}
	clauses := []Clause{sentence, elements, {Form: l.length}, {Form: l.punctuation, Of: l.separator}}
	return Language{Clauses: append(clauses, restrictions...)}
}

func (l listLanguage) restriction(form ClauseForm) Clause {
	switch form {
	case ComesFirst:
		return Clause{Form: form, Of: l.first}
	case ComesLast:
		return Clause{Form: form, Of: l.last}
	case OnlyWithin:
		return Clause{Form: form, Of: l.inner, In: l.compound[0]}
	}
	return Clause{Form: form, In: l.compound[0]}
}

// innerPrefix starts the names of the nonterminals for what stands inside a loop, where that makes a difference.
const innerPrefix = "Inner"

func (l listLanguage) rules() ruleList {
	var rules ruleList
	if l.frame != Hole {
		rules.add("S", strings.Replace(l.frame, Hole, "List", 1))
	}
	prefixes := []string{""}
	if l.has(OnlyWithin) || l.has(NotWithinItself) {
		prefixes = append(prefixes, innerPrefix)
	}
	insideLoop := prefixes[len(prefixes)-1]
	for _, prefix := range prefixes {
		l.addList(&rules, prefix)
		l.addElement(&rules, prefix, insideLoop)
	}
	return rules
}

// addList derives a list in stages: its least length, the elements that come first, and then the others.
func (l listLanguage) addList(rules *ruleList, prefix string) {
	name := prefix + "List"
	element := prefix + l.element
	switch l.length {
	case MayBeEmpty:
		rules.add(name, prefix+"Some")
		rules.add(name)
		name = prefix + "Some"
	case AtLeastTwo:
		rules.add(name, element, l.separator, prefix+"Some")
		name = prefix + "Some"
	}
	if l.has(ComesFirst) {
		rules.add(name, l.first, l.separator, name)
		l.addEnding(rules, name, l.first)
		rules.add(name, prefix+"Rest")
		name = prefix + "Rest"
	}
	rules.add(name, element, l.separator, name)
	l.addEnding(rules, name, element)
	if l.has(ComesLast) {
		l.addEnding(rules, name, l.last)
	}
}

// addEnding lets a list end with an element.
func (l listLanguage) addEnding(rules *ruleList, list, element string) {
	if l.punctuation != Terminated {
		rules.add(list, element)
	}
	if l.punctuation != Separated {
		rules.add(list, element, l.separator)
	}
}

// addElement derives the elements that may stand anywhere in a list. insideLoop is the prefix for a loop's own list.
func (l listLanguage) addElement(rules *ruleList, prefix, insideLoop string) {
	name := prefix + l.element
	isInner := prefix == innerPrefix
	for _, form := range l.plain {
		rules.add(name, form)
	}
	if isInner && l.has(OnlyWithin) {
		rules.add(name, l.inner)
	}
	for i, form := range l.compound {
		isLoop := i == 0
		isBarred := isLoop && isInner && l.has(NotWithinItself)
		switch {
		case !isLoop:
			rules.add(name, strings.ReplaceAll(form, Hole, prefix+"List"))
		case !isBarred:
			rules.add(name, strings.ReplaceAll(form, Hole, insideLoop+"List"))
		}
	}
}
