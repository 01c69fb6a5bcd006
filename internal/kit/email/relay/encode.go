package relay

import (
	"bytes"
	"crypto/rand"
	"net/mail"

	gomail "github.com/wneessen/go-mail"

	"lookahead/internal/kit/email"
)

// encode writes a message as MIME.
func (s Settings) encode(message email.Message) ([]byte, error) {
	m := gomail.NewMsg(gomail.WithNoDefaultUserAgent())
	m.FromMailAddress(s.From.forHeader())
	m.ToMailAddress(Correspondent{Name: message.Name, Address: message.To}.forHeader())
	if s.ReplyTo != nil {
		m.ReplyToMailAddress(s.ReplyTo.forHeader())
	}
	m.Subject(email.Line(message.Subject))
	m.SetMessageIDWithValue(rand.Text() + "@" + s.From.Address.Domain())
	// This spares the sender a class's worth of out-of-office replies (RFC 3834).
	m.SetGenHeader("Auto-Submitted", "auto-generated")
	m.SetBodyString(gomail.TypeTextPlain, message.Text)
	for _, file := range message.Attachments {
		mediaType := gomail.WithFileContentType(gomail.ContentType(file.MediaType))
		if err := m.AttachReader(file.Name, bytes.NewReader(file.Data), mediaType); err != nil {
			return nil, err
		}
	}
	var encoded bytes.Buffer
	_, err := m.WriteTo(&encoded)
	return encoded.Bytes(), err
}

func (c Correspondent) forHeader() *mail.Address {
	return &mail.Address{Name: email.Name(c.Name), Address: c.Address.String()}
}
