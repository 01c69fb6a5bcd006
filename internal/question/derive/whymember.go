package derive

import (
	"slices"
	"strings"

	"lookahead/internal/grammar"
	"lookahead/internal/oracle"
	"lookahead/internal/prose/message"
	"lookahead/internal/question"
	"lookahead/internal/question/explain"
)

// This file explains why a string is a sentence, a sentential form, or neither.

func whyClassified(s *question.Subject, w grammar.Word) question.Explanation {
	root := s.Chart(w).Tree()
	if root == nil {
		return whyNeither(s, w)
	}
	if len(root.Children) == 0 {
		return question.Explain("why-start-is-form")
	}
	var nonterminals []int
	for at, x := range w.Symbols() {
		if s.Grammar.IsNonterminal(x) {
			nonterminals = append(nonterminals, at)
		}
	}
	first := explain.Node(s.Vocabulary, root)
	why := question.Explain("why-derived-sentence", "production", first)
	if nonterminals != nil {
		why = question.Explain("why-derived-form", "production", first, "symbol", s.Name(w.At(nonterminals[0])))
	}
	claim := message.New("why-productive", "of", s.Name(root.Symbol), "input", s.SpellWord(w))
	return why.ProvedBy(s.Proof(claim, oracle.DerivationOf(s.Grammar, root, false), nonterminals...))
}

// whyNeither finds the first symbol at which a string goes wrong, and the terminals that could stand there.
func whyNeither(s *question.Subject, w grammar.Word) question.Explanation {
	const mostListed = 8
	forms := newFormRecogniser(s.Grammar)
	viable := forms.viableLength(w)
	var why question.Explanation
	switch wrongStart := w.Head(viable + 1); {
	case viable == w.Len():
		why = question.Explain("why-stops-early")
	case s.HasNonterminal(w):
		why = question.Explain("why-no-form-start", "input", s.SpellWord(wrongStart))
	default:
		why = question.Explain("why-no-sentence-start", "input", s.SpellWord(wrongStart))
	}
	var possible []string
	for terminal := range s.Grammar.Terminals() {
		if forms.viableLength(w.Head(viable)+grammar.WordOf(terminal)) > viable {
			possible = append(possible, s.Name(terminal))
		}
	}
	switch listed := strings.Join(possible, ", "); {
	case len(possible) == 0 || len(possible) > mostListed:
		return why
	case viable == 0:
		return why.And("why-first-terminals", "symbols", listed)
	default:
		return why.And("why-next-terminals", "symbol", s.Name(w.At(viable-1)), "symbols", listed)
	}
}

// formRecogniser reads sentential forms. Earley's parser takes only terminals, so each nonterminal gets a
// production to a terminal of its own, which stands for it in the input.
type formRecogniser struct {
	*oracle.Recogniser
	// tokens holds the terminal for each symbol of the grammar.
	tokens map[grammar.Symbol]grammar.Symbol
}

func newFormRecogniser(g *grammar.Grammar) formRecogniser {
	names := g.Names(slices.AppendSeq(slices.Collect(g.Terminals()), g.Nonterminals()))
	rules := g.Rules()
	tokenNames := map[grammar.Symbol]string{}
	for terminal := range g.Terminals() {
		tokenNames[terminal] = g.Name(terminal)
	}
	for x := range g.Nonterminals() {
		tokenNames[x] = grammar.Unused(g.Name(x), names)
		names = append(names, tokenNames[x])
		rules = append(rules, grammar.Rule{Left: g.Name(x), Right: []string{tokenNames[x]}})
	}
	extended := g.Derive(g.Name(g.Start), rules)
	tokens := map[grammar.Symbol]grammar.Symbol{}
	for x, name := range tokenNames {
		// A student's own grammar may have a terminal that none of its productions uses.
		if token, isUsed := extended.Find(name); isUsed {
			tokens[x] = token
		}
	}
	return formRecogniser{Recogniser: oracle.NewRecogniser(oracle.Analyse(extended)), tokens: tokens}
}

// viableLength is the length of the longest prefix that some sentential form starts with.
func (r formRecogniser) viableLength(w grammar.Word) int {
	var tokens []grammar.Symbol
	for _, x := range w.Symbols() {
		token, isKnown := r.tokens[x]
		if !isKnown {
			break // such as the end marker, which is in no form
		}
		tokens = append(tokens, token)
	}
	length, _ := r.Prefix(tokens)
	return length
}
