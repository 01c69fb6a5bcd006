package bottomup

import (
	"slices"
	"strings"
	"unicode"

	"lookahead/internal/answer/raw"
	"lookahead/internal/grammar"
)

// cutLetters cuts off the word that a text starts with.
func cutLetters(text string) (word, rest string) {
	rest = strings.TrimLeftFunc(text, unicode.IsLetter)
	return text[:len(text)-len(rest)], strings.TrimSpace(rest)
}

// splitOutsideQuotes cuts a text at each of some signs that is not in a quoted terminal. No part is empty.
func splitOutsideQuotes(text, signs string) []string {
	var parts []string
	from := 0
	for i := 0; i <= len(text); i++ {
		if i < len(text) && opensTerminal(text, i) {
			i += max(1, grammar.QuotedLength(text[i:])) - 1
			continue
		}
		if i == len(text) || strings.IndexByte(signs, text[i]) >= 0 {
			if part := strings.TrimSpace(text[from:i]); part != "" {
				parts = append(parts, part)
			}
			from = i + 1
		}
	}
	return parts
}

// opensTerminal tells the quote that starts a terminal from a prime.
func opensTerminal(text string, i int) bool {
	isQuote := text[i] == '\'' || text[i] == '"'
	return isQuote && (i == 0 || strings.IndexByte(" ,/([{", text[i-1]) >= 0)
}

// cutBrackets gives what stands between the two signs of one of some pairs, such as "()".
func cutBrackets(text string, pairs ...string) (inner string, isEnclosed bool) {
	last := len(text) - 1
	if last < 2 || !slices.Contains(pairs, text[:1]+text[last:]) {
		return text, false
	}
	return strings.TrimSpace(text[1:last]), true
}

// anyKey takes every name but one that runs on past a JSON key, to a colon inside the value.
func anyKey(name string) (int, bool) { return 0, !strings.Contains(name, `":`) }

// pairsOf reads plain data as a mapping. It reports false if some line or part has no key.
func pairsOf(t raw.Value) ([]raw.Pair, bool) {
	if t.IsBlank() || t.Head == "{}" {
		return nil, true
	}
	pairs := t.StrictPairs(anyKey)
	for _, pair := range pairs {
		if pair.Name == "" {
			return nil, false
		}
	}
	return pairs, len(pairs) > 0
}

// membersOf gives the text of each member of a list in plain data, or of a value that is no list.
func membersOf(t raw.Value) []string {
	members, isList := t.Items()
	if !isList {
		members = []raw.Value{t}
	}
	var texts []string
	for _, member := range members {
		for _, line := range member.Lines() {
			texts = append(texts, line.Text)
		}
	}
	return texts
}

// textOf is a value of plain data on one line. The members of a list get commas between them.
func textOf(t raw.Value) string { return strings.Join(membersOf(t), ", ") }

// recordsOf reads a list of mappings, as the form writes rows, and gives each row's texts under some keys.
func recordsOf(t raw.Value, keys []string) (records []record, isData bool) {
	members, isList := t.Items()
	for _, member := range members {
		pairs, isMapping := pairsOf(member)
		one := record{line: member.Line, texts: make([]string, len(keys))}
		found := 0
		for _, pair := range pairs {
			for i, key := range keys {
				if strings.EqualFold(pair.Name, key) {
					one.texts[i] = strings.Join(membersOf(pair.Value), " ")
					found++
				}
			}
		}
		if !isMapping || found == 0 || found != len(pairs) {
			return nil, false
		}
		records = append(records, one)
	}
	return records, isList && len(records) > 0
}

// record is the texts of one row.
type record struct {
	line  int
	texts []string
}

// isRemark reports whether a line that cannot be read is no attempt at an answer.
func (rd reader) isRemark(text string) bool {
	if rd.hasItem(text) {
		return false
	}
	if strings.HasPrefix(text, "#") || rd.isRule(text) {
		return true
	}
	return rd.IsRemark(text) && !rd.endsInState(text)
}

// isRule reports whether a text is a rule of the grammar, and no transition on a nonterminal.
func (rd reader) isRule(text string) bool {
	left, _, hasArrow := rd.CutArrow(text)
	_, left = grammar.CutNumber(left)
	return hasArrow && rd.isLeftSide(left) && !rd.endsInState(text)
}

func (rd reader) isLeftSide(name string) bool {
	return name != "" && (rd.IsNonterminal(name) || name == rd.subject.Speller.Goal)
}

// endsInState reports whether a text ends in a state's number, as a transition or an entry does.
func (rd reader) endsInState(text string) bool {
	words := strings.Fields(text)
	if len(words) == 0 {
		return false
	}
	last := words[len(words)-1]
	return numberedState().MatchString(last) && !rd.Owns(last)
}
