// Package rounds says how often a seeded property is tried.
package rounds

import "testing"

// Of is the full number of rounds, or a tenth of it under go test -short.
func Of(full int) int {
	if testing.Short() {
		return max(1, full/10)
	}
	return full
}

// Among is all the ways to try a property, or only the first under go test -short.
func Among[T any](ways ...T) []T {
	if testing.Short() {
		return ways[:1]
	}
	return ways
}

// NeedsAll skips a test under go test -short. It is for what a tenth of the rounds cannot show, such as a mean,
// and for what is slow even then.
func NeedsAll(t *testing.T) {
	t.Helper()
	if testing.Short() {
		t.Skip("this needs all its rounds")
	}
}
