package oracle_test

import (
	"testing"

	"lookahead/internal/grammar/syntax"
	"lookahead/internal/kit/random"
	"lookahead/internal/oracle"
)

func TestSentencesOfAnAugmentedGrammarHaveNoEndMarker(t *testing.T) {
	plain := syntax.MustParse("S -> a S b | c")
	recogniser := oracle.NewRecogniser(oracle.Analyse(plain))
	augmented := plain.Augmented()
	sampler := oracle.NewSampler(augmented, random.New("augmented"))
	for length := 1; length < 10; length++ {
		sentence, _, found := sampler.Sentence(length)
		if !found || !recogniser.Accepts(sentence.Symbols()) {
			t.Errorf("for length %d, drew %q", length, spelled(augmented, sentence))
		}
	}
}
