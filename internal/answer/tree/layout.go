package tree

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"lookahead/internal/answer"
	"lookahead/internal/answer/raw"
	"lookahead/internal/grammar"
	"lookahead/internal/kit/lazy"
	"lookahead/internal/kit/markup"
	"lookahead/internal/prose/message"
)

var (
	// branch is the lines before a node of an outline: ├─, |-- or `--.
	branch = lazy.Regexp("^[>| ]*(?:[├└╰┣┗][─━-]*|[|+`\\\\][-_─]+) *")
	// backslash and underscores find the strokes of a drawing that would be taken for markup.
	backslash   = lazy.Regexp(`\\([^a-z]|[a-z]\b|$)`)
	underscores = lazy.Regexp(`\B_+|_+\B|\b_+|_+\b`)
	enumerator  = lazy.Regexp(`^(?:\(?\d{1,2}[.):]|\(?[a-z]\))$|^[\pL\d ]+: ?\|?$`)
)

// peeled takes off the markup, but not the lines of a drawing. Those of an outline become indentation.
func (rd reader) peeled(lines []raw.Line) []raw.Line {
	lines = markup.Uncomment(lines, markup.Options{Owns: rd.Owns})
	isAboveBranch := false
	for i, line := range slices.Backward(lines) {
		if isAboveBranch && strings.Trim(line.Text, "| ") == "" { // it only makes room in an outline
			lines[i].Text = ""
			continue
		}
		lead := branch().FindString(line.Text)
		isAboveBranch = rd.isBranchTo(lead, line.Text[len(lead):])
		if isAboveBranch {
			lines[i].Text = line.Text[len(lead):]
			lines[i].Indent += utf8.RuneCountInString(lead)
		}
	}
	lines = slices.DeleteFunc(lines, func(line raw.Line) bool { return line.Text == "" })
	if slices.ContainsFunc(lines, func(line raw.Line) bool { return isStrokes(strings.TrimLeft(line.Text, "> ")) }) {
		for i := range lines {
			lines[i].Text = rd.withDrawnStrokes(lines[i].Text)
		}
	}
	return rd.uncommented(rd.Lines(raw.Value{Head: "|", Body: lines}))
}

// isBranchTo tells the branch before a node of an outline from the start of a drawing's row.
func (rd reader) isBranchTo(lead, rest string) bool {
	if lead == "" || rest == "" {
		return false
	}
	if rd.Owns(rest) && strings.HasSuffix(lead, " ") {
		return true
	}
	return strings.ContainsFunc(rest, isNoStroke) && !strings.ContainsAny(rest, "|─┌")
}

// withDrawnStrokes writes backslashes and underscores as the characters for drawing, which no markup uses.
func (rd reader) withDrawnStrokes(text string) string {
	if rd.Owns(text) {
		return text
	}
	text = backslash().ReplaceAllString(strings.ReplaceAll(text, `\\`, `╲╲`), "╲$1")
	if strings.Contains(text, "__") || isStrokes(text) {
		asStroke := func(run string) string { return strings.Repeat("─", len(run)) }
		text = underscores().ReplaceAllStringFunc(text, asStroke)
	}
	return text
}

// laidOut cuts lines into drawings, outlines, remarks, and the paragraphs between them.
func (rd reader) laidOut(lines []raw.Line) []found {
	var all []found
	var paragraph []raw.Line
	openBrackets := 0
	endParagraph := func() {
		all = append(all, rd.paragraph(paragraph)...)
		paragraph = nil
		openBrackets = 0
	}
	for len(lines) > 0 {
		length := 1
		line := lines[0]
		switch {
		case openBrackets > 0 && !rd.Owns("[") && !strings.HasSuffix(line.Text, ":"):
			paragraph = append(paragraph, line)
		case rd.startsOutline(lines):
			endParagraph()
			length = rd.outlineLength(lines)
			tree, fault := rd.outlinedTree(lines[:length])
			all = append(all, foundAt(lines[:length], tree, fault))
		case rd.startsDrawing(lines):
			endParagraph()
			var drawn []found
			drawn, length = rd.drawing(lines)
			all = append(all, drawn...)
		default:
			label, rest := rd.cutWords(line)
			if label != "" {
				endParagraph()
				rd.SetAside(line.Number, label)
			}
			if rest != "" {
				line.Text = rest
				paragraph = append(paragraph, line)
			}
		}
		if len(paragraph) > 0 {
			openBrackets += strings.Count(line.Text, "[") - strings.Count(line.Text, "]")
		}
		lines = lines[length:]
	}
	endParagraph()
	return all
}

// cutWords cuts off the words that a line starts with. They end where a tree or a derivation starts.
func (rd reader) cutWords(line raw.Line) (words, rest string) {
	const mostWords = 40
	text := line.Text
	isEnumerator := enumerator().MatchString(text)
	if _, err := rd.Split(text); err == nil || rd.startsTree(text) {
		return "", text
	}
	_, unnumbered := grammar.CutNumber(text)
	isNumberedSentence := unnumbered != "" && unnumbered != text && rd.isSentence(unnumbered)
	isComment := strings.HasPrefix(text, "//") && rd.HasNaturalWord(text)
	if isEnumerator || isNumberedSentence || isComment || line.Role == markup.Rule {
		return text, ""
	}
	rest = text
	for range mostWords {
		_, after, more := strings.Cut(rest, " ")
		if !more {
			break
		}
		rest = strings.TrimLeft(after, " ")
		words = strings.TrimSpace(text[:len(text)-len(rest)])
		isLabel := rd.HasNaturalWord(words) || enumerator().MatchString(words) || strings.HasSuffix(words, " =")
		if isLabel && rd.startsTree(rest) && len(rd.CutForms(words+" x")) == 1 {
			return words, rest
		}
	}
	withoutReason, _ := rd.CutReason(text)
	isOneWord := rd.HasNaturalWord(text) && !strings.ContainsFunc(text, isNoLetter)
	isStep := len(rd.CutForms("x "+withoutReason)) > 1 && !rd.HasNaturalWord(rd.CutForms("x " + withoutReason)[0])
	isSentence := !isStep && rd.IsProse(withoutReason)
	if line.Role == markup.Heading || isOneWord || isSentence {
		return text, ""
	}
	return "", text
}

func isNoLetter(r rune) bool { return !unicode.IsLetter(r) }

// startsTree reports whether a text starts as a tree in brackets or a derivation does.
func (rd reader) startsTree(text string) bool {
	const longestStart = 100
	text = text[:min(len(text), longestStart)]
	if forms := rd.CutForms(text); len(forms) > 1 && (rd.IsNonterminal(forms[0]) || rd.isFirstStep(forms[0])) {
		return true
	}
	open := strings.IndexAny(text, "[({")
	if open > 0 {
		return rd.IsNonterminal(text[:open])
	}
	label, rest, _ := strings.Cut(strings.TrimLeft(text, "[({"), " ")
	if open < 0 || !rd.IsNonterminal(label) {
		return false
	}
	return text[0] == '[' || strings.HasPrefix(rest, text[:1]) && !rd.Owns(text[:1])
}

// isFirstStep reports whether a text is a right side of the start symbol, with which a derivation may set out.
func (rd reader) isFirstStep(text string) bool {
	production, fault := rd.Alternative(rd.Grammar.Start, text)
	return fault.IsZero() && production != answer.NoProduction
}

// paragraph reads lines that have no layout: trees in brackets, derivations, and the sentence.
func (rd reader) paragraph(lines []raw.Line) []found {
	if len(lines) == 0 {
		return nil
	}
	whole := rd.linear(lines)
	if whole[0].IsReadable() {
		return whole
	}
	var parts []found
	from := 0
	for i := 1; i <= len(lines); i++ {
		if i == len(lines) || rd.startsPart(lines[i-1].Text, lines[i].Text) {
			if i-from == len(lines) {
				return whole
			}
			parts = append(parts, rd.linear(lines[from:i])...)
			from = i
		}
	}
	// Only whole trees count as parts. Otherwise the first steps of a faulty derivation would pass for all of it.
	isWhole := func(f found) bool {
		return f.IsReadable() && !slices.ContainsFunc(f.Value.Yield(rd.Grammar), rd.Grammar.IsNonterminal)
	}
	isBracketed := func(f found) bool {
		return f.IsReadable() && len(rd.CutForms(f.Typed)) == 1 && rd.startsTree(f.Typed)
	}
	if slices.ContainsFunc(parts, isWhole) || slices.ContainsFunc(parts, isBracketed) {
		return parts
	}
	return whole
}

// startsPart reports whether a line starts something other than the line before it.
func (rd reader) startsPart(before, text string) bool {
	isProduction := func(text string) bool { return !strings.ContainsAny(text, "=⇒⟹") && len(rd.CutForms(text)) == 2 }
	isBalanced := strings.Count(before, "[") == strings.Count(before, "]") &&
		strings.Count(before, "(") == strings.Count(before, ")")
	areProductions := isProduction(before) && isProduction(text)
	if areProductions || !isBalanced {
		return false
	}
	forms := rd.CutForms(text)
	return rd.startsTree(text) && (len(forms) == 1 || rd.isStart(forms[0]))
}

func (rd reader) isStart(text string) bool {
	s, ok := rd.Key(text)
	return ok && s == rd.Grammar.Start
}

// linear reads trees in brackets, or else a derivation.
func (rd reader) linear(lines []raw.Line) []found {
	f := foundAt(lines, nil, notATree())
	trees, fault := rd.bracketedTrees(f.Line, f.Typed)
	if fault.IsZero() {
		var all []found
		for _, tree := range trees {
			all = append(all, foundAt(lines, tree, fault))
		}
		return all
	}
	_, areNumbers := rd.ListedNumbers(f.Typed)
	hasArrows := len(rd.CutForms(f.Typed)) > 1
	tree, derivationFault := rd.derived(raw.Value{Line: f.Line, Head: "|", Body: slices.Clone(lines)})
	isDerivation := len(lines) > 1 && derivationFault.IsZero()
	if areNumbers || hasArrows || isDerivation {
		f = foundAt(lines, tree, derivationFault)
		f.mayBeWorking = !f.IsReadable() || len(tree.Inner(false)) < 2 && strings.ContainsAny(f.Typed, "→-")
		return []found{f}
	}
	f = foundAt(lines, nil, fault)
	f.mayBeWorking = rd.isSentence(f.Typed) || strings.Trim(f.Typed, "{};,. ") == ""
	return []found{f}
}

// isSentence reports whether a text is a string of terminals.
func (rd reader) isSentence(text string) bool {
	symbols, err := rd.Split(text)
	return err == nil && !slices.ContainsFunc(symbols, rd.Grammar.IsNonterminal)
}

// outlineNode is the label on a line of an outline, with the depth at which it stands.
func (rd reader) outlineNode(line raw.Line) (label string, indent int) {
	label, _ = rd.CutReason(line.Text)
	// A bullet that is also a terminal has not been peeled.
	if bullet, rest, _ := strings.Cut(label, " "); strings.Contains("-*+", bullet) && rd.isLabel(rest) {
		return rest, line.Indent + 2
	}
	return label, line.Indent
}

func (rd reader) startsOutline(lines []raw.Line) bool {
	if len(lines) < 2 {
		return false
	}
	root, rootIndent := rd.outlineNode(lines[0])
	child, childIndent := rd.outlineNode(lines[1])
	if !rd.IsNonterminal(root) || childIndent <= rootIndent {
		return false
	}
	return rd.isLabel(child) || !isStrokes(child) && !strings.ContainsAny(child, " [{(=⇒→>")
}

// outlineLength counts the lines of an outline. A label that has lost its indentation is part of it, and a fault.
func (rd reader) outlineLength(lines []raw.Line) int {
	_, rootIndent := rd.outlineNode(lines[0])
	for i := 1; i < len(lines); i++ {
		label, indent := rd.outlineNode(lines[i])
		if indent > rootIndent {
			continue
		}
		if !rd.isLabel(label) || rd.startsOutline(lines[i:]) || rd.startsDrawing(lines[i:]) {
			return i
		}
	}
	return len(lines)
}

func (rd reader) outlinedTree(lines []raw.Line) (*grammar.Tree, message.Message) {
	type ancestor struct {
		node   *grammar.Tree
		indent int
	}
	var path []ancestor
	for i, line := range lines {
		label, indent := rd.outlineNode(line)
		node, fault := rd.leaf(label)
		if !fault.IsZero() {
			return nil, fault
		}
		rd.Keep(line, label)
		for len(path) > 0 && path[len(path)-1].indent >= indent {
			path = path[:len(path)-1]
		}
		if i > 0 && len(path) == 0 {
			return nil, notATree()
		}
		if i > 0 {
			parent := path[len(path)-1].node
			parent.Children = append(parent.Children, node)
		}
		path = append(path, ancestor{node: node, indent: indent})
	}
	return path[0].node, message.Message{}
}
