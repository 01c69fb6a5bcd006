package document

import (
	"fmt"
	"strings"
	"unicode/utf8"

	"lookahead/internal/prose/message"
)

// The preamble serves pdfLaTeX, XeLaTeX and LuaLaTeX, with packages that every installation has.
const preamble = `%% generator: Lookahead
\documentclass[10pt,a4paper]{article}
\usepackage{iftex,amssymb,longtable,color}
\usepackage[margin=18mm]{geometry}
\ifPDFTeX
%s\else
  \usepackage{fontspec}
  \IfFontExistsTF{DejaVu Sans}{\setmainfont{DejaVu Sans}[Scale=0.9]\setmonofont{DejaVu Sans Mono}[Scale=0.9]}{}
\fi
\setlength{\parindent}{0pt}
\setlength{\parskip}{5pt}
\setlength{\LTleft}{0pt}
\setlength{\LTpre}{7pt}
\setlength{\LTpost}{0pt}
\raggedright
%s\begin{document}
`

// LaTeX writes the document as a file that compiles by itself.
func (d Document) LaTeX(c *message.Catalog) string {
	w := latexWriter{c: c, letters: map[rune]bool{}}
	w.line(`{\LARGE\bfseries %s\par}`, w.inline(d.Title))
	for _, m := range d.Subtitle {
		w.line(`%s\par`, w.inline(m))
	}
	w.passages(passagesOf(d.Blocks, c, w.height))
	return fmt.Sprintf(preamble, pdfLaTeXFonts(w.letters), pageMacros) + w.String() + "\\end{document}\n"
}

type latexWriter struct {
	strings.Builder
	c       *message.Catalog
	letters map[rune]bool // the characters that have been written as they are
}

func (w *latexWriter) line(format string, args ...any) { fmt.Fprintf(w, format+"\n", args...) }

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
	case scaled:
		w.drawing(b)
	case Room:
		w.line("%s", strings.Repeat(`\rule{0pt}{5.3mm}\hrulefill\par`+"\n", b.Lines))
	}
}

func (w *latexWriter) drawing(s scaled) {
	switch d := s.drawing.(type) {
	case *picture:
		w.automaton(d, s.scale)
	case *Tree:
		w.tree(d, s.scale)
	case Space:
		w.line(`{\setlength{\unitlength}{1mm}\color[gray]{0.6}\framebox(%.0f,%.1f){}\par}`, bodyWidth-1, s.height())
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

// rowStretch is the height of a table's row in lines of text.
func (t Table) rowStretch() float64 {
	if t.ToFill {
		return 1.72
	}
	return 1.4
}

// table gives each column the room that it wants, or its share of the line where they would not all fit.
func (w *latexWriter) table(t Table) {
	lengths := w.columnLengths(t)
	lineLength := max(sum(lengths)+1, charsInLine)
	columns := "|"
	for _, length := range lengths {
		columns += fmt.Sprintf(`p{\dimexpr%.3f\linewidth-2\tabcolsep\relax}|`, length/lineLength)
	}
	w.line(`{\renewcommand{\arraystretch}{%.2f}\setlength{\tabcolsep}{3pt}\begin{longtable}{%s}\hline`,
		t.rowStretch(), columns)
	for n, row := range t.withHead() {
		texts := make([]string, len(lengths))
		for i, cell := range row {
			texts[i] = w.inline(cell.sentences()...)
		}
		w.line(`%s \\ \hline`, strings.Join(texts, " & "))
		if n == 0 && t.Head != nil && len(t.Rows) > 0 {
			w.line(`\endhead`)
		}
	}
	w.line(`\end{longtable}}`)
}

func (w *latexWriter) tree(t *Tree, shrunk float64) {
	// The picture's unit is the width of a character.
	const levelHeight, labelClearance = 5.0, 1.2 // in units
	nodes, width, levels := t.layout()
	height := levelHeight * float64(levels)
	unit := shrunk * t.heightOnPaper() / height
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
