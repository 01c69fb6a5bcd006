package tree

import (
	"slices"
	"strconv"
	"strings"

	"lookahead/internal/answer"
	"lookahead/internal/answer/raw"
	"lookahead/internal/answer/reading"
	"lookahead/internal/grammar"
	"lookahead/internal/prose/message"
)

// reader finds all the trees in an answer, however each is written, and sets aside the words around them.
type reader struct {
	reading.Reader
	shape Shape
}

// found is a tree, or a text that is meant as one and cannot be read.
type found struct {
	Entry
	// mayBeWorking marks an unreadable text, such as the grammar or a rightmost derivation, that is a remark if it
	// stands beside a tree.
	mayBeWorking bool
}

func foundAt(lines []raw.Line, tree *grammar.Tree, fault message.Message) found {
	typed := strings.Join(strings.Fields(raw.Joined(lines)), " ")
	if fault.IsZero() && isDeeperThan(tree, raw.MaxDepth) {
		fault = notATree()
	}
	line := lines[0].Number
	return found{Entry: Entry{Line: line, Typed: typed, Value: tree, Fault: answer.Located(fault, line, typed)}}
}

func notATree() message.Message { return message.New("not-a-tree") }

func isDeeperThan(t *grammar.Tree, levels int) bool {
	if levels < 0 {
		return true
	}
	return slices.ContainsFunc(t.Children, func(c *grammar.Tree) bool { return isDeeperThan(c, levels-1) })
}

// trees lists the trees of an answer in order. Text that may be working is set aside only beside as many as are wanted.
func (rd reader) trees(t raw.Value, wanted int) []Entry {
	t = t.AfterBar()
	if rd.isListOfSteps(t) {
		tree, fault := rd.derived(t)
		return []Entry{foundAt(t.Lines(), tree, fault).Entry}
	}
	plain := rd.uncommented(t.Lines())
	if len(plain) > 0 && rd.isNested(plain) {
		tree, fault := rd.nestedTree(raw.Value{Line: t.Line, Body: plain}, 0)
		return []Entry{foundAt(plain, tree, fault).Entry}
	}
	all, rest := rd.embedded(t.Lines())
	graphs, rest := rd.graphs(rest)
	all = append(all, graphs...)
	all = append(all, rd.laidOut(rd.peeled(rest))...)
	slices.SortStableFunc(all, func(a, b found) int { return a.Line - b.Line })

	sure := len(slices.DeleteFunc(slices.Clone(all), func(f found) bool { return f.mayBeWorking }))
	var entries []Entry
	for _, f := range all {
		mayBeMissingTree := sure < wanted && len(rd.CutForms(f.Typed)) > 2 && !strings.Contains(f.Typed, "|")
		if f.mayBeWorking && sure > 0 && !mayBeMissingTree {
			rd.SetAside(f.Line, f.Typed)
		} else {
			entries = append(entries, f.Entry)
		}
	}
	return entries
}

// isListOfSteps reports whether an answer is a derivation as plain data: a flat list of forms or of numbers.
func (rd reader) isListOfSteps(t raw.Value) bool {
	items, isList := t.Items()
	if !isList || len(items) == 0 {
		return false
	}
	_, areNumbers := rd.ListedNumbers(strings.Trim(strings.ReplaceAll(raw.Joined(t.Lines()), "- ", ""), "[]"))
	if areNumbers {
		return true
	}
	_, fault := rd.derived(t)
	return len(items) > 1 && fault.IsZero()
}

func (rd reader) uncommented(lines []raw.Line) []raw.Line {
	var kept []raw.Line
	for _, line := range lines {
		line.Text = rd.Keep(line, rd.WithoutRemark(line.Text))
		if line.Text != "" && line.Text != "~" && !strings.HasPrefix(line.Text, "```") {
			kept = append(kept, line)
		}
	}
	return kept
}

// tree reads an answer that is one tree. The same tree may be given in several ways, but no other beside it.
func (rd reader) tree(t raw.Value) (Entry, bool) {
	entries := rd.distinct(rd.trees(t, 1))
	if len(entries) == 0 {
		return Entry{}, false
	}
	if len(entries) > 1 {
		return surplus(entries, 1), true
	}
	return entries[0], true
}

// surplus is the unreadable entry for more trees than are wanted.
func surplus(entries []Entry, wanted int) Entry {
	if i := slices.IndexFunc(entries, func(e Entry) bool { return !e.IsReadable() }); i >= 0 {
		return entries[i]
	}
	e := entries[wanted]
	e.Fault = answer.NewFault("given-twice", e.Line, e.Typed, "other", strconv.Itoa(entries[wanted-1].Line))
	return e
}

func (rd reader) distinct(entries []Entry) []Entry {
	if len(entries) < 2 {
		return entries
	}
	seen := map[string]bool{}
	return slices.DeleteFunc(entries, func(e Entry) bool {
		if !e.IsReadable() {
			return false
		}
		spelled := rd.shape.Spell(e.Value)
		repeats := seen[spelled]
		seen[spelled] = true
		return repeats
	})
}

// unkeyed reads an answer for several keys that does not use them, or has all its trees under one. The trees go to
// the keys in order. It reports false if the keys are in use.
func (rd reader) unkeyed(t raw.Value) (Answer, bool) {
	keys := rd.shape.Keys
	pairs := t.Pairs(rd.Finder(keys), true)
	hasKeys := slices.ContainsFunc(pairs, func(p raw.Pair) bool { return p.Key >= 0 })
	if hasKeys {
		pairs = slices.DeleteFunc(pairs, func(p raw.Pair) bool { return p.Value.IsBlank() || rd.namesSentence(p) })
		if len(pairs) != 1 || pairs[0].Key < 0 {
			return Answer{}, false
		}
		t = pairs[0].Value
	}
	trial := reader{Reader: rd.Trial(), shape: rd.shape}
	entries := trial.trees(t, len(keys))
	if hasKeys || len(entries) > len(keys) {
		entries = rd.distinct(entries)
	}
	isEmpty := len(entries) == 1 && slices.Contains([]string{"{}", "[]"}, entries[0].Typed)
	lacksEntries := hasKeys && len(entries) < 2
	if lacksEntries || isEmpty {
		return Answer{}, false
	}
	rd.Adopt(trial.Reader)
	if len(entries) > len(keys) {
		return Answer{Fault: surplus(entries, len(keys)).Fault}, true
	}
	for i := range entries {
		entries[i].Place.Key = keys[i].Name
	}
	return Answer{Entries: entries}, true
}

// setsAside sets aside what stands among the keys and holds no tree, such as "Sentence: a b".
func (rd reader) setsAside(p raw.Pair) bool {
	if rd.namesSentence(p) {
		rd.setSentenceAside(p)
		return true
	}
	text := strings.TrimPrefix(p.Name+": "+p.Value.Head, ": ")
	trial := reader{Reader: rd.Trial(), shape: rd.shape}
	if p.Key >= 0 || p.Value.Body != nil {
		return false
	}
	if isWords := rd.IsProse(p.Name+":") || rd.IsProse(text); !isWords {
		return false
	}
	if trial.startsTree(p.Value.Head) || slices.ContainsFunc(trial.trees(p.Value, 1), isReadable) {
		return false
	}
	rd.SetAside(p.Value.Line, text)
	return true
}

func isReadable(e Entry) bool { return e.IsReadable() }

// leaf reads a label, which may have the sign by which a report marks a wrong node.
func (rd reader) leaf(text string) (*grammar.Tree, message.Message) {
	s, ok := rd.Symbol(text)
	if !ok {
		s, ok = rd.Symbol(strings.TrimSuffix(text, "✗"))
	}
	if !ok {
		return nil, message.New("unknown-symbol", "word", raw.Excerpt(text))
	}
	return &grammar.Tree{Symbol: s}, message.Message{}
}

func (rd reader) isLabel(text string) bool {
	_, fault := rd.leaf(text)
	return fault.IsZero()
}

// withEpsilon gives ε as its child to a nonterminal whose list of children is empty.
func (rd reader) withEpsilon(node *grammar.Tree) *grammar.Tree {
	if node.Children == nil && rd.Grammar.IsNonterminal(node.Symbol) {
		node.Children = []*grammar.Tree{{Symbol: rd.Grammar.Epsilon()}}
	}
	return node
}
