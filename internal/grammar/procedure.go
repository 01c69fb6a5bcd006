package grammar

import (
	"strings"

	"lookahead/internal/grammar/internal/spelling"
)

// ProcedureName is the name of the procedure that parses a nonterminal.
func (v *Vocabulary) ProcedureName(a Symbol) string {
	return v.Notation.Parser.ProcedureFor(identifier(v.Name(a)))
}

// identifier is a nonterminal's name as a program can spell it.
func identifier(name string) string { return strings.ReplaceAll(strings.Trim(name, "<>"), "-", "_") }

// procedurePrefixes are what courses put before a nonterminal to name its procedure.
var procedurePrefixes = []string{"parse", "proc", "match"}

// ProcedureCalled finds the nonterminal whose procedure has a name: the course's own, or one such as S, parse_S or
// Eprime.
func (v *Vocabulary) ProcedureCalled(name string) (Symbol, bool) {
	prefix, suffix := v.Notation.Parser.affixes()
	if rest, ok := strings.CutPrefix(name, prefix); ok && strings.HasSuffix(rest, suffix) {
		if a, found := v.Procedure(strings.TrimSuffix(rest, suffix)); found && !v.isTerminalName(name) {
			return a, true
		}
	}
	if a, ok := v.Grammar.Find(name); ok && v.Owns(name) {
		return a, v.Grammar.IsNonterminal(a)
	}
	for _, common := range procedurePrefixes {
		if len(name) > len(common) && strings.EqualFold(name[:len(common)], common) {
			if a, found := v.Procedure(identifier(strings.TrimPrefix(name[len(common):], "_"))); found {
				return a, true
			}
		}
	}
	return v.Procedure(identifier(name))
}

func (v *Vocabulary) isTerminalName(name string) bool {
	s, ok := v.own.find(name)
	return ok && v.Grammar.IsTerminal(s)
}

// Procedure finds the nonterminal that "parse" and then name stands for. A prime may be spelled
// Prime, p, 1 or _, since Java has none.
func (v *Vocabulary) Procedure(name string) (Symbol, bool) {
	plain := spelling.Latin(name)
	if a, ok := v.findProcedure(func(own string) bool { return own == name || own == plain }); ok {
		return a, true
	}
	// Only if no name fits exactly do case and underscores stop counting.
	squeezed := strings.ReplaceAll(name, "_", "")
	return v.findProcedure(func(own string) bool {
		return strings.EqualFold(strings.ReplaceAll(own, "_", ""), squeezed)
	})
}

var primeSpellings = []string{"'", "Prime", "_prime", "p", "1", "_", "2", "Dash", "Prima", "Strich"}

// findProcedure returns the first nonterminal whose procedure's name fits, with some spelling of its primes.
func (v *Vocabulary) findProcedure(fits func(own string) bool) (Symbol, bool) {
	for _, prime := range primeSpellings {
		for a := range v.Grammar.Nonterminals() {
			own := identifier(v.Name(a))
			if fits(strings.ReplaceAll(own, "'", prime)) {
				return a, true
			}
		}
	}
	return 0, false
}
