package document

import (
	"slices"
	"strings"

	"lookahead/internal/prose/message"
)

// Proof is a derivation that shows a claim, a form to a line. A claim that speaks for itself has no forms.
type Proof struct {
	Claim message.Message `json:"claim"`
	Forms []Form          `json:"forms,omitempty"`
}

// Form is a sentential form, and the step that gave it.
type Form struct {
	Symbols []string `json:"symbols"`
	// Stressed holds the places of the symbols that matter to the claim.
	Stressed []int `json:"stressed,omitempty"`
	// By is the production that was used, or how a symbol vanished. It is empty in the first form.
	By string `json:"by,omitempty"`
	// IsLeap means that the step stands for several.
	IsLeap bool `json:"leap,omitempty"`
}

func (Proof) block() {}

// arrow is what stands before a form.
func (f Form) arrow(isFirst bool) string {
	switch {
	case isFirst:
		return ""
	case f.IsLeap:
		return "⇒*"
	}
	return "⇒"
}

func (p Proof) standIn() []Block {
	var words []string
	for i, form := range p.Forms {
		words = append(words, form.arrow(i == 0))
		words = append(words, form.Symbols...)
	}
	return []Block{Text(p.Claim, message.Formal(strings.TrimSpace(strings.Join(words, " "))))}
}

func (w *htmlWriter) proof(p Proof) {
	w.element("p", "", p.Claim)
	if len(p.Forms) == 0 {
		return
	}
	w.WriteString(`<div class="scroll" tabindex="0"><table class="proof" role="presentation">`)
	for i, form := range p.Forms {
		w.WriteString("<tr><td>" + form.arrow(i == 0) + "</td><td>")
		for at, symbol := range form.Symbols {
			if slices.Contains(form.Stressed, at) {
				w.element("mark", "", message.Plain(symbol))
			} else {
				w.text(symbol)
			}
			w.WriteByte(' ')
		}
		w.WriteString("</td>")
		w.element("td", "quiet", message.Plain(form.By))
		w.WriteString("</tr>")
	}
	w.WriteString("</table></div>")
}
