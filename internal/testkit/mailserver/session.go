package mailserver

import (
	"cmp"
	"encoding/base64"
	"errors"
	"io"

	"github.com/emersion/go-sasl"
	"github.com/emersion/go-smtp"
)

// session is the server's side of one connection.
type session struct {
	server     *Server
	connection *smtp.Conn
	isLoggedIn bool
	recipients []string
	event      Event
}

func (s *Server) newSession(connection *smtp.Conn) (smtp.Session, error) {
	started := &session{server: s, connection: connection}
	return started, started.reach(Hello)
}

// reach asks the test's rule what to do at a step.
func (s *session) reach(step Step) error {
	s.server.mutex.Lock()
	rule := s.server.rule
	s.server.mutex.Unlock()
	if rule == nil {
		return nil
	}
	s.event.Step = step
	err := rule(s.event)
	if errors.Is(err, ErrHangUp) {
		_ = s.connection.Conn().Close()
	}
	return err
}

func (s *session) Reset()        { s.recipients = nil }
func (s *session) Logout() error { return nil }

func (s *session) AuthMechanisms() []string {
	if s.server.options.User == "" {
		return nil
	}
	return []string{cmp.Or(s.server.options.Method, sasl.Plain)}
}

func (s *session) Auth(method string) (sasl.Server, error) {
	if method == sasl.Login {
		return &loginExchange{check: s.checkLogin}, nil
	}
	return sasl.NewPlainServer(func(_, user, password string) error { return s.checkLogin(user, password) }), nil
}

// checkLogin repeats a wrong password in its refusal, as a careless server might.
func (s *session) checkLogin(user, password string) error {
	s.isLoggedIn = user == s.server.options.User && password == s.server.options.Password
	if s.isLoggedIn {
		return nil
	}
	command := base64.StdEncoding.EncodeToString([]byte("\x00" + user + "\x00" + password))
	return Reply(535, "wrong password "+password+" in "+command)
}

// loginExchange is the method LOGIN, which asks for the user and then for the password.
type loginExchange struct {
	check   func(user, password string) error
	answers []string
}

func (l *loginExchange) Next(answer []byte) (challenge []byte, isDone bool, err error) {
	if answer != nil {
		l.answers = append(l.answers, string(answer))
	}
	questions := []string{"Username:", "Password:"}
	if len(l.answers) < len(questions) {
		return []byte(questions[len(l.answers)]), false, nil
	}
	return nil, true, l.check(l.answers[0], l.answers[1])
}

func (s *session) Mail(string, *smtp.MailOptions) error {
	if s.server.options.User != "" && !s.isLoggedIn {
		return Reply(530, "log in first")
	}
	s.event = Event{Messages: s.event.Messages}
	return s.reach(Sender)
}

func (s *session) Rcpt(to string, _ *smtp.RcptOptions) error {
	s.event.To = to
	err := s.reach(Recipient)
	if err == nil {
		s.recipients = append(s.recipients, to)
	}
	return err
}

func (s *session) Data(data io.Reader) error {
	message, err := readMessage(data)
	if err != nil {
		return err
	}
	message.Recipients = s.recipients
	_, message.IsEncrypted = s.connection.TLSConnectionState()
	s.event.Text = message.Text
	if err := s.reach(Data); err != nil {
		return err
	}
	s.server.mutex.Lock()
	s.server.received = append(s.server.received, message)
	s.server.mutex.Unlock()
	s.event.Messages++
	return s.reach(Taken)
}
