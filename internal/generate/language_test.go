package generate_test

import (
	"maps"
	"regexp"
	"slices"
	"strings"
	"testing"

	"lookahead/internal/generate"
	"lookahead/internal/grammar"
	"lookahead/internal/homework/assignment"
	"lookahead/internal/kit/random"
	"lookahead/internal/oracle"
	"lookahead/internal/prose/message"
	"lookahead/internal/testkit/rounds"
	"lookahead/internal/testkit/trial"
)

func TestADescriptionIsExactlyItsGrammarsLanguage(t *testing.T) {
	for _, difficulty := range generate.Difficulties() {
		source := random.New("described", difficulty)
		for range rounds.Of(120) {
			made, err := generate.Make(generate.Request{Counting: true, Difficulty: difficulty}, source)
			if err != nil || oracle.UselessWarnings(made.Grammar) != nil {
				t.Fatalf("%v, or useless symbols in\n%s", err, made.Grammar)
			}
			if made.Language.Formula != "" {
				checkFormula(t, made)
			} else {
				checkClauses(t, made, source)
			}
		}
	}
}

func checkFormula(t *testing.T, made generate.Made) {
	longest := oracle.NewShortest(made.Grammar).Length[made.Grammar.Start] + 8
	described := stringsOfFormula(made.Language, longest)
	derived := trial.Sentences(made.Grammar, longest)
	if !maps.Equal(described, derived) {
		t.Fatalf("%+v has %d strings, but this has %d:\n%s", made.Language, len(described), len(derived), made.Grammar)
	}
}

// checkClauses tries all short strings of the description's own pieces, and longer ones that ignore its restrictions.
func checkClauses(t *testing.T, made generate.Made, source *random.Source) {
	described := clauses(made.Language.Clauses)
	var pieces []string
	for _, c := range described {
		for _, form := range append(slices.Clone(c.Choices), c.Of) {
			for piece := range strings.SplitSeq(form, generate.Hole) {
				pieces = append(pieces, strings.TrimSpace(piece))
			}
		}
	}
	slices.Sort(pieces)
	pieces = slices.DeleteFunc(slices.Compact(pieces), func(piece string) bool { return piece == "" })
	candidates := allStrings(pieces, 4)
	for range 1500 {
		candidates = append(candidates, strings.Fields(described.anyNesting(source)))
	}
	recogniser := oracle.NewRecogniser(oracle.Analyse(made.Grammar))
	sentences := 0
	for _, tokens := range candidates {
		word, known := made.Grammar.Word(tokens)
		derived := known && recogniser.Accepts(word.Symbols())
		if derived != described.holdOf(tokens) {
			t.Fatalf("%v: derived is %v, against %+v\n%s", tokens, derived, described, made.Grammar)
		}
		if derived {
			sentences++
		}
	}
	if sentences == 0 {
		t.Fatalf("no sentence of %+v was tried", described)
	}
}

// anyNesting draws a string whose brackets match, with no regard to the other clauses.
func (cs clauses) anyNesting(source *random.Source) string {
	if cs[0].Form == generate.Balanced {
		return anyList(source, append(slices.Clone(cs[0].Choices), cs[0].Of), "", false, 3)
	}
	endsInSeparator := source.Chance(50)
	list := anyList(source, cs[1].Choices, cs[3].Of, endsInSeparator, 3)
	if cs[0].Form == generate.IsFramedList {
		return strings.Replace(cs[0].Of, generate.Hole, list, 1)
	}
	return list
}

func anyList(source *random.Source, forms []string, separator string, endsInSeparator bool, depth int) string {
	var elements []string
	for range min(4*depth, random.Pick(source, []int{0, 1, 1, 1, 2, 2, 2, 3})) {
		element := random.Pick(source, forms)
		for strings.Contains(element, generate.Hole) {
			element = strings.Replace(element, generate.Hole, anyList(source, forms, separator, endsInSeparator, depth-1), 1)
		}
		elements = append(elements, element)
	}
	if endsInSeparator && elements != nil {
		elements = append(elements, "")
	}
	return strings.Join(elements, " "+separator+" ")
}

func exerciseAsking(question, difficulty string) string {
	return "{id: hw, exercises: [{id: x, generate: {difficulty: " + difficulty + "}, ask: [" + question + "]}]}"
}

var quoted = regexp.MustCompile(` ['"](\S+)['"]`)

// A student types the terminals bare, though ; , : and the brackets have other meanings in a grammar's text.
func TestAModelTypedWithoutQuotesIsRightInEveryLanguage(t *testing.T) {
	for _, question := range []string{"{kind: design, name: g}", "{kind: rewrite, name: g, goals: [precedence]}"} {
		for _, difficulty := range rounds.Among(generate.Difficulties()...) {
			student := trial.Class(t, exerciseAsking(question, difficulty), "typed")
			for _, who := range assignment.Numbered(rounds.Of(60)) {
				h := student(who.ID)
				q := h.Opened[0].Questions[0]
				typed := quoted.ReplaceAllString(strings.Join(q.Shape().Write(q.Key()).Body, "\n  "), " $1")
				if result := h.Answer(t, "g: |\n  "+typed); result.Score != 1 {
					t.Errorf("%s\n%s", typed, trial.Findings(result))
				}
				for _, h.Language = range message.Languages() {
					if text := h.Handout().PlainText(h.Catalog()); strings.Contains(text, message.Unworded) {
						t.Fatal(text)
					}
				}
				h.Language = "en"
			}
		}
	}
}

func TestNothingRepeatsInAClassOf200(t *testing.T) {
	rounds.NeedsAll(t)
	// Operator grammars differ by their operators, and the others by more than the names of their symbols.
	questions := map[string]func(*grammar.Grammar) uint64{
		"cyk":                                  generate.Likeness,
		"design":                               generate.Likeness,
		"{kind: rewrite, goals: [precedence]}": generate.Spelling,
	}
	for question, identity := range questions {
		for _, difficulty := range generate.Difficulties() {
			maker := assignment.Maker{Assignment: trial.Set(t, exerciseAsking(question, difficulty), "").Assignment}
			if err := maker.Aim(); err != nil {
				t.Fatal(err)
			}
			class := assignment.Numbered(200)
			taken := assignment.Taken{}
			drawn := map[uint64]bool{}
			dealt := map[uint64]bool{}
			for _, student := range class {
				v, err := maker.Variant(student.ID, 0)
				if err != nil {
					t.Fatal(err)
				}
				drawn[identity(v.Exercises[0].Grammar())] = true
				if _, err := maker.Separate(v, taken); err != nil {
					t.Fatal(err)
				}
				dealt[identity(v.Exercises[0].Grammar())] = true
			}
			t.Logf("%s, %s: %d differ as first drawn, and %d as dealt", question, difficulty, len(drawn), len(dealt))
			if len(dealt) < len(class) {
				t.Errorf("%s, %s: only %d of %d differ", question, difficulty, len(dealt), len(class))
			}
		}
	}
}
