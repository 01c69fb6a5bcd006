package markup

import (
	"html"
	"strconv"
	"strings"

	"lookahead/internal/kit/lazy"
)

var (
	htmlTag   = lazy.Regexp(`(?i)<(/?)([a-z][a-z0-9]*)((?:\s[^<>]*)?)/?>`)
	entity    = lazy.Regexp(`&(?:[A-Za-z]+|#\d+|#[xX][0-9a-fA-F]+);`)
	drawnPart = lazy.Regexp(`<text\b[^<>]*>[^<>]*</text>|<(?:path|rect|line|circle)\b[^<>]*/>`)
	colspan   = lazy.Regexp(`(?i)colspan\s*=\s*\W?(\d{1,2})`)
)

// tagMarks gives what the opening and the closing tag of each element that is peeled leave behind.
var tagMarks = map[string]struct{ open, shut rune }{
	"table": {open: tableStartMark, shut: tableEndMark},
	"tr":    {open: breakMark, shut: breakMark},
	"br":    {open: softBreakMark, shut: softBreakMark},
	"hr":    {open: ruleMark},
	"p":     {shut: softBreakMark}, "div": {shut: softBreakMark},
	"li": {shut: softBreakMark}, "dd": {shut: softBreakMark},
	"caption": {shut: breakMark}, "summary": {shut: breakMark},
	"h1": {open: headingMark, shut: breakMark}, "h2": {open: headingMark, shut: breakMark},
	"h3": {open: headingMark, shut: breakMark}, "h4": {open: headingMark, shut: breakMark},
	"h5": {open: headingMark, shut: breakMark}, "h6": {open: headingMark, shut: breakMark},

	"td": {}, "th": {}, "thead": {}, "tbody": {}, "tfoot": {}, "colgroup": {}, "col": {},
	"b": {}, "i": {}, "u": {}, "em": {}, "strong": {}, "code": {}, "tt": {}, "kbd": {}, "var": {}, "samp": {},
	"span": {}, "font": {}, "mark": {}, "small": {}, "big": {}, "sub": {}, "sup": {}, "nobr": {},
	"svg": {shut: breakMark}, "title": {shut: breakMark},
	"pre": {}, "center": {}, "blockquote": {}, "ul": {}, "ol": {}, "details": {}, "figure": {},
}

// peelHTML takes a name in angle brackets for a tag only if the text closes it somewhere, since <b> and <p> are
// good names of nonterminals.
func peelHTML(lines []Line, o Options) {
	closed := map[string]bool{"br": true, "hr": true, "col": true}
	for _, line := range lines {
		if strings.Contains(line.Text, "</") {
			for _, m := range htmlTag().FindAllStringSubmatch(line.Text, -1) {
				closed[strings.ToLower(m[2])] = closed[strings.ToLower(m[2])] || m[1] == "/"
			}
		}
	}
	if closed["table"] { // whose rows and cells need no closing tags
		for _, tag := range []string{"tr", "td", "th"} {
			closed[tag] = true
		}
	}
	table := htmlTable{hasElement: closed["table"]}
	for i := range lines {
		text := lines[i].Text
		if closed["svg"] && closed["title"] {
			text = drawnPart().ReplaceAllString(text, "") // the title says in text what is drawn
		}
		if strings.Contains(text, "<") {
			text = htmlTag().ReplaceAllStringFunc(text, func(tag string) string {
				m := htmlTag().FindStringSubmatch(tag)
				name := strings.ToLower(m[2])
				if _, known := tagMarks[name]; !known || !closed[name] || o.owns(tag) {
					return tag
				}
				return table.marksOf(name, m[1] == "/", m[3])
			})
		}
		if strings.Contains(text, "&") {
			text = entity().ReplaceAllStringFunc(text, unescaped)
		}
		lines[i].Text = text
	}
}

func unescaped(entity string) string {
	switch text := Fold(html.UnescapeString(entity)); text {
	case "|":
		return string(barMark)
	case "&", "$":
		return `\` + text // so that LaTeX does not take it for its own
	default:
		return text
	}
}

// htmlTable counts the cells of the row that is being read.
type htmlTable struct {
	// hasElement is false for rows that were pasted without their table.
	hasElement bool
	// owed is how many separators come before the next cell: none in a new row, and more after a wide cell.
	owed int
}

func (t *htmlTable) marksOf(name string, isClosing bool, attributes string) string {
	mark := tagMarks[name].open
	if isClosing {
		mark = tagMarks[name].shut
	}
	switch {
	case name == "tr":
		t.owed = 0
		if !t.hasElement && isClosing {
			mark = tableEndMark
		} else if !t.hasElement {
			mark = tableStartMark
		}
	case (name == "td" || name == "th") && !isClosing:
		separators := strings.Repeat(string(cellMark), t.owed)
		t.owed = 1
		if m := colspan().FindStringSubmatch(attributes); m != nil {
			t.owed, _ = strconv.Atoi(m[1]) // two digits at most
		}
		return separators
	}
	if mark == 0 {
		return ""
	}
	return string(mark)
}
