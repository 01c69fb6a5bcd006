package platform

import (
	"archive/zip"
	"bytes"
	"errors"
	"io"
	"path"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/unicode/norm"

	"lookahead/internal/sheet"
	"lookahead/internal/textfile"
)

// The limits on archives. They are read as streams and never unpacked to disk.
const (
	MaxEntries = 200_000
	// maxInnerArchive bounds an archive inside another, which has to be held in memory.
	maxInnerArchive = 32 << 20
	// An archive may expand to slackBytes and maxRatio times its size. Sheets compress about five times.
	slackBytes, maxRatio = 64 << 20, 100
)

func isArchive(name string, head []byte) bool {
	document := slices.Contains([]string{".docx", ".xlsx", ".pptx", ".odt", ".pages"}, strings.ToLower(path.Ext(name)))
	return !document && (textfile.Format(head) == "zip" || bytes.HasPrefix(head, []byte("PK\x05\x06")) ||
		strings.EqualFold(path.Ext(name), ".zip") && bytes.HasPrefix(head, []byte("PK")) && !bytes.Contains(head[:min(len(head), 60)], []byte("[Content_Types]")))
}

var errEntries = errors.New("too many entries")

// directoryCounter stops the reading of a zip's directory at the limit, before the directory fills the memory.
type directoryCounter struct {
	io.ReaderAt
	left int
	done bool
}

func (d *directoryCounter) ReadAt(p []byte, at int64) (int, error) {
	n, err := d.ReaderAt.ReadAt(p, at)
	if !d.done {
		if d.left -= bytes.Count(p[:n], []byte("PK\x01\x02")); d.left < 0 {
			return 0, errEntries
		}
	}
	return n, err
}

func (w *walker) archive(outer File, r io.ReaderAt, size int64, depth int) {
	const reread = 2000 // the directory's end is read twice
	counter := &directoryCounter{ReaderAt: r, left: w.entries + reread}
	archive, err := zip.NewReader(counter, size)
	switch counter.done = true; {
	case errors.Is(err, errEntries), archive != nil && len(archive.File) > w.entries:
		w.refuse(outer, "limit-entries", "n", strconv.Itoa(MaxEntries))
		return
	case err != nil && !errors.Is(err, zip.ErrInsecurePath):
		w.refuse(outer, "bad-archive", "reason", err.Error())
		return
	}
	w.entries -= len(archive.File)
	slices.SortStableFunc(archive.File, func(a, b *zip.File) int { return strings.Compare(a.Name, b.Name) })
	var export gradescopeExport
	if i := slices.IndexFunc(archive.File, func(e *zip.File) bool { return path.Base(e.Name) == gradescopeMetadata }); i >= 0 && depth == 0 {
		if metadata, err := archive.File[i].Open(); err == nil {
			export = readGradescope(metadata)
		}
	}
	for _, e := range archive.File {
		name := entryName(e.Name)
		parts := strings.Split(name, "/")
		if strings.HasSuffix(name, "/") || slices.ContainsFunc(parts, isLitter) {
			continue
		}
		if w.bytes < 0 && depth == 0 {
			w.refuse(outer, "limit-expansion", "n", strconv.Itoa(maxRatio))
		}
		if w.stopped || w.bytes < 0 {
			return
		}
		f := File{Path: outer.Path + "/" + name, Parts: slices.Concat(outer.Parts, parts), Gradescope: outer.Gradescope}
		if f.Gradescope == nil {
			f.Gradescope = export.entry(parts)
		}
		w.entry(f, e, depth)
	}
}

// entryName reads a name that is not UTF-8 in the code page that the zip format prescribes.
func entryName(name string) string {
	if !utf8.ValidString(name) {
		name, _ = charmap.CodePage437.NewDecoder().String(name) // every byte has a character
	}
	return norm.NFC.String(strings.ReplaceAll(name, `\`, "/"))
}

func (w *walker) entry(f File, e *zip.File, depth int) {
	read := func(limit int64) bool {
		r, err := e.Open()
		if err == nil {
			f.Data, err = readUpTo(r, int64(min(e.UncompressedSize64, maxInnerArchive)), limit)
			w.bytes -= int64(len(f.Data))
		}
		if err != nil {
			f.Data = nil
			w.refuse(f, "bad-archive", "reason", err.Error())
		}
		return err == nil
	}
	const head = 64 << 10 // enough to name the format of what is too large to be a sheet
	large, limit := e.UncompressedSize64 > sheet.MaxBytes, int64(sheet.MaxBytes+1)
	if large {
		limit = head
	}
	if !read(limit) {
		return
	}
	switch inner := isArchive(e.Name, f.Data); {
	case inner && depth > 0:
		w.refuse(f, "limit-nesting")
	case inner && e.UncompressedSize64 > maxInnerArchive:
		w.refuse(f, "limit-inner", "n", strconv.Itoa(maxInnerArchive>>20))
	case inner:
		if !large || read(maxInnerArchive) {
			data := f.Data
			f.Data = nil
			w.archive(f, bytes.NewReader(data), int64(len(data)), depth+1)
		}
	case large && textfile.Format(f.Data) == "":
		w.refuse(f, "limit-size", "line", "1")
	default:
		w.give(f)
	}
}
