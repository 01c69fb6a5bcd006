package reading

import (
	"slices"
	"strconv"
	"strings"
	"sync"
	"unicode"

	"lookahead/internal/answer"
	"lookahead/internal/answer/raw"
	"lookahead/internal/grammar"
	"lookahead/internal/prose/message"
)

// Finder finds a key by its name, by any spelling of what it stands for, or by what a page calls it.
// It looks inside a label, such as FIRST(E).
func (rd Reader) Finder(keys []answer.Key) func(string) (int, bool) {
	return func(name string) (int, bool) {
		i := rd.findKey(keys, name)
		if label, inner := CutBrackets(name); i < 0 && label != "" {
			i = rd.findKey(keys, inner)
		}
		return i, i >= 0
	}
}

// findKey gives -1 for a name that is no key's.
func (rd Reader) findKey(keys []answer.Key, name string) int {
	exact := slices.IndexFunc(keys, func(k answer.Key) bool { return k.Name == name })
	switch {
	case exact >= 0 || len(keys) == 0 || name == "":
		return exact
	case keys[0].Production > 0:
		production, fault := rd.ReadProduction(name, answer.Unnamed)
		return slices.IndexFunc(keys, func(k answer.Key) bool { return fault.IsZero() && k.Production == production+1 })
	case slices.ContainsFunc(keys, func(k answer.Key) bool { return k.Word != "" }):
		word, isWord := rd.wordNamed(name)
		return slices.IndexFunc(keys, func(k answer.Key) bool { return isWord && k.Word == word })
	}
	if number, err := strconv.Atoi(strings.Trim(name, "().")); err == nil {
		name = strconv.Itoa(number)
	}
	if i := slices.IndexFunc(keys, func(k answer.Key) bool { return strings.EqualFold(k.Name, name) }); i >= 0 {
		return i
	}
	return findByWording(keys, name)
}

// wordNamed reads a key that is a string of symbols.
func (rd Reader) wordNamed(name string) (grammar.Word, bool) {
	if s, ok := rd.Key(name); ok && s != rd.Grammar.Epsilon() {
		return grammar.WordOf(s), true
	}
	word, err := rd.Word(name)
	return word, err == nil
}

// findByWording finds the one key that has a name as its label or among its other names.
func findByWording(keys []answer.Key, name string) int {
	name = unspaced(name)
	isNamed := func(k answer.Key) bool {
		isOther := slices.ContainsFunc(k.Others, func(other string) bool {
			return unspaced(other) == name || "("+unspaced(other)+")" == name
		})
		return isOther || slices.ContainsFunc(Wordings(k.Label), func(label string) bool {
			return unspaced(label) == name || len(k.Others) == 0 && strings.EqualFold(unspaced(label), name)
		})
	}
	i := slices.IndexFunc(keys, isNamed)
	if i >= 0 && slices.ContainsFunc(keys[i+1:], isNamed) {
		return -1
	}
	return i
}

var doubleBrackets = strings.NewReplacer("⟦", "[[", "⟧", "]]", "→", "->")

func unspaced(text string) string {
	return doubleBrackets.Replace(strings.Join(strings.Fields(text), ""))
}

// wordingsByCode saves wording a label again for each line that is tried against it.
var wordingsByCode sync.Map

// Wordings gives a label as the pages print it, in each language, and the words in the list that has its code for a
// name. The result must not be changed.
func Wordings(label message.Message) []string {
	if len(label.Data) > 0 || label.IsZero() {
		return slices.DeleteFunc([]string{label.Get("text")}, func(text string) bool { return text == "" })
	}
	if known, found := wordingsByCode.Load(label.Code); found {
		return known.([]string)
	}
	all := message.Words(message.WordList(label.Code))
	for _, language := range message.Languages() {
		all = append(all, message.Open(language, grammar.SetNames{}).Text(label))
	}
	wordingsByCode.Store(label.Code, all)
	return all
}

var labelBrackets = []struct{ open, shut string }{
	{open: "[[", shut: "]]"},
	{open: "⟦", shut: "⟧"},
	{open: "(", shut: ")"},
	{open: "[", shut: "]"},
	{open: "{", shut: "}"},
}

// CutBrackets cuts FIRST(E) or starters[[E]] into the label and E. The label is "" if the name has no such form.
func CutBrackets(name string) (label, inner string) {
	at := strings.IndexAny(name, "([⟦{")
	if at < 2 || strings.ContainsAny(strings.TrimSpace(name[:at]), " ->→") {
		return "", name
	}
	for _, brackets := range labelBrackets {
		inner, opens := strings.CutPrefix(name[at:], brackets.open)
		inner, shuts := strings.CutSuffix(inner, brackets.shut)
		if opens && shuts {
			return strings.TrimSpace(name[:at]), raw.Unquoted(strings.TrimSpace(inner))
		}
	}
	return "", name
}

// Holds is Shape.Holds for an answer whose lines start with its keys or with symbols.
func (rd Reader) Holds(keys []answer.Key, name string) bool {
	_, isKey := rd.Finder(keys)(name)
	_, isSymbol := rd.Key(name)
	return isKey || isSymbol || !IsWord(name)
}

// IsWord reports whether name looks like a question's name.
func IsWord(name string) bool {
	isForeign := func(r rune) bool {
		return !unicode.IsLetter(r) && !unicode.IsDigit(r) && !strings.ContainsRune("-_. ", r)
	}
	if len(name) <= 2 || strings.ContainsFunc(name, isForeign) {
		return false
	}
	return strings.Count(name, " ") < 2 && unicode.IsLetter([]rune(name)[0])
}
