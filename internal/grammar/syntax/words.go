package syntax

import (
	"fmt"
	"slices"
	"strings"
	"unicode/utf8"

	"lookahead/internal/grammar"
	"lookahead/internal/grammar/internal/spelling"
)

// cutAlternatives cuts the right sides into words, and those into alternatives.
func (r *reader) cutAlternatives(statements []statement) error {
	bodies := make([][]token, len(statements))
	var words []token
	for i, s := range statements {
		words = words[:0]
		for _, part := range s.body {
			words = r.appendWords(words, part)
		}
		bodies[i] = slices.Clip(slices.Clone(words))
	}
	r.dropComments(bodies)
	slashSeparates := r.slashSeparates(bodies)
	r.alternatives = make([]alternative, 0, len(bodies))
	for i, body := range bodies {
		if slashSeparates {
			body = splitAtSlashes(body)
		}
		from := 0
		for j := 0; j <= len(body); j++ {
			if j == len(body) || body[j].is("|") {
				r.alternatives = append(r.alternatives, alternative{left: statements[i].left, right: body[from:j]})
				from = j + 1
			}
		}
		if len(r.alternatives) > r.Limit {
			return r.tooLarge(statements[i].line)
		}
	}
	return nil
}

// appendWords appends the words and bars of one line of a right side.
func (r *reader) appendWords(words []token, part linePart) []token {
	for text := trimBlanks(part.text); text != ""; text = trimBlanks(text) {
		t := token{line: part.line}
		length := grammar.QuotedLength(text)
		switch {
		case length > 0:
			t.text = text[1 : length-1]
			t.quoted = true
		case strings.HasPrefix(text, "||") && r.isGivenTerminal("||"):
			length = len("||")
			t.text = "||"
			t.quoted = true
		case text[0] == '|':
			if strings.HasPrefix(text, "||") {
				r.note(part.line, "read || as two bars with an empty alternative between them; write '||' for a terminal")
			}
			length = 1
			t.text = "|"
		default:
			length = wordLength(text)
			t.text = text[:length]
			if r.isCoursesBar(t.text) {
				t.text = "|"
			}
		}
		words = append(words, t)
		text = text[length:]
	}
	return words
}

// isCoursesBar reports whether a word separates alternatives in this course. The slash has a rule of its own.
func (r *reader) isCoursesBar(word string) bool {
	if word == `\|` {
		return true
	}
	return word == r.Notation.Or && word != "/" && !r.isGivenTerminal(word)
}

// wordLength is the length of the bare word that text starts with.
func wordLength(text string) int {
	if strings.HasPrefix(text, `\|`) { // a bar that Markdown wanted escaped
		return len(`\|`)
	}
	for i := 1; i < len(text); i++ {
		switch c := text[i]; {
		case c == ' ' || c == '\t' || c == '|':
			return i
		case c == '"' && grammar.QuotedLength(text[i:]) > 0, c == '\'' && opensQuote(text, i):
			return i
		}
	}
	return len(text)
}

// opensQuote tells the quote in ('a' or E'+' from a prime.
func opensQuote(text string, at int) bool {
	length := grammar.QuotedLength(text[at:])
	if length == 0 || text[at+1] == '\'' {
		return false
	}
	inside := text[at+1]
	quotesSign := length == 3 && inside < utf8.RuneSelf && !spelling.IsNameRune(rune(inside))
	return quotesSign || strings.IndexByte("([{", text[at-1]) >= 0
}

func mayOpenComment(t token) bool {
	return !t.quoted && (t.text[0] == '#' || strings.HasPrefix(t.text, "//"))
}

// dropComments cuts a line at a # or // that is followed by words which are no symbols.
func (r *reader) dropComments(bodies [][]token) {
	if !slices.ContainsFunc(bodies, func(body []token) bool { return slices.ContainsFunc(body, mayOpenComment) }) {
		return
	}
	isSymbols := r.symbolTest(bodies)
	for i, body := range bodies {
		kept := body[:0]
		for len(body) > 0 {
			length := 1
			if mayOpenComment(body[0]) {
				for length < len(body) && body[length].line == body[0].line {
					length++
				}
			}
			startsAlternative := len(kept) == 0 || kept[len(kept)-1].is("|")
			if length == 1 || !r.isComment(body[:length], startsAlternative, isSymbols) {
				kept = append(kept, body[:length]...)
			}
			body = body[length:]
		}
		bodies[i] = kept
	}
}

// isComment decides on a # or // with the rest of its line, and tells of a comment that could be symbols.
func (r *reader) isComment(words []token, startsAlternative bool, isSymbols func(string) bool) bool {
	sign := words[0]
	rest := words[1:]
	hasProse := slices.ContainsFunc(rest, func(t token) bool {
		return !t.quoted && !isSymbols(t.text) && !spelling.IsEpsilon(t.text) &&
			strings.ContainsFunc(t.text, spelling.IsNameRune)
	})
	mayBeTerminal := r.Given == nil || isSymbols(sign.text)
	if !hasProse || startsAlternative && mayBeTerminal {
		return false
	}
	hasLongWord := slices.ContainsFunc(rest, func(t token) bool { return len(t.text) > 2 && !isSymbols(t.text) })
	hasBar := slices.ContainsFunc(rest, func(t token) bool { return t.is("|") })
	if len(rest) == 1 || !hasLongWord || hasBar {
		r.note(sign.line, fmt.Sprintf("read the text from %q on as a comment; quote it if it is a terminal", sign.text))
	}
	return true
}

// symbolTest tells whether a word is symbols. Without an exercise, those are the words that stand before any
// possible comment on their line.
func (r *reader) symbolTest(bodies [][]token) func(word string) bool {
	if r.Given != nil {
		v := r.vocabulary()
		return func(word string) bool {
			symbols, err := v.Split(word)
			return err == nil && !slices.Contains(symbols, v.Grammar.End())
		}
	}
	seen := map[string]bool{}
	for _, body := range bodies {
		commentLine := 0
		for _, t := range body {
			if mayOpenComment(t) {
				commentLine = t.line
			}
			if t.line != commentLine {
				seen[t.text] = true
			}
		}
	}
	return func(word string) bool { return seen[word] || r.nonterminals[word] }
}

// slashSeparates decides whether / stands between alternatives or is a terminal.
func (r *reader) slashSeparates(bodies [][]token) bool {
	slashLine := 0
	hasBar := false
	hasQuotedSlash := false
	isBeforeEpsilon := false
	for _, body := range bodies {
		for i, t := range body {
			hasBar = hasBar || t.is("|")
			hasQuotedSlash = hasQuotedSlash || t.quoted && t.text == "/"
			if t.quoted || t.text == spelling.EmptyComment || !strings.Contains(t.text, "/") {
				continue
			}
			slashLine = t.line
			if i == len(body)-2 && slices.Contains(spelling.EpsilonLetters, body[i+1].text) {
				isBeforeEpsilon = true
			}
		}
	}
	switch {
	case slashLine == 0:
		return false
	case r.Notation.Or == "/" && hasQuotedSlash && !hasBar:
		return true // the text tells the terminal from the course's sign
	case r.Given != nil:
		return !r.isGivenTerminal("/")
	case hasBar:
		return false
	case r.Notation.Or == "/":
		return true
	case isBeforeEpsilon || len(bodies) == len(r.nonterminals):
		// With one production for each nonterminal, the language would have one sentence at most.
		r.note(slashLine, "read / as the sign between alternatives; write '/' for a terminal")
		return true
	}
	r.note(slashLine, "read / as a terminal; write | between alternatives")
	return false
}

func splitAtSlashes(body []token) []token {
	var out []token
	for _, t := range body {
		if t.quoted {
			out = append(out, t)
			continue
		}
		for i, word := range strings.Split(strings.ReplaceAll(t.text, spelling.EmptyComment, "%empty"), "/") {
			if i > 0 {
				out = append(out, token{text: "|", line: t.line})
			}
			if word != "" {
				out = append(out, token{text: word, line: t.line})
			}
		}
	}
	return out
}
