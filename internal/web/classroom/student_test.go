package classroom

import (
	"bytes"
	"encoding/base64"
	"encoding/json"
	"errors"
	"io"
	"mime/multipart"
	"net/http"
	"net/http/httptest"
	"net/url"
	"path/filepath"
	"strings"
	"testing"

	"lookahead/internal/course"
	"lookahead/internal/homework/assignment"
	"lookahead/internal/homework/sheet"
	"lookahead/internal/page/render"
	"lookahead/internal/store"
)

// pupils is a server with one open assignment for the students ada and zebedee.
type pupils struct {
	*testing.T
	course  course.Course
	handler http.Handler
	tokens  map[string]string
	id      string
	// at is the path of the assignment's page.
	at string
}

func newPupils(t *testing.T, source string) *pupils {
	db, err := store.Open(t.Context(), filepath.Join(t.TempDir(), "course.db"), store.Options{Create: true})
	if errors.Is(err, store.ErrNoSQLite) {
		t.Skip(err)
	}
	p := &pupils{T: t, course: course.Course{DB: db}, tokens: map[string]string{}}
	p.ok(err)
	t.Cleanup(func() { _ = db.Close() })
	a, err := assignment.Parse("hw.yaml", source)
	p.ok(err)
	p.id = a.ID
	p.at = "/assignments/" + a.ID
	plan, err := course.PlanBuild(t.Context(), a, "seed")
	p.ok(err)
	roster := []assignment.Student{{ID: "ada", Name: "Ada <i>L</i>"}, {ID: "zebedee", Name: "Zebedee Quux"}}
	_, err = p.course.Build(t.Context(), course.BuildRequest{Plan: plan, Roster: roster})
	p.ok(err)
	passes, err := p.course.StudentPasses(t.Context())
	p.ok(err)
	for _, pass := range passes {
		p.tokens[pass.Name] = pass.Token
	}
	p.handler, err = New(Options{Course: p.course, Address: "http://localhost", Log: t.Output()})
	p.ok(err)
	p.open("", 0)
	return p
}

func (p *pupils) ok(err error) {
	p.Helper()
	if err != nil {
		p.Fatal(err)
	}
}

func (p *pupils) open(show render.Show, attempts int) {
	_, err := p.course.Open(p.Context(), p.id, course.Opening{OnHandIn: &show, Attempts: &attempts})
	p.ok(err)
}

func (p *pupils) release(show render.Show) {
	_, err := p.course.Release(p.Context(), p.id, show)
	p.ok(err)
}

func (p *pupils) paper(student string) render.Paper {
	paper, _, err := p.course.Paper(p.Context(), p.id, student)
	p.ok(err)
	return paper
}

func (p *pupils) sheet(student string, fill sheet.Filler) string {
	paper := p.paper(student)
	return string(sheet.Write(paper.Assignment, paper.Variant, paper.Opened, fill))
}

func (p *pupils) send(student, method, path, contentType, body string) *httptest.ResponseRecorder {
	request := httptest.NewRequestWithContext(p.Context(), method, "http://localhost"+path, strings.NewReader(body))
	request.Header.Set("Authorization", "Bearer "+p.tokens[student])
	request.Header.Set("Content-Type", contentType)
	response := httptest.NewRecorder()
	p.handler.ServeHTTP(response, request)
	return response
}

func (p *pupils) get(path string) *httptest.ResponseRecorder {
	return p.send("ada", "GET", path, "", "")
}

func (p *pupils) post(student, path string, fields url.Values) *httptest.ResponseRecorder {
	return p.send(student, "POST", p.at+path, "application/x-www-form-urlencoded", fields.Encode())
}

func (p *pupils) upload(text string) *httptest.ResponseRecorder {
	var body bytes.Buffer
	parts := multipart.NewWriter(&body)
	file, err := parts.CreateFormFile("sheet", "answers.yaml")
	p.ok(err)
	_, err = io.WriteString(file, text)
	p.ok(errors.Join(err, parts.Close()))
	return p.send("ada", "POST", p.at+"/upload", parts.FormDataContentType(), body.String())
}

func (p *pupils) handIn(student, text string) *httptest.ResponseRecorder {
	return p.post(student, "/receipts", url.Values{"sheet": {base64.RawURLEncoding.EncodeToString([]byte(text))}})
}

// receiptOf hands in, and gives the path of the receipt.
func (p *pupils) receiptOf(student, text string) string {
	p.Helper()
	response := p.handIn(student, text)
	p.expect(response, http.StatusSeeOther)
	return response.Header().Get("Location")
}

func (p *pupils) putDraft(student, query string, revision int64, text string) *httptest.ResponseRecorder {
	body, err := json.Marshal(sentDraft{Revision: &revision, Text: &text})
	p.ok(err)
	return p.send(student, "PUT", p.at+"/draft"+query, "application/json", string(body))
}

// expect requires a status and some texts. A text that starts with ! must not be there.
func (p *pupils) expect(response *httptest.ResponseRecorder, status int, texts ...string) {
	p.Helper()
	body := response.Body.String()
	if _, main, isPage := strings.Cut(body, "<main>"); isPage {
		body, _, _ = strings.Cut(main, "</main>")
	}
	if response.Code != status {
		p.Fatalf("got %d, want %d: %s", response.Code, status, body)
	}
	for _, text := range texts {
		bare, isBanned := strings.CutPrefix(text, "!")
		if strings.Contains(body, bare) == isBanned {
			p.Errorf("want %q in %s", text, body)
		}
	}
}

const overdueHomework = `
id: hw
due: 2001-01-15 12:00
timezone: UTC
late: {percent_per_day: 25}
exercises:
  - {id: e, generate: {difficulty: easy}, ask: [first, follow]}
`

func TestStudentsDraftNeedsItsRevision(t *testing.T) {
	t.Parallel()
	p := newPupils(t, overdueHomework)
	p.expect(p.putDraft("ada", "", 0, "one"), 200, `{"revision":1}`)
	p.expect(p.putDraft("ada", "", 0, "two"), 409, `{"revision":1,"text":"one"}`)
	p.expect(p.putDraft("ada", "?student=zebedee", 1, "two"), 403)
	p.expect(p.putDraft("ada", "", 1, strings.Repeat("a", sheet.MaxBytes+1)), 413)
	p.expect(p.send("ada", "PUT", p.at+"/draft", "", `{"revision": 1}`), 400)
	p.expect(p.get(p.at+"/draft"), 200, `"text":"one"`)
	p.expect(p.get("/assignments"), 200, "draft, but it is not handed in", "Ada &lt;i&gt;")

	for _, text := range "aabcdefghijklmnopqrstuu" {
		p.expect(p.send("ada", "POST", p.at+"/spare-drafts", "", string(text)), 204)
	}
	p.expect(p.get(p.at+"/spare-drafts"), 200, `!"id":1,`, `"id":2,`, `"id":21,`, `!"id":22,`)
	p.expect(p.get(p.at+"/spare-drafts/2"), 200, "b")
	p.expect(p.send("zebedee", "GET", p.at+"/spare-drafts/2", "", ""), 404)
}

func TestStudentsReceiptTellsOfLatenessAndAttempts(t *testing.T) {
	t.Parallel()
	p := newPupils(t, overdueHomework)
	p.open("", 2)
	key, blank := p.sheet("ada", sheet.Key), p.sheet("ada", sheet.Blank)
	p.expect(p.upload(blank), 200, "Not answered", "Hand in anyway", "days late", "costs 100%", "2 of 2")
	p.expect(p.upload(key), 200, "all can be read", "!anyway")
	p.expect(p.upload("%PDF-1.7"), 200, "would not be marked", "!This uses one")
	p.expect(p.upload(strings.Repeat("a", sheet.MaxBytes+1)), 413, "Nothing was handed in")
	p.expect(p.get("/assignments"), 200, "handed in nothing")

	p.expect(p.get(p.receiptOf("ada", "%PDF-1.7")), 200, "used no attempt", "2 of 2")
	first := p.receiptOf("ada", blank)
	p.expect(p.get(first), 200, "sheet that counts", "days late", "1 of 2", "!Score")
	p.expect(p.send("zebedee", "GET", first, "", ""), 404)
	p.expect(p.send("zebedee", "GET", first+"/sheet", "", ""), 404)
	p.expect(p.get(first+"/sheet"), 200, blank)
	p.expect(p.upload(blank), 200, "exactly this already")
	p.expect(p.upload(key), 200, "replaces all of your earlier")

	_, err := p.course.Extend(p.Context(), "hw", "ada", "2200-01-01 12:00")
	p.ok(err)
	p.open(render.Marks, 2)
	second := p.receiptOf("ada", key)
	p.expect(p.get(second), 200, "on time", "2200-01-01", "Score: 2 of 2")
	p.expect(p.get(first), 200, "no longer counts", "!Score")
	p.expect(p.get(p.at), 200, "used all your attempts", "2200-01-01", "!2001-01-15")
	p.expect(p.get(p.at), 200, "not the sheet that counts")
	p.expect(p.putDraft("ada", "", 0, key), 200)
	p.expect(p.get(p.at), 200, "!not the sheet that counts")
	p.expect(p.upload(key), 200, "exactly this already", `id="hand-in"`)
	p.expect(p.upload(blank), 200, `!id="hand-in"`)
	p.expect(p.handIn("ada", blank), 403, "Nothing was handed in", "used all your attempts")

	p.open("", 0)
	p.release(render.Answers)
	p.expect(p.get(p.at), 200, "no longer hand in")
	_, err = p.course.Close(p.Context(), "hw")
	p.ok(err)
	p.expect(p.get("/assignments"), 200, "is closed", "!Upload")
}

func TestStudentAsksOnceAboutAQuestion(t *testing.T) {
	t.Parallel()
	p := newPupils(t, overdueHomework)
	ask := func(student, question, text string) *httptest.ResponseRecorder {
		return p.post(student, "/requests", url.Values{"question": {question}, "text": {text}})
	}
	p.receiptOf("ada", p.sheet("ada", sheet.Blank))
	p.expect(ask("ada", "e.first", "Early"), 403)
	p.release(render.Marks)
	p.expect(ask("zebedee", "e.first", "Nothing"), 403, "no marks")
	p.expect(ask("ada", "e.table", "Unknown"), 404)
	p.expect(ask("ada", "e.first", " \r\n"), 400)
	p.expect(ask("ada", "e.first", strings.Repeat("я", course.LongestSecondLook+1)), 400, "too long", "яяя")
	p.expect(ask("ada", "e.first", "<b>Why</b>"), 303)
	p.expect(ask("ada", "e.first", "<b>Why</b>"), 303)
	p.expect(ask("ada", "e.first", "Another"), 409, "already", "Another")
	p.expect(p.get(p.at+"/report"), 200, "&lt;b&gt;Why", "waiting", `!value="e.first"`, `value="e.follow"`)
	p.ok(p.course.DB.Update(p.Context(), func(tx *store.Tx) error { return tx.Reply(1, "It <stands>") }))
	p.expect(p.get(p.at+"/report"), 200, "It &lt;stands&gt;", "!waiting")
	p.expect(p.send("zebedee", "GET", p.at+"/report", "", ""), 200, "handed in nothing", "!Why")
}
