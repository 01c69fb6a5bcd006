package cli

import (
	"errors"
	"fmt"
	"testing"

	"lookahead/internal/store"
)

func TestAFullDiskSaysWhatBecameOfTheWork(t *testing.T) {
	full := fmt.Errorf("recording: %w", &store.FileError{Path: "c.db", Problem: store.DiskFull})
	const form = "c.db cannot grow, because the disk is full; %s. Free some space and run the command again"
	var database Database
	for outcome, err := range map[string]error{
		"nothing was changed": database.explain(full),
		"two have gone":       database.explain(Partway(full, "two have gone")),
	} {
		if want := fmt.Sprintf(form, outcome); err.Error() != want {
			t.Errorf("got %q, want %q", err, want)
		}
	}
	other := errors.New("refused")
	if got := Partway(other, "two have gone"); !errors.Is(got, other) {
		t.Errorf("another error became %q", got)
	}
}
