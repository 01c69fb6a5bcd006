package reading_test

import (
	"slices"
	"strings"
	"testing"

	"lookahead/internal/answer"
	"lookahead/internal/answer/raw"
	"lookahead/internal/answer/reading"
	"lookahead/internal/grammar"
	"lookahead/internal/grammar/syntax"
	"lookahead/internal/kit/markup"
)

// The productions are numbered 1, 2 and 3.
const small = "S -> A b; A -> a A | ε"

func readerFor(rules string) reading.Reader {
	return reading.For(grammar.NewVocabulary(syntax.MustParse(rules), grammar.DefaultNotation()))
}

func TestProductionsByNumberOrText(t *testing.T) {
	rd := readerFor(small)
	row, _ := rd.Grammar.Find("A")
	for typed, want := range map[string][]int{ // the indexes, from 0
		"2":                {1},
		"A -> a A":         {1},
		"A→aA":             {1},
		"a A":              {1},
		"2: A -> a A":      {1},
		"A -> a A (2)":     {1},
		"A -> eps":         {2},
		"3, 2, 3":          {1, 2},
		"[2, 3]":           {1, 2},
		"A -> a A, A -> ε": {1, 2},
		"4":                {answer.NoProduction},
		"A -> b":           {answer.NoProduction},
	} {
		if got, fault := rd.ReadProductions(typed, row); !fault.IsZero() || !slices.Equal(got, want) {
			t.Errorf("%q: got %v and the fault %v, want %v", typed, got, fault, want)
		}
	}
}

func TestUnreadableProductions(t *testing.T) {
	for typed, want := range map[string]string{
		"3: A -> a A": "two-readings",
		"A -> z":      "unknown-symbol",
		"a -> b":      "not-a-production",
		"a A":         "not-a-production",
	} {
		if _, fault := readerFor(small).ReadProduction(typed, answer.Unnamed); string(fault.Code) != want {
			t.Errorf("%q: got the fault %v, want %s", typed, fault, want)
		}
	}
}

func TestTheStudentsOwnNumbersCount(t *testing.T) {
	for legend, want := range map[string]int{
		"":                        0,
		"1. A -> ε\n2. S -> A b":  2,
		"A -> a A (1)":            1,
		"1. A -> ε\n1. A -> a A ": 0, // it contradicts itself, so the handout counts
	} {
		if got := readerFor(small).WithLegend(markup.Lines(legend)).Numbered(1); got != want {
			t.Errorf("after %q, number 1 has the index %d, want %d", legend, got, want)
		}
	}
}

func TestSortsOfText(t *testing.T) {
	rd := readerFor(small)
	withMinus := readerFor("S -> a - S | none")
	for _, c := range []struct {
		sort    string
		is      func(string) bool
		yes, no []string
	}{
		{"empty set", rd.IsEmptySet, []string{"{}", "∅", "-", "None"}, []string{"", "ε", "$", "a"}},
		{"empty set, beside terminals", withMinus.IsEmptySet, []string{"{}"}, []string{"-", "none"}},
		{"empty cell", rd.IsEmptyCell, []string{"", "{}", "error"}, []string{"ε", "1"}},
		{"hedge", reading.IsHedge, []string{"or b", "maybe {a, b}", "and also c"}, []string{"", "from B"}},
		{"choice", rd.OffersChoice, []string{"{a} or {a, b}", "a?"}, []string{"{a, b}"}},
		{"prose", rd.IsProse, []string{"Here are my sets", "Sets:"}, []string{"a A b", "idd"}},
		{"remark", rd.IsRemark, []string{"That is all.", "S -> A b", "..."}, []string{"{a, z}", "or maybe b"}},
		{"question's name", reading.IsWord, []string{"first", "least-k"}, []string{"S", "FIRST(S)", "123"}},
	} {
		for _, text := range slices.Concat(c.yes, c.no) {
			if want := slices.Contains(c.yes, text); c.is(text) != want {
				t.Errorf("%s: got %t for %q", c.sort, !want, text)
			}
		}
	}
}

func TestCuttingWordsFromAnAnswer(t *testing.T) {
	rd := readerFor(small)
	for _, c := range []struct {
		cut                  func(string) (string, string)
		typed, before, after string
	}{
		{rd.CutReason, "{a} // from A", "{a}", "// from A"},
		{rd.CutReason, "{a} (from A)", "{a}", "(from A)"},
		{rd.CutReason, "a, b because A is nullable", "a, b", "because A is nullable"},
		{rd.CutReason, "{a} or {a, b}", "{a} or {a, b}", ""},
		{rd.CutReason, "{a} (maybe b)", "{a} (maybe b)", ""},
		{rd.CutLabel, "Leftmost derivation: S", "Leftmost derivation", "S"},
		{rd.CutLabel, "S: a", "", "S: a"},
		{rd.CutLabel, "Name ::= a", "", "Name ::= a"},
		{rd.CutWordsAfter, "a b works too", "a b", "works too"},
		{rd.CutWordsAfter, "a b works", "a b works", ""},
		{reading.CutBrackets, "FIRST(E)", "FIRST", "E"},
		{reading.CutBrackets, "starters[[E]]", "starters", "E"},
		{reading.CutBrackets, "F -> (E)", "", "F -> (E)"},
	} {
		if before, after := c.cut(c.typed); before != c.before || after != c.after {
			t.Errorf("%q: got %q and %q, want %q and %q", c.typed, before, after, c.before, c.after)
		}
	}
}

func TestFormsAreCutAtArrowsThatAreNoTerminals(t *testing.T) {
	for _, c := range []struct {
		rules, typed string
		want         []string
	}{
		{small, "S => A b ⇒lm b", []string{"S", "A b", "b"}},
		{small, "S =1=> A b", []string{"S", "A b"}},
		{small, "=> b", []string{"b"}},
		{"S -> a '->' S | a", "S => a -> S", []string{"S", "a -> S"}},
		{"S -> a '<=>' S | a", "S => a <=> S", []string{"S", "a <=> S"}},
		{"S -> a '<->' S | a", "S->a<->S", []string{"S", "a<->S"}},
		{"S -> a '->*' S | a", "S -> a ->* S", []string{"S", "a ->* S"}},
	} {
		if got := readerFor(c.rules).CutForms(c.typed); !slices.Equal(got, c.want) {
			t.Errorf("%q: got %q, want %q", c.typed, got, c.want)
		}
	}
}

func TestAHeadingNamesOneTopicOrNone(t *testing.T) {
	for heading, want := range map[string]answer.Topic{
		"FIRST₂":           answer.First,
		"Follow sets:":     answer.Follow,
		"FIRST⁺":           answer.Predict,
		"FIRST and FOLLOW": answer.NoTopic,
		"My sets":          answer.NoTopic,
	} {
		if got := readerFor(small).TopicOf(heading); got != want {
			t.Errorf("%q: got the topic %d, want %d", heading, got, want)
		}
	}
}

func TestClaimsAreOnlyPlainClauses(t *testing.T) {
	isProperty := func(word string) bool { return word == "LL(1)" }
	for typed, want := range map[string][]bool{ // whether each claim is denied
		"The grammar is LL(1).":                 {false},
		"The rules clash, so it is not LL(1).":  {true},
		"It is LL(1). It is not LL(1).":         {false, true},
		"It is LL(1) if the sets are disjoint.": nil,
	} {
		var got []bool
		for _, claim := range readerFor(small).Claims(typed, isProperty) {
			got = append(got, claim.Denied)
		}
		if !slices.Equal(got, want) {
			t.Errorf("%q: got %v, want %v", typed, got, want)
		}
	}
}

func TestWhatATrialSetsAsideCountsOnceAdopted(t *testing.T) {
	rd := readerFor(small)
	rd.SetAside(5, "kept")
	rd.Quietly(func() { rd.SetAside(1, "only looked at") })
	rd.Trial().SetAside(2, "not adopted")
	taken := rd.Trial()
	taken.SetAside(3, "adopted")
	rd.Adopt(taken)
	want := []answer.Aside{{Line: 3, Text: "adopted"}, {Line: 5, Text: "kept"}}
	if got := rd.Asides(); !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}

// sourceOf has a copy for each text that follows the colon of the question's key. Each starts on line 1.
func sourceOf(copies ...string) answer.Source {
	var source answer.Source
	for _, typed := range copies {
		head, body, _ := strings.Cut(typed, "\n")
		source.Copies = append(source.Copies, raw.Value{Line: 1, Head: head, Body: markup.Lines("\n" + body)})
	}
	return source
}

// readWords reads a string of symbols under each of the keys S and A.
func readWords(source answer.Source) answer.Of[string] {
	rd := readerFor(small)
	readWord := func(value raw.Value) (answer.Entry[string], bool) {
		typed := raw.Joined(rd.Lines(value))
		word, err := rd.Word(typed)
		fault := answer.Located(reading.FaultOf(err), value.Line, typed)
		entry := answer.Entry[string]{Line: value.Line, Typed: typed, Value: rd.SpellWord(word), Fault: fault}
		return entry, typed != ""
	}
	keyed := reading.Keyed[string]{Reader: rd, Topic: answer.First, Value: readWord, Show: strings.TrimSpace}
	for _, name := range []string{"S", "A"} {
		word, _ := rd.Word(name)
		keyed.Keys = append(keyed.Keys, answer.Key{Name: name, Word: word})
	}
	return keyed.Read(source)
}

func TestValuesUnderKeys(t *testing.T) {
	for _, c := range []struct {
		name   string
		copies []string
		// want has each cell's value, or its fault's code.
		want string
	}{
		{"plain", []string{"\n S: a b\n A: a"}, "S: a b; A: a"},
		{"one left blank", []string{"\n S:\n A: a"}, "A: a"},
		{"in braces", []string{`{"S": "b", "A": "a"}`}, "S: b; A: a"},
		{"under a heading", []string{"|\n Here are my sets\n FIRST(S) = b\n FIRST(A) = a"}, "S: b; A: a"},
		{"beside another topic", []string{"|\n FIRST(S) = b\n FOLLOW(S) = $"}, "S: b"},
		{"one unreadable", []string{"\n S: z\n A: a"}, "S: unknown-symbol; A: a"},
		{"spread over copies", []string{"\n S: b", "", "\n A: a"}, "S: b; A: a"},
		{"twice the same", []string{"\n S: a b", "\n S: ab"}, "S: a b"},
		{"twice and different", []string{"\n S: b\n A: a", "\n S: a"}, "S: given-twice; A: a"},
		{"only words", []string{"|\n I do not know"}, "S: only-remarks; A: only-remarks"},
		{"only a comment", []string{"\n # to do later"}, ""},
	} {
		a := readWords(sourceOf(c.copies...))
		var cells []string
		for _, key := range []string{"S", "A"} {
			if e := a.Find(key); e.IsReadable() {
				cells = append(cells, key+": "+e.Value)
			} else if e != nil {
				cells = append(cells, key+": "+string(e.Fault.Code))
			}
		}
		if got := strings.Join(cells, "; "); got != c.want {
			t.Errorf("%s: got %q, want %q", c.name, got, c.want)
		}
	}
}
