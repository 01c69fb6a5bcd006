package sheet

import (
	"encoding/base64"
	"slices"
	"strings"

	"gopkg.in/yaml.v3"

	"lookahead/internal/answer/raw"
	"lookahead/internal/grammar"
)

// simpleWriter writes YAML nodes as the lines that the outline and the shapes read: a line for each key, lists in
// brackets, and no tag, alias or folded line. Each line has the number of the line that its node was on.
type simpleWriter struct {
	aliases *aliases
	// quotesAll means that each item of a list is exactly one string, and not text for a shape to cut up.
	quotesAll bool
	lines     []raw.Line
	// inAlias means that the nodes are those of an alias, whose whole weight is already counted.
	inAlias bool
}

// indentStep is how much deeper a value's lines are put than its key.
const indentStep = 2

// mostIndent is where mappings go on in braces, so that the margins stay small beside the text.
const mostIndent = 32

func (w *simpleWriter) add(number, indent int, text string) {
	w.lines = append(w.lines, raw.Line{Number: number, Indent: indent, Margin: strings.Repeat(" ", indent), Text: text})
}

func (w *simpleWriter) root(n *yaml.Node, indent int) {
	w.resolved(n, func(n *yaml.Node) {
		switch {
		case n.Kind == yaml.MappingNode && len(n.Content) > 0:
			w.pairs(n, indent)
		case n.Kind == yaml.SequenceNode && n.Style&yaml.FlowStyle == 0:
			w.items(n, indent)
		default:
			w.add(n.Line, indent, w.inline(n))
		}
	})
}

// resolved calls write with the plain data that a node stands for. An alias past a limit stays an alias.
func (w *simpleWriter) resolved(n *yaml.Node, write func(*yaml.Node)) {
	if n.Kind != yaml.AliasNode {
		write(untagged(n))
		return
	}
	if w.inAlias {
		write(untagged(n.Alias))
		return
	}
	target := w.aliases.follow(n)
	if target == nil {
		write(n)
		return
	}
	w.inAlias = true
	write(untagged(target))
	w.inAlias = false
}

func (w *simpleWriter) pairs(mapping *yaml.Node, indent int) {
	w.eachPair(mapping, map[string]bool{}, func(key *yaml.Node, name string, value *yaml.Node) {
		w.resolved(value, func(value *yaml.Node) { w.pair(key.Line, indent, name+":", value) })
	})
}

// eachPair visits a mapping's pairs, and then those that it merges in with <<, unless their keys were seen.
func (w *simpleWriter) eachPair(
	mapping *yaml.Node, seen map[string]bool, visit func(key *yaml.Node, name string, value *yaml.Node),
) {
	var merged []*yaml.Node
	var names []string
	for pair := range slices.Chunk(mapping.Content, 2) {
		key, value := pair[0], pair[1]
		switch {
		case key.Tag == "!!merge" && value.Kind == yaml.AliasNode:
			merged = append(merged, value)
		case key.Tag == "!!merge" && len(value.Content) > 0 && value.Content[0].Kind == yaml.AliasNode:
			merged = append(merged, value.Content...)
		default:
			if name := w.key(key); !seen[name] {
				names = append(names, name)
				visit(key, name, value)
			}
		}
	}
	for _, name := range names {
		seen[name] = true
	}
	for _, source := range merged {
		w.resolved(source, func(n *yaml.Node) {
			if n.Kind == yaml.MappingNode {
				w.eachPair(n, seen, visit)
			} else {
				visit(source, "<<", source)
			}
		})
	}
}

func (w *simpleWriter) key(n *yaml.Node) (text string) {
	w.resolved(n, func(n *yaml.Node) {
		if n.Kind == yaml.ScalarNode {
			text = raw.Quote(n.Value)
		} else {
			text = w.inline(n)
		}
	})
	return text
}

func (w *simpleWriter) pair(number, indent int, key string, value *yaml.Node) {
	isCollection := func(n *yaml.Node) bool { return n.Kind != yaml.ScalarNode }
	isText := value.Kind == yaml.ScalarNode
	isListedByLines := value.Kind == yaml.SequenceNode && (value.Style&yaml.FlowStyle == 0 || w.quotesAll)
	switch {
	case value.Kind == yaml.MappingNode && len(value.Content) > 0 && indent < mostIndent:
		w.add(number, indent, key)
		w.pairs(value, indent+indentStep)
	case isListedByLines && slices.ContainsFunc(value.Content, isCollection):
		w.add(number, indent, key)
		w.items(value, indent+indentStep)
	case isText && value.Style&yaml.LiteralStyle != 0 && strings.Contains(value.Value, "\n"):
		w.add(number, indent, key+" |")
		w.literal(value, indent+indentStep)
	case isText && value.Style == 0 && !strings.Contains(value.Value, "\n"):
		// What YAML took for a comment may be members, so the shape decides.
		w.add(number, indent, strings.TrimSpace(key+" "+value.Value+" "+value.LineComment))
	default:
		w.add(number, indent, key+" "+w.inline(value))
	}
}

func (w *simpleWriter) items(list *yaml.Node, indent int) {
	for _, item := range list.Content {
		w.add(item.Line, indent, "- "+w.flow(item, false))
	}
}

func (w *simpleWriter) literal(n *yaml.Node, indent int) {
	number := n.Line
	for text := range strings.Lines(n.Value) {
		number++
		if line := raw.LineOf(number, strings.Repeat(" ", indent)+text); line.Text != "" {
			w.lines = append(w.lines, line)
		}
	}
}

// flow writes any node on one line. With asTyped, a string that had no quotes gets none.
func (w *simpleWriter) flow(n *yaml.Node, asTyped bool) (text string) {
	w.resolved(n, func(n *yaml.Node) {
		isUnquoted := n.Kind == yaml.ScalarNode && n.Style == 0
		isOneLine := n.Value != "" && !strings.Contains(n.Value, "\n")
		if asTyped && isUnquoted && isOneLine {
			text = n.Value
		} else {
			text = w.inline(n)
		}
	})
	return text
}

// inline writes a resolved node on one line.
func (w *simpleWriter) inline(n *yaml.Node) string {
	asTyped := !w.quotesAll && n.Style == yaml.FlowStyle
	var parts []string
	switch n.Kind {
	case yaml.AliasNode:
		return "*" + n.Value
	case yaml.SequenceNode:
		for _, item := range n.Content {
			parts = append(parts, w.flow(item, asTyped))
		}
		return "[" + strings.Join(parts, ", ") + "]"
	case yaml.MappingNode:
		w.eachPair(n, map[string]bool{}, func(_ *yaml.Node, name string, value *yaml.Node) {
			parts = append(parts, name+": "+w.flow(value, asTyped))
		})
		return "{" + strings.Join(parts, ", ") + "}"
	}
	return scalarText(n)
}

// scalarText leaves numbers, truth values and null as they are spelled, since 01 and ~ may be symbols.
func scalarText(n *yaml.Node) string {
	isString := !slices.Contains([]string{"!!int", "!!bool", "!!null"}, n.Tag)
	hasSigns := anchorName(n.Value) != n.Value && n.Value != "~"
	switch {
	case n.Tag == "!!null" && (n.Value == "" || n.Style != 0):
		return "null"
	case isString || n.Value == "" || hasSigns:
		return string(grammar.AppendJSONString(nil, n.Value))
	}
	return n.Value
}

// untagged gives the plain data that a tag stands for: a list for a set, a mapping for an ordered one.
func untagged(n *yaml.Node) *yaml.Node {
	if n.Style&yaml.TaggedStyle == 0 {
		return n
	}
	plain := *n
	switch {
	case n.Tag == "!!set" && n.Kind == yaml.MappingNode:
		plain.Kind = yaml.SequenceNode
		plain.Content = nil
		for pair := range slices.Chunk(n.Content, 2) {
			plain.Content = append(plain.Content, pair[0])
		}
	case n.Tag == "!!omap", n.Tag == "!!pairs":
		return asMapping(n)
	case strings.HasPrefix(n.Tag, "!!python/object/apply:") && n.Kind == yaml.SequenceNode && len(n.Content) == 1:
		// The one argument of OrderedDict or frozenset is its content.
		if argument := n.Content[0]; argument.Kind == yaml.SequenceNode && strings.HasSuffix(n.Tag, "OrderedDict") {
			return asMapping(argument)
		} else if argument.Kind == yaml.SequenceNode {
			return argument
		}
	case n.Tag == "!!binary":
		if decoded, err := base64.StdEncoding.DecodeString(strings.Join(strings.Fields(n.Value), "")); err == nil {
			plain.Value = strings.ToValidUTF8(string(decoded), "\ufffd")
			plain.Style = yaml.DoubleQuotedStyle
		}
	}
	return &plain
}

// asMapping makes a mapping of a list of pairs. Any other node stays as it is.
func asMapping(list *yaml.Node) *yaml.Node {
	mapping := &yaml.Node{Kind: yaml.MappingNode, Line: list.Line}
	for _, pair := range list.Content {
		if len(pair.Content) != 2 {
			return list
		}
		mapping.Content = append(mapping.Content, pair.Content...)
	}
	return mapping
}
