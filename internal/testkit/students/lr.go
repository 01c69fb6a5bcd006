package students

import (
	"slices"
	"strconv"

	"lookahead/internal/answer"
	"lookahead/internal/answer/bottomup"
	"lookahead/internal/grammar"
	"lookahead/internal/kit/random"
	"lookahead/internal/oracle"
	"lookahead/internal/oracle/lr"
)

func init() {
	knows(func(t Task, shape bottomup.ItemSets) pupil { return closing{Task: t, shape: shape} })
	knows(func(t Task, shape bottomup.States) pupil { return buildingStates{Task: t, shape: shape} })
	knows(func(t Task, shape bottomup.Table) pupil { return fillingActions{Task: t, shape: shape} })
	knows(func(t Task, shape bottomup.Conflicts) pupil { return findingConflicts{Task: t, shape: shape} })
	knows(func(t Task, shape bottomup.Run) pupil { return runningLR{Task: t, shape: shape} })
}

// everyItem has each production with its dot at each place, or only in front.
func (t Task) everyItem(s bottomup.Subject, onlyInFront bool) lr.Items {
	var items lr.Items
	for production := range len(t.Grammar.Productions) + 1 {
		for dot := range len(s.Speller.Right(production)) + 1 {
			item := lr.Item{Core: lr.Core{Production: production, Dot: dot}}
			if s.Method.HasLookaheads() {
				item.Lookaheads = oracle.SetOf(t.Grammar.End())
			}
			if dot == 0 || !onlyInFront {
				items = append(items, item)
			}
		}
	}
	return items
}

type closing struct {
	Task
	shape bottomup.ItemSets
}

func (p closing) guesses() []Guess {
	inBoth := func(items lr.Items) answer.Answer {
		return everywhere(p.shape.Keys, func(int) lr.Items { return items })
	}
	all := p.everyItem(p.shape.Subject, false)
	return []Guess{
		{Tactic: Everything, Answer: inBoth(all)},
		{Tactic: Commonest, Manner: "every production", Answer: inBoth(p.everyItem(p.shape.Subject, true)[1:])},
		{Tactic: Nothing, Answer: inBoth(nil)},
		{Tactic: AtRandom, Answer: inBoth(some(p.Source, all, 30))},
	}
}

// slip leaves out an item of goto's set that brings in no other.
func (p closing) slip() answer.Answer {
	a := p.Question.Key().(bottomup.ItemsAnswer)
	next := &a.Entries[1].Value
	*next = (*next)[:len(*next)-1]
	return a
}

type buildingStates struct {
	Task
	shape bottomup.States
}

func (p buildingStates) guesses() []Guess {
	all := p.everyItem(p.shape.Subject, false)
	var inOne, oneEach, chains bottomup.StatesAnswer
	inOne.Put("0", bottomup.State{Items: all})
	start := bottomup.State{Items: p.everyItem(p.shape.Subject, true)}
	for i, item := range all {
		state := bottomup.State{Items: lr.Items{item}}
		oneEach.Put(strconv.Itoa(i), state)
		if next, goesOn := p.shape.Speller.Next(item.Core); goesOn {
			state.Transitions = []bottomup.Transition{{Symbol: next, To: strconv.Itoa(i + 1)}}
		}
		if item.Dot == 0 {
			start.Transitions = append(start.Transitions, state.Transitions...)
		} else {
			chains.Put(strconv.Itoa(i), state)
		}
	}
	chains.Put("0", start)
	var startAlone bottomup.StatesAnswer
	startAlone.Put("0", bottomup.State{Items: all[:1], Transitions: start.Transitions[:1]})
	startAlone.Put("1", bottomup.State{Items: all[1:2]})
	return []Guess{
		{Tactic: Everything, Manner: "in one state", Answer: inOne},
		{Tactic: Copy, Manner: "a state for each item", Answer: oneEach},
		{Tactic: Counting, Manner: "a chain for each production", Answer: chains},
		{Tactic: Commonest, Manner: "the start and the end", Answer: startAlone},
	}
}

// slip sends one transition to another state.
func (p buildingStates) slip() answer.Answer {
	a := p.Question.Key().(bottomup.StatesAnswer)
	for {
		if state := anyValue(a, p.Source); state.Transitions != nil {
			wrong := &state.Transitions[p.Source.Below(len(state.Transitions))]
			wrong.To = p.otherState(wrong.To, len(a.Entries))
			return a
		}
	}
}

func (t Task) otherState(name string, states int) string {
	number, _ := strconv.Atoi(name) // a key numbers its states
	return strconv.Itoa((number + 1 + t.Source.Below(states-1)) % states)
}

type fillingActions struct {
	Task
	shape bottomup.Table
}

func (p fillingActions) tableOf(entry func(state int, symbol grammar.Symbol) []lr.Action) answer.Answer {
	const usualStates = 10
	table := make(lr.Table, max(p.shape.Rows, usualStates))
	for state := range table {
		table[state] = lr.Row{}
		for _, symbol := range p.shape.Columns() {
			table[state][symbol] = entry(state, symbol)
		}
	}
	return p.shape.AnswerOf(table)
}

func (p fillingActions) guesses() []Guess {
	productions := len(p.Grammar.Productions)
	reduceRows := func(state int, symbol grammar.Symbol) []lr.Action {
		if p.Grammar.IsNonterminal(symbol) {
			return nil
		}
		return []lr.Action{{Verb: lr.Reduce, Target: 1 + state%productions}}
	}
	shiftAll := func(state int, symbol grammar.Symbol) []lr.Action {
		return []lr.Action{{Verb: lr.Shift, Target: (state + int(symbol) + 1) % 10}}
	}
	atRandom := func(state int, symbol grammar.Symbol) []lr.Action {
		choices := [][]lr.Action{
			nil,
			nil,
			nil,
			reduceRows(p.Source.Below(productions), symbol),
			shiftAll(p.Source.Below(10), 0),
		}
		return choices[(state+p.Source.Below(len(choices)))%len(choices)]
	}
	return []Guess{
		{Tactic: Counting, Manner: "a row for each production", Answer: p.tableOf(reduceRows)},
		{Tactic: Everything, Answer: p.tableOf(shiftAll)},
		{Tactic: AtRandom, Answer: p.tableOf(atRandom)},
	}
}

// slip changes the production of a reduction, or the target of a shift or a goto.
func (p fillingActions) slip() answer.Answer {
	a := p.Question.Key().(bottomup.TableAnswer)
	states, _ := strconv.Atoi(a.Entries[len(a.Entries)-1].Place.Key) // a key numbers its states
	action := &anyValue(a, p.Source).Actions[0]
	if action.To != "" {
		action.To = p.otherState(action.To, states+1)
	} else {
		*action = bottomup.Action{Verb: lr.Reduce, Production: action.Production%len(p.Grammar.Productions) + 1}
	}
	return a
}

type findingConflicts struct {
	Task
	shape bottomup.Conflicts
}

func (p findingConflicts) listed(state int, lookahead grammar.Symbol) bottomup.ConflictEntry {
	conflict := bottomup.Conflict{Lookahead: lookahead, ShiftReduce: true, Choice: lr.Shift, HasChoice: true}
	if p.shape.Method == lr.LR0 {
		conflict.Lookahead = answer.Unnamed
	}
	return bottomup.ConflictEntry{Place: p.shape.PlaceOfConflict(strconv.Itoa(state), conflict), Value: conflict}
}

func (p findingConflicts) guesses() []Guess {
	automaton, _ := p.Automaton(p.shape.Method) // the question is open
	var all bottomup.ConflictsAnswer
	for state := range automaton.States {
		for lookahead := range p.Grammar.Lookaheads() {
			all.Entries = append(all.Entries, p.listed(state, lookahead))
		}
	}
	one := bottomup.ConflictsAnswer{Entries: []bottomup.ConflictEntry{random.Pick(p.Source, all.Entries)}}
	return []Guess{
		{Tactic: Everything, Answer: all},
		{Tactic: Nothing, Answer: answer.Single(bottomup.Conflict{})},
		{Tactic: AtRandom, Answer: one},
	}
}

// slip gives one conflict the other sort, or names one where there is none.
func (p findingConflicts) slip() answer.Answer {
	a := p.Question.Key().(bottomup.ConflictsAnswer)
	hasOneSort := func(e bottomup.ConflictEntry) bool { return e.Value.ShiftReduce != e.Value.ReduceReduce }
	if at := slices.IndexFunc(a.Entries, hasOneSort); at >= 0 {
		conflict := &a.Entries[at].Value
		conflict.ShiftReduce, conflict.ReduceReduce = conflict.ReduceReduce, conflict.ShiftReduce
		return a
	}
	a.Entries = slices.DeleteFunc(a.Entries, func(e bottomup.ConflictEntry) bool { return e.Place.IsWhole() })
	a.Entries = append(a.Entries, p.listed(bottomup.MostStates, 0))
	return a
}

type runningLR struct {
	Task
	shape bottomup.Run
}

func (p runningLR) guesses() []Guess {
	var shifts []bottomup.Step
	row := bottomup.Step{States: []string{"0"}, HasSymbols: true, Input: p.Input, HasAction: true}
	for row.Input != "" {
		next := strconv.Itoa(len(row.States))
		row.Action = bottomup.Action{Verb: lr.Shift, To: next}
		shifts = append(shifts, row)
		row.States = append(slices.Clip(row.States), next)
		row.Symbols += row.Input.Head(1)
		row.Input = row.Input.From(1)
	}
	end := bottomup.Step{States: []string{"0", "1"}, Symbols: grammar.WordOf(p.shape.Speller.Root), HasSymbols: true}
	end.Action, end.HasAction = bottomup.Action{Verb: lr.Accept}, true
	row.Action = bottomup.Action{Verb: lr.Reduce, Production: 1}
	failing := shifts[0]
	failing.Action = bottomup.Action{Verb: lr.Reject}
	return []Guess{
		{Tactic: Copy, Manner: "the two ends", Answer: inOrder(shifts[0], end)},
		{Tactic: Copy, Manner: "an error at once", Answer: inOrder(failing)},
		{Tactic: Counting, Manner: "shifting it all", Answer: inOrder(append(shifts, row, end)...)},
	}
}

// slip names the wrong production in one row.
func (p runningLR) slip() answer.Answer {
	a := p.Question.Key().(bottomup.RunAnswer)
	action := &anyValue(a, p.Source).Action
	*action = bottomup.Action{Verb: lr.Reduce, Production: action.Production%len(p.Grammar.Productions) + 1}
	return a
}
