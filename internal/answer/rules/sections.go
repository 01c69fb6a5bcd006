package rules

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"lookahead/internal/answer/raw"
	"lookahead/internal/answer/reading"
	"lookahead/internal/grammar"
	"lookahead/internal/grammar/syntax"
	"lookahead/internal/kit/lazy"
	"lookahead/internal/kit/markup"
)

// This file sets the remarks aside, and groups the rules under their headings.

// rule is the lines of one rule. left is "" for lines that open none, which the parser will name.
type rule struct {
	left  string
	lines []raw.Line
}

func linesOf(rules []rule) []raw.Line {
	var lines []raw.Line
	for _, r := range rules {
		lines = append(lines, r.lines...)
	}
	return lines
}

// section is the rules under one heading.
type section struct {
	heading heading
	rules   []rule
}

// headingRole is what a heading says of the rules under it. Of two roles in one heading, the later counts.
type headingRole uint8

const (
	saysNothing headingRole = iota
	saysStep
	saysOriginal
	saysResult
	saysFinal
)

var headingWords = map[headingRole]func() []string{
	saysStep:     reading.Words("heading-step"),
	saysOriginal: reading.Words("heading-original"),
	saysResult:   reading.Words("heading-result"),
	saysFinal:    reading.Words("heading-final"),
}

type heading struct {
	role headingRole
	// isHedge means that it offers another answer.
	isHedge bool
	// followsStep means that a line above it announces another step.
	followsStep bool
	// isComment means that nothing but comments stands there.
	isComment bool
}

// stepSign is an arrow or a number on a line of its own.
var stepSign = lazy.Regexp(`^(?:=+>|-+>|[⇒⟹→↓⇓]|\(?\d+[.):]|\(?[a-z]\))$`)

// leadingStepSign is an arrow that leads from one version of a grammar to the next, before its first rule.
var leadingStepSign = lazy.Regexp(`^(=+>|[⇒⟹])\s*(\S+\s*(?:-+>|→|::=).*)$`)

// withStepSignsApart gives each such arrow a line of its own.
func withStepSignsApart(lines []raw.Line) []raw.Line {
	var apart []raw.Line
	for _, line := range lines {
		if m := leadingStepSign().FindStringSubmatch(line.Text); m != nil {
			sign := line
			sign.Text = m[1]
			sign.Role = markup.Heading
			apart = append(apart, sign)
			line.Text = m[2]
		}
		apart = append(apart, line)
	}
	return apart
}

func headingOf(text string) heading {
	// "And the final grammar is" goes on with the story. It offers nothing else.
	first, rest, _ := strings.Cut(text, " ")
	isHedge := reading.IsHedge(text)
	if reading.IsAnd(strings.ToLower(first)) {
		isHedge = reading.IsHedge(rest)
	}
	h := heading{isHedge: isHedge, isComment: syntax.IsComment(text)}
	if number, _ := grammar.CutNumber(text); number != "" || stepSign().MatchString(text) {
		h.role = saysStep
	}
	for role := saysStep; role <= saysFinal; role++ {
		if reading.HasWord(text, headingWords[role]()) {
			// "After removing ε from the original" is no heading of the original.
			if role != saysOriginal || h.role != saysStep || len(reading.WordsOf(text)) < 5 {
				h.role = role
			}
		}
	}
	return h
}

// sectioner is the state of sections.
type sectioner struct {
	reader
	// words knows the answer's own nonterminals too, which are no words of a remark. It is made when needed.
	words *reading.Reader
	// lefts has the left side of each line, and lastRuleOf the last line that opens a rule of each.
	lefts      []string
	lastRuleOf map[string]int

	done    []section
	current section
	// copiesChecked counts the comparisons with the given grammar, which are slow.
	copiesChecked int
}

// sections gives those that have rules.
func (rd reader) sections(lines []raw.Line) []section {
	s := sectioner{reader: rd, lefts: make([]string, len(lines)), lastRuleOf: map[string]int{}}
	for i, line := range lines {
		if left, opens := syntax.LeftSide(line.Text, rd.options()); opens && line.Role == markup.Plain {
			s.lefts[i] = left
			s.lastRuleOf[left] = i
		}
	}
	s.dropLabels(lines)
	for i, line := range lines {
		switch {
		case s.lefts[i] != "":
			if s.startsAnew(s.lefts[i], line, lines[max(0, i-1)]) {
				s.endSection()
				s.current.heading = heading{role: saysStep}
			}
			s.current.rules = append(s.current.rules, rule{left: s.lefts[i], lines: []raw.Line{s.withoutReason(line)}})
		case line.Role == markup.Heading, syntax.IsComment(line.Text), s.isRemark(line.Text, i):
			rd.SetAside(line.Number, line.Text)
			s.addHeading(line.Text)
		case len(s.current.rules) == 0:
			s.current.rules = []rule{{lines: []raw.Line{line}}}
		default:
			last := &s.current.rules[len(s.current.rules)-1]
			last.lines = append(last.lines, s.withoutReason(line))
		}
	}
	s.endSection()
	return s.done
}

// dropLabels takes a line such as "CNF: first replace the terminals" for words, where the rules have real arrows.
func (s *sectioner) dropLabels(lines []raw.Line) {
	hasColon := func(i int) bool { return strings.HasPrefix(lines[i].Text, s.lefts[i]+": ") }
	hasArrows := false
	for i, left := range s.lefts {
		isArrowRule := left != "" && !hasColon(i)
		hasArrows = hasArrows || isArrowRule
	}
	for i, left := range s.lefts {
		isColonAmongArrows := left != "" && hasArrows && hasColon(i)
		if isColonAmongArrows && !s.IsNonterminal(left) && s.wordReader().IsProse(lines[i].Text) {
			s.lefts[i] = ""
		}
	}
}

// startsAnew reports whether a rule, after an empty line, replaces one in a copy of the given rules.
func (s *sectioner) startsAnew(left string, line, above raw.Line) bool {
	const mostChecked = 3
	isReplaced := func(r rule) bool { return r.left == left }
	isAfterBlank := line.Number > above.Number+1
	if !isAfterBlank || s.copiesChecked >= mostChecked || !slices.ContainsFunc(s.current.rules, isReplaced) {
		return false
	}
	s.copiesChecked++
	return s.restatesGiven(s.current)
}

func (s *sectioner) endSection() {
	if len(s.current.rules) > 0 {
		s.done = append(s.done, s.current)
		s.current = section{}
	}
}

// addHeading starts a section. A comment does so only if it plainly names the original or the result, since
// comments also stand between the rules of one grammar, and hold whole steps in what exgen transform prints.
func (s *sectioner) addHeading(text string) {
	const mostWordsInComment = 6
	h := headingOf(text)
	if h.isComment && (h.role < saysOriginal || len(reading.WordsOf(text)) > mostWordsInComment) {
		return
	}
	s.endSection()
	above := s.current.heading
	if h.role == saysNothing || above.role == saysFinal {
		h.role = above.role
	}
	h.isHedge = h.isHedge || above.isHedge
	h.followsStep = above.followsStep || above.role == saysStep
	s.current.heading = h
}

func (s *sectioner) wordReader() reading.Reader {
	if s.words == nil {
		known := s.Grammar.Rules()
		for _, left := range s.lefts {
			if left != "" {
				known = append(known, grammar.Rule{Left: left})
			}
		}
		words := reading.For(grammar.NewVocabulary(grammar.New(known[0].Left, known), s.Notation))
		s.words = &words
	}
	return *s.words
}

// citedRule finds the left side of a rule inside a sentence.
var citedRule = lazy.Regexp(`(\S+?)\s*(?:-+>|→|::=)`)

// isRemark reports whether a line that opens no rule is words. A sentence that ends in a rule may be giving that
// rule, unless the answer goes on to give one for the same nonterminal.
func (s *sectioner) isRemark(text string, index int) bool {
	if stepSign().MatchString(text) {
		return true
	}
	if strings.HasPrefix(text, "|") || strings.HasPrefix(text, "…") || strings.HasPrefix(text, s.Notation.Arrow) {
		return false
	}
	words := s.wordReader()
	cited := citedRule().FindStringSubmatchIndex(text)
	if cited == nil {
		return words.IsProse(text)
	}
	isGivenBelow := s.lastRuleOf[text[cited[2]:cited[3]]] > index
	goesOnInWords := strings.HasSuffix(text, ":") || words.IsProse(text[cited[1]:])
	isInSentence := isGivenBelow || goesOnInWords
	return words.HasNaturalWord(text[:cited[0]]) && isInSentence && !reading.IsHedge(text)
}

// mayHaveReason spares most rules a closer look: a remark has a word in it, or cites a rule, or is a label.
var mayHaveReason = lazy.Regexp(`\pL\p{Ll}{2}|\p{Lu}{4}|[\p{Han}\p{Hangul}\p{Katakana}✓✔]|[>→=].*(?:->|→)|\d[)\]]$`)

// ruleLabel is a rule's number after it, or a tick.
var ruleLabel = lazy.Regexp(`\s+(?:([(\[])\pL{0,4} ?\d+[)\]]|[✓✔])$`)

func (s *sectioner) withoutReason(line raw.Line) raw.Line {
	if !mayHaveReason().MatchString(line.Text) {
		return line
	}
	words := s.wordReader()
	// The rule's own arrow may be <-, which elsewhere starts a remark.
	right := syntax.RightSide(line.Text, s.options())
	kept, reason := words.CutReason(right)
	before := strings.TrimSpace(strings.TrimSuffix(line.Text, right) + kept)
	if label := ruleLabel().FindString(line.Text); reason == "" && label != "" {
		if _, err := words.Split(label); err != nil {
			before = strings.TrimSuffix(line.Text, label)
			reason = strings.TrimSpace(label)
		}
	}
	if reason != "" && s.isSafeToCut(before, reason, line.Text) {
		line.Text = s.Keep(line, before)
	}
	return line
}

// isSafeToCut reports whether what looks like a reason cannot be symbols, of which one is mistyped or has no rule.
func (s *sectioner) isSafeToCut(before, reason, whole string) bool {
	if strings.HasPrefix(reason, "//") {
		return true
	}
	_, _, citesRule := s.CutArrow(reason)
	leavesNothing := strings.HasSuffix(before, "|") || syntax.RightSide(before, s.options()) == ""
	switch {
	case leavesNothing, strings.Contains(reason, "|") && !citesRule:
		return false
	case !s.Owns(reason[:1]):
		return true
	}
	// The bracket is a terminal: id (Args) is a call, and ( list ) has the spaces of symbols.
	first, _ := utf8.DecodeRuneInString(reason[1:])
	isSetOff := strings.HasPrefix(whole[len(before):], "  ") || strings.HasPrefix(whole[len(before):], "\t")
	start := s.Grammar.Name(s.Grammar.Start)
	looksLikeName := unicode.IsUpper(first) || strings.ToLower(start) == start
	isRemark := isSetOff || !looksLikeName || strings.Contains(reason, " ")
	return first != ' ' && isRemark
}
