package grammar

import "slices"

// CommonSpellings lists the ways to write ε and the end marker that are read in every notation.
func CommonSpellings() []string {
	return slices.Concat(epsilonLetters, epsilonWords, endMarkers, []string{"e"})
}
