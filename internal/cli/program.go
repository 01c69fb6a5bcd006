// Package cli is what the two programs share: exit statuses, flags, output that is safe for a terminal, and the words
// in which a terminal's user is told of the jobs' errors and warnings.
package cli

import (
	"bufio"
	"context"
	"errors"
	"fmt"
	"io"
	"math"
	"os"
	"runtime/debug"
	"strings"
	"sync"

	"github.com/spf13/cobra"

	"lookahead/internal/kit/textfile"
)

// Version is the release's number.
const Version = "2.0.0"

const defaultDB = "course.db"

// The exit statuses.
const (
	exitDone   = 0
	exitFailed = 1
	exitUsage  = 2
)

// Program is one run of a program.
type Program struct {
	Root *cobra.Command
	// Out is standard output, for bytes that are safe already.
	Out    *bufio.Writer
	stderr io.Writer
	// db is the value of --db.
	db         string
	toldOfWait sync.Once
}

// New makes a program without commands.
func New(name, short, example string) *Program {
	p := &Program{Out: bufio.NewWriterSize(os.Stdout, 1<<16), stderr: os.Stderr}
	p.Root = &cobra.Command{
		Use:           name,
		Short:         short,
		Example:       example,
		Version:       version(),
		SilenceUsage:  true,
		SilenceErrors: true,
	}
	p.Root.SetVersionTemplate(name + " {{.Version}}\n")
	p.Root.PersistentFlags().StringVar(&p.db, "db", defaultDB, "the course's database `FILE`")
	return p
}

// version is Version, with the commit if the build knows it.
func version() string {
	info, ok := debug.ReadBuildInfo()
	if !ok {
		return Version
	}
	for _, setting := range info.Settings {
		if setting.Key == "vcs.revision" {
			return fmt.Sprintf("%s (%.7s)", Version, setting.Value)
		}
	}
	return Version
}

// failure is an error of the job itself. Any other error, cobra's own among them, is one of usage.
type failure struct{ error }

type usageError struct{ error }

// ErrTold ends a command with status 1 after it has said all that there is to say.
var ErrTold = errors.New("failed")

// Usage marks an error as one in how a command was called. It passes on nil.
func Usage(err error) error {
	if err == nil {
		return nil
	}
	return usageError{error: err}
}

// Usagef makes an error in how a command was called.
func Usagef(format string, args ...any) error { return Usage(fmt.Errorf(format, args...)) }

// Arity is how many arguments a command takes.
type Arity struct{ least, most int }

// Exactly is the arity of n arguments.
func Exactly(n int) Arity { return Arity{least: n, most: n} }

// Between is the arity of from least to most arguments.
func Between(least, most int) Arity { return Arity{least: least, most: most} }

// AtLeast is the arity of n or more arguments.
func AtLeast(n int) Arity { return Arity{least: n, most: math.MaxInt} }

// Add adds a command.
func (p *Program) Add(c *cobra.Command, arity Arity, run func(ctx context.Context, args []string) error) {
	c.Args = func(_ *cobra.Command, args []string) error {
		if len(args) < arity.least || len(args) > arity.most {
			return fmt.Errorf("wrong number of arguments; the usage is: %s %s", p.Root.Name(), c.Use)
		}
		return nil
	}
	c.RunE = func(_ *cobra.Command, args []string) error {
		relaxCollector()
		err := run(c.Context(), args)
		unwritten := p.Out.Flush()
		if err == nil && unwritten != nil {
			err = fmt.Errorf("cannot write the output: %w", textfile.Explain(unwritten))
		}
		if err == nil || errors.As(err, new(usageError)) {
			return err
		}
		return failure{error: err}
	}
	p.Root.AddCommand(c)
}

// Run runs a command line, given without the program's name, and returns the exit status:
// 0 if the job was done, 1 if not, 2 for wrong usage.
func (p *Program) Run(ctx context.Context, args []string) int {
	p.Root.SetArgs(append([]string{}, args...)) // given nil, cobra would read os.Args
	command, err := p.Root.ExecuteContextC(ctx)
	if err == nil && len(args) == 0 {
		return exitUsage // cobra has printed the help
	}
	if err == nil {
		return exitDone
	}
	failed, isFailure := errors.AsType[failure](err)
	if !isFailure {
		p.Note("%s: %s\nSee `%s --help`.", p.Root.Name(), strings.TrimSpace(err.Error()), command.CommandPath())
		return exitUsage
	}
	if !errors.Is(failed.error, ErrTold) {
		p.Note("%s: %s", p.Root.Name(), failed.error)
	}
	return exitFailed
}
