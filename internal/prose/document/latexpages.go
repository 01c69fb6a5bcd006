package document

import (
	"math"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"lookahead/internal/prose/message"
)

// This file tells LaTeX where it may break a page, and what a new page starts with.

// pageMacros hook into \@outputpage, since longtable has an output routine of its own that calls it too.
// Each \penalty makes TeX finish the pages so far, which must still get the reminder that was theirs.
const pageMacros = `\makeatletter
% \reminder{n}{text}: from here on, each page starts with the text, which is grammar n. Grammar 0 is none.
\newsavebox\reminder@box \newcount\reminder@wanted \newcount\reminder@shown
\def\reminder#1#2{\par\penalty0 \global\reminder@wanted=#1
  \global\setbox\reminder@box\vbox{\hbox{\setlength{\fboxsep}{1.5mm}\colorbox[gray]{0.94}{%
    \parbox[b]{\dimexpr\textwidth-3mm}{\fontsize{8}{10.5}\selectfont\raggedright#2}}}\kern3mm}}
\def\reminder@put{\global\reminder@shown\reminder@wanted
  \ifnum\reminder@wanted>0 \nointerlineskip\copy\reminder@box\nobreak\fi}
\g@addto@macro\@outputpage{\reminder@put}
% \grammarshown{n}: this page has grammar n already.
\def\grammarshown#1{\par\penalty0 \global\reminder@shown=#1\relax}
% \needspace{height}: start a new page unless so much is free, and see that the page has the grammar.
\def\needspace#1{\par\penalty0 \dimen@=#1\relax
  \ifnum\reminder@wanted>0 \ifnum\reminder@wanted=\reminder@shown\else
    \advance\dimen@\dimexpr\ht\reminder@box+3mm\relax\fi\fi
  \ifdim\dimen@>\dimexpr\pagegoal-\pagetotal\relax
    \ifdim\pagetotal>\dimexpr\ht\reminder@box+\topskip\relax\newpage\fi\fi
  \ifnum\reminder@wanted>0 \ifnum\reminder@wanted=\reminder@shown\else\vskip3mm\reminder@put\fi\fi}
\makeatother
`

func (w *latexWriter) passages(passages []passage) {
	grammars := grammarsIn(passages)
	current := "" // the command that set the reminder
	for _, p := range passages {
		if command := w.reminderCommand(p.reminder, grammars); command != current {
			current = command
			w.setReminder(command)
		}
		w.line(`\needspace{%.0fmm}`, math.Ceil(p.kept))
		for _, b := range p.blocks() {
			w.block(b)
		}
		if number := grammars.numberOf(p.figure); number > 0 && w.height(p.figure) <= p.kept {
			w.line(`\grammarshown{%d}`, number)
		}
	}
	if current != "" {
		w.setReminder("") // or the last page would be followed by one with nothing else
	}
}

func (w *latexWriter) setReminder(command string) {
	if command == "" {
		command = `\reminder{0}{}`
	}
	w.line("%s", command)
}

// reminderCommand is "" for nil.
func (w *latexWriter) reminderCommand(r *Reminder, grammars remindedGrammars) string {
	if r == nil {
		return ""
	}
	lines := []string{w.escaped(r.title(w.c)) + `\ttfamily`}
	for _, row := range r.rows() {
		lines = append(lines, `\mbox{`+strings.ReplaceAll(w.escaped(row), " ", `\ `)+"}")
	}
	return `\reminder{` + strconv.Itoa(grammars.numberOf(r.Listing)) + "}{" + strings.Join(lines, "\\\\\n") + "}"
}

// remindedGrammars has a reminder of each different grammar in a document.
type remindedGrammars []*Reminder

func grammarsIn(passages []passage) remindedGrammars {
	var grammars remindedGrammars
	for _, p := range passages {
		if p.reminder != nil && grammars.numberOf(p.reminder.Listing) == 0 {
			grammars = append(grammars, p.reminder)
		}
	}
	return grammars
}

// numberOf counts from 1. It is 0 for a block that is none of the grammars.
func (g remindedGrammars) numberOf(b Block) int {
	return 1 + slices.IndexFunc(g, func(r *Reminder) bool { return r.isOf(b) })
}

// The measures of LaTeX's article class at 10 points, in millimetres, rounded up.
const (
	latexLine         = 4.25
	latexParagraphGap = 1.8
	latexFigureGap    = 4.0
	latexHeading      = 16.0
	latexTableRule    = 0.15
)

// height is the ruler of LaTeX. Only TeX knows where lines break, so it errs on the tall side.
func (w *latexWriter) height(b Block) float64 {
	switch b := b.(type) {
	case Heading:
		return latexHeading
	case Paragraph:
		return w.paragraphHeight(b.Text)
	case List:
		height := 0.0
		for _, item := range b.Items {
			height += w.paragraphHeight(item.sentences()) + (latexParagraphGap+latexLine)*float64(len(item.Details))
		}
		return height
	case Listing:
		height := latexFigureGap
		for _, line := range b.Lines {
			height += latexLine * linesTaken(line, charsInLine)
		}
		return height
	case Table:
		return w.tableHeight(b)
	case Room:
		return latexFigureGap + rowToWriteIn*float64(b.Lines)
	case scaled:
		return latexFigureGap + b.height()
	}
	return 0
}

func (w *latexWriter) paragraphHeight(text []message.Message) float64 {
	return latexParagraphGap + latexLine*linesTaken(w.c.Text(text...), charsInLine)
}

func (w *latexWriter) tableHeight(t Table) float64 {
	lengths := w.columnLengths(t)
	squeeze := min(1, charsInLine/sum(lengths))
	height := latexFigureGap
	for _, row := range t.texts(w.c) {
		lines := 1.0
		for i, text := range row {
			lines = max(lines, linesTaken(text, max(1, lengths[i]*squeeze-1)))
		}
		height += latexLine*(t.rowStretch()+lines-1) + latexTableRule
	}
	return height
}

func linesTaken(text string, width float64) float64 {
	return max(1, math.Ceil(float64(utf8.RuneCountInString(text))/width))
}
