package assignment

import (
	"crypto/sha256"
	"encoding/json"
	"fmt"
	"strconv"

	"lookahead/internal/generate"
	"lookahead/internal/grammar"
	"lookahead/internal/homework/exercise"
	"lookahead/internal/kit/random"
	"lookahead/internal/oracle"
	"lookahead/internal/question"
)

// Variant is one student's instance of an assignment.
type Variant struct {
	Student string
	// Generation counts the times that the student's variant was replaced.
	Generation  int
	Fingerprint string
	Exercises   []exercise.Stored
}

// Open prepares the variant's exercises for work, with the keys that the assignment gives today.
func (a *Assignment) Open(v *Variant) ([]*exercise.Exercise, error) {
	opened := make([]*exercise.Exercise, len(v.Exercises))
	for i := range v.Exercises {
		var err error
		if opened[i], err = exercise.Open(&v.Exercises[i], a.Notation, a.Exercises[i].Ask); err != nil {
			return nil, fmt.Errorf("the variant of %s: %w", v.Student, err)
		}
	}
	return opened, nil
}

// Work is the variant's difficulty: the work of its generated grammars, added up.
func (a *Assignment) Work(v *Variant) int {
	work := 0
	for i, e := range v.Exercises {
		if a.Exercises[i].Generate != nil {
			work += generate.MeasureOf(oracle.Analyse(e.Grammar())).Work()
		}
	}
	return work
}

// Maker makes variants. The same assignment, seed and targets give the same ones.
type Maker struct {
	*Assignment
	Seed string
	// Targets are by exercise, then by request.
	Targets [][]Target
}

// Variant makes a student's variant from the first attempt at each exercise.
func (m *Maker) Variant(student string, generation int) (*Variant, error) {
	v := &Variant{Student: student, Generation: generation}
	for i := range m.Exercises {
		e, err := m.attempt(i, v, 0)
		if err != nil {
			return nil, err
		}
		v.Exercises = append(v.Exercises, e)
	}
	m.seal(v)
	return v, nil
}

// attempt makes the exercise with an index for a variant. Each attempt gives another one.
func (m *Maker) attempt(index int, v *Variant, attempt int) (exercise.Stored, error) {
	source := random.New(
		m.Seed,
		m.Exercises[index].ID,
		"student",
		v.Student,
		strconv.Itoa(v.Generation),
		strconv.Itoa(attempt),
	)
	request := source.Below(len(m.Targets[index]))
	e, err := m.draw(index, request, source)
	if err != nil {
		return exercise.Stored{}, err
	}
	return *e.Stored, nil
}

// draw draws grammars until one suits every question. Where many questions make that rare, the last tries
// settle for inputs of the nearest size, which shows in the class's spread.
func (m *Maker) draw(index, request int, source *random.Source) (*exercise.Exercise, error) {
	const strictTries, tries = 200, 260
	spec := m.Exercises[index]
	target := m.Targets[index][request]
	for try := 1; ; try++ {
		made := generate.Made{Grammar: spec.Grammar, EBNF: spec.EBNF}
		draw := question.Draw{Source: source, Difficulty: spec.Difficulty, Nearest: true}
		if spec.Generate != nil {
			r := spec.Generate[request]
			r.Size = target.Size
			var err error
			if made, err = generate.Make(r, source); err != nil {
				return nil, fmt.Errorf("%s:%d: exercise %s: %w", m.File, spec.line, spec.ID, err)
			}
			draw = question.Draw{Source: source, Difficulty: r.Difficulty, Nearest: try > strictTries, Language: made.Language}
		}
		e, unsuited := exercise.Pose(unposed(spec, made), spec.Ask, m.Notation, draw, target.Questions)
		if unsuited == nil {
			return e, nil
		}
		if spec.Generate == nil || try == tries {
			line := spec.askLines[unsuited.Question]
			name := spec.Ask[unsuited.Question].Name
			return nil, fmt.Errorf("%s:%d: cannot ask %s.%s: %w", m.File, line, spec.ID, name, unsuited)
		}
	}
}

// unposed is an exercise with its grammar, if it has one, and no questions yet.
func unposed(spec Exercise, made generate.Made) *exercise.Stored {
	e := &exercise.Stored{ID: spec.ID, Data: grammar.Data{Productions: []grammar.Rule{}}}
	if made.Grammar != nil {
		e.Data = made.Grammar.Data()
		e.Augmented = spec.Augmented && made.EBNF == nil
	}
	if made.EBNF != nil {
		e.EBNF = made.EBNF.Exact()
	}
	return e
}

// seal sets the fingerprint. The seed is in it, so that it says nothing of a hidden grammar or a key.
func (m *Maker) seal(v *Variant) {
	body, _ := json.Marshal(v.Exercises) // plain data
	sum := sha256.Sum256(fmt.Appendf(body, "\x00%s\x00%s\x00%d", m.Seed, v.Student, v.Generation))
	v.Fingerprint = fmt.Sprintf("v%x", sum[:7])
}
