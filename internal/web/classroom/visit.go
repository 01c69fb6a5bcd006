package classroom

import (
	"crypto/rand"
	"encoding/json"
	"mime"
	"net/http"
	"time"

	"golang.org/x/text/language"

	"lookahead/internal/course"
	"lookahead/internal/grammar"
	"lookahead/internal/prose/document"
	"lookahead/internal/prose/message"
)

// visit is one request, from somebody who may make it.
type visit struct {
	*http.Request
	*server
	w http.ResponseWriter

	// visitor is zero on a route for anybody. course does its jobs in their name.
	visitor course.Visitor
	course  course.Course
	// body is all that was sent, and arrived is when the last of it came.
	body    []byte
	arrived time.Time
}

// assignment is the id in the route, or "".
func (v *visit) assignment() string { return v.PathValue("assignment") }

// browserCatalog is for a page that is about no one assignment. It is in the first of the browser's languages that
// has a catalogue.
func (v *visit) browserCatalog() *message.Catalog {
	wanted, _, _ := language.ParseAcceptLanguage(v.Header.Get("Accept-Language")) // a bad header asks for none
	for _, tag := range wanted {
		base, _ := tag.Base()
		if c := message.Open(base.String(), grammar.SetNames{}); c.Language == base.String() {
			return c
		}
	}
	return message.English()
}

const (
	htmlType = "text/html; charset=utf-8"
	textType = "text/plain; charset=utf-8"
)

// send ends a handler. It gives no error, since a client that has gone needs no answer.
func (v *visit) send(status int, contentType string, data []byte) error {
	v.w.Header().Set("Content-Type", contentType)
	v.w.WriteHeader(status)
	_, _ = v.w.Write(data)
	return nil
}

// sendFile sends something to be saved under a name.
func (v *visit) sendFile(name, contentType string, data []byte) error {
	v.w.Header().Set("Content-Disposition", mime.FormatMediaType("attachment", map[string]string{"filename": name}))
	return v.send(http.StatusOK, contentType, data)
}

func sendJSON[T any](v *visit, status int, value T) error {
	data, err := json.Marshal(value)
	if err != nil {
		return err
	}
	return v.send(status, "application/json", append(data, '\n'))
}

func (v *visit) sendPage(status int, p document.Page) error {
	p.Nonce = rand.Text()
	html, err := p.HTML()
	if err != nil {
		return err
	}
	v.w.Header().Set("Content-Security-Policy", contentPolicy(p.Nonce))
	return v.send(status, htmlType, html)
}

// sendNotice sends a page of one sentence.
func (v *visit) sendNotice(status int, code message.Code) error {
	d := document.Document{
		Title:  message.Plain("Lookahead"),
		Blocks: []document.Block{document.Paragraph{Text: []message.Message{message.New(code)}, Tone: document.Notice}},
	}
	return v.sendPage(status, d.Page(v.browserCatalog()))
}

// redirect leads to the page with a path.
func (v *visit) redirect(segments ...string) error {
	http.Redirect(v.w, v.Request, v.path(segments...), http.StatusSeeOther)
	return nil
}
