package store

import (
	"context"
	"database/sql"
	"errors"
	"fmt"
	"sync"
)

// This file lets small changes share a commit. A commit waits for the disk, which takes far longer than storing
// one sheet, so without this a rush of hand-ins would queue for it one by one.

// mostTogether bounds how long the first change of a commit waits for the last.
const mostTogether = 64

// sharedChange is one caller's change, waiting for a commit.
type sharedChange struct {
	apply func(*Tx) error
	// done gets the outcome, once.
	done chan error
}

type changeQueue struct {
	mutex   sync.Mutex
	waiting []sharedChange
}

func (q *changeQueue) add(change sharedChange) {
	q.mutex.Lock()
	defer q.mutex.Unlock()
	q.waiting = append(q.waiting, change)
}

func (q *changeQueue) take() []sharedChange {
	q.mutex.Lock()
	defer q.mutex.Unlock()
	count := min(len(q.waiting), mostTogether)
	taken := q.waiting[:count:count]
	q.waiting = q.waiting[count:]
	return taken
}

// UpdateTogether is Update for a quick change, which may share its transaction with those of other goroutines.
// It returns once the change is on the disk, or has failed by itself or with the commit. It cannot be cancelled,
// since the others depend on the transaction.
func (db *DB) UpdateTogether(f func(*Tx) error) error {
	own := sharedChange{apply: f, done: make(chan error, 1)}
	db.queue.add(own)
	for {
		select {
		case err := <-own.done:
			return err
		case db.writing <- struct{}{}:
			// Whoever is next to write does so for all who wait.
			db.commitTogether(db.queue.take())
			<-db.writing
		}
	}
}

func (db *DB) commitTogether(changes []sharedChange) {
	if len(changes) == 0 {
		return
	}
	outcomes := make([]error, len(changes))
	err := db.transact(context.Background(), &sql.TxOptions{}, func(tx *Tx) error {
		for i, change := range changes {
			var fatal error
			outcomes[i], fatal = tx.applyOrUndo(change.apply)
			if fatal != nil {
				return fatal
			}
		}
		return nil
	})
	for i, change := range changes {
		if err != nil {
			change.done <- err
		} else {
			change.done <- db.classify(outcomes[i])
		}
	}
}

// applyOrUndo makes one change of several. If it fails, only that one is undone. An error is fatal if the whole
// transaction is lost, as when SQLite has rolled it back for a full disk.
func (tx *Tx) applyOrUndo(apply func(*Tx) error) (failure, fatal error) {
	if err := tx.exec(`SAVEPOINT change`); err != nil {
		return nil, err
	}
	failure = tx.applyGuarded(apply)
	if failure != nil {
		tx.pending = newPendingRows()
		if err := tx.exec(`ROLLBACK TO change`); err != nil {
			return nil, errors.Join(failure, err)
		}
	}
	return failure, tx.exec(`RELEASE change`)
}

// applyGuarded keeps one change's panic from leaving the other callers to wait for ever.
func (tx *Tx) applyGuarded(apply func(*Tx) error) (err error) {
	defer func() {
		if cause := recover(); cause != nil {
			err = fmt.Errorf("a change to the database panicked: %v", cause)
		}
	}()
	if err := apply(tx); err != nil {
		return err
	}
	return tx.flush()
}
