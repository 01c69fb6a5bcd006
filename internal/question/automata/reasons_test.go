package automata_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"lookahead/internal/answer"
	"lookahead/internal/answer/steps"
	"lookahead/internal/grammar"
	"lookahead/internal/homework/exercise"
	"lookahead/internal/kit/random"
	"lookahead/internal/oracle"
	"lookahead/internal/oracle/lr"
	"lookahead/internal/oracle/machine"
	"lookahead/internal/prose/document"
	"lookahead/internal/prose/message"
	"lookahead/internal/question"
	"lookahead/internal/testkit/marked"
	"lookahead/internal/testkit/rounds"
	"lookahead/internal/testkit/trial"
)

func TestAnEarlyReductionIsExplainedOnce(t *testing.T) {
	h := trial.Fixed(t, "S -> A B | a B | b c S; A -> b a | c | b; B -> a A", "{kind: shift-reduce, input: b a a c}")
	result := h.Answer(t, `shift-reduce: |
  $ | b a a c $ | shift
  $ b | a a c $ | reduce 6
  $ A | a a c $ | shift
  $ A a | a c $ | shift`)
	findings := trial.Findings(result)
	for _, want := range []string{
		"b is not a handle here. Shift a first, and then reduce the handle b a by A -> b a.",
		"3: This comes after the dead end in step 2",
	} {
		if !strings.Contains(findings, want) || strings.Contains(findings, "too much has gone wrong") {
			t.Errorf("want %q, and no talk of too much, in\n%s", want, findings)
		}
	}
	for i, cell := range result.Questions[0].Cells {
		if isDrawn := cell.Finding != nil && cell.Finding.Stack != nil; isDrawn != (i == 1) {
			t.Errorf("step %d has a drawing: %v", i+1, isDrawn)
		}
	}
	if got := fmt.Sprint(*result.Questions[0].Cells[1].Finding.Stack); got != "{[b $] 1 [a a c $] 1}" {
		t.Errorf("the drawing is %s", got)
	}
}

func TestRightSidesPushedBackwards(t *testing.T) {
	const rules, ask = "S -> a S b | c d", "{kind: topdown, transitions: true}"
	withMatches := func(lines ...string) []string {
		return slices.Concat([]string{"topdown: |", " a, a -> ε", " b, b -> ε", " c, c -> ε", " d, d -> ε"}, lines)
	}
	marked.CheckWrong(t, []marked.Wrong{
		{
			Name: "all of them are one misconception", Rules: rules, Ask: ask,
			Lines: withMatches(" ε, S -> b S a", " ε, S -> d c"), Says: "push-order", Least: 0.83, Most: 0.84,
		},
		{
			Name: "one among right ones is a false transition", Rules: rules, Ask: ask,
			Lines: withMatches(" ε, S -> b S a", " ε, S -> c d"), Says: "It comes from S -> a S b",
			Least: 0.66, Most: 0.67,
		},
		{
			Name: "both orders earn nothing more than neither", Rules: rules, Ask: ask, Says: "does not belong",
			Lines: withMatches(" ε, S -> b S a", " ε, S -> d c", " ε, S -> a S b", " ε, S -> c d"),
			Least: 0.66, Most: 0.67,
		},
	})
}

// anyRun is a homework on a grammar that may be ambiguous and have empty productions, and on one of its sentences.
func anyRun(t *testing.T, r *random.Source, kind string) trial.Homework {
	t.Helper()
	for {
		g := trial.AnyGrammar(r)
		sentence, _, found := oracle.NewSampler(g, r).Sentence(5)
		if !found || sentence.Len() < 2 || oracle.UselessWarnings(g) != nil || hasRepeats(g) {
			continue
		}
		var rules []string
		for _, rule := range g.Rules() {
			rules = append(rules, rule.Left+" -> "+spelled(rule.Right))
		}
		ask := fmt.Sprintf("{kind: %s, input: %s}", kind, spelled(g.Names(sentence.Symbols())))
		return trial.Fixed(t, strings.Join(rules, "; "), ask)
	}
}

func hasRepeats(g *grammar.Grammar) bool {
	distinct := map[string]bool{}
	for _, rule := range g.Rules() {
		distinct[fmt.Sprint(rule)] = true
	}
	return len(distinct) < len(g.Productions)
}

func spelled(names []string) string {
	if len(names) == 0 {
		return "ε"
	}
	return strings.Join(names, " ")
}

// eachDeadEnd takes every other action in each state of the key's run, and visits those that are called dead ends.
func eachDeadEnd(t *testing.T, h trial.Homework, verb machine.Verb, visit func(machine.Row, *question.Finding)) {
	t.Helper()
	e := h.Opened[0]
	key := e.Questions[0].Key().(steps.RunAnswer)
	for at, entry := range key.Entries {
		state := entry.Value.State
		var actions []machine.Action
		for production := range e.Grammar.Productions {
			actions = append(actions, machine.Action{Verb: verb, Production: production})
		}
		if verb == machine.Reduce && state.Input != "" {
			actions = append(actions, machine.Action{Verb: machine.Shift, Symbol: state.Input.At(0)})
		}
		for _, action := range actions {
			own := key
			own.Entries = slices.Clone(key.Entries[:at+1])
			own.Entries[at].Value.Action = action
			result := h.Grade(t, h.Sheet(func(*exercise.Exercise, *exercise.Question) answer.Answer { return own }))
			if found := result.Questions[0].Cells[at].Finding; found != nil && found.Code == "step-dead-end" {
				visit(machine.Row{State: state, Action: action}, found)
			}
		}
	}
}

// isViablePrefix reports whether a stack is on some way through the LR(0) automaton. No other can ever be reduced.
func isViablePrefix(prefixes *lr.Automaton, stack grammar.Word) bool {
	state := 0
	for _, symbol := range stack.Reversed().Symbols() {
		next, leads := prefixes.States[state].On(symbol)
		if !leads {
			return false
		}
		state = next
	}
	return true
}

// reducesToStart tries every run of the bottom-up automaton whose stack stays low.
func reducesToStart(prefixes *lr.Automaton, from machine.State) bool {
	const highest = 8
	m := machine.BottomUp{Grammar: prefixes.Grammar}
	tried := map[machine.State]bool{}
	for queue := []machine.State{from}; len(queue) > 0; queue = queue[1:] {
		s := queue[0]
		if m.Allows(s, machine.Action{Verb: machine.Accept}) {
			return true
		}
		if tried[s] || s.Stack.Len() > highest || !isViablePrefix(prefixes, s.Stack) {
			continue
		}
		tried[s] = true
		if s.Input != "" {
			queue = append(queue, m.Apply(s, machine.Action{Verb: machine.Shift}))
		}
		for production := range m.Grammar.Productions {
			if action := (machine.Action{Verb: machine.Reduce, Production: production}); m.Allows(s, action) {
				queue = append(queue, m.Apply(s, action))
			}
		}
	}
	return false
}

func productionNamed(v *grammar.Vocabulary, text string) int {
	for production := range v.Grammar.Productions {
		if v.Production(production) == text {
			return production
		}
	}
	return -1
}

// checkProof wants a derivation between two forms, and gives the symbols that it stresses at its end.
func checkProof(t *testing.T, v *grammar.Vocabulary, proof document.Proof, from, to grammar.Word) string {
	t.Helper()
	first, last := proof.Forms[0], proof.Forms[len(proof.Forms)-1]
	if spelled(first.Symbols) != v.SpellWord(from) || spelled(last.Symbols) != v.SpellWord(to) {
		t.Errorf("%v is no derivation of %s from %s", proof.Forms, v.SpellWord(to), v.SpellWord(from))
	}
	for i, form := range proof.Forms[1:] {
		rule := v.Grammar.Rules()[productionNamed(v, form.By)]
		before := proof.Forms[i].Symbols
		follows := false
		for at, name := range before {
			rewritten := spelled(slices.Concat(before[:at], rule.Right, before[at+1:]))
			follows = follows || name == rule.Left && rewritten == spelled(form.Symbols)
		}
		if !follows {
			t.Errorf("%v does not follow from %v", form, before)
		}
	}
	var stressed []string
	for _, at := range last.Stressed {
		stressed = append(stressed, last.Symbols[at])
	}
	return spelled(stressed)
}

func TestHandlesThatAreNamedAreHandles(t *testing.T) {
	r := random.New("handles")
	told := map[message.Code]int{}
	for range rounds.Of(60) {
		h := anyRun(t, r, "shift-reduce")
		v := h.Opened[0].Vocabulary
		m := machine.BottomUp{Grammar: v.Grammar}
		prefixes, err := h.Opened[0].Automaton(lr.LR0)
		if err != nil {
			t.Fatal(err)
		}
		leadsOn := func(s machine.State, production int) bool {
			action := machine.Action{Verb: machine.Reduce, Production: production}
			return m.Allows(s, action) && reducesToStart(prefixes, m.Apply(s, action))
		}
		eachDeadEnd(t, h, machine.Reduce, func(move machine.Row, found *question.Finding) {
			why := found.Reasons[0]
			told[why.Code]++
			if why.Code == "why-accept-now" {
				if !m.Allows(move.State, machine.Action{Verb: machine.Accept}) {
					t.Errorf("cannot accept in %v", move)
				}
				return
			}
			advised := move.State
			for range strings.Fields(why.Get("tokens")) {
				advised = m.Apply(advised, machine.Action{Verb: machine.Shift})
			}
			if !leadsOn(advised, productionNamed(v, why.Get("production"))) {
				t.Errorf("%v leads nowhere, in\n%s", why, v.Text())
			}
			for production, p := range v.Grammar.Productions {
				if v.Spell(p.Right...) == why.Get("taken") && leadsOn(move.State, production) {
					t.Errorf("%v denies a handle, in\n%s", why, v.Text())
				}
			}
			for _, proof := range found.Proofs {
				form := move.Stack.Reversed() + move.Input
				if got := checkProof(t, v, proof, grammar.WordOf(v.Grammar.Start), form); got != why.Get("handle") {
					t.Errorf("the proof of %v stresses %s", why, got)
				}
			}
		})
	}
	t.Log(told)
	if len(told) < 5 && !testing.Short() {
		t.Errorf("some reason is never given: %v", told)
	}
}

// derivedFrom lists the short strings of terminals that a stack derives, each with a space after every token.
func derivedFrom(g *grammar.Grammar, stack grammar.Word, longest int) map[string]bool {
	top := grammar.Rule{Left: "Top", Right: g.Names(stack.Symbols())}
	return trial.Sentences(grammar.New("Top", append([]grammar.Rule{top}, g.Rules()...)), longest)
}

func TestDeadExpansionsAreExplainedTruly(t *testing.T) {
	r := random.New("expansions")
	told := map[message.Code]int{}
	for range rounds.Of(60) {
		h := anyRun(t, r, "topdown")
		v := h.Opened[0].Vocabulary
		m := machine.Predictive{Grammar: v.Grammar}
		eachDeadEnd(t, h, machine.Expand, func(move machine.Row, found *question.Finding) {
			why, instead := found.Reasons[0], found.Reasons[1]
			told[why.Code]++
			input := ""
			for _, token := range move.Input.Symbols() {
				input += v.Name(token) + " "
			}
			for derived := range derivedFrom(v.Grammar, m.Apply(move.State, move.Action).Stack, move.Input.Len()+2) {
				starts := why.Code == "why-stack-cannot-start" && strings.HasPrefix(derived, why.Get("tokens")+" ")
				if starts || derived == input {
					t.Errorf("%v, but the stack derives %s in\n%s", why, derived, v.Text())
				}
			}
			advised := machine.Action{Verb: machine.Expand, Production: productionNamed(v, instead.Get("production"))}
			if !derivedFrom(v.Grammar, m.Apply(move.State, advised).Stack, move.Input.Len())[input] {
				t.Errorf("%v leads nowhere, in\n%s", instead, v.Text())
			}
			for _, proof := range found.Proofs {
				checkProof(t, v, proof, move.Stack, move.Input)
			}
		})
	}
	t.Log(told)
	if len(told) < 2 && !testing.Short() {
		t.Errorf("some reason is never given: %v", told)
	}
}
