package render_test

import (
	"bytes"
	"encoding/json"
	"fmt"
	"slices"
	"strings"
	"testing"

	"lookahead/internal/grammar"
	"lookahead/internal/grammar/syntax"
	"lookahead/internal/page/render"
)

// countedBuffer counts the writes that fill it.
type countedBuffer struct {
	bytes.Buffer
	writes int
}

func (b *countedBuffer) Write(text []byte) (int, error) {
	b.writes++
	return b.Buffer.Write(text)
}

func TestALargeAnalysisIsWholeThoughWrittenInPieces(t *testing.T) {
	// Each level of this expression grammar is followed by the operators of all the levels above it.
	const levels = 200
	var text strings.Builder
	for i := range levels {
		fmt.Fprintf(&text, "E%d -> E%d R%[1]d\nR%[1]d -> op%[1]d E%[2]d R%[1]d | ε\n", i, i+1)
	}
	fmt.Fprintf(&text, "E%d -> id\n", levels)
	analysis, err := render.Solve(syntax.MustParse(text.String()), nil, grammar.DefaultNotation(), 0, nil)
	if err != nil {
		t.Fatal(err)
	}
	var out countedBuffer
	if err := analysis.WriteJSON(&out); err != nil || out.writes < 3 {
		t.Fatalf("%d bytes came in %d writes: %v", out.Len(), out.writes, err)
	}
	var got struct {
		Follow  map[string][]string
		Predict [][]string
		Table   map[string]map[string][]int
	}
	if err := json.Unmarshal(out.Bytes(), &got); err != nil {
		t.Fatal(err)
	}
	var above []string
	for i := range levels {
		rest := fmt.Sprint("R", i)
		follow := append(slices.Clone(above), "$")
		emptyProduction := 3*i + 2
		if !slices.Equal(got.Follow[rest], follow) || !slices.Equal(got.Predict[emptyProduction], follow) {
			t.Fatalf("%s has FOLLOW %v and PREDICT %v", rest, got.Follow[rest], got.Predict[emptyProduction])
		}
		if len(got.Table[rest]) != len(follow)+1 {
			t.Fatalf("%s has the row %v", rest, got.Table[rest])
		}
		above = append(above, fmt.Sprint("op", i))
	}
}
