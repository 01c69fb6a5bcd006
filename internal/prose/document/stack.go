package document

import "lookahead/internal/prose/message"

// Stack is a parser's stack, drawn upright beside the rest of its input.
type Stack struct {
	// Symbols has the top first.
	Symbols []string `json:"symbols"`
	// Deciding is how many symbols at the top decide the step, such as those of a handle.
	Deciding int      `json:"deciding,omitempty"`
	Input    []string `json:"input,omitempty"`
	// Lookahead is how many tokens of the input decide it.
	Lookahead int `json:"lookahead,omitempty"`
}

func (*Stack) block() {}

// The row of the run shows the same on paper.
func (*Stack) standIn() []Block { return nil }

func (w *htmlWriter) stack(s *Stack) {
	w.WriteString(`<figure class="machine">`)
	w.boxes("pile", "head-stack", s.Symbols, s.Deciding)
	w.boxes("tape", "head-input", s.Input, s.Lookahead)
	w.WriteString("</figure>")
}

// boxes draws the first symbols of a string, each in a box, and stresses so many of them.
func (w *htmlWriter) boxes(class string, caption message.Code, symbols []string, stressed int) {
	const beyondStressed = 5
	w.WriteString("<div>")
	w.open("div", class)
	for i, symbol := range symbols {
		isTooFar := i >= stressed+beyondStressed && i < len(symbols)-1
		if isTooFar {
			w.element("span", "", message.Plain("…"))
			break
		}
		if i < stressed {
			w.element("mark", "", message.Plain(symbol))
		} else {
			w.element("span", "", message.Plain(symbol))
		}
	}
	w.WriteString("</div>")
	w.element("div", "quiet", message.New(caption))
	w.WriteString("</div>")
}
