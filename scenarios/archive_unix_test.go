//go:build unix

package scenarios

import (
	"io/fs"
	"maps"
	"os"
	"testing"
)

func TestReadOnlyFirstReleaseStillOpens(t *testing.T) {
	t.Parallel()
	for name, modes := range map[string]struct{ file, folder fs.FileMode }{
		"file":   {file: 0o400, folder: 0o700},
		"folder": {file: 0o600, folder: 0o500},
		"both":   {file: 0o400, folder: 0o500},
	} {
		t.Run(name, func(t *testing.T) {
			d := newDesk(t)
			d.check(os.CopyFS(d.path("archive"), os.DirFS("testdata/release-1")))
			user := d.ordinaryUser()
			grader := func(words ...string) *process {
				p := d.command(append([]string{"grader", "--db", "archive/course.db"}, words...)...)
				p.SysProcAttr = user
				return p
			}
			before := d.files("archive")
			d.check(os.Chmod(d.path("archive/course.db"), modes.file))
			d.check(os.Chmod(d.path("archive"), modes.folder))
			defer func() { d.check(os.Chmod(d.path("archive"), 0o700)) }() //nolint:gosec // it is a folder

			grades := d.columns(d.finish(grader("export", "frozen", "--format", "csv"), 0).stdout.String())
			d.requireKept(d.columns(before["export.csv"]), grades)
			d.finish(grader("show", "frozen", "s002"), 0)
			d.finish(grader("stats", "frozen"), 0)
			d.finish(grader("report", "frozen", "--out", "reports"), 0)
			d.finish(grader("backup", "copy.db"), 0)
			d.refuses(grader("extend", "frozen", "s001", "--excuse"), "read-only")
			d.refuses(grader("remove", "frozen", "--yes"), "read-only")
			if !maps.Equal(before, d.files("archive")) {
				t.Error("the archive has changed")
			}
			d.run("grader", "show", "frozen", "--db", "copy.db")
		})
	}
}
