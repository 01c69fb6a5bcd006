package derive

import (
	"slices"

	"lookahead/internal/answer"
	"lookahead/internal/answer/steps"
	"lookahead/internal/answer/tree"
	"lookahead/internal/grammar"
	"lookahead/internal/oracle"
	"lookahead/internal/question"
	"lookahead/internal/question/stepwise"
)

// deriver follows a student's derivation, and judges each step from the one before.
type deriver struct {
	derivationQuestion
	toInput  *oracle.Chart
	keyRoot  *grammar.Tree
	keyForms []grammar.Word
	// form is where the student's steps so far have led.
	form grammar.Word
	// explained counts the faults that have been given reasons.
	explained int
}

func newDeriver(q derivationQuestion) *deriver {
	chart := q.chart(q.input, q.order)
	root := q.withoutHelpers(chart.Tree())
	return &deriver{
		derivationQuestion: q,
		toInput:            chart,
		keyRoot:            root,
		keyForms:           q.forms(root),
		form:               grammar.WordOf(q.Grammar.Start),
	}
}

// longestForm bounds the forms that are parsed. No derivation of a question's input needs a longer one.
const longestForm = 4 * oracle.MaxChartLength

// stepsToGoal is the fewest steps from a form to the input, or stepwise.OffTrack.
func (d *deriver) stepsToGoal(form grammar.Word) int {
	if form.Len() > longestForm {
		return stepwise.OffTrack
	}
	if steps := d.toInput.Steps(form.Symbols(), 0); steps < oracle.Endless {
		return steps
	}
	return stepwise.OffTrack
}

func (d *deriver) isViable(form grammar.Word) bool { return d.stepsToGoal(form) != stepwise.OffTrack }

// next is the index of the nonterminal to rewrite next in a form, or -1. It is for an order that has just one.
func (d *deriver) next(form grammar.Word) int {
	if indexes := d.order.rewritable(d.Grammar, form); indexes != nil {
		return indexes[0]
	}
	return -1
}

// appliesNext reports whether a production is one of the nonterminal to rewrite next.
func (d *deriver) appliesNext(form grammar.Word, production int) bool {
	at := d.next(form)
	return at >= 0 && production != answer.NoProduction && d.Grammar.Productions[production].Left == form.At(at)
}

func (d *deriver) rewritten(at int, right []grammar.Symbol) grammar.Word {
	d.Grammar.Budget.Spend(8 + d.form.Len()/8)
	return d.form.Head(at) + grammar.WordOf(right...) + d.form.From(at+1)
}

// rightSides lists what a nonterminal is rewritten to. In EBNF that has no end, so it is what the key has.
func (d *deriver) rightSides(left grammar.Symbol) [][]grammar.Symbol {
	var all [][]grammar.Symbol
	if d.EBNF == nil {
		for _, p := range d.Grammar.Alternatives(left) {
			all = append(all, d.Grammar.Productions[p].Right)
		}
		return all
	}
	for _, node := range d.keyRoot.Inner(false) {
		if node.Symbol == left {
			all = append(all, node.Right(d.Grammar))
		}
	}
	return all
}

// results yields the forms that the next step can give.
func (d *deriver) results(yield func(grammar.Word) bool) {
	for _, at := range d.order.rewritable(d.Grammar, d.form) {
		for _, right := range d.rightSides(d.form.At(at)) {
			if !yield(d.rewritten(at, right)) {
				return
			}
		}
	}
}

// isSlip reports whether a form is near to one that the next step can give.
func (d *deriver) isSlip(shown grammar.Word) bool {
	for form := range d.results {
		if stepwise.IsNear(shown, form) {
			return true
		}
	}
	return false
}

// isKeyInOtherOrder reports whether the steps build the key's tree from the other end. Toward a sentential form that
// is no derivation in the other order, since it passes over the nonterminals that are to stay.
func (d *deriver) isKeyInOtherOrder(entries []steps.DerivationEntry) bool {
	forms := tree.Forms(d.Grammar, d.keyRoot, d.order.opposite() == rightmost)
	shows := func(e steps.DerivationEntry, form grammar.Word) bool {
		return e.IsReadable() && e.Value.Form == form
	}
	return d.order != anyOrder && slices.EqualFunc(entries, forms[1:], shows)
}

// byForm judges a step that shows its result.
func (d *deriver) byForm(step *stepwise.Step, shown grammar.Word) {
	wasViable := d.isViable(d.form)
	switch {
	case d.isStep(d.form, shown, d.order):
		step.StepsLeft = d.stepsToGoal(shown)
		if wasViable && step.StepsLeft == stepwise.OffTrack {
			step.Fault = d.deadEnd(shown)
			step.Fatal = true
		}
	case d.isStep(d.form, shown, anyOrder):
		due := d.form.At(d.next(d.form))
		step.Fault = question.Find(otherPlace[d.order], "of", d.Name(due))
	default:
		step.Fault = d.notDerived(shown)
		// A leap to a form from which the sentence follows would make the rest free.
		isLeap := wasViable && d.isViable(shown)
		step.Fatal = isLeap || !d.isSlip(shown)
		if slices.Contains(d.keyForms, shown) {
			step.StepsLeft = d.stepsToGoal(shown)
		}
	}
	d.form = shown
}

// byNumber judges a step that names only its production.
func (d *deriver) byNumber(step *stepwise.Step, production int, later []steps.DerivationEntry) {
	wasViable := d.isViable(d.form)
	own := d.form
	if d.appliesNext(d.form, production) {
		own = d.rewritten(d.next(d.form), d.Grammar.Productions[production].Right)
		step.StepsLeft = d.stepsToGoal(own)
		if wasViable && step.StepsLeft == stepwise.OffTrack {
			step.Fault = d.deadEnd(own)
			step.Fatal = true
		}
	} else {
		step.Fault = d.illegal()
	}
	if wasViable && step.Fault != nil {
		if repaired, found := d.repair(later); found {
			own = repaired
		}
	}
	d.form = own
}

// repair finds a right step in the place of a bad number, which the next number fits. The student has shown no form
// to go on from, and may only have miscopied this number.
func (d *deriver) repair(later []steps.DerivationEntry) (grammar.Word, bool) {
	for form := range d.results {
		if d.isViable(form) && (len(later) == 0 || d.appliesNext(form, later[0].Value.Production)) {
			return form, true
		}
	}
	return "", false
}
