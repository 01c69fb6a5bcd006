//go:build cgo

package store

import (
	"context"
	"database/sql/driver"
	"errors"

	"github.com/mattn/go-sqlite3"
)

const hasSQLite = true

var problems = map[sqlite3.ErrNo]Problem{
	sqlite3.ErrNotADB:   NotOurs,
	sqlite3.ErrCorrupt:  Damaged,
	sqlite3.ErrFull:     DiskFull,
	sqlite3.ErrIoErr:    WriteFailed,
	sqlite3.ErrReadonly: ReadOnly,
	sqlite3.ErrCantOpen: CannotOpen,
	sqlite3.ErrBusy:     Busy,
}

// problemOf says what an error of SQLite means for the database's file.
func problemOf(err error) (problem Problem, known bool) {
	failure, fromSQLite := errors.AsType[sqlite3.Error](err)
	if !fromSQLite {
		return "", false
	}
	problem, known = problems[failure.Code]
	return problem, known
}

// connector gives database/sql the connections of go-sqlite3 with other transactions. The driver's own begin in the
// same way for readers and writers, and one whose commit has to wait for a reader is rolled back, with all its work.
type connector struct {
	address  string
	patience patience
}

func newConnector(address string, p patience) driver.Connector {
	return connector{address: address, patience: p}
}

func (c connector) Driver() driver.Driver {
	return &sqlite3.SQLiteDriver{ConnectHook: keepScratchInMemory}
}

// keepScratchInMemory spares SQLite its temporary files. It copies the pages that a statement changes, so as to be
// able to undo it, and in grading a class those copies are two thirds of all that it would write.
func keepScratchInMemory(conn *sqlite3.SQLiteConn) error {
	_, err := conn.Exec("PRAGMA temp_store = MEMORY", nil)
	return err
}

// Connect may have to wait, because setting up a connection reads the schema.
func (c connector) Connect(ctx context.Context) (driver.Conn, error) {
	var opened driver.Conn
	err := c.patience.retry(ctx, func() (err error) {
		opened, err = c.Driver().Open(c.address)
		return err
	})
	if err != nil {
		return nil, err
	}
	return &connection{SQLiteConn: opened.(*sqlite3.SQLiteConn), patience: c.patience}, nil
}

type connection struct {
	*sqlite3.SQLiteConn
	patience patience
}

// BeginTx takes the transaction's lock at once, so that no statement in it can fail for want of one.
func (c *connection) BeginTx(ctx context.Context, options driver.TxOptions) (driver.Tx, error) {
	begin := "BEGIN IMMEDIATE"
	if options.ReadOnly {
		begin = "BEGIN DEFERRED"
	}
	if err := c.execWhenFree(ctx, begin); err != nil {
		return nil, err
	}
	tx := transaction{ctx: ctx, connection: c}
	// A reader gets its lock with its first read.
	if err := c.execWhenFree(ctx, "SELECT count(*) FROM sqlite_master"); err != nil {
		_ = tx.Rollback() // the first error is the one to tell
		return nil, err
	}
	return tx, nil
}

func (c *connection) execWhenFree(ctx context.Context, statement string) error {
	return c.patience.retry(ctx, func() error {
		_, err := c.Exec(statement, nil)
		return err
	})
}

type transaction struct {
	// ctx is kept because database/sql passes none to Commit.
	ctx        context.Context
	connection *connection
}

// Commit waits for the readers to finish. Whatever happens, the connection is left outside a transaction.
func (t transaction) Commit() error {
	err := t.connection.execWhenFree(t.ctx, "COMMIT")
	if err != nil {
		_ = t.Rollback() // the first error is the one to tell
	}
	return err
}

func (t transaction) Rollback() error {
	if t.connection.AutoCommit() {
		return nil // after some errors, such as a full disk, SQLite has rolled back already
	}
	_, err := t.connection.Exec("ROLLBACK", nil)
	return err
}
