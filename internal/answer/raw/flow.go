package raw

import (
	"encoding/json"
	"fmt"
	"slices"
	"strings"

	"gopkg.in/yaml.v3"

	"lookahead/internal/kit/lazy"
)

// QuotedEnd is the length of the quoted YAML scalar that text starts with, or 0.
func QuotedEnd(text string) int {
	if text == "" || text[0] != '"' && text[0] != '\'' {
		return 0
	}
	for i := 1; i < len(text); i++ {
		switch {
		case text[0] == '"' && text[i] == '\\', text[0] == '\'' && strings.HasPrefix(text[i:], "''"):
			i++
		case text[i] == text[0]:
			return i + 1
		}
	}
	return 0
}

// OpensQuote tells a quote that starts a scalar from a prime.
func OpensQuote(text string, i int) bool {
	isQuote := text[i] == '"' || text[i] == '\''
	return isQuote && (i == 0 || strings.IndexByte(" \t\n[{,:|", text[i-1]) >= 0)
}

// tex finds the TeX commands that YAML would take for escapes, passing over escaped backslashes.
var tex = lazy.Regexp(`\\\\|` +
	`\\(epsilon|varepsilon|lambda|emptyset|rightarrow|Rightarrow|longrightarrow|to\b|cup|mid|[${}#|])`)

// Scalar decodes text if it is one quoted YAML or JSON string, perhaps with a comment after it.
func Scalar(text string) (string, bool) {
	end := QuotedEnd(text)
	if end == 0 {
		return "", false
	}
	rest := strings.TrimLeft(text[end:], " \t")
	isSpaced := len(rest) < len(text)-end
	isComment := isSpaced && strings.HasPrefix(rest, "# ")
	if rest != "" && !isComment {
		return "", false
	}
	text = text[:end]
	if !strings.ContainsAny(text[1:end-1], "\\'\n") {
		return text[1 : end-1], true
	}
	var content string
	if text[0] == '"' {
		escape := func(match string) string { return `\\` + strings.TrimLeft(match, `\`) }
		text = tex().ReplaceAllStringFunc(text, escape)
		if json.Unmarshal([]byte(text), &content) == nil { // YAML lacks JSON's surrogate pairs
			return content, true
		}
	}
	err := yaml.Unmarshal([]byte(text), &content)
	return content, err == nil
}

// Unquoted is what a quoted string holds, or the text itself.
func Unquoted(text string) string {
	if content, ok := Scalar(text); ok {
		return content
	}
	return text
}

// FlowEnd is the length of the bracketed collection that text starts with, or 0 if it does not close.
// It calls comma, if given, at each comma between the collection's own items.
func FlowEnd(text string, comma func(at int)) int {
	depth := 0
	quotesClose := true
	for i := 0; i < len(text); i++ {
		switch c := text[i]; {
		case quotesClose && OpensQuote(text, i):
			n := QuotedEnd(text[i:])
			i += max(0, n-1)
			quotesClose = n > 0
		case c == '[' || c == '{':
			depth++
		case c == ']' || c == '}':
			depth--
			if depth == 0 {
				return i + 1
			}
		case c == ',' && depth == 1 && comma != nil:
			comma(i)
		}
	}
	return 0
}

// SplitFlow gives the raw text of each item, if the lines are one bracketed collection.
func SplitFlow(lines []Line) ([]Line, bool) {
	text := Joined(lines)
	var parts []Line
	from := 1
	number := lines[0].Number
	cut := func(at int) {
		part := text[from:at]
		item := strings.TrimSpace(part)
		for strings.HasPrefix(item, "# ") && strings.Contains(item, "\n") {
			_, item, _ = strings.Cut(item, "\n")
			item = strings.TrimSpace(item)
		}
		if item != "" {
			linesBefore := strings.Count(part[:strings.LastIndex(part, item)], "\n")
			parts = append(parts, Line{Number: number + linesBefore, Text: item})
		}
		from = at + 1
		number += strings.Count(part, "\n")
	}
	end := FlowEnd(text, cut)
	if rest := strings.TrimSpace(text[end:]); end == 0 || rest != "" && rest[0] != '#' {
		return nil, false
	}
	cut(end - 1)
	return parts, true
}

// Quote writes text as a YAML scalar that every YAML version reads as that same string, in a block or in brackets.
func Quote(text string) string {
	if plain().MatchString(text) && !slices.Contains(reserved, strings.ToLower(text)) {
		return text
	}
	var b strings.Builder
	encoder := json.NewEncoder(&b)
	encoder.SetEscapeHTML(false)
	_ = encoder.Encode(text) // a string always encodes
	escape := func(character string) string { return fmt.Sprintf(`\u%04x`, []rune(character)[0]) }
	return unprintable().ReplaceAllStringFunc(strings.TrimSuffix(b.String(), "\n"), escape)
}

var (
	plain    = lazy.Regexp(`^[\pL$][\pL\pN_'$]*([ .-][\pL\pN_'$]+)*$`)
	reserved = []string{"y", "n", "yes", "no", "on", "off", "true", "false", "null"}
	// unprintable finds what JSON leaves as it is, but YAML refuses or takes for a line break or a byte order mark.
	unprintable = lazy.Regexp(`[\x{7f}-\x{9f}\x{feff}\x{fffe}\x{ffff}]`)
)
