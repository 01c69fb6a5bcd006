package grammar

import "unicode/utf8"

// nameIndex finds symbols by their names. Most names are one ASCII character, and those are found without hashing,
// since reading an answer looks up every word of it.
type nameIndex struct {
	byCharacter [utf8.RuneSelf]indexed
	byName      map[string]Symbol
}

type indexed struct {
	symbol  Symbol
	isThere bool
}

func isOneCharacter(name string) bool { return len(name) == 1 && name[0] < utf8.RuneSelf }

func (x *nameIndex) add(name string, s Symbol) {
	if isOneCharacter(name) {
		x.byCharacter[name[0]] = indexed{symbol: s, isThere: true}
		return
	}
	if x.byName == nil {
		x.byName = map[string]Symbol{}
	}
	x.byName[name] = s
}

func (x *nameIndex) find(name string) (Symbol, bool) {
	if isOneCharacter(name) {
		found := x.byCharacter[name[0]]
		return found.symbol, found.isThere
	}
	s, isThere := x.byName[name]
	return s, isThere
}
