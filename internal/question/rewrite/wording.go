package rewrite

import (
	"cmp"
	"slices"
	"strings"

	"lookahead/internal/answer/rules"
	"lookahead/internal/grammar"
	"lookahead/internal/oracle/transform"
	"lookahead/internal/prose/document"
	"lookahead/internal/prose/message"
	"lookahead/internal/question"
)

// goalList says what each goal asks for.
func (q grammarQuestion) goalList() []document.Block {
	if len(q.task.Goals) == 0 {
		return nil
	}
	var list document.List
	for _, goal := range q.task.Goals {
		want := q.WithSigns(goalCodes[goal].want)
		var details []message.Message
		switch goal {
		case transform.Substitute:
			substitution := q.task.Substitution
			want = want.With("of", substitution.Nonterminal, "productions", q.ProductionList(substitution.Productions))
		case transform.Precedence:
			for _, level := range q.task.Levels {
				details = append(details, message.New(fixityCodes[level.Fixity], "operators", strings.Join(level.Operators, " ")))
			}
		}
		list.Items = append(list.Items, document.Item{Text: []message.Message{want}, Details: details})
	}
	return []document.Block{list}
}

// Steps shows a rewrite step by step.
func Steps(steps []transform.Step, notation grammar.Notation) []document.Block {
	var blocks []document.Block
	for _, step := range steps {
		result := rules.Value{Grammar: step.Grammar, EBNF: step.EBNF}
		blocks = append(blocks, document.Text(StepText(step, notation)), document.Listing{Lines: result.Lines(notation)})
	}
	return blocks
}

// StepText says what a step of a rewrite does.
func StepText(step transform.Step, notation grammar.Notation) message.Message {
	return message.New(methodCodes[step.Code], "of", step.Of, "in", step.In, "epsilon", notation.Epsilon)
}

// stateViolation words the evidence that a grammar does not meet a goal.
func stateViolation(violation transform.Violation, v *grammar.Vocabulary) message.Message {
	code := defectCodes[violation.Code]
	if conflict := violation.Conflict; conflict != nil {
		return message.New(code, "method", conflict.Method.Title(), "prefix", v.SpellWord(conflict.Prefix),
			"lookahead", v.Name(conflict.Lookahead), "items", spellItems(conflict.Items, v.Notation))
	}
	var productions []string
	for _, rule := range violation.Rules {
		right := cmp.Or(strings.Join(rule.Right, " "), v.Spell())
		productions = append(productions, rule.Left+" "+v.Notation.Arrow+" "+right)
	}
	said := message.New(code, "symbols", strings.Join(violation.Symbols, ", "),
		"productions", question.Listed(productions))
	if violation.Derivation.From != nil {
		said = said.With("derivation", violation.Derivation.Spell(v))
	}
	if violation.Tree != nil {
		sentence := cmp.Or(sentenceWithGroup(violation), v.Spell())
		said = said.With("sentence", sentence, "group", strings.Join(violation.Symbols, " "))
	}
	return said
}

// ToInstructor states a violation for a terminal, where no tree is drawn.
func ToInstructor(violation transform.Violation, g *grammar.Grammar, notation grammar.Notation) message.Message {
	said := stateViolation(violation, grammar.NewVocabulary(g, notation))
	switch violation.Code {
	case transform.HasTwoTrees, transform.AmbiguousOperators:
		said.Code = "brief-two-trees"
	case transform.WrongGrouping:
		said.Code = "brief-grouping"
	default: // its wording needs no tree
	}
	return said
}

func spellItems(items []transform.DottedRule, notation grammar.Notation) string {
	var texts []string
	for _, item := range items {
		dotted := slices.Insert(slices.Clone(item.Right), item.Dot, "•")
		texts = append(texts, item.Left+" "+notation.Arrow+" "+strings.Join(dotted, " "))
	}
	return question.Listed(texts)
}

// sentenceWithGroup writes a violation's sentence. Where its group occurs twice, brackets show which is meant.
func sentenceWithGroup(violation transform.Violation) string {
	sentence := strings.Join(violation.Sentence, " ")
	group := strings.Join(violation.Symbols, " ")
	if group == "" || strings.Index(sentence, group) == strings.LastIndex(sentence, group) {
		return sentence
	}
	before := violation.Sentence[:violation.At]
	after := violation.Sentence[violation.At+len(violation.Symbols):]
	return strings.Join(slices.Concat(before, []string{"⟦" + group + "⟧"}, after), " ")
}
