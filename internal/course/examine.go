package course

import (
	"cmp"
	"context"
	"crypto/sha256"
	"encoding/hex"
	"errors"
	"slices"
	"strings"
	"time"

	"lookahead/internal/homework/assignment"
	"lookahead/internal/homework/grade"
	"lookahead/internal/homework/sheet"
	"lookahead/internal/kit/textfile"
	"lookahead/internal/platform"
	"lookahead/internal/prose/message"
	"lookahead/internal/store"
)

// envelope is what is known of a file before it is read.
type envelope struct {
	// sender is whom it came from, or nil. stranger is whom the platform names, if they are not on the roster.
	sender   *assignment.Student
	stranger string
	// assigned means that it is the sender's whatever the sheet says.
	assigned bool

	platform, entry string
	time            time.Time
	lateMark        bool
	// storedHash is that of a file which is examined again, since only the start of its bytes may have been kept.
	storedHash string
}

// examined is a file with its owner, its status and its marks, before other attempts are thought of.
type examined struct {
	store.Submission
	data      []byte
	questions []grade.Question
	// isOurPage marks a handout, a solution or a report.
	isOurPage bool
	// isForeign marks a sheet of a variant that the database does not have.
	isForeign bool
	// hasOwnTime means that Time is this file's, and not just the one time that is known of its student.
	hasOwnTime bool
	// isHandedIn means that its student has sent it just now, and that it is not from a download.
	isHandedIn bool
	// isRetyped means that a reviewer's sheet is marked in its place.
	isRetyped bool
	// takenFrom is the stored submission that it is, or 0. Its bytes cannot tell, since attempts may have the same.
	takenFrom int64
}

// examiner decides whose files are and marks them. It is safe for concurrent use.
type examiner struct {
	assignment *assignment.Assignment
	directory  directory
	retypings  store.Retypings
}

// classExaminer examines the files of any student.
func (h *homework) classExaminer(c *class) (examiner, error) {
	retypings, err := h.tx.Retypings(h.ID)
	return examiner{assignment: h.Assignment, directory: c, retypings: retypings}, err
}

// studentExaminer examines the files of one student, and reads only their rows.
func (h *homework) studentExaminer(student string) (examiner, error) {
	retypings, err := h.tx.RetypingsOf(h.ID, student)
	directory := storedDirectory{h: h, sender: student}
	return examiner{assignment: h.Assignment, directory: directory, retypings: retypings}, err
}

// examine reads and marks a file. Whatever is wrong with the file goes into its status; an error is the
// database's or the context's.
func (x examiner) examine(ctx context.Context, file platform.File, from envelope) (examined, error) {
	e := unexamined(file, from)
	retyping, err := x.retypingOfFile(e.Submission)
	if err != nil {
		return e, err
	}
	if retyping != nil {
		file = platform.File{Data: []byte(retyping.Text)}
		from.assigned = true
		e.Reason = message.Message{}
		e.isOurPage = false
		e.isRetyped = true
	}
	if !e.Reason.IsZero() {
		return e, nil
	}
	err = guarded(func() error { return x.read(ctx, &e, file, from) })
	if fault, panicked := errors.AsType[*PanicError](err); panicked {
		e.Status = grade.Unreadable
		e.Reason = faultReason(fault)
		return e, nil
	}
	return e, err
}

// unexamined is a file as it stands until it has been marked: unreadable, and its sender's.
// It has a Reason if there is no point in reading it.
func unexamined(file platform.File, from envelope) examined {
	e := examined{data: file.Data, isOurPage: file.IsOurs(), hasOwnTime: !from.time.IsZero()}
	e.Submission = store.Submission{
		Claimed:  from.stranger,
		File:     strings.ToValidUTF8(file.Path, "\ufffd"),
		Platform: from.platform,
		Entry:    from.entry,
		SHA256:   hashOf(file.Data),
		Assigned: from.assigned,
		Time:     from.time,
		LateMark: from.lateMark,
		Status:   grade.Unreadable,
		Reason:   file.Problem,
	}
	if !file.Problem.IsZero() {
		e.SHA256 = hashOf([]byte(file.Path)) // its bytes are missing, so only its path tells it from others
	}
	e.SHA256 = cmp.Or(from.storedHash, e.SHA256)
	if from.sender != nil {
		e.Student = from.sender.ID
		e.Claimed = from.sender.ID
	}
	if e.isOurPage {
		e.Reason = message.New("not-the-sheet")
	}
	return e
}

func hashOf(data []byte) string {
	sum := sha256.Sum256(data)
	return hex.EncodeToString(sum[:])
}

// cannotOpen is the code for a file that the system would not give us, and for one on which the marking panicked.
const cannotOpen message.Code = "cannot-open"

// faultReason is stored with a sheet on which the marking panicked.
func faultReason(fault *PanicError) message.Message {
	cause := textfile.OneLine(textfile.Shortened(fault.Cause, 200))
	return message.New(cannotOpen, "reason", "Lookahead failed on it, so mark it by hand and report this fault: "+cause)
}

// read fills in the owner of a file, and its marks or why it has none.
func (x examiner) read(ctx context.Context, e *examined, file platform.File, from envelope) error {
	s, refusal := sheet.Read(file.Sheet(), x.assignment.Language)
	if refusal != nil {
		e.Reason = refusal.Message
		return nil //nolint:nilerr // a refused sheet is a result, and the batch goes on
	}
	printed, err := x.directory.variantWithFingerprint(s.Fingerprint)
	if err != nil {
		return err
	}
	if !from.assigned {
		evidence, err := x.evidence(s, printed, from)
		if err != nil {
			return err
		}
		ownership := grade.Owner(evidence)
		e.Student = ownership.Student
		e.Claimed = ownership.Claimed
		if ownership.Refusal != nil {
			e.Status = ownership.Refusal.Status
			e.Reason = ownership.Refusal.Reason
			return nil
		}
	}
	return x.mark(ctx, e, s, printed)
}

// evidence gathers what bears on whose a sheet is. printed is the variant whose fingerprint is on it, or nil.
func (x examiner) evidence(s *sheet.Sheet, printed *store.Variant, from envelope) (grade.Evidence, error) {
	evidence := grade.Evidence{
		Assignment:        x.assignment.ID,
		Stranger:          from.stranger,
		LooksLikeSheet:    s.LooksLikeOne(),
		WrittenAssignment: s.Assignment,
		WrittenStudent:    s.Student,
	}
	if from.sender != nil {
		evidence.Sender = from.sender.ID
	}
	if printed != nil {
		evidence.VariantOwner = printed.Student
		evidence.VariantReplaced = printed.Replaced
	}
	named, err := x.directory.studentNamed(s.Student)
	if err != nil {
		return grade.Evidence{}, err
	}
	if named != nil {
		evidence.NamedStudent = named.ID
	}
	return evidence, nil
}

// mark marks a sheet against its owner's current variant. It sets the marks last, so a panic leaves none behind.
func (x examiner) mark(ctx context.Context, e *examined, s *sheet.Sheet, printed *store.Variant) error {
	variant, err := x.directory.currentVariant(e.Student)
	if err != nil {
		return err
	}
	paper, err := openPaper(x.assignment, assignment.Student{ID: e.Student}, variant)
	if err != nil {
		return err
	}
	answers, refusal := s.Answers(paper.Opened)
	if refusal != nil {
		e.Reason = refusal.Message
		return nil //nolint:nilerr // a refused sheet is a result, and the batch goes on
	}
	read := readSheet{student: e.Student, variant: variant.ID, hash: e.SHA256, paper: paper, answers: answers}
	result, err := x.markWithRetypings(ctx, read)
	if err != nil {
		return err
	}
	remarks := store.Remarks{Notes: slices.Concat(s.Notes, result.Notes), Strays: result.Strays}
	if e.isRetyped {
		remarks.Notes = append(remarks.Notes, message.New(retypedFile))
	}
	if s.Fingerprint != "" && s.Fingerprint != variant.Fingerprint {
		remarks.Notes = append(slices.Clip(remarks.Notes), message.New("other-variant"))
		e.isForeign = printed == nil
	}
	e.Attention = len(doubtsIn(remarks, result.Questions, grade.Standing{}))
	e.Status = grade.Graded
	e.Variant = variant.ID
	e.Score = result.Score
	e.Remarks = remarks
	e.questions = result.Questions
	return nil
}
