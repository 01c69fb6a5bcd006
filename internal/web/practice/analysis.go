package practice

import (
	"context"
	"errors"
	"net/http"
	"net/url"
	"slices"
	"strconv"
	"strings"

	"lookahead/internal/answer/rules"
	"lookahead/internal/grammar"
	"lookahead/internal/grammar/syntax"
	"lookahead/internal/kit/budget"
	"lookahead/internal/oracle"
	"lookahead/internal/oracle/lr"
	"lookahead/internal/page/render"
	"lookahead/internal/prose/document"
	"lookahead/internal/prose/message"
)

// The limits on a student's own grammar and input, well above anything worked by hand.
const (
	mostProductions = 100
	mostGrammarText = 4000
	mostInputText   = 200
)

// analyse shows what exgen solve would, under the form that was sent.
func (s *server) analyse(w http.ResponseWriter, r *http.Request, body []byte) {
	values, _ := url.ParseQuery(string(body)) // what cannot be read is taken as left out
	h := homePage{Grammar: values.Get("grammar"), Input: values.Get("input"), EBNF: values.Has("ebnf")}
	h.K, _ = strconv.Atoi(values.Get("k")) // likewise
	h.Method = lr.Method(values.Get("lr"))
	c := s.courseOf(r)
	d, problem := solve(r.Context(), h, c.Notation, c.Catalog())
	status := http.StatusOK
	if !problem.IsZero() {
		d = notice(problem)
		status = http.StatusBadRequest
	}
	h.Analysis = d.Body(c.Catalog())
	s.sendHome(w, r, status, h)
}

func solve(
	ctx context.Context, h homePage, notation grammar.Notation, c *message.Catalog,
) (d document.Document, problem message.Message) {
	if len(h.Grammar) > mostGrammarText || len(h.Input) > mostInputText || h.K > oracle.MaxK {
		return d, message.New("practice-too-large")
	}
	g, ebnf, _, err := syntax.Read(h.Grammar, h.EBNF, syntax.Options{Notation: notation, Limit: mostProductions})
	if bad, ok := errors.AsType[*syntax.SyntaxError](err); ok {
		return d, syntaxProblem(h.Grammar, bad)
	} else if err != nil {
		return d, message.New("practice-bad-grammar", "reason", err.Error())
	}
	input := &h.Input
	k := h.K
	if strings.TrimSpace(h.Input) == "" {
		input = nil
	}
	if k < 2 {
		k = 0
	}
	g.Budget = new(budget.Budget)
	stopped := g.Budget.Run(ctx, func() {
		var a *render.Analysis
		a, err = render.Solve(g, ebnf, notation, k, input)
		if err == nil && slices.Contains(lr.Methods(), h.Method) {
			err = a.AddLR(render.LROptions{Method: h.Method})
		}
		if err == nil {
			a.Catalog = c
			d = a.Document()
		}
	})
	switch unknown, isUnknown := errors.AsType[*grammar.UnknownError](err); {
	case stopped != nil:
		return d, message.New("practice-past-budget",
			"steps", strconv.Itoa(budget.MaxSteps/1_000_000), "bytes", strconv.Itoa(budget.MaxBytes>>20))
	case errors.Is(err, lr.ErrLongRun):
		return d, message.New("solve-lr-long-run")
	case isUnknown:
		return d, message.New("form-unknown", "word", unknown.Word)
	case err != nil:
		return d, message.New("practice-bad-input", "reason", strings.TrimPrefix(err.Error(), "the input: "))
	}
	return d, problem
}

// syntaxProblem words a fault as the grader would in an answer.
func syntaxProblem(text string, bad *syntax.SyntaxError) message.Message {
	lines := strings.Split(text, "\n")
	code := rules.FaultCode(bad.Fault)
	if bad.Fault == syntax.TooLarge {
		return message.New("practice-too-large")
	}
	if code == "" {
		return message.New("practice-bad-grammar", "reason", bad.Error())
	}
	typed := strings.TrimSpace(lines[max(0, min(bad.Line, len(lines))-1)])
	return message.New(code, "line", strconv.Itoa(bad.Line), "typed", typed,
		"word", bad.Text, "one", bad.One, "other", bad.Other)
}
