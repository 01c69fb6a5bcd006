package generate

import (
	_ "embed" // for the constructs
	"slices"
	"strings"
	"sync"

	"lookahead/internal/kit/random"
)

// constructsText gives each nonterminal of the language style its forms, with / between them. After
// = a form is a whole rule; after ~ it is one alternative, of which a rule takes two or three.
// A * marks a nonterminal that may be the start symbol.
//
//go:embed constructs.txt
var constructsText string

// word is a symbol of the language style: a terminal, or a construct, which has forms. There is one for each name.
type word struct {
	name   string
	number int
	forms  []form
	// isMixed means that each form is one alternative, and that a rule takes several.
	isMixed bool
}

// form is the right sides of a rule.
type form [][]*word

// These hold the places of the end marker and ε among a draft's symbols.
var (
	endWord     = &word{name: "$"}
	epsilonWord = &word{name: "ε"}
)

func (w *word) isConstruct() bool { return w.forms != nil }

type constructSet struct {
	// byName lists all the constructs, and starts those that may be the start symbol.
	byName, starts []*word
}

var constructs = sync.OnceValue(func() constructSet {
	var set constructSet
	words := wordTable{}
	for line := range strings.Lines(constructsText) {
		head, rest, _ := strings.Cut(strings.TrimSpace(line), " ")
		sign, forms, _ := strings.Cut(rest, " ")
		name, mayStart := strings.CutSuffix(head, "*")
		construct := words.named(name)
		construct.isMixed = sign == "~"
		for text := range strings.SplitSeq(forms, " / ") {
			construct.forms = append(construct.forms, words.readForm(text))
		}
		set.byName = append(set.byName, construct)
		if mayStart {
			set.starts = append(set.starts, construct)
		}
	}
	slices.SortFunc(set.byName, func(a, b *word) int { return strings.Compare(a.name, b.name) })
	return set
})

type wordTable map[string]*word

func (t wordTable) named(name string) *word {
	if t[name] == nil {
		t[name] = &word{name: name, number: len(t)}
	}
	return t[name]
}

func (t wordTable) readForm(text string) form {
	var rights form
	for alternative := range strings.SplitSeq(text, " | ") {
		var right []*word
		for _, name := range rightSideOf(alternative) {
			right = append(right, t.named(name))
		}
		rights = append(rights, right)
	}
	return rights
}

// draw picks a rule for a construct. A mixed one keeps all but one of the alternatives it had.
func (w *word) draw(r *random.Source, old form) form {
	if !w.isMixed {
		return random.Pick(r, w.forms)
	}
	rights := slices.Clone(old)
	if len(rights) > 0 {
		i := r.Below(len(rights))
		rights = slices.Delete(rights, i, i+1)
	}
	count := r.Between(2, mostAlternatives)
	for len(rights) < count {
		rights = append(rights, random.Pick(r, w.forms)...)
	}
	slices.SortStableFunc(rights, emptyLast)
	return rights
}
