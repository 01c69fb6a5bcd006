package descent

// usage is the habits of a whole program, which decide what some of its statements mean.
type usage struct {
	// testsCalls means that a procedure's result is tested, so that 0 and None stand for failure.
	testsCalls bool
	// returnsFalse and returnsNonzero tell of some procedure's results.
	returnsFalse, returnsNonzero bool
	// namesToken means that the current token goes by a known name. Otherwise tokenVariable is its name.
	namesToken    bool
	tokenVariable string
	// positions are the variables that say where in the input the current token is.
	positions map[string]bool
	// helpers are the names of the student's own procedures that belong to no nonterminal.
	helpers map[string]bool
}

func (d *dialect) survey(definitions []definition) *usage {
	u := &usage{positions: map[string]bool{}, helpers: map[string]bool{}}
	for _, def := range definitions {
		isNonterminal := d.namesNonterminal(def.name)
		if !isNonterminal && !d.isFramework(def) {
			u.helpers[def.name.text] = true
		}
		for i := range def.rest {
			u.testsCalls = u.testsCalls || d.isTestOfCall(def.rest[i:])
			if o := operandAt(def.rest[i:]); o.position != "" {
				u.positions[o.position] = true
			}
		}
		if isNonterminal {
			u.surveyProcedure(d, def.rest)
		}
	}
	return u
}

// surveyProcedure notes what a nonterminal's procedure returns, and what its conditions look at.
func (u *usage) surveyProcedure(d *dialect, body tokens) {
	for i, t := range body {
		next := body.at(i + 1)
		switch {
		case t.is("return") && next.is("false"):
			u.returnsFalse = true
		case t.is("return") && next.is("1", "-"):
			u.returnsNonzero = true
		case t.is("if", "while", "switch"):
			tested := body.from(i + 1)
			if next.is("(") {
				tested = tested.from(1)
			}
			u.namesToken = u.namesToken || d.isNamedToken(operandAt(tested))
		}
	}
}

// isTestOfCall reports whether tokens start with a word of a condition, and then a nonterminal's procedure is called.
func (d *dialect) isTestOfCall(ts tokens) bool {
	if !ts[0].is("if", "elif", "while", "!", "not", "&&", "and", "||", "or") {
		return false
	}
	tested := ts.from(1)
	if tested.at(0).is("(") {
		tested = tested.from(1)
	}
	call := pathAt(tested)
	return d.namesNonterminal(call.name) && tested.at(call.length).is("(")
}

// isFramework reports whether a definition writes out a part of the framework, which is given in any case.
// One that happens to be called next or check, but does some of the parsing, is the student's own.
func (d *dialect) isFramework(def definition) bool {
	if d.course.roles[def.name.key] != 0 {
		return true
	}
	if !d.plays(def.name.key, matches|advances|namesToken|reportsError|prints) {
		return false
	}
	for i := range def.rest {
		if d.isParsing(def.rest[i:]) {
			return false
		}
	}
	return true
}

// mayFail reports whether a procedure may return a failure, which its caller then tests or ignores.
func (u *usage) mayFail() bool { return u.testsCalls || u.returnsFalse }

// mayHoldToken reports whether a variable may be the current token under an unknown name. The only variable that a
// parser ever compares with terminals is its current token, whatever it is called.
func (u *usage) mayHoldToken(variable string) bool {
	if u.namesToken {
		return false
	}
	return u.tokenVariable == "" || u.tokenVariable == variable
}
