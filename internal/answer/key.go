package answer

import (
	"strconv"
	"strings"

	"lookahead/internal/answer/raw"
	"lookahead/internal/grammar"
	"lookahead/internal/prose/message"
)

// Key names one value of several: a set's nonterminal, a table's row or column, or an option.
type Key struct {
	// Name is what a sheet holds.
	Name  string
	Label message.Message
	// Word is the symbols that the key stands for, if any. A student may spell them in any way.
	Word grammar.Word
	// Others are further names for it, such as the text of a numbered subexpression.
	Others []string
	// Production is the number of the production that the key stands for, from 1; or 0.
	Production int
	// HoldsActions marks a column that has actions or other terms, which a page translates.
	HoldsActions bool
}

// NamedKey is a key that stands for no symbols.
func NamedKey(name string, label message.Code) Key {
	return Key{Name: name, Label: message.New(label)}
}

// ActionsKey is the key of a column that holds actions.
func ActionsKey(name string, label message.Code) Key {
	return Key{Name: name, Label: message.New(label), HoldsActions: true}
}

// Heading is what heads the key's row or column.
func (k Key) Heading() message.Message {
	if k.Label.IsZero() {
		return message.Formal(k.Name)
	}
	return k.Label
}

// Names lists the names of keys.
func Names(keys []Key) []string {
	names := make([]string, len(keys))
	for i, key := range keys {
		names[i] = key.Name
	}
	return names
}

// LabelOf is the label of the key with a name; zero if there is none.
func LabelOf(keys []Key, name string) message.Message {
	for _, key := range keys {
		if key.Name == name {
			return key.Label
		}
	}
	return message.Message{}
}

// WriteByKey writes a value under each key, or the only value where there are no keys.
// write gets nil for a value that is blank.
func WriteByKey[V any](keys []Key, a Of[V], write func(*Entry[V]) Written) Written {
	if keys == nil {
		return write(a.Only())
	}
	var all Written
	for _, key := range keys {
		value := write(a.Find(key.Name))
		all.Body = append(all.Body, strings.TrimSpace(key.inYAML()+": "+value.Head))
		for _, line := range value.Body {
			all.Body = append(all.Body, "  "+line)
		}
	}
	return all
}

// inYAML leaves a number bare, unless it is a terminal that only looks like one.
func (k Key) inYAML() string {
	if _, err := strconv.Atoi(k.Name); err == nil && k.Word == "" {
		return k.Name
	}
	return raw.Quote(k.Name)
}

// List writes texts as a YAML list on one line.
func List(texts []string) Written {
	quoted := make([]string, len(texts))
	for i, text := range texts {
		quoted[i] = raw.Quote(text)
	}
	return Written{Head: "[" + strings.Join(quoted, ", ") + "]"}
}
