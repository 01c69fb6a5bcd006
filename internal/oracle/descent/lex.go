package descent

import (
	"cmp"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"lookahead/internal/kit/lazy"
)

type lexer struct {
	*dialect
	rest   string
	tokens tokens
	next   token // the place of the next token
	// unclosed lists the ends of comments that the rest of the text is known to lack.
	unclosed []string
}

func lex(d *dialect, text string, line int) tokens {
	l := lexer{dialect: d, rest: text, next: token{line: line, first: true}}
	for l.rest != "" {
		if length := l.spaceLength(); length > 0 {
			l.skip(length)
		} else {
			l.token()
		}
	}
	return l.tokens
}

// skip passes over space or a comment.
func (l *lexer) skip(length int) {
	const tabWidth = 4
	for _, r := range l.rest[:length] {
		switch {
		case r == '\n':
			l.next = token{line: l.next.line + 1, first: true}
		case !l.next.first: // only what comes before a line's first token is indentation
		case r == '\t':
			l.next.indent += tabWidth - l.next.indent%tabWidth
		default:
			l.next.indent++
		}
	}
	l.next.glued = false
	l.rest = l.rest[length:]
}

// spaceLength measures the space or the comment that comes next.
func (l *lexer) spaceLength() int {
	first, width := utf8.DecodeRuneInString(l.rest)
	switch {
	case unicode.IsSpace(first) && !strings.HasPrefix(l.rest, fence):
		return width
	case strings.HasPrefix(l.rest, "//"), first == '#' && !l.hashIsToken():
		if end := strings.IndexAny(l.rest, "\n"+fence); end >= 0 {
			return end
		}
		return len(l.rest)
	case strings.HasPrefix(l.rest, "/*"):
		return l.commentLength("*/")
	case strings.HasPrefix(l.rest, "(* ") && !l.next.glued:
		return l.commentLength("*)")
	case strings.HasPrefix(l.rest, `"""`), strings.HasPrefix(l.rest, "'''") && l.next.first:
		return l.commentLength(l.rest[:3])
	}
	return 0
}

// commentLength measures a comment whose opening is as long as its end.
func (l *lexer) commentLength(end string) int {
	if slices.Contains(l.unclosed, end) {
		return 0
	}
	inside := strings.Index(l.rest[len(end):], end)
	if inside < 0 {
		l.unclosed = append(l.unclosed, end)
		return 0
	}
	return inside + 2*len(end)
}

// hashIsToken tells the terminal in match(#) or { # } from the sign that opens a comment.
func (l *lexer) hashIsToken() bool {
	after := strings.TrimLeft(l.rest[1:], " ")
	if after != "" && strings.ContainsRune("},:", rune(after[0])) {
		return true
	}
	before := l.tokens.at(len(l.tokens) - 1)
	return !l.next.first && before.is("(", "[", ",", "==", "!=", "=", "≠", "<>", "case", "is", "matches")
}

var longSigns = []string{"===", "!==", "==", "!=", "<>", "<=", ">=", "||", "&&", "->", ":=", "<-", "++", "+=", "::"}

func (l *lexer) token() {
	t := l.next
	length := l.quotedLength()
	if length > 0 {
		t.quoted = true
		t.text = l.rest[strings.IndexAny(l.rest, `"'`)+1 : length-1]
	} else {
		length = l.bareLength()
		t.text = l.rest[:length]
		t.key = cmp.Or(folded(t.text), t.text) // folding leaves nothing of _
	}
	l.tokens = append(l.tokens, t)
	l.rest = l.rest[length:]
	l.next.glued = true
	l.next.first = t.first && t.is(fence)
}

// quotedLength measures the quoted text that comes next, with its quotes.
func (l *lexer) quotedLength() int {
	const longest = 400
	text := l.rest[:min(len(l.rest), longest)]
	start := 0
	if text[0] == 'f' && l.tokens.at(len(l.tokens)-1).is("(") && !strings.HasPrefix(text, "f'(") {
		start = 1 // Python's f'...'
	}
	if start == len(text) {
		return 0
	}
	quote := text[start]
	if quote != '"' && quote != '\'' {
		return 0
	}
	if strings.HasPrefix(text, "'''") { // a quoted prime
		return len("'''")
	}
	for i := start + 1; i < len(text) && text[i] != '\n'; i++ {
		if text[i] == quote {
			return i + 1
		}
		// A backslash escapes the next character, unless it ends the line or a symbol of the grammar, as in "\".
		if text[i] == '\\' && !l.Owns(text[start+1:i+1]) && !strings.HasPrefix(text[i+1:], "\n") {
			i++
		}
	}
	return 0
}

// compoundName is a name such as <term> or stmt-list, which is several tokens unless it names a nonterminal.
var compoundName = lazy.Regexp(`^[\pL_]*(?:<[\pL\pN_ -]+>|[\pL\pN](?:-[\pL\pN]+)+)'*`)

// bareLength measures the word or the sign that comes next.
func (l *lexer) bareLength() int {
	const longestName = 80
	afterBackslash := strings.TrimPrefix(l.rest, `\`)
	afterWord := strings.TrimLeftFunc(afterBackslash, func(r rune) bool {
		return unicode.IsLetter(r) || unicode.IsNumber(r) || r == '_'
	})
	if strings.HasPrefix(afterWord, "<") || strings.HasPrefix(afterWord, "-") {
		name := compoundName().FindString(l.rest[:min(len(l.rest), longestName)])
		if l.namesNonterminal(token{text: name}) {
			return len(name)
		}
	}
	isWord := len(afterWord) < len(afterBackslash)
	if isWord {
		afterPrimes := strings.TrimLeft(afterWord, "'")
		return len(l.rest) - len(afterPrimes)
	}
	for _, sign := range longSigns {
		if strings.HasPrefix(l.rest, sign) {
			return len(sign)
		}
	}
	_, width := utf8.DecodeRuneInString(l.rest)
	return width
}
