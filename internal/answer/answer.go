package answer

import (
	"slices"

	"lookahead/internal/answer/raw"
	"lookahead/internal/grammar"
)

// Answer is what was read in some shape, or a key. Its values are for the shape and the kind, which know its type.
type Answer interface {
	// IsBlank reports whether nothing was typed.
	IsBlank() bool
	// HasEntries reports whether any cell was filled, readably or not.
	HasEntries() bool
	// Has reports whether something was typed under a key.
	Has(key string) bool
	// Faults lists all that could not be read, each once.
	Faults() []Fault
	// StrayTexts lists the texts that belong to no cell.
	StrayTexts() []Fault
	// SetAside lists the remarks, which are no part of the answer and cost nothing.
	SetAside() []Aside
	// Doubts lists the texts that were read by the rules but may have been meant otherwise, less those in the
	// places that are settled. settled may be nil.
	Doubts(settled func(Place) bool) []Fault
}

// Of is an Answer whose entries hold values of the type V. It has no entry for what was left blank.
type Of[V any] struct {
	Entries []Entry[V]
	// Fault is set when the answer as a whole cannot be read.
	Fault  Fault
	Strays []Fault
	Asides []Aside
}

// Aside is a text that was set aside: a heading, a caption, a reason, or working for something not asked.
type Aside struct {
	Line int    `json:"line"`
	Text string `json:"text"`
}

// Entry is one cell's worth of an answer.
type Entry[V any] struct {
	Place Place
	// Line is where in the sheet it starts, and Typed is its text.
	Line  int
	Typed string
	// Value is what was read, unless there is a Fault.
	Value V
	Fault Fault
	// Vague means that the fault is elsewhere, such as in a table's header, and may not concern this cell.
	Vague bool
	// Doubt tells of another reading that the student may have meant.
	Doubt Fault
}

// MostStrays is as many as are worth telling about one answer.
const MostStrays = 20

// NoProduction stands for a production that is well spelled but is not one of the grammar's.
const NoProduction = -1

// Unnamed stands for a symbol that is not known, such as that of a match which does not say what it takes.
const Unnamed grammar.Symbol = -1

// Single is the answer that is one value.
func Single[V any](value V) Of[V] { return Of[V]{Entries: []Entry[V]{{Value: value}}} }

// Put adds a value under a key.
func (a *Of[V]) Put(key string, value V) {
	const usualKeys = 6
	a.Add(Entry[V]{Place: Place{Key: key}, Value: value}, usualKeys)
}

// Add appends an entry. Entries are large, so the first makes room for as many as are expected.
func (a *Of[V]) Add(e Entry[V], expected int) {
	if a.Entries == nil {
		a.Entries = make([]Entry[V], 0, expected)
	}
	a.Entries = append(a.Entries, e)
}

// IsReadable reports whether there is an entry and it has a value.
func (e *Entry[V]) IsReadable() bool { return e != nil && e.Fault.IsZero() }

// Shown writes the entry's value with show, or quotes the entry if it is unreadable.
func (e *Entry[V]) Shown(show func(V) string) string {
	if !e.Fault.IsZero() {
		return raw.Excerpt(e.Typed)
	}
	return show(e.Value)
}

// Find returns the entry under a key, or nil. Where the whole answer is unreadable, so is each entry.
func (a Of[V]) Find(key string) *Entry[V] {
	if !a.Fault.IsZero() {
		return &Entry[V]{Place: Place{Key: key}, Fault: a.Fault, Typed: a.Fault.Get("typed")}
	}
	for i := range a.Entries {
		if a.Entries[i].Place.Key == key {
			return &a.Entries[i]
		}
	}
	return nil
}

// Only is Find for an answer that has no keys.
func (a Of[V]) Only() *Entry[V] { return a.Find("") }

// IsBlank implements Answer.
func (a Of[V]) IsBlank() bool { return len(a.Entries) == 0 && a.Fault.IsZero() }

// HasEntries implements Answer.
func (a Of[V]) HasEntries() bool { return len(a.Entries) > 0 }

// Has implements Answer.
func (a Of[V]) Has(key string) bool { return a.Find(key) != nil }

// StrayTexts implements Answer.
func (a Of[V]) StrayTexts() []Fault { return a.Strays }

// SetAside implements Answer.
func (a Of[V]) SetAside() []Aside { return a.Asides }

// Faults implements Answer.
func (a Of[V]) Faults() []Fault {
	var faults []Fault
	if !a.Fault.IsZero() {
		faults = append(faults, a.Fault)
	}
	for _, e := range a.Entries {
		// One bad row of a table is the fault of all its cells. They are near each other, which keeps this linear.
		recent := faults[max(0, len(faults)-MostStrays):]
		isSame := func(told Fault) bool { return SameFault(told, e.Fault) }
		if !e.Fault.IsZero() && !slices.ContainsFunc(recent, isSame) {
			faults = append(faults, e.Fault)
		}
	}
	for _, stray := range a.Strays {
		if !slices.ContainsFunc(faults, func(told Fault) bool { return SameFault(told, stray) }) {
			faults = append(faults, stray)
		}
	}
	return faults
}

// Doubts implements Answer.
func (a Of[V]) Doubts(settled func(Place) bool) []Fault {
	var doubts []Fault
	for _, e := range a.Entries {
		if e.Doubt.IsZero() || len(doubts) == MostStrays {
			continue
		}
		if settled == nil || !settled(e.Place) {
			doubts = append(doubts, e.Doubt)
		}
	}
	return doubts
}
