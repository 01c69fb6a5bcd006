package assignment

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"gopkg.in/yaml.v3"

	"lookahead/internal/grammar"
	"lookahead/internal/kit/lazy"
	"lookahead/internal/kit/yamlkeys"
	"lookahead/internal/prose/message"
)

var (
	yamlFault = lazy.Regexp(`^yaml: (?:line (\d+): )?(.*)`)
	margin    = lazy.Regexp(`(?m)^[ \t]+`)
	// cutText finds an unquoted text of which YAML takes the end for a comment.
	cutText   = lazy.Regexp(`^[\s-]*(?:title|prompt|description):\s+[^"'|>\s].*\S # `)
	validName = lazy.Regexp(`^[\pL\pN][\pL\pN_.-]*$`)
)

// Parse reads an assignment that stands alone. The error names the file, the line and the cure.
func Parse(file, text string) (*Assignment, error) { return ParseIn(Surroundings{}, file, text) }

// ParseIn is Parse for an assignment that may have grammar files, or have been built before.
func ParseIn(around Surroundings, file, text string) (*Assignment, error) {
	return parseAnyTabs(file, text, sources{Surroundings: around})
}

func parseAnyTabs(file, text string, from sources) (*Assignment, error) {
	a, err := parse(file, text, 4, from)
	if err == nil || !strings.Contains(text, "\t") {
		return a, err
	}
	// Beside spaces, a tab is as wide as it was in the writer's editor.
	for _, tabWidth := range []int{2, 8} {
		if other, fault := parse(file, text, tabWidth, from); fault == nil {
			return other, nil
		}
	}
	return nil, err
}

func parse(name, text string, tabWidth int, from sources) (*Assignment, error) {
	var root yaml.Node
	if err := yaml.Unmarshal([]byte(mended(withoutTabs(text, tabWidth))), &root); err != nil {
		return nil, invalidYAML(name, err)
	}
	if len(root.Content) == 0 {
		return nil, fmt.Errorf("%s:1: the file is empty; start from `exgen init ll1`", name)
	}
	file := &yamlkeys.File{Name: name}
	for i, line := range strings.Split(text, "\n") {
		if cutText().MatchString(line) {
			file.Warn(i+1, "read the text from # on as a comment; "+
				"put quotes around the whole text to keep it, or two spaces before a comment")
		}
	}
	a := readAssignment(file, root.Content[0], from)
	if file.Err() != nil {
		return nil, file.Err()
	}
	a.File = name
	a.Source = withStoredFiles(text, a.Exercises)
	a.Warnings = file.Warnings
	return a, nil
}

// withoutTabs turns the tabs that indent a line into spaces.
func withoutTabs(text string, tabWidth int) string {
	return margin().ReplaceAllStringFunc(text, func(blanks string) string {
		width := 0
		for _, blank := range blanks {
			if blank == '\t' {
				width += tabWidth - width%tabWidth
			} else {
				width++
			}
		}
		return strings.Repeat(" ", width)
	})
}

func invalidYAML(file string, err error) error {
	line := 1
	reason := err.Error()
	if m := yamlFault().FindStringSubmatch(reason); m != nil {
		line, _ = strconv.Atoi(m[1]) // 0 if it names none
		reason = m[2]
	}
	return fmt.Errorf("%s:%d: this is not valid YAML, here or on the next lines (%s); check the indentation, "+
		"and put quotes around text that holds , : ? # * [ or {", file, max(1, line), reason)
}

func readAssignment(file *yamlkeys.File, node *yaml.Node, from sources) *Assignment {
	keys := file.Mapping(node, "the assignment",
		"id", "title", "language", "notation", "marking", "due", "timezone", "late", "exercises", "format")
	if format := keys.Whole("format", 1, 1<<30); format > Format {
		keys.Fail(keys.LineOf("format"), "format %d is from a newer release; update Lookahead", format)
	}
	a := &Assignment{ID: readName(keys, "id", "", "the assignment")}
	a.Title = keys.TextOr("title", a.ID)
	a.Language = cmp.Or(keys.OneOf("language", message.Languages()...), "en")
	a.Notation = readNotation(keys)
	marking := keys.Inner("marking", "carried", "partial_sets")
	a.Marking.Carried = marking.Number("carried", 1, 1)
	a.Marking.PartialSets = marking.Flag("partial_sets", false)
	a.readDates(keys)
	around := setting{sources: from, assignmentID: a.ID, notation: a.Notation}
	for _, item := range yamlkeys.List(keys.Node("exercises")) {
		a.addExercise(file, readExercise(file, item, around))
	}
	shareEBNFStyle(file, a.Exercises)
	if len(a.Exercises) == 0 {
		keys.Fail(keys.Line, "the assignment has no exercises; "+
			"add one, such as exercises: [{id: own, generate: {with: [ll1]}, ask: [first]}]")
	}
	return a
}

// addExercise refuses an exercise whose id, or one of whose questions' full names, is taken.
func (a *Assignment) addExercise(file *yamlkeys.File, e Exercise) {
	for _, other := range a.Exercises {
		if strings.EqualFold(other.ID, e.ID) {
			file.Fail(e.line, "the exercise on line %d is also called %s; give each its own id", other.line, e.ID)
		}
	}
	earlier := a.Items()
	a.Exercises = append(a.Exercises, e)
	for i, item := range a.Items()[len(earlier):] {
		if slices.ContainsFunc(earlier, func(other Item) bool { return other.Name == item.Name }) {
			file.Fail(e.askLines[i], "an earlier question is also called %s in full; rename one, or its exercise", item.Name)
		}
	}
}

// readName reads an id or a name, which files and sheets will be named by. what says whose it is.
func readName(keys yamlkeys.Mapping, key, byDefault, what string) string {
	const longest = 64
	name := keys.TextOr(key, byDefault)
	if name == "" {
		keys.Fail(keys.Line, "%s has no %s; add one, such as %s: hw1", what, key, key)
	} else if !validName().MatchString(name) || utf8.RuneCountInString(name) > longest {
		keys.Fail(keys.LineOf(key), "%q cannot be the %s of %s; use letters, digits, - and _", name, key, what)
	}
	return name
}

func readNotation(assignment yamlkeys.Mapping) grammar.Notation {
	keys := assignment.Inner("notation",
		"epsilon", "end", "arrow", "or", "epsilon_in_first", "table_rows", "table_cells", "stack_top", "trace_rows",
		"end_in_follow", "names", "parser")
	// ε and the end marker are members of sets and tables, so they cannot hold what those are drawn with.
	const ofSetsAndTables = "|{}[]"
	n := grammar.DefaultNotation()
	n.Epsilon = readSign(keys, "epsilon", n.Epsilon, ofSetsAndTables)
	n.End = readSign(keys, "end", n.End, ofSetsAndTables)
	n.Arrow = readSign(keys, "arrow", n.Arrow, "")
	n.Or = readSign(keys, "or", n.Or, "")
	n.EpsilonInFirst = keys.Flag("epsilon_in_first", n.EpsilonInFirst)
	n.NoEndInFollow = !keys.Flag("end_in_follow", true)
	n.TableRows = cmp.Or(keys.OneOf("table_rows", "nonterminals", "terminals"), n.TableRows)
	n.TableCells = cmp.Or(keys.OneOf("table_cells", "number", "production"), n.TableCells)
	n.StackTop = cmp.Or(keys.OneOf("stack_top", "left", "right"), n.StackTop)
	n.TraceRows = cmp.Or(keys.OneOf("trace_rows", "before", "after"), n.TraceRows)
	names := keys.Inner("names", "first", "follow", "predict")
	n.Names = grammar.SetNames{First: names.Text("first"), Follow: names.Text("follow"), Predict: names.Text("predict")}
	n.Parser = readParserNames(keys)
	return n
}

func readSign(keys yamlkeys.Mapping, key, byDefault, forbidden string) string {
	const longest = 16
	sign := keys.TextOr(key, byDefault)
	if sign == "" || len(sign) > longest || strings.ContainsAny(sign, " \t\n,"+forbidden) {
		keys.Fail(keys.LineOf(key), "%s cannot be %q; write one short sign without spaces or commas", key, sign)
		return byDefault
	}
	return sign
}
