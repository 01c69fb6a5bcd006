package platform

import (
	"bytes"
	"fmt"
	"html"
	"io"
	"io/fs"
	"iter"
	"os"
	"path"
	"path/filepath"
	"slices"
	"strings"

	"golang.org/x/text/unicode/norm"

	"lookahead/internal/homework/sheet"
	"lookahead/internal/kit/lazy"
	"lookahead/internal/kit/textfile"
	"lookahead/internal/prose/message"
)

// File is one file that was handed in.
type File struct {
	// Path is where it is, through any archives. Parts is the end of that which may say whose it is.
	Path  string
	Parts []string
	// Data is its bytes, up to one past the limit on a sheet.
	Data []byte
	// Problem says why it could not be read.
	Problem    message.Message
	Gradescope *GradescopeEntry
	// listings has the folder or archive that each of the last Parts was found in.
	listings []*listing
}

// child is the entry with a name in the folder or archive f.
func (f File) child(name string, in *listing) File {
	return File{
		Path:       f.Path + "/" + name,
		Parts:      append(slices.Clip(f.Parts), norm.NFC.String(name)),
		Gradescope: f.Gradescope,
		listings:   append(slices.Clip(f.listings), in),
	}
}

// listingOf gives the folder or archive that holds Parts[depth]. It is empty for a part that was given by name.
func (f File) listingOf(depth int) *listing {
	given := len(f.Parts) - len(f.listings)
	if depth < given {
		return &listing{}
	}
	return f.listings[depth-given]
}

// CheckPaths refuses a path that is not there, before anything is graded.
func CheckPaths(paths []string) error {
	for _, p := range paths {
		_, err := os.Stat(p)
		if archiveOf(p) != "" {
			err = fs.ErrNotExist
			for range Walk([]string{p}) {
				err = nil
			}
		}
		if err != nil {
			return fmt.Errorf("cannot read %s: %w", p, textfile.Explain(err))
		}
	}
	return nil
}

// archiveOf finds the file that a path such as download.zip/answers.yaml leads through, or returns "".
func archiveOf(name string) string {
	for at := name; at != filepath.Dir(at); at = filepath.Dir(at) {
		if info, err := os.Stat(at); err == nil {
			if at == name || info.IsDir() {
				break
			}
			return at
		}
	}
	return ""
}

// Walk yields the files in the given files, folders and zips, in order of name. A path may lead into a zip,
// as the paths of the files do.
func Walk(paths []string) iter.Seq[File] { return WalkBeside("", paths) }

// WalkBeside is Walk for paths among which an open database may lie. Its files are passed over unopened, since
// closing one would drop SQLite's lock on it.
func WalkBeside(database string, paths []string) iter.Seq[File] {
	return func(yield func(File) bool) {
		w := &walker{yield: yield}
		w.database, _ = os.Stat(database) // one that is not there cannot be met
		for _, root := range paths {
			w.only = ""
			if archive := archiveOf(root); archive != "" {
				w.only = filepath.ToSlash(filepath.Clean(root))
				root = archive
			}
			absolute, _ := filepath.Abs(root) // without it, only the folder's name is lost
			parts := []string{filepath.Base(absolute)}
			if info, err := os.Stat(root); err == nil && !info.IsDir() {
				parts = []string{filepath.Base(filepath.Dir(absolute)), parts[0]}
			}
			w.root = root
			w.onDisk(root, File{Parts: parts}, nil, true)
		}
	}
}

type walker struct {
	yield   func(File) bool
	stopped bool
	// database is nil if there is none.
	database fs.FileInfo
	root     string // the file or folder that was asked for
	only     string // the path inside an archive that was asked for, if any
	left     allowance
}

func (w *walker) give(f File) {
	if w.only != "" && !strings.HasPrefix(path.Clean(f.Path)+"/", w.only+"/") {
		return
	}
	if name := f.Parts[len(f.Parts)-1]; !w.stopped && !isReceipt(name, f.Data) {
		w.stopped = !w.yield(f)
	}
}

func (w *walker) refuse(f File, code message.Code, data ...string) {
	f.Problem = message.New(code, data...)
	w.give(f)
}

func (w *walker) cannotOpen(f File, err error) {
	w.refuse(f, "cannot-open", "reason", textfile.Explain(err).Error())
}

var litterNames = []string{
	"__MACOSX", ".DS_Store", "Thumbs.db", "desktop.ini", ".git", ".gitignore", gradescopeMetadata,
}

// isLitter tells the files that systems and editors leave behind.
func isLitter(name string) bool {
	isResourceFork := strings.HasPrefix(name, "._")
	isUnfinished := strings.HasPrefix(name, ".") && slices.Contains([]string{".partial", ".swp"}, path.Ext(name))
	return slices.Contains(litterNames, name) || isResourceFork || isUnfinished
}

// isReceipt tells the files that a platform adds to a download.
func isReceipt(name string, data []byte) bool {
	isListing := name == "index.html"
	return (isListing || isBlackboardReceipt(name)) && !bytes.Contains(data, []byte("answers:"))
}

// onDisk reads a file or a folder. given says that it was named, and not found in a folder.
func (w *walker) onDisk(name string, f File, export gradescopeExport, given bool) {
	f.Path = filepath.ToSlash(name)
	f.Gradescope = export.entry(f.Parts)
	if !given && w.refusesLink(name, f) {
		return
	}
	info, err := os.Stat(name)
	isDeviceOrPipe := err == nil && !info.IsDir() && !info.Mode().IsRegular()
	if isDeviceOrPipe && !given {
		return // reading it might never end
	}
	if err == nil && w.isOfDatabase(name, info) {
		return
	}
	var file *os.File
	if err == nil {
		file, err = os.Open(name)
	}
	if err != nil {
		w.cannotOpen(f, err)
		return
	}
	defer file.Close()
	if info.IsDir() {
		w.folder(file, f, export)
		return
	}
	f.Data, err = readUpTo(file, info.Size(), sheet.MaxBytes+1)
	switch {
	case err != nil:
		w.cannotOpen(f, err)
	case isArchive(name, f.Data):
		f.Data = nil
		w.archive(f, file, info.Size())
	default:
		w.give(f)
	}
}

// isOfDatabase reports whether a file is the database, or one that SQLite keeps beside it.
func (w *walker) isOfDatabase(name string, file fs.FileInfo) bool {
	for _, suffix := range []string{"-journal", "-wal", "-shm"} {
		if owner, isCompanion := strings.CutSuffix(name, suffix); isCompanion {
			info, err := os.Stat(owner)
			if err == nil && os.SameFile(info, w.database) {
				return true
			}
		}
	}
	return os.SameFile(file, w.database)
}

func (w *walker) folder(dir *os.File, f File, export gradescopeExport) {
	entries, err := dir.ReadDir(-1)
	if err != nil {
		w.cannotOpen(f, err)
	}
	slices.SortFunc(entries, func(a, b fs.DirEntry) int { return strings.Compare(a.Name(), b.Name()) })
	isMetadata := func(e fs.DirEntry) bool { return e.Name() == gradescopeMetadata && e.Type().IsRegular() }
	if slices.ContainsFunc(entries, isMetadata) {
		if file, err := os.Open(filepath.Join(dir.Name(), gradescopeMetadata)); err == nil {
			export = readGradescope(file)
			_ = file.Close() // it was only read
		}
	}
	in := &listing{}
	names := make([]string, len(entries)) // all that is kept of them while a large folder is graded
	for i, e := range entries {
		in.add(norm.NFC.String(e.Name()), e.IsDir())
		names[i] = e.Name()
	}
	for _, name := range names {
		if !isLitter(name) && !w.stopped {
			w.onDisk(filepath.Join(dir.Name(), name), f.child(name, in), export, false)
		}
	}
}

func readUpTo(r io.Reader, size, limit int64) ([]byte, error) {
	buffer := bytes.NewBuffer(make([]byte, 0, max(0, min(size, limit))+bytes.MinRead))
	_, err := buffer.ReadFrom(io.LimitReader(r, limit))
	return buffer.Bytes(), err
}

var (
	lineBreaks = lazy.Regexp(`(?i)<br\s*/?>\n?|</(p|div|li|pre|tr|h\d)>\n?`)
	tags       = lazy.Regexp(`(?is)<(head|style|script)\b.*?</(head|style|script)>|</?[a-z!][^>]*>`)
)

// Sheet is the file's content as a sheet. A text entry comes from the platforms as a web page.
func (f File) Sheet() []byte {
	start := bytes.TrimSpace(f.Data[:min(len(f.Data), 100)])
	if !strings.HasSuffix(f.Path, ".html") || !bytes.HasPrefix(start, []byte("<")) || len(f.Data) > sheet.MaxBytes {
		return f.Data
	}
	text := lineBreaks().ReplaceAll(f.Data, []byte("\n"))
	text = tags().ReplaceAll(text, nil)
	return []byte(html.UnescapeString(string(text)))
}

// IsOurs reports whether the file is a handout, a solution or a report, which may lie beside a sheet.
func (f File) IsOurs() bool {
	head := f.Data[:min(len(f.Data), 400)]
	isOurPage := bytes.Contains(head, []byte(`name="generator" content="Lookahead"`))
	isOurText := bytes.Contains(head, []byte("generator: Lookahead"))
	if isOurPage || isOurText {
		return true
	}
	return textfile.Format(f.Data) == "PDF" && bytes.Contains(f.Data, []byte("/Creator (Lookahead)"))
}
