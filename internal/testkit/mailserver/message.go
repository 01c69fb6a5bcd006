package mailserver

import (
	"bytes"
	"encoding/base64"
	"errors"
	"io"
	"mime"
	"mime/multipart"
	"mime/quotedprintable"
	"net/mail"
	"strings"
)

// Message is one that the server took, as the standard library reads it.
type Message struct {
	// Recipients are those of the envelope.
	Recipients  []string
	IsEncrypted bool
	Header      mail.Header
	Subject     string
	// Text has its lines ended by \n.
	Text string
	// Files has the attachments by name.
	Files map[string]string
}

func readMessage(data io.Reader) (Message, error) {
	whole, err := io.ReadAll(data)
	if err != nil {
		return Message{}, err
	}
	parsed, err := mail.ReadMessage(bytes.NewReader(whole))
	if err != nil {
		return Message{}, err
	}
	m := Message{Header: parsed.Header, Files: map[string]string{}}
	m.Subject, err = new(mime.WordDecoder).DecodeHeader(m.Header.Get("Subject"))
	if err != nil {
		return Message{}, err
	}
	_, parameters, err := mime.ParseMediaType(m.Header.Get("Content-Type"))
	if err != nil {
		return Message{}, err
	}
	if boundary := parameters["boundary"]; boundary != "" {
		err = m.readParts(multipart.NewReader(parsed.Body, boundary))
	} else {
		err = m.readText(parsed.Body)
	}
	return m, err
}

func (m *Message) readParts(parts *multipart.Reader) error {
	for {
		part, err := parts.NextRawPart()
		if errors.Is(err, io.EOF) {
			return nil
		}
		if err != nil {
			return err
		}
		if part.FileName() == "" {
			err = m.readText(part)
		} else {
			err = m.readFile(part)
		}
		if err != nil {
			return err
		}
	}
}

func (m *Message) readText(encoded io.Reader) error {
	text, err := io.ReadAll(quotedprintable.NewReader(encoded))
	m.Text = strings.ReplaceAll(string(text), "\r\n", "\n")
	return err
}

func (m *Message) readFile(part *multipart.Part) error {
	data, err := io.ReadAll(base64.NewDecoder(base64.StdEncoding, part))
	m.Files[part.FileName()] = string(data)
	return err
}
