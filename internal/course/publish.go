package course

import (
	"bytes"
	"context"
	"path"
	"slices"

	"lookahead/internal/homework/grade"
	"lookahead/internal/homework/sheet"
	"lookahead/internal/page/form"
	"lookahead/internal/page/render"
)

// The folders that Publish makes. Each holds a folder for each student.
const (
	HandoutsFolder = "students"
	KeysFolder     = "keys"
)

// SheetName is that of the sheet or the key in a student's folder.
const SheetName = "answers.yaml"

// PublishRequest says which files to write.
type PublishRequest struct {
	Out Folder
	// Formats are those of the handouts and solutions. Sheets and keys are always written.
	Formats []string
	// OpenBy is what students type on the class page.
	OpenBy form.OpenBy
	// Each is told of every student on the roster, in order. It may be nil.
	Each func(render.Paper) error
}

// Published says what Publish found and wrote.
type Published struct {
	Spreads []Spread
	// Files are the paths of those that hold the whole class's handouts.
	Files []string
}

// Publish writes the files of the students on the build's roster, and those for the whole class.
// It does not use the database, which may have been closed.
func (b *Built) Publish(ctx context.Context, request PublishRequest) (*Published, error) {
	p := &publisher{built: b, request: request, tally: newTally(b.Assignment)}
	students := b.recipients()
	rooms, err := b.rooms(ctx, request.Formats)
	if err != nil {
		return nil, err
	}
	p.rooms = rooms
	progress := b.observer.Start(Publishing, len(students))
	p.wholeClass = newWholeClass(b, request, len(students))
	publishOne := func(student recipient) (publishedPaper, error) { return p.publishOne(ctx, student) }
	if err := inParallel(ctx, progress, slices.Values(students), publishOne, p.gather); err != nil {
		return nil, err
	}

	if p.foreign > 0 {
		b.observer.Warn(ForeignFolder{Path: request.Out.Path(""), Assignment: b.Assignment.ID, Students: p.foreign})
	}
	variantsChanged := p.foreign > 0 || b.Replaced > 0
	if variantsChanged && len(students) > 0 {
		// The first student's pages stand for everybody's.
		handout := path.Join(HandoutsFolder, students[0].Folder, "handout")
		warnOfStalePages(b.observer, request.Out, handout, request.Formats)
	}
	for _, question := range p.tally.sameAnswers() {
		b.observer.Warn(SameAnswer{Question: question})
	}
	misread, err := MisreadKeys(ctx, p.firstPapers...)
	if err != nil {
		return nil, err
	}
	for _, warning := range misread {
		b.observer.Warn(warning)
	}
	files, err := p.wholeClass.write(request.Out)
	if err != nil {
		return nil, err
	}
	return &Published{Spreads: p.tally.spreads(), Files: files}, nil
}

// recipient is a student of the class. One who is not on this build's roster gets no files, but is still counted.
type recipient struct {
	*grade.Standing
	onRoster bool
}

// recipients lists the students on the build's roster in its order, and then the rest of the class.
func (b *Built) recipients() []recipient {
	all := make([]recipient, 0, len(b.class.standings))
	onRoster := make([]bool, len(b.class.standings))
	for _, student := range b.Roster {
		position := b.class.roster.Named(student.ID)
		onRoster[position] = true
		all = append(all, recipient{Standing: &b.class.standings[position], onRoster: true})
	}
	for position := range b.class.standings {
		if !onRoster[position] {
			all = append(all, recipient{Standing: &b.class.standings[position]})
		}
	}
	return all
}

// publisher is the state of Publish.
type publisher struct {
	built      *Built
	request    PublishRequest
	tally      *tally
	wholeClass wholeClass
	rooms      render.Rooms
	// foreign counts the students whose folder held a sheet of a variant that this database never had.
	foreign int
	// firstPapers are those whose keys are checked.
	firstPapers []render.Paper
}

// publishedPaper is one student's paper, with what is gathered for the whole class.
type publishedPaper struct {
	paper    render.Paper
	onRoster bool
	measures []exerciseMeasures
	oldSheet oldSheet
	// classEntry is set if there is a class page.
	classEntry form.Entry
}

// oldSheet is what stood in the place of a student's blank sheet.
type oldSheet struct {
	name string
	// hasAnswers means that it may be somebody's work, and so is kept.
	hasAnswers bool
	isForeign  bool
}

// publishOne writes one student's files. It runs on several goroutines.
func (p *publisher) publishOne(ctx context.Context, student recipient) (publishedPaper, error) {
	paper, err := p.built.class.paper(p.built.Assignment, student.Student)
	if err != nil {
		return publishedPaper{}, err
	}
	paper.Rooms = p.rooms
	published := publishedPaper{paper: paper, onRoster: student.onRoster, measures: measure(paper)}
	var webForm form.Form
	if slices.Contains(p.request.Formats, "html") {
		webForm = form.Of(paper)
	}
	if p.wholeClass.page != nil {
		published.classEntry = webForm.Entry()
	}
	if !student.onRoster {
		return published, nil
	}
	template := sheet.NewTemplate(paper.Assignment, paper.Variant, paper.Opened)
	published.oldSheet, err = p.writeBlank(ctx, template.Fill(sheet.Blank), student.Folder)
	if err != nil {
		return publishedPaper{}, err
	}
	key := template.Fill(sheet.Key)
	keys := path.Join(KeysFolder, student.Folder)
	if err := writeFile(p.request.Out, path.Join(keys, SheetName), key); err != nil {
		return publishedPaper{}, err
	}
	handouts := path.Join(HandoutsFolder, student.Folder)
	for _, format := range p.request.Formats {
		if err := writePages(p.request.Out, paper, webForm, format, handouts, keys); err != nil {
			return publishedPaper{}, err
		}
	}
	return published, nil
}

// writeBlank writes a student's blank sheet, unless the file that is there has answers in it.
func (p *publisher) writeBlank(ctx context.Context, blank []byte, folder string) (oldSheet, error) {
	old := oldSheet{name: path.Join(HandoutsFolder, folder, SheetName)}
	data, err := p.request.Out.ReadFile(old.name)
	if err == nil && !bytes.Equal(data, blank) {
		old.isForeign = p.isForeign(data)
		// A file that cannot be read as a sheet may be somebody's work too.
		checked, err := Check(ctx, data, p.built.Assignment.Language)
		old.hasAnswers = err != nil || checked.Answered
	}
	if old.hasAnswers {
		return old, nil
	}
	return old, writeFile(p.request.Out, old.name, blank)
}

// isForeign reports whether a sheet is of this assignment, but of no variant in the database.
func (p *publisher) isForeign(data []byte) bool {
	a := p.built.Assignment
	s, refusal := sheet.Read(data, a.Language)
	if refusal != nil || s.Assignment != a.ID || s.Fingerprint == "" {
		return false
	}
	return p.built.class.byFingerprint[s.Fingerprint] == nil
}

// writePages writes a student's handout and solution in one format. Only HTML needs the paper's form.
func writePages(out Folder, paper render.Paper, webForm form.Form, format, handoutFolder, solutionFolder string) error {
	paper = paperFor(format, paper)
	if err := writeHandout(out, handoutFolder, format, paper, webForm); err != nil {
		return err
	}
	solution, err := render.As(format, paper.Solution(), paper.Catalog())
	if err != nil {
		return err
	}
	return writeFile(out, path.Join(solutionFolder, "solution."+format), solution)
}

// writeHandout writes a paper's handout, which in HTML is its form.
func writeHandout(out Folder, folder, format string, paper render.Paper, webForm form.Form) error {
	name := path.Join(folder, "handout."+format)
	if format == "html" {
		return out.Write(name, webForm.Handout().WriteHTML)
	}
	handout, err := handoutAs(format, paper)
	if err != nil {
		return err
	}
	return writeFile(out, name, handout)
}

// handoutAs writes a handout in a format. In HTML it is also the form.
func handoutAs(format string, paper render.Paper) ([]byte, error) {
	if format == "html" {
		return form.Handout(paper).HTML()
	}
	return render.As(format, paper.Handout(), paper.Catalog())
}

// gather takes each student's paper in turn, once their files are written.
func (p *publisher) gather(published publishedPaper) error {
	if p.request.Each != nil && published.onRoster {
		if err := p.request.Each(published.paper); err != nil {
			return err
		}
	}
	if published.onRoster && slices.Contains(p.request.Formats, "pdf") {
		warnOfUnprintableName(p.built.observer, published.paper.Student)
	}
	if published.oldSheet.hasAnswers {
		p.built.observer.Warn(SheetKept{Path: p.request.Out.Path(published.oldSheet.name)})
	}
	if published.oldSheet.isForeign {
		p.foreign++
	}
	if len(p.firstPapers) < keysChecked {
		p.firstPapers = append(p.firstPapers, published.paper)
	}
	p.tally.add(published.measures)
	p.wholeClass.add(published)
	return nil
}
