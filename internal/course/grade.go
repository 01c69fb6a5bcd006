package course

import (
	"context"
	"iter"
	"slices"
	"time"

	"lookahead/internal/homework/assignment"
	"lookahead/internal/homework/grade"
	"lookahead/internal/platform"
	"lookahead/internal/store"
)

// GradeRequest says what to grade.
type GradeRequest struct {
	Assignment string
	Files      iter.Seq[platform.File]
	// Times may be nil.
	Times TimeSource
	// As names the student whose the one file is, whatever it says; or is "".
	As string
	// Each is told of every submission, in order, once the database is written. It may be nil.
	Each func(Marked) error

	// stored is the submission that the one file was taken from, or 0.
	stored int64
}

// TimeSource gives the times at which files were handed in. It is read against the class and the course's settings.
type TimeSource interface {
	Times(a *assignment.Assignment, roster *platform.Class) (*platform.Times, error)
}

// Graded says what a run of grading did, and how the class then stands.
type Graded struct {
	// Counts holds this run's submissions by status, and New those of them that were not known.
	Counts map[grade.Status]int
	New    int
	// Platforms are those that the submissions came from.
	Platforms []string
	*Overview
}

// Marked is a submission with its marks.
type Marked struct {
	Submission store.Submission
	MarkedPaper
}

// Grade marks a batch of files. No file can stop it, and grading the same files again changes nothing.
// With As it may fail with an *UnknownStudentError or a *SeveralFilesError.
func (c Course) Grade(ctx context.Context, request GradeRequest) (*Graded, error) {
	b := &batch{request: request}
	var graded *Graded
	err := c.write(ctx, request.Assignment, func(h *homework) (err error) {
		graded, err = b.grade(ctx, h)
		return err
	})
	if err != nil {
		return nil, err
	}
	if request.Each == nil {
		return graded, nil
	}
	// The marks are read back, since those of a large class would not fit in memory.
	err = c.read(ctx, request.Assignment, func(h *homework) error { return b.tellEach(ctx, h) })
	return graded, err
}

// batch is the state of Grade.
type batch struct {
	request GradeRequest
	class   *class
	run     *run
	// assignee is the student of request.As, and times are those of request.Times. Either may be nil.
	assignee *assignment.Student
	times    *platform.Times
}

func (b *batch) grade(ctx context.Context, h *homework) (*Graded, error) {
	if err := b.prepare(h); err != nil {
		return nil, err
	}
	before := h.snapshots(b.class)
	if err := b.receiveFiles(ctx, h); err != nil {
		return nil, err
	}
	if err := b.run.finish(); err != nil {
		return nil, err
	}
	if _, err := h.logClass(b.class, before, h.gradingEvent); err != nil {
		return nil, err
	}
	return b.summary(ctx, h)
}

func (b *batch) prepare(h *homework) (err error) {
	if b.request.As != "" {
		assignee, err := h.findStudent(b.request.As)
		if err != nil {
			return err
		}
		b.assignee = &assignee
	}
	b.class, err = h.loadClassWithVariants()
	if err != nil {
		return err
	}
	if b.request.Times != nil {
		b.times, err = b.request.Times.Times(h.Assignment, b.class.roster)
		if err != nil {
			return err
		}
	}
	submissions, err := h.tx.Submissions(h.ID)
	if err != nil {
		return err
	}
	b.run = h.startRun(slices.Grow(submissions, len(b.class.standings)))
	return nil
}

func (b *batch) receiveFiles(ctx context.Context, h *homework) error {
	x, err := h.classExaminer(b.class)
	if err != nil {
		return err
	}
	examine := func(file platform.File) (examined, error) {
		e, err := x.examine(ctx, file, b.envelopeOf(file, h.Zone))
		if err != nil {
			return examined{}, err
		}
		if e.isOurPage && e.Claimed == "" {
			// It stays nobody's, since as an unreadable file it would give a 0 to a student who may not have sent it.
			e.Claimed = b.class.studentOnPage(file.Data)
		}
		b.applyGivenTime(&e, file.Path)
		e.takenFrom = b.request.stored
		return e, nil
	}
	foreign := 0
	receive := func(e examined) error {
		if e.isForeign {
			foreign++
		}
		if err := b.run.receive(e); err != nil {
			return err
		}
		arrivals := b.run.arrivals
		if b.assignee != nil && len(arrivals) > 1 {
			return &SeveralFilesError{Student: b.request.As, First: arrivals[0].file, Second: arrivals[1].file}
		}
		return nil
	}
	if err := inParallel(ctx, h.observer.Start(Grading, UnknownTotal), b.request.Files, examine, receive); err != nil {
		return err
	}
	// One such sheet is a student's slip, and has its own note. Several suggest the wrong database.
	if foreign > 1 {
		h.observer.Warn(ForeignSheets{Sheets: foreign})
	}
	return nil
}

func (b *batch) envelopeOf(file platform.File, zone *time.Location) envelope {
	origin := b.class.roster.Origin(file, zone)
	from := envelope{platform: origin.Platform, entry: origin.Entry, time: origin.Time, lateMark: origin.Late}
	if b.assignee != nil {
		from.sender = b.assignee
		from.assigned = true
	} else {
		from.sender = b.class.studentAt(origin.Student)
		from.stranger = origin.Stranger
	}
	return from
}

// applyGivenTime uses the time that the instructor gave for a file or for its student. A student's one time cannot
// tell their attempts apart, so the platform's time for each outranks it.
func (b *batch) applyGivenTime(e *examined, path string) {
	given, isForFile := b.times.Of(path, b.class.roster.Named(e.Student))
	if isForFile || e.Time.IsZero() {
		e.Time = given
		e.hasOwnTime = isForFile
	}
}

func (b *batch) summary(ctx context.Context, h *homework) (*Graded, error) {
	if err := h.flagOutdatedInClass(b.class); err != nil {
		return nil, err
	}
	overview, err := h.overview(ctx, b.class, b.run.ledger.submissions)
	if err != nil {
		return nil, err
	}
	graded := &Graded{Counts: map[grade.Status]int{}, New: b.run.newCount, Overview: overview}
	for _, a := range b.run.arrivals {
		s := b.run.submissionOf(a)
		graded.Counts[s.Status]++
		if s.Platform != "" && !slices.Contains(graded.Platforms, s.Platform) {
			graded.Platforms = append(graded.Platforms, s.Platform)
		}
	}
	return graded, nil
}

func (b *batch) tellEach(ctx context.Context, h *homework) error {
	readMarks := func(a arrival) (Marked, error) {
		s := b.run.submissionOf(a)
		var owner assignment.Student
		if s.Student != "" {
			owner = b.class.standing(s.Student).Student
		}
		paper, err := h.markedPaper(owner, s.ID)
		return Marked{Submission: s, MarkedPaper: paper}, err
	}
	return inParallel(ctx, unobserved{}, slices.Values(b.run.arrivals), readMarks, b.request.Each)
}
