package ll

import (
	"errors"
	"fmt"
	"slices"
	"strconv"

	"lookahead/internal/answer/steps"
	"lookahead/internal/generate"
	"lookahead/internal/grammar"
	"lookahead/internal/kit/yamlkeys"
	"lookahead/internal/oracle"
	"lookahead/internal/oracle/machine"
	"lookahead/internal/oracle/misconception"
	"lookahead/internal/question"
)

// Trace asks for the predictive parser's run on an input.
type Trace struct{}

// Traits implements question.Kind.
func (Trace) Traits() question.Traits {
	return question.Traits{
		Name: "trace", Title: "kind-trace", Lesson: "learn-trace", Keys: []string{"input", "k", "prefer", "recover"},
		Stage: question.VerdictStage, OnAugmented: true,
	}
}

// ReadSettings implements question.Kind.
func (Trace) ReadSettings(keys yamlkeys.Mapping, _ string) question.Settings {
	s := traceSettings{
		K:       question.ReadK(keys),
		Input:   question.ReadInput(keys),
		Prefer:  readPreference(keys),
		Recover: keys.Flag("recover", false),
	}
	if s.Recover && s.K > 1 {
		keys.Fail(keys.LineOf("recover"), "panic mode is for one symbol of lookahead; leave out k or recover")
	}
	if s.Recover && s.Input.IsSet && s.Input.IsDrawn() && !s.Input.IsRejected() {
		keys.Fail(keys.LineOf("input"), "an accepted input has no error to recover from; leave out input or recover")
	}
	return s
}

// NewPosed implements question.Kind.
func (Trace) NewPosed() question.Posed { return &posedTrace{} }

type traceSettings struct {
	K       int
	Input   question.Input
	Prefer  preference
	Recover bool
}

// preference says which productions win a conflict: the first of each cell, or those with some numbers.
type preference struct {
	First   bool
	Numbers []int
}

func readPreference(keys yamlkeys.Mapping) preference {
	texts := keys.Names("prefer")
	if slices.Equal(texts, []string{"first"}) {
		return preference{First: true}
	}
	var prefer preference
	for _, text := range texts {
		number, err := strconv.Atoi(text)
		if err != nil || number < 1 {
			keys.Fail(keys.LineOf("prefer"), "prefer cannot hold %q; list productions' numbers, or write first", text)
		}
		prefer.Numbers = append(prefer.Numbers, number)
	}
	return prefer
}

// numbersIn gives the numbers of the productions that win a conflict of a table, the strongest first.
func (prefer preference) numbersIn(table oracle.Table) []int {
	if !prefer.First {
		return prefer.Numbers
	}
	var numbers []int
	for _, cell := range table.Conflicts() {
		numbers = append(numbers, table[cell][0]+1)
	}
	slices.Sort(numbers)
	return slices.Compact(numbers)
}

func (s traceSettings) Needs(r generate.Request) (generate.Request, error) {
	if err := s.Input.FitsAnyGrammar(); err != nil {
		return r, err
	}
	if s.Prefer.Numbers != nil {
		return r, errors.New("each student gets other productions, so write prefer: first, or set a fixed grammar")
	}
	property := "ll1"
	if s.K == 2 {
		property = "strong-ll2"
	} else if s.K > 2 {
		property = "strong-ll3"
	}
	if !s.Prefer.First {
		return question.Require(r, "a table without conflicts", property, true)
	}
	r, err := question.Require(r, "a conflict to settle", property, false)
	if err != nil {
		return r, err
	}
	return question.Require(r, "a parser that stops", "left-recursion", false)
}

func (s traceSettings) Pose(p *question.Poser) (question.Posed, error) {
	k, err := p.Lookahead(s.K)
	if err != nil {
		return nil, err
	}
	b := basis{Subject: p.Subject, k: max(1, k)}
	posed := posedTrace{K: k, Prefer: s.Prefer.numbersIn(b.truth().Table()), Recover: s.Recover}
	q, err := posed.open(b)
	if err != nil {
		return nil, err
	}
	parser := q.parserFrom(belief{})
	if conflicts := parser.Table.Conflicts(); len(conflicts) > 0 {
		return nil, fmt.Errorf("a trace needs a table without conflicts, but M[%s] holds %s; "+
			"rewrite the grammar, name the winner with prefer, or ask for conflicts or topdown instead",
			b.coordinates(conflicts[0]), b.ProductionList(parser.Table[conflicts[0]]))
	}
	p = withoutAugmenting(p)
	search := inputSearch{settings: s, parser: parser, unsettled: b.truth().Table()}
	input, err := p.Input(s.Input, search.by(p))
	if err != nil {
		return nil, err
	}
	if _, err := parser.RunFor(input, steps.Max/4); err != nil {
		if posed.Prefer != nil {
			return nil, errors.New("the trace is too long, or endless; " +
				"choose a shorter input, or prefer a production that is not left-recursive")
		}
		return nil, errors.New("the trace is too long to write out; choose a shorter input")
	}
	posed.Input = p.NamesOf(input)
	return posed, nil
}

// withoutAugmenting draws from the grammar as it was written, since an input does not hold its end marker.
func withoutAugmenting(p *question.Poser) *question.Poser {
	if !p.Grammar.IsAugmented() {
		return p
	}
	plain := *p
	plain.Subject = question.NewSubject(p.Grammar.Unaugmented(), nil, p.Notation)
	plain.Grammar.Budget = p.Grammar.Budget
	return &plain
}

// inputSearch looks for an input whose run has something to teach.
type inputSearch struct {
	settings traceSettings
	parser   machine.Predictive
	// unsettled is the table with its conflicts.
	unsettled oracle.Table
}

func (s inputSearch) by(p *question.Poser) question.InputSearch {
	sampler := oracle.NewSampler(p.Grammar, p.Source)
	// Hundreds of inputs are tried, and each run takes the memory of the one before.
	var rows []machine.Row
	judge := func(input grammar.Word, _ []int) (grammar.Word, int) {
		if s.settings.Input.IsRejected() || s.settings.Recover {
			input = sampler.Slip(input)
		}
		// One slip seldom calls for both ways of recovering.
		if s.settings.Recover && input != "" && p.Source.Chance(50) {
			input = sampler.Slip(input)
		}
		var err error
		rows, err = s.parser.RunOver(rows, input, steps.Max)
		if err != nil {
			return input, question.Unfit
		}
		return input, min(question.Unfit, s.distance(rows))
	}
	size := func(input grammar.Word) int {
		rows, _ = s.parser.RunOver(rows, input, machine.MaxTraceSymbols)
		return len(rows)
	}
	return question.InputSearch{Tokens: generate.Range{Low: 4, High: 9}, Judge: judge, Size: size}
}

// distance is 0 for a run that suits the settings. A rejected input must go on for several rows first.
func (s inputSearch) distance(rows []machine.Row) int {
	const severalRows, withoutConflict = 6, 8
	distance := dullness(s.parser.Grammar, machine.Expansions(rows))
	meetsConflict := slices.ContainsFunc(rows, func(row machine.Row) bool {
		return row.Action.Verb == machine.Expand && len(s.unsettled[s.parser.Cell(row.State)]) > 1
	})
	hasPreference := s.settings.Prefer.First || s.settings.Prefer.Numbers != nil
	if hasPreference && !meetsConflict {
		distance += withoutConflict
	}
	switch {
	case s.settings.Recover:
		return distance + recoveryDullness(rows)
	case machine.Accepted(rows) == s.settings.Input.IsRejected():
		return question.Unfit
	case s.settings.Input.IsRejected():
		return distance + max(0, severalRows-len(rows))
	}
	return distance
}

// recoveryDullness is 0 for a run that both skips and pops, not too often, and matches a token after an error.
func recoveryDullness(rows []machine.Row) int {
	const mostErrors, withoutResuming = 4, 3
	count := map[machine.Verb]int{}
	resumes := false
	for _, row := range rows {
		count[row.Action.Verb]++
		resumes = resumes || row.Action.Verb == machine.Match && count[machine.Skip]+count[machine.Pop] > 0
	}
	recoveries := count[machine.Skip] + count[machine.Pop]
	if recoveries == 0 {
		return question.Unfit
	}
	distance := max(0, recoveries-mostErrors)
	if count[machine.Skip] == 0 || count[machine.Pop] == 0 {
		distance++
	}
	if !resumes {
		distance += withoutResuming
	}
	return distance
}

// dullness is 0 for a run that applies an ε production, if the grammar has one, and a production whose right side
// shows the order of pushing.
func dullness(g *grammar.Grammar, applied []int) int {
	const withoutEpsilon, withoutLopsided = 5, 1
	isEmpty := func(p grammar.Production) bool { return len(p.Right) == 0 }
	distance := 0
	appliesEmpty := slices.ContainsFunc(applied, func(p int) bool { return isEmpty(g.Productions[p]) })
	if !appliesEmpty && slices.ContainsFunc(g.Productions, isEmpty) {
		distance += withoutEpsilon
	}
	if !slices.ContainsFunc(applied, func(p int) bool { return misconception.Lopsided(g.Productions[p].Right) }) {
		distance += withoutLopsided
	}
	return distance
}
