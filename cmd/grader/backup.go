package main

import (
	"context"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"strings"

	"github.com/spf13/cobra"

	"lookahead/internal/cli"
	"lookahead/internal/course"
	"lookahead/internal/kit/textfile"
)

type backupCommand struct {
	*cli.Program
	out string
}

func addBackup(p *cli.Program) {
	const short = "Copy the course into one new file, also while the server runs"
	b := &backupCommand{Program: p}
	c := &cobra.Command{
		Use:   "backup [PATH]",
		Short: short,
		Long: short + ".\n\nPATH is a new file, or a folder. In a folder, and by default beside the database, " +
			"the copy is named by the time. No file is ever replaced.",
		Example: "  grader backup\n  grader backup /media/stick/",
	}
	c.Flags().StringVar(&b.out, "out", "", "another way to give the `PATH`")
	p.Add(c, cli.Between(0, 1), b.run)
}

func (b *backupCommand) run(ctx context.Context, args []string) error {
	if len(args) > 0 && b.out != "" {
		return cli.Usagef("give PATH or --out, not both")
	}
	if len(args) > 0 {
		b.out = args[0]
	}
	if b.out == "-" {
		return cli.Usagef("a backup cannot go to standard output; name a file or a folder")
	}
	namesFile := b.out != "" && !namesFolder(b.out)
	if namesFile {
		// This comes before the database is opened, since a look at its file would drop SQLite's lock on it.
		if err := (cli.Output{Path: b.out}).Check(); err != nil {
			return err
		}
	}
	path, err := cli.Job(ctx, b.Database(), func(c course.Course) (string, error) {
		path, err := b.backUp(ctx, c, namesFile)
		return path, explainBackup(err)
	})
	if err != nil {
		return err
	}
	b.Print("Backed up %s to %s", b.Database().Path, path)
	return nil
}

func (b *backupCommand) backUp(ctx context.Context, c course.Course, namesFile bool) (path string, err error) {
	database := b.Database().Path
	if b.out == "" {
		return c.BackUpBeside(ctx, database)
	}
	folder := b.out
	if namesFile {
		folder = filepath.Dir(b.out)
	}
	if err := os.MkdirAll(folder, 0o750); err != nil {
		return "", fmt.Errorf("cannot write in %s: %w", folder, textfile.Explain(err))
	}
	if namesFile {
		return b.out, c.BackUp(ctx, b.out)
	}
	return c.BackUpBeside(ctx, filepath.Join(folder, filepath.Base(database)))
}

// namesFolder reports whether a path is that of a folder, or is written like one.
func namesFolder(path string) bool {
	info, err := os.Stat(path)
	return err == nil && info.IsDir() || strings.HasSuffix(filepath.ToSlash(path), "/")
}

// explainBackup words the error of a backup that could not be made. It passes on any other, and nil.
func explainBackup(err error) error {
	if !errors.Is(err, course.ErrNoBackup) {
		return err
	}
	fault, isOfFile := errors.AsType[*fs.PathError](err)
	switch {
	case isOfFile && errors.Is(fault, fs.ErrExist):
		return fmt.Errorf("%s exists already, and a backup replaces nothing; choose another name, or move it away",
			fault.Path)
	case isOfFile:
		return fmt.Errorf("cannot write a backup in %s, so nothing was changed: %w",
			filepath.Dir(fault.Path), textfile.Explain(fault))
	}
	return fmt.Errorf("%w. Nothing was changed; free some space if the disk is full, and run the command again", err)
}
