package ll

import (
	"slices"
	"strconv"
	"strings"

	"lookahead/internal/grammar"
	"lookahead/internal/oracle"
	"lookahead/internal/prose/document"
	"lookahead/internal/prose/message"
	"lookahead/internal/question"
)

// This file gives the account of a FIRST set of a plain grammar.

// phrase is a string whose starts are in question: a production's right side, or one that was asked about.
type phrase struct {
	symbols []grammar.Symbol
	// production is noProduction for a string that was asked about.
	production int
}

const noProduction = -1

func (b basis) rightSide(production int) phrase {
	return phrase{symbols: b.Grammar.Productions[production].Right, production: production}
}

func (b basis) spellPhrase(p phrase) string {
	if p.production == noProduction {
		return b.Spell(p.symbols...)
	}
	return b.Production(p.production)
}

// firstAccount is about FIRST of a nonterminal.
func (b basis) firstAccount(x grammar.Symbol, own belief) account {
	var causes []cause
	var phrases []phrase
	for _, p := range b.Grammar.Alternatives(x) {
		phrases = append(phrases, b.rightSide(p))
		causes = append(causes, b.startCauses(b.rightSide(p))...)
	}
	if b.k == 1 {
		b.markCircular(causes, x, question.FirstStage, b.Analysis().FirstFlows())
	}
	if b.Analysis().Nullable[x] {
		causes = append(causes, b.vanishing(x, own))
	}
	against := func(w grammar.Word) message.Message {
		if w == "" {
			return b.whySolid(x)
		}
		return b.whyNoStart(phrases, w, message.New("not-first", "of", b.Name(x)))
	}
	return account{causes: causes, against: orElse(b.starterMisfit, against)}
}

// stringAccount is about FIRST of a string.
func (b basis) stringAccount(symbols []grammar.Symbol, own belief) account {
	if len(symbols) == 1 && b.Grammar.IsNonterminal(symbols[0]) {
		return b.firstAccount(symbols[0], own)
	}
	asked := phrase{symbols: symbols, production: noProduction}
	causes := b.startCauses(asked)
	if b.firstSolid(symbols) < 0 {
		causes = append(
			causes,
			cause{members: epsilon, rule: message.New("cause-string-vanishes", "of", b.Spell(symbols...))},
		)
	}
	against := func(w grammar.Word) message.Message {
		if w == "" {
			return b.whyStringIsSolid(symbols)
		}
		return b.whyNoStart([]phrase{asked}, w, message.New("not-start", "of", b.Spell(symbols...)))
	}
	return account{causes: causes, against: orElse(b.starterMisfit, against)}
}

// markCircular finds, for the causes of x's set, the members that go round from x to their source and back.
// They are those that the source would lack if nothing flowed into x.
func (b basis) markCircular(causes []cause, x grammar.Symbol, stage question.Stage, flows []oracle.Flow) {
	others := slices.DeleteFunc(flows, func(f oracle.Flow) bool { return f.To == x })
	withoutX := b.analysis().Settle(others)
	for i, c := range causes {
		if c.source != nil && c.source.stage == stage {
			causes[i].circular = c.members.Minus(withoutX[c.source.nonterminal].Words(b.Grammar))
		}
	}
}

// startCauses gives the members of FIRST of a phrase, apart from ε.
func (b basis) startCauses(p phrase) []cause {
	if b.k > 1 {
		return b.longStartCauses(p)
	}
	var causes []cause
	for at, s := range p.symbols {
		rule := message.New("cause-starts")
		if at > 0 {
			rule = message.New("cause-starts-past", "vanished", b.spellEach(p.symbols[:at]))
		}
		c := b.startsOf(s, rule.With("production", b.spellPhrase(p)))
		if at > 0 || c.source != nil {
			c.prove = func(w grammar.Word) document.Proof { return b.proveStart(p, at, w) }
		}
		causes = append(causes, c)
		if !b.Analysis().Nullable[s] {
			break
		}
	}
	return causes
}

// startsOf is the cause that a rule gives when it passes on the terminals that one symbol can start with.
func (b basis) startsOf(s grammar.Symbol, rule message.Message) cause {
	c := cause{rule: rule.With("symbol", b.Name(s)), members: grammar.Words{grammar.WordOf(s)}}
	if b.Grammar.IsNonterminal(s) {
		c.members = b.Analysis().First[s].Words(b.Grammar)
		c.source = &setName{stage: question.FirstStage, nonterminal: s}
	}
	return c
}

func (b basis) proveStart(p phrase, at int, w grammar.Word) document.Proof {
	d := b.Analysis().WhyFirstAt(p.symbols, at, w.At(0))
	if p.production != noProduction {
		d = d.FromLeftSide(b.Grammar, p.production)
	}
	return b.Proof(message.New("proof-first", "of", b.Spell(d.From...), "member", b.SpellWord(w)), d, 0)
}

// longStartCauses is startCauses for k > 1, where a member is either a start or a whole short string.
func (b basis) longStartCauses(p phrase) []cause {
	starts, whole := b.splitByLength(b.truth().FirstOf(p.symbols).Minus(epsilon))
	prove := func(w grammar.Word) document.Proof {
		return document.Proof{Claim: message.New("why-first-k",
			"member", b.SpellWord(w), "string", b.Spell(p.symbols...), "pieces", b.pieces(p.symbols))}
	}
	return []cause{
		{members: starts, prove: prove, rule: message.New("cause-can-start", "production", b.spellPhrase(p))},
		{members: whole, prove: prove, rule: message.New("cause-derives-just", "production", b.spellPhrase(p))},
	}
}

// splitByLength parts the strings that fill the lookahead from those that leave room in it.
func (b basis) splitByLength(words grammar.Words) (full, open grammar.Words) {
	full = slices.DeleteFunc(slices.Clone(words), b.truth().IsOpen)
	return full, words.Minus(full)
}

// pieces shows the sets that are joined to give FIRST_k of a string and what comes after it, as far as they matter.
func (b basis) pieces(symbols []grammar.Symbol, after ...grammar.Words) string {
	sets := b.truth()
	var texts []string
	for i := range symbols {
		texts = append(texts, b.Set(sets.FirstOf(symbols[i:i+1])))
		if !slices.ContainsFunc(sets.FirstOf(symbols[:i+1]), sets.IsOpen) {
			return strings.Join(texts, " · ")
		}
	}
	for _, members := range after {
		texts = append(texts, b.Set(members))
	}
	return strings.Join(texts, " · ")
}

// starterMisfit is misfit for a FIRST set. Only an augmented grammar can derive the end marker.
func (b basis) starterMisfit(w grammar.Word) message.Message {
	if !b.Grammar.IsAugmented() && slices.Contains(w.Symbols(), b.Grammar.End()) {
		return message.New("why-end-in-first")
	}
	return b.misfit(w)
}

// whyNoStart says why none of some phrases gives a string. Where no one production is to blame, it is the last word.
func (b basis) whyNoStart(phrases []phrase, w grammar.Word, lastWord message.Message) message.Message {
	if b.truth().IsOpen(w) {
		return message.New("not-alone", "of", lastWord.Get("of"), "n", strconv.Itoa(b.k))
	}
	for _, p := range phrases {
		if solid, blocks := b.blocker(p.symbols, w); blocks {
			return message.New("not-past", "production", b.spellPhrase(p), "solid", b.Name(solid))
		}
	}
	return lastWord
}

// blocker finds a symbol that cannot vanish, and without which a string could start with a token.
func (b basis) blocker(symbols []grammar.Symbol, w grammar.Word) (solid grammar.Symbol, found bool) {
	at := b.firstSolid(symbols)
	if b.k > 1 || at < 0 {
		return 0, false
	}
	return symbols[at], b.Analysis().FirstWithEpsilon(symbols[at+1:]...).Has(w.At(0))
}
