package reading

import (
	"slices"
	"strings"

	"lookahead/internal/answer"
	"lookahead/internal/answer/raw"
)

// Keyed reads an answer that is one value, or one value for each key.
type Keyed[V any] struct {
	Reader
	Keys []answer.Key
	// Topic is what the values are, where the same keys may also have others.
	Topic answer.Topic
	// Value reads what stands under one key. It reports false for a blank.
	Value func(raw.Value) (answer.Entry[V], bool)
	// Show writes a value. Two that are written alike are the same.
	Show func(V) string
	// Nested means that a value has keys of its own, as a tree may.
	Nested bool
	// SetsAside is needed with Nested. It reports whether it has taken a pair for a remark.
	SetsAside func(raw.Pair) bool
	// Grows reports whether a later value can be a further round of working out an earlier one. It may be nil.
	Grows func(earlier, later V) bool
}

// Read reads every copy of the answer.
func (k Keyed[V]) Read(source answer.Source) answer.Of[V] {
	return Merged(k.Reader, source, k.readCopy, k.show)
}

// Borrow reads what the answers to other questions say on this one's topic, as when one table serves them all.
func (k Keyed[V]) Borrow(neighbours []answer.Neighbour) answer.Of[V] {
	var a answer.Of[V]
	k.Quietly(func() { a = k.place(k.statements().Lent(neighbours, k.Topic)) })
	a.Entries = oneForEachPlace(a.Entries, k.show)
	return a
}

// Lent gives the statements on a topic that stand under questions on other topics.
func (r *Statements) Lent(neighbours []answer.Neighbour, topic answer.Topic) []Statement {
	var lent []Statement
	for _, neighbour := range neighbours {
		if neighbour.Topic == topic {
			continue
		}
		for _, t := range neighbour.Copies[:min(len(neighbour.Copies), mostCopies)] {
			mentionsTopic := func(line raw.Line) bool { return r.mentions(line.Text, topic) }
			if !slices.ContainsFunc(append(t.Written(), t.Body...), mentionsTopic) {
				continue
			}
			_, others := OnTopic(r.Read(t), neighbour.Topic)
			lent = append(lent, slices.DeleteFunc(others, func(s Statement) bool { return s.Topic != topic })...)
		}
	}
	return lent
}

func (k Keyed[V]) show(e *answer.Entry[V]) string { return e.Shown(k.Show) }

func (k Keyed[V]) statements() *Statements {
	return &Statements{Reader: k.Reader, Keys: k.Keys, IsValue: k.isValue}
}

func (k Keyed[V]) isValue(text string) (readable bool) {
	k.Quietly(func() {
		e, given := k.Value(peeledValue(0, text))
		readable = given && e.Fault.IsZero()
	})
	return readable
}

func (k Keyed[V]) readCopy(t raw.Value) answer.Of[V] {
	switch {
	case k.Keys != nil && k.Nested:
		pairs := slices.DeleteFunc(t.Pairs(k.Finder(k.Keys), true), k.SetsAside)
		return k.place(statementsOfPairs(pairs))
	case k.Keys != nil:
		own, others := OnTopic(k.statements().Read(t), k.Topic)
		for _, s := range others {
			k.SetAside(s.Value.Line, s.Text())
		}
		return k.place(own)
	}
	if e, given := k.Value(k.outOfFrame(t)); given {
		return answer.Of[V]{Entries: []answer.Entry[V]{e}}
	}
	return answer.Of[V]{}
}

func statementsOfPairs(pairs []raw.Pair) []Statement {
	statements := make([]Statement, len(pairs))
	for i, p := range pairs {
		statements[i] = Statement{Subject: Subject{Name: p.Name, Key: p.Key}, Value: p.Value}
		if p.Key < 0 {
			statements[i].Standing = Unplaced
		}
	}
	return statements
}

// OnTopic parts the statements on a topic from those on others. A student who never gives one key two topics may
// only have mislabelled a set, so then every statement counts.
func OnTopic(all []Statement, topic answer.Topic) (own, others []Statement) {
	isOther := func(s Statement) bool { return s.Standing != Unplaced && s.Topic != answer.NoTopic && s.Topic != topic }
	if topic == answer.NoTopic || !slices.ContainsFunc(all, isOther) {
		return all, nil
	}
	topics := map[int]answer.Topic{}
	tellsApart := false
	for _, s := range all {
		if s.Standing == Unplaced || s.Value.IsBlank() {
			continue
		}
		earlier, seen := topics[s.Key]
		changesTopic := seen && earlier != s.Topic
		tellsApart = tellsApart || changesTopic
		topics[s.Key] = s.Topic
	}
	for _, s := range all {
		isElsewhere := tellsApart || s.Key < 0
		if isOther(s) && isElsewhere {
			others = append(others, s)
		} else {
			own = append(own, s)
		}
	}
	return own, others
}

// place makes an entry of each statement that counts.
func (k Keyed[V]) place(statements []Statement) answer.Of[V] {
	isFirm := k.firmKeys(statements)
	var a answer.Of[V]
	var unplaced []Statement
	latest := make([]*placed, len(k.Keys))
	for _, s := range statements {
		switch {
		case s.Standing == Unplaced:
			unplaced = append(unplaced, s)
		case s.Key < 0 && !s.Value.IsBlank():
			k.SetAside(s.Value.Line, s.Text())
		case s.Key >= 0 && (s.Standing == Firm || !isFirm[s.Key]):
			latest[s.Key] = k.add(&a, s, latest[s.Key])
		}
	}
	return k.withUnplaced(a, unplaced)
}

// firmKeys tells which keys have a firm statement that is more than words, so that no tentative one is needed.
func (k Keyed[V]) firmKeys(statements []Statement) []bool {
	isFirm := make([]bool, len(k.Keys))
	if !slices.ContainsFunc(statements, func(s Statement) bool { return s.Standing == Tentative }) {
		return isFirm
	}
	for _, s := range statements {
		if s.Key >= 0 && s.Standing == Firm && !s.Value.IsBlank() {
			text := raw.Joined(s.Value.Written())
			isFirm[s.Key] = isFirm[s.Key] || k.isValue(text) || !k.IsRemark(text)
		}
	}
	return isFirm
}

// placed says which entry a key's latest statement made.
type placed struct{ entry, section int }

// add lets a value take the place of the key's earlier one if it is a further round, or if that was only words.
func (k Keyed[V]) add(a *answer.Of[V], s Statement, earlier *placed) *placed {
	e, given := k.Value(s.Value)
	if !given {
		return earlier
	}
	e.Place.Key = k.Keys[s.Key].Name
	if earlier != nil {
		old := &a.Entries[earlier.entry]
		isLaterRound := earlier.section != s.Section && k.Grows != nil
		switch {
		case old.IsReadable() && !e.IsReadable() && k.IsRemark(e.Typed) && earlier.section != s.Section:
			k.SetAside(e.Line, e.Typed)
			return earlier
		case e.IsReadable() && !old.IsReadable() && k.IsRemark(old.Typed),
			e.IsReadable() && old.IsReadable() && isLaterRound && k.Grows(old.Value, e.Value):
			k.SetAside(old.Line, s.Name+": "+old.Typed)
			*old = e
			return &placed{entry: earlier.entry, section: s.Section}
		}
	}
	a.Add(e, len(k.Keys))
	return &placed{entry: len(a.Entries) - 1, section: s.Section}
}

// IsRemark reports whether a text that could not be read is no attempt at an answer: it is words, a rule of
// the grammar, working, or has only punctuation.
func (rd Reader) IsRemark(text string) bool {
	if strings.HasPrefix(text, "#") || strings.Trim(text, " .:…·*_=\"") == "" {
		return true
	}
	if rd.isProduction(text) {
		return true
	}
	return rd.IsReason(text) && (rd.IsProse(text) || namedSet().MatchString(text))
}
