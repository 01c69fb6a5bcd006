// Package classroom is the course's server. Students answer and hand in there, and the staff review and release.
// It is one more door to the jobs of package course, and keeps nothing of its own but counts of requests.
//
// Every route is a line in a table that says who may use it, and guard.go alone enforces that. A handler gets a
// visit, and returns an error or writes its answer.
package classroom

import (
	"embed"
	"fmt"
	"html/template"
	"io"
	"log/slog"
	"net/http"
	"net/url"
	"path"
	"slices"
	"strings"
	"sync"

	"lookahead/internal/course"
	"lookahead/internal/web/practice"
)

//go:embed static
var static embed.FS

// Options say which course is served, and where.
type Options struct {
	Course course.Course
	// Address is where browsers reach the server, such as https://grammars.example.edu. It may end in a path.
	Address string
	// Log gets the server's own faults. No token is ever written to it.
	Log io.Writer
}

type server struct {
	course    course.Course
	address   *url.URL
	log       *slog.Logger
	limits    *limits
	templates func() *template.Template
}

// route is one line of the table.
type route struct {
	// pattern is as http.ServeMux takes it. An assignment's id is always the wildcard {assignment}.
	pattern string
	who     audience
	handle  func(*visit) error
	// mostBytes bounds the request's body, if that may be larger than usualBytes.
	mostBytes int64
}

// New makes the handler of the whole server.
func New(o Options) (http.Handler, error) {
	s, err := newServer(o)
	if err != nil {
		return nil, err
	}
	exercises, err := practice.Generated()
	if err != nil {
		return nil, err
	}
	mux := http.NewServeMux()
	for _, r := range s.routes() {
		mux.Handle(r.pattern, s.guard(r))
	}
	mux.Handle("/practice/", s.limitedByAddress(http.StripPrefix("/practice", exercises)))
	return s.shield(mux), nil
}

func newServer(o Options) (*server, error) {
	address, err := url.Parse(strings.TrimSuffix(o.Address, "/"))
	if err != nil {
		return nil, fmt.Errorf("the server's address: %w", err)
	}
	s := &server{
		course:  o.Course,
		address: address,
		log:     slog.New(slog.NewTextHandler(o.Log, nil)),
		limits:  newLimits(),
	}
	s.templates = sync.OnceValue(s.parseTemplates)
	return s, nil
}

// routes is the whole table.
func (s *server) routes() []route {
	entrance := []route{
		{pattern: "GET /link/{token}", who: anybody, handle: openLink},
		{pattern: "GET /{$}", who: anyHolder, handle: goHome},
		{pattern: "POST /leave", who: anyHolder, handle: leave},
		{pattern: "GET /static/{file}", who: anybody, handle: sendStatic},
		{pattern: "/", who: anybody, handle: func(*visit) error { return errNotFound }},
	}
	return slices.Concat(entrance, apiRoutes(), studentRoutes(), staffRoutes(), reviewRoutes(), gradebookRoutes())
}

// path is the address of a page from the root of the host. Each segment is escaped, so it may be any text.
func (s *server) path(segments ...string) string {
	escaped := make([]string, len(segments))
	for i, segment := range segments {
		escaped[i] = url.PathEscape(segment)
	}
	return s.address.EscapedPath() + "/" + strings.Join(escaped, "/")
}

// staticTypes does not leave the types to the system, since Windows may call a script plain text.
var staticTypes = map[string]string{".js": "text/javascript; charset=utf-8", ".css": "text/css; charset=utf-8"}

func sendStatic(v *visit) error {
	name := v.PathValue("file")
	data, err := static.ReadFile("static/" + name)
	if err != nil {
		return errNotFound
	}
	return v.send(http.StatusOK, staticTypes[path.Ext(name)], data)
}
