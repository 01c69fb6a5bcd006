package procedures

import (
	"fmt"
	"slices"
	"strings"

	"lookahead/internal/answer"
	"lookahead/internal/answer/text"
	"lookahead/internal/generate"
	"lookahead/internal/grammar"
	"lookahead/internal/kit/yamlkeys"
	"lookahead/internal/oracle/descent"
	"lookahead/internal/prose/document"
	"lookahead/internal/prose/message"
	"lookahead/internal/question"
	"lookahead/internal/question/brief"
)

// Parser asks for the code of a recursive-descent parser. It is its own Settings and Posed.
type Parser struct{}

// Traits implements question.Kind.
func (Parser) Traits() question.Traits {
	return question.Traits{Name: "parser", Title: "kind-parser", Lesson: "learn-parser", OnEBNF: true}
}

// ReadSettings implements question.Kind.
func (k Parser) ReadSettings(yamlkeys.Mapping, string) question.Settings { return k }

// NewPosed implements question.Kind.
func (Parser) NewPosed() question.Posed { return &Parser{} }

// Needs implements question.Steering.
func (Parser) Needs(r generate.Request) (generate.Request, error) { return needsLL1(r) }

// Pose implements question.Settings.
func (k Parser) Pose(p *question.Poser) (question.Posed, error) {
	_, err := checkedModel(p.Subject)
	return k, err
}

// Open implements question.Posed.
func (Parser) Open(s *question.Subject, _ question.Settings) (question.Question, error) {
	return parserQuestion{Subject: s}, nil
}

var faultCodes = map[descent.Fault]message.Code{
	descent.BadSyntax:        "program-syntax",
	descent.UnknownToken:     "program-token",
	descent.BadTest:          "program-test",
	descent.OutsideProcedure: "program-outside",
	descent.DefinedTwice:     "program-twice",
	descent.Undefined:        "program-undefined",
	descent.NoProcedures:     "program-none",
	descent.Misnamed:         "program-misnamed",
	descent.BadIndentation:   "program-indentation",
	descent.StaleCopy:        "program-stale-copy",
	descent.TooLarge:         "program-too-large",
}

var outcomeCodes = map[descent.Outcome]message.Code{
	descent.Accepts: "parser-accepts",
	descent.Rejects: "parser-rejects",
	descent.Loops:   "parser-loops",
}

type parserQuestion struct{ *question.Subject }

func (q parserQuestion) Shape() answer.Shape { return text.Program{Vocabulary: q.Vocabulary} }

func (q parserQuestion) Prompt() []document.Block {
	var names []string
	for _, x := range q.Nonterminals() {
		names = append(names, q.ProcedureName(x)+"()")
	}
	given := q.Notation.Parser.OrDefault()
	return []document.Block{document.Say("ask-parser",
		"procedures", strings.Join(names, ", "), "match", given.Match, "advance", given.Advance, "error", given.Error)}
}

func (q parserQuestion) Key() answer.Answer { return text.Of(strings.Join(modelText(q.Subject), "\n")) }

func (q parserQuestion) Work() []document.Block {
	return []document.Block{document.Say("learn-parser")}
}

func (q parserQuestion) SyntaxFaults(given answer.Answer) []answer.Fault {
	a := given.(text.Answer)
	if !a.HasEntries() {
		return nil
	}
	own := q.read(a.Entries[0])
	var faults []answer.Fault
	for _, bad := range own.Faults {
		faults = append(faults, own.fault(bad))
	}
	return faults
}

// Mark gives full marks to any program that works. In one that does not, each procedure is tried among the
// model's others, so that a slip costs one cell.
func (q parserQuestion) Mark(_ *question.Marker, given answer.Answer) question.Marks {
	e := given.(text.Answer).Only()
	if !e.IsReadable() {
		return question.Mean(question.Unanswered(answer.Place{}, e))
	}
	own := q.read(*e)
	tester := &procedureTester{program: own, Subject: q.Subject, model: modelProgram(q.Subject)}
	failure := descent.Test(q.Vocabulary, own.Program, tester.model)
	var cells []question.Cell
	for _, x := range q.Nonterminals() {
		if failure == nil {
			cells = append(cells, question.RightCell(answer.Place{Key: q.ProcedureName(x)}, nil))
		} else {
			cells = append(cells, tester.procedureCell(x))
		}
	}
	// Procedures that each work among careful ones may fail together, where each leaves a test to the other.
	if failure != nil && question.Count(cells, question.Right) == len(cells) {
		isBlamed := func(cell question.Cell) bool { return cell.Place.Key == failure.Procedure }
		blamed := max(0, slices.IndexFunc(cells, isBlamed))
		cells[blamed].Charge(tester.finding(failure, q.Nonterminals()[blamed], own.Program))
	}
	marks := brief.Marks(question.Mean(cells...))
	marks.Listing = own.listing()
	return marks
}

// program is a student's parser, with the text that it was read from.
type program struct {
	descent.Program
	source text.Entry
}

func (q parserQuestion) read(e text.Entry) program {
	return program{Program: text.Parse(q.Vocabulary, e), source: e}
}

// line is the text of a line, by its number in the sheet.
func (p program) line(number int) string {
	lines := strings.Split(p.source.Typed, "\n")
	return strings.TrimSpace(lines[min(max(0, number-p.source.Line), len(lines)-1)])
}

func (p program) listing() []string {
	var lines []string
	shown := p.source.Typed[:min(len(p.source.Typed), descent.MaxBytes)]
	for i, line := range strings.Split(shown, "\n") {
		lines = append(lines, fmt.Sprintf("%3d  %s", p.source.Line+i, line))
	}
	return lines
}

func (p program) fault(bad *descent.SyntaxError) answer.Fault {
	return answer.NewFault(faultCodes[bad.Code], bad.Line, p.line(bad.Line), "word", bad.Text)
}

// procedureTester tries a student's procedures against the model.
type procedureTester struct {
	*question.Subject
	program
	model descent.Program
	// stepsSpentMending counts the work of looking for the lines at fault.
	stepsSpentMending int
}

// procedureCell marks one procedure by running it among the model's others.
func (p *procedureTester) procedureCell(x grammar.Symbol) question.Cell {
	name := p.ProcedureName(x)
	place := answer.Place{Key: name}
	switch procedure := p.Procedures[name]; {
	case len(p.Procedures) == 0 && p.Faults != nil:
		return question.UnreadableCell(place, p.fault(p.Faults[0]), "")
	case procedure == nil:
		return question.BlankCell(place)
	case procedure.Fault != nil:
		return question.UnreadableCell(place, p.fault(procedure.Fault), "")
	}
	tested := p.model.With(p.Program, name)
	failure := descent.Test(p.Vocabulary, tested, p.model)
	if failure == nil {
		return question.RightCell(place, nil)
	}
	return question.WrongCell(place, p.finding(failure, x, tested))
}
