package document

import (
	"fmt"
	"maps"
	"slices"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"
)

// This file teaches pdfLaTeX the letters of a document. Its fonts have 256 each, and it stops at any other.

// latinFonts prefers Latin Modern, since without the package cm-super the standard fonts are bitmaps.
const latinFonts = `  \usepackage[T1]{fontenc}
  \IfFileExists{lmodern.sty}{\usepackage{lmodern}}{}
`

// cyrillicFonts makes Cyrillic the main encoding, and borrows the Latin letters that it lacks.
const cyrillicFonts = `  \IfFileExists{t2aenc.def}{}{\PackageError{Lookahead}{%
    Cyrillic needs the packages cyrillic and lh (Debian: texlive-lang-cyrillic).\MessageBreak
    Install them, or use xelatex}{}}
  \usepackage[T1,T2A]{fontenc}
  \makeatletter
  \@tfor\letter:=\DH\dh\DJ\dj\NG\ng\TH\th\quotesinglbase\guilsinglleft\guilsinglright
    \do{\expandafter\DeclareTextSymbolDefault\letter{T1}}
  \makeatother
`

// letterMacros turn a letter, put an accent on one that may have another, and put a bar through one.
const letterMacros = `  \usepackage{graphicx}
  \protected\def\turned#1{\rotatebox[origin=c]{180}{#1}}
  \protected\def\accentabove#1#2{\leavevmode\vbox{\offinterlineskip
    \halign{\hfil##\hfil\cr\hidewidth#1\hidewidth\cr\noalign{\kern-1ex}#2\cr}}}
  \protected\def\barred#1#2{\leavevmode{\ooalign{#2\cr\hidewidth\rule[#1]{.45em}{.04em}\hidewidth\cr}}}
`

// pdfLaTeXFonts is the part of the preamble that lets pdfLaTeX set the letters.
func pdfLaTeXFonts(letters map[rune]bool) string {
	fonts := latinFonts
	standIns := ""
	for _, r := range slices.Sorted(maps.Keys(letters)) {
		if slices.ContainsFunc([]rune(norm.NFKD.String(string(r))), isInT2A) {
			fonts = cyrillicFonts
		}
		if !isInT1(r) && !isInT2A(r) {
			standIns += fmt.Sprintf("  \\DeclareUnicodeCharacter{%04X}{%s}\n", r, standInFor(r))
		}
	}
	if standIns == "" {
		return fonts
	}
	return fonts + letterMacros + standIns
}

// isInT1 reports whether LaTeX itself knows how to set a character in its font encoding for Latin letters.
func isInT1(r rune) bool {
	const romanian, punctuation = "ȘșȚț", "‐‑–—…‘’‚„“”‹›†‡‰€№™"
	const lackedByT1 = "ĦħĸĿŀŉŦŧ"
	const lastOfLatinExtendedA = 'ž'
	if r <= lastOfLatinExtendedA {
		return !strings.ContainsRune(lackedByT1, r)
	}
	return strings.ContainsRune(romanian+punctuation, r)
}

// isInT2A reports whether a character is in pdfLaTeX's font encoding for Cyrillic.
func isInT2A(r rune) bool {
	const ukrainianAndTurkic = "ҐґҒғҖҗҘҙҚқҠҡҢңҪҫҮүҰұҲҳҶҷҺһӘәӨө"
	return r >= 'Ѐ' && r <= 'џ' || strings.ContainsRune(ukrainianAndTurkic, r)
}

// standInFor builds a character from what the fonts have. It gives a question mark only for a script that they lack.
func standInFor(r rune) string {
	switch {
	case builtLetters[r] != "":
		return builtLetters[r]
	case mathSigns[r] != "":
		return `\ensuremath{` + mathSigns[r] + "}"
	case texMath[r] != "":
		return `\ensuremath{` + texMath[r] + "}"
	case texEscapes[r] != "":
		return texEscapes[r]
	case isInT1(r) || isInT2A(r):
		return string(r)
	case unicode.In(r, unicode.Mn, unicode.Cf):
		return "" // an accent on nothing, or a sign without a shape
	}
	parts := norm.NFKD.String(string(r))
	switch {
	case parts == string(r):
		return "?"
	case strings.ContainsRune(superscripts, r):
		return `\textsuperscript{` + composed(parts) + "}"
	case r >= '₀' && r <= 'ₜ' || strings.ContainsRune("ᵢᵣᵤᵥⱼ", r):
		return `\textsubscript{` + composed(parts) + "}"
	}
	return composed(parts)
}

const superscripts = "⁰ⁱ⁴⁵⁶⁷⁸⁹⁻⁼⁽⁾ᵃᵇᶜᵈʲˡᵖʳˢᵗˣʸ"

// composed sets the parts into which Unicode takes a character, such as e, a circumflex and a tilde for ễ.
func composed(parts string) string {
	text := ""
	for _, part := range parts {
		accent, isAccent := accents[part]
		if !isAccent {
			text += standInFor(part)
			continue
		}
		if text == "i" && strings.HasPrefix(accent, `\accentabove`) {
			text = `\i` // the accent takes the place of the dot
		}
		text = fmt.Sprintf(accent, text)
	}
	return text
}

// accents has the command for each combining character, with a place for the letter.
var accents = map[rune]string{
	'\u0300': "\\accentabove{\\`{}}{%s}",
	'\u0301': `\accentabove{\'{}}{%s}`,
	'\u0302': `\accentabove{\^{}}{%s}`,
	'\u0303': `\accentabove{\~{}}{%s}`,
	'\u0304': `\accentabove{\={}}{%s}`,
	'\u0306': `\accentabove{\u{}}{%s}`,
	'\u0307': `\accentabove{\.{}}{%s}`,
	'\u0308': `\accentabove{\"{}}{%s}`,
	'\u0309': `\accentabove{\raisebox{1.4ex}{,}}{%s}`, // the Vietnamese hook
	'\u030A': `\accentabove{\r{}}{%s}`,
	'\u030B': `\accentabove{\H{}}{%s}`,
	'\u030C': `\accentabove{\v{}}{%s}`,
	'\u031B': `\mbox{%s\rlap{\kern-.17em\raisebox{.9ex}{,}}}`, // the Vietnamese horn
	'\u0323': `\d{%s}`,
	'\u0326': `\textcommabelow{%s}`,
	'\u0327': `\c{%s}`,
	'\u0328': `\k{%s}`,
	'\u0331': `\b{%s}`,
}

// builtLetters are those that Unicode does not take apart. A hook is written as an apostrophe, as on a typewriter.
var builtLetters = map[rune]string{
	'Ħ': `\barred{1.2ex}{H}`, 'ħ': `\barred{1.25ex}{h}`, 'Ŧ': `\barred{.7ex}{T}`, 'ŧ': `\barred{.5ex}{t}`,
	'Ɨ': `\barred{.7ex}{I}`, 'ɨ': `\barred{.5ex}{i}`, 'Ʉ': `\barred{.7ex}{U}`, 'ʉ': `\barred{.5ex}{u}`,
	'Ǥ': `\barred{.4ex}{G}`, 'ǥ': `\barred{-.2ex}{g}`, 'ĸ': `\textsc{k}`, 'ẞ': "SS", 'ƒ': `\textit{f}`,
	'Ə': `\turned{\Large e}`, 'ə': `\turned{e}`, 'Ǝ': `\turned{E}`, 'ǝ': `\turned{e}`,
	'Ɔ': `\turned{C}`, 'ɔ': `\turned{c}`, 'Ɛ': `\reflectbox{3}`, 'ɛ': `\ensuremath{\varepsilon}`,
	'Ɓ': "’B", 'ɓ': "’b", 'Ɗ': "’D", 'ɗ': "’d", 'Ƙ': "K’", 'ƙ': "k’", 'Ƴ': "’Y", 'ƴ': "’y",
	'ʻ': "‘", 'ʼ': "’", 'ʿ': "‘", 'ʾ': "’", 'ʹ': "’", '―': "—", '‒': "–", '⁄': "/",

	// These Greek letters look like Latin ones, so mathematics has no names for them.
	'Α': "A", 'Β': "B", 'Ε': "E", 'Ζ': "Z", 'Η': "H", 'Ι': "I", 'Κ': "K", 'Μ': "M", 'Ν': "N", 'Ο': "O", 'Ρ': "P",
	'Τ': "T", 'Χ': "X", 'ο': `\textit{o}`,
}

// mathSigns are those that an instructor may well type, beside the ones in texMath.
var mathSigns = map[rune]string{
	'β': `\beta`, 'γ': `\gamma`, 'δ': `\delta`, 'ϵ': `\epsilon`, 'ζ': `\zeta`, 'η': `\eta`, 'θ': `\theta`,
	'ι': `\iota`, 'κ': `\kappa`, 'μ': `\mu`, 'ν': `\nu`, 'ξ': `\xi`, 'π': `\pi`, 'ρ': `\rho`, 'σ': `\sigma`,
	'ς': `\varsigma`, 'τ': `\tau`, 'υ': `\upsilon`, 'φ': `\varphi`, 'ϕ': `\phi`, 'χ': `\chi`, 'ψ': `\psi`,
	'ω': `\omega`, 'Γ': `\Gamma`, 'Δ': `\Delta`, 'Θ': `\Theta`, 'Ξ': `\Xi`, 'Π': `\Pi`, 'Σ': `\Sigma`,
	'Υ': `\Upsilon`, 'Φ': `\Phi`, 'Ψ': `\Psi`, 'Ω': `\Omega`,

	'∈': `\in`, '∉': `\notin`, '∪': `\cup`, '∩': `\cap`, '⊂': `\subset`, '⊆': `\subseteq`, '⊃': `\supset`,
	'⊇': `\supseteq`, '∖': `\setminus`, '−': "-", '∗': "*", '∘': `\circ`, '⋅': `\cdot`, '∣': `\mid`, '′': `{}^\prime`,
	'∀': `\forall`, '∃': `\exists`, '∧': `\wedge`, '∨': `\vee`, '≡': `\equiv`, '≈': `\approx`, '∞': `\infty`,
	'⊢': `\vdash`, '⊥': `\bot`, '⊤': `\top`, '⟨': `\langle`, '⟩': `\rangle`, 'ℕ': `\mathbb{N}`, '□': `\square`,
	'←': `\leftarrow`, '↑': `\uparrow`, '↓': `\downarrow`, '↔': `\leftrightarrow`, '↦': `\mapsto`,
	'⇐': `\Leftarrow`, '⇔': `\Leftrightarrow`, '⟶': `\longrightarrow`, '⟹': `\Longrightarrow`,
}
