package question

import (
	"errors"
	"fmt"
	"slices"

	"lookahead/internal/generate"
	"lookahead/internal/grammar"
	"lookahead/internal/kit/random"
	"lookahead/internal/oracle"
)

// Draw is what the random parts of an exercise depend on.
type Draw struct {
	Source     *random.Source
	Difficulty string
	// Nearest means that no other grammar will be drawn, so the nearest fit must do where there is no exact one.
	Nearest bool
	// Language is the generator's description of the language, if it has one.
	Language generate.Language
}

// Poser draws one question for one student.
type Poser struct {
	*Subject
	Draw
	// Window is the size that this question has in the rest of the class; zero if any will do.
	Window generate.Range
	// Asked holds the settings of all the exercise's questions on the same grammar.
	Asked []Settings
	// IsAboutOwn means that each student will work on a grammar of their own, so only terminals may be drawn.
	IsAboutOwn bool
	// KeptInput is set when the question is posed again on such a grammar. It is the input that the student has.
	KeptInput Names
}

// Level is 0, 1 or 2 for easy, medium or hard.
func (p *Poser) Level() int {
	if level := slices.Index(generate.Difficulties(), p.Difficulty); level >= 0 {
		return level
	}
	return 1
}

// Lookahead checks the setting k against the grammar, and gives it as it is stored: 0 for the usual one symbol.
func (p *Poser) Lookahead(k int) (int, error) {
	switch {
	case k <= 1:
		return 0, nil
	case p.EBNF != nil:
		return 0, errors.New("sets of an EBNF grammar are for one symbol of lookahead; leave out k")
	case p.Sets(k) == nil:
		return 0, oracle.ErrBudget
	}
	return k, nil
}

// ReadTerminals reads a string of terminals that the instructor wrote.
func (p *Poser) ReadTerminals(text string) (grammar.Word, error) {
	return p.read(text, p.Grammar.IsTerminal)
}

// ReadSymbols reads a string of terminals and nonterminals that the instructor wrote.
func (p *Poser) ReadSymbols(text string) (grammar.Word, error) {
	return p.read(text, func(s grammar.Symbol) bool { return s != p.Grammar.End() })
}

func (p *Poser) read(text string, allowed func(grammar.Symbol) bool) (grammar.Word, error) {
	w, err := p.Word(grammar.Tidy(text))
	if err != nil {
		return "", fmt.Errorf("%w; write the grammar's symbols with spaces between them", err)
	}
	if w != "" && w.Last() == p.Grammar.End() {
		w = w.Head(w.Len() - 1)
	}
	for _, s := range w.Symbols() {
		if !allowed(s) {
			return "", fmt.Errorf("%q holds %s, which is not a terminal; write a string of terminals", text, p.Name(s))
		}
	}
	if w.Len() > oracle.MaxChartLength {
		return "", fmt.Errorf("%q is past the limit of %d symbols; choose a shorter string", text, oracle.MaxChartLength)
	}
	return w, nil
}

// ReadStrings reads the strings that the instructor listed.
func (p *Poser) ReadStrings(of Of) ([]grammar.Word, error) {
	var words []grammar.Word
	for _, text := range of {
		w, err := p.ReadSymbols(text)
		if err != nil {
			return nil, err
		}
		if slices.Contains(words, w) {
			return nil, errors.New("the string " + text + " is listed twice; drop one")
		}
		words = append(words, w)
	}
	return words, nil
}

// AddNew appends an item to a list that does not have it.
func AddNew[T comparable](list []T, item T) []T {
	if slices.Contains(list, item) {
		return list
	}
	return append(list, item)
}

// ChoosePlaces chooses the subexpressions to ask about. Of too many, single symbols go first, from the end.
func (p *Poser) ChoosePlaces(wanted func(*oracle.Part) bool) (Places, error) {
	const most = 12
	var places Places
	for i, part := range p.Parts() {
		if wanted(part) {
			places = append(places, i)
		}
	}
	for i := len(places) - 1; i >= 0 && len(places) > most; i-- {
		if p.Parts()[places[i]].Expr.Op == grammar.Leaf {
			places = slices.Delete(places, i, i+1)
		}
	}
	if places == nil {
		return nil, errors.New("a parser for this grammar has nothing to decide; give it alternatives, options or repetition")
	}
	return places, nil
}
