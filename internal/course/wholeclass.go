package course

import (
	"slices"

	"lookahead/internal/page/form"
	"lookahead/internal/prose/document"
)

// mostOnOnePage keeps the class page to about 20 MB, which every student has to download.
const mostOnOnePage = 5000

// wholeClass gathers the files that hold everybody's handouts. Either is nil where its format is not wanted.
type wholeClass struct {
	page *form.ClassPage
	pdf  *document.PDF
}

func newWholeClass(b *Built, request PublishRequest, students int) wholeClass {
	var w wholeClass
	if slices.Contains(request.Formats, "pdf") {
		w.pdf = document.NewPDF(b.Assignment.Catalog())
	}
	if slices.Contains(request.Formats, "html") {
		if students > mostOnOnePage {
			b.observer.Warn(NoClassPage{Limit: mostOnOnePage})
		} else {
			w.page = form.NewClassPage(b.Assignment, b.seed, request.OpenBy)
		}
	}
	return w
}

// add takes a handout. A student who has left this roster is not printed, but can still open theirs.
func (w wholeClass) add(published publishedPaper) {
	if w.page != nil {
		w.page.Add(published.classEntry)
	}
	if w.pdf != nil && published.onRoster {
		w.pdf.Add(paperFor("pdf", published.paper).Handout())
	}
}

// write writes the files, and gives their paths.
func (w wholeClass) write(out Folder) (paths []string, err error) {
	write := func(name string, content func() ([]byte, error)) error {
		data, err := content()
		if err != nil {
			return err
		}
		paths = append(paths, out.Path(name))
		return writeFile(out, name, data)
	}
	if w.page != nil {
		if err := write("class.html", w.page.Page().HTML); err != nil {
			return nil, err
		}
	}
	if w.pdf != nil {
		if err := write("handouts.pdf", w.pdf.Bytes); err != nil {
			return nil, err
		}
	}
	return paths, nil
}
