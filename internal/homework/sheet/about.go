package sheet

import (
	"bytes"
	"cmp"
	"encoding/json"
	"slices"
	"strconv"
	"strings"

	"gopkg.in/yaml.v3"

	"lookahead/internal/answer/raw"
	"lookahead/internal/grammar"
	"lookahead/internal/homework/assignment"
	"lookahead/internal/homework/exercise"
	"lookahead/internal/kit/lazy"
)

// About is what a sheet says about its variant. It serves grader check, and never the marking.
type About struct {
	Format      int               `json:"format"`
	Fingerprint string            `json:"fingerprint"`
	Language    string            `json:"language"`
	Notation    grammar.Notation  `json:"notation"`
	Exercises   []exercise.Stored `json:"exercises"`
}

// ownNotation starts a line of the about section, as long as no program has written that anew.
const ownNotation = `notation: {"`

// AboutLines writes the about section of a variant's sheets. Its values are JSON, which is YAML too.
func AboutLines(a *assignment.Assignment, v *assignment.Variant) []string {
	lines := []string{
		"about:",
		"  format: " + strconv.Itoa(Format),
		"  fingerprint: " + v.Fingerprint,
		"  language: " + a.Language,
		"  notation: " + spaced(a.Notation),
		"  exercises:",
	}
	for _, e := range v.Exercises {
		lines = append(lines, "    - "+spaced(e.Public()))
	}
	return lines
}

// spaced is JSON on one line with a space after each colon, which YAML 1.1 needs.
func spaced[T grammar.Notation | exercise.Stored](value T) string {
	var out bytes.Buffer
	encoder := json.NewEncoder(&out)
	encoder.SetEscapeHTML(false)
	encoder.SetIndent("", "\t")
	_ = encoder.Encode(value) // plain data
	var joined strings.Builder
	joined.Grow(out.Len())
	for line := range bytes.Lines(out.Bytes()) {
		line = bytes.TrimLeft(bytes.TrimSuffix(line, []byte("\n")), "\t")
		joined.Write(line)
		if bytes.HasSuffix(line, []byte(",")) {
			joined.WriteByte(' ')
		}
	}
	return joined.String()
}

const stampDigits = "0123456789abcdefv"

var stampKey = lazy.Regexp(`\b(fingerprint|format)["']?\s*:\s*["']?([` + stampDigits + `]+)`)

// readStamp finds the fingerprint and the format in about, whatever else has happened to it.
func (s *Sheet) readStamp() *Error {
	for i, line := range s.about {
		text := line.Text
		if !strings.Contains(text, "fingerprint") && !strings.Contains(text, "format") {
			continue
		}
		if strings.HasSuffix(text, ":") && i+1 < len(s.about) && isValueUnder(s.about[i+1], line) {
			text += s.about[i+1].Text
		}
		// Most sheets are as they were written, and are spared the search.
		value, isPlain := strings.CutPrefix(text, "fingerprint: ")
		if isPlain && strings.Trim(value, stampDigits) == "" {
			s.Fingerprint = cmp.Or(s.Fingerprint, value)
			continue
		}
		if text == "format: 1" {
			continue
		}
		for _, match := range stampKey().FindAllStringSubmatch(grammar.Tidy(text), 2) {
			key, value := match[1], match[2]
			if key == "fingerprint" {
				s.Fingerprint = cmp.Or(s.Fingerprint, value)
			} else if format, _ := strconv.Atoi(value); format > Format {
				return refusal("newer-sheet", line.Number)
			}
		}
	}
	return nil
}

// About reads the about section, in whatever style it has been saved.
func (s *Sheet) About() (*About, *Error) {
	if len(s.about) == 0 {
		return nil, refusal("no-about", 1)
	}
	if err := cmp.Or(pastLimit(s.about), s.aliases.refusedIn(s.about)); err != nil {
		return nil, err
	}
	asTyped := func(line raw.Line) int { return line.Indent - s.about[0].Indent }
	for _, indentOf := range []func(raw.Line) int{asTyped, ownIndent} {
		text := aboutText(s.about, indentOf)
		if about := parseAbout(text); about != nil {
			return about, nil
		}
		if about := parseAbout(grammar.Tidy(text)); about != nil { // a word processor may have curled the quotes
			return about, nil
		}
	}
	return nil, refusal("bad-about", s.about[0].Number)
}

func aboutText(lines []raw.Line, indentOf func(raw.Line) int) string {
	var text strings.Builder
	for _, line := range lines {
		text.WriteString(strings.Repeat(" ", max(0, indentOf(line))) + line.Text + "\n")
	}
	return text.String()
}

// ownIndent is the indentation that a line of the section had when it was written, which an editor may have changed.
func ownIndent(line raw.Line) int {
	if topKey(line) == keyAbout {
		return 0
	}
	return indentStep
}

// parseAbout reads the key about and its value, or gives nil.
func parseAbout(text string) *About {
	var document yaml.Node
	if yaml.Unmarshal([]byte(text), &document) != nil || len(document.Content) == 0 {
		return nil
	}
	keyAndValue := document.Content[0].Content
	if len(keyAndValue) < 2 {
		return nil
	}
	about := &About{Notation: grammar.DefaultNotation()}
	if json.Unmarshal(appendJSON(nil, keyAndValue[1]), about) != nil || len(about.Exercises) == 0 {
		return nil
	}
	about.Language = strings.ToLower(about.Language)
	return about
}

// Open prepares to read the answers that the section describes.
func (about *About) Open() ([]*exercise.Exercise, *Error) {
	var opened []*exercise.Exercise
	for i := range about.Exercises {
		e, err := exercise.Open(&about.Exercises[i], about.Notation, nil)
		if err != nil || len(e.Questions) == 0 {
			return nil, refusal("bad-about", 1)
		}
		opened = append(opened, e)
	}
	return opened, nil
}

func appendJSON(out []byte, n *yaml.Node) []byte {
	switch n.Kind {
	case yaml.SequenceNode:
		return append(appendContent(append(out, '['), n), ']')
	case yaml.MappingNode:
		return append(appendContent(append(out, '{'), n), '}')
	}
	literal := strings.ToLower(n.Value)
	if slices.Contains([]string{"!!int", "!!bool", "!!null"}, n.Tag) && json.Valid([]byte(literal)) {
		return append(out, literal...)
	}
	return grammar.AppendJSONString(out, n.Value)
}

func appendContent(out []byte, collection *yaml.Node) []byte {
	for i, child := range collection.Content {
		if i%2 == 1 && collection.Kind == yaml.MappingNode {
			out = append(out, ':')
			child = retyped(collection.Content[i-1].Value, child)
		} else if i > 0 {
			out = append(out, ',')
		}
		out = appendJSON(out, child)
	}
	return out
}

// retyped makes a number or a truth value again of one that a program has saved as a string.
func retyped(key string, value *yaml.Node) *yaml.Node {
	for i, item := range value.Content {
		if value.Kind == yaml.SequenceNode && key == "places" {
			value.Content[i] = retyped(key, item)
		}
	}
	plain := &yaml.Node{Kind: yaml.ScalarNode, Value: value.Value}
	plain.Tag = plain.ShortTag()
	isNumber := plain.Tag == "!!int" && slices.Contains([]string{"format", "k", "places"}, key)
	isTruth := plain.Tag == "!!bool" && !slices.Contains([]string{"id", "name", "start", "ebnf"}, key)
	if value.Kind == yaml.ScalarNode && (isNumber || isTruth) {
		return plain
	}
	return value
}
