package course

import (
	"archive/zip"
	"bytes"
	"context"
	"io"
	"slices"

	"lookahead/internal/homework/grade"
	"lookahead/internal/page/render"
	"lookahead/internal/platform"
	"lookahead/internal/store"
)

// StudentReport gives one student's report, ready to be laid out. It may fail with an *UnknownStudentError.
func (c Course) StudentReport(ctx context.Context, id, student string, show render.Show) (render.Report, error) {
	var report render.Report
	err := c.read(ctx, id, func(h *homework) error {
		standing, err := h.standingOf(student)
		if err != nil {
			return err
		}
		var submission store.Submission
		if standing.HasSubmission() {
			submission, err = h.tx.Submission(standing.Submission)
			if err != nil {
				return err
			}
		}
		variant, err := h.tx.CurrentVariant(h.ID, standing.ID)
		if err != nil {
			return err
		}
		report, err = h.report(standing, variant, submission, show)
		return err
	})
	return report, err
}

// report makes a student's report from their current variant, which a graded sheet is always marked against,
// and from the submission that stands for them, which is zero if they have none.
func (h *homework) report(
	s grade.Standing, variant store.Variant, submission store.Submission, show render.Show,
) (render.Report, error) {
	paper, err := openPaper(h.Assignment, s.Student, variant)
	if err != nil {
		return render.Report{}, err
	}
	report := render.Report{Paper: paper, Show: show, Standing: s, Reason: submission.Reason}
	if s.Status != grade.Graded {
		return report, nil
	}
	marked, err := h.marksOn(paper, s.Submission)
	if err != nil {
		return render.Report{}, err
	}
	report.Result = grade.Result{
		Score:     s.Marked,
		Questions: marked.Questions,
		Notes:     submission.Notes,
		Strays:    submission.Strays,
	}
	return report, nil
}

// FeedbackPlatform is a platform that takes the reports back in a zip.
type FeedbackPlatform string

// The platforms that take feedback.
const (
	CanvasFeedback FeedbackPlatform = "canvas"
	MoodleFeedback FeedbackPlatform = "moodle"
)

// FeedbackPlatforms lists them all.
func FeedbackPlatforms() []FeedbackPlatform {
	return []FeedbackPlatform{CanvasFeedback, MoodleFeedback}
}

// UnwritableFeedback names a student who is left out of Canvas's feedback zip. Canvas would show the report under
// the name of their upload, and it would not open as a file of that kind.
type UnwritableFeedback struct{ Student, Upload string }

func (UnwritableFeedback) isWarning() {}

// ReportRequest says which reports to write.
type ReportRequest struct {
	Assignment string
	Out        Folder
	Formats    []string
	Show       render.Show
	// Feedback is the platform to write a zip for as well, or "".
	Feedback FeedbackPlatform
	// Practice is the address of the practice pages that the reports link to; "" for those of the course's server.
	Practice string
}

// Reported says what Report wrote.
type Reported struct {
	Reports int
	// FeedbackZip is the path of the zip, or "".
	FeedbackZip string
}

// Report writes a report for each student who has handed something in or has an override.
func (c Course) Report(ctx context.Context, request ReportRequest) (Reported, error) {
	var reported Reported
	err := c.read(ctx, request.Assignment, func(h *homework) (err error) {
		address, err := h.tx.Setting(store.Address)
		if err != nil {
			return err
		}
		if request.Practice == "" && address != "" {
			request.Practice = address + "/practice"
		}
		w := &reportWriter{h: h, request: request}
		if request.Feedback == "" {
			reported.Reports, err = w.writeAll(ctx)
			return err
		}
		name := "feedback-" + string(request.Feedback) + ".zip"
		reported.FeedbackZip = request.Out.Path(name)
		return request.Out.Write(name, func(out io.Writer) error {
			w.feedback = zip.NewWriter(out)
			reported.Reports, err = w.writeAll(ctx)
			if err != nil {
				return err
			}
			return w.feedback.Close()
		})
	})
	return reported, err
}

// reportWriter is the state of Report.
type reportWriter struct {
	h        *homework
	request  ReportRequest
	feedback *zip.Writer // nil if none is wanted

	class       *class
	submissions submissionList
}

// writtenReport is a student whose report is in the folder, with their files for the feedback zip.
type writtenReport struct {
	standing grade.Standing
	feedback []zipEntry
	// unwritable is the upload in whose format Canvas would need the feedback, if that cannot be written.
	unwritable string
	madePDF    bool
}

type zipEntry struct {
	name string
	data []byte
}

func (w *reportWriter) writeAll(ctx context.Context) (count int, err error) {
	w.class, err = w.h.loadClassWithVariants()
	if err != nil {
		return 0, err
	}
	w.submissions, err = w.h.tx.Submissions(w.h.ID)
	if err != nil {
		return 0, err
	}
	linkParticipants(w.class.standings, w.submissions)
	standings := slices.DeleteFunc(slices.Clone(w.class.standings), func(s grade.Standing) bool {
		return !s.HasSubmission() && len(s.Overrides) == 0
	})
	progress := w.h.observer.Start(Reporting, len(standings))
	err = inParallel(ctx, progress, slices.Values(standings), w.writeOne, func(written writtenReport) error {
		if count == 0 {
			// The first student's pages stand for everybody's.
			warnOfStalePages(w.h.observer, w.request.Out, written.standing.Folder, w.request.Formats)
		}
		count++
		if written.madePDF {
			warnOfUnprintableName(w.h.observer, written.standing.Student)
		}
		return w.addToFeedback(written)
	})
	return count, err
}

func (w *reportWriter) writeOne(s grade.Standing) (writtenReport, error) {
	submission := w.submissions.withID(s.Submission)
	report, err := w.h.report(s, *w.class.current[s.ID], submission, w.request.Show)
	if err != nil {
		return writtenReport{}, err
	}
	report.Practice = w.request.Practice
	written := writtenReport{standing: s, madePDF: slices.Contains(w.request.Formats, "pdf")}
	for _, format := range w.request.Formats {
		data, err := reportAs(format, report)
		if err != nil {
			return writtenReport{}, err
		}
		if err := writeFile(w.request.Out, s.Folder+"."+format, data); err != nil {
			return writtenReport{}, err
		}
		if w.request.Feedback == MoodleFeedback {
			if name, known := platform.MoodleFeedbackName(s.Student, format); known {
				written.feedback = append(written.feedback, zipEntry{name: name, data: data})
			}
		}
	}
	if w.request.Feedback == CanvasFeedback {
		err = written.addCanvasFeedback(report, submission)
	}
	return written, err
}

// addCanvasFeedback writes the report in the format of the student's upload, since Canvas shows it under that name.
func (w *writtenReport) addCanvasFeedback(report render.Report, submission store.Submission) error {
	name, known := platform.CanvasFeedbackName(submission.Platform, submission.Entry)
	if !known {
		return nil
	}
	format, canWrite := platform.CanvasFeedbackFormat(submission.Entry)
	if !canWrite {
		w.unwritable = submission.Entry
		return nil
	}
	data, err := reportAs(format, report)
	w.feedback = []zipEntry{{name: name, data: data}}
	w.madePDF = w.madePDF || format == "pdf"
	return err
}

// reportAs writes a report in a format. A zip holds it as plain text.
func reportAs(format string, report render.Report) ([]byte, error) {
	if format == "zip" {
		return zipOf("feedback.txt", report.Document().PlainText(report.Catalog()))
	}
	report.Paper = paperFor(format, report.Paper)
	return render.As(format, report.Document(), report.Catalog())
}

func zipOf(name, text string) ([]byte, error) {
	var packed bytes.Buffer
	archive := zip.NewWriter(&packed)
	file, err := archive.Create(name)
	if err != nil {
		return nil, err
	}
	if _, err := io.WriteString(file, text); err != nil {
		return nil, err
	}
	err = archive.Close()
	return packed.Bytes(), err
}

func (w *reportWriter) addToFeedback(written writtenReport) error {
	if w.feedback == nil {
		return nil
	}
	if written.unwritable != "" {
		w.h.observer.Warn(UnwritableFeedback{Student: written.standing.ID, Upload: written.unwritable})
	} else if len(written.feedback) == 0 {
		w.h.observer.Warn(NoFeedback{Student: written.standing.ID, Platform: w.request.Feedback})
	}
	for _, entry := range written.feedback {
		file, err := w.feedback.Create(entry.name)
		if err != nil {
			return err
		}
		if _, err := file.Write(entry.data); err != nil {
			return err
		}
	}
	return nil
}
