package rewrite

import (
	"slices"

	"lookahead/internal/grammar"
	"lookahead/internal/oracle"
	"lookahead/internal/prose/message"
	"lookahead/internal/question"
)

// This file explains how a nonterminal comes back to itself, or why it does not.

// formEnd is where in a form the nonterminal comes back, with the wordings for that.
type formEnd struct {
	isRight bool
	// leads says that one nonterminal can have another there. leadsBy adds the production, and leadsPast also the
	// symbols that vanish.
	leads, leadsBy, leadsPast message.Code
	never                     message.Code
}

var (
	leftEnd = formEnd{
		leads: "why-leads-first", leadsBy: "why-starts-by", leadsPast: "why-starts-past", never: "why-not-left",
	}
	rightEnd = formEnd{
		isRight: true,
		leads:   "why-leads-last", leadsBy: "why-ends-by", leadsPast: "why-ends-past", never: "why-not-right",
	}
	// wholeForm is for a cycle, in which nothing else is left.
	wholeForm = formEnd{leads: "why-can-become", leadsBy: "why-becomes-by", leadsPast: "why-becomes-past"}
)

// link is one production of a loop: it leads from one nonterminal to the next, once some symbols have vanished.
type link struct {
	from, to   grammar.Symbol
	production int
	vanished   []grammar.Symbol
}

func linksOf(g *grammar.Grammar, loop oracle.Derivation) []link {
	forms := loop.Forms(g)
	var links []link
	for i, step := range loop.Steps {
		rewritten := forms[i][step.At]
		if step.Production == oracle.Vanish {
			last := &links[len(links)-1]
			last.vanished = append(last.vanished, rewritten)
			continue
		}
		if len(links) > 0 {
			links[len(links)-1].to = rewritten
		}
		links = append(links, link{from: rewritten, to: loop.From[0], production: step.Production})
	}
	return links
}

// whyLoops names the production that is hardest to see: the first in which something vanishes, or else the first.
// The way there and the way back get a sentence each.
func (end formEnd) whyLoops(s *question.Subject, loop oracle.Derivation) question.Explanation {
	links := linksOf(s.Grammar, loop)
	hardest := max(0, slices.IndexFunc(links, func(l link) bool { return l.vanished != nil }))
	var why question.Explanation
	for _, stretch := range [][]link{links[:hardest], links[hardest : hardest+1], links[hardest+1:]} {
		if len(stretch) > 0 {
			why.Reasons = append(why.Reasons, end.wordStretch(s, stretch))
		}
	}
	if len(loop.Steps) == 1 {
		return why
	}
	place := 0
	if end.isRight {
		place = len(loop.Result(s.Grammar)) - 1
	}
	name := s.Name(loop.From[0])
	return why.ProvedBy(s.Proof(message.New(end.leads, "of", name, "next", name), loop, place))
}

// wordStretch gives the production of a single link, and only the two ends of several.
func (end formEnd) wordStretch(s *question.Subject, links []link) message.Message {
	first := links[0]
	data := []string{"of", s.Name(first.from), "next", s.Name(links[len(links)-1].to)}
	if len(links) > 1 {
		return message.New(end.leads, data...)
	}
	data = append(data, "production", s.Production(first.production))
	if first.vanished == nil {
		return message.New(end.leadsBy, data...)
	}
	return message.New(end.leadsPast, data...).With("vanished", s.Spell(first.vanished...))
}

// whyRecursive explains that a nonterminal is recursive at this end, or that it is not.
func (end formEnd) whyRecursive(s *question.Subject, x grammar.Symbol) question.Explanation {
	if loop, isRecursive := s.Analysis().WhyRecursive(x, end.isRight); isRecursive {
		return end.whyLoops(s, loop)
	}
	why := question.Explain(end.never, "of", s.Name(x))
	// A production that has its own left side is what a student takes for recursion.
	for _, p := range s.Grammar.Alternatives(x) {
		right := slices.Clone(s.Grammar.Productions[p].Right)
		if !slices.Contains(right, x) {
			continue
		}
		if end.isRight {
			slices.Reverse(right)
		}
		stays := slices.IndexFunc(right, func(y grammar.Symbol) bool { return !s.Analysis().Nullable[y] })
		return why.And("why-in-the-way", "production", s.Production(p), "symbol", s.Name(right[stays]))
	}
	return why
}

// whyDirect explains that a production of a nonterminal starts with that nonterminal, or that none does.
func whyDirect(s *question.Subject, x grammar.Symbol) question.Explanation {
	for _, p := range s.Grammar.Alternatives(x) {
		if right := s.Grammar.Productions[p].Right; len(right) > 0 && right[0] == x {
			return question.Explain(leftEnd.leadsBy, "of", s.Name(x), "next", s.Name(x), "production", s.Production(p))
		}
	}
	return question.Explain("why-not-direct", "of", s.Name(x))
}
