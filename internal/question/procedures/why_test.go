package procedures_test

import (
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"lookahead/internal/answer"
	"lookahead/internal/answer/steps"
	"lookahead/internal/answer/text"
	"lookahead/internal/homework/exercise"
	"lookahead/internal/kit/random"
	"lookahead/internal/oracle"
	"lookahead/internal/oracle/machine"
	"lookahead/internal/prose/message"
	"lookahead/internal/question"
	"lookahead/internal/testkit/rounds"
	"lookahead/internal/testkit/trial"
)

func classOf(t *testing.T, generate, ask string) func(string) trial.Homework {
	t.Helper()
	return trial.Class(t, "id: hw\nexercises:\n- id: x\n  generate: {"+generate+"}\n  ask: ["+ask+"]", "why")
}

func cellsOf(t *testing.T, h trial.Homework, a answer.Answer) []question.Cell {
	t.Helper()
	sheet := h.Sheet(func(*exercise.Exercise, *exercise.Question) answer.Answer { return a })
	return h.Grade(t, sheet).Questions[0].Cells
}

// The key comes from running the printed parser, and the reasons from a walk through the grammar.
func TestTheReasonForACallMarksItsSymbol(t *testing.T) {
	for _, generate := range []string{"", "ebnf: true"} {
		for _, ask := range []string{"calls", "{kind: calls, input: rejected}"} {
			student := classOf(t, generate, ask)
			for n := range rounds.Of(10) {
				checkEachCall(t, student(fmt.Sprint(n)))
			}
		}
	}
}

// checkEachCall stops the list before each step in turn.
func checkEachCall(t *testing.T, h trial.Homework) {
	t.Helper()
	e := h.Opened[0]
	key := e.Questions[0].Key().(steps.CallsAnswer)
	for at := 1; at < len(key.Entries); at++ {
		own := key
		own.Entries = key.Entries[:at]
		found := question.First(cellsOf(t, h, own), question.Wrong).Finding
		due := key.Entries[at].Value
		why := found.Reasons[0]
		isError := why.Code == "why-call-no-fit" || why.Code == "why-call-leftover"
		if isError != (due.Verb == machine.Reject) {
			t.Errorf("%v explains step %d in\n%s", why, at+1, e.Text())
		}
		if isError {
			continue
		}
		left, _, _ := strings.Cut(why.Get("production"), " ")
		owner, _ := e.Grammar.Find(left)
		marksIt := regexp.MustCompile(`⟦\s*["']?` + regexp.QuoteMeta(e.Grammar.Name(due.Symbol)) + `["']?\s*⟧`)
		if !marksIt.MatchString(why.Get("production")) || found.Stack.Symbols[0] != e.ProcedureName(owner) {
			t.Errorf("%v with %v explains step %d in\n%s", why, found.Stack, at+1, e.Text())
		}
	}
}

var (
	quotedToken = regexp.MustCompile(`"[^"]+"`)
	statement   = regexp.MustCompile(`^\s*\w+\([^ ]*\);$`)
	secondToken = regexp.MustCompile(`, ("[^"]+"|EOF)`)
)

// slipIn changes one line of a parser as a student might. The line may come back as it was.
func slipIn(r *random.Source, e *exercise.Exercise, line string) string {
	token := `"` + e.Grammar.Name(random.Pick(r, slices.Collect(e.Grammar.Terminals()))) + `"`
	call := e.ProcedureName(random.Pick(r, e.Nonterminals())) + "();"
	if statement.MatchString(line) {
		return random.Pick(r, []string{"", call, "accept(" + token + ");", line + " " + call, "acceptIt(); " + line})
	}
	return random.Pick(r, []string{
		quotedToken.ReplaceAllLiteralString(line, token),
		secondToken.ReplaceAllString(line, ""),
		strings.Replace(line, "in {", "in {"+token+", ", 1),
		strings.Replace(line, "  while", "  if", 1),
	})
}

// checkClaimsAboutInput tests what a finding on a parser says of its input, by Earley's parser.
func checkClaimsAboutInput(t *testing.T, e *exercise.Exercise, found *question.Finding) {
	t.Helper()
	earley := oracle.NewRecogniser(e.Analysis())
	input, _ := e.Word(found.Get("input"))
	fitting, isSentence := earley.Prefix(input.Symbols())
	next := e.Name(e.Grammar.End())
	if fitting < input.Len() {
		next = e.Name(input.At(fitting))
	}
	holds := func(claim message.Message) bool {
		switch claim.Code {
		case "parser-rejects":
			return isSentence
		case "parser-accepts":
			return !isSentence
		case "why-parser-no-start":
			return fitting < input.Len() && claim.Get("input") == e.SpellWord(input.Head(fitting+1))
		case "why-parser-unfinished":
			return !isSentence && fitting == input.Len()
		case "why-call-no-fit":
			return !isSentence && claim.Get("next") == next
		}
		return true
	}
	for _, claim := range append([]message.Message{found.Message}, found.Reasons...) {
		if !holds(claim) {
			t.Errorf("%v is false of %s in\n%s", claim, found.Get("input"), e.Text())
		}
	}
}

// checkProductionsNamed wants those of the procedure at fault, and no other.
func checkProductionsNamed(t *testing.T, e *exercise.Exercise, cell *question.Cell) {
	t.Helper()
	for _, why := range cell.Finding.Reasons {
		left, _, isNamed := strings.Cut(why.Get("production")+why.Get("productions"), " ")
		if owner, _ := e.Grammar.Find(left); isNamed && e.ProcedureName(owner) != cell.Place.Key {
			t.Errorf("%v is said of %s", why, cell.Place.Key)
		}
	}
}

func TestALineThatIsNamedIsNearlyAlwaysTheOneWithTheSlip(t *testing.T) {
	rounds.NeedsAll(t)
	r := random.New("lines")
	var failing, named, right int
	for _, generate := range []string{"", "ebnf: true"} {
		student := classOf(t, generate, "parser")
		for n := range rounds.Of(10) {
			h := student(fmt.Sprint(n))
			e := h.Opened[0]
			for range 10 {
				lines := strings.Split(e.Questions[0].Key().(text.Answer).Only().Value, "\n")
				at := r.Below(len(lines))
				lines[at] = slipIn(r, e, lines[at])
				sheet := h.Sheet(func(*exercise.Exercise, *exercise.Question) answer.Answer {
					return text.Of(strings.Join(lines, "\n"))
				})
				wrong := question.First(h.Grade(t, sheet).Questions[0].Cells, question.Wrong)
				if wrong == nil {
					continue
				}
				failing++
				checkClaimsAboutInput(t, e, wrong.Finding)
				checkProductionsNamed(t, e, wrong)
				if reasons := wrong.Finding.Reasons; len(reasons) > 0 && reasons[0].Code == "why-astray" {
					named++
					firstLine := 1 + strings.Count(sheet[:strings.LastIndex(sheet, lines[0])], "\n")
					if reasons[0].Get("n") == strconv.Itoa(firstLine+at) {
						right++
					}
				}
			}
		}
	}
	t.Logf("of %d failing parsers, %d have a line named, and %d the right one", failing, named, right)
	if 10*right < 9*named || 3*named < failing {
		t.Error("too few lines are named, or too many wrongly")
	}
}
