// Package store keeps a course in SQLite. It is the only package with SQL.
//
// All work is done in a transaction, so a program that is killed has changed nothing. One DB serves any number of
// goroutines, and other programs may use the same file meanwhile. Readers run side by side, and beside one writer
// until that writer needs the file itself: when it commits, or when its changes outgrow SQLite's cache.
package store

import (
	"context"
	"database/sql"
	"errors"
	"io/fs"
	"net/url"
	"os"
	"path/filepath"
	"strings"

	"github.com/jmoiron/sqlx"
)

// maxConnections bounds memory, since each connection has a page cache of its own.
const maxConnections = 8

// DB is a course's database. It is safe for concurrent use.
type DB struct {
	pool     *sqlx.DB
	path     string
	patience patience
	// writing has room for one token, which the writer holds. The other writers of this program queue here in
	// order, where in SQLite they would each hold a connection and poll for the lock.
	writing chan struct{}
	// reading holds a token for each reader, so that they leave a connection to the writer.
	reading chan struct{}
	queue   changeQueue
	// isLogged means that WriteAhead has been called.
	isLogged bool
}

// Options say how to open a database.
type Options struct {
	// Create makes the database if it is missing.
	Create bool
	// Waiting is called whenever somebody else has held the database for a while. It may be nil,
	// and may be called from several goroutines.
	Waiting func()
}

// Open opens a database, and brings one from an earlier release up to date.
// A file that cannot be used gives a *FileError or a *NewerFormatError.
func Open(ctx context.Context, path string, options Options) (*DB, error) {
	return open(ctx, path, options, embeddedMigrations())
}

func open(ctx context.Context, path string, options Options, migrations []string) (*DB, error) {
	if !hasSQLite {
		return nil, ErrNoSQLite
	}
	if err := checkPath(path, options.Create); err != nil {
		return nil, err
	}
	address, err := addressOf(path, options.Create)
	if err != nil {
		return nil, err
	}
	db := &DB{path: path, patience: patience{waiting: options.Waiting}, writing: make(chan struct{}, 1)}
	db.reading = make(chan struct{}, maxConnections-1)
	db.pool = sqlx.NewDb(sql.OpenDB(newConnector(address, db.patience)), "sqlite3")
	db.pool.SetMaxOpenConns(maxConnections)
	db.pool.SetMaxIdleConns(maxConnections)
	if err := db.migrate(ctx, migrations, options.Create); err != nil {
		return nil, errors.Join(db.classify(err), db.Close())
	}
	return db, nil
}

// checkPath finds the faults for which SQLite would say only that it cannot open the file.
func checkPath(path string, create bool) error {
	info, err := os.Stat(path)
	switch {
	case errors.Is(err, fs.ErrNotExist) && create:
		return nil
	case errors.Is(err, fs.ErrNotExist):
		return &FileError{Path: path, Problem: Missing}
	case err != nil:
		return &FileError{Path: path, Problem: Unreachable, Cause: err}
	case info.IsDir():
		return &FileError{Path: path, Problem: IsFolder}
	}
	return nil
}

// addressOf gives the driver's address for a file. The journal is left as SQLite's rollback journal, which keeps
// the course in one file that can be copied, and readable from a read-only folder.
func addressOf(path string, create bool) (string, error) {
	absolute, err := filepath.Abs(path)
	if err != nil {
		return "", err
	}
	settings := url.Values{
		"mode":          {"rw"},
		"_foreign_keys": {"on"},
		"_synchronous":  {"FULL"},
		"_busy_timeout": {"500"},    // milliseconds, after which patience takes over
		"_cache_size":   {"-16000"}, // a negative size is in KiB
		"_mutex":        {"no"},     // database/sql lets one goroutine at a time use a connection
	}
	if create {
		settings.Set("mode", "rwc")
	}
	address := url.URL{
		Scheme:   "file",
		Path:     "/" + strings.TrimPrefix(filepath.ToSlash(absolute), "/"),
		RawQuery: settings.Encode(),
	}
	return address.String(), nil
}

// Path is the database's file, as it was given to Open.
func (db *DB) Path() string { return db.path }

// WriteAhead changes to SQLite's write-ahead log until Close, so that no reader holds up a writer, however long it
// reads. Meanwhile the course is in up to three files. If the program is killed, the next one joins them again.
func (db *DB) WriteAhead(ctx context.Context) error {
	err := db.patience.retry(ctx, func() error {
		_, err := db.pool.ExecContext(ctx, "PRAGMA journal_mode = WAL")
		return err
	})
	db.isLogged = err == nil
	return db.classify(err)
}

// Close closes the database.
func (db *DB) Close() error {
	if db.isLogged {
		// Only a file's sole connection can leave the log. If another program has it open, the log stays, at no harm.
		db.pool.SetMaxIdleConns(1)
		_, _ = db.pool.Exec("PRAGMA journal_mode = DELETE")
	}
	return db.pool.Close()
}
