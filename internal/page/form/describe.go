package form

import (
	"html/template"
	"slices"

	"lookahead/internal/answer"
	"lookahead/internal/answer/tree"
	"lookahead/internal/homework/exercise"
	"lookahead/internal/homework/sheet"
	"lookahead/internal/oracle/lr"
	"lookahead/internal/page/render"
	"lookahead/internal/prose/document"
	"lookahead/internal/prose/message"
)

// variant is all that the scripts know of a student's variant.
type variant struct {
	Fingerprint string    `json:"fingerprint"`
	About       []string  `json:"about"`
	Exercises   []section `json:"exercises"`
	// Body is the handout's text, where the page does not hold it already.
	Body template.HTML `json:"body,omitempty"`
}

// section is an exercise: its symbols, and its questions.
type section struct {
	ID           string   `json:"id"`
	Terminals    []string `json:"terminals"`
	Nonterminals []string `json:"nonterminals"`
	// Productions is how many there are, or 0 where the course writes them out.
	Productions int     `json:"productions"`
	Epsilon     string  `json:"epsilon"`
	End         string  `json:"end"`
	Arrow       string  `json:"arrow"`
	Or          string  `json:"or"`
	Brackets    string  `json:"brackets"`
	Questions   []field `json:"questions"`
	// Listing is the grammar as the handout shows it, to be kept in view.
	Listing []string `json:"listing,omitempty"`
	// Given is for the questions about a rewrite.
	Given []production `json:"given,omitempty"`
}

// field is a question's control, with its labels in words.
type field struct {
	Name  string `json:"name"`
	Title string `json:"title"`
	answer.Control
	KeyLabels    []labelled    `json:"keys,omitempty"`
	ColumnLabels []labelled    `json:"columns,omitempty"`
	OptionLabels []labelled    `json:"options,omitempty"`
	How          template.HTML `json:"how,omitempty"`
	Own          *ownField     `json:"own,omitempty"`
	// Goal is the start symbol of the augmented grammar, for an LR question on the given grammar.
	Goal string `json:"goal,omitempty"`
	// Table names the question in which the student fills the table that this one, a trace, runs on.
	Table string `json:"table,omitempty"`
}

func (f field) isTree() bool { return f.Control.Name == "tree" }

// labelled is a name in the sheet, and what the student sees for it.
type labelled struct {
	Name  string        `json:"name"`
	Label template.HTML `json:"label"`
	// Word is an option's name in the course's language, which is what the sheet's comment asks for.
	Word string `json:"word,omitempty"`
	// Each is set on the one key that stands for all of the student's own nonterminals or productions.
	Each exercise.Repeat `json:"each,omitempty"`
}

func describe(p render.Paper) variant {
	v := variant{Fingerprint: p.Variant.Fingerprint, About: sheet.AboutLines(p.Assignment, p.Variant)}
	for _, e := range p.Opened {
		v.Exercises = append(v.Exercises, describeExercise(e, p.Catalog()))
	}
	return v
}

func describeExercise(e *exercise.Exercise, catalog *message.Catalog) section {
	g := e.Grammar
	nonterminals := e.Nonterminals()
	if e.Stored.Hidden {
		g = e.Stored.Public().Grammar() // not even the order of its terminals shows
		nonterminals = slices.Collect(g.Nonterminals())
	}
	s := section{
		ID:           e.Stored.ID,
		Terminals:    g.Names(slices.Collect(g.Terminals())),
		Nonterminals: g.Names(nonterminals),
		Epsilon:      e.Spell(),
		End:          e.Name(e.Grammar.End()),
		Arrow:        e.Notation.Arrow,
		Or:           e.Notation.Or,
		Brackets:     tree.Brackets(e.Vocabulary),
		Given:        givenProductions(e),
	}
	if e.Stored.HasGrammar() {
		s.Listing = e.GrammarListing().Lines
	}
	showsEBNF := e.EBNF != nil && !e.Stored.Hidden
	if !showsEBNF && !e.Notation.CellsAreProductions() {
		s.Productions = len(g.Productions)
	}
	s.Questions = slices.Grow(s.Questions, len(e.Questions))
	for _, q := range e.Questions {
		f := describeQuestion(q, catalog)
		if f.isLR() && f.Own == nil {
			f.Goal = lr.Augment(g).Goal
		}
		f.Table = tableFor(q, e.Questions)
		s.Questions = append(s.Questions, f)
	}
	return s
}

func describeQuestion(q *exercise.Question, catalog *message.Catalog) field {
	inWords := func(keys []answer.Key) (labels []labelled) {
		for _, key := range keys {
			each := q.RepeatOf(key)
			isFurtherGap := each != exercise.Once && len(labels) > 0 && labels[len(labels)-1].Each == each
			if !isFurtherGap {
				label := document.Inline(catalog, key.Heading())
				labels = append(labels, labelled{Name: key.Name, Label: label, Each: each})
			}
		}
		return labels
	}
	control := q.BlankShape().Control()
	f := field{
		Name:         q.Name,
		Title:        catalog.Text(q.Title()),
		Control:      control,
		KeyLabels:    inWords(control.Keys),
		ColumnLabels: inWords(control.Columns),
		OptionLabels: inWords(control.Options),
		Own:          describeOwn(q, catalog),
	}
	f.Actions = nil
	for _, action := range control.Actions {
		f.Actions = append(f.Actions, catalog.Action(action))
	}
	for i, option := range f.OptionLabels {
		f.OptionLabels[i].Word = catalog.Terms(option.Name)
	}
	if control.NeedsNoExample {
		return f
	}
	if guide := q.AskedShape().Guide(); guide.Example != nil {
		blocks := []document.Block{document.Text(guide.How), document.Listing{Lines: guide.ExampleIn(catalog)}}
		f.How = document.Document{Blocks: blocks}.Body(catalog)
	}
	return f
}
