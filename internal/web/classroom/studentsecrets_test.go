package classroom

import (
	"maps"
	"net/http/httptest"
	"regexp"
	"slices"
	"strings"
	"testing"

	"lookahead/exercises"
	"lookahead/internal/course"
	"lookahead/internal/homework/assignment"
	"lookahead/internal/homework/sheet"
	"lookahead/internal/page/form"
	"lookahead/internal/page/render"
	"lookahead/internal/question/kinds"
	"lookahead/internal/testkit/rounds"
)

// plantedHomework has the word Planted in all that an instructor can hide.
const plantedHomework = `
id: planted
exercises:
  - id: hidden
    grammar: |
      PlantedStart -> a PlantedRest
      PlantedRest -> b PlantedRest | c
    ask:
      - {kind: design, description: "An a, any number of b, and a c.", goals: [ll1]}
      - {kind: first, from: design}
  - id: model
    grammar: |
      E -> E + n | n
    ask:
      - kind: rewrite
        goals: [ll1]
        answer: |
          E -> n PlantedTail
          PlantedTail -> + n PlantedTail | ε
      - {kind: table, from: rewrite}
      - {kind: text, prompt: "Why?", answer: Planted prose}
`

var (
	pageNonce   = regexp.MustCompile(`nonce="\w+"`)
	pageTag     = regexp.MustCompile(`<[^>]*>`)
	pageVerdict = regexp.MustCompile(`class="[^"]*\b(right|wrong|carried|score)"|Score:|"score"`)
	questionKey = regexp.MustCompile(`(?m)^(    [\w"-]+:).*$`)
	unescaper   = strings.NewReplacer(`\u003c`, "<", `\u003e`, ">", `\u0026`, "&", `\"`, `"`)
)

// walk gives all that ada can get, by what she asks for. sheets are what she has typed.
func (p *pupils) walk(receipts []string, sheets ...string) map[string]string {
	pages := map[string]string{}
	add := func(name string, response *httptest.ResponseRecorder) {
		if response.Code >= 500 || response.Code == 429 {
			p.Fatalf("%s gives %d", name, response.Code)
		}
		pages[name] += unescaper.Replace(pageNonce.ReplaceAllString(response.Body.String(), ""))
	}
	// The routes come from the table, so that a new page is walked too.
	for _, r := range studentRoutes() {
		path, isPage := strings.CutPrefix(strings.ReplaceAll(r.pattern, "{assignment}", p.id), "GET ")
		if isPage && !strings.Contains(path, "{number}") {
			add(path, p.get(path))
		} else if isPage {
			for _, receipt := range receipts {
				number := receipt[strings.LastIndex(receipt, "/")+1:]
				add(path+number, p.get(strings.ReplaceAll(path, "{number}", number)))
			}
		}
	}
	for _, text := range sheets {
		add("reading", p.send("ada", "POST", p.at+"/reading", "", text))
		add("upload", p.upload(text))
	}
	return pages
}

// keyLines are the lines of ada's key and worked solution that are not in what she is given on paper.
func (p *pupils) keyLines() (inKey, inSolution []string) {
	paper := p.paper("ada")
	handout, err := form.Handout(paper).HTML()
	p.ok(err)
	given := unescaper.Replace(string(handout)) + p.sheet("ada", sheet.Blank)
	secretsIn := func(text string) (lines []string) {
		for line := range strings.Lines(text) {
			line = strings.TrimSpace(line)
			// A shorter line, such as "S: a", turns up by chance.
			if len(pageTag.ReplaceAllString(line, "")) >= 12 && !strings.Contains(given, line) {
				lines = append(lines, line)
			}
		}
		return lines
	}
	return secretsIn(p.sheet("ada", sheet.Key)), secretsIn(string(paper.Solution().Body(paper.Catalog())))
}

// leaksIn lists the secrets that some pages hold.
func leaksIn(pages map[string]string, secrets []string) (leaks []string) {
	for name, page := range pages {
		for _, secret := range secrets {
			if strings.Contains(page, secret) {
				leaks = append(leaks, name+": "+secret)
			}
		}
	}
	return leaks
}

func TestStudentsSeeNoSecretBeforeTheRelease(t *testing.T) {
	rounds.NeedsAll(t)
	t.Parallel()
	sources := map[string]string{"planted": plantedHomework}
	for _, name := range exercises.Names() {
		sources[name], _ = exercises.Source(name)
	}
	asked := map[string]bool{}
	for _, name := range slices.Sorted(maps.Keys(sources)) {
		a, err := assignment.Parse(name, sources[name])
		if err != nil {
			t.Fatal(err)
		}
		for _, e := range a.Exercises {
			for _, ask := range e.Ask {
				asked[ask.Kind.Traits().Name] = true
			}
		}
		if testing.Short() && name != "planted" && name != "ll1" {
			continue
		}
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			newPupils(t, sources[name]).walkTheWeek()
		})
	}
	for _, kind := range kinds.Names() {
		if !asked[kind] {
			t.Errorf("no assignment asks %s", kind)
		}
	}
}

func (p *pupils) walkTheWeek() {
	inKey, inSolution := p.keyLines()
	secrets := slices.Concat(inKey, []string{"Planted", `"secret"`, "zebedee", "Quux", p.tokens["ada"]})
	blank := p.sheet("ada", sheet.Blank)
	garbled := questionKey.ReplaceAllString(blank, "$1 Own -> @@")
	var receipts []string
	requireNoSecret := func(state string, showsMarks bool) map[string]string {
		pages := p.walk(receipts, blank, garbled)
		leaks := leaksIn(pages, secrets)
		if !showsMarks {
			// A hint may word a rule as the solution does.
			leaks = append(leaks, leaksIn(pages, inSolution)...)
			leaks = append(leaks, verdictsIn(pages)...)
		}
		if len(leaks) > 0 {
			p.Errorf("%s: %q", state, leaks)
		}
		return pages
	}

	requireNoSecret("open", false)
	p.expect(p.putDraft("ada", "", 0, garbled), 200)
	receipts = append(receipts, p.receiptOf("ada", garbled), p.receiptOf("ada", blank))
	classmates := p.sheet("zebedee", sheet.Key)
	p.expect(p.upload(classmates), 200, "!zebedee", "!Quux", "!<h3>")
	p.expect(p.get(p.receiptOf("ada", classmates)), 200, "!zebedee", "!Quux")
	if found := verdictsIn(p.walk(nil, p.sheet("ada", sheet.Key))); len(found) > 0 {
		p.Errorf("right answers are told so: %q", found)
	}

	// Neither her score nor anything that a classmate does may change a byte of what she sees.
	before := requireNoSecret("handed in", false)
	item := p.paper("ada").Items()[0]
	override := course.OverrideRequest{Assignment: p.id, Student: "ada", Question: item.Name, Reason: "Planted"}
	override.Points = item.Points
	_, err := p.course.Override(p.Context(), override)
	p.ok(err)
	p.expect(p.putDraft("zebedee", "", 0, classmates), 200)
	p.expect(p.send("zebedee", "POST", p.at+"/spare-drafts", "", classmates), 204)
	classmatesReceipt := p.receiptOf("zebedee", classmates)
	for name, page := range p.walk(receipts, blank, garbled) {
		if page != before[name] {
			p.Errorf("%s depends on her score or on a classmate", name)
		}
	}
	receipts = append(receipts, classmatesReceipt)

	p.open("", 1)
	requireNoSecret("out of attempts", false)
	p.open(render.Marks, 0)
	requireNoSecret("with marks", true)
	p.open(render.Hints, 0)
	requireNoSecret("with hints", true)
	p.open("", 0)
	_, err = p.course.Close(p.Context(), p.id)
	p.ok(err)
	requireNoSecret("closed", false)

	p.release(render.Answers)
	if released := p.walk(receipts); len(verdictsIn(released)) == 0 || len(leaksIn(released, inSolution)) == 0 {
		p.Error("the search finds no score or no key even in the released report")
	}
}

func verdictsIn(pages map[string]string) (found []string) {
	for name, page := range pages {
		if verdict := pageVerdict.FindString(page); verdict != "" {
			found = append(found, name+": "+verdict)
		}
	}
	return found
}
