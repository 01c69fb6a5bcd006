package document

import (
	"strings"

	"golang.org/x/text/unicode/norm"

	"lookahead/internal/kit/textfile"
)

// This file writes text so that every LaTeX takes it literally.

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

func (w *latexWriter) escaped(text string) string {
	var b strings.Builder
	// Some systems store a letter and its accent apart, and pdfLaTeX can only set them as one character.
	for _, r := range norm.NFC.String(textfile.OneLine(text)) {
		switch {
		case texEscapes[r] != "":
			b.WriteString(texEscapes[r])
		case texMath[r] != "":
			b.WriteString(`\ensuremath{` + texMath[r] + "}")
		default:
			b.WriteRune(r)
			w.letters[r] = true
		}
	}
	return b.String()
}
