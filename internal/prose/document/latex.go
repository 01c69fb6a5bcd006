package document

import (
	"fmt"
	"maps"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"lookahead/internal/kit/textfile"
	"lookahead/internal/prose/message"
)

// The preamble serves pdfLaTeX, XeLaTeX and LuaLaTeX, with packages that every installation has.
const preamble = `%% generator: Lookahead
\documentclass[10pt,a4paper]{article}
\usepackage{iftex,amssymb,longtable,color}
\usepackage[margin=18mm]{geometry}
\ifPDFTeX
  \usepackage[%s]{fontenc}
%s\else
  \usepackage{fontspec}
  \IfFontExistsTF{DejaVu Sans}{\setmainfont{DejaVu Sans}[Scale=0.9]\setmonofont{DejaVu Sans Mono}[Scale=0.9]}{}
\fi
\setlength{\parindent}{0pt}
\setlength{\parskip}{5pt}
\setlength{\LTleft}{0pt}
\raggedright
\begin{document}
`

var texEscapes = map[rune]string{
	'\\': `\textbackslash{}`,
	'{':  `\{`,
	'}':  `\}`,
	'$':  `\$`,
	'&':  `\&`,
	'#':  `\#`,
	'_':  `\_`,
	'%':  `\%`,
	'^':  `\textasciicircum{}`,
	'~':  `\textasciitilde{}`,
	'[':  "{[}",
	']':  "{]}",
	'-':  "{-}",
	'<':  "{<}",
	'>':  "{>}",
	'*':  "{*}",
	'`':  "{`}",
	'\'': `\textquotesingle{}`,
}

var texMath = map[rune]string{
	'ε': `\varepsilon`,
	'λ': `\lambda`,
	'Λ': `\Lambda`,
	'α': `\alpha`,
	'→': `\rightarrow`,
	'⇒': `\Rightarrow`,
	'⊣': `\dashv`,
	'≥': `\geq`,
	'≤': `\leq`,
	'≠': `\neq`,
	'ᴿ': "^R",
	'∅': `\emptyset`,
	'⟦': `[\![`,
	'⟧': `]\!]`,
	'⁺': "^+",
	'ⁿ': "^n",
	'ᵐ': "^m",
	'ᵏ': "^k",
	'₂': "_2",
	'₃': "_3",
	'₄': "_4",
	'·': `\cdot`,
	'•': `\bullet`,
	'✓': `\checkmark`,
	'✗': `\times`,
	'↳': `\hookrightarrow`,
	'○': `\circ`,
}

// LaTeX writes the document as a file that compiles by itself.
func (d Document) LaTeX(c *message.Catalog) string {
	w := latexWriter{c: c, foreign: map[rune]bool{}}
	w.line(`{\LARGE\bfseries %s\par}`, w.inline(d.Title))
	for _, m := range d.Subtitle {
		w.line(`%s\par`, w.inline(m))
	}
	for _, b := range flat(d.Blocks) {
		w.block(b)
	}
	encodings := "T1"
	standIns := ""
	for _, r := range slices.Sorted(maps.Keys(w.foreign)) {
		if isInT2A(r) {
			encodings = "T1,T2A"
		} else { // pdfLaTeX would stop at it
			standIns += fmt.Sprintf("  \\DeclareUnicodeCharacter{%04X}{?}\n", r)
		}
	}
	return fmt.Sprintf(preamble, encodings, standIns) + w.String() + "\\end{document}\n"
}

type latexWriter struct {
	strings.Builder
	c       *message.Catalog
	foreign map[rune]bool // the characters written so far that T1 lacks
}

func (w *latexWriter) line(format string, args ...any) { fmt.Fprintf(w, format+"\n", args...) }

func (w *latexWriter) escaped(text string) string {
	var b strings.Builder
	for _, r := range textfile.OneLine(text) {
		switch {
		case texEscapes[r] != "":
			b.WriteString(texEscapes[r])
		case texMath[r] != "":
			b.WriteString(`\ensuremath{` + texMath[r] + "}")
		default:
			b.WriteRune(r)
			if !isInT1(r) {
				w.foreign[r] = true
			}
		}
	}
	return b.String()
}

// isInT1 reports whether pdfLaTeX is known to set a character in its font encoding for Latin letters.
func isInT1(r rune) bool {
	const punctuation = "–—…„“”’"
	return r <= unicode.MaxLatin1 || strings.ContainsRune(punctuation, r) || message.IsLaTeXLetter(r)
}

// isInT2A reports whether a character is in pdfLaTeX's font encoding for Cyrillic.
func isInT2A(r rune) bool { return r >= 0x400 && r < 0x460 }

func (w *latexWriter) inline(messages ...message.Message) string {
	var texts []string
	for _, m := range messages {
		text := ""
		for _, s := range w.c.Spans(m) {
			if s.Formal {
				text += `\texttt{` + w.escaped(s.Text) + "}"
			} else {
				text += w.escaped(s.Text)
			}
		}
		texts = append(texts, text)
	}
	return strings.Join(texts, " ")
}

func (w *latexWriter) block(b Block) {
	switch b := b.(type) {
	case Heading:
		command := strings.Repeat("sub", b.Level-2) + "section"
		w.line(`\%s*{%s\hfill{\normalfont\small %s}}`, command, w.inline(b.Text), w.inline(b.Aside))
	case Paragraph:
		w.line(`%s\par`, w.inline(b.Text...))
	case Listing:
		w.line(`{\ttfamily\setlength{\parskip}{0pt}\smallskip`)
		for _, line := range b.Lines {
			w.line(`\hspace*{1em}%s\par`, strings.ReplaceAll(w.escaped(line), " ", `\ `))
		}
		w.line("}")
	case List:
		for i, item := range b.Items {
			bullet := w.escaped(b.bullet(i, "·"))
			w.line(`\hangindent=2em\makebox[2em][l]{%s}%s\par`, bullet, w.inline(item.sentences()...))
			for _, detail := range item.Details {
				w.line(`{\small\leftskip=3em %s\par}`, w.inline(detail))
			}
		}
	case Table:
		w.table(b)
	case *Automaton:
		w.automaton(b)
	case *Tree:
		w.tree(b)
	case Field:
		for _, b := range b.Paper {
			w.block(b)
		}
	case Room:
		w.line("%s", strings.Repeat(`\rule{0pt}{5mm}\hrulefill\par`+"\n", b.Lines))
	}
}

// charsInLine is about how many characters fit across the page.
const charsInLine = 88.0

// columnLengths is the room that each column wants, in characters: its longest text, or space to write in.
func (w *latexWriter) columnLengths(t Table) []float64 {
	const gap = 3
	lengths := make([]float64, t.width())
	for _, row := range t.texts(w.c) {
		for i, text := range row {
			lengths[i] = max(lengths[i], float64(utf8.RuneCountInString(text))+gap)
		}
	}
	if !t.ToFill {
		return lengths
	}
	enoughToWriteIn := 60.0
	if t.Grid {
		enoughToWriteIn = 12
	}
	for i := 1; i < len(lengths); i++ {
		evenShare := (charsInLine - lengths[0]) / float64(len(lengths)-1)
		lengths[i] = max(lengths[i], min(enoughToWriteIn, evenShare))
	}
	return lengths
}

// table gives each column the room that it wants, or its share of the line where they would not all fit.
func (w *latexWriter) table(t Table) {
	lengths := w.columnLengths(t)
	lineLength := max(sum(lengths)+1, charsInLine)
	columns := "|"
	for _, length := range lengths {
		columns += fmt.Sprintf(`p{\dimexpr%.3f\linewidth-2\tabcolsep\relax}|`, length/lineLength)
	}
	w.line(`{\renewcommand{\arraystretch}{1.4}\setlength{\tabcolsep}{3pt}\begin{longtable}{%s}\hline`, columns)
	for _, row := range t.withHead() {
		texts := make([]string, len(lengths))
		for i, cell := range row {
			texts[i] = w.inline(cell.sentences()...)
		}
		w.line(`%s \\ \hline`, strings.Join(texts, " & "))
	}
	w.line(`\end{longtable}}`)
}

func (w *latexWriter) tree(t *Tree) {
	// The picture's unit is the width of a character, which shrinks until the tree fits the page.
	const levelHeight, labelClearance = 5.0, 1.2           // in units
	const largestUnit, widest, tallest = 2.0, 170.0, 240.0 // in millimetres
	nodes, width, levels := t.layout()
	height := levelHeight * float64(levels)
	unit := min(largestUnit, widest/width, tallest/height)
	w.line(`{\setlength{\unitlength}{%.2fmm}\begin{picture}(%.1f,%.1f)`, unit, width, height)
	for _, n := range nodes {
		y := height - levelHeight*float64(n.y) - 2
		w.line(`\put(%.1f,%.1f){\makebox(0,0){\texttt{%s}}}`, n.x, y, w.escaped(n.text()))
		if n.parent == noParent {
			continue
		}
		// LaTeX's own lines have only a few slopes, so an edge is a curve through its middle.
		parentX := nodes[n.parent].x
		w.line(`\qbezier(%.1f,%.1f)(%.2f,%.1f)(%.1f,%.1f)`,
			n.x, y+labelClearance,
			(n.x+parentX)/2, y+levelHeight/2,
			parentX, y+levelHeight-labelClearance)
	}
	w.line(`\end{picture}\par}`)
}
