package store

import (
	"errors"
	"os"
	"path/filepath"
	"strings"
	"testing"
)

var releases = []string{
	"CREATE TABLE notes (text); INSERT INTO notes VALUES ('kept')",
	"ALTER TABLE notes RENAME TO remarks",
}

func opened(t *testing.T, path string, migrations []string) *DB {
	t.Helper()
	db, err := open(path, true, migrations, nil)
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { _ = db.Close() })
	return db
}

func requireKept(t *testing.T, db *DB, table string) {
	t.Helper()
	var text string
	if err := db.sql.Get(&text, "SELECT group_concat(text) FROM "+table); err != nil || text != "kept" {
		t.Errorf("%s of %s holds %q, %v", table, db.path, text, err)
	}
}

func TestMigrationMakesBackup(t *testing.T) {
	// The name would end early in an address that was not escaped.
	path := filepath.Join(t.TempDir(), "term #1 100%.db")
	opened(t, path, releases[:1])
	requireKept(t, opened(t, path, releases), "remarks")
	requireKept(t, opened(t, path+".v1.backup", releases[:1]), "notes")
	if files, _ := os.ReadDir(filepath.Dir(path)); len(files) != 2 {
		t.Errorf("got %v, want the database and one backup", files)
	}
	if _, err := open(path, false, releases[:1], nil); err == nil || !strings.Contains(err.Error(), "newer release") {
		t.Errorf("the earlier release says %v", err)
	}
}

func TestBackupOutlivesSlowerCommand(t *testing.T) {
	path := filepath.Join(t.TempDir(), "course.db")
	slower := opened(t, path, releases[:1])
	opened(t, path, releases)
	if err := slower.backUp(1, len(releases)); err != nil {
		t.Fatal(err)
	}
	requireKept(t, opened(t, path+".v1.backup", releases[:1]), "notes")
}

func TestFailedMigrationChangesNothing(t *testing.T) {
	path := filepath.Join(t.TempDir(), "course.db")
	opened(t, path, releases[:1])
	if _, err := open(path, false, []string{releases[0], releases[1], "not SQL"}, nil); err == nil {
		t.Fatal("the migration did not fail")
	}
	requireKept(t, opened(t, path, releases[:1]), "notes")
}

func TestFailedUpdateKeepsNothingAndItsOwnError(t *testing.T) {
	db := opened(t, filepath.Join(t.TempDir(), "course.db"), releases[:1])
	own := errors.New("cannot write a report: the disk is full")
	if err := db.Update(func(tx *Tx) error { return errors.Join(tx.run("INSERT INTO notes VALUES ('lost')"), own) }); !errors.Is(err, own) {
		t.Errorf("got %v", err)
	}
	requireKept(t, db, "notes")
}
