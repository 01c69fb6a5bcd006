// Package explain holds what the families derive and rewrite share in saying why an answer is wrong.
package explain

import (
	"lookahead/internal/prose/document"
	"lookahead/internal/prose/message"
	"lookahead/internal/question"
)

// Explanation says why something is so. The same one serves a finding and a worked solution.
type Explanation struct {
	Reasons []message.Message
	Proofs  []document.Proof
	// Figure and SecondFigure may be nil.
	Figure, SecondFigure *document.Tree
}

// Say is an explanation of one reason.
func Say(code message.Code, data ...string) Explanation {
	return Explanation{Reasons: question.Say(code, data...)}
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

// AddTo gives a finding the reasons, the proofs and the figures.
func (e Explanation) AddTo(found *question.Finding) *question.Finding {
	found.Because(e.Reasons...)
	found.Proofs = append(found.Proofs, e.Proofs...)
	found.Figure = e.Figure
	found.SecondFigure = e.SecondFigure
	return found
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
