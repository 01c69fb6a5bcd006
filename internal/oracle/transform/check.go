package transform

import (
	"slices"

	"lookahead/internal/grammar"
	"lookahead/internal/oracle"
	"lookahead/internal/oracle/lr"
)

// Answer is a grammar to test against a task's goals.
type Answer struct {
	Grammar *grammar.Grammar
	EBNF    *grammar.EBNF // if it was written so
	// Renamed maps the answer's names for the task's own nonterminals to those, where they differ.
	Renamed map[string]string
}

// original is the task's name for one of the answer's symbols.
func (a Answer) original(name string) string {
	if old, ok := a.Renamed[name]; ok {
		return old
	}
	return name
}

// Violation is the evidence that a goal is not met. Code says which of the other fields are set.
type Violation struct {
	Goal       Goal
	Code       Defect
	Symbols    []string
	Rules      []grammar.Rule
	Derivation oracle.Derivation
	Sentence   []string
	Tree       *grammar.Tree
	// At is where in Sentence the Symbols start.
	At int
	// OtherTree is a second tree of Sentence.
	OtherTree *grammar.Tree
	Conflict  *LRConflict
}

// counted is the answer with its work counted against the task's budget, if the task has a grammar.
func (t Task) counted(answer Answer) Answer {
	if t.Grammar != nil {
		answer.Grammar = answer.Grammar.Within(t.Grammar.Budget)
	}
	return answer
}

// Check returns nil if the answer meets the goal, or is not known to miss it.
func (t Task) Check(goal Goal, answer Answer) *Violation {
	violation, _ := t.Judge(goal, answer)
	return violation
}

// Judge is Check, and also tells of a goal that is only likely to be met.
func (t Task) Judge(goal Goal, answer Answer) (v *Violation, doubt *Doubt) {
	answer = t.counted(answer)
	g := answer.Grammar
	switch goal {
	case Substitute:
		v = t.checkSubstitution(answer)
	case Precedence:
		v = t.checkPrecedence(answer)
	case BNF:
		v = checkBNF(answer)
	case EBNF:
		v = firstOf(t.unrepeated(answer))
	case Reduced:
		v = checkReduced(g)
	case NoEpsilon:
		v = checkNoEpsilon(g)
	case NoUnit:
		v = checkNoUnit(g)
	case NoCycle, NoLeftRecursion:
		v = checkNoRecursion(g, goal)
	case LeftFactored:
		v = firstOf(t.commonPrefixes(t.withOperatorsMatched(answer)))
	case LL1:
		v = checkLL1(g)
	case CNF:
		v = checkChomsky(g)
	case GNF:
		v = checkGreibach(g)
	case Unambiguous:
		v, doubt = checkUnambiguous(g)
	case LR0, SLR, LALR, LR1:
		v = checkLR(g, lr.Method(goal))
	}
	if v != nil {
		v.Goal = goal
	}
	return v, doubt
}

func firstOf(violations []Violation) *Violation {
	if len(violations) == 0 {
		return nil
	}
	return &violations[0]
}

func rulesOf(g *grammar.Grammar, productions ...int) []grammar.Rule {
	rules := make([]grammar.Rule, len(productions))
	for i, p := range productions {
		rules[i] = grammar.Rule{Left: g.Name(g.Productions[p].Left), Right: g.Names(g.Productions[p].Right)}
	}
	return rules
}

// checkEach names the first production whose form is not allowed.
func checkEach(g *grammar.Grammar, code Defect, isAllowed func(grammar.Production) bool) *Violation {
	for i, p := range g.Productions {
		if !isAllowed(p) {
			return &Violation{Code: code, Rules: rulesOf(g, i)}
		}
	}
	return nil
}

// checkBNF knows an answer's EBNF operators by the helpers that their expansion added.
func checkBNF(answer Answer) *Violation {
	if answer.EBNF != nil && answer.Grammar.NonterminalCount() > len(answer.EBNF.Rules) {
		return &Violation{Code: HasOperators}
	}
	return nil
}

func checkReduced(g *grammar.Grammar) *Violation {
	unproductive := oracle.Unproductive(g)
	unreachable := oracle.Unreachable(g)
	switch {
	case unproductive != nil:
		return &Violation{Code: HasUnproductive, Symbols: g.Names(unproductive)}
	case unreachable != nil:
		return &Violation{Code: HasUnreachable, Symbols: g.Names(unreachable)}
	}
	return nil
}

// checkNoEpsilon allows S → ε for a start symbol that no right side uses.
func checkNoEpsilon(g *grammar.Grammar) *Violation {
	startMayBeEmpty := !usesStart(g)
	return checkEach(g, HasEpsilon, func(p grammar.Production) bool {
		if len(p.Right) > 0 {
			return true
		}
		return p.Left == g.Start && startMayBeEmpty
	})
}

func usesStart(g *grammar.Grammar) bool {
	return slices.ContainsFunc(g.Productions, func(p grammar.Production) bool {
		return slices.Contains(p.Right, g.Start)
	})
}

func checkNoUnit(g *grammar.Grammar) *Violation {
	return checkEach(g, HasUnit, func(p grammar.Production) bool {
		return len(p.Right) != 1 || g.IsTerminal(p.Right[0])
	})
}

// checkChomsky allows A → a and A → B C, and the ε that checkNoEpsilon does.
func checkChomsky(g *grammar.Grammar) *Violation {
	if v := checkNoEpsilon(g); v != nil {
		return v
	}
	return checkEach(g, NotChomsky, func(p grammar.Production) bool {
		switch len(p.Right) {
		case 0:
			return true
		case 1:
			return g.IsTerminal(p.Right[0])
		case 2:
			return !slices.ContainsFunc(p.Right, g.IsTerminal)
		}
		return false
	})
}

// checkGreibach allows a terminal followed by any number of nonterminals, and the ε that checkNoEpsilon does.
func checkGreibach(g *grammar.Grammar) *Violation {
	if v := checkNoEpsilon(g); v != nil {
		return v
	}
	return checkEach(g, NotGreibach, func(p grammar.Production) bool {
		if len(p.Right) == 0 {
			return true
		}
		return g.IsTerminal(p.Right[0]) && !slices.ContainsFunc(p.Right[1:], g.IsTerminal)
	})
}

// checkNoRecursion tests the goal NoCycle or NoLeftRecursion.
func checkNoRecursion(g *grammar.Grammar, goal Goal) *Violation {
	a := oracle.Analyse(g)
	cyclic := oracle.Recursive(oracle.Cycles(g, a.Nullable))
	if goal == NoCycle && cyclic != nil {
		derivation, _ := a.WhyCycle(cyclic[0])
		return &Violation{Code: HasCycle, Symbols: g.Names(cyclic[:1]), Derivation: derivation}
	}
	recursive := leftRecursive(g, a.Nullable)
	if goal == NoLeftRecursion && recursive != nil {
		const fromRight = false
		derivation, _ := a.WhyRecursive(recursive[0], fromRight)
		return &Violation{Code: HasLeftRecursion, Symbols: g.Names(recursive[:1]), Derivation: derivation}
	}
	return nil
}

func checkLL1(g *grammar.Grammar) *Violation {
	conflicts := oracle.Analyse(g).Conflicts()
	if len(conflicts) == 0 {
		return nil
	}
	first := conflicts[0]
	return &Violation{
		Code:    HasConflict,
		Symbols: []string{g.Name(first.Nonterminal), g.Name(first.Lookahead)},
		Rules:   rulesOf(g, first.Productions...),
	}
}
