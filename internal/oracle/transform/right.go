package transform

import (
	"slices"
	"strings"
)

// This file holds what can be said of right sides without their grammar.

// right is a right side, spelled with names.
type right = []string

func isEmpty(r right) bool { return len(r) == 0 }

func startsWith(r right, x string) bool { return len(r) > 0 && r[0] == x }

func endsWith(r right, x string) bool { return len(r) > 0 && r[len(r)-1] == x }

// followedBy is a new right side, with one more symbol at its end.
func followedBy(r right, x string) right { return append(slices.Clip(r), x) }

func renamed(r right, names map[string]string) right {
	r = slices.Clone(r)
	for i, x := range r {
		if name, isRenamed := names[x]; isRenamed {
			r[i] = name
		}
	}
	return r
}

// without is a copy of a list, less the items that pass a test.
func without[T any](items []T, isDropped func(T) bool) []T {
	return slices.DeleteFunc(slices.Clone(items), isDropped)
}

// key stands for a right side in a map, where a slice cannot.
func key(r right) string { return strings.Join(r, "\x00") }

// keyOfSet is the same for the same right sides in any order.
func keyOfSet(rights []right) string {
	keys := make([]string, len(rights))
	for i, r := range rights {
		keys[i] = key(r)
	}
	slices.Sort(keys)
	return strings.Join(keys, "\x01")
}

// distinctNonEmpty keeps the first of equal right sides, and leaves out ε.
func distinctNonEmpty(rights []right) []right {
	kept := make([]right, 0, len(rights))
	isRepeat := func(r right) bool {
		return slices.ContainsFunc(kept, func(earlier right) bool { return slices.Equal(earlier, r) })
	}
	// Comparing each with each is quicker than making keys, but only for a few.
	const few = 12
	if len(rights) > few {
		seen := make(map[string]bool, len(rights))
		isRepeat = func(r right) bool {
			k := key(r)
			wasSeen := seen[k]
			seen[k] = true
			return wasSeen
		}
	}
	for _, r := range rights {
		if len(r) > 0 && !isRepeat(r) {
			kept = append(kept, slices.Clip(r))
		}
	}
	return kept
}
