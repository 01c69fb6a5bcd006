package ll

import (
	"slices"
	"strconv"

	"lookahead/internal/grammar"
	"lookahead/internal/oracle"
	"lookahead/internal/prose/document"
	"lookahead/internal/question"
)

// This file draws how the student's sets should pass their members on, where they fail to.

// passage is a flow between the sets of two nonterminals.
type passage struct {
	oracle.Flow
	// isMissed means that the student has a true member in the source, and not in the target.
	isMissed bool
}

// drawFlow gives one drawing to the finding on the first set that has missed a passage.
func (s *setsMarking) drawFlow() {
	if s.flows == nil {
		return
	}
	passages := s.passages()
	first := -1
	for _, p := range passages {
		if p.isMissed && (first < 0 || s.keyOf(p.To) < first) {
			first = s.keyOf(p.To)
		}
	}
	if first >= 0 {
		s.Cells[first].Finding.Flow = s.flowFigure(nearMissed(passages))
	}
}

func (b basis) keyOf(x grammar.Symbol) int { return int(x - b.Grammar.Start) }

// passages has one for each pair of nonterminals between which members flow.
func (s *setsMarking) passages() []passage {
	var all []passage
	type edge struct{ from, to grammar.Symbol }
	seen := map[edge]bool{}
	for _, f := range s.flows() {
		ends := edge{from: f.From, to: f.To}
		if !f.Inherited || f.From == f.To || seen[ends] {
			continue
		}
		seen[ends] = true
		from, to := s.keyOf(f.From), s.keyOf(f.To)
		passed := shared(s.Given[from], s.trueSet(from)).Minus(epsilon)
		isMissed := s.isAnswered(from) && s.Cells[to].Verdict == question.Wrong && len(passed.Minus(s.Given[to])) > 0
		all = append(all, passage{Flow: f, isMissed: isMissed})
	}
	return all
}

func (s *setsMarking) isAnswered(key int) bool {
	return s.Cells[key].Verdict != question.Blank && s.Cells[key].Verdict != question.Unreadable
}

// nearMissed keeps as many passages as can be taken in at a glance: the missed ones, then those that touch them, and
// the rest only if all fit.
func nearMissed(all []passage) []passage {
	const most = 7
	if len(all) <= most {
		return all
	}
	missed := slices.DeleteFunc(slices.Clone(all), func(p passage) bool { return !p.isMissed })
	missed = missed[:min(len(missed), most)]
	kept := slices.Clone(missed)
	for _, p := range all {
		touches := func(m passage) bool { return p.To == m.From || p.From == m.To || p.To == m.To }
		if !p.isMissed && len(kept) < most && slices.ContainsFunc(missed, touches) {
			kept = append(kept, p)
		}
	}
	return kept
}

func (s *setsMarking) flowFigure(passages []passage) *document.Flow {
	const longestLabel = 18
	figure := &document.Flow{}
	var drawn []grammar.Symbol
	box := func(x grammar.Symbol) int {
		if !slices.Contains(drawn, x) {
			drawn = append(drawn, x)
			figure.Sets = append(figure.Sets, s.flowSet(s.keyOf(x)))
		}
		return slices.Index(drawn, x)
	}
	// The drawing reads from the top down if it starts with the sets that nothing flows into.
	for _, p := range passages {
		if !slices.ContainsFunc(passages, func(other passage) bool { return other.To == p.From }) {
			box(p.From)
		}
	}
	for _, p := range passages {
		edge := document.Edge{From: box(p.From), To: box(p.To), Label: s.Production(p.Production)}
		if len([]rune(edge.Label)) > longestLabel {
			edge.Label = "(" + strconv.Itoa(p.Production+1) + ")"
		}
		if p.isMissed {
			edge.Mark = document.Wrong
		}
		figure.Edges = append(figure.Edges, edge)
	}
	return figure
}

func (s *setsMarking) flowSet(key int) document.FlowSet {
	box := document.FlowSet{Name: s.shape.Keys[key].Label, Members: "?"}
	if s.isAnswered(key) {
		box.Members = s.Cells[key].Given.Flat()
	}
	return box
}
