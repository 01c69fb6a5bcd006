// Package practice serves fresh exercises and marks them at once. It stores nothing and knows of no database:
// an exercise is made again from its link at every request.
package practice

import (
	"errors"
	"html/template"
	"io"
	"net/http"
	"runtime"

	"lookahead/internal/homework/assignment"
	"lookahead/internal/page/form"
	"lookahead/internal/prose/document"
	"lookahead/internal/prose/message"
)

const (
	// maxRequest is some fifty times a filled-in sheet.
	maxRequest = 64 << 10
	// mostWaiting requests may queue for a processor; any more are told that the server is busy.
	mostWaiting = 64
)

// Options say what the server offers.
type Options struct {
	Assignments []*assignment.Assignment
	// OwnGrammars lets students analyse grammars that they type.
	OwnGrammars bool
}

type server struct {
	Options
	topics []topic
	drills drills
	// admitted and working hold a token for each request that is waiting or being worked on, and being worked on.
	admitted, working chan struct{}
}

// New makes the handler of all the pages. Their links are relative, so it may be mounted under any path with
// http.StripPrefix.
func New(o Options) (http.Handler, error) {
	s, err := newServer(o)
	if err != nil {
		return nil, err
	}
	return s.routes(), nil
}

func newServer(o Options) (*server, error) {
	workers := runtime.GOMAXPROCS(0)
	ownDrills, err := readDrills()
	if err != nil {
		return nil, err
	}
	s := &server{
		Options: o, drills: ownDrills,
		admitted: make(chan struct{}, workers+mostWaiting), working: make(chan struct{}, workers),
	}
	for _, a := range o.Assignments {
		s.topics = append(s.topics, topicsOf(a)...)
	}
	if len(s.topics) == 0 {
		return nil, errors.New("the assignment has only text questions, which a program cannot mark; " +
			"give another, or none for the bundled ones")
	}
	return s, nil
}

// The addresses of single exercises.
const (
	kindPattern  = "/kind/{kind}/{difficulty}/{seed}"
	aimedPattern = "/aim/{misconception}/{kind}/{seed}"
	// feedbackPattern follows any such address.
	feedbackPattern = "/{question}/{show}"
)

func (s *server) routes() *http.ServeMux {
	const exercise = "/exercise/{assignment}/{exercise}/{difficulty}"
	mux := http.NewServeMux()
	mux.HandleFunc("GET /{$}", s.home)
	mux.HandleFunc("GET /new", s.pick)
	mux.HandleFunc("GET "+exercise, s.draw)
	mux.HandleFunc("GET /kind/{kind}", s.bounded(s.drawKind))
	mux.HandleFunc("GET /aim/{misconception}", s.drawAimed)
	serve := func(pattern string, open opener) {
		mux.HandleFunc("GET "+pattern, s.bounded(s.page(open)))
		mux.HandleFunc("POST "+pattern+feedbackPattern, s.bounded(s.feedback(open)))
	}
	serve(exercise+"/{seed}", s.openTopic)
	serve(kindPattern, s.openKind)
	serve(aimedPattern, s.openAimed)
	if s.OwnGrammars {
		mux.HandleFunc("POST /analyse", s.bounded(s.analyse))
	}
	mux.HandleFunc("GET /", s.notFound)
	return mux
}

// bodyHandler answers a request whose body has been read.
type bodyHandler func(w http.ResponseWriter, r *http.Request, body []byte)

// bounded reads a request's body before it takes a processor, so that a slow client holds none up.
func (s *server) bounded(handle bodyHandler) http.HandlerFunc {
	return func(w http.ResponseWriter, r *http.Request) {
		body, err := io.ReadAll(http.MaxBytesReader(w, r.Body, maxRequest))
		if err != nil {
			s.refuse(w, r, http.StatusRequestEntityTooLarge, "practice-too-large")
			return
		}
		select {
		case s.admitted <- struct{}{}:
			defer func() { <-s.admitted }()
		default:
			s.refuse(w, r, http.StatusServiceUnavailable, "practice-busy")
			return
		}
		select {
		case s.working <- struct{}{}:
			defer func() { <-s.working }()
			handle(w, r, body)
		case <-r.Context().Done():
		}
	}
}

// refuse answers the script with a paragraph, and a person with a page that leads home.
func (s *server) refuse(w http.ResponseWriter, r *http.Request, status int, code message.Code) {
	problem := notice(message.New(code)).Body(s.courseOf(r).Catalog())
	if r.PathValue("question") != "" {
		send(w, status, []byte(problem))
		return
	}
	s.sendHome(w, r, status, homePage{Problem: problem})
}

func (s *server) notFound(w http.ResponseWriter, r *http.Request) {
	s.refuse(w, r, http.StatusNotFound, "practice-no-exercise")
}

func notice(m message.Message) document.Document {
	return document.Document{
		Blocks: []document.Block{document.Paragraph{Text: []message.Message{m}, Tone: document.Notice}},
	}
}

func send(w http.ResponseWriter, status int, html []byte) {
	w.Header().Set("Content-Type", "text/html; charset=utf-8")
	w.Header().Set("X-Content-Type-Options", "nosniff")
	w.Header().Set("Content-Security-Policy", "default-src 'none'; style-src 'unsafe-inline'; "+
		"script-src 'unsafe-inline'; connect-src 'self'; form-action 'self'; base-uri 'none'")
	w.WriteHeader(status)
	_, _ = w.Write(html) // a client that has gone needs no answer
}

func sendPage(w http.ResponseWriter, status int, p document.Page) {
	if p.Style == "" {
		p.Style = form.Style()
	}
	p.Style += template.CSS(style)
	html, err := p.HTML()
	if err != nil {
		sendFailure(w)
		return
	}
	send(w, status, html)
}

func sendFailure(w http.ResponseWriter) {
	http.Error(w, http.StatusText(http.StatusInternalServerError), http.StatusInternalServerError)
}
