package store

import (
	"context"
	"crypto/rand"
	"database/sql"
	"database/sql/driver"
	"errors"
	"fmt"

	"github.com/jmoiron/sqlx"
)

// This file opens a database of an earlier format that cannot be written, such as that of an archived course.
// A copy in memory is migrated in its place.

// isWritable tries a change and takes it back. Permissions would not tell, since SQLite needs the folder too.
func (db *DB) isWritable(ctx context.Context) (bool, error) {
	errUndo := errors.New("the change was only a trial")
	err := db.Update(ctx, func(tx *Tx) error {
		if err := tx.exec(fmt.Sprintf("PRAGMA application_id = %d", applicationID)); err != nil {
			return err
		}
		return errUndo
	})
	if errors.Is(err, errUndo) {
		return true, nil
	}
	if e, ok := errors.AsType[*FileError](err); ok && (e.Problem == ReadOnly || e.Problem == CannotOpen) {
		return false, nil
	}
	return false, err
}

// useMigratedCopy makes the DB read from a migrated copy. Writing then fails, as it would on the file itself.
func (db *DB) useMigratedCopy(ctx context.Context, migrations []string) error {
	address := "file:/" + rand.Text() + "?vfs=memdb"
	writable := newConnector(address+"&_foreign_keys=on", db.patience)
	keeper, err := writable.Connect(ctx)
	if err != nil {
		return err
	}
	err = db.copyInto(ctx, address)
	if err == nil {
		db.changePool(writable)
		err = db.applyMigrations(ctx, migrations)
	}
	db.changePool(keptInMemory{Connector: newConnector(address+"&_query_only=on", db.patience), keeper: keeper})
	if problem, _ := problemOf(err); problem == DiskFull {
		// SQLite keeps at most 1 GiB in memory. The cure for a larger database is that for one that is read-only.
		return &FileError{Path: db.path, Problem: ReadOnly, Cause: err}
	}
	return err
}

func (db *DB) changePool(connector driver.Connector) {
	_ = db.pool.Close() // it has no transaction, so nothing can be lost
	db.pool = poolOf(connector)
}

func poolOf(connector driver.Connector) *sqlx.DB {
	pool := sqlx.NewDb(sql.OpenDB(connector), "sqlite3")
	pool.SetMaxOpenConns(maxConnections)
	pool.SetMaxIdleConns(maxConnections)
	return pool
}

// keptInMemory connects to a database in memory, which would vanish with its last connection but for the keeper.
type keptInMemory struct {
	driver.Connector
	keeper driver.Conn
}

// Close is called by database/sql when the pool is closed.
func (k keptInMemory) Close() error { return k.keeper.Close() }
