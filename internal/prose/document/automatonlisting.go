package document

import (
	"slices"
	"strings"

	"golang.org/x/text/width"

	"lookahead/internal/kit/textfile"
	"lookahead/internal/prose/message"
)

// listing says in words all that the picture shows. A plus stands before each line that comes by closure.
func (a *Automaton) listing(c *message.Catalog) Listing {
	const longestLine = 72
	leaving := make([][]Edge, len(a.States))
	for _, edge := range a.Edges {
		if a.hasState(edge.From) {
			leaving[edge.From] = append(leaving[edge.From], edge)
		}
	}
	var lines []string
	add := func(lead, text string, mark Mark) {
		for _, part := range broken(withSign(text, mark), longestLine) {
			lines = append(lines, lead+part)
			lead = strings.Repeat(" ", len(lead))
		}
	}
	for i, state := range a.States {
		if i > 0 {
			lines = append(lines, "")
		}
		add("", c.Say("drawing-state", "name", state.Name), state.Mark)
		for _, line := range state.Lines {
			if line.IsAdded {
				add("  + ", line.Text, line.Mark)
			} else {
				add("    ", line.Text, line.Mark)
			}
		}
		for _, edge := range leaving[i] {
			add("  ", a.transitionLine(c, edge), edge.Mark)
		}
	}
	return Listing{Lines: lines}
}

// transitionLine has no quotation marks in any language, since a student may hand the listing in as it stands.
func (a *Automaton) transitionLine(c *message.Catalog, edge Edge) string {
	var line strings.Builder
	for _, span := range c.Spans(message.New("drawing-transition", "symbol", edge.Label, "name", a.targetName(edge))) {
		line.WriteString(span.Text)
	}
	return line.String()
}

func (a *Automaton) hasState(index int) bool { return 0 <= index && index < len(a.States) }

func (a *Automaton) targetName(edge Edge) string {
	if !a.hasState(edge.To) {
		return "?"
	}
	return a.States[edge.To].Name
}

// withSign puts a text on one line, with the sign of any mark after it.
func withSign(text string, mark Mark) string {
	return strings.TrimSpace(textfile.OneLine(text) + " " + mark.Sign())
}

// broken cuts a text into lines of at most so many characters, at spaces where it can. It indents all but the first.
func broken(text string, longest int) []string {
	const hanging = "    "
	var lines []string
	indent := ""
	rest := []rune(text)
	for len(indent)+len(rest) > longest {
		room := longest - len(indent)
		cut := room
		for cut > 0 && rest[cut] != ' ' {
			cut--
		}
		if cut == 0 {
			lines = append(lines, indent+string(rest[:room]))
			rest = rest[room:]
		} else {
			lines = append(lines, indent+string(rest[:cut]))
			rest = rest[cut+1:]
		}
		indent = hanging
	}
	return append(lines, indent+string(rest))
}

// characters is the width of a text in a typewriter font, where a Chinese character takes two places.
func characters(text string) (count int) {
	for _, r := range text {
		count++
		if slices.Contains([]width.Kind{width.EastAsianWide, width.EastAsianFullwidth}, width.LookupRune(r).Kind()) {
			count++
		}
	}
	return count
}
