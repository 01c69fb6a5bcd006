package scenarios

import (
	"bufio"
	"io"
	"net/http"
	"regexp"
	"strings"
	"testing"
)

// served is a running grader serve.
type served struct {
	desk
	process *process
	// base is its address without the last slash.
	base string
	// banner is what it printed on starting.
	banner string
}

var servedAt = regexp.MustCompile(`The course is at (http://\S+)/ `)

// serve starts the desk's server on a free port of the loopback address. It is killed when the test ends.
func (d desk) serve(flags ...string) *served {
	d.Helper()
	return d.serveWith(d.command(append([]string{"grader", "serve", "--addr", "127.0.0.1:0"}, flags...)...))
}

func (d desk) serveWith(p *process) *served {
	d.Helper()
	p.Stdout = nil
	output, err := p.StdoutPipe()
	d.check(err)
	d.check(p.Start())
	s := &served{desk: d, process: p}
	d.Cleanup(s.kill)
	lines := bufio.NewReader(output)
	for range 2 {
		line, err := lines.ReadString('\n')
		if err != nil {
			s.kill()
			d.Fatalf("the server did not start: %s", &p.stderr)
		}
		s.banner += line
	}
	s.base = servedAt.FindStringSubmatch(s.banner)[1]
	return s
}

func (s *served) kill() {
	_ = s.process.Process.Kill() // it may have ended already
	_ = s.process.Wait()
}

type link struct{ Student, Staff, Token, URL string }

// tokens gives each student's token by their id.
func (d desk) tokens() map[string]string {
	all := map[string]string{}
	for _, l := range jsonLines[link](d, d.run("grader", "links", "--json")) {
		all[l.Student] = l.Token
	}
	return all
}

func (d desk) staffToken(name string) string {
	return jsonLines[link](d, d.run("grader", "links", "--staff", name, "--json"))[0].Token
}

// linkOf is the address that a token's holder opens.
func (s *served) linkOf(token string) string { return s.base + "/link/" + token }

// try makes a request with a token, which may be "".
func (s *served) try(method, path, token, body string) (status int, text string, err error) {
	request, err := http.NewRequestWithContext(s.Context(), method, s.base+path, strings.NewReader(body))
	if err != nil {
		return 0, "", err
	}
	if token != "" {
		request.Header.Set("Authorization", "Bearer "+token)
	}
	response, err := http.DefaultClient.Do(request)
	if err != nil {
		return 0, "", err
	}
	defer response.Body.Close()
	data, err := io.ReadAll(response.Body)
	return response.StatusCode, string(data), err
}

// require makes a request that must get a status, and gives the answer's body.
func (s *served) require(status int, method, path, token, body string) string {
	s.Helper()
	got, text, err := s.try(method, path, token, body)
	s.check(err)
	if got != status {
		s.Fatalf("%s %s: got %d, want %d: %s", method, path, got, status, text)
	}
	return text
}

func TestAServerWarnsWhenTheLinksLeadElsewhere(t *testing.T) {
	t.Parallel()
	const public = "https://grammars.example.edu"
	d := newDesk(t)
	d.write("hw.yaml", easyHomework)
	d.run("exgen", "build", "hw.yaml", "--students", "1", "--formats", "none", "--out", "out")
	warns := func(flags ...string) bool {
		s := d.serve(flags...)
		s.kill()
		return strings.Contains(s.process.stderr.String(), "links lead to "+public)
	}
	if warns("--url", public+"/") || !warns() {
		t.Error("only a start without the course's address should warn")
	}
	links := d.run("grader", "links", "--url", "")
	if strings.Contains(links, public) || warns() {
		t.Errorf("the address was not forgotten: %s", links)
	}
}
