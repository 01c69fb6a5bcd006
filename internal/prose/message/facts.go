package message

import (
	"cmp"
	"embed"
	"io/fs"
	"math"
	"path"
	"slices"
	"sync"

	"lookahead/internal/kit/textfile"
)

// uncatalogued has a folder for each language that is read but not written: it has no wordings, only facts or words.
// A class taught in English still has names from elsewhere.
//
//go:embed uncatalogued
var uncatalogued embed.FS

// facts is what the product has to know about a language, apart from its words.
// catalog/en/facts/language.yaml explains each.
type facts struct {
	PluralForms     int               `yaml:"plural_forms"`
	DecimalSign     string            `yaml:"decimal_sign"`
	OpeningQuote    string            `yaml:"opening_quote"`
	ClosingQuote    string            `yaml:"closing_quote"`
	Precedence      int               `yaml:"precedence"`
	CodePage        textfile.CodePage `yaml:"code_page"`
	Alphabet        string            `yaml:"alphabet"`
	FrequentLetters string            `yaml:"frequent_letters"`
}

// knownLanguage is a language that has a folder, with or without wordings.
type knownLanguage struct {
	facts
	code   string
	folder fs.FS
}

// knownLanguages lists the languages by precedence. Those that state none come last.
var knownLanguages = sync.OnceValue(func() []knownLanguage {
	all := slices.Concat(languagesIn(files, "catalog"), languagesIn(uncatalogued, "uncatalogued"))
	slices.SortStableFunc(all, func(a, b knownLanguage) int { return cmp.Compare(a.Precedence, b.Precedence) })
	return all
})

func languagesIn(embedded fs.FS, parent string) []knownLanguage {
	folders, _ := fs.ReadDir(embedded, parent) // embedded, so it is there
	var languages []knownLanguage
	for _, entry := range folders {
		folder, _ := fs.Sub(embedded, path.Join(parent, entry.Name())) // the path is valid
		stated := facts{Precedence: math.MaxInt}
		decodeMatches(folder, "facts/language.yaml", &stated)
		languages = append(languages, knownLanguage{facts: stated, code: entry.Name(), folder: folder})
	}
	return languages
}

// factsOf gives the facts of a language, which are empty if it is unknown.
func factsOf(code string) facts {
	for _, language := range knownLanguages() {
		if language.code == code {
			return language.facts
		}
	}
	return facts{}
}

// Alphabets tells textfile how to recognise each language in an old code page. The code page of the course's
// language is the likely one; courseLanguage is "" where there is no course yet.
func Alphabets(courseLanguage string) textfile.Alphabets {
	return func() (known []textfile.Alphabet, likely textfile.CodePage) {
		for _, language := range knownLanguages() {
			if language.CodePage != "" {
				known = append(known, textfile.Alphabet{
					CodePage: language.CodePage,
					Letters:  language.Alphabet,
					Frequent: language.FrequentLetters,
				})
			}
		}
		return known, factsOf(courseLanguage).CodePage
	}
}
