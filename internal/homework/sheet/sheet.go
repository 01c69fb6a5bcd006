// Package sheet reads and writes the YAML file of answers.
//
// A sheet is read by its outline, line by line, so that a fault costs only the answer it is in. A YAML parser would
// refuse the whole file for "E: {*, +}", so it is given only the entries that need one.
package sheet

import (
	"cmp"
	"strconv"

	"lookahead/internal/answer/raw"
	"lookahead/internal/grammar"
	"lookahead/internal/kit/textfile"
	"lookahead/internal/prose/message"
)

// Format is the version of the sheet's format.
const Format = 1

// Sheet is a file that is plainly a sheet, before its answers are looked at.
type Sheet struct {
	Assignment, Student, Fingerprint string
	// Notes say what had to be guessed.
	Notes []message.Message

	// lines are all but those of the keys above and of about.
	lines, about []raw.Line
	hasAnswers   bool
	aliases      aliases
}

// Error says why a file is not a sheet that can be read.
type Error struct {
	message.Message
	// Language is that of the student who is told. It is "" for an instructor, who reads English.
	Language string
}

func (e *Error) Error() string {
	return message.Open(cmp.Or(e.Language, "en"), grammar.SetNames{}).Text(e.Message)
}

func refusal(code message.Code, line int, data ...string) *Error {
	return &Error{Message: message.New(code, append(data, "line", strconv.Itoa(line))...)}
}

// Read decodes a file and finds out whose sheet it says it is. language helps to tell code pages apart.
func Read(data []byte, language string) (*Sheet, *Error) {
	if format := textfile.Format(data); format != "" {
		return nil, refusal("not-text", 1, "format", format)
	}
	if len(data) > MaxBytes {
		return nil, refusal("limit-size", 1)
	}
	text, notes, err := decode(data, language)
	if err != nil {
		return nil, refusal("not-text", 1, "format", "binary")
	}
	s := &Sheet{Notes: notes}
	text = unwrapped(text)
	lines := withoutMarkers(unfenced(linesOf(text)))
	lines = unbracketed(simplified(text, lines, &s.aliases))
	return s, s.readHeader(lines)
}

// LooksLikeOne reports whether the file has any of a sheet's own keys.
func (s *Sheet) LooksLikeOne() bool {
	return s.hasAnswers || s.Assignment != "" || s.Student != "" || s.Fingerprint != ""
}
