package platform

import (
	"archive/zip"
	"bytes"
	"errors"
	"maps"
	"os"
	"path/filepath"
	"testing"
	"testing/fstest"
)

func TestMetadataSpeaksOnlyForItsOwnFolder(t *testing.T) {
	metadata := func(id string) *fstest.MapFile {
		return &fstest.MapFile{Data: []byte("submission_1:\n  :submitters:\n  - :sid: " + id + "\n")}
	}
	var packed bytes.Buffer
	w, path := zip.NewWriter(&packed), filepath.Join(t.TempDir(), "download.zip")
	if err := errors.Join(w.AddFS(fstest.MapFS{
		"export/" + gradescopeMetadata:              metadata("true"),
		"export/submission_1/" + gradescopeMetadata: metadata("false"),
		"export/submission_1/inside.yaml":           {},
		"other/submission_1/outside.yaml":           {},
	}), w.Close(), os.WriteFile(path, packed.Bytes(), 0o600)); err != nil {
		t.Fatal(err)
	}
	owners := map[string]string{}
	for f := range Walk([]string{path}) {
		if f.Gradescope != nil {
			owners[filepath.Base(f.Path)] = f.Gradescope.Submitters[0].ID
		}
	}
	if !maps.Equal(owners, map[string]string{"inside.yaml": "true"}) {
		t.Errorf("got %v", owners)
	}
}
