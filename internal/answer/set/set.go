// Package set holds the shapes of sets: of symbols or strings of them, of a table's cells, and of transitions.
package set

import (
	"slices"
	"strings"

	"lookahead/internal/answer"
	"lookahead/internal/answer/raw"
	"lookahead/internal/answer/reading"
	"lookahead/internal/grammar"
	"lookahead/internal/prose/document"
	"lookahead/internal/prose/message"
)

// Members says what a set of symbols holds.
type Members string

// The sorts of member. The form's script knows them by these names.
const (
	Starters     Members = "starters"   // strings of at most K terminals, or ε
	Lookaheads   Members = "lookaheads" // the same, with the end marker instead of ε
	Nonterminals Members = "nonterminals"
	Symbols      Members = "symbols" // single terminals and nonterminals
	Strings      Members = "strings" // of any symbols
)

// Shape is a set of symbols or of strings of them, or one such set under each key.
type Shape struct {
	Vocabulary *grammar.Vocabulary
	Keys       []answer.Key
	Members    Members
	K          int
	Topic      answer.Topic
	// ByMember means that under each key it is the members that are marked, not the set.
	ByMember bool
	// Within is the string of which all Strings are parts, or "".
	Within grammar.Word
	// KeyIsOptional means that there is one key, which a student may leave out.
	KeyIsOptional bool
}

// Answer is an answer of this shape.
type Answer = answer.Of[grammar.Words]

// Entry is one of its entries.
type Entry = answer.Entry[grammar.Words]

// Read implements answer.Shape.
func (s Shape) Read(source answer.Source) answer.Answer {
	rd := s.reader()
	source.Beside = s.neighbours(source)
	if s.Topic == answer.Nullable {
		return nullableReader{reader: rd, keys: nonterminalKeys(s.Vocabulary)}.read(source)
	}
	rd.others = &references{source: source}
	rd.others.reader = rd
	keyed := reading.Keyed[grammar.Words]{
		Reader: rd.Reader, Keys: s.Keys, Topic: s.Topic, Value: rd.value, Show: s.Spell, Grows: grows,
	}
	a := keyed.Read(source)
	if s.KeyIsOptional && a.Fault.Code == "no-key" {
		return s.readWithoutKey(source)
	}
	if s.Topic != answer.NoTopic && isOpenToBorrowing(a) {
		if lent := keyed.Borrow(source.Beside); lent.HasEntries() {
			a = lent
		}
	}
	s.restoreSilentEnds(a)
	return a
}

// restoreSilentEnds is for a course that writes the end marker as ε. All that an augmented grammar's start symbol
// derives ends in the marker, so a member of its FIRST set that is shorter than k has one, though none is to be seen.
func (s Shape) restoreSilentEnds(a Answer) {
	v := s.Vocabulary
	if s.Members != Starters || !v.Grammar.IsAugmented() || !v.Notation.EndIsEpsilon() {
		return
	}
	rd := reading.For(v)
	for _, key := range s.Keys {
		entry := a.Find(key.Name)
		if entry == nil || !slices.Contains(key.Word.Symbols(), v.Grammar.Start) {
			continue
		}
		var members []grammar.Word
		for _, member := range entry.Value {
			members = append(members, rd.Lookahead(member.Symbols(), s.K))
		}
		entry.Value = grammar.SetOf(members...)
	}
}

func (s Shape) readWithoutKey(source answer.Source) Answer {
	bare := s
	bare.Keys = nil
	bare.KeyIsOptional = false
	a := bare.Read(source).(Answer)
	for i := range a.Entries {
		a.Entries[i].Place.Key = s.Keys[0].Name
	}
	return a
}

// isOpenToBorrowing is true of an answer that is blank, or says only such as "see the table above".
func isOpenToBorrowing(a Answer) bool { return a.IsBlank() || a.Fault.Code == "only-remarks" }

// grows holds of the rounds of a fixed-point computation, which only add members.
func grows(earlier, later grammar.Words) bool {
	return !slices.ContainsFunc(earlier, func(member grammar.Word) bool { return !later.Has(member) })
}

// ReadOne reads a single set, such as a table's cell. It reports false for a blank.
func (s Shape) ReadOne(typed raw.Value) (Entry, bool) { return s.reader().value(typed) }

// Holds implements answer.Shape.
func (s Shape) Holds(key string) bool { return reading.For(s.Vocabulary).Holds(s.Keys, key) }

func (s Shape) isOfStrings() bool { return s.K > 1 || s.Members == Strings }

func (s Shape) isOfSymbols() bool { return s.Members == Nonterminals || s.Members == Symbols }

func (s Shape) isOfTerminals() bool { return s.Members == Starters || s.Members == Lookaheads }

// SpellMember writes one member.
func (s Shape) SpellMember(member grammar.Word) string {
	return s.Vocabulary.SpellApart(",{}", withoutSilentEnd(s.Vocabulary, member).Symbols()...)
}

// SpellMembers writes each member of a set.
func (s Shape) SpellMembers(set grammar.Words) []string { return spellEach(set, s.SpellMember) }

// Spell writes a set in braces.
func (s Shape) Spell(set grammar.Words) string { return inBraces(s.SpellMembers(set)) }

func spellEach[M any](members []M, spell func(M) string) []string {
	texts := make([]string, len(members))
	for i, member := range members {
		texts[i] = spell(member)
	}
	return texts
}

func inBraces(members []string) string { return "{" + strings.Join(members, ", ") + "}" }

// withoutSilentEnd drops the end marker from a longer string where the course writes it as ε.
func withoutSilentEnd(v *grammar.Vocabulary, w grammar.Word) grammar.Word {
	if w.Len() > 1 && w.Last() == v.Grammar.End() && v.Notation.EndIsEpsilon() {
		return w.Head(w.Len() - 1)
	}
	return w
}

// Write implements answer.Shape.
func (s Shape) Write(a answer.Answer) answer.Written {
	return answer.WriteByKey(s.Keys, a.(Answer), func(e *Entry) answer.Written {
		if e == nil {
			return answer.Written{}
		}
		return answer.List(spellEach(e.Value, s.spellInList))
	})
}

// spellInList leaves a single symbol bare, since YAML's own quotes set it apart.
func (s Shape) spellInList(member grammar.Word) string {
	if member.Len() == 1 {
		return s.Vocabulary.SpellWord(member)
	}
	return s.SpellMember(member)
}

// Guide implements answer.Shape.
func (s Shape) Guide() answer.Guide {
	how := answer.How("how-set", s.Vocabulary)
	if s.isOfStrings() {
		how.Code = "how-set-strings"
	}
	guide := answer.Guide{How: how, Example: answer.MadeUp(s.Vocabulary, s.exampleMembers())}
	if len(s.Keys) > 0 {
		guide.Key = s.Keys[0]
	}
	return guide
}

func (s Shape) exampleMembers() string {
	switch {
	case s.isOfSymbols():
		return "X, Y"
	case s.Members == Strings:
		return "x Y, z"
	case s.K > 1:
		return "x z, z"
	}
	return "x, z"
}

// Control implements answer.Shape.
func (s Shape) Control() answer.Control {
	return answer.Control{Name: "set", Members: string(s.Members), K: s.K, Keys: s.Keys}
}

func (s Shape) rows() answer.Rows { return answer.Rows{Keys: s.Keys, OfMembers: true} }

// Paper implements answer.Shape.
func (s Shape) Paper(answer.Room) []document.Block { return s.rows().Paper() }

// Show implements answer.Shape.
func (s Shape) Show(a answer.Answer) answer.Display { return answer.ShowValues(a.(Answer), s.Spell) }

// LayOut implements answer.Shape.
func (s Shape) LayOut(d answer.Display) []document.Block { return s.rows().LayOut(d) }

// Label implements answer.Shape.
func (s Shape) Label(place answer.Place) message.Message {
	ofKey := answer.LabelOf(s.Keys, place.Key)
	switch {
	case place.Member == "":
		return ofKey
	case s.ByMember:
		return message.New("cell-member").Nesting("key", ofKey.Code).With("cell", place.Member)
	}
	return message.Formal(place.Member)
}

// Locate implements answer.Shape.
func (s Shape) Locate(name, question string) answer.Place {
	switch {
	case s.ByMember:
		key, member, _ := strings.Cut(name, " ")
		return answer.Place{Key: key, Member: member}
	case s.Keys != nil:
		return answer.Place{Key: name}
	}
	return locateMember(name, question)
}

func locateMember(name, question string) answer.Place {
	if name == question {
		return answer.Place{}
	}
	return answer.Place{Member: name}
}

// Traits implements answer.Shape.
func (s Shape) Traits() answer.Traits {
	return answer.Traits{
		Keys: s.Keys, Topic: s.Topic, K: s.K, CellsAreMembers: s.Keys == nil || s.ByMember, FindingsGiveKey: true,
	}
}
