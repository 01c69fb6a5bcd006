package question

import (
	"slices"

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

// Explanation is the reasons of a finding with their proofs, before there is a finding.
type Explanation struct {
	Reasons []message.Message
	Proofs  []document.Proof
}

// Explain is an explanation of one reason.
func Explain(code message.Code, data ...string) Explanation {
	return Explanation{Reasons: Say(code, data...)}
}

// And goes on with another explanation.
func (e Explanation) And(other Explanation) Explanation {
	return Explanation{Reasons: slices.Concat(e.Reasons, other.Reasons), Proofs: slices.Concat(e.Proofs, other.Proofs)}
}

// ExplainedBy adds reasons and proofs.
func (f *Finding) ExplainedBy(e Explanation) *Finding {
	f.Proofs = append(f.Proofs, e.Proofs...)
	return f.Because(e.Reasons...)
}
