// Package docs holds the manual, and the tests that keep it true.
package docs

import (
	"cmp"
	"os"
	"regexp"
	"slices"
	"strings"
	"testing"

	"lookahead/internal/generate"
	"lookahead/internal/grammar/syntax"
	"lookahead/internal/homework/sheet"
	"lookahead/internal/oracle/misconception"
	"lookahead/internal/oracle/transform"
	"lookahead/internal/prose/message"
	"lookahead/internal/question/kinds"
	"lookahead/internal/testkit/trial"
)

var (
	fenced    = regexp.MustCompile("(?ms)^```(\\w*)\n(.*?)^```$")
	codeSpan  = regexp.MustCompile("`([^`\n]+)`")
	firstCell = regexp.MustCompile(`(?m)^\| ([^|]*)\|`)
)

func read(t *testing.T, path string) string {
	t.Helper()
	data, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	return strings.ReplaceAll(string(data), "\r\n", "\n")
}

// pages lists the manual's files.
func pages(t *testing.T) []string {
	t.Helper()
	entries, err := os.ReadDir(".")
	if err != nil {
		t.Fatal(err)
	}
	var paths []string
	for _, e := range entries {
		if strings.HasSuffix(e.Name(), ".md") {
			paths = append(paths, e.Name())
		}
	}
	if _, err := os.Stat("../README.md"); err == nil {
		paths = append(paths, "../README.md")
	}
	return paths
}

// blocks lists the fenced blocks that are in a language.
func blocks(text, language string) []string {
	var found []string
	for _, m := range fenced.FindAllStringSubmatch(text, -1) {
		if m[1] == language {
			found = append(found, m[2])
		}
	}
	return found
}

// captured lists the first group of each match.
func captured(pattern *regexp.Regexp, text string) []string {
	var found []string
	for _, m := range pattern.FindAllStringSubmatch(text, -1) {
		found = append(found, m[1])
	}
	return found
}

// section is the text from a heading to the next one.
func section(t *testing.T, page, title string) string {
	t.Helper()
	_, text, ok := strings.Cut(read(t, page), "# "+title+"\n")
	if !ok {
		t.Fatalf("%s has no heading %q", page, title)
	}
	text, _, _ = strings.Cut(text, "\n##")
	return text
}

// defined lists the names in the first column of a text's tables.
func defined(text string) []string {
	return captured(codeSpan, strings.Join(captured(firstCell, text), "\n"))
}

func hasKey(block, key string) bool { return strings.Contains("\n"+block, "\n"+key+":") }

func TestAssignmentsBuild(t *testing.T) {
	count := 0
	for _, page := range pages(t) {
		for _, block := range blocks(read(t, page), "yaml") {
			if !hasKey(block, "id") || !hasKey(block, "exercises") {
				continue
			}
			count++
			t.Run(page, func(t *testing.T) {
				h := trial.Set(t, block, "docs")
				if len(h.Warnings) > 0 {
					t.Errorf("warnings %q for\n%s", h.Warnings, block)
				}
				h.Grade(t, h.Sheet(sheet.Key))
			})
		}
	}
	if count == 0 {
		t.Error("found no assignment in the manual")
	}
}

func TestGrammarsAreReadWithoutDoubt(t *testing.T) {
	for _, page := range pages(t) {
		for _, language := range []string{"grammar", "ebnf"} {
			for _, block := range blocks(read(t, page), language) {
				if _, _, notes, err := syntax.Read(block, language == "ebnf", syntax.Options{}); err != nil || len(notes) > 0 {
					t.Errorf("%s: error %v, notes %v for\n%s", page, err, notes, block)
				}
			}
		}
	}
}

// checkExamples marks each answer in a text against the exercise before it, and lists the kinds that were answered.
func checkExamples(t *testing.T, text string) (answered []string) {
	t.Helper()
	var h trial.Homework
	for _, block := range blocks(text, "yaml") {
		if hasKey(block, "ask") {
			h = trial.Set(t, "id: hw\nexercises:\n  - id: x\n    "+strings.ReplaceAll(block, "\n", "\n    "), "docs")
			continue
		}
		if h.Assignment == nil {
			t.Fatalf("no exercise comes before\n%s", block)
		}
		result := h.Answer(t, block)
		if flagged := trial.Flagged(result); result.Score != h.Max() || flagged != "" || len(result.Strays) > 0 {
			t.Errorf("scores %v of %v (%s; strays %v):\n%s", result.Score, h.Max(), flagged, result.Strays, block)
		}
		for _, q := range result.Questions {
			answered = append(answered, q.Kind)
		}
	}
	return answered
}

func TestExampleAnswersEarnFullMarks(t *testing.T) {
	for _, page := range pages(t) {
		if strings.HasPrefix(page, "kinds") {
			checkExamples(t, read(t, page))
		}
	}
}

// pageOfKind is the page that the index links a kind to, which may be the index itself.
func pageOfKind(t *testing.T, kind string) string {
	t.Helper()
	link := regexp.MustCompile(`\((kinds-\w+\.md)?#` + kind + `\)`)
	found := captured(link, read(t, "kinds.md"))
	if found == nil {
		t.Fatalf("kinds.md does not link to %s", kind)
	}
	return cmp.Or(found[0], "kinds.md")
}

func TestEveryKindHasAnExampleAndItsSettings(t *testing.T) {
	common := defined(section(t, "assignment.md", "Questions"))
	for _, kind := range kinds.Names() {
		t.Run(kind, func(t *testing.T) {
			text := section(t, pageOfKind(t, kind), kind)
			if !slices.Contains(checkExamples(t, text), kind) {
				t.Error("its section has no answered example")
			}
			for _, key := range kinds.Keys(kinds.Named(kind)) {
				if !slices.Contains(common, key) && !strings.Contains(text, "`"+key+"`") {
					t.Errorf("its section lacks the setting %s", key)
				}
			}
		})
	}
}

// checkTable wants the table under a heading to define exactly the names.
func checkTable[Name ~string](t *testing.T, page, title string, names []Name) {
	t.Helper()
	documented := defined(section(t, page, title))
	for _, name := range names {
		if !slices.Contains(documented, string(name)) {
			t.Errorf("%s, %s: %s is missing", page, title, name)
		}
	}
	for _, name := range documented {
		if !slices.Contains(names, Name(name)) {
			t.Errorf("%s, %s: %s does not exist", page, title, name)
		}
	}
}

func TestNamesAreDocumented(t *testing.T) {
	checkTable(t, "findings.md", "Misconceptions", append(misconception.All(), misconception.OfLR()...))
	checkTable(t, "grammars.md", "Properties", generate.Properties())
	checkTable(t, "grammars.md", "Goals", transform.Goals())
	checkTable(t, "grammars.md", "Difficulty", generate.Difficulties())
}

func TestDocumentedCodesExist(t *testing.T) {
	_, text, _ := strings.Cut(read(t, "findings.md"), "\n## Codes of")
	codes := defined(text)
	if len(codes) == 0 {
		t.Fatal("findings.md lists no codes")
	}
	for _, code := range codes {
		if !message.English().Has(message.Code(code)) {
			t.Errorf("findings.md: there is no code %s", code)
		}
	}
}
