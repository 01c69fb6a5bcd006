package render

import (
	"slices"
	"strings"

	"lookahead/internal/prose/document"
	"lookahead/internal/prose/message"
	"lookahead/internal/question"
	"lookahead/internal/question/brief"
	"lookahead/internal/question/mark"
)

// This file decides how much of a finding is said at once, and how much is kept for a student who asks why.

// Explain words a finding with its reasons, as one text.
func Explain(c *message.Catalog, f *question.Finding) string {
	found := shortened(c, *f)
	return c.Text(append([]message.Message{found.Message}, found.Reasons...)...)
}

// shortened moves the reasons that would make the message for a wrong set too long, in this language, to the front
// of its proofs.
func shortened(c *message.Catalog, found question.Finding) question.Finding {
	if !mark.IsDifference(&found) {
		return found
	}
	wordsIn := func(m message.Message) int { return len(strings.Fields(c.Text(m))) }
	words := wordsIn(found.Message)
	var kept []message.Message
	var moved []document.Proof
	for _, reason := range found.Reasons {
		if more := wordsIn(reason); words+more <= brief.MostWords {
			kept = append(kept, reason)
			words += more
		} else {
			moved = append(moved, document.Proof{Claim: reason})
		}
	}
	found.Reasons = kept
	found.Proofs = slices.Concat(moved, found.Proofs)
	return found
}

// evidence is a finding's proofs, folded away, and its drawings.
func evidence(found question.Finding) []document.Block {
	var blocks []document.Block
	if len(found.Proofs) > 0 {
		fold := document.Fold{Summary: message.New("show-why")}
		for _, proof := range found.Proofs {
			fold.Blocks = append(fold.Blocks, proof)
		}
		blocks = append(blocks, fold)
	}
	if found.Flow != nil {
		blocks = append(blocks, found.Flow)
	}
	if found.Stack != nil {
		blocks = append(blocks, found.Stack)
	}
	for _, tree := range []*document.Tree{found.Figure, found.SecondFigure} {
		if tree != nil {
			blocks = append(blocks, tree)
		}
	}
	return blocks
}
