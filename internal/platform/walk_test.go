package platform

import (
	"os"
	"path/filepath"
	"slices"
	"testing"
)

func TestADatabaseAmongTheSheetsIsPassedOver(t *testing.T) {
	folder := t.TempDir()
	names := []string{"course.db", "course.db-journal", "course.db-shm", "course.db-wal", "s001.yaml", "s002-wal"}
	for _, name := range names {
		if err := os.WriteFile(filepath.Join(folder, name), []byte("text"), 0o600); err != nil {
			t.Fatal(err)
		}
	}
	var found []string
	for file := range WalkBeside(filepath.Join(folder, "course.db"), []string{folder}) {
		found = append(found, filepath.Base(file.Path))
	}
	if want := []string{"s001.yaml", "s002-wal"}; !slices.Equal(found, want) {
		t.Errorf("found %v, want %v", found, want)
	}
}
