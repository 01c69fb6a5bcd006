package main

import (
	"bufio"
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"net/http"
	"os"
	"os/exec"
	"regexp"
	"slices"
)

// This file runs the course's server on a class, and makes requests as its students.

type student struct {
	ID    string `json:"student"`
	Token string `json:"token"`
	sheet []byte
}

type server struct {
	process  *exec.Cmd
	base     string
	client   *http.Client
	students []student
}

var servedAt = regexp.MustCompile(`http://[^/]+`)

// startServer serves a fresh copy of a class, and loads the sheets of its first students.
func (b *bench) startServer(size, loaded int) (*server, error) {
	class, err := b.prepare(size)
	if err != nil {
		return nil, err
	}
	database := b.path(class, "served.db")
	if err := copyFile(b.path(class, "built.db"), database); err != nil {
		return nil, err
	}
	if _, err := measure(b.command("grader", "open", "ll1", "--db", database)); err != nil {
		return nil, err
	}
	s := &server{client: &http.Client{Transport: &http.Transport{MaxIdleConnsPerHost: 2 * connections}}}
	s.students, err = b.studentsOf(class, database, loaded)
	if err != nil {
		return nil, err
	}

	s.process = b.command("grader", "serve", "--addr", "127.0.0.1:0", "--db", database)
	s.process.Stderr = os.Stderr
	output, err := s.process.StdoutPipe()
	if err != nil {
		return nil, err
	}
	if err := s.process.Start(); err != nil {
		return nil, err
	}
	banner, err := bufio.NewReader(output).ReadString('\n')
	s.base = servedAt.FindString(banner)
	return s, err
}

func (b *bench) studentsOf(class, database string, count int) ([]student, error) {
	lines, err := b.command("grader", "links", "--json", "--db", database).Output()
	if err != nil {
		return nil, err
	}
	students := make([]student, count)
	for i, line := range slices.Collect(bytes.Lines(lines))[:count] {
		if err := json.Unmarshal(line, &students[i]); err != nil {
			return nil, err
		}
		students[i].sheet, err = os.ReadFile(b.path(class, "sheets", students[i].ID+".yaml"))
		if err != nil {
			return nil, err
		}
	}
	return students, nil
}

// stop ends the server, and gives its peak memory in megabytes.
func (s *server) stop() float64 {
	s.client.CloseIdleConnections()
	if s.process.Process.Signal(os.Interrupt) != nil {
		_ = s.process.Process.Kill() // Windows has no other signal
	}
	_ = s.process.Wait() // its complaints have gone to standard error
	return peakMemory(s.process.ProcessState)
}

func (s *server) request(method, path string, who student, body []byte, want int) error {
	request, err := http.NewRequest(method, s.base+path, bytes.NewReader(body))
	if err != nil {
		return err
	}
	request.Header.Set("Authorization", "Bearer "+who.Token)
	response, err := s.client.Do(request)
	if err != nil {
		return err
	}
	text, err := io.ReadAll(response.Body)
	if response.StatusCode != want {
		err = fmt.Errorf("%s %s: %s: %s", method, path, response.Status, text)
	}
	return errors.Join(err, response.Body.Close())
}

func (s *server) handIn(who student) error {
	return s.request(http.MethodPost, "/api/assignments/ll1/submissions", who, who.sheet, http.StatusCreated)
}

type draft struct {
	Revision int    `json:"revision"`
	Text     string `json:"text"`
}

func (s *server) saveDraft(who student, revision int) error {
	body, _ := json.Marshal(
		draft{Revision: revision, Text: fmt.Sprintf("%s## %d\n", who.sheet, revision)},
	) // plain data
	return s.request(http.MethodPut, "/assignments/ll1/draft", who, body, http.StatusOK)
}
