package set

import (
	"slices"
	"strings"

	"lookahead/internal/answer/reading"
	"lookahead/internal/grammar"
	"lookahead/internal/kit/lazy"
	"lookahead/internal/prose/message"
)

// This file reads a set that comes with its working:
//
//	value      = [ label ":" ] form { "=" form } [ reason ] [ "." ]
//	form       = members | expression
//	expression = operand { ( "∪" | "U" | "+" | "," | "-" | "\" ) operand }
//	operand    = reference | "{" members "}" | member | "(" expression ")" | "{" expression "}"
//
// The last form that lists its members counts, and where none does, the last form.

// withWorking reads a value.
func (rd reader) withWorking(line int, text string) candidate {
	whole := rd.union(text)
	isAmbiguousSet := whole.fault.Code == "two-readings" && !rd.HasNaturalWord(text)
	if whole.fault.IsZero() || isAmbiguousSet {
		return whole
	}
	text, reason := rd.CutReason(text)
	label, text := rd.CutLabel(text)
	r := rd.lastForm(text)
	sentence := strings.TrimRight(text, ".。;✓✔ ")
	ending := text[len(sentence):]
	if !r.fault.IsZero() && ending != "" && !rd.Owns(ending) {
		r = rd.lastForm(sentence)
	}
	if r.fault.IsZero() {
		rd.SetAside(line, label)
		rd.SetAside(line, reason)
	}
	return r
}

// lastForm reads forms with = between them.
func (rd reader) lastForm(text string) candidate {
	whole := rd.union(text)
	if whole.fault.IsZero() || whole.fault.Code == "two-readings" {
		return whole
	}
	if reading.IsHedge(text) || orBetweenSets().MatchString(text) {
		return unreadable("two-answers")
	}
	starts := rd.formStarts(text)
	last := whole
	for _, start := range starts[1:] {
		last = rd.union(strings.TrimSpace(text[start:]))
		if last.fault.IsZero() || last.fault.Code == "two-readings" {
			return last
		}
	}
	final := strings.TrimSpace(text[starts[len(starts)-1]:])
	computed, isExpression := rd.expression(final)
	if !isExpression {
		return last
	}
	// In "{b} = FOLLOW(S)" the members are given, and the rest says why.
	for i := len(starts) - 1; i > 0 && reference().MatchString(final); i-- {
		if listed := rd.union(strings.TrimSpace(text[starts[i-1] : starts[i]-1])); listed.fault.IsZero() {
			return listed
		}
	}
	return computed
}

var orBetweenSets = lazy.Regexp(`\}[\s,(]*\pL{2,5}\s+(?:\{|\pL+\()`)

// formStarts lists where each form starts.
func (rd reader) formStarts(text string) []int {
	const mostForms = 12
	starts := []int{0}
	working := strings.IndexAny(text, ")}∪")
	for i := 0; i < len(text) && len(starts) <= mostForms; i++ {
		if text[i] != '=' {
			continue
		}
		rest := strings.TrimSpace(text[i+1:])
		isBeforeWorking := working < 0 || working > i
		isTerminal := rd.Owns("=") && isBeforeWorking
		isBeforeSeparator := strings.HasPrefix(rest, ",") && !rd.Owns(",")
		isMember := isTerminal || isBeforeSeparator
		standsApart := i == 0 || strings.IndexByte(" )}]", text[i-1]) >= 0 || strings.HasPrefix(rest, "{")
		if rest != "" && !isMember && standsApart {
			starts = append(starts, i+1)
		}
	}
	return starts
}

// union reads lists of members with ∪ between them.
func (rd reader) union(text string) candidate {
	var all candidate
	for part := range strings.SplitSeq(strings.ReplaceAll(text, "⋃", "∪"), "∪") {
		r := rd.group(strings.TrimSpace(part))
		if !r.fault.IsZero() {
			return r
		}
		all.set = append(all.set, r.set...)
	}
	all.set = rd.normal(all.set)
	return all
}

var (
	// reference is such as FIRST(B), FIRST((E)) or FOLLOW[A].
	reference      = lazy.Regexp(`\pL[\pL\pN_]*\s*(?:\(\s*(?:[^()]|\([^()]*\))+\)|\([()]\)|\[[^\[\]]+\])`)
	unionOperator  = lazy.Regexp(`^(?:[∪⋃+,]|[Uu]\b)\s*`)
	exceptOperator = lazy.Regexp(`^[-–−∖\\/]\s*`)
	closingBrace   = lazy.Regexp(`\}\s*(?:$|[-–−∖\\/∪⋃+,)}]|[Uu]\b)`)
)

// evaluator computes an expression from left to right.
type evaluator struct {
	reader
	rest string
	// fault is that of the first reference that has no value.
	fault message.Message
}

// expression reports false if a text is none.
func (rd reader) expression(text string) (candidate, bool) {
	const longest = 600
	if len(text) > longest || !strings.ContainsAny(text, "{([") {
		return candidate{}, false
	}
	e := evaluator{reader: rd, rest: text}
	set, ok := e.operands()
	if !ok || e.rest != "" {
		return candidate{}, false
	}
	return candidate{set: rd.normal(set), fault: e.fault}, true
}

func (e *evaluator) skip(length int) { e.rest = strings.TrimSpace(e.rest[length:]) }

func (e *evaluator) operands() (grammar.Words, bool) {
	set, ok := e.operand()
	for ok {
		joins := unionOperator().FindString(e.rest)
		takes := exceptOperator().FindString(e.rest)
		if joins == "" && takes == "" {
			break
		}
		e.skip(len(joins) + len(takes))
		var other grammar.Words
		other, ok = e.operand()
		if joins != "" {
			set = slices.Concat(set, other)
		} else {
			set = slices.DeleteFunc(slices.Clone(set), func(w grammar.Word) bool { return slices.Contains(other, w) })
		}
	}
	return set, ok
}

func (e *evaluator) operand() (grammar.Words, bool) {
	if at := reference().FindStringIndex(e.rest); at != nil && at[0] == 0 && e.others != nil {
		if r, isReference := e.others.resolve(e.rest[:at[1]]); isReference {
			e.skip(at[1])
			if e.fault.IsZero() {
				e.fault = r.fault
			}
			return r.set, true
		}
	}
	if strings.HasPrefix(e.rest, "{") {
		if at := closingBrace().FindStringIndex(e.rest); at != nil {
			if r := e.group(e.rest[:at[0]+1]); r.fault.IsZero() {
				e.skip(at[0] + 1)
				return r.set, true
			}
		}
		return e.bracketed("}")
	}
	if strings.HasPrefix(e.rest, "(") && !strings.HasPrefix(strings.TrimSpace(e.rest[1:]), ",") {
		return e.bracketed(")")
	}
	return e.loneMember()
}

func (e *evaluator) bracketed(shut string) (grammar.Words, bool) {
	e.skip(1)
	set, ok := e.operands()
	if !ok || !strings.HasPrefix(e.rest, shut) {
		return nil, false
	}
	e.skip(1)
	return set, true
}

func (e *evaluator) loneMember() (grammar.Words, bool) {
	end := strings.IndexAny(e.rest[min(1, len(e.rest)):], " ,})∪") + 1
	if end == 0 {
		end = len(e.rest)
	}
	r := e.group(e.rest[:end])
	e.skip(end)
	return r.set, end > 0 && r.fault.IsZero()
}
