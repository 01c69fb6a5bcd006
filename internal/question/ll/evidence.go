package ll

import (
	"slices"

	"lookahead/internal/answer"
	"lookahead/internal/answer/choice"
	"lookahead/internal/answer/conflict"
	"lookahead/internal/grammar"
	"lookahead/internal/oracle"
	"lookahead/internal/prose/document"
	"lookahead/internal/prose/message"
	"lookahead/internal/question"
)

// evidenceQuestion asks for a verdict, and with a no for a conflict that shows it. Any true conflict is right.
type evidenceQuestion struct {
	*class
	shape conflict.Shape
}

func newEvidence(c *class, verdict choice.Shape) evidenceQuestion {
	return evidenceQuestion{class: c, shape: conflict.Shape{Verdict: verdict, K: c.k}}
}

func (q evidenceQuestion) Shape() answer.Shape { return q.shape }

func (q evidenceQuestion) Prompt() []document.Block {
	ask := message.New("ask-evidence")
	if q.inContext {
		ask = message.New("ask-evidence-in-context")
	}
	if q.courseOmitsEnd() {
		return q.prompt(q.askVerdict(), ask)
	}
	return q.prompt(q.askVerdict(), ask, q.endRule())
}

func (q evidenceQuestion) Key() answer.Answer {
	if q.verdict() == choice.Yes {
		return conflict.None()
	}
	return conflict.Of(q.trueClashes()[0])
}

func (q evidenceQuestion) Work() []document.Block {
	return question.Paragraph(q.whyVerdict().Reasons...)
}

// Mark has one cell for the verdict. A no that is right or carried has three more for its evidence.
func (q evidenceQuestion) Mark(m *question.Marker, given answer.Answer) question.Marks {
	a := given.(conflict.Answer)
	e := a.Find(conflict.Verdict)
	verdict := question.CellOf(answer.Place{Key: conflict.Verdict}, e, q.shape.Spell)
	if e.IsReadable() && e.Value.Verdict[0] != q.verdict() {
		want := q.shape.Verdict.Spell(choice.Chosen{q.verdict()})
		verdict.Charge(question.Find("choice-wrong", "want", want).ExplainedBy(q.whyVerdict()))
		if q.verdict() == choice.Yes {
			verdict.Finding.Because(q.whyNotShared(evidenceIn(a))...)
		}
		q.carryVerdict(m, &verdict)
	}
	if verdict.IsCharged() || e.Value.Verdict[0] == choice.Yes {
		return question.Mean(verdict)
	}
	return question.Mean(append([]question.Cell{verdict}, q.evidenceCells(m, a)...)...)
}

func (q evidenceQuestion) evidenceCells(m *question.Marker, a conflict.Answer) []question.Cell {
	given := evidenceIn(a)
	truth := given.bestFit(q.trueClashes())
	// own is the fit with the student's own sets, if that is a better one.
	var own fit
	var from question.Origin
	for _, believed := range q.mistakenBeliefs(m, question.VerdictStage) {
		f := given.bestFit(q.clashesFrom(believed))
		if len(f.agreeing) > max(len(truth.agreeing), len(own.agreeing)) {
			own = f
			from = believed.source(func(corrected belief) bool {
				return len(given.bestFit(q.clashesFrom(corrected)).agreeing) >= len(f.agreeing)
			})
		}
	}
	var cells []question.Cell
	for _, key := range conflict.EvidenceKeys() {
		e := a.Find(key)
		cell := question.CellOf(answer.Place{Key: key}, e, q.shape.Spell)
		if e.IsReadable() && !slices.Contains(truth.agreeing, key) {
			cell.Charge(q.finding(given, truth))
			if slices.Contains(own.agreeing, key) {
				m.Carry(&cell, from, "")
				cell.Finding.Code = "step-carried" // the wording without a true value, since there is no single one
			}
		}
		cells = append(cells, cell)
	}
	return cells
}

func (q evidenceQuestion) finding(given evidence, nearest fit) *question.Finding {
	found := question.Find("evidence-wrong").Because(q.whyNotShared(given)...)
	if nearest.clash != nil {
		found.Because(q.whyClash(*nearest.clash).Reasons[0])
	}
	return found
}

// whyNotShared names a production of the student's that is not chosen on a lookahead of theirs, if there is one.
func (q evidenceQuestion) whyNotShared(given evidence) []message.Message {
	for _, p := range given.productions {
		if p == answer.NoProduction {
			return question.Say("why-no-production")
		}
		for _, w := range given.lookaheads {
			if !q.truth().Predict[p].Has(w) {
				return q.whyPredict(p, w, false).Reasons
			}
		}
	}
	return nil
}

// evidence is the readable parts of what a student offers as a conflict.
type evidence struct {
	nonterminal grammar.Word
	productions []int
	lookaheads  grammar.Words
}

func evidenceIn(a conflict.Answer) evidence {
	valueOf := func(key string) conflict.Value {
		if e := a.Find(key); e.IsReadable() {
			return e.Value
		}
		return conflict.Value{}
	}
	return evidence{
		nonterminal: valueOf(conflict.Nonterminal).Nonterminal,
		productions: valueOf(conflict.Productions).Productions,
		lookaheads:  valueOf(conflict.Lookahead).Lookaheads,
	}
}

// fit is how far some evidence is true of one nonterminal's clashes.
type fit struct {
	// agreeing has the keys of the parts that are true together.
	agreeing []string
	// clash is one that bears them out; nil if the grammar has none.
	clash *oracle.Clash
}

// bestFit finds the nonterminal of which most of the evidence is true.
func (e evidence) bestFit(all clashes) fit {
	var best fit
	tried := map[grammar.Symbol]bool{}
	for _, clash := range all {
		if tried[clash.Nonterminal] {
			continue
		}
		tried[clash.Nonterminal] = true
		f := e.fitIn(all.where(func(other oracle.Clash) bool { return other.Nonterminal == clash.Nonterminal }))
		if best.clash == nil || len(f.agreeing) > len(best.agreeing) {
			best = f
		}
	}
	return best
}

// fitIn narrows one nonterminal's clashes down by each part in turn. A student may give more than two productions
// or more than one lookahead, if all of the productions share all of the lookaheads.
func (e evidence) fitIn(row clashes) fit {
	var f fit
	if e.nonterminal == grammar.WordOf(row[0].Nonterminal) {
		f.agreeing = append(f.agreeing, conflict.Nonterminal)
	}
	if shared := e.sharedIn(row); len(shared) > 0 {
		f.agreeing = append(f.agreeing, conflict.Productions)
		row = shared
	}
	isNoClash := func(w grammar.Word) bool {
		return !slices.ContainsFunc(row, func(clash oracle.Clash) bool { return clash.Lookahead == w })
	}
	if len(e.lookaheads) > 0 && !slices.ContainsFunc(e.lookaheads, isNoClash) {
		f.agreeing = append(f.agreeing, conflict.Lookahead)
		row = row.where(func(clash oracle.Clash) bool { return e.lookaheads.Has(clash.Lookahead) })
	}
	f.clash = &row[0]
	return f
}

// sharedIn keeps the clashes between the student's productions, on the lookaheads where every two of them clash.
func (e evidence) sharedIn(row clashes) clashes {
	between := row.where(func(clash oracle.Clash) bool {
		pair := clash.Productions
		return slices.Contains(e.productions, pair[0]) && slices.Contains(e.productions, pair[1])
	})
	pairsOn := map[grammar.Word]int{}
	for _, clash := range between {
		pairsOn[clash.Lookahead]++
	}
	allPairs := len(e.productions) * (len(e.productions) - 1) / 2
	return between.where(func(clash oracle.Clash) bool { return pairsOn[clash.Lookahead] == allPairs })
}
