package ll

import (
	"cmp"
	"slices"

	"lookahead/internal/answer"
	"lookahead/internal/grammar"
	"lookahead/internal/kit/random"
	"lookahead/internal/oracle"
	"lookahead/internal/oracle/machine"
	"lookahead/internal/oracle/misconception"
	"lookahead/internal/prose/message"
	"lookahead/internal/question"
)

// tableMarking explains the wrong cells of one table.
type tableMarking struct {
	tableQuestion
	marker *question.Marker
	// own is the student's table, with the true entry wherever theirs is blank or unreadable.
	trueTable, own oracle.Table
	// runnable is own without what is no production of the grammar.
	runnable oracle.Table
	beliefs  []belief
	// claimed is all that the student has said before the table.
	claimed belief
}

func (t *tableMarking) prepare() {
	t.beliefs = t.mistakenBeliefs(t.marker, question.TableStage)
	t.claimed = t.claimedBefore(t.marker, question.TableStage)
	t.runnable = oracle.Table{}
	for cell, productions := range t.own {
		t.runnable[cell] = slices.DeleteFunc(slices.Clone(productions), func(p int) bool { return p == answer.NoProduction })
	}
}

// judge carries a wrong cell or gives it its finding. Either way the cell becomes a claim.
func (t *tableMarking) judge(marked *question.Cell, cell oracle.Cell) cellClaim {
	want := cmp.Or(t.shape.SpellProductions(t.trueTable[cell]), "—")
	givesEntry := func(own belief) bool { return slices.Equal(entryOf(t.setsFrom(own), cell), t.own[cell]) }
	if from, carried := carriedFrom(t.beliefs, givesEntry); carried {
		t.marker.Carry(marked, from, want)
	} else {
		marked.Finding = t.finding(cell, want)
		marked.Finding.Misconception = t.misconception(cell)
	}
	return cellClaim{
		k:           t.k,
		cell:        cell,
		productions: t.runnable[cell],
		from:        t.marker.Origin("cell-table", t.coordinates(cell)),
	}
}

// entryOf is one cell of the table that some sets give.
func entryOf(sets *oracle.Sets, cell oracle.Cell) []int {
	var productions []int
	for _, p := range sets.Grammar.Alternatives(cell.Nonterminal) {
		if sets.Predict[p].Has(cell.Lookahead) {
			productions = append(productions, p)
		}
	}
	return productions
}

func (t *tableMarking) finding(cell oracle.Cell, spelledWant string) *question.Finding {
	const mostExplained = 3
	want, given := t.trueTable[cell], t.own[cell]
	found := question.Find("entry-wrong", "want", spelledWant)
	if len(given) == 0 {
		found.Code = "entry-missing"
	} else if len(want) == 0 {
		found.Code = "entry-extra"
	}
	for _, p := range want {
		if !slices.Contains(given, p) {
			found.ExplainedBy(t.whyMissing(p, cell))
		}
	}
	for _, p := range given[:min(len(given), mostExplained)] {
		switch {
		case p == answer.NoProduction:
			found.Because(message.New("why-no-production"))
		case t.Grammar.Productions[p].Left != cell.Nonterminal:
			found.Because(message.New("why-other-row", "production", t.Production(p), "of", t.Name(cell.Nonterminal)))
		case !slices.Contains(want, p):
			found.Because(t.whyExtra(p, cell))
		}
	}
	return found
}

// ownLookaheads is the columns in which the student has put a production, in its own row.
func (t *tableMarking) ownLookaheads(production int) grammar.Words {
	var lookaheads grammar.Words
	t.Grammar.Budget.Spend(len(t.own))
	for cell, productions := range t.own {
		if cell.Nonterminal == t.Grammar.Productions[production].Left && slices.Contains(productions, production) {
			lookaheads = append(lookaheads, cell.Lookahead)
		}
	}
	return grammar.SetOf(lookaheads...)
}

// whyMissing gives the same reason to all the cells of a row that lack a production for one cause, so that a report
// can tell it once.
func (t *tableMarking) whyMissing(production int, cell oracle.Cell) question.Explanation {
	a := t.predictAccount(production)
	missing := t.truth().Predict[production].Minus(t.ownLookaheads(production))
	for _, c := range t.cover(a, t.claimed, missing) {
		if !c.explained.Has(cell.Lookahead) {
			continue
		}
		reason := t.explain(account{causes: []cause{c.cause}}, t.claimed, c.explained, nil)
		cell.Lookahead = c.explained[0]
		if harm := t.whyItMatters(cell); !harm.IsZero() {
			reason.Reasons = append(reason.Reasons, harm)
		}
		return reason
	}
	return question.Explanation{}
}

// whyExtra is whyMissing for the cells that have a production and should not.
func (t *tableMarking) whyExtra(production int, cell oracle.Cell) message.Message {
	a := t.predictAccount(production)
	reason := a.against(cell.Lookahead)
	extra := t.ownLookaheads(production).Minus(t.truth().Predict[production])
	alike := slices.DeleteFunc(extra, func(w grammar.Word) bool { return !a.against(w).Equal(reason) })
	return reason.With("member", t.someMembers(alike))
}

// whyItMatters finds a sentence that needs the cell, and that the student's table rejects or cannot decide.
// An entry in a cell that should be empty has none: it only delays an error.
func (t *tableMarking) whyItMatters(cell oracle.Cell) message.Message {
	parser := machine.Predictive{Grammar: t.Grammar, Table: t.completeTable(t.runnable), K: t.k}
	for _, p := range t.trueTable[cell] {
		sentence, found := t.sentenceThrough(p, cell)
		if !found {
			continue
		}
		rows, err := parser.RunFor(sentence, 20*sentence.Len()+200) // a wrong table may loop
		if err == nil && !machine.Accepted(rows) {
			return message.New("why-table-rejects", "input", t.SpellWord(sentence))
		}
		last := rows[len(rows)-1].State
		stopsAtConflict := err != nil && len(parser.Actions(last)) > 1
		if stopsAtConflict && len(entryOf(t.Sets(t.k), parser.Cell(last))) < 2 {
			return message.New("why-table-undecided", "input", t.SpellWord(sentence))
		}
	}
	return message.Message{}
}

// sentenceThrough finds a sentence whose parse uses a cell. For k > 1 it can only try some.
func (t *tableMarking) sentenceThrough(production int, cell oracle.Cell) (grammar.Word, bool) {
	const tries, mostSteps = 120, 200
	if t.k == 1 {
		return t.Analysis().SentenceThrough(production, cell.Lookahead.At(0))
	}
	sampler := oracle.NewSampler(t.Grammar, random.New("mishandled"))
	parser := machine.Predictive{Grammar: t.Grammar, Table: t.completeTable(t.trueTable), K: t.k}
	cell.Lookahead = t.closed(cell.Lookahead)
	usesCell := func(row machine.Row) bool { return row.Stack != "" && parser.Cell(row.State) == cell }
	for i := range tries {
		sentence, _, found := sampler.Sentence(2 + i/10)
		rows, _ := parser.RunFor(sentence, mostSteps)
		if found && slices.ContainsFunc(rows, usesCell) {
			return sentence, true
		}
	}
	return "", false
}

// misconception reads the student's table as predict sets, for the productions that are out of place in the cell.
func (t *tableMarking) misconception(cell oracle.Cell) misconception.Name {
	if t.k > 1 {
		return ""
	}
	for _, p := range t.Grammar.Alternatives(cell.Nonterminal) {
		if slices.Contains(t.trueTable[cell], p) == slices.Contains(t.own[cell], p) {
			continue
		}
		given := oracle.SetOfWords(t.Grammar, t.ownLookaheads(p))
		for _, own := range andTruth(t.beliefs) {
			premises := t.premises(own).Premises(t.Grammar)
			premises.Predict = nil
			if name := misconception.OfPredict(oracle.AnalyseFrom(t.Grammar, premises), p, given); name != "" {
				return name
			}
		}
	}
	return ""
}
