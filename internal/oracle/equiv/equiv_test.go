package equiv_test

import (
	"slices"
	"strings"
	"testing"

	"lookahead/internal/grammar"
	"lookahead/internal/grammar/syntax"
	"lookahead/internal/kit/random"
	"lookahead/internal/oracle/equiv"
	"lookahead/internal/oracle/transform"
	"lookahead/internal/question/rewrite"
	"lookahead/internal/testkit/rounds"
	"lookahead/internal/testkit/trial"
)

type corpusPair struct {
	ID       string
	A, B     grammar.Data
	Expected struct {
		Verdict  string
		Witness  []string
		Shortest bool
	}
}

func TestCorpus(t *testing.T) {
	others, decided := 0, 0
	for _, p := range trial.Corpus[corpusPair](t, "pairs.json") {
		r := equiv.Compare(p.A.Grammar(), p.B.Grammar())
		switch {
		case p.Expected.Verdict != "different":
			others++
			if r.Verdict != equiv.Undecided {
				decided++
			}
			if r.Verdict != equiv.Equal {
				t.Logf("%s: %s %v, checked to %d", p.ID, r.Verdict, r.Witness, r.CheckedTo)
			}
		case r.Verdict != equiv.Different:
			t.Errorf("%s: %s", p.ID, r.Verdict)
		case p.Expected.Shortest && (len(r.Witness) != len(p.Expected.Witness) || !r.Shortest):
			t.Errorf("%s: %v is not a shortest witness", p.ID, r.Witness)
		}
	}
	const fewestDecided = 22
	t.Logf("decided %d of the %d other pairs", decided, others)
	if decided < fewestDecided {
		t.Errorf("at least %d should be decided", fewestDecided)
	}
}

func TestCorrectRewritesAreProved(t *testing.T) {
	r := random.New("textbook")
	otherGoals := [][]transform.Goal{{transform.Substitute}, {transform.CNF}, {transform.GNF}}
	goals := slices.Concat(trial.TextbookGoals, otherGoals)
	proved := 0
	count := rounds.Of(300)
	for i := 0; i < count; {
		w, err := trial.NewRewrite(r, goals[i%len(goals)])
		if err != nil {
			t.Fatal(err)
		}
		if len(w.Written.Productions) > rewrite.MostKeyProductions {
			continue
		}
		i++
		switch equiv.Compare(w.Given, w.Written).Verdict {
		case equiv.Equal:
			proved++
		case equiv.Different:
			t.Fatalf("%v changed the language:\n%s\n%s", w.Goals, w.Given, w.Written)
		}
	}
	if proved*100 < count*99 {
		t.Errorf("proved only %d of %d", proved, count)
	}
}

// longestListed is the length up to which languages are listed by brute force.
const longestListed = 6

func TestNoVerdictIsContradictedByEnumeration(t *testing.T) {
	r := random.New("slips")
	verdicts := map[equiv.Verdict]int{}
	count := rounds.Of(450)
	for i := range count {
		a := trial.AnyGrammar(r)
		b := trial.Spoiled(r, a)
		if i%3 == 0 {
			w, err := trial.NewRewrite(r, random.Pick(r, trial.TextbookGoals))
			if err != nil {
				t.Fatal(err)
			}
			a = w.Given
			b = trial.Spoiled(r, w.Written)
		}
		result := equiv.Compare(a, b)
		verdicts[result.Verdict]++
		checkByEnumeration(t, result, a, b)
	}
	t.Log(verdicts)
	if verdicts[equiv.Equal] < count/9 || verdicts[equiv.Different] < count/9 {
		t.Error("the slips do not try both verdicts")
	}
}

func checkByEnumeration(t *testing.T, result equiv.Result, a, b *grammar.Grammar) {
	t.Helper()
	inA := trial.Sentences(a, longestListed)
	inB := trial.Sentences(b, longestListed)
	shortest := min(shortestMissing(inA, inB), shortestMissing(inB, inA))
	isDifferent := result.Verdict == equiv.Different
	if shortest > longestListed {
		if isDifferent && len(result.Witness) <= longestListed {
			t.Fatalf("%+v, but they agree up to length %d:\n%s\n%s", result, longestListed, a, b)
		}
		return
	}
	if !isDifferent || len(result.Witness) != shortest {
		t.Fatalf("%+v, but they first differ at length %d:\n%s\n%s", result, shortest, a, b)
	}
	if inA[asListed(result.Witness)] != result.InFirst {
		t.Fatalf("%+v has the witness in the wrong language:\n%s\n%s", result, a, b)
	}
}

// shortestMissing is the least length of a sentence that the others lack; past longestListed if there is none.
func shortestMissing(sentences, others map[string]bool) int {
	shortest := longestListed + 1
	for sentence := range sentences {
		if !others[sentence] {
			shortest = min(shortest, strings.Count(sentence, " "))
		}
	}
	return shortest
}

// asListed spells a sentence as trial.Sentences does, with a space after every token.
func asListed(tokens []string) string {
	var listed strings.Builder
	for _, token := range tokens {
		listed.WriteString(token + " ")
	}
	return listed.String()
}

func compareTexts(a, b string) equiv.Result {
	return equiv.Compare(syntax.MustParse(a), syntax.MustParse(b))
}

const expressions = "E -> E + T | T; T -> T * F | F; F -> ( E ) | id"

func TestHardCases(t *testing.T) {
	const palindromes = "S -> a S a | b S b | c S c | d S d | m"
	cases := []struct {
		name, a, b    string
		verdict       equiv.Verdict
		witnessLength int
	}{
		{
			name:    "left recursion removed",
			a:       expressions,
			b:       "E -> T A; A -> + T A | ε; T -> F B; B -> * F B | ε; F -> ( E ) | id",
			verdict: equiv.Equal,
		},
		{
			name:    "self-embedding nonterminals that do not correspond",
			a:       "S -> a A B; A -> a A B | b; B -> b",
			b:       "S -> a C; C -> a C D | b D; D -> b",
			verdict: equiv.Equal,
		},
		{
			name:    "operators put in layers",
			a:       "E -> E + E | E * E | E E | ( E ) | i",
			b:       "E -> T A; A -> + T A | ε; T -> F B; B -> * F B | F B | ε; F -> ( E ) | i",
			verdict: equiv.Equal,
		},
		{name: "two empty languages", a: "S -> S", b: "S -> a S", verdict: equiv.Equal},
		{name: "nothing but ε", a: "S -> ε", b: "S -> ε | a S", verdict: equiv.Different, witnessLength: 1},
		{
			name:          "too many sentences for the tries, so that only hashing sees it",
			a:             palindromes,
			b:             palindromes + " | " + strings.Repeat("X ", 30) + "; X -> a | b",
			verdict:       equiv.Different,
			witnessLength: 30,
		},
		{
			name:    "a long right side of nullable symbols",
			a:       "S -> a S | a",
			b:       "S -> " + strings.Repeat("X ", 69) + "; X -> a | ε",
			verdict: equiv.Different,
		},
	}
	for _, c := range cases {
		r := compareTexts(c.a, c.b)
		if r.Verdict != c.verdict || len(r.Witness) != c.witnessLength {
			t.Errorf("%s: %s %v", c.name, r.Verdict, r.Witness)
		}
	}
}

// Sampling a very ambiguous grammar is costly, but need not go over the lengths that are known to agree.
func TestAnUndecidedPairIsStillSampled(t *testing.T) {
	r := compareTexts(
		"S -> S S | a S b | b S a | ε",
		"S -> a B | b A | S S | ε; A -> a S | b A A; B -> b S | a B B",
	)
	if r.Verdict == equiv.Different {
		t.Errorf("the languages are equal: %+v", r)
	}
	if r.Verdict == equiv.Undecided && !r.Sampled {
		t.Errorf("not sampled: %+v", r)
	}
}

func TestOverlap(t *testing.T) {
	trivial := compareTexts(expressions, "E -> id").Overlap()
	near := compareTexts(expressions, "E -> T + E | T; T -> F * F | F; F -> ( E ) | id").Overlap()
	if trivial > 0.01 || near < 0.5 || near >= 1 {
		t.Errorf("a trivial grammar overlaps by %v and a near miss by %v", trivial, near)
	}
}

// The general proof fails on this answer, which is the textbook's for the order S, B, A.
func TestATangledTextbookAnswerIsProved(t *testing.T) {
	const given = "S -> A B | ε; A -> B a | B; B -> b | S c | B c"
	const answer = "S -> A B | ε; A -> c K M | b K M; M -> L | a L; L -> B c K M | ε; " +
		"B -> A B c K | b K | c K; K -> c K | ε"
	if r := compareTexts(given, answer); r.Verdict != equiv.Equal {
		t.Errorf("%+v", r)
	}
}
