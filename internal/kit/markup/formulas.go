package markup

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"lookahead/internal/kit/lazy"
)

// This file removes the signs around a formula. That is hard only because $ is also the end marker.

var (
	texCommand = lazy.Regexp(`\\[A-Za-z]{2,}|\\[{}]`)
	// bracketedFormula is \( … \) or \[ … \], which Markdown also uses for plain brackets.
	bracketedFormula = lazy.Regexp(`\\\((.*?)\\\)|\\\[(.*?)\\\]`)
)

// formulas knows what the text as a whole says about its dollar signs.
type formulas struct {
	Options
	// escapesEnd means that the text is LaTeX in which the end marker is written \$.
	escapesEnd bool
}

func (f formulas) peel(text string) string {
	if slices.Contains([]string{"$$", `\[`, `\]`}, text) {
		return ""
	}
	if strings.Contains(text, `\(`) || strings.Contains(text, `\[`) {
		text = bracketedFormula().ReplaceAllStringFunc(text, func(match string) string {
			inner := match[2 : len(match)-2]
			isFormula := texCommand().MatchString(inner) || !f.owns(match[1:2]) || strings.ContainsAny(inner, "=")
			if isFormula || f.escapesEnd {
				return inner
			}
			return match
		})
	}
	if !strings.Contains(text, "$") {
		return text
	}
	text = strings.ReplaceAll(text, "$$$", `\$`)
	return f.withoutDollars(withoutDisplayDollars(text))
}

// withoutDisplayDollars removes each $$ that opens or closes a line, and those between two such.
func withoutDisplayDollars(text string) string {
	protected := strings.ReplaceAll(text, `\$`, "\x00")
	isAtEdge := strings.HasPrefix(protected, "$$") || strings.HasSuffix(protected, "$$")
	isDisplay := isAtEdge || strings.Count(protected, "$$") > 1
	if !isDisplay {
		return text
	}
	return strings.ReplaceAll(strings.ReplaceAll(protected, "$$", ""), "\x00", `\$`)
}

func (f formulas) withoutDollars(text string) string {
	var dollars []int
	for i := range len(text) {
		if text[i] == '$' && (i == 0 || text[i-1] != '\\') {
			dollars = append(dollars, i)
		}
	}
	dollarIsMarkup := !f.HasEndMarker && !f.owns("$")
	var out strings.Builder
	from := 0
	drop := func(at int) {
		out.WriteString(text[from:at])
		from = at + 1
	}
	for i := 0; i < len(dollars); i++ {
		switch {
		case dollarIsMarkup:
			drop(dollars[i])
		case i+1 < len(dollars) && f.isFormula(text, dollars[i], dollars[i+1]):
			drop(dollars[i])
			drop(dollars[i+1])
			i++
		}
	}
	return out.String() + text[from:]
}

// isFormula reports whether the dollar signs at two places enclose a formula, and are not two end markers
// as in "$E | id$" or "{$, a} ∪ {$}".
func (f formulas) isFormula(text string, open, shut int) bool {
	inner := text[open+1 : shut]
	before := strings.TrimRight(text[:open], " ")
	after := strings.TrimLeft(text[shut+1:], " ")
	trimmed := strings.TrimSpace(inner)
	if trimmed == "" {
		return false
	}
	isBetweenEdges := isCellEdge(before, strings.HasSuffix) && isCellEdge(after, strings.HasPrefix)
	isWholeCell := isBetweenEdges && len(before)+len(after) > 0
	hasSeparator := strings.ContainsAny(inner, "|\t") || strings.Contains(inner, "  ")
	spansCells := hasSeparator || strings.ContainsFunc(inner, isMark)
	hasCommand := texCommand().MatchString(inner) || strings.Contains(inner, `\$`)
	previous, _ := utf8.DecodeLastRuneInString(text[:open])
	startsWord := !unicode.IsLetter(previous) && !unicode.IsDigit(previous) && previous != '\''
	switch {
	case f.owns("$") && inner != trimmed && !hasCommand:
		return false
	case isWholeCell && !spansCells:
		return true
	case strings.ContainsAny(trimmed[:1], ",}]|"):
		return f.escapesEnd && !spansCells
	case hasCommand:
		return startsWord || !spansCells
	case spansCells:
		return hasArrowFirst(inner) && inner == trimmed && startsWord && !strings.Contains(inner, "  ")
	case f.escapesEnd:
		return true
	}
	isValue := strings.HasSuffix(before, "=") || strings.HasSuffix(before, ":")
	isStatement := strings.ContainsAny(inner, "=→⇒") || strings.Contains(inner, "->")
	isOneWord := !strings.Contains(inner, " ")
	readsAsFormula := startsWord && (isValue || isStatement)
	return inner == trimmed && (isOneWord || readsAsFormula)
}

// isCellEdge reports whether the text on one side of a formula ends its cell.
func isCellEdge(text string, has func(text, edge string) bool) bool {
	for _, edge := range [...]string{"|", "&", `\\`, string(cellMark), string(breakMark)} {
		if has(text, edge) {
			return true
		}
	}
	return text == ""
}
