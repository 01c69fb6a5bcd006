package store

import (
	"context"
	"database/sql"
	"sync"

	"github.com/jmoiron/sqlx"
)

// Tx is a transaction. Its methods fail once its context is cancelled. The goroutines of one job may share it,
// and their statements then run one at a time.
type Tx struct {
	sql *sqlx.Tx

	// mutex guards the fields below, and is held until a query's last row is read.
	mutex      sync.Mutex
	statements map[string]*sqlx.Stmt
	pending    pendingRows
}

// Update runs f in a transaction that writes, after any other writer has finished.
// Nothing is kept if f fails or ctx is cancelled. f must not start another transaction, which could wait for ever.
func (db *DB) Update(ctx context.Context, f func(*Tx) error) error {
	select {
	case db.writing <- struct{}{}:
		defer func() { <-db.writing }()
	case <-ctx.Done():
		return ctx.Err()
	}
	return db.transact(ctx, &sql.TxOptions{}, f)
}

// View runs f on one state of the database. f must not write, nor start another transaction.
func (db *DB) View(ctx context.Context, f func(*Tx) error) error {
	select {
	case db.reading <- struct{}{}:
		defer func() { <-db.reading }()
	case <-ctx.Done():
		return ctx.Err()
	}
	return db.transact(ctx, &sql.TxOptions{ReadOnly: true}, f)
}

func (db *DB) transact(ctx context.Context, options *sql.TxOptions, f func(*Tx) error) error {
	begun, err := db.pool.BeginTxx(ctx, options)
	if err != nil {
		return db.classify(err)
	}
	defer func() { _ = begun.Rollback() }() // after a commit this does nothing

	tx := &Tx{sql: begun, statements: map[string]*sqlx.Stmt{}, pending: newPendingRows()}
	err = f(tx)
	if err == nil {
		err = tx.commit()
	}
	if err != nil && ctx.Err() != nil {
		// database/sql rolls back on cancellation, and later statements say only that they have been closed.
		return ctx.Err()
	}
	return db.classify(err)
}

func (tx *Tx) commit() error {
	if err := tx.flush(); err != nil {
		return err
	}
	return tx.sql.Commit()
}

// prepared keeps a statement for the length of the transaction. The caller holds the mutex.
func (tx *Tx) prepared(query string) (*sqlx.Stmt, error) {
	if statement := tx.statements[query]; statement != nil {
		return statement, nil
	}
	statement, err := tx.sql.Preparex(query)
	if err != nil {
		return nil, err
	}
	tx.statements[query] = statement
	return statement, nil
}

// execLocked executes a statement for a caller that holds the mutex.
//
// Statements are given no context. The transaction has it, and the driver would start a goroutine for each of them.
func (tx *Tx) execLocked(query string, values ...any) (sql.Result, error) {
	statement, err := tx.prepared(query)
	if err != nil {
		return nil, err
	}
	return statement.Exec(values...)
}

// exec executes a statement.
func (tx *Tx) exec(query string, values ...any) error {
	tx.mutex.Lock()
	defer tx.mutex.Unlock()
	_, err := tx.execLocked(query, values...)
	return err
}

// insert executes a statement that adds one row, and gives that row's id.
func (tx *Tx) insert(query string, values ...any) (int64, error) {
	tx.mutex.Lock()
	defer tx.mutex.Unlock()
	result, err := tx.execLocked(query, values...)
	if err != nil {
		return 0, err
	}
	return result.LastInsertId()
}

// each calls take with each row of a query. fields gives the places in a T that the query's columns are scanned into.
// take must not use the transaction.
func each[T any](tx *Tx, fields func(*T) []any, take func(T) error, query string, values ...any) error {
	tx.mutex.Lock()
	defer tx.mutex.Unlock()
	statement, err := tx.prepared(query)
	if err != nil {
		return err
	}
	rows, err := statement.Query(values...)
	if err != nil {
		return err
	}
	defer rows.Close()

	var row, zero T
	places := fields(&row)
	for rows.Next() {
		row = zero
		if err := rows.Scan(places...); err != nil {
			return err
		}
		if err := take(row); err != nil {
			return err
		}
	}
	return rows.Err()
}

// all collects a query's rows.
func all[T any](tx *Tx, fields func(*T) []any, query string, values ...any) ([]T, error) {
	var found []T
	collect := func(row T) error {
		found = append(found, row)
		return nil
	}
	if err := each(tx, fields, collect, query, values...); err != nil {
		return nil, err
	}
	return found, nil
}

// one gives a query's first row, or ErrNotFound.
func one[T any](tx *Tx, fields func(*T) []any, query string, values ...any) (T, error) {
	var zero T
	found, err := all(tx, fields, query, values...)
	if err != nil {
		return zero, err
	}
	if len(found) == 0 {
		return zero, ErrNotFound
	}
	return found[0], nil
}
