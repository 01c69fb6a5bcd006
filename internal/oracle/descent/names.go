package descent

import (
	"slices"
	"strings"

	"lookahead/internal/grammar"
)

// Names are what people call the parts of a parser's framework. Case and underscores do not count.
// The course's own names and the default ones are known without being listed.
type Names struct {
	// Match takes the token that it is given, and Advance takes any.
	Match   []string
	Advance []string
	// Token is the current token.
	Token []string
	// Error reports an error. Print only prints, unless its text has one of the Complaints and none of the Denials.
	Error      []string
	Print      []string
	Complaints []string
	Denials    []string
}

// role is a set of the things that a name may stand for. The name next, for one, is a token or takes one.
type role uint8

const (
	matches role = 1 << iota
	advances
	namesToken
	reportsError
	prints
	complains
	denies
)

// Lexicon is Names, ready to be looked up. The zero value has no names.
type Lexicon struct{ roles map[string]role }

// NewLexicon indexes names.
func NewLexicon(names Names) Lexicon {
	l := Lexicon{roles: map[string]role{}}
	l.add(matches, names.Match...)
	l.add(advances, names.Advance...)
	l.add(namesToken, names.Token...)
	l.add(reportsError, names.Error...)
	l.add(prints, names.Print...)
	l.add(complains, names.Complaints...)
	l.add(denies, names.Denials...)
	return l
}

func (l Lexicon) add(r role, names ...string) {
	for _, name := range names {
		l.roles[folded(name)] |= r
	}
}

// courseLexicon has a course's own names and the default ones.
func courseLexicon(own grammar.ParserNames) Lexicon {
	l := NewLexicon(Names{})
	for _, names := range []grammar.ParserNames{own.OrDefault(), grammar.ParserNames{}.OrDefault()} {
		l.add(matches, names.Match)
		l.add(advances, names.Advance)
		l.add(namesToken, names.Token)
		l.add(reportsError, names.Error)
	}
	return l
}

// folded is the same for nextToken, next_token and NEXTTOKEN.
func folded(name string) string { return strings.ToLower(strings.ReplaceAll(name, "_", "")) }

// dialect knows what the names in one program stand for.
type dialect struct {
	*grammar.Vocabulary
	course, common Lexicon
	nonterminals   map[string]grammar.Symbol // by the names that have been asked about; noSymbol for none
}

const noSymbol grammar.Symbol = -1

func newDialect(v *grammar.Vocabulary, common Lexicon) *dialect {
	return &dialect{
		Vocabulary:   v,
		course:       courseLexicon(v.Notation.Parser),
		common:       common,
		nonterminals: map[string]grammar.Symbol{},
	}
}

// plays reports whether a folded name has one of some roles.
func (d *dialect) plays(name string, roles role) bool {
	return (d.course.roles[name]|d.common.roles[name])&roles != 0
}

// nonterminal finds the nonterminal whose procedure a token names.
func (d *dialect) nonterminal(t token) (grammar.Symbol, bool) {
	if !t.isName() || d.course.roles[t.key] != 0 {
		return noSymbol, false
	}
	a, asked := d.nonterminals[t.text]
	if !asked {
		a = noSymbol
		if called, found := d.ProcedureCalled(t.text); found {
			a = called
		}
		d.nonterminals[t.text] = a
	}
	return a, a != noSymbol
}

// namesNonterminal reports whether a token names a nonterminal's procedure.
func (d *dialect) namesNonterminal(t token) bool {
	_, found := d.nonterminal(t)
	return found
}

// procedureName is the name that a Program has for the procedure which a token names.
func (d *dialect) procedureName(t token) string {
	if a, ok := d.nonterminal(t); ok {
		return d.ProcedureName(a)
	}
	return t.text
}

// The words of the programming languages themselves.
var (
	// introducers start the head of a procedure.
	introducers = []string{"def", "procedure", "proc", "function", "func", "fun", "fn", "sub", "subroutine", "void"}
	elseIfs     = []string{"elif", "elsif", "elseif"}
	// closers end a block that did not open with a brace.
	closers = []string{
		"end", "fi", "od", "done", "esac", "endif", "endwhile", "endswitch", "endcase", "endloop",
		"endprocedure", "endproc", "endfunction",
	}
	keywords = slices.Concat(elseIfs, closers, []string{
		"if", "then", "else", "while", "do", "for", "repeat", "until", "switch", "case", "default", "begin",
		"return", "throw", "raise", "new", "and", "or", "not", "catch", "except", "class",
	})
)

// IsKeyword reports whether a word has a meaning of its own in a program, so that it cannot be a name.
func IsKeyword(word string) bool {
	return slices.Contains(keywords, folded(word)) || slices.Contains(introducers, folded(word))
}

// SharedName finds a name that a course gives to two things which a program could not tell apart, counting the
// default names, which are always read. It is empty if there is none.
func SharedName(names grammar.ParserNames) string {
	course := courseLexicon(names)
	for _, name := range []string{names.Match, names.Advance, names.Token, names.Error} {
		// The two ways to take a token differ in their arguments.
		switch course.roles[folded(name)] {
		case 0, matches, advances, matches | advances, namesToken, reportsError:
		default:
			return name
		}
	}
	return ""
}
