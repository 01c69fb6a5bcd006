//go:build cgo

package store

import (
	"errors"
	"os"
	"path/filepath"
	"sync"
	"testing"
)

func TestSharedCommitsKeepJustTheChangesThatSucceed(t *testing.T) {
	db := opened(t, filepath.Join(t.TempDir(), "course.db"), []string{"CREATE TABLE numbers (n)"})
	check(t, db.WriteAhead(t.Context()))
	refused := errors.New("refused")
	var writers sync.WaitGroup
	for n := range 300 {
		writers.Go(func() {
			err := db.UpdateTogether(func(tx *Tx) error {
				if err := tx.exec("INSERT INTO numbers VALUES (?)", n); err != nil || n%3 == 0 {
					return err
				}
				if n%3 == 1 {
					return refused
				}
				panic("a fault")
			})
			if (err == nil) != (n%3 == 0) || errors.Is(err, refused) != (n%3 == 1) {
				t.Errorf("change %d ends with %v", n, err)
			}
		})
	}
	writers.Wait()
	var kept, others int
	check(t, db.pool.QueryRow("SELECT sum(n % 3 = 0), sum(n % 3 != 0) FROM numbers").Scan(&kept, &others))
	if kept != 100 || others != 0 {
		t.Errorf("%d of 100 changes are kept, and %d that failed", kept, others)
	}
}

func TestNoReaderHoldsUpAWriterUntilTheLogIsClosed(t *testing.T) {
	path := filepath.Join(t.TempDir(), "course.db")
	db := opened(t, path, releases[:1])
	check(t, db.WriteAhead(t.Context()))
	reader := opened(t, path, releases[:1])
	check(t, reader.View(t.Context(), func(*Tx) error {
		return db.UpdateTogether(func(tx *Tx) error { return tx.exec("UPDATE notes SET text = text") })
	}))
	check(t, reader.Close())
	check(t, db.Close())

	if files, _ := os.ReadDir(filepath.Dir(path)); len(files) != 1 {
		t.Errorf("got %v, want the database alone", files)
	}
	var mode string
	check(t, opened(t, path, releases[:1]).pool.Get(&mode, "PRAGMA journal_mode"))
	if mode != "delete" {
		t.Errorf("the journal is left as %s", mode)
	}
}
