package grammarfile

import (
	"encoding/xml"
	"errors"
	"io"
	"strings"
	"unicode"
	"unicode/utf8"

	"lookahead/internal/grammar"
)

// jflapProduction is a <production>. In JFLAP every character is a symbol, and the capitals are the nonterminals.
type jflapProduction struct {
	Left  string `xml:"left"`
	Right string `xml:"right"`
	line  int
}

func readJFLAP(text string) (File, error) {
	productions, err := decodeJFLAP(text)
	if err != nil {
		return File{}, err
	}
	var book notebook
	var rules []grammar.Rule
	hasRule := map[string]bool{}
	for _, p := range productions {
		left := strings.TrimSpace(p.Left)
		if left == "" && strings.TrimSpace(p.Right) == "" { // an empty row of the editor
			continue
		}
		if !isJFLAPVariable(left) {
			return File{}, errorAt(p.line, "the left side %q is not one capital letter, so the grammar is not "+
				"context-free; give each production one variable on the left", left)
		}
		hasRule[left] = true
		rules = append(rules, grammar.Rule{Left: left, Right: jflapSymbols(p, &book)})
	}
	if len(rules) == 0 {
		return File{}, errorAt(1, "there is no production; save a grammar from JFLAP's grammar editor")
	}
	// Without a rule a variable would be a terminal here, and the language would gain sentences.
	for _, p := range productions {
		for _, name := range strings.Split(p.Right, "") {
			if isJFLAPVariable(name) && !hasRule[name] {
				hasRule[name] = true
				rules = append(rules, grammar.Rule{Left: name, Right: []string{name}})
				book.note(p.line, "the variable %s has no production; added %[1]s -> %[1]s, which derives nothing", name)
			}
		}
	}
	return File{Grammar: grammar.New(rules[0].Left, rules), Notes: book.notes}, nil
}

func isJFLAPVariable(name string) bool {
	r, size := utf8.DecodeRuneInString(name)
	return size == len(name) && unicode.IsUpper(r)
}

func jflapSymbols(p jflapProduction, book *notebook) []string {
	right := strings.TrimSpace(p.Right)
	if right == "λ" || right == "ε" {
		return nil
	}
	packed := strings.Join(strings.Fields(right), "")
	if packed != right {
		book.note(p.line, "left out the spaces in right sides, which JFLAP itself takes for terminals")
	}
	if strings.Contains(right, "|") {
		book.note(p.line, "read | as a terminal, as JFLAP does; give each alternative a row of its own")
	}
	return strings.Split(packed, "")
}

func decodeJFLAP(text string) ([]jflapProduction, error) {
	decoder := xml.NewDecoder(strings.NewReader(text))
	// The text is decoded already, whatever encoding it declares.
	decoder.CharsetReader = func(_ string, input io.Reader) (io.Reader, error) { return input, nil }
	var productions []jflapProduction
	for {
		next, err := decoder.Token()
		line, _ := decoder.InputPos()
		element, _ := next.(xml.StartElement)
		switch element.Name.Local {
		case "type":
			var kind string
			err = decoder.DecodeElement(&kind, &element)
			kind = strings.TrimSpace(kind)
			if err == nil && kind != "grammar" {
				return nil, errorAt(line, "this JFLAP file is of the type %q, not a grammar; "+
					"convert it to a grammar in JFLAP, and save that", kind)
			}
		case "production":
			production := jflapProduction{line: line}
			err = decoder.DecodeElement(&production, &element)
			productions = append(productions, production)
		}
		if errors.Is(err, io.EOF) {
			return productions, nil
		}
		if err != nil {
			line, _ = decoder.InputPos()
			return nil, errorAt(line, "this is not a whole JFLAP file (%v); save it from JFLAP again", err)
		}
	}
}
