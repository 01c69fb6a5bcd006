package descent

import (
	"lookahead/internal/grammar"
	"lookahead/internal/oracle"
)

type testKind uint8

const (
	onToken  testKind = iota // the current token is in a set
	onTaking                 // the same, and then the token is taken
	onCall                   // a procedure succeeds
	onNot
	onBoth
	onEither
)

// test is a condition. One that only looks at the current token is just the set of tokens that pass it.
type test struct {
	kind testKind
	// step is the instruction of a test that has no operands.
	step     instruction
	operands []test
}

func tokenIn(set oracle.Set, copyName string) test {
	return test{kind: onToken, step: instruction{op: opBranch, set: set, copy: copyName}}
}

func negation(t test, g *grammar.Grammar) test {
	if t.kind == onToken {
		return tokenIn(everyToken(g).Minus(t.step.set), t.step.copy)
	}
	return test{kind: onNot, operands: []test{t}}
}

// joined is the test onBoth or onEither of two.
func joined(kind testKind, a, b test) test {
	areOnSameToken := a.kind == onToken && b.kind == onToken && a.step.copy == b.step.copy
	switch {
	case !areOnSameToken:
		return test{kind: kind, operands: []test{a, b}}
	case kind == onBoth:
		return tokenIn(a.step.set.Intersect(b.step.set), a.step.copy)
	}
	return tokenIn(a.step.set.Union(b.step.set), a.step.copy)
}

// branch compiles a test. It goes on where the test holds, and returns the jumps for where it does not.
func (c *compiler) branch(t test) (otherwise []int) {
	switch t.kind {
	case onToken:
		mayFail := t.step.set.Len() < everyToken(c.Grammar).Len()
		if mayFail {
			otherwise = []int{c.emit(t.step)}
		}
	case onTaking:
		otherwise = []int{c.emit(instruction{op: opBranch, set: t.step.set})}
		c.emit(t.step)
	case onCall:
		c.emit(t.step)
		otherwise = []int{c.emit(instruction{op: opOnFailure})}
	case onNot:
		holds := c.branch(t.operands[0])
		otherwise = []int{c.jump()}
		c.land(holds...)
	case onBoth:
		otherwise = c.branch(t.operands[0])
		otherwise = append(otherwise, c.branch(t.operands[1])...)
	case onEither:
		toSecond := c.branch(t.operands[0])
		holds := c.jump()
		c.land(toSecond...)
		otherwise = c.branch(t.operands[1])
		c.land(holds)
	}
	return otherwise
}
