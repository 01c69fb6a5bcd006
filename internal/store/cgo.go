//go:build cgo

package store

import (
	"errors"

	"github.com/mattn/go-sqlite3"
)

const hasCgo = true

var troubles = map[sqlite3.ErrNo]string{
	sqlite3.ErrNotADB:   "is not a Lookahead database; name another file with --db",
	sqlite3.ErrCorrupt:  "is damaged; restore it from a copy",
	sqlite3.ErrFull:     "cannot grow, because the disk is full; nothing was changed. Free some space and run the command again",
	sqlite3.ErrIoErr:    "cannot be written, perhaps because the disk is full; nothing was changed. Free some space and run the command again",
	sqlite3.ErrReadonly: "or its folder is read-only; nothing was changed. Allow writing, or work on a copy",
	sqlite3.ErrCantOpen: "cannot be opened or written; nothing was changed. Check that its folder exists and is not read-only",
	sqlite3.ErrBusy:     "has been in use by another program for an hour; close that program and run the command again",
}

// trouble says what an error of SQLite means for the database's file, or returns "".
func trouble(err error) string {
	if e, ok := errors.AsType[sqlite3.Error](err); ok {
		return troubles[e.Code]
	}
	return ""
}

func isBusy(err error) bool {
	e, ok := errors.AsType[sqlite3.Error](err)
	return ok && e.Code == sqlite3.ErrBusy
}
