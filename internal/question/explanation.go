package question

import (
	"cmp"
	"slices"

	"lookahead/internal/prose/document"
	"lookahead/internal/prose/message"
)

// Explanation says why something is so. The same one serves a finding and a worked solution.
type Explanation struct {
	Reasons []message.Message
	Proofs  []document.Proof
	// Figure and SecondFigure may be nil.
	Figure, SecondFigure *document.Tree
}

// Explain is an explanation of one reason.
func Explain(code message.Code, data ...string) Explanation {
	return Explanation{Reasons: Say(code, data...)}
}

// And adds a reason.
func (e Explanation) And(code message.Code, data ...string) Explanation {
	e.Reasons = append(e.Reasons, message.New(code, data...))
	return e
}

// ProvedBy adds a derivation.
func (e Explanation) ProvedBy(proof document.Proof) Explanation {
	e.Proofs = append(e.Proofs, proof)
	return e
}

// Join goes on with the reasons and the proofs of another explanation.
func (e Explanation) Join(other Explanation) Explanation {
	e.Reasons = slices.Concat(e.Reasons, other.Reasons)
	e.Proofs = slices.Concat(e.Proofs, other.Proofs)
	return e
}

// ExplainedBy gives a finding the reasons, the proofs and the figures.
func (f *Finding) ExplainedBy(e Explanation) *Finding {
	f.Proofs = append(f.Proofs, e.Proofs...)
	f.Figure = cmp.Or(e.Figure, f.Figure)
	f.SecondFigure = cmp.Or(e.SecondFigure, f.SecondFigure)
	return f.Because(e.Reasons...)
}

// Evidence is the figures and the proofs, as a worked solution shows them.
func (e Explanation) Evidence() []document.Block {
	var blocks []document.Block
	for _, tree := range []*document.Tree{e.Figure, e.SecondFigure} {
		if tree != nil {
			blocks = append(blocks, tree)
		}
	}
	for _, proof := range e.Proofs {
		blocks = append(blocks, document.Fold{Summary: message.New("show-why"), Blocks: []document.Block{proof}})
	}
	return blocks
}
