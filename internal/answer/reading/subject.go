package reading

import (
	"slices"
	"strings"
	"unicode"

	"lookahead/internal/answer"
	"lookahead/internal/answer/raw"
	"lookahead/internal/grammar"
	"lookahead/internal/kit/lazy"
)

// Subject is what a statement is about: the E of "E", "FIRST(E)", "2. First of E" or "E的FIRST集".
type Subject struct {
	// Name is the text as it was typed.
	Name string
	// Key is the index of the key, or -1 for something that is not asked.
	Key int
	// Word is the symbols that it names, if IsWord.
	Word   grammar.Word
	IsWord bool
	Topic  answer.Topic
	// label is the words around the key.
	label string
}

func nobody(name string) Subject { return Subject{Name: name, Key: -1} }

// isTopicAlone is true of the FIRST in "FIRST: a, b".
func (s Subject) isTopicAlone() bool {
	return s.Key < 0 && s.label == s.Name && s.Topic != answer.NoTopic
}

// longestSubject keeps the search for a subject linear.
const longestSubject = 200

// subject reads the text before a value. It reports false if that names neither a key nor, with a label, anything else.
func (r *Statements) subject(name string) (Subject, bool) {
	const mostRemembered = 256
	if s, isUnknown := r.unknown[name]; isUnknown {
		return s, false
	}
	s, known := r.readSubject(name)
	if known {
		return s, true
	}
	if r.unknown == nil {
		r.unknown = map[string]Subject{}
	}
	if len(r.unknown) == mostRemembered {
		clear(r.unknown)
	}
	r.unknown[name] = s
	return s, false
}

func (r *Statements) readSubject(name string) (Subject, bool) {
	name = grammar.Tidy(raw.Unquoted(strings.TrimSpace(name)))
	if name == "" || len(name) > longestSubject {
		return nobody(name), false
	}
	if s, ok := r.unnumberedSubject(name); ok {
		return s, true
	}
	if number, rest := grammar.CutNumber(name); number != "" && rest != "" {
		return r.unnumberedSubject(rest)
	}
	return nobody(name), false
}

func (r *Statements) unnumberedSubject(name string) (Subject, bool) {
	if key := r.findKey(r.Keys, name); key >= 0 {
		return r.labelled(name, "", name), true
	}
	label, inner := CutBrackets(name)
	if label == "" {
		label, inner = r.cutWords(name)
	}
	if label == "" {
		return nobody(name), false
	}
	s := r.labelled(name, label, inner)
	// FIRST(a B) is working, but FIRST(Exrp) is a key that was mistyped.
	isOfProduction := r.isProduction(inner)
	namesSymbols := s.IsWord || isOfProduction || inner == ""
	isWorking := s.Topic != answer.NoTopic && namesSymbols
	return s, s.Key >= 0 || isWorking
}

func (r *Statements) labelled(name, label, inner string) Subject {
	s := Subject{Name: name, Key: r.findKey(r.Keys, inner), label: label}
	if label != "" {
		s.Topic = r.TopicOf(label)
	}
	var key answer.Key
	if s.Key >= 0 {
		key = r.Keys[s.Key]
	}
	// A production's number names no symbols, even where digits are terminals.
	isProductionNumber := key.Production > 0 && inner == key.Name
	if key.Word != "" {
		s.Word = key.Word
		s.IsWord = true
	} else if inner != "" && !isProductionNumber {
		s.Word, s.IsWord = r.wordNamed(inner)
	}
	return s
}

// cutWords takes the words of a human language off both ends of a name. Unless they name a topic, there may be
// only a few plain ones, so that a sentence that mentions a key is not taken for it.
func (r *Statements) cutWords(name string) (label, inner string) {
	const mostWithoutTopic, most = 2, 5
	spaced := name
	if strings.ContainsFunc(name, func(r rune) bool { return r > unicode.MaxLatin1 }) {
		spaced = spacedIdeographs().ReplaceAllString(name, " $0 ")
	}
	fields := strings.Fields(spaced)
	isLabel := func(field string) bool {
		_, inside := CutBrackets(field)
		isSymbol := r.Owns(field) || inside != field
		if isSymbol {
			return false
		}
		if r.isNaturalWord(field) {
			return true
		}
		return r.TopicOf(field) != answer.NoTopic && !strings.ContainsAny(field, "()")
	}
	from, to := 0, len(fields)
	for from < to && isLabel(fields[from]) {
		from++
	}
	for from < to && isLabel(fields[to-1]) {
		to--
	}
	words := slices.Concat(fields[:from], fields[to:])
	if len(words) == 0 || len(words) > most {
		return "", name
	}
	label = strings.Join(words, " ")
	inner = strings.Join(fields[from:to], " ")
	if own, inside := CutBrackets(inner); own != "" {
		// Only the label next to the key says what the set is: "First we find FOLLOW(A)".
		label, inner = own, inside
	}
	isTelling := func(word string) bool { return !slices.Contains(claimFillers(), strings.ToLower(word)) }
	isFiller := len(words) <= mostWithoutTopic && !slices.ContainsFunc(words, isTelling)
	isPlain := isFiller || r.TopicOf(label) != answer.NoTopic
	changesSense := IsHedge(strings.Join(words, " ")) || IsDenial(strings.Join(words, " "))
	if !isPlain || changesSense {
		return "", name
	}
	if inner == "" {
		return name, ""
	}
	return label, inner
}

var spacedIdeographs = lazy.Regexp(`[\p{Han}\p{Hangul}\p{Hiragana}\p{Katakana}]+`)

// isProduction reports whether a text starts with a nonterminal and an arrow. Where the arrow is a terminal, as in
// "Name := Value", the text is only symbols.
func (rd Reader) isProduction(text string) bool {
	_, text = grammar.CutNumber(text)
	left, _, found := rd.CutArrow(text)
	return found && rd.IsNonterminal(left) && !rd.isSymbols(text)
}

func (rd Reader) isSymbols(text string) bool {
	_, err := rd.Split(text)
	return err == nil
}

// subjects reads one subject, or a list of keys that share a value: "A, B".
func (r *Statements) subjects(name string) ([]Subject, bool) {
	if s, ok := r.subject(name); ok {
		return []Subject{s}, true
	}
	if !strings.Contains(name, ",") {
		return nil, false
	}
	const most = 20
	var all []Subject
	for _, one := range strings.SplitN(name, ",", most) {
		s, ok := r.subject(one)
		if !ok || s.Key < 0 {
			return nil, false
		}
		all = append(all, s)
	}
	return all, true
}
