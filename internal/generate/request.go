// Package generate makes random grammars with given properties, and inputs for them.
//
// It builds toward a request: it plants a small pattern for each property that is wanted and then
// climbs by small changes, with the oracle as the judge, until nothing is amiss.
package generate

import (
	"fmt"
	"slices"

	"lookahead/internal/grammar"
	"lookahead/internal/oracle/lr"
	"lookahead/internal/oracle/misconception"
)

// Request says what a grammar must be like. Zero fields leave the matter open.
type Request struct {
	With         []string             `json:"with,omitempty"`
	Without      []string             `json:"without,omitempty"`
	Difficulty   string               `json:"difficulty,omitempty"`
	Style        string               `json:"style,omitempty"`
	Nonterminals Range                `json:"nonterminals,omitzero"`
	Terminals    Range                `json:"terminals,omitzero"`
	Exposes      []misconception.Name `json:"exposes,omitempty"`
	EBNF         bool                 `json:"ebnf,omitempty"`
	// EBNFOperators are those that an EBNF grammar may use, all of one style. By default they are *, + and ?.
	EBNFOperators []grammar.EBNFOperator `json:"ebnf_operators,omitempty"`
	// Operators asks for an ambiguous operator grammar, and Counting for a language that can be
	// described exactly. Only the difficulty applies to either.
	Counting  bool `json:"counting,omitempty"`
	Operators bool `json:"operators,omitempty"`
	// Chomsky asks for a grammar in that normal form, to which only the difficulty applies.
	Chomsky bool `json:"chomsky,omitempty"`
	// Lookahead spreads the grammars over the least k that they need, as far as the rest allows.
	Lookahead bool `json:"lookahead,omitempty"`
	// Asked is a property that a question asks about with yes or no, so half of the grammars should have it.
	Asked string `json:"asked,omitempty"`
	// Conflicts means that a question asks where the conflicts are, so most grammars should have some. Verdict means
	// that one asks whether there are any, so half should have none all the same.
	Conflicts bool `json:"conflicts,omitempty"`
	Verdict   bool `json:"verdict,omitempty"`
	// Twins means that a question asks whether the grammar is ambiguous, so half should be, and look like the others.
	Twins bool `json:"twins,omitempty"`
	// Plain means that no question is about the sets, so their common misconceptions need not be exposed.
	Plain bool `json:"plain,omitempty"`
	// Automaton means that students build that method's automaton by hand. Conflicts and Verdict are then about its
	// table, and Conflicts alone means that every grammar has a few.
	Automaton lr.Method `json:"automaton,omitempty"`
	// Classes spreads the grammars over the weakest LR method that suffices, and over LL(1), as far as the rest allows.
	Classes bool `json:"classes,omitempty"`
	// Size is the window for Measure.Size that keeps a class's exercises alike.
	Size Range `json:"size,omitzero"`
}

// IsSpecial reports whether the request is for one of the families to which only the difficulty applies.
func (r Request) IsSpecial() bool { return r.Operators || r.Counting || r.Chomsky }

// The most symbols that can be asked for: one letter each.
const (
	maxNonterminals = len(nonterminalNames)
	maxTerminals    = len(terminalNames)
)

// Styles lists the values of Request.Style.
func Styles() []string { return []string{"abstract", "language"} }

// isLanguageStyle reports whether the grammars are to look like pieces of a programming language.
func (r Request) isLanguageStyle() bool { return r.Style == "language" }

// isAbstract reports whether the grammars are plain ones over letters.
func (r Request) isAbstract() bool { return !r.isLanguageStyle() && !r.EBNF }

// Check refuses a request that names something unknown or contradicts itself.
func (r Request) Check() error {
	_, err := r.plan()
	return err
}

func (r Request) isConsistent() bool { return r.Check() == nil }

func (r Request) checkNames() error {
	if err := OneOf("property", Properties(), slices.Concat(r.With, r.Without)...); err != nil {
		return err
	}
	if err := OneOf("misconception", misconception.All(), r.Exposes...); err != nil {
		return err
	}
	if err := emptyOrOneOf("difficulty", Difficulties(), r.Difficulty); err != nil {
		return err
	}
	if err := emptyOrOneOf("style", Styles(), r.Style); err != nil {
		return err
	}
	if err := emptyOrOneOf("method", lr.Methods(), r.Automaton); err != nil {
		return err
	}
	if r.Nonterminals.Low > maxNonterminals || r.Terminals.Low > maxTerminals {
		return fmt.Errorf("a generated grammar has at most %d nonterminals and %d terminals; ask for fewer",
			maxNonterminals, maxTerminals)
	}
	return r.checkEBNFOperators()
}

// Allows reports whether the request can be met with the property holding, or with it not holding.
func (r Request) Allows(property string, holds bool) bool {
	return r.Plus(property, holds).isConsistent()
}

// Plus is the request with one more property asked for, or against.
func (r Request) Plus(property string, holds bool) Request {
	if holds {
		return r.with(property)
	}
	return r.without(property)
}

func (r Request) with(property string) Request {
	r.With = append(slices.Clip(r.With), property)
	return r
}

func (r Request) without(property string) Request {
	r.Without = append(slices.Clip(r.Without), property)
	return r
}

func (r Request) exposing(names ...misconception.Name) Request {
	r.Exposes = slices.Concat(r.Exposes, names)
	return r
}
