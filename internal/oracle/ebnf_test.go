package oracle_test

import (
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"lookahead/internal/generate"
	"lookahead/internal/grammar"
	"lookahead/internal/kit/random"
	"lookahead/internal/oracle"
	"lookahead/internal/testkit/rounds"
	"lookahead/internal/testkit/trial"
)

var cocoSetsPattern = regexp.MustCompile(`N_(\w+)\s+first:([^:]*)follow:((?:\s+(?:T_\w+|EOF))*)`)

// cocoSets is the names in the sets of one nonterminal.
type cocoSets struct{ first, follow []string }

// readCocoSets gives the sets in a trace of Coco/R, by nonterminal.
func readCocoSets(trace string) map[string]cocoSets {
	ourNames := strings.NewReplacer("T_", "", "EOF", "$")
	sets := map[string]cocoSets{}
	trace = strings.ReplaceAll(trace, "-- empty set --", "")
	for _, match := range cocoSetsPattern.FindAllStringSubmatch(trace, -1) {
		sets[match[1]] = cocoSets{
			first:  strings.Fields(ourNames.Replace(match[2])),
			follow: strings.Fields(ourNames.Replace(match[3])),
		}
	}
	return sets
}

// anyEBNF generates an EBNF grammar of any difficulty, without some features.
func anyEBNF(t *testing.T, r *random.Source, without ...string) generate.Made {
	t.Helper()
	request := generate.Request{EBNF: true, Without: without, Difficulty: random.Pick(r, generate.Difficulties())}
	made, err := generate.Make(request, r)
	if err != nil {
		t.Fatal(err)
	}
	return made
}

// withARuleForEach makes a nonterminal of every subexpression.
func withARuleForEach(parts []*oracle.Part, name func(*oracle.Part) string) *grammar.EBNF {
	var definitions []grammar.Definition
	for _, p := range parts {
		body := &grammar.Expr{Op: p.Expr.Op, Name: p.Expr.Name}
		for _, item := range p.Items {
			body.Items = append(body.Items, grammar.Named(name(item)))
		}
		definitions = append(definitions, grammar.Definition{Left: name(p), Body: body})
	}
	return grammar.NewEBNF(definitions)
}

// Coco/R prints the sets of nonterminals, so each subexpression is given one of its own there.
func TestSubexpressionSetsMatchCoco(t *testing.T) {
	r := random.New("coco")
	for range rounds.Of(40) {
		made := anyEBNF(t, r, "left-recursion")
		g := made.Grammar
		a := oracle.Analyse(g)
		parts := oracle.Parts(made.EBNF, a)
		name := func(p *oracle.Part) string {
			if p.Parent == nil {
				return g.Name(p.Owner)
			}
			return "P" + strings.Repeat("x", slices.Index(parts, p))
		}
		command := trial.Coco(t, withARuleForEach(parts, name), "-trace", "F")()
		output, _ := command.CombinedOutput() // it prints the sets whatever it thinks of the grammar
		trace, _ := os.ReadFile(filepath.Join(command.Dir, "trace.txt"))
		printed := readCocoSets(string(trace))
		for _, p := range parts {
			theirs, isPrinted := printed[name(p)]
			sameFirst := sameNames(g, slices.Collect(p.Starters.All()), theirs.first)
			sameFollow := sameNames(g, slices.Collect(p.Follow.All()), theirs.follow)
			if !isPrinted || !sameFirst || !sameFollow {
				t.Fatalf("%s: Coco/R has %q\n%s", made.EBNF.Marked(grammar.DefaultNotation(), p.Expr), theirs, output)
			}
		}
		failing := slices.ContainsFunc(parts, func(p *oracle.Part) bool { return p.Failures() != nil })
		if failing == a.LL1() || failing != strings.Contains(string(output), "LL1 warning") {
			t.Fatalf("the LL(1) verdicts differ on %s\n%s", made.EBNF.Exact(), output)
		}
	}
}

func TestPartSetsFromNothingAreTheTrueOnes(t *testing.T) {
	r := random.New("part sets")
	for range rounds.Of(100) {
		made := anyEBNF(t, r)
		g := made.Grammar
		parts := oracle.Parts(made.EBNF, oracle.Analyse(g))
		sets := oracle.PartSetsFrom(g, parts, oracle.PartSets{})
		for i, p := range parts {
			switch {
			case sets.First[p].Has("") != p.Nullable:
				t.Fatalf("whether part %d of %v is nullable differs", i, g.Rules())
			case !slices.Equal(sets.Follow[p], p.Follow.Words(g)):
				t.Fatalf("FOLLOW of part %d of %v differs", i, g.Rules())
			case !slices.Equal(sets.Director(p), p.Director().Words(g)):
				t.Fatalf("the director set of part %d of %v differs", i, g.Rules())
			}
		}
	}
}
