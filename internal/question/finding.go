package question

import (
	"lookahead/internal/oracle/misconception"
	"lookahead/internal/prose/document"
	"lookahead/internal/prose/message"
)

// Finding is why a cell is not right: a stable code and its data, worded only when shown.
type Finding struct {
	message.Message
	// Reasons give the rule and the production that is responsible, in few words.
	Reasons []message.Message `json:"reasons,omitempty"`
	// Proofs are for a student who is not convinced by the reasons. A report folds them away.
	Proofs        []document.Proof   `json:"proofs,omitempty"`
	Misconception misconception.Name `json:"misconception,omitempty"`
	// Flow shows how the sets of an answer pass their members on, and where they fail to.
	Flow *document.Flow `json:"flow,omitempty"`
	// Lesson is what to learn from it, where the kind's own lesson would be beside the point.
	Lesson message.Code `json:"lesson,omitempty"`
	// Stack is the parser's state where a step went wrong.
	Stack *document.Stack `json:"stack,omitempty"`
	// Figure is a tree that shows the point, such as a witness's.
	Figure *document.Tree `json:"figure,omitempty"`
	// SecondFigure is the other tree of a sentence that has two.
	SecondFigure *document.Tree `json:"second_figure,omitempty"`
	// Review asks for a person's attention although the cell was read.
	Review bool `json:"review,omitempty"`
}

// Find makes a finding.
func Find(code message.Code, data ...string) *Finding {
	return &Finding{Message: message.New(code, data...)}
}

// Because adds reasons, as many as a student would read.
func (f *Finding) Because(reasons ...message.Message) *Finding {
	const most = 8
	f.Reasons = append(f.Reasons, reasons[:min(len(reasons), most)]...)
	return f
}

// ProvedBy adds a derivation that shows a reason to be true.
func (f *Finding) ProvedBy(proof document.Proof) *Finding {
	f.Proofs = append(f.Proofs, proof)
	return f
}
