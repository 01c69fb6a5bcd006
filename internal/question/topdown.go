package question

import (
	"slices"

	"lookahead/internal/answer"
	"lookahead/internal/document"
	"lookahead/internal/grammar"
	"lookahead/internal/message"
	"lookahead/internal/oracle"
)

func topdownKind() *kind {
	return &kind{
		name: "topdown", settings: []string{"input", "transitions"},
		pose: func(p *poser, s Settings, q *Question) error {
			if q.Transitions = s.Transitions; q.Transitions {
				return nil
			}
			return p.sentenceInput(s, q)
		},
		size: runSize,
		form: func(_ *Context, q *Question) answer.Form {
			if q.Transitions {
				return answer.Form{Shape: answer.Set, Members: answer.Transitions}
			}
			return answer.Form{Shape: answer.Steps, Run: answer.TopDown}
		},
		prompt: func(c *Context, q *Question) []document.Block {
			if q.Transitions {
				return []document.Block{document.Text(c.ask(q, "-transitions"))}
			}
			return promptRun(c, q)
		},
		key: func(c *Context, q *Question) answer.Answer {
			if q.Transitions {
				return answer.Answer{Entries: []answer.Entry{{Set: c.transitions()}}}
			}
			return c.keyOfRun(c.topdown(q).rows)
		},
		mark: func(m *marker, a answer.Answer) Marks {
			if m.q.Transitions {
				return m.markTransitions(a.Find(""))
			}
			return m.markRun(a, func() machine { return m.topdown(m.q) })
		},
		work: func(c *Context, q *Question) []document.Block {
			if q.Transitions {
				return []document.Block{document.Say("why-transitions")}
			}
			return []document.Block{document.Say("work-topdown"), c.drawn(q)}
		},
	}
}

// runSize is the rows of a shortest run of either automaton: a row for each node and each token, and the last.
func runSize(c *Context, q *Question) int {
	if q.Transitions {
		return 0
	}
	return treeSize(c, q) + len(q.Input) + 1
}

// offset is where in the question's input a state's remaining input starts, if it is an end of it.
func (c *Context) offset(q *Question, s oracle.State) (int, bool) {
	at := len(q.Input) - s.Input.Len()
	return at, at >= 0 && c.word(q.Input).From(at) == s.Input && s.Stack.Len() <= 2*oracle.MaxChartLength
}

// rowsAfter turns the fewest expansions or reductions from a state into the rows that follow an action.
func rowsAfter(apply func(oracle.State, oracle.Action) oracle.State, moves func(oracle.State) int) func(oracle.State, oracle.Action) int {
	return func(s oracle.State, a oracle.Action) int {
		if a.Verb == oracle.Accept {
			return 0
		}
		if s = apply(s, a); moves(s) < oracle.Endless {
			return moves(s) + s.Input.Len() + 1
		}
		return offTrack
	}
}

func (c *Context) topdown(q *Question) machine {
	g, chart := c.Grammar, c.chart(q)
	parser := oracle.Machine{Grammar: g, K: 1}
	productions := chart.Tree().Productions(g, false)
	mc := machine{apply: parser.Apply}
	for s := parser.Begin(c.word(q.Input)); mc.rows == nil || !oracle.Accepted(mc.rows); {
		action := parser.Actions(s)[0]
		if action.Verb == oracle.Reject {
			action, productions = oracle.Action{Verb: oracle.Expand, Production: productions[0]}, productions[1:]
		}
		mc.rows, s = append(mc.rows, oracle.Row{State: s, Action: action}), parser.Apply(s, action)
	}
	mc.allows = func(s oracle.State, a oracle.Action) (*Finding, *origin) {
		if reasons := c.stackFault(s, a); reasons != nil || !slices.Contains([]oracle.Verb{oracle.Expand, oracle.Match, oracle.Accept}, a.Verb) {
			return finding("step-illegal").because(reasons...), nil
		}
		return nil, nil
	}
	mc.togo = rowsAfter(parser.Apply, func(s oracle.State) int {
		if at, ok := c.offset(q, s); ok {
			return chart.Steps(s.Stack.Symbols(), at)
		}
		return oracle.Endless
	})
	return mc
}

func (c *Context) transitions() grammar.Words {
	var all grammar.Words
	for _, p := range c.Grammar.Productions {
		all = append(all, answer.Transition(c.Grammar, "", p.Left, grammar.WordOf(p.Right...)))
	}
	for t := range c.Grammar.Terminals() {
		all = append(all, answer.Transition(c.Grammar, grammar.WordOf(t), t, ""))
	}
	return grammar.SetOf(all...)
}

func (m *marker) markTransitions(e *answer.Entry) Marks {
	if marks, done := m.whole(e); done && (e == nil || len(e.Set) == 0) {
		return marks
	}
	// A line that cannot be read costs only the transitions that it would have given.
	readable := answer.Entry{Set: e.Set}
	marks := m.markBelonging(&readable, belonging{
		truth: m.transitions(),
		name:  func(w grammar.Word) string { return m.ShowMembers(m.form, grammar.Words{w})[0] },
		why:   func(grammar.Word, bool) []message.Message { return nil },
	})
	if i := slices.IndexFunc(marks.Cells, func(c Cell) bool { return c.Verdict == Wrong }); i >= 0 {
		marks.Cells[i].Finding.because(message.New("why-transitions"))
	}
	if !e.Fault.IsZero() {
		marks.Cells = append(marks.Cells, Cell{Name: m.q.Name, Verdict: Unreadable, Finding: &Finding{Message: e.Fault}})
	}
	marks.Listing = m.ShowMembers(m.form, e.Set[:min(len(e.Set), answer.MaxSteps)])
	return marks
}
