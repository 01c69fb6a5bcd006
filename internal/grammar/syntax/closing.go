package syntax

import (
	"slices"
	"strings"
)

// This file tells a ; or . or , that closes a rule from a terminal at its end.

func (r *reader) withoutClosingSigns(all []statement) []statement {
	for _, sign := range []string{";", "."} {
		if r.closesEveryRule(all, sign) {
			all = r.apart(all, sign)
			r.cutSigns(all, sign)
			return all
		}
	}
	if r.Given != nil {
		// A sign that is no terminal of the exercise can be nothing but punctuation.
		for _, sign := range []string{";", ".", ","} {
			if !r.isGivenTerminal(sign) {
				r.cutSigns(all, sign)
			}
		}
	}
	others := all[:len(all)-1]
	last := all[len(all)-1:]
	hasFullStop := isGlued(last[0], ".") && !r.isGivenTerminal(".") && !standsInside(all, ".")
	for _, sign := range []string{",", ";"} {
		if r.separatesRules(others, sign, hasFullStop) {
			r.noteClosing(all[0].line, sign)
			r.cutSigns(all, sign)
			break
		}
	}
	if hasFullStop {
		r.note(last[0].line, "read the . after the last rule as its end; write '.' for a terminal")
		r.cutSigns(last, ".")
	}
	return all
}

func (r *reader) noteClosing(line int, sign string) {
	r.note(line, "read the "+sign+" after each rule as its end; write '"+sign+"' for a terminal")
}

func (r *reader) closesEveryRule(all []statement, sign string) bool {
	if !allEndIn(all, sign) {
		return false
	}
	// yacc closes with a semicolon, Wirth with either sign, and a rule with an arrow may end as a sentence does.
	isUsual := !slices.ContainsFunc(all, func(s statement) bool {
		return s.arrow != "=" && ((s.arrow == ":") != (sign == ";") || s.arrow == "::=")
	})
	isExpected := isUsual && isColonOrEquals(all[0].arrow)
	areFew := len(all) < 3
	looksLikeTerminal := standsInside(all, sign) || !anyGlued(all, sign)
	switch {
	case isExpected:
		return true
	case r.isGivenTerminal(sign), r.Given == nil && !isUsual && areFew && looksLikeTerminal:
		return false
	case !isUsual || areFew:
		r.noteClosing(all[0].line, sign)
	}
	return true
}

// separatesRules reports whether the rules before the last end in a sign as the items of a list do.
func (r *reader) separatesRules(others []statement, sign string, hasFullStop bool) bool {
	if len(others) == 0 || r.isGivenTerminal(sign) || !allEndIn(others, sign) || !anyGlued(others, sign) {
		return false
	}
	return sign == "," || hasFullStop || len(others) > 2
}

func allEndIn(all []statement, sign string) bool {
	return !slices.ContainsFunc(all, func(s statement) bool { return !strings.HasSuffix(s.lastPart().text, sign) })
}

// isGlued reports whether a rule ends in a sign with no space before it.
func isGlued(s statement, sign string) bool {
	before, ends := strings.CutSuffix(s.lastPart().text, sign)
	return ends && before != "" && !strings.ContainsAny(before[len(before)-1:], " \t|"+sign)
}

func anyGlued(all []statement, sign string) bool {
	return slices.ContainsFunc(all, func(s statement) bool { return isGlued(s, sign) })
}

// standsInside reports whether a sign is anywhere else than at the end of a line.
func standsInside(all []statement, sign string) bool {
	return slices.ContainsFunc(all, func(s statement) bool {
		return slices.ContainsFunc(s.body, func(part linePart) bool {
			return strings.Contains(strings.TrimSuffix(part.text, sign), sign)
		})
	})
}

// cutSigns takes a closing sign off each rule, but not off a longer terminal that ends in it, such as "..".
func (r *reader) cutSigns(all []statement, sign string) {
	for _, s := range all {
		last := s.lastPart()
		lastWord := last.text[strings.LastIndexAny(last.text, " \t|")+1:]
		if lastWord == sign || !r.isGivenTerminal(lastWord) {
			last.text = strings.TrimSuffix(last.text, sign)
		}
	}
}

// apart separates the closed rules that share a line, as in "s : a t ; t : b ;".
func (r *reader) apart(all []statement, sign string) []statement {
	out := make([]statement, 0, len(all))
	for _, s := range all {
		for from := 0; !r.isGivenTerminal(s.arrow); {
			last := s.lastPart()
			n := strings.Index(last.text[from:], sign+" ")
			if n < 0 {
				break
			}
			end := from + n
			from = end + 1
			next, opens := r.opening(linePart{line: last.line, text: strings.TrimSpace(last.text[from:])})
			if opens && next.arrow == s.arrow {
				last.text = strings.TrimSpace(last.text[:end]) + sign
				out = append(out, s)
				s = next
				from = 0
			}
		}
		out = append(out, s)
	}
	return out
}
