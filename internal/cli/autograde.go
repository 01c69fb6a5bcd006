package cli

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"os"
	"path"
	"slices"

	"github.com/spf13/cobra"

	"lookahead/internal/course"
	"lookahead/internal/homework/assignment"
	"lookahead/internal/kit/textfile"
	"lookahead/internal/page/render"
	"lookahead/internal/platform"
	"lookahead/internal/prose/message"
)

// AddAutograde adds the hidden command that an autograder's script runs.
// Both programs have it, so either can be bundled.
func AddAutograde(p *Program) {
	c := &cobra.Command{
		Use:     "autograde BUNDLE ROOT",
		Short:   "Mark the one submission in a platform's folder, without a database",
		Example: "  " + p.Root.Name() + " autograde /autograder/source/bundle.json /autograder",
		Hidden:  true,
	}
	p.Add(c, Exactly(2), func(ctx context.Context, args []string) error { return autograde(ctx, args[0], args[1]) })
}

// autograde marks the submission in a platform's folder and writes the results there. Whatever the student handed in
// gives results; only a bundle that cannot be used is an error, which the platform then shows as its own failure.
func autograde(ctx context.Context, bundlePath, root string) error {
	bundle, err := readBundle(bundlePath)
	if err != nil {
		return err
	}
	autograder, err := course.NewAutograder(bundle)
	if err != nil {
		return err
	}
	upload, err := readUpload(bundle.Host, root)
	if err != nil {
		summary := autograder.Assignment.Catalog().Say("upload-no-user", "reason", err.Error())
		return bundle.Host.WriteResults(root, unmarked(summary))
	}
	report, err := autograder.Mark(ctx, upload)
	if summary := uploadFault(autograder.Assignment, err); summary != "" {
		return bundle.Host.WriteResults(root, unmarked(summary))
	}
	if err != nil {
		return cmp.Or(explainStore(err), err)
	}
	return bundle.Host.WriteResults(root, marked(report))
}

func readBundle(path string) (*course.Bundle, error) {
	file, err := os.Open(path)
	if err != nil {
		return nil, fmt.Errorf("cannot read %s: %w", path, textfile.Explain(err))
	}
	defer file.Close()
	bundle, err := course.ReadBundle(file)
	if errors.Is(err, course.ErrBadBundle) {
		return nil, fmt.Errorf("%s is damaged or from another release; "+
			"run `exgen autograder` again, with a --binary of the same release", path)
	}
	if err != nil {
		return nil, fmt.Errorf("cannot read %s: %w", path, textfile.Explain(err))
	}
	return bundle, nil
}

// readUpload finds what the host has put under root. A missing folder of files is an upload without any.
func readUpload(host platform.Host, root string) (course.Upload, error) {
	described, err := host.Upload(root)
	if err != nil {
		return course.Upload{}, err
	}
	upload := course.Upload{Users: described.Users, Time: described.Time, Files: slices.Values([]platform.File{})}
	folder := []string{described.Folder}
	if platform.CheckPaths(folder) == nil {
		upload.Files = platform.Walk(folder)
	}
	return upload, nil
}

func marked(report render.Report) platform.Outcome {
	catalog := report.Catalog()
	return platform.Outcome{
		Marked:    true,
		Score:     report.Standing.Final(report.Assignment).Score,
		Max:       report.Max(),
		Questions: report.Result.Questions,
		Summary:   catalog.Text(report.Summary()...),
		Report:    report.Document().PlainText(catalog),
	}
}

func unmarked(summary string) platform.Outcome {
	return platform.Outcome{Summary: textfile.Printable(summary)}
}

// uploadFault words what is wrong with an upload, for a student who can make another. It is "" for any other error.
func uploadFault(a *assignment.Assignment, err error) string {
	catalog := a.Catalog()
	if e, ok := errors.AsType[*course.NotEnrolledError](err); ok {
		user := cmp.Or(e.User.ID, e.User.Links.Login, e.User.Email, e.User.Name)
		return catalog.Say("upload-not-enrolled", "user", user, "assignment", a.ID)
	}
	if errors.As(err, new(*course.NoSheetError)) {
		return catalog.Say("upload-no-sheet")
	}
	if e, ok := errors.AsType[*course.TwoSheetsError](err); ok {
		return catalog.Say("upload-two-sheets", "one", path.Base(e.First), "other", path.Base(e.Second))
	}
	if e, ok := errors.AsType[*course.RefusedSheetError](err); ok {
		return refusedSheet(catalog, path.Base(e.File), e.Reason)
	}
	return ""
}

// refusedSheet has words of its own for the reasons whose usual wording is meant for the instructor.
func refusedSheet(catalog *message.Catalog, file string, reason message.Message) string {
	switch reason.Code {
	case "other-student":
		return catalog.Say("upload-other-student",
			"file", file, "student", reason.Get("student"), "other", reason.Get("other"))
	case "held-replaced":
		return catalog.Say("upload-replaced", "file", file)
	}
	return catalog.Text(message.New("not-graded", "file", file), reason)
}
