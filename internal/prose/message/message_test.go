package message

import (
	"maps"
	"regexp"
	"slices"
	"strings"
	"testing"

	"lookahead/internal/grammar"
)

var placeholder = regexp.MustCompile(`\{(@?\w+(?::\w+)?)((?:\|[^|{}]*)*)\}`)

// shape lists a wording's placeholders, less those that are up to the language: the plurals, the names of the sets,
// and data in English.
func shape(wording string) []string {
	var names []string
	for _, m := range placeholder.FindAllStringSubmatch(wording, -1) {
		isSetName := slices.Contains([]string{"FIRST", "FOLLOW", "PREDICT"}, m[1])
		if m[2] == "" && !isSetName && !strings.HasSuffix(m[1], ":english") {
			names = append(names, m[1])
		}
	}
	slices.Sort(names)
	return slices.Compact(names)
}

func TestCataloguesAreComplete(t *testing.T) {
	english := entries("en")
	for _, lang := range Languages() {
		t.Run(lang, func(t *testing.T) {
			own := entries(lang)
			for _, code := range slices.Sorted(maps.Keys(own)) {
				if english[code] == "" {
					t.Errorf("%s is not a message", code)
				}
			}
			for _, code := range slices.Sorted(maps.Keys(english)) {
				wording := own[code]
				if wording == "" || !slices.Equal(shape(wording), shape(english[code])) {
					t.Errorf("%s is missing, or has the placeholders %v and not %v", code, shape(wording), shape(english[code]))
				}
				if strings.Count(wording, "`")%2 == 1 || strings.ContainsAny(placeholder.ReplaceAllString(wording, ""), "{}") {
					t.Errorf("%s has a stray backtick or brace", code)
				}
				for _, m := range placeholder.FindAllStringSubmatch(wording, -1) {
					extraForms := strings.Count(m[2], "|") - factsOf(lang).PluralForms // one may be for fractions
					if m[2] != "" && (extraForms < 0 || extraForms > 1 || !strings.Contains(english[code], "{"+m[1])) {
						t.Errorf("%s has a wrong plural, %s", code, m[0])
					}
					if lang != "en" && strings.HasSuffix(m[1], ":english") {
						t.Errorf("%s shows English text, %s", code, m[0])
					}
				}
			}
		})
	}
}

func TestPlurals(t *testing.T) {
	for lang, want := range map[string]string{
		"en": "1 point 2 points 5 points 21 points 1.5 points",
		"de": "1 Punkt 2 Punkte 5 Punkte 21 Punkte 1,5 Punkte",
		"es": "1 punto 2 puntos 5 puntos 21 puntos 1,5 puntos",
		"cs": "1 bod 2 body 5 bodů 21 bodů 1,5 bodu",
		"sk": "1 bod 2 body 5 bodov 21 bodov 1,5 bodu",
		"ru": "1 балл 2 балла 5 баллов 21 балл 1,5 балла",
	} {
		var got []string
		for _, n := range []string{"1", "2", "5", "21", "1.5"} {
			got = append(got, Open(lang, grammar.SetNames{}).Say("points", "n", n))
		}
		if strings.Join(got, " ") != want {
			t.Errorf("%s: %v", lang, got)
		}
	}
}

func TestDataIsNeverReadAsWording(t *testing.T) {
	const typed = "`{FIRST}` {@x} {n|a|b}"
	spans := Open("en", grammar.SetNames{First: "Primeros"}).Spans(New("cell-first", "k", "", "cell", typed))
	if !slices.Equal(spans, []Span{{"Primeros(" + typed + ")", true}}) {
		t.Error(spans)
	}
}
