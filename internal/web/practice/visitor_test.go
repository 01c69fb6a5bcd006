package practice

import (
	"html"
	"io"
	"net/http"
	"net/http/httptest"
	"net/url"
	"regexp"
	"strconv"
	"strings"
	"testing"

	"lookahead/exercises"
	"lookahead/internal/homework/assignment"
	"lookahead/internal/page/render"
	"lookahead/internal/prose/message"
)

// mount is where the tests put the server, so that a link which loses the path leads nowhere.
const mount = "/course/practice"

// visitor follows links as a browser does.
type visitor struct {
	*testing.T
	server *server
	site   http.Handler
}

// visit serves some assignments, each given by a bundled one's name or by its text, or else all the bundled ones.
func visit(t *testing.T, sources ...string) visitor {
	t.Helper()
	var options Options
	var err error
	if sources == nil {
		options.Assignments, err = Bundled()
	}
	for _, source := range sources {
		if text, isBundled := exercises.Source(source); isBundled {
			source = text
		}
		var a *assignment.Assignment
		a, err = assignment.Parse("hw.yaml", source)
		options.Assignments = append(options.Assignments, a)
	}
	if err != nil {
		t.Fatal(err)
	}
	options.OwnGrammars = true
	s, err := newServer(options)
	if err != nil {
		t.Fatal(err)
	}
	return visitor{T: t, server: s, site: http.StripPrefix(mount, s.routes())}
}

type shownPage struct {
	address *url.URL
	status  int
	html    string
}

func (v visitor) send(method string, address *url.URL, body string) shownPage {
	v.Helper()
	response := httptest.NewRecorder()
	v.site.ServeHTTP(response, httptest.NewRequest(method, address.RequestURI(), strings.NewReader(body)))
	page := shownPage{address: address, status: response.Code}
	if response.Code == http.StatusSeeOther {
		return v.follow(page, response.Header().Get("Location"))
	}
	text, _ := io.ReadAll(response.Body) // it is in memory
	page.html = string(text)
	if strings.Contains(page.html, message.Unworded) {
		v.Errorf("something is not worded at %s", address)
	}
	return page
}

func (v visitor) follow(from shownPage, link string) shownPage {
	v.Helper()
	address, err := from.address.Parse(link)
	if err != nil {
		v.Fatal(err)
	}
	return v.send(http.MethodGet, address, "")
}

// open requires that a path under the mount leads to a page.
func (v visitor) open(path string) shownPage {
	v.Helper()
	page := v.follow(shownPage{address: &url.URL{}}, mount+path)
	if page.status != http.StatusOK {
		v.Fatalf("%s leads to %s, with the status %d", path, page.address, page.status)
	}
	return page
}

// answer sends a sheet as the page's script does. The feedback's links are relative to the page.
func (v visitor) answer(page shownPage, question int, show render.Show, sheet string) shownPage {
	v.Helper()
	feedback := v.send(http.MethodPost, page.address.JoinPath(strconv.Itoa(question), string(show)), sheet)
	feedback.address = page.address
	return feedback
}

// all gives the first group of each match of a pattern, unescaped.
func (p shownPage) all(pattern string) []string {
	var found []string
	for _, match := range regexp.MustCompile(pattern).FindAllStringSubmatch(p.html, -1) {
		found = append(found, html.UnescapeString(match[1]))
	}
	return found
}

func (p shownPage) language() string { return p.all(`<html lang="(\w+)"`)[0] }

func (p shownPage) offers() []string { return p.all(`<a href="([^"]*)"`) }

func (p shownPage) named() []string { return p.all(`<p data-misconception="([^"]*)"`) }

func (p shownPage) path() string { return strings.TrimPrefix(p.address.Path, mount) }

// task is what the server made for a page that it reached by /aim or /kind.
func (v visitor) task(page shownPage) task {
	v.Helper()
	var made task
	err := errNoExercise
	mux := http.NewServeMux()
	for pattern, open := range map[string]opener{aimedPattern: v.server.openAimed, kindPattern: v.server.openKind} {
		mux.HandleFunc(mount+pattern, func(_ http.ResponseWriter, r *http.Request) { made, err = open(r) })
	}
	mux.ServeHTTP(httptest.NewRecorder(), httptest.NewRequest(http.MethodGet, page.address.RequestURI(), nil))
	if err != nil {
		v.Fatalf("%s: %v", page.address, err)
	}
	return made
}
