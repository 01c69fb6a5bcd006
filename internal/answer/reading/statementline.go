package reading

import (
	"slices"
	"strings"

	"lookahead/internal/answer"
	"lookahead/internal/answer/raw"
	"lookahead/internal/grammar"
	"lookahead/internal/kit/lazy"
	"lookahead/internal/kit/markup"
)

// This file reads the statements that one line holds.

const subjectAndSign = `\s*([\pL\pN_+]+\s*\([^()]+\)|[^\s,;{}=:|]+)\s*[=:]\s*`

var (
	nextStatement = lazy.Regexp(`([}\]]\s*[,;|]?|[,;|\t]|\s\s)` + subjectAndSign)
	chainLink     = lazy.Regexp(`^` + subjectAndSign)
)

// readValues gives each value on a line to its own subject: "FIRST(A) = {a}, FIRST(B) = {b}".
func (r *Statements) readValues(line int, subjects []Subject, rest string) {
	if first := subjects[0]; first.isTopicAlone() {
		subjects, rest = r.underTopic(first, rest)
		if subjects == nil {
			return
		}
	}
	for len(rest) <= longestRemark && strings.ContainsAny(rest, "=:") {
		value, next, after := r.cutNextStatement(subjects[0], rest)
		if after == "" {
			break
		}
		r.readChain(line, subjects, value)
		if next.isTopicAlone() {
			next = retitled(subjects[0], next)
		}
		subjects = []Subject{next}
		rest = after
	}
	r.readChain(line, subjects, rest)
}

// underTopic reads what follows "FIRST:". That is statements, or a value for the key above, or nothing, as in
// a heading.
func (r *Statements) underTopic(topic Subject, rest string) ([]Subject, string) {
	if subjects, value := r.cutSubjects(rest); subjects != nil && !subjects[0].isTopicAlone() {
		r.topic = topic.Topic
		return subjects, value
	}
	if rest == "" {
		r.section++
		r.topic = topic.Topic
	}
	if last := len(r.found) - 1; rest != "" && last >= 0 && r.found[last].Key >= 0 {
		above := r.found[last]
		if above.Value.IsBlank() || above.label == retitledLabel {
			return []Subject{retitled(above.Subject, topic)}, rest
		}
	}
	return []Subject{topic}, rest
}

// retitledLabel is the label of a subject whose topic and key stand apart, as in "A: FIRST = {a}".
const retitledLabel = "…"

func retitled(key, topic Subject) Subject {
	key.Topic = topic.Topic
	key.label = retitledLabel
	return key
}

// cutNextStatement finds where another statement starts after a value. after is "" if none does.
func (r *Statements) cutNextStatement(current Subject, text string) (value string, next Subject, after string) {
	const mostTries = 8
	for _, m := range nextStatement().FindAllStringSubmatchIndex(text, mostTries) {
		value = strings.TrimRight(text[:m[3]], ",;| \t")
		next, known := r.subject(text[m[4]:m[5]])
		namesSet := known && !r.isTerminal(next.Name)
		startsOne := namesSet && (next.Topic != answer.NoTopic || r.isSibling(current, next))
		hasOwnValue := m[1] < len(text)
		if startsOne && hasOwnValue && r.IsValue(value) {
			return value, next, text[m[1]:]
		}
	}
	return text, current, ""
}

// isSibling reports whether a later subject is written as the first one is. That tells a chain from working,
// such as FOLLOW(A) = FIRST(B) = {b}.
func (r *Statements) isSibling(first, later Subject) bool {
	areKeys := first.Key >= 0 && later.Key >= 0
	return areKeys && strings.EqualFold(first.label, later.label)
}

// isTerminal tells a member from a subject, even if it is named like a set: null, first.
func (r *Statements) isTerminal(name string) bool {
	if !r.Owns(name) {
		name = strings.TrimLeft(name, `["'`) // it may open a quoted member, as in ["null =="]
	}
	return r.Owns(name) && !r.IsNonterminal(name)
}

// readChain reads "FIRST(A) = FIRST(B) = {a}". The chain may be only working, so it says B's set in passing.
func (r *Statements) readChain(line int, subjects []Subject, text string) {
	var links []Subject
	for range len(r.Keys) + 1 {
		if !strings.ContainsAny(text, "=:") {
			break
		}
		m := chainLink().FindStringSubmatch(text[:min(len(text), longestRemark)])
		if m == nil || len(m[0]) == len(text) {
			break
		}
		link, known := r.subject(m[1])
		known = known && !r.isTerminal(link.Name)
		switch {
		case known && link.isTopicAlone() && len(subjects) == 1 && subjects[0].label == "":
			subjects[0] = retitled(subjects[0], link)
		case known && r.isSibling(subjects[0], link):
			links = append(links, link)
		default:
			m = nil
		}
		if m == nil {
			break
		}
		text = text[len(m[0]):]
	}
	for _, link := range links {
		r.add(link, peeledValue(line, text), Tentative)
	}
	for _, s := range subjects {
		r.add(s, peeledValue(line, text), Firm)
	}
}

var leadingLink = lazy.Regexp(`^(?:[-–—]+>?|→|⇒|=>)\s+`)

// readUnsigned reads a statement without a colon or =, such as "FIRST(S) {a, b}" or "a b - sentence". Exactly one
// place must part a subject from a value.
func (r *Statements) readUnsigned(line raw.Line) bool {
	const mostTries = 12
	text := line.Text
	var found Statement
	tries := 0
	for at := 1; at < min(len(text), longestSubject) && tries < mostTries; at++ {
		if text[at] != '{' && (text[at] != ' ' || text[at-1] == ' ') {
			continue
		}
		tries++
		s, known := r.subject(text[:at])
		value := strings.TrimSpace(text[at:])
		if !r.IsValue(value) {
			value = leadingLink().ReplaceAllString(value, "")
		}
		// "S -> a" is a rule of the grammar, and no set.
		mayBeRule := r.isProduction(text) && s.IsWord && s.label == ""
		isRule := mayBeRule && !strings.HasPrefix(value, "{") && !r.HasNaturalWord(value)
		if !known || isRule || !r.IsValue(value) {
			continue
		}
		isAboutAnother := found.Key != s.Key || found.Word != s.Word
		if found.Name != "" && isAboutAnother {
			return false
		}
		found = Statement{Subject: s, Value: peeledValue(line.Number, value)}
	}
	if found.Name != "" {
		r.add(found.Subject, found.Value, Tentative)
	}
	return found.Name != ""
}

var statementInSentence = lazy.Regexp(`[\pL\pN_+]+\s*\([^()]+\)\s*=`)

// readInSentence reads the statements that end a sentence: "Since A is nullable, FIRST(S) = {a, b}".
func (r *Statements) readInSentence(line raw.Line) bool {
	const mostInSentence = 20
	if len(line.Text) > longestRemark {
		return false
	}
	var found []Statement
	words := line.Text
	for len(found) < mostInSentence {
		before, s, ok := r.lastStatement(line.Number, words)
		if !ok {
			break
		}
		found = append(found, s)
		words = strings.TrimRight(before, ",; ")
	}
	if found == nil {
		return false
	}
	r.section++
	r.SetAside(line.Number, words)
	for _, s := range slices.Backward(found) {
		r.add(s.Subject, s.Value, Tentative)
	}
	return true
}

// lastStatement cuts off the statement that ends a text.
func (r *Statements) lastStatement(line int, text string) (before string, s Statement, ok bool) {
	const mostTries = 6
	starts := statementInSentence().FindAllStringIndex(text, -1)
	for _, start := range slices.Backward(starts[max(0, len(starts)-mostTries):]) {
		before = strings.TrimSpace(text[:start[0]])
		isInsideWorking := strings.HasSuffix(before, "=") || strings.HasSuffix(before, "∪")
		subjects, value := r.cutSubjects(text[start[0]:])
		if subjects != nil && !isInsideWorking && !IsHedge(before) && r.IsValue(value) {
			return before, Statement{Subject: subjects[0], Value: peeledValue(line, value)}, true
		}
	}
	return text, Statement{}, false
}

var mentionedSet = lazy.Regexp(`[\pL\pN_+]+\s*\([^()]+\)`)

// readUnderCaption reads a value on the line after a heading or a question that names its subject, and nothing
// else that is formal: "What is in FIRST(S)?".
func (r *Statements) readUnderCaption(caption, line raw.Line) bool {
	if len(caption.Text) > longestSubject || len(r.found) >= mostStatements || line.Role != markup.Plain {
		return false
	}
	name := mentionedSet().FindString(caption.Text)
	s, known := r.subject(name)
	if !known || s.Key < 0 {
		return false
	}
	_, rest := grammar.CutNumber(strings.Replace(caption.Text, name, "", 1))
	isFormal := func(word string) bool {
		return strings.Trim(word, "#?¿.:") != "" && !r.isNaturalWord(word)
	}
	if slices.ContainsFunc(strings.Fields(rest), isFormal) || IsHedge(rest) || IsDenial(rest) || !r.IsValue(line.Text) {
		return false
	}
	r.add(s, peeledValue(line.Number, line.Text), Firm)
	return true
}
