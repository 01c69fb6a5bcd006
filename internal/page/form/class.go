package form

import (
	"cmp"
	"crypto/sha256"
	"encoding/hex"
	"slices"
	"strings"

	"golang.org/x/text/unicode/norm"

	"lookahead/internal/homework/assignment"
	"lookahead/internal/prose/document"
	"lookahead/internal/prose/message"
)

// ClassPage holds everybody's handout, without names, and finds a student's by a salted hash of what they type.
type ClassPage struct {
	assignment *assignment.Assignment
	salt       string
	openBy     OpenBy
	entries    []Entry
}

// Entry is one student's part of a class page.
type Entry struct {
	variant
	student assignment.Student
}

// NewClassPage starts an empty page. Its salt comes from the seed, so building again gives the same file.
func NewClassPage(a *assignment.Assignment, seed string, openBy OpenBy) *ClassPage {
	return &ClassPage{assignment: a, salt: digest("class page", seed), openBy: openBy}
}

func digest(salt, text string) string {
	sum := sha256.Sum256([]byte(salt + "\n" + norm.NFC.String(text)))
	return hex.EncodeToString(sum[:12])
}

// Entry writes the handout without its student's name, as a class page shows it.
func (f Form) Entry() Entry {
	p := f.paper
	e := Entry{variant: f.variant, student: p.Student}
	p.Student = assignment.Student{}
	nameless := p.HandoutHeading()
	nameless.Blocks = f.handout.Blocks
	e.Body = nameless.Body(p.Catalog())
	return e
}

// Add takes a student's handout.
func (c *ClassPage) Add(e Entry) { c.entries = append(c.entries, e) }

// Page writes the page. The handouts are in the order of their fingerprints, which says nothing of the roster.
func (c *ClassPage) Page() document.Page {
	slices.SortFunc(c.entries, func(a, b Entry) int { return cmp.Compare(a.Fingerprint, b.Fingerprint) })
	given := data{Assignment: c.assignment.ID, Salt: c.salt, Index: c.index(), ByEmail: c.openBy == ByEmail}
	for _, e := range c.entries {
		given.Variants = append(given.Variants, e.variant)
	}
	return page(
		document.Document{Title: message.Plain(c.assignment.Title)},
		c.assignment.Catalog(),
		given,
		module("class.js"),
	)
}

// index knows each student by the names that open their handout, in any case. A name that two students share finds
// neither, but as in the grader, an id that is typed exactly comes first.
func (c *ClassPage) index() map[string]int {
	const shared = -1
	index := map[string]int{}
	for i, e := range c.entries {
		for _, name := range c.openBy.names(e.student) {
			key := digest(c.salt, name)
			if other, taken := index[key]; taken && other != i {
				index[key] = shared
			} else {
				index[key] = i
			}
		}
	}
	for i, e := range c.entries {
		names := c.openBy.names(e.student)
		opensByID := slices.Contains(names, strings.ToLower(e.student.ID))
		isOwnName := func(name string) bool { return index[digest(c.salt, name)] == i }
		// A student who shares their email with another has only their id to go by.
		if opensByID || !slices.ContainsFunc(names, isOwnName) {
			index[digest(c.salt, e.student.ID)] = i
		}
	}
	return index
}
