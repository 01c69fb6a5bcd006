package store

import (
	"context"
	"errors"
	"io/fs"
	"os"
	"path/filepath"
)

// BackUp copies the last committed state of the database into a new file, which needs no journal beside it and which
// only its owner may read. The file appears whole or not at all. If the path is taken, the error is fs.ErrExist.
//
// It has a connection of its own. So it may be called inside Update before the first change, and then no other
// writer comes between the copy and that change.
func (db *DB) BackUp(ctx context.Context, path string) error {
	// SQLite would take a journal that an earlier file of this name has left for the backup's own.
	for _, suffix := range []string{"", "-journal", "-wal"} {
		if _, err := os.Lstat(path + suffix); err == nil {
			return &fs.PathError{Op: "create", Path: path + suffix, Err: fs.ErrExist}
		}
	}
	absolute, err := filepath.Abs(path) // SQLite gives a meaning to a name that starts with "file:"
	if err != nil {
		return err
	}
	partial, err := os.CreateTemp(filepath.Dir(absolute), "."+filepath.Base(absolute)+".*.partial")
	if err != nil {
		return err
	}
	defer func() { _ = os.Remove(partial.Name()) }() // after the renaming it is not there

	err = db.copyInto(ctx, partial.Name())
	if err := errors.Join(err, partial.Sync(), partial.Close()); err != nil {
		return err
	}
	return renameToNew(partial.Name(), path)
}

// copyInto copies the database's file into an empty one, which is given by its path or its address.
func (db *DB) copyInto(ctx context.Context, target string) error {
	address, err := addressOf(db.path, false)
	if err != nil {
		return err
	}
	source := poolOf(newConnector(address, db.patience))
	defer source.Close()
	return db.patience.retry(ctx, func() error {
		_, err := source.ExecContext(ctx, "VACUUM INTO ?", target)
		return err
	})
}

// renameToNew is os.Rename, but fails where that would replace a file.
func renameToNew(from, to string) error {
	claimed, err := os.OpenFile(to, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o600)
	if err != nil {
		return err
	}
	if err := errors.Join(claimed.Close(), os.Rename(from, to)); err != nil {
		_ = os.Remove(to) // the first error is the one to tell
		return err
	}
	return nil
}
