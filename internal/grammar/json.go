package grammar

import (
	"encoding/json"
	"errors"
	"strings"
)

// Data is a grammar as JSON holds it. Embed it to give an object the keys start and productions.
type Data struct {
	Start       string `json:"start"`
	Productions []Rule `json:"productions"`
}

// Data spells the grammar out.
func (g *Grammar) Data() Data { return Data{Start: g.Name(g.Start), Productions: g.Rules()} }

// Grammar builds the grammar that d spells.
func (d Data) Grammar() *Grammar { return New(d.Start, d.Productions) }

// MarshalJSON writes ["E", ["T", "E'"]].
func (r Rule) MarshalJSON() ([]byte, error) {
	out := append(AppendJSONString([]byte{'['}, r.Left), ",["...)
	for i, name := range r.Right {
		if i > 0 {
			out = append(out, ',')
		}
		out = AppendJSONString(out, name)
	}
	return append(out, "]]"...), nil
}

// UnmarshalJSON reads what MarshalJSON writes.
func (r *Rule) UnmarshalJSON(data []byte) error {
	if plain, isPlain := readPlainRule(string(data)); isPlain {
		*r = plain
		return nil
	}
	var parts []json.RawMessage
	if err := json.Unmarshal(data, &parts); err != nil {
		return err
	}
	if len(parts) != 2 {
		return errors.New("a production is a left side and a list of symbols")
	}
	return errors.Join(json.Unmarshal(parts[0], &r.Left), json.Unmarshal(parts[1], &r.Right))
}

// readPlainRule reads a rule that has no escapes and no spaces between its parts, as nearly every stored one has.
// Decoding those by reflection is a large part of opening a variant.
func readPlainRule(text string) (r Rule, isPlain bool) {
	if strings.ContainsFunc(text, func(c rune) bool { return c != '"' && mayNeedEscape(c) }) {
		return Rule{}, false
	}
	// Without escapes every quote starts or ends a name, so names and punctuation take turns.
	parts := strings.Split(text, `"`)
	last := len(parts) - 1
	if last < 2 || last%2 != 0 || parts[0] != "[" {
		return Rule{}, false
	}
	r = Rule{Left: parts[1], Right: make([]string, 0, last/2-1)}
	if last == 2 {
		return r, parts[last] == ",[]]"
	}
	separator := ",["
	for i := 2; i < last; i += 2 {
		if parts[i] != separator {
			return Rule{}, false
		}
		r.Right = append(r.Right, parts[i+1])
		separator = ","
	}
	return r, parts[last] == "]]"
}

// AppendJSONString appends s as a JSON string, without reflection where s needs no escapes.
func AppendJSONString(out []byte, s string) []byte {
	for _, r := range s {
		if mayNeedEscape(r) {
			quoted, _ := json.Marshal(s) // a string always marshals
			return append(out, quoted...)
		}
	}
	out = append(out, '"')
	out = append(out, s...)
	return append(out, '"')
}

// mayNeedEscape errs on the safe side: the line separators and the sign for a bad byte are all past U+2000.
func mayNeedEscape(r rune) bool {
	isControl := r < ' ' || r >= 0x7f && r < 0xa0
	return isControl || r == '"' || r == '\\' || r > 0x2000
}
