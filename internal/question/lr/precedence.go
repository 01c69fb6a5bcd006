package lr

import (
	"errors"
	"fmt"
	"slices"

	"lookahead/internal/grammar"
	"lookahead/internal/kit/random"
	"lookahead/internal/kit/yamlkeys"
	"lookahead/internal/oracle/lr"
	"lookahead/internal/prose/document"
	"lookahead/internal/prose/message"
	"lookahead/internal/question"
)

// level is operators that bind equally tightly, as it is stored.
type level struct {
	Associativity grammar.Associativity `json:"associativity"`
	Terminals     []string              `json:"terminals"`
}

// levels run from the loosest to the tightest.
type levels []level

func (all levels) declared() grammar.Precedence {
	var declared grammar.Precedence
	for _, one := range all {
		declared.Levels = append(declared.Levels, grammar.PrecedenceLevel(one))
	}
	return declared
}

// lines writes the levels as bison does.
func (all levels) table(v *grammar.Vocabulary) document.Table {
	var table document.Table
	for _, one := range all {
		terminals, _ := v.Grammar.Word(one.Terminals) // checked when they were posed
		operators := message.Formal(v.SpellApart("", terminals.Symbols()...))
		table.Rows = append(table.Rows, document.Row(message.Terms("%"+string(one.Associativity)), operators))
	}
	return table
}

// precedenceSetting is the key precedence: a list such as [{left: ["+", "-"]}, {right: "^"}], or "random".
type precedenceSetting struct {
	Levels  levels
	IsDrawn bool
}

func readPrecedence(keys yamlkeys.Mapping) precedenceSetting {
	if node := keys.Node("precedence"); node != nil && node.Value == "random" {
		return precedenceSetting{IsDrawn: true}
	}
	var setting precedenceSetting
	levels := question.ReadLevels(keys, grammar.LeftAssociative, grammar.RightAssociative, grammar.Nonassociative)
	for _, one := range levels {
		associativity := grammar.Associativity(one.Grouping)
		setting.Levels = append(setting.Levels, level{Associativity: associativity, Terminals: one.Operators})
	}
	return setting
}

func (s precedenceSetting) pose(p *question.Poser, automaton *lr.Automaton) (levels, error) {
	if s.IsDrawn {
		return drawLevels(p, automaton)
	}
	var posed levels
	var seen []string
	for _, one := range s.Levels {
		checked := level{Associativity: one.Associativity}
		for _, text := range one.Terminals {
			symbol, isSymbol := p.Symbol(text)
			if !isSymbol || !p.Grammar.IsTerminal(symbol) {
				return nil, fmt.Errorf("precedence names %s, which is not a terminal; correct it", text)
			}
			name := p.Grammar.Name(symbol)
			if slices.Contains(seen, name) {
				return nil, fmt.Errorf("precedence names %s twice; give it one level", text)
			}
			seen = append(seen, name)
			checked.Terminals = append(checked.Terminals, name)
		}
		posed = append(posed, checked)
	}
	return posed, nil
}

// drawLevels ranks the terminals that take part in shift/reduce conflicts.
func drawLevels(p *question.Poser, automaton *lr.Automaton) (levels, error) {
	const sharesLevel, groupsLeft = 25, 60 // in percent
	operators := operatorsOf(automaton)
	if operators == nil {
		return nil, errors.New("the grammar has no shift/reduce conflict for precedence to settle; leave precedence out")
	}
	var drawn levels
	for len(operators) > 0 {
		operator := random.Pick(p.Source, operators)
		operators = slices.DeleteFunc(operators, func(other grammar.Symbol) bool { return other == operator })
		if len(drawn) < 2 || !p.Source.Chance(sharesLevel) {
			associativity := grammar.RightAssociative
			if p.Source.Chance(groupsLeft) {
				associativity = grammar.LeftAssociative
			}
			drawn = append(drawn, level{Associativity: associativity})
		}
		last := &drawn[len(drawn)-1]
		last.Terminals = append(last.Terminals, p.Grammar.Name(operator))
	}
	return drawn, nil
}

// operatorsOf lists the lookaheads of shift/reduce conflicts, and the terminals that rank their productions.
func operatorsOf(automaton *lr.Automaton) []grammar.Symbol {
	var operators []grammar.Symbol
	for _, conflict := range automaton.Conflicts() {
		if !conflict.HasShift() || conflict.Actions[1].Verb != lr.Reduce {
			continue
		}
		operators = append(operators, conflict.Lookahead)
		for _, symbol := range slices.Backward(automaton.Right(conflict.Actions[1].Target)) {
			if automaton.IsTerminal(symbol) {
				operators = append(operators, symbol)
				break
			}
		}
	}
	slices.Sort(operators)
	return slices.Compact(operators)
}
