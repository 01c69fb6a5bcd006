package exercises

import (
	"crypto/sha256"
	"fmt"
	"slices"
)

// released holds the start of the SHA-256 of each assignment as an earlier release bundled it.
// Add a line here before changing one that has been released.
var released = []string{
	"4cb21980d4df51c1", // ambiguity
	"b06e3fe7ab489c18", // automata
	"abe1769edea23af7", // course-cs
	"f071479b50213750", // course-de
	"bd07954a67d8f834", // course-es
	"bfeadec23fa51e56", // course-ru
	"29c85cee2e28ae6c", // course-sk
	"006bba220a3e9d10", // derivations
	"54c4058c3dfdf5b4", // descent
	"16341d381e64657f", // design
	"5d9278cdb8eeae89", // ebnf
	"f02ae4ae4c04f7a6", // exam
	"8b2a4634685cf3f9", // ll1
	"4644f48043c69d40", // llk
	"f17affab45552a59", // normal-forms
	"e8808d7e1582d1a7", // rewriting
	"3a8aef5577942552", // sets
	"b6ad7215d17f1748", // simplify
}

// WasBundled reports whether a text is that of an assignment in an earlier release.
func WasBundled(text string) bool {
	sum := sha256.Sum256([]byte(text))
	return slices.Contains(released, fmt.Sprintf("%x", sum[:8]))
}
