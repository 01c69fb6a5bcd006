package grammarfile

import (
	"strings"

	"lookahead/internal/grammar"
)

// spelling is a symbol as a rule writes it: by a name, or as a literal.
type spelling struct {
	text   string
	quoted bool
	// isString tells bison's "+", which is an alias, from its '+', which is another token.
	isString bool
}

func spellingOf(t token) spelling {
	return spelling{text: t.text, quoted: t.kind == literal, isString: t.isString}
}

// namer gives each symbol of a file its name in the grammar.
type namer struct {
	// used holds the spellings in the rules, left sides among them.
	used map[spelling]bool
	// twin ties a named token to the literal that is another spelling of it, and that literal to it.
	twin map[spelling]spelling
}

func newNamer() namer { return namer{used: map[spelling]bool{}, twin: map[spelling]spelling{}} }

func (n namer) addAlias(name, alias token) {
	if _, taken := n.twin[spellingOf(alias)]; !taken {
		n.twin[spellingOf(alias)] = spellingOf(name)
		n.twin[spellingOf(name)] = spellingOf(alias)
	}
}

// name is a symbol's name. A literal keeps its quotes where another symbol has its text for a name.
func (n namer) name(s spelling) string {
	s = n.chosen(s)
	named := spelling{text: s.text}
	switch {
	case !s.quoted:
		return s.text
	case n.used[named]:
		return grammar.Quote(s.text)
	}
	return visible(s.text)
}

// chosen is the spelling that a token with two of them goes by: its literal if the rules use only that, and
// otherwise its name.
func (n namer) chosen(s spelling) spelling {
	twin, hasTwin := n.twin[s]
	if !hasTwin {
		return s
	}
	name := s
	alias := twin
	if s.quoted {
		name, alias = alias, name
	}
	character := spelling{text: alias.text, quoted: true}
	isTextTaken := alias.isString && n.used[character]
	if n.used[alias] && !n.used[name] && !isTextTaken {
		return alias
	}
	return name
}

// visible writes the blanks at a literal's ends as ␣, since nobody could see them or type them in an answer.
func visible(text string) string {
	if text == strings.TrimSpace(text) {
		return text
	}
	return strings.NewReplacer(" ", "␣", "\t", `\t`).Replace(text)
}
