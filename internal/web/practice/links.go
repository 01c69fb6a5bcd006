package practice

import (
	"crypto/rand"
	"maps"
	"net/http"
	"net/url"
	"strings"
)

// The parameters that a link may have.
const (
	languageKey   = "lang"
	assignmentKey = "assignment"
	difficultyKey = "difficulty"
	// likeKey names a question of the assignment, as EXERCISE.QUESTION, whose settings to use.
	likeKey = "like"
	// kindKey names the kind of question in which a mistake was made.
	kindKey = "kind"
)

// link leads to one of the server's pages. The server cannot know under what path it is mounted, so a link is
// always written relative to the page that holds it.
type link struct {
	// path is from the first page, with no slash in front.
	path  string
	query url.Values
}

// with adds a parameter, unless its value is empty.
func (l link) with(key, value string) link {
	if value == "" {
		return l
	}
	query := url.Values{key: {value}}
	maps.Copy(query, l.query)
	return link{path: l.path, query: query}
}

// from writes the link for the page that a request shows, or that its feedback goes into.
func (l link) from(r *http.Request) string {
	depth := strings.Count(r.URL.EscapedPath(), "/") - 1
	if r.PathValue("question") != "" {
		depth -= strings.Count(feedbackPattern, "/")
	}
	root := "./"
	if depth > 0 {
		root = strings.Repeat("../", depth)
	}
	address := url.URL{Path: root + l.path, RawQuery: l.query.Encode()}
	return address.String()
}

// redirect does without http.Redirect, which would make the address absolute and so lose the mount's path.
func redirect(w http.ResponseWriter, r *http.Request, to link) {
	w.Header().Set("Location", to.from(r))
	w.WriteHeader(http.StatusSeeOther)
}

func freshSeed() string { return strings.ToLower(rand.Text()[:8]) }
