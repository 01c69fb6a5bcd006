package ll_test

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

// This file reads reasons as a student would, from the texts in them, and asks the oracle whether they are true.

type judge struct {
	*question.Subject
	sets *oracle.Sets
	// own gives the student's set by its label's code and its nonterminal.
	own func(label message.Code, cell string) grammar.Words
}

// claim is one reason, with its texts read back into the grammar.
type claim struct {
	judge
	message.Message
	members grammar.Words
}

func (j judge) word(text string) grammar.Word {
	var symbols []grammar.Symbol
	for name := range strings.FieldsSeq(text) {
		if s, found := j.Grammar.Find(name); found {
			symbols = append(symbols, s)
		} else if name == "$" {
			symbols = append(symbols, j.Grammar.End())
		}
	}
	return grammar.WordOf(symbols...)
}

func (j judge) words(list string) grammar.Words {
	var words []grammar.Word
	for text := range strings.SplitSeq(strings.Trim(list, "{}"), ", ") {
		if text != "…" && text != "" {
			words = append(words, j.word(text))
		}
	}
	return grammar.SetOf(words...)
}

func (c claim) symbol(datum string) grammar.Symbol { return c.word(c.Get(datum)).At(0) }

func (c claim) symbols(datum string) []grammar.Symbol {
	return c.word(strings.ReplaceAll(c.Get(datum), ",", " ")).Symbols()
}

// rule reads the datum "production", which is a production of the grammar or else a string.
func (c claim) rule() grammar.Production {
	for i, p := range c.Grammar.Productions {
		if c.Production(i) == c.Get("production") {
			return p
		}
	}
	if strings.Contains(c.Get("production"), "->") {
		panic("no such production: " + c.Get("production"))
	}
	return grammar.Production{Right: c.symbols("production")}
}

func (c claim) vanishes(symbols ...grammar.Symbol) bool       { return c.Analysis().Vanishes(symbols) }
func (c claim) first(symbols ...grammar.Symbol) grammar.Words { return c.sets.FirstOf(symbols) }
func (c claim) follow(datum string) grammar.Words             { return c.sets.Follow[c.symbol(datum)] }
func (c claim) allIn(set grammar.Words) bool                  { return len(c.members.Minus(set)) == 0 }
func (c claim) noneIn(set grammar.Words) bool                 { return len(c.members.Minus(set)) == len(c.members) }

// chosenOn is the predict set of the claim's production.
func (c claim) chosenOn() grammar.Words {
	return c.sets.Before(c.rule().Right, c.sets.After(c.rule().Left))
}

// reaches reports whether the datum "symbol" stands in a string after just the symbols that are said to vanish.
func (c claim) reaches(symbols []grammar.Symbol) bool {
	for at, s := range symbols {
		if s == c.symbol("symbol") && c.areTheVanished(symbols[:at]) {
			return c.allIn(c.first(s))
		}
	}
	return false
}

func (c claim) areTheVanished(symbols []grammar.Symbol) bool {
	named := slices.Sorted(slices.Values(c.symbols("vanished")))
	return c.vanishes(symbols...) && slices.Equal(slices.Compact(slices.Sorted(slices.Values(symbols))), named)
}

// somewhereAfter reports whether something holds of what comes after some occurrence of a datum in the production.
func (c claim) somewhereAfter(datum string, holds func(rest []grammar.Symbol) bool) bool {
	right := c.rule().Right
	for at, s := range right {
		if s == c.symbol(datum) && holds(right[at+1:]) {
			return true
		}
	}
	return false
}

func (c claim) inherits() bool {
	return c.rule().Left == c.symbol("left") && c.allIn(c.follow("left")) && c.somewhereAfter("of", c.areTheVanished)
}

func (c claim) everyMember(holds func(grammar.Word) bool) bool {
	return !slices.ContainsFunc(c.members, func(w grammar.Word) bool { return !holds(w) })
}

func (c claim) productionVanishes() bool {
	return c.rule().Left == c.symbol("of") && c.areTheVanished(c.rule().Right)
}

func (c claim) standsOnlyIn() bool {
	for i, p := range c.Grammar.Productions {
		isListed := slices.Contains(strings.Split(c.Get("productions"), ";  "), c.Production(i))
		if slices.Contains(p.Right, c.symbol("of")) != isListed {
			return false
		}
	}
	return true
}

// meanings says what each reason about a plain grammar claims.
var meanings = map[message.Code]func(c claim) bool{
	"cause-empty":      claim.productionVanishes,
	"cause-all-vanish": claim.productionVanishes,
	"cause-yours-vanish": func(c claim) bool {
		isUnsaid := func(s grammar.Symbol) bool { return !c.own("cell-first", c.Name(s)).Has("") }
		return c.productionVanishes() && !slices.ContainsFunc(c.rule().Right, isUnsaid)
	},
	"cause-string-vanishes": func(c claim) bool { return c.vanishes(c.symbols("of")...) },
	"cause-starts":          func(c claim) bool { return c.reaches(c.rule().Right) },
	"cause-starts-past":     func(c claim) bool { return c.reaches(c.rule().Right) },
	"cause-can-start":       func(c claim) bool { return c.allIn(c.first(c.rule().Right...)) },
	"cause-derives-just": func(c claim) bool {
		return c.allIn(c.first(c.rule().Right...)) && c.everyMember(c.sets.IsOpen)
	},
	"cause-next":      func(c claim) bool { return c.somewhereAfter("of", c.reaches) },
	"cause-next-past": func(c claim) bool { return c.somewhereAfter("of", c.reaches) },
	"cause-next-string": func(c claim) bool {
		isNamed := func(rest []grammar.Symbol) bool { return slices.Equal(rest, c.symbols("string")) }
		return c.somewhereAfter("of", isNamed) && c.allIn(c.first(c.symbols("string")...))
	},
	"cause-last":      claim.inherits,
	"cause-last-past": claim.inherits,
	"cause-filled": func(c claim) bool {
		rest := c.symbols("string")
		return slices.ContainsFunc(c.first(rest...), c.sets.IsOpen) && c.allIn(c.sets.Before(rest, c.follow("left")))
	},
	"cause-chosen-by-follow": func(c claim) bool { return c.vanishes(c.rule().Right...) && c.allIn(c.follow("left")) },
	"why-end":                func(c claim) bool { return c.symbol("of") == c.Grammar.Start },

	"not-terminals": func(c claim) bool { return c.everyMember(c.HasNonterminal) },
	"not-so-long": func(c claim) bool {
		return c.everyMember(func(w grammar.Word) bool { return w.Len() > c.sets.K })
	},
	"not-so-short": func(c claim) bool { return c.everyMember(c.sets.IsOpen) },
	"not-nullable": func(c claim) bool {
		isThere := c.rule().Left == c.symbol("of") && slices.Contains(c.rule().Right, c.symbol("solid"))
		return isThere && !c.vanishes(c.symbol("of")) && !c.vanishes(c.symbol("solid"))
	},
	"not-vanishing": func(c claim) bool {
		return slices.Contains(c.symbols("of"), c.symbol("solid")) && !c.vanishes(c.symbol("solid"))
	},
	"not-first": func(c claim) bool {
		return c.noneIn(c.first(c.symbol("of"))) && !slices.ContainsFunc(c.members, c.sets.IsOpen)
	},
	"not-start": func(c claim) bool {
		return c.noneIn(c.first(c.symbols("of")...)) && !slices.ContainsFunc(c.members, c.sets.IsOpen)
	},
	"not-alone": func(c claim) bool { return c.noneIn(c.first(c.symbols("of")...)) && c.everyMember(c.sets.IsOpen) },
	"not-past": func(c claim) bool {
		startsWithThem := func(rest []grammar.Symbol) bool { return c.allIn(c.first(rest...)) }
		return !c.vanishes(c.symbol("solid")) && c.somewhereAfter("solid", startsWithThem)
	},
	"not-last": func(c claim) bool {
		hasSolid := func(rest []grammar.Symbol) bool { return slices.Contains(rest, c.symbol("solid")) }
		return !c.vanishes(c.symbol("solid")) && c.somewhereAfter("of", hasSolid) && c.allIn(c.follow("left"))
	},
	"not-backwards": func(c claim) bool {
		ends := c.somewhereAfter("symbol", func(rest []grammar.Symbol) bool { return c.vanishes(rest...) })
		return ends && c.rule().Left == c.symbol("of") && c.allIn(c.follow("symbol"))
	},
	"not-follow":          func(c claim) bool { return c.standsOnlyIn() && c.noneIn(c.follow("of")) },
	"not-follow-anywhere": func(c claim) bool { return c.noneIn(c.follow("of")) },
	"why-unused":          func(c claim) bool { return c.standsOnlyIn() && c.noneIn(c.follow("of")) },
	"not-chosen": func(c claim) bool {
		return slices.Equal(c.words(c.Get("set")), c.first(c.rule().Right...)) && c.noneIn(c.chosenOn())
	},
	"not-chosen-solid":      func(c claim) bool { return !c.vanishes(c.rule().Right...) && c.allIn(c.follow("left")) },
	"not-chosen-nullable":   func(c claim) bool { return c.noneIn(c.first(c.rule().Right...)) && c.noneIn(c.follow("left")) },
	"not-chosen-k":          func(c claim) bool { return c.noneIn(c.chosenOn()) },
	"why-end-in-first":      func(c claim) bool { return strings.Contains(c.Get("member"), "$") },
	"why-epsilon-lookahead": func(c claim) bool { return slices.Equal(c.members, grammar.Words{""}) },
}

// isTrue checks a reason, with its closing sentence about the set that the members come from.
func (j judge) isTrue(reason message.Message) bool {
	c := claim{judge: j, Message: reason, members: j.words(reason.Get("member"))}
	if reason.Nested("source") == "source-yours" && !c.allIn(j.own(reason.Nested("set"), reason.Get("cell"))) {
		return false
	}
	switch reason.Nested("set") {
	case "cell-first":
		return c.allIn(c.first(c.symbol("cell"))) && meanings[reason.Code](c)
	case "cell-follow":
		return c.allIn(c.follow("cell")) && meanings[reason.Code](c)
	}
	return meanings[reason.Code](c)
}

// faultIn checks that each form of a proof comes from the one before as it says, and that the last shows the claim.
func (j judge) faultIn(proof document.Proof) string {
	var form []grammar.Symbol
	for i, next := range proof.Forms {
		symbols := j.word(strings.Join(next.Symbols, " ")).Symbols()
		if i > 0 && !j.isStep(form, symbols, next) {
			return "step " + strconv.Itoa(i) + " does not follow"
		}
		form = symbols
	}
	var stressed []string
	if len(proof.Forms) > 0 {
		last := proof.Forms[len(proof.Forms)-1]
		for _, at := range last.Stressed {
			stressed = append(stressed, last.Symbols[at])
		}
	}
	of, member := proof.Claim.Get("of"), proof.Claim.Get("member")
	shows := map[message.Code]bool{
		"proof-vanish": len(form) == 0,
		"proof-first":  slices.Equal(stressed, []string{member}),
		"proof-follow": slices.Equal(stressed, []string{of, member}),
	}
	if len(proof.Forms) > 0 && !shows[proof.Claim.Code] {
		return "it does not end in what it claims"
	}
	return ""
}

func (j judge) isStep(from, to []grammar.Symbol, step document.Form) bool {
	for at, s := range from {
		if step.IsLeap && j.Analysis().Nullable[s] && slices.Equal(to, slices.Concat(from[:at], from[at+1:])) {
			return true
		}
		for i, p := range j.Grammar.Productions {
			if p.Left == s && j.Production(i) == step.By &&
				slices.Equal(to, slices.Concat(from[:at], p.Right, from[at+1:])) {
				return true
			}
		}
	}
	return false
}
