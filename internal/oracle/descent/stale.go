package descent

import (
	"maps"
	"slices"
)

// This file finds the copies of the current token that are read after the parser has moved on.

func (c *compiler) checkCopies() {
	for _, name := range slices.Sorted(maps.Keys(c.copies)) {
		if in, found := staleCopy(c.code, name); found {
			c.failAt(token{text: name, line: in.line}, StaleCopy)
		}
	}
}

// staleCopy finds an instruction that may read a copy of the current token after the parser has moved on.
func staleCopy(code []instruction, name string) (stale instruction, found bool) {
	var toVisit []int
	for at, in := range code {
		if in.takesOrCalls() {
			toVisit = append(toVisit, at+1)
		}
	}
	visited := make([]bool, len(code))
	for len(toVisit) > 0 {
		at := toVisit[len(toVisit)-1]
		toVisit = toVisit[:len(toVisit)-1]
		in := code[at]
		renewsCopy := in.op == opCopy && in.copy == name
		if visited[at] || renewsCopy {
			continue
		}
		visited[at] = true
		if in.copy == name {
			return in, true
		}
		switch in.op {
		case opReturn, opFail, opError:
		case opJump:
			toVisit = append(toVisit, in.target)
		case opBranch, opOnFailure:
			toVisit = append(toVisit, in.target, at+1)
		default:
			toVisit = append(toVisit, at+1)
		}
	}
	return instruction{}, false
}
