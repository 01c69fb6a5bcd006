package rewrite

import (
	"lookahead/internal/oracle/transform"
	"lookahead/internal/prose/message"
)

// goalCodes names each goal's cell, and says what the goal asks for.
var goalCodes = map[transform.Goal]struct{ label, want message.Code }{
	transform.Substitute:      {label: "goal-substitute", want: "want-substitute"},
	transform.Precedence:      {label: "goal-precedence", want: "want-precedence"},
	transform.BNF:             {label: "goal-bnf", want: "want-bnf"},
	transform.Reduced:         {label: "goal-reduced", want: "want-reduced"},
	transform.NoEpsilon:       {label: "goal-no-epsilon", want: "want-no-epsilon"},
	transform.NoCycle:         {label: "goal-no-cycle", want: "want-no-cycle"},
	transform.NoUnit:          {label: "goal-no-unit", want: "want-no-unit"},
	transform.NoLeftRecursion: {label: "goal-no-left-recursion", want: "want-no-left-recursion"},
	transform.LeftFactored:    {label: "goal-left-factored", want: "want-left-factored"},
	transform.LL1:             {label: "goal-ll1", want: "want-ll1"},
	transform.GNF:             {label: "goal-gnf", want: "want-gnf"},
	transform.CNF:             {label: "goal-cnf", want: "want-cnf"},
	transform.EBNF:            {label: "goal-ebnf", want: "want-ebnf"},
	transform.Unambiguous:     {label: "goal-unambiguous", want: "want-unambiguous"},
	transform.LR0:             {label: "goal-lr0", want: "want-lr0"},
	transform.SLR:             {label: "goal-slr", want: "want-slr"},
	transform.LALR:            {label: "goal-lalr", want: "want-lalr"},
	transform.LR1:             {label: "goal-lr1", want: "want-lr1"},
}

// faultCodes says what is counted for a missed goal, and how much of it is left. A goal whose faults are not
// counted has no code.
var faultCodes = map[transform.Goal]message.Code{
	transform.Substitute:      "faults-substitute",
	transform.Precedence:      "faults-precedence",
	transform.Reduced:         "faults-reduced",
	transform.NoEpsilon:       "faults-no-epsilon",
	transform.NoCycle:         "faults-no-cycle",
	transform.NoUnit:          "faults-no-unit",
	transform.NoLeftRecursion: "faults-no-left-recursion",
	transform.LeftFactored:    "faults-left-factored",
	transform.LL1:             "faults-ll1",
	transform.GNF:             "faults-gnf",
	transform.CNF:             "faults-cnf",
	transform.EBNF:            "faults-ebnf",
	transform.BNF:             "",
	transform.Unambiguous:     "",
	transform.LR0:             "",
	transform.SLR:             "",
	transform.LALR:            "",
	transform.LR1:             "",
}

var fixityCodes = map[transform.Fixity]message.Code{
	transform.Left:    "level-left",
	transform.Right:   "level-right",
	transform.Prefix:  "level-prefix",
	transform.Postfix: "level-postfix",
}

var defectCodes = map[transform.Defect]message.Code{
	transform.HasUnproductive:     "unmet-unproductive",
	transform.HasUnreachable:      "unmet-unreachable",
	transform.HasEpsilon:          "unmet-epsilon",
	transform.HasUnit:             "unmet-unit",
	transform.HasCycle:            "unmet-cycle",
	transform.HasLeftRecursion:    "unmet-left-recursion",
	transform.HasCommonPrefix:     "unmet-prefix",
	transform.HasConflict:         "unmet-conflict",
	transform.NotChomsky:          "unmet-cnf",
	transform.NotGreibach:         "unmet-gnf",
	transform.HasOperators:        "unmet-operators",
	transform.HasSeveralRules:     "unmet-several-rules",
	transform.HasRecursion:        "unmet-recursion",
	transform.SubstitutionExtra:   "unmet-substitute-extra",
	transform.SubstitutionMissing: "unmet-substitute-missing",
	transform.AmbiguousOperators:  "unmet-precedence-ambiguous",
	transform.WrongGrouping:       "unmet-precedence-grouping",
	transform.HasTwoTrees:         "unmet-ambiguous",
	transform.HasShiftReduce:      "unmet-shift-reduce",
	transform.HasReduceReduce:     "unmet-reduce-reduce",
	transform.TooManyStates:       "unmet-states",
}

var methodCodes = map[transform.Method]message.Code{
	transform.ExpandEBNF:                 "rewrite-expand",
	transform.RemoveUnproductive:         "rewrite-unproductive",
	transform.RemoveUnreachable:          "rewrite-unreachable",
	transform.RemoveEpsilon:              "rewrite-epsilon",
	transform.RemoveUnits:                "rewrite-unit",
	transform.RemoveCycles:               "rewrite-cycle",
	transform.SubstituteAsked:            "rewrite-substitute",
	transform.SubstituteFirst:            "rewrite-substitute-first",
	transform.RemoveDirectRecursion:      "rewrite-direct",
	transform.RemoveDirectWithoutEpsilon: "rewrite-direct-without-epsilon",
	transform.LeftCorner:                 "rewrite-left-corner",
	transform.Factor:                     "rewrite-factor",
	transform.AbsorbFollower:             "rewrite-absorb",
	transform.LiftTerminals:              "rewrite-lift",
	transform.SplitIntoPairs:             "rewrite-pairs",
	transform.LeadWithTerminals:          "rewrite-leading",
	transform.UseRepetition:              "rewrite-repetition",
	transform.LayerOperators:             "rewrite-layer",
	transform.JoinPair:                   "rewrite-join",
	transform.DropRepetition:             "rewrite-second-repetition",
	transform.MergeCopies:                "rewrite-merge",
}

// goalLessons says how to reach each goal.
var goalLessons = map[transform.Goal]message.Code{
	transform.Substitute:      "learn-substitute",
	transform.Precedence:      "learn-levels",
	transform.BNF:             "learn-plain-productions",
	transform.Reduced:         "learn-useless",
	transform.NoEpsilon:       "learn-no-epsilon",
	transform.NoCycle:         "learn-no-cycle",
	transform.NoUnit:          "learn-no-unit",
	transform.NoLeftRecursion: "learn-no-left-recursion",
	transform.LeftFactored:    "learn-left-factored",
	transform.LL1:             "learn-make-ll1",
	transform.GNF:             "learn-gnf",
	transform.CNF:             "learn-cnf",
	transform.EBNF:            "learn-repetition",
	transform.Unambiguous:     "learn-unambiguous",
	transform.LR0:             "learn-make-lr",
	transform.SLR:             "learn-make-lr",
	transform.LALR:            "learn-make-lr",
	transform.LR1:             "learn-make-lr",
}
