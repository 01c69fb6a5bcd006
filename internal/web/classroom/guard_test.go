//go:build cgo

package classroom

import (
	"bytes"
	"io"
	"net/http"
	"net/http/httptest"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"lookahead/internal/course"
	"lookahead/internal/homework/assignment"
	"lookahead/internal/page/render"
	"lookahead/internal/store"
	"lookahead/internal/testkit/rounds"
	"lookahead/internal/web/practice"
)

// door is a real server on a course with the assignment hw for s001 and s002, and with other for s003 alone.
type door struct {
	*testing.T
	course course.Course
	base   string
	log    *bytes.Buffer
	// passes are by student, and the staff's is under "staff".
	passes map[string]store.Pass
}

func newDoor(t *testing.T, address string) *door {
	t.Helper()
	d := &door{T: t, log: &bytes.Buffer{}, passes: map[string]store.Pass{}}
	db, err := store.Open(t.Context(), filepath.Join(t.TempDir(), "course.db"), store.Options{Create: true})
	d.must(err)
	t.Cleanup(func() { _ = db.Close() })
	d.course = course.Course{DB: db}
	everybody := assignment.Numbered(3)
	for id, roster := range map[string][]assignment.Student{"hw": everybody[:2], "other": everybody[2:]} {
		a, err := assignment.Parse(id, "id: "+id+"\nexercises: [{id: e, grammar: S -> a, ask: [first]}]")
		d.must(err)
		plan, err := course.PlanBuild(t.Context(), a, "seed")
		d.must(err)
		_, err = d.course.Build(t.Context(), course.BuildRequest{Plan: plan, Roster: roster})
		d.must(err)
	}
	passes, err := d.course.StudentPasses(t.Context())
	d.must(err)
	for _, pass := range passes {
		d.passes[pass.Name] = pass
	}
	d.passes["staff"], err = d.course.StaffPass(t.Context(), "Sample Assistant")
	d.must(err)

	handler, err := New(Options{Course: d.course, Address: address, Log: d.log})
	d.must(err)
	running := httptest.NewServer(handler)
	t.Cleanup(running.Close)
	d.base = running.URL
	return d
}

func (d *door) must(err error) {
	if d.Helper(); err != nil {
		d.Fatal(err)
	}
}

// answered is a response with its body read.
type answered struct {
	status  int
	header  http.Header
	cookies []*http.Cookie
	body    string
}

// knock makes a request with headers, given as names and values in turn, and follows no redirect.
func (d *door) knock(method, path, body string, headers ...string) answered {
	d.Helper()
	request, err := http.NewRequestWithContext(d.Context(), method, d.base+path, strings.NewReader(body))
	d.must(err)
	for pair := range slices.Chunk(headers, 2) {
		request.Header.Set(pair[0], pair[1])
	}
	request.Host = request.Header.Get("Host")
	response, err := http.DefaultTransport.RoundTrip(request)
	d.must(err)
	defer response.Body.Close()
	text, err := io.ReadAll(response.Body)
	d.must(err)
	return answered{
		status:  response.StatusCode,
		header:  response.Header,
		cookies: response.Cookies(),
		body:    string(text),
	}
}

func bearer(pass store.Pass) []string { return []string{"Authorization", "Bearer " + pass.Token} }

func browser(pass store.Pass) []string {
	return []string{"Cookie", cookieName(pass.Role) + "=" + pass.Cookie}
}

var anyWildcard = regexp.MustCompile(`\{\w+(\.\.\.)?\}`)

// sampleOf is a request that a route's pattern takes.
func sampleOf(r route) (method, path string) {
	method, path, _ = strings.Cut(r.pattern, " ")
	path = strings.NewReplacer("{assignment}", "hw", "{student}", "s002", "{$}", "").Replace(path)
	return method, anyWildcard.ReplaceAllString(path, "1")
}

// mayEnter is the rule as the manual gives it, by the path alone and not by what the table says of the route.
func mayEnter(who, path string, access store.Access) bool {
	isForStaff := strings.HasPrefix(path, "/staff") || strings.HasSuffix(path, "/grades")
	needsRelease := strings.HasSuffix(path, "/report") || strings.Contains(path, "/request")
	switch {
	case path == "/" || path == "/leave":
		return true
	case isForStaff || who == "staff":
		return isForStaff && who == "staff"
	case !strings.Contains(path, "/hw"):
		return true
	}
	return who == "s001" && access.IsVisible && (!needsRelease || access.Released != "")
}

// The handlers are left out, since a sample request is no valid one for most of them.
func TestEveryRoleAgainstEveryRoute(t *testing.T) {
	d := newDoor(t, "http://localhost")
	s, err := newServer(Options{Course: d.course, Address: "http://localhost", Log: d.log})
	d.must(err)
	mux := http.NewServeMux()
	var guarded []route
	for _, r := range s.routes() {
		if slices.Contains([]string{"GET /link/{token}", "GET /static/{file}", "/"}, r.pattern) {
			continue
		}
		r.handle = func(v *visit) error { return v.send(http.StatusTeapot, textType, nil) }
		mux.Handle(r.pattern, s.guard(r))
		guarded = append(guarded, r)
	}
	running := httptest.NewServer(mux)
	defer running.Close()
	d.base = running.URL

	revoked := d.passes["s002"]
	d.must(d.course.Revoke(t.Context(), revoked.Holder))
	for _, change := range []func() (store.Access, error){
		func() (store.Access, error) { return store.Access{}, nil },
		func() (store.Access, error) { return d.course.Open(t.Context(), "hw", course.Opening{}) },
		func() (store.Access, error) { return d.course.Close(t.Context(), "hw") },
		func() (store.Access, error) { return d.course.Release(t.Context(), "hw", render.Marks) },
	} {
		access, err := change()
		d.must(err)
		for _, r := range guarded {
			s.limits.mutex.Lock()
			clear(s.limits.holders) // the whole table is more than one holder may ask at once
			clear(s.limits.addresses)
			s.limits.mutex.Unlock()
			d.checkRoute(r, access, revoked)
		}
	}
}

func (d *door) checkRoute(r route, access store.Access, revoked store.Pass) {
	method, path := sampleOf(r)
	swapped := store.Pass{
		Holder: d.passes["staff"].Holder,
		Token:  d.passes["staff"].Cookie,
		Cookie: d.passes["staff"].Token,
	}
	for _, shown := range [][]string{nil, bearer(revoked), browser(revoked), bearer(swapped), browser(swapped)} {
		if status := d.knock(method, path, "", shown...).status; status != http.StatusUnauthorized {
			d.Errorf("%s without a valid pass: %d", r.pattern, status)
		}
	}
	for _, who := range []string{"s001", "s003", "staff"} {
		want := []int{http.StatusForbidden, http.StatusNotFound}
		if mayEnter(who, path, access) {
			want = []int{http.StatusTeapot}
		}
		// A student's cookie under the staff's name is still a student's.
		renamed := []string{"Cookie", cookieName(store.StaffRole) + "=" + d.passes[who].Cookie}
		for _, shown := range [][]string{bearer(d.passes[who]), browser(d.passes[who]), renamed} {
			if status := d.knock(method, path, "", shown...).status; !slices.Contains(want, status) {
				d.Errorf("%s for %s with %+v: %d", r.pattern, who, access, status)
			}
		}
	}
}

func TestAnUnopenedAssignmentLooksLikeNone(t *testing.T) {
	d := newDoor(t, "http://localhost")
	unopened := d.knock("GET", "/api/assignments/hw/sheet", "", bearer(d.passes["s001"])...)
	absent := d.knock("GET", "/api/assignments/exam/sheet", "", bearer(d.passes["s001"])...)
	if unopened.status != absent.status || unopened.body != absent.body {
		t.Errorf("%+v differs from %+v", unopened, absent)
	}
}

func TestALinkIsTradedForACookieAsOftenAsItIsOpened(t *testing.T) {
	d := newDoor(t, "https://grammars.example.edu/cs")
	pass := d.passes["s001"]
	for _, method := range []string{"HEAD", "GET", "GET"} {
		got := d.knock(method, "/cs/link/"+pass.Token, "")
		if got.status != http.StatusSeeOther || got.header.Get("Location") != "/cs/assignments" {
			t.Fatalf("%+v", got)
		}
		c := got.cookies[0]
		if !c.HttpOnly || !c.Secure || c.SameSite != http.SameSiteLaxMode || c.Path != "/cs/" || c.Value == pass.Token {
			t.Errorf("the cookie is %v", c)
		}
	}
	// A proxy may take the path off, or leave it on.
	for _, path := range []string{"/", "/cs/"} {
		if got := d.knock("GET", path, "", browser(pass)...); got.header.Get("Location") != "/cs/assignments" {
			t.Errorf("%s: %+v", path, got)
		}
	}
}

func TestOtherSitesAndOtherHostNamesAreRefused(t *testing.T) {
	d := newDoor(t, "https://grammars.example.edu")
	for _, c := range []struct {
		header, value string
		isRefused     bool
	}{
		{header: "Host", value: "rebound.example", isRefused: true},
		{header: "Host", value: "localhost.rebound.example:80", isRefused: true},
		{header: "Host", value: "192.0.2.1", isRefused: true},
		{header: "Origin", value: "https://elsewhere.example", isRefused: true},
		{header: "Origin", value: "null", isRefused: true},
		{header: "Sec-Fetch-Site", value: "cross-site", isRefused: true},
		{header: "Sec-Fetch-Site", value: "same-site", isRefused: true},
		{header: "Host", value: "Grammars.example.edu:443"},
		{header: "Host", value: "[::1]:8080"},
		{header: "Origin", value: "https://grammars.example.edu"},
		{header: "Sec-Fetch-Site", value: "same-origin"},
	} {
		got := d.knock("POST", "/leave", "", append(browser(d.passes["staff"]), c.header, c.value)...)
		if (got.status == http.StatusForbidden) != c.isRefused {
			t.Errorf("%s: %s gets %d", c.header, c.value, got.status)
		}
		if policy := got.header.Get("Content-Security-Policy"); !strings.Contains(policy, "frame-ancestors 'none'") {
			t.Errorf("%s: %s has the policy %q", c.header, c.value, policy)
		}
	}
}

func TestGuessingDoesNotLockOutTheLectureHall(t *testing.T) {
	rounds.NeedsAll(t)
	d := newDoor(t, "http://localhost")
	guesses := 0
	for d.knock("GET", "/link/GUESS", "").status == http.StatusUnauthorized && guesses < 100*addressBurst {
		guesses++
	}
	if guesses < addressBurst || guesses == 100*addressBurst {
		t.Errorf("guessing is stopped after %d tries", guesses)
	}
	if got := d.knock("GET", "/link/"+d.passes["s001"].Token, ""); got.status != http.StatusSeeOther {
		t.Errorf("a true link from the same address gets %d", got.status)
	}
}

func TestAFaultIsLoggedWithoutTheTokenAndToldWithoutItsCause(t *testing.T) {
	d := newDoor(t, "http://localhost")
	d.must(d.course.DB.Close())
	token := d.passes["s001"].Token
	got := d.knock("GET", "/link/"+token, "")
	if got.status != http.StatusInternalServerError || strings.Contains(got.body, "sql") {
		t.Errorf("%+v", got)
	}
	if log := d.log.String(); !strings.Contains(log, "closed") || strings.Contains(log, token) {
		t.Errorf("the log is %q", log)
	}
}

// The course may be grading a bundled assignment whose grammar is the same for everybody.
func TestPracticeGivesNoKeyAway(t *testing.T) {
	d := newDoor(t, "http://localhost")
	home := d.knock("GET", "/practice/", "")
	if home.status != http.StatusOK || strings.Contains(home.body, "<textarea") {
		t.Errorf("the first page has status %d, or offers to analyse a grammar", home.status)
	}
	if got := d.knock("POST", "/practice/analyse", "grammar=S+->+a"); got.status == http.StatusOK {
		t.Error("a student's own grammar is analysed")
	}
	all, err := practice.Bundled()
	d.must(err)
	for _, a := range all {
		for _, e := range a.Exercises {
			path := "/practice/exercise/" + a.ID + "/" + e.ID + "/easy/1"
			if e.Generate == nil && d.knock("GET", path, "").status != http.StatusNotFound {
				t.Errorf("%s is served", path)
			}
		}
	}
}
