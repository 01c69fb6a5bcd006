package ll

import (
	"errors"
	"slices"

	"lookahead/internal/answer/set"
	"lookahead/internal/generate"
	"lookahead/internal/grammar"
	"lookahead/internal/kit/random"
	"lookahead/internal/kit/yamlkeys"
	"lookahead/internal/oracle"
	"lookahead/internal/oracle/misconception"
	"lookahead/internal/prose/document"
	"lookahead/internal/prose/message"
	"lookahead/internal/question"
)

// First asks for the FIRST sets of the nonterminals, of some strings, or in EBNF of some subexpressions.
type First struct{}

// Traits implements question.Kind.
func (First) Traits() question.Traits {
	return question.Traits{
		Name: "first", Title: "kind-first", Lesson: "learn-first", Keys: []string{"of", "k"},
		Stage: question.FirstStage, OnEBNF: true, OnAugmented: true,
	}
}

// ReadSettings implements question.Kind.
func (First) ReadSettings(keys yamlkeys.Mapping, _ string) question.Settings {
	return firstSettings{K: question.ReadK(keys), Of: question.ReadOf(keys)}
}

// NewPosed implements question.Kind.
func (First) NewPosed() question.Posed { return &posedFirst{} }

type firstSettings struct {
	K  int
	Of question.Of
}

func (s firstSettings) Needs(r generate.Request) (generate.Request, error) {
	return r, s.Of.FitsAnyGrammar()
}

func (s firstSettings) Pose(p *question.Poser) (question.Posed, error) {
	k, err := p.Lookahead(s.K)
	if err != nil {
		return nil, err
	}
	if p.EBNF != nil {
		places, err := choosePlaces(p, s.Of, question.FirstStage)
		return posedFirst{Places: places}, err
	}
	var words []grammar.Word
	if count := s.Of.Count(p.Subject); count > 0 {
		words, err = drawStrings(p, count)
	} else {
		words, err = p.ReadStrings(s.Of)
	}
	return posedFirst{K: k, Strings: p.StringsOf(words)}, err
}

// drawStrings draws strings that mostly start with a nullable symbol, since only those ask for thought.
func drawStrings(p *question.Poser, count int) ([]grammar.Word, error) {
	const tries = 200
	nullable := basis{Subject: p.Subject}.nullable()
	terminals := int(p.Grammar.End())
	var words []grammar.Word
	for try := range tries {
		var symbols []grammar.Symbol
		for i := range p.Source.Between(2, 3) {
			switch {
			case len(nullable) > 0 && p.Source.Chance(80-35*i):
				symbols = append(symbols, random.Pick(p.Source, nullable).At(0))
			case i > 0 && terminals > 0 && p.Source.Chance(40):
				symbols = append(symbols, grammar.Symbol(p.Source.Below(terminals)))
			default:
				symbols = append(symbols, random.Pick(p.Source, p.Nonterminals()))
			}
		}
		// Strings with the same set would let one answer serve for all. A small grammar may have no others.
		first := p.Sets(1).FirstOf(symbols)
		hasSameSet := func(w grammar.Word) bool { return slices.Equal(p.Sets(1).FirstOf(w.Symbols()), first) }
		if try < tries/2 && slices.ContainsFunc(words, hasSameSet) {
			continue
		}
		words = question.AddNew(words, grammar.WordOf(symbols...))
		if len(words) == count {
			return words, nil
		}
	}
	return nil, errors.New("the grammar has too few symbols for so many strings; ask for fewer")
}

type posedFirst struct {
	K       int              `json:"k,omitempty"`
	Strings question.Strings `json:"strings,omitempty"`
	Places  question.Places  `json:"places,omitempty"`
}

func (posed posedFirst) Open(s *question.Subject, _ question.Settings) (question.Question, error) {
	b, err := openBasis(s, posed.K)
	if err != nil {
		return nil, err
	}
	if s.EBNF != nil {
		return openOnParts(s, posed.Places, firstOfParts)
	}
	if posed.Strings == nil {
		return newFirst(b), nil
	}
	words, err := posed.Strings.Open(s)
	return newFirstOfStrings(b, words), err
}

func (b basis) promptFirst(ask message.Code) []document.Block {
	if b.k > 1 {
		return question.Paragraph(b.ask(ask), b.ask("ask-first-k"), b.epsilonRule())
	}
	return question.Paragraph(b.ask(ask), b.epsilonRule())
}

type firstQuestion struct{ plainSets }

func newFirst(b basis) *firstQuestion {
	pick := func(sets *oracle.Sets, key int) grammar.Words { return sets.First[b.nonterminalAt(key)] }
	q := &firstQuestion{plainSets: b.plainSets(set.Starters, b.nonterminalKeys("cell-first"), question.FirstStage, pick)}
	q.account = func(key int, reader student) account { return b.firstAccount(b.nonterminalAt(key), reader.own) }
	if b.k == 1 {
		q.flows = func() []oracle.Flow { return b.Analysis().FirstFlows() }
	}
	q.claim = b.nonterminalClaim("cell-first")
	q.isChained = true
	q.diagnose = q.misconceptions
	return q
}

func (q *firstQuestion) Prompt() []document.Block { return q.promptFirst("ask-first") }

func (q *firstQuestion) Work() []document.Block {
	if q.k > 1 {
		return []document.Block{q.reasons()}
	}
	blocks := []document.Block{document.Say("work-first"), q.rounds("cell-first", q.Analysis().FirstFlows())}
	if nullable := q.nullable(); q.Notation.EpsilonInFirst && len(nullable) > 0 {
		blocks = append(blocks, document.Say("work-first-epsilon", "epsilon", q.Spell(), "nullable", q.Members(nullable)))
	}
	return blocks
}

// misconceptions looks at the terminals and at ε separately, since they come from different rules.
func (q *firstQuestion) misconceptions(
	premises *oracle.Analysis,
	given []grammar.Words,
	charged []int,
) []misconception.Name {
	g := q.Grammar
	sets := q.asBits(given)
	nullable := make([]bool, g.Symbols())
	for x := range g.Nonterminals() {
		nullable[x] = sets[x].Has(g.Epsilon()) || q.omitsEpsilon() && premises.Nullable[x]
		sets[x] = sets[x].Without(g.Epsilon())
	}
	wrong := q.nonterminalsAt(charged)
	names := misconception.OfFirst(premises, sets, wrong)
	for i, x := range wrong {
		if names[i] == "" && nullable[x] != premises.Nullable[x] {
			names[i] = misconception.OfNullable(g, nullable, x, true)
		}
	}
	return names
}

type firstOfStrings struct{ plainSets }

func newFirstOfStrings(b basis, words []grammar.Word) *firstOfStrings {
	pick := func(sets *oracle.Sets, key int) grammar.Words { return sets.FirstOf(words[key].Symbols()) }
	// They build on the FIRST sets of the nonterminals, so they come a stage later.
	q := &firstOfStrings{
		plainSets: b.plainSets(set.Starters, b.StringKeys(words, "cell-first", b.k), question.FollowStage, pick),
	}
	q.account = func(key int, reader student) account { return b.stringAccount(words[key].Symbols(), reader.own) }
	q.diagnose = func(premises *oracle.Analysis, given []grammar.Words, charged []int) (names []misconception.Name) {
		for _, key := range charged {
			own := oracle.SetOfWords(b.Grammar, given[key])
			names = append(names, misconception.OfString(premises, words[key].Symbols(), own))
		}
		return names
	}
	return q
}

func (q *firstOfStrings) Prompt() []document.Block { return q.promptFirst("ask-first-of") }

func (q *firstOfStrings) Work() []document.Block { return []document.Block{q.reasons()} }
