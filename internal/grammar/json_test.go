package grammar_test

import (
	"encoding/json"
	"reflect"
	"slices"
	"testing"

	"lookahead/internal/grammar"
	"lookahead/internal/kit/random"
	"lookahead/internal/testkit/rounds"
)

func TestRulesAreReadBackWhateverTheirNames(t *testing.T) {
	names := []string{"S", "E'", "", ",", "[", "]]", ",[", `"`, `","`, `\`, "<a>", "ε", "→", "a b", "\n"}
	r := random.New("rules as JSON")
	for range rounds.Of(2000) {
		want := grammar.Rule{Left: random.Pick(r, names), Right: []string{}}
		for range r.Below(4) {
			want.Right = append(want.Right, random.Pick(r, names))
		}
		compact, _ := want.MarshalJSON()
		indented, _ := json.MarshalIndent(want, "", " ")
		for _, text := range [][]byte{compact, indented} {
			var got grammar.Rule
			if err := json.Unmarshal(text, &got); err != nil || !reflect.DeepEqual(got, want) {
				t.Fatalf("%s was read as %#v, %v", text, got, err)
			}
		}
	}
}

func TestJSONOfAnotherShapeIsNoRule(t *testing.T) {
	for _, text := range []string{
		`[]`, `["S"]`, `["S","a"]`, `["S",["a"],["b"]]`, `["S",[],[]]`, `["S",["a",1]]`, `["S",[["a"]]]`, `[["S"],[]]`,
	} {
		var got grammar.Rule
		if err := json.Unmarshal([]byte(text), &got); err == nil {
			t.Errorf("%s was read as %#v", text, got)
		}
	}
}

func TestScratchKeepsNothingOfTheGrammarBefore(t *testing.T) {
	large := grammar.New("S", []grammar.Rule{{Left: "S"}, {Left: "A"}, {Left: "B"}, {Left: "S"}, {Left: "A"}})
	var scratch grammar.Scratch
	scratch.Numbered([]string{"$", "ε", "S", "A", "B"}, 0, large.Productions)

	const start = 3
	productions := []grammar.Production{{Left: start, Right: []grammar.Symbol{0}}, {Left: start}}
	g := scratch.Numbered([]string{"a", "$", "ε", "S"}, 1, productions)
	if g.NonterminalCount() != 1 || g.Size() != 3 || !slices.Equal(g.Alternatives(start), []int{0, 1}) {
		t.Errorf("got size %d and alternatives %v for\n%s", g.Size(), g.Alternatives(start), g)
	}
}
