// Package message holds what students are told as codes with data, and words them from catalogues.
//
// In a catalogue, {name} is a datum, {@name} a datum that is itself a code, {n|one|many} a plural
// chosen by the datum n, and {FIRST}, {FOLLOW} and {PREDICT} the course's names for the sets.
// {name:terms}, {name:action} and {name:row} are data whose terms are translated, and {name:english} is a datum
// that only English can show. Backticks enclose formal text. Data is never read as any of these.
package message

import (
	"bytes"
	"encoding/json"
	"errors"
	"math"
	"slices"
	"strconv"

	"lookahead/internal/grammar"
)

// Code names a wording in the catalogues. In the source a code is always a constant, never put together from parts,
// so that a test can find them all. Where a code depends on a value, a map from the value's type gives it.
type Code string

// Message is a stable code and its data. The zero value says nothing.
type Message struct {
	Code Code `json:"code"`
	Data Data `json:"data,omitempty"`
}

// Data is names and their values, in turn. In JSON it is an object.
type Data []string

// New makes a message from a code, and names and values in turn.
func New(code Code, data ...string) Message { return Message{Code: code, Data: data} }

// Plain is text that needs no wording, such as an instructor's prompt.
func Plain(text string) Message { return New(plainCode, "text", text) }

// Formal is symbols, productions or code, which no language changes.
func Formal(text string) Message { return New(formalCode, "text", text) }

const (
	plainCode  Code = "plain"
	formalCode Code = "formal"
	termsCode  Code = "formal-terms"
	actionCode Code = "formal-action"
)

// IsZero reports whether m says nothing.
func (m Message) IsZero() bool { return m.Code == "" }

// Equal reports whether two messages say the same.
func (m Message) Equal(other Message) bool {
	return m.Code == other.Code && slices.Equal(m.Data, other.Data)
}

// Get is the value of a datum, or "".
func (m Message) Get(name string) string {
	value, _ := m.lookup(name)
	return value
}

func (m Message) lookup(name string) (string, bool) {
	for i := 0; i+1 < len(m.Data); i += 2 {
		if m.Data[i] == name {
			return m.Data[i+1], true
		}
	}
	return "", false
}

// With is m with more data.
func (m Message) With(data ...string) Message {
	return Message{Code: m.Code, Data: slices.Concat(m.Data, data)}
}

// Nesting is m with a datum that is itself a code, whose wording stands in the place of {@name}.
func (m Message) Nesting(name string, code Code) Message { return m.With(name, string(code)) }

// Nested is the code that Nesting gave a datum, or "".
func (m Message) Nested(name string) Code { return Code(m.Get(name)) }

// Number writes points with at most two decimals.
func Number(x float64) string { return Decimals(x, 2) }

// Decimals writes a number with at most so many decimals.
func Decimals(x float64, places int) string {
	scale := math.Pow10(places)
	return strconv.FormatFloat(math.Round(x*scale)/scale, 'f', -1, 64)
}

// MarshalJSON writes an object, in the order of the data.
func (d Data) MarshalJSON() ([]byte, error) {
	const usualBytes = 128
	out := append(make([]byte, 0, usualBytes), '{')
	for i, text := range d {
		if i > 0 {
			out = append(out, ",:"[i%2])
		}
		out = grammar.AppendJSONString(out, text)
	}
	return append(out, '}'), nil
}

// UnmarshalJSON reads what MarshalJSON writes.
func (d *Data) UnmarshalJSON(data []byte) error {
	for decoder := json.NewDecoder(bytes.NewReader(data)); ; {
		token, err := decoder.Token()
		if err != nil {
			return err
		}
		switch token := token.(type) {
		case string:
			*d = append(*d, token)
		case json.Delim:
			if token == '}' {
				return nil
			}
		default:
			return errors.New("a message's data holds only text")
		}
	}
}
