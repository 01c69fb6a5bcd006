// Package translations tests all that a student reads in each language: that no English is left in it, and that each
// word which it prints for an answer is read as that answer.
package translations

import (
	"maps"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"
	"unicode"
	"unicode/utf8"

	"gopkg.in/yaml.v3"

	"lookahead/internal/prose/message"
)

const catalogues = "../../prose/message/catalog"

// translated lists the languages besides English.
func translated() []string {
	return slices.DeleteFunc(message.Languages(), func(language string) bool { return language == "en" })
}

// entriesOf reads the files of a language that match a pattern.
func entriesOf[Value string | []string](t *testing.T, language, pattern string) map[string]Value {
	t.Helper()
	files, err := filepath.Glob(filepath.Join(catalogues, language, pattern))
	if err != nil || len(files) == 0 {
		t.Fatalf("%s has no %s: %v", language, pattern, err)
	}
	entries := map[string]Value{}
	for _, file := range files {
		text, err := os.ReadFile(file)
		if err == nil {
			err = yaml.Unmarshal(text, &entries)
		}
		if err != nil {
			t.Fatalf("%s: %v", file, err)
		}
	}
	return entries
}

var (
	// datum is a placeholder's name, without the forms of a plural that may follow it.
	datum = regexp.MustCompile(`\{@?\w+(?::\w+)?`)
	// notation is what no language changes: the names of programs, files, formats and classes of grammars, the short
	// actions of an LR table, and the code of a recursive-descent parser, whose names the instructor sets.
	notation = regexp.MustCompile(`grader check|answers\.yaml|about:|Lookahead\.|JavaScript|\bhttp\b|UTF-8|\bMiB\b|` +
		`Word \pL+ Excel|\b(?:LL|LR|SLR|LALR|CYK|E?BNF|EOF|FIRST|FOLLOW|PREDICT|acc|acceptIt|currentToken)\b|` +
		`\b(?:accept|error)\(|\bparse\p{Lu}\w*|\bvoid\b|\b(?:if|while) \(|\belse\b|\bin [{_]|` +
		"[`„«](?:if|else|while|do|switch|in)[`“»]")
)

// sharedWords are spelled like a word of English, and are the language's own or those of its course's notes.
var sharedWords = map[string]string{
	"de": `alias all also alternative an analyse bonus bottom browser chomsky down downloads element expansion follow
		form stand tab
		greibach hand in kind link operator option optional parser person phrase position rest server so start starters
		symbol symbols terminal terminals test text token tokens top up was`,
	"es": `alias chomsky decide derive describe divide editor error final greibach has no normal personal reduce
		simple terminal token tokens total use`,
	"cs": `alias body bonus by do enter id limit list prefix program server symbol text to token`,
	"sk": `alias body bonus by do enter id limit program server so symbol text to token tried`,
}

// detector finds English in the texts of one language.
type detector struct {
	english, shared map[string]bool
	// isCyrillic means that any word in Latin letters is foreign, also one that no English wording has.
	isCyrillic bool
}

func wordsIn(texts ...string) map[string]bool {
	words := map[string]bool{}
	isBetweenWords := func(r rune) bool { return !unicode.IsLower(r) && !unicode.IsUpper(r) }
	for word := range strings.FieldsFuncSeq(strings.Join(texts, " "), isBetweenWords) {
		if utf8.RuneCountInString(word) > 1 {
			words[strings.ToLower(word)] = true
		}
	}
	return words
}

func detectorFor(t *testing.T, language string) detector {
	english := slices.Collect(maps.Values(entriesOf[string](t, "en", "*.yaml")))
	english = slices.AppendSeq(english, maps.Values(entriesOf[string](t, "en", "terms/*.yaml")))
	return detector{
		english:    wordsIn(datum.ReplaceAllString(strings.Join(english, " "), " ")),
		shared:     wordsIn(sharedWords[language]),
		isCyrillic: language == "ru",
	}
}

var latinWord = regexp.MustCompile(`^[a-z]{3,}$`)

// find lists the English words of a text, apart from some names.
func (d detector) find(text string, names map[string]bool) []string {
	if d.among(text, names) == nil {
		return nil // which spares most texts the search for notation
	}
	return d.among(notation.ReplaceAllString(text, " "), names)
}

func (d detector) among(text string, names map[string]bool) []string {
	var found []string
	for candidate := range wordsIn(text) {
		isEnglish := d.english[candidate] || d.isCyrillic && latinWord.MatchString(candidate)
		if isEnglish && !d.shared[candidate] && !names[candidate] {
			found = append(found, candidate)
		}
	}
	slices.Sort(found)
	return found
}

// keysIn has the sheet's keys that a wording tells the student to type.
var keysIn = map[string]string{
	"evidence-in-words": "nonterminal productions lookahead",
	"how-with-sentence": "sentence",
}

func TestNoWordingHasEnglish(t *testing.T) {
	for _, language := range translated() {
		d := detectorFor(t, language)
		for _, pattern := range []string{"*.yaml", "terms/*.yaml"} {
			for code, wording := range entriesOf[string](t, language, pattern) {
				if found := d.find(datum.ReplaceAllString(wording, " "), wordsIn(keysIn[code])); found != nil {
					t.Errorf("%s, %s has %q: %s", language, code, found, wording)
				}
			}
		}
	}
}

func TestEnglishIsFound(t *testing.T) {
	for _, language := range translated() {
		got := detectorFor(t, language).find("S $ | a $ | match a; shift: yes, holds. accept(a)", nil)
		if want := []string{"holds", "match", "shift", "yes"}; !slices.Equal(got, want) {
			t.Errorf("%s: got %q, want %q", language, got, want)
		}
	}
}

func TestEveryLanguageHasEveryTerm(t *testing.T) {
	want := slices.Sorted(maps.Keys(entriesOf[string](t, "en", "terms/*.yaml")))
	for _, language := range translated() {
		if got := slices.Sorted(maps.Keys(entriesOf[string](t, language, "terms/*.yaml"))); !slices.Equal(got, want) {
			t.Errorf("%s has the terms %q, want %q", language, got, want)
		}
	}
}

// A prompt that asks for a word must ask for the one that the examples, the buttons and the solution have.
func TestWordingsQuoteTheLanguagesOwnTerms(t *testing.T) {
	quoted := regexp.MustCompile("`([a-z/]+)`")
	for _, language := range translated() {
		own := entriesOf[string](t, language, "*.yaml")
		for code, english := range entriesOf[string](t, "en", "*.yaml") {
			for _, match := range quoted.FindAllStringSubmatch(english, -1) {
				printed := catalogOf(language).Terms(match[1])
				isTerm := printed != match[1] && keysIn[code] == ""
				if isTerm && !strings.Contains(own[code], "`"+printed+"`") {
					t.Errorf("%s, %s lacks `%s`: %s", language, code, printed, own[code])
				}
			}
		}
	}
}
