package store

import (
	"context"
	"embed"
	"fmt"
	"io/fs"
	"os"

	"github.com/jmoiron/sqlx"
)

//go:embed migrations/*/*.sql
var migrationFiles embed.FS

// applicationID marks a database as ours: "LKHD".
const applicationID = 0x4c4b4844

// embeddedMigrations lists the migrations in order. Each is the scripts of one folder, by their names.
// A database's format is the number of migrations that it has had.
func embeddedMigrations() []string {
	folders, _ := fs.Glob(migrationFiles, "migrations/*") // the pattern is well formed
	migrations := make([]string, len(folders))
	for i, folder := range folders {
		names, _ := fs.Glob(migrationFiles, folder+"/*.sql")
		for _, name := range names {
			text, _ := migrationFiles.ReadFile(name) // embedded, so it is there
			migrations[i] += string(text)
		}
	}
	return migrations
}

// fileHeader is what tells our databases from others. It is zero for a new file.
type fileHeader struct {
	Application int
	Format      int
	Tables      int
}

// format reads the database's format, and refuses a file that is not ours or is later than the known format.
func (db *DB) format(ctx context.Context, source sqlx.QueryerContext, known int) (int, error) {
	var header fileHeader
	err := db.patience.retry(ctx, func() error {
		return sqlx.GetContext(ctx, source, &header, `
			SELECT application_id AS application, user_version AS format, (SELECT count(*) FROM sqlite_master) AS tables
			FROM pragma_application_id, pragma_user_version`)
	})
	if err != nil {
		return 0, err
	}
	isNew := header == fileHeader{}
	isOurs := header.Application == applicationID && header.Format >= 0
	if !isNew && !isOurs {
		return 0, &FileError{Path: db.path, Problem: NotOurs}
	}
	if header.Format > known {
		return 0, &NewerFormatError{Path: db.path, Format: header.Format, Known: known}
	}
	return header.Format, nil
}

// migrate applies the migrations that the database lacks, after making a backup of whatever it holds.
// One that cannot be written is left as it is, and is read through a copy.
func (db *DB) migrate(ctx context.Context, migrations []string, create bool) error {
	latest := len(migrations)
	format, err := db.format(ctx, db.pool, latest)
	switch {
	case err != nil:
		return err
	case format == latest:
		return nil
	case format == 0 && !create:
		return &FileError{Path: db.path, Problem: Empty}
	case format == 0:
		return db.applyMigrations(ctx, migrations)
	}
	isWritable, err := db.isWritable(ctx)
	if err != nil {
		return err
	}
	if !isWritable {
		return db.useMigratedCopy(ctx, migrations)
	}
	if err := db.backUp(ctx, format, latest); err != nil {
		return err
	}
	return db.applyMigrations(ctx, migrations)
}

func (db *DB) applyMigrations(ctx context.Context, migrations []string) error {
	latest := len(migrations)
	return db.Update(ctx, func(tx *Tx) error {
		// Another program may have migrated while this one waited for the lock.
		format, err := db.format(ctx, tx.sql, latest)
		if err != nil {
			return err
		}
		for _, migration := range migrations[format:] {
			if _, err := tx.sql.ExecContext(ctx, migration); err != nil {
				return err
			}
		}
		stamp := fmt.Sprintf("PRAGMA application_id = %d; PRAGMA user_version = %d", applicationID, latest)
		_, err = tx.sql.ExecContext(ctx, stamp)
		return err
	})
}

// backUp copies a database of an earlier format to a file beside it.
func (db *DB) backUp(ctx context.Context, format, known int) error {
	backup := fmt.Sprintf("%s.v%d.backup", db.path, format)
	partial := fmt.Sprintf("%s.%d.partial", backup, os.Getpid())
	discardPartial := func() { _ = os.Remove(partial) } // mostly it is not there
	discardPartial()
	defer discardPartial()

	err := db.patience.retry(ctx, func() error {
		_, err := db.pool.ExecContext(ctx, "VACUUM INTO ?", partial)
		return err
	})
	if err != nil {
		return err
	}
	formatNow, err := db.format(ctx, db.pool, known)
	if err != nil {
		return err
	}
	if formatNow != format {
		return nil // another program has migrated meanwhile, so its backup is the true one
	}
	return os.Rename(partial, backup)
}
