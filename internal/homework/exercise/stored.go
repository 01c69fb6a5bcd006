// Package exercise holds one grammar and the questions about it: how they are posed, stored, opened and marked
// together. It knows the kinds only by their list.
package exercise

import (
	"bytes"
	"encoding/json"
	"slices"
	"strings"
	"unicode/utf8"

	"lookahead/internal/grammar"
	"lookahead/internal/question"
	"lookahead/internal/question/kinds"
)

// Stored is an exercise as one student got it. It is stored whole, as JSON.
type Stored struct {
	ID string `json:"id"`
	grammar.Data
	// EBNF is the grammar's text if it is in EBNF. Data then holds its expansion.
	EBNF string `json:"ebnf,omitempty"`
	// Augmented adds the production S' -> S #, with the end marker, before the others.
	Augmented bool `json:"augmented,omitempty"`
	// Hidden keeps the grammar from the student, who is to design one.
	Hidden    bool             `json:"hidden,omitempty"`
	Questions []StoredQuestion `json:"questions"`
}

// HasGrammar reports whether there is a grammar to show.
func (e Stored) HasGrammar() bool { return len(e.Productions) > 0 && !e.Hidden }

// Public is the exercise without what a student must not see. A hidden grammar keeps only its terminals.
func (e Stored) Public() Stored {
	e.Questions = slices.Clone(e.Questions)
	for i, q := range e.Questions {
		e.Questions[i].Posed = public(q.Posed)
	}
	if e.Hidden {
		g := e.Grammar()
		terminals := g.Names(slices.Collect(g.Terminals()))
		slices.Sort(terminals)
		start := grammar.Unused("S", terminals)
		e.Data = grammar.Data{Start: start, Productions: []grammar.Rule{{Left: start, Right: terminals}}}
		e.EBNF = ""
	}
	return e
}

func public(posed question.Posed) question.Posed {
	if secretive, hasSecret := posed.(question.Secretive); hasSecret {
		return secretive.Public()
	}
	return posed
}

// StoredQuestion is a question as it was posed. In JSON it is one object: the name, the kind, and then the fields
// of the kind's own type.
type StoredQuestion struct {
	Heading
	// Posed is nil if this release does not have the kind.
	Posed question.Posed
}

// Heading is what every stored question has.
type Heading struct {
	Name string `json:"name"`
	Kind string `json:"kind"`
	// From names the earlier question whose answer is the grammar that this one is about.
	From string `json:"from,omitempty"`
}

// MarshalJSON implements json.Marshaler.
func (q StoredQuestion) MarshalJSON() ([]byte, error) {
	if q.Posed == nil {
		return JoinObjects(q.Heading)
	}
	return JoinObjects(q.Heading, q.Posed)
}

// UnmarshalJSON implements json.Unmarshaler.
func (q *StoredQuestion) UnmarshalJSON(data []byte) error {
	heading, isBare := readBareHeading(string(data))
	if isBare {
		q.Heading = heading
	} else if err := json.Unmarshal(data, &q.Heading); err != nil {
		return err
	}
	kind := kinds.Named(q.Kind)
	if kind == nil {
		return nil // Open says so, and names the exercise
	}
	q.Posed = kind.NewPosed()
	if isBare {
		return nil
	}
	return json.Unmarshal(data, q.Posed)
}

// readBareHeading reads a question that stores only a plain name and kind, such as {"name":"a","kind":"first"}.
// Most are like that, and are spared being decoded twice by reflection.
func readBareHeading(text string) (h Heading, isBare bool) {
	text, opens := strings.CutPrefix(text, `{"name":"`)
	text, closes := strings.CutSuffix(text, `"}`)
	name, kind, hasKind := strings.Cut(text, `","kind":"`)
	hasBareFrame := opens && closes && hasKind
	hasPlainNames := isPlainName(name) && isPlainName(kind)
	return Heading{Name: name, Kind: kind}, hasBareFrame && hasPlainNames
}

// isPlainName reports whether JSON writes a name as it is.
func isPlainName(name string) bool {
	return utf8.ValidString(name) && !strings.ContainsAny(name, `"\`)
}

// JoinObjects encodes values that are JSON objects as one object, with their fields in order.
func JoinObjects(objects ...any) ([]byte, error) {
	var fields [][]byte
	for _, object := range objects {
		var out bytes.Buffer
		encoder := json.NewEncoder(&out)
		encoder.SetEscapeHTML(false) // the encoder of the whole document decides that
		if err := encoder.Encode(object); err != nil {
			return nil, err
		}
		encoded := bytes.TrimSpace(out.Bytes())
		if inner := encoded[1 : len(encoded)-1]; len(inner) > 0 {
			fields = append(fields, inner)
		}
	}
	return slices.Concat([]byte("{"), bytes.Join(fields, []byte(",")), []byte("}")), nil
}
