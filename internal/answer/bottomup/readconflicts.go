package bottomup

import (
	"slices"
	"strings"

	"lookahead/internal/answer"
	"lookahead/internal/answer/raw"
	"lookahead/internal/answer/reading"
	"lookahead/internal/grammar"
	"lookahead/internal/kit/markup"
	"lookahead/internal/oracle/lr"
	"lookahead/internal/prose/message"
)

// Read implements answer.Shape.
func (s Conflicts) Read(source answer.Source) answer.Answer {
	rd := s.reader()
	readCopy := func(t raw.Value) ConflictsAnswer {
		list := conflictList{reader: rd, shape: s}
		for _, line := range list.lines(t) {
			list.readLine(line)
			if len(list.read.Entries) > MostStates {
				return ConflictsAnswer{Fault: tooManyStates(t.Line, "")}
			}
		}
		return list.finish()
	}
	return reading.Merged(rd.Reader, source, readCopy, func(e *ConflictEntry) string { return s.SpellEntry(e).Flat() })
}

// conflictList reads conflicts, one state to a line. The state may also stand above its conflicts, as a heading.
type conflictList struct {
	reader
	shape Conflicts
	read  ConflictsAnswer
	// heading is the state that the last heading has named, or "".
	heading string
	// emptyHeading is that heading's fault, until a conflict comes under it.
	emptyHeading answer.Fault
}

// lines gives the answer as text. Plain data gets a line for each conflict.
func (l *conflictList) lines(t raw.Value) []raw.Line {
	if t.Head == "[]" {
		return []raw.Line{{Number: t.Line, Text: None}}
	}
	records, isData := recordsOf(t, []string{"state", "lookahead", "sort", "choice"})
	if !isData {
		return l.TableLines(t)
	}
	var lines []raw.Line
	for _, one := range records {
		if lookahead := strings.TrimSpace(one.texts[1]); l.Owns(lookahead) {
			one.texts[1] = grammar.Quote(lookahead)
		}
		lines = append(lines, raw.Line{Number: one.line, Text: strings.TrimSpace(strings.Join(one.texts, " "))})
	}
	return lines
}

func (l *conflictList) finish() ConflictsAnswer {
	l.closeHeading()
	if saysNone := l.read.Only(); saysNone != nil && len(l.read.Entries) > 1 {
		return ConflictsAnswer{Fault: answer.NewFault("two-answers", saysNone.Line, saysNone.Typed)}
	}
	return l.read
}

func (l *conflictList) closeHeading() {
	if !l.emptyHeading.IsZero() {
		l.read.Strays = append(l.read.Strays, l.emptyHeading)
	}
	l.heading = ""
	l.emptyHeading = answer.Fault{}
}

func notAConflict(line raw.Line) answer.Fault {
	return answer.NewFault("lr-not-a-conflict", line.Number, line.Text)
}

func (l *conflictList) refuse(line raw.Line) {
	l.read.Strays = append(l.read.Strays, notAConflict(line))
}

func (l *conflictList) readLine(line raw.Line) {
	if line.Role == markup.Rule {
		return
	}
	if len(line.Text) > longestItem {
		l.refuse(line)
		return
	}
	conflict, rest, isClear := l.cutSorts(l.withoutDetails(line))
	if conflict.Sort() == "" {
		l.readLineWithoutSort(line)
		return
	}
	words := l.cutChoice(&conflict, line, l.tellingWords(rest))
	state, lookaheads, isPlaced := l.whereabouts(words)
	if !isClear || !isPlaced {
		l.refuse(line)
		return
	}
	if state == l.heading {
		l.emptyHeading = answer.Fault{}
	}
	for _, lookahead := range lookaheads {
		conflict.Lookahead = lookahead
		place := l.shape.PlaceOfConflict(state, conflict)
		l.add(ConflictEntry{Place: place, Line: line.Number, Typed: line.Text, Value: conflict})
	}
}

// cutChoice takes the action that precedence chooses off the end of a line's words.
func (l *conflictList) cutChoice(c *Conflict, line raw.Line, words []string) []string {
	if len(words) < 2 || l.Owns(words[len(words)-1]) {
		return words
	}
	last := words[len(words)-1]
	word, _ := cutLetters(last)
	verb, isVerb := verbOf(word)
	switch {
	case !isVerb || verb == lr.GoTo || verb == lr.Accept || isAmong(words[len(words)-2], stateWords()):
		return words
	case l.shape.AsksChoice:
		c.Choice = verb
		c.HasChoice = true
	default:
		l.SetAside(line.Number, last)
	}
	return words[:len(words)-1]
}

// add joins the sorts of a conflict that is listed once for each.
func (l *conflictList) add(e ConflictEntry) {
	entries := l.read.Entries
	at := slices.IndexFunc(entries, func(other ConflictEntry) bool { return other.Place == e.Place })
	if at < 0 || entries[at].Value.Chosen() != e.Value.Chosen() {
		l.read.Entries = append(entries, e)
		return
	}
	known := &entries[at].Value
	known.ShiftReduce = known.ShiftReduce || e.Value.ShiftReduce
	known.ReduceReduce = known.ReduceReduce || e.Value.ReduceReduce
}

func (l *conflictList) readLineWithoutSort(line raw.Line) {
	text := strings.Trim(line.Text, "|. ")
	hasNumber := slices.ContainsFunc(reading.WordsOf(withoutMethods(text)), numberedState().MatchString)
	heading, isHeading := l.headingOf(text)
	switch {
	case text == "":
	case isNone(text) || l.IsEmptySet(text) || !hasNumber && deniesConflicts(text):
		l.read.Entries = append(l.read.Entries, ConflictEntry{Line: line.Number, Typed: line.Text})
	case isHeading:
		l.closeHeading()
		l.heading = heading
		l.emptyHeading = notAConflict(line)
	case l.explains(line.Text, hasNumber):
		l.SetAside(line.Number, line.Text)
	default:
		l.refuse(line)
	}
}

func isNone(text string) bool {
	return message.IsTranslationOf(None, func(printed string) bool { return strings.EqualFold(printed, text) })
}

func deniesConflicts(text string) bool {
	const longestDenial = 6
	words := reading.WordsOf(text)
	namesConflict := len(words) == 1 || reading.HasWord(text, conflictWords())
	return reading.IsDenial(text) && namesConflict && len(words) <= longestDenial
}

// headingOf reads "State 4:", "I4" or "4:".
func (l *conflictList) headingOf(text string) (state string, isHeading bool) {
	words := l.tellingWords(text)
	state, isName := stateName(strings.Join(words, " "))
	return state, isName && (numberedState().MatchString(state) || len(state) == 1)
}

// explains reports whether a line without a sort is items or words, and names no state that may have a conflict.
func (l *conflictList) explains(text string, hasNumber bool) bool {
	if namesState(text) {
		return false
	}
	if starts := l.itemStarts(text); len(starts) > 0 {
		return !strings.ContainsAny(text[:starts[0]], "0123456789")
	}
	return !hasNumber && l.HasNaturalWord(text)
}

// whereabouts reads a state and its lookaheads. LR(0) needs none.
func (l *conflictList) whereabouts(words []string) (state string, lookaheads []grammar.Symbol, isRead bool) {
	state, words, isRead = l.cutState(words)
	for _, word := range words {
		lookahead, isLookahead := l.lookahead(word)
		isRead = isRead && isLookahead
		lookaheads = append(lookaheads, lookahead)
	}
	if l.shape.Method == lr.LR0 {
		lookaheads = []grammar.Symbol{answer.Unnamed}
	}
	return state, lookaheads, isRead && lookaheads != nil
}

// cutState takes the state out of a line's words. It follows the word "state", or is the heading's, or comes first.
func (l *conflictList) cutState(words []string) (state string, rest []string, isRead bool) {
	isStateWord := func(word string) bool { return isAmong(word, stateWords()) && !l.Owns(word) }
	if at := slices.IndexFunc(words, isStateWord); at >= 0 && at+1 < len(words) {
		state, isRead = stateName(words[at+1])
		return state, slices.Concat(words[:at], words[at+2:]), isRead
	}
	if len(words) == 0 {
		return l.heading, nil, l.heading != ""
	}
	state, isRead = stateName(words[0])
	_, isLookahead := l.lookahead(words[0])
	isStateOnly := isRead && !l.Owns(raw.Unquoted(words[0]))
	if l.heading != "" && isLookahead && !isStateOnly {
		// Where digits are terminals, the first of several words could be another state.
		return l.heading, words, !isDigits(words[0]) || len(words) == 1
	}
	isWord := len(state) > 1 && (reading.IsHedge(state) || reading.IsDenial(state))
	return state, words[1:], isRead && !isWord
}
