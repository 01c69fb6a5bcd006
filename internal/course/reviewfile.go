package course

import (
	"context"
	"fmt"
	"slices"

	"lookahead/internal/homework/grade"
	"lookahead/internal/homework/sheet"
	"lookahead/internal/kit/textfile"
	"lookahead/internal/page/render"
	"lookahead/internal/platform"
	"lookahead/internal/prose/message"
	"lookahead/internal/store"
)

// This file has the jobs for a file that is in doubt as a whole: it is unreadable, or has text under no question.

// FileReview is a file with all that a reviewer needs to settle it.
type FileReview struct {
	DoubtfulFile
	// Paper is the student's variant.
	Paper    render.Paper
	Standing grade.Standing
	// Faults say what is wrong with the file, or was before it was retyped.
	Faults []message.Message
	// Data is the file as it is kept, and Text is that decoded, or "" if it is no text.
	Data []byte
	Text string
	// Sheet is what to start retyping from: the last retyping, the student's text if it is a sheet, or a blank sheet.
	Sheet string
	// Revision counts the entries of the log about the file, and Last is the latest of them.
	Revision int
	Last     Move
}

// FileRequest names a file as a reviewer saw it. A job may fail with ErrNotInReview or a *ChangedMeanwhileError.
type FileRequest struct {
	Assignment string
	Submission int64
	Revision   int
	// Text is the retyped sheet, for the jobs that need one.
	Text string
}

// submissionInReview gives a submission of the assignment that has a student, or ErrNotInReview.
func (h *homework) submissionInReview(id int64) (store.Submission, error) {
	s, isFound, err := h.tx.OwnedSubmission(h.ID, id)
	if err == nil && !isFound {
		err = ErrNotInReview
	}
	return s, err
}

func fileEventStart(s store.Submission) string { return fmt.Sprintf("review of submission %d, ", s.ID) }

func (h *homework) entriesAboutFile(s store.Submission) ([]Move, error) {
	log, err := h.tx.Log(h.ID, s.Student)
	return entriesStarting(log, fileEventStart(s)), err
}

// FileReview gives a student's file for review. It may fail with ErrNotInReview.
func (c Course) FileReview(ctx context.Context, id string, submission int64) (*FileReview, error) {
	var review *FileReview
	err := c.read(ctx, id, func(h *homework) error {
		s, err := h.submissionInReview(submission)
		if err != nil {
			return err
		}
		review, err = h.fileReview(s)
		return err
	})
	return review, err
}

func (h *homework) fileReview(s store.Submission) (r *FileReview, err error) {
	r = &FileReview{Faults: s.Strays}
	files, err := h.doubtfulFiles()
	if err != nil {
		return nil, err
	}
	// A file leaves the list when a later sheet makes it good, perhaps while the reviewer is typing.
	r.DoubtfulFile.DoubtfulFile = store.DoubtfulFile{
		Submission: s.ID, Student: s.Student, File: s.File, Status: s.Status, IsDismissed: true,
	}
	if i := slices.IndexFunc(files, func(f DoubtfulFile) bool { return f.Submission == s.ID }); i >= 0 {
		r.DoubtfulFile = files[i]
	}
	if r.Standing, err = h.tx.Standing(h.ID, s.Student); err != nil {
		return nil, err
	}
	if r.Paper, err = h.currentPaper(r.Standing.Student); err != nil {
		return nil, err
	}
	entries, err := h.entriesAboutFile(s)
	if err != nil {
		return nil, err
	}
	r.Revision = len(entries)
	r.Last = lastOf(entries)
	if r.Data, err = h.tx.Bytes(s.ID); err != nil {
		return nil, err
	}
	r.Text = h.textOf(platform.File{Path: s.File, Data: r.Data})

	retyping, err := h.fileRetyping(s)
	if err != nil {
		return nil, err
	}
	if !retyping.Reason.IsZero() {
		r.Faults = append([]message.Message{retyping.Reason}, r.Faults...)
	}
	r.Sheet = retyping.Text
	if r.Sheet == "" {
		r.Sheet = h.sheetToRetype(r.Text, r.Paper)
	}
	return r, nil
}

func (h *homework) textOf(file platform.File) string {
	if textfile.Format(file.Sheet()) != "" {
		return ""
	}
	text, _, err := textfile.Decode(file.Sheet(), message.Alphabets(h.Language))
	if err != nil {
		return ""
	}
	return text
}

func (h *homework) sheetToRetype(text string, paper render.Paper) string {
	// A sheet is given even where it is refused, if its own keys have been found by then.
	if read, _ := sheet.Read([]byte(text), h.Language); read != nil && read.LooksLikeOne() {
		return text
	}
	return string(sheet.Write(h.Assignment, paper.Variant, paper.Opened, sheet.Blank))
}

// fileRetyping gives the stored retyping of a file, or else one that lacks only its text.
func (h *homework) fileRetyping(s store.Submission) (store.Retyping, error) {
	variant, err := h.tx.CurrentVariant(h.ID, s.Student)
	if err != nil {
		return store.Retyping{}, err
	}
	retypings, err := h.tx.RetypingsOf(h.ID, s.Student)
	retyping, isStored := retypings[wholeFile(s, variant.ID)]
	if !isStored {
		retyping.Retyped = wholeFile(s, variant.ID)
		if s.Status == grade.Unreadable {
			retyping.Reason = s.Reason
		}
	}
	return retyping, err
}

// examineRetyped marks a text in place of a file. It gives a *sheet.Error if that is no sheet either.
func (h *homework) examineRetyped(
	ctx context.Context, s store.Submission, text string,
) (examined, store.Retyping, error) {
	retyping, err := h.fileRetyping(s)
	if err != nil {
		return examined{}, retyping, err
	}
	retyping.Text = text
	x, err := h.studentExaminer(s.Student)
	if err != nil {
		return examined{}, retyping, err
	}
	x.retypings[retyping.Retyped] = retyping
	e, err := h.reexamine(ctx, x, s)
	if err == nil && !e.IsMarked() {
		err = &sheet.Error{Message: e.Reason}
	}
	return e, retyping, err
}

// FileTrial is how a retyped sheet would be marked.
type FileTrial struct {
	Trial
	Remarks store.Remarks
}

// TryRetypingFile marks a sheet in place of a file, and stores nothing. It may fail with a *sheet.Error.
func (c Course) TryRetypingFile(ctx context.Context, request FileRequest) (*FileTrial, error) {
	var fileTrial *FileTrial
	err := c.read(ctx, request.Assignment, func(h *homework) error {
		s, err := h.submissionInReview(request.Submission)
		if err != nil {
			return err
		}
		e, _, err := h.examineRetyped(ctx, s, request.Text)
		if err != nil {
			return err
		}
		trial, err := h.trialOf(s, e)
		if err != nil {
			return err
		}
		fileTrial = &FileTrial{Trial: *trial, Remarks: e.Remarks}
		fileTrial.Remarks.Notes = slices.DeleteFunc(e.Notes, func(note message.Message) bool {
			return slices.Contains(notesForStudent, note.Code)
		})
		return nil
	})
	return fileTrial, err
}

// onFile does something to a file that nobody has dealt with since it was seen, and logs it.
func (c Course) onFile(
	ctx context.Context, request FileRequest, done string, job func(*homework, store.Submission) error,
) error {
	return c.write(ctx, request.Assignment, func(h *homework) error {
		s, err := h.submissionInReview(request.Submission)
		if err != nil {
			return err
		}
		entries, err := h.entriesAboutFile(s)
		if err != nil {
			return err
		}
		if len(entries) != request.Revision {
			return &ChangedMeanwhileError{Last: lastOf(entries)}
		}
		return h.logged(s.Student, fileEventStart(s)+s.File+": "+done, 0, func() error { return job(h, s) })
	})
}

// RetypeFile has a sheet marked in place of a file, as an attempt with the file's own time.
// It may fail with a *sheet.Error.
func (c Course) RetypeFile(ctx context.Context, request FileRequest) error {
	return c.onFile(ctx, request, "retyped", func(h *homework, s store.Submission) error {
		e, retyping, err := h.examineRetyped(ctx, s, request.Text)
		if err != nil {
			return err
		}
		if err := h.tx.PutRetyping(h.ID, retyping); err != nil {
			return err
		}
		status, err := h.replaceSubmission(s, e)
		if err != nil || status != grade.Held {
			return err
		}
		// It ties with a sheet that came with it, and neither would count. To retype this one is to choose it.
		e.Assigned = true
		_, err = h.replaceSubmission(s, e)
		return err
	})
}

// replaceSubmission stores other marks for a submission, settles its student's attempts, and gives its status.
func (h *homework) replaceSubmission(old store.Submission, e examined) (grade.Status, error) {
	submissions, err := h.tx.SubmissionsOf(h.ID, old.Student)
	if err != nil {
		return "", err
	}
	index := slices.IndexFunc(submissions, func(s store.Submission) bool { return s.ID == old.ID })
	l := newLedger(h, submissions)
	if err := l.replace(index, e); err != nil {
		return "", err
	}
	err = l.close()
	return l.submissions[index].Status, err
}

// DismissFile leaves a file as it is, and takes it out of the queue.
func (c Course) DismissFile(ctx context.Context, request FileRequest) error {
	return c.onFile(ctx, request, "left as it is", func(h *homework, s store.Submission) error {
		return h.tx.SetDismissed(s.ID, true)
	})
}

// ReopenFile undoes RetypeFile and DismissFile.
func (c Course) ReopenFile(ctx context.Context, request FileRequest) error {
	return c.onFile(ctx, request, "put back as it came", func(h *homework, s store.Submission) error {
		if err := h.tx.SetDismissed(s.ID, false); err != nil {
			return err
		}
		retyping, err := h.fileRetyping(s)
		if err != nil || retyping.Text == "" {
			return err
		}
		if err := h.tx.DeleteRetyping(h.ID, retyping.Retyped); err != nil {
			return err
		}
		e, err := h.asItCame(ctx, s, retyping.Reason)
		if err != nil {
			return err
		}
		_, err = h.replaceSubmission(s, e)
		return err
	})
}

// asItCame is a file without its retyping. One that was unreadable is not read again, since only its start may
// have been kept.
func (h *homework) asItCame(ctx context.Context, s store.Submission, unreadableFor message.Message) (examined, error) {
	if unreadableFor.IsZero() {
		x, err := h.studentExaminer(s.Student)
		if err != nil {
			return examined{}, err
		}
		return h.reexamine(ctx, x, s)
	}
	s.Status = grade.Unreadable
	s.Reason = unreadableFor
	s.Variant = 0
	s.Score = 0
	s.Attention = 0
	s.Remarks = store.Remarks{}
	return examined{Submission: s}, nil
}
