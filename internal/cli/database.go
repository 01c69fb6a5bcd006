package cli

import (
	"cmp"
	"context"
	"os"
	"strings"

	"lookahead/internal/course"
	"lookahead/internal/kit/textfile"
	"lookahead/internal/store"
)

// Database is a course's file as a command uses it. It runs jobs on the course, and words what they have to tell.
type Database struct {
	Path string
	// AlwaysNamed puts --db in suggested commands even where the path is the default.
	AlwaysNamed bool

	create  bool
	program *Program
}

// Database is the one that --db names.
func (p *Program) Database() Database { return p.DatabaseAt(p.db) }

// DatabaseAt is the one at a path.
func (p *Program) DatabaseAt(path string) Database { return Database{Path: path, program: p} }

// Run opens the course for the length of a job. An error comes back in the words of the command line.
func (d Database) Run(ctx context.Context, job func(course.Course) error) error {
	db, err := store.Open(ctx, d.Path, store.Options{Create: d.create, Waiting: d.tellOfWait})
	if err != nil {
		return d.explain(err)
	}
	defer db.Close()
	return d.explain(job(course.Course{DB: db, Observer: observer{database: d}, Actor: actor()}))
}

// actor is whom the log names for what a command does: the account that it runs under.
func actor() string {
	account := cmp.Or(os.Getenv("USER"), os.Getenv("USERNAME"), "somebody")
	return account + " (command line)"
}

// Job is Run for a job that has a result.
func Job[R any](ctx context.Context, d Database, job func(course.Course) (R, error)) (R, error) {
	var result R
	err := d.Run(ctx, func(c course.Course) (err error) {
		result, err = job(c)
		return err
	})
	return result, err
}

// Build stores a build, in a new database if there is none, and then writes its files.
func (d Database) Build(
	ctx context.Context, build course.BuildRequest, publish course.PublishRequest,
) (*course.Built, *course.Published, error) {
	// A folder that cannot be written is refused before a database is made.
	if err := textfile.CheckWritable(publish.Out.Path("")); err != nil {
		return nil, nil, err
	}
	d.program.warnOfOtherAssignment(Folder(publish.Out.Path("")), build.Plan.ID())
	d.create = true
	built, err := Job(ctx, d, func(c course.Course) (*course.Built, error) { return c.Build(ctx, build) })
	if err != nil {
		return nil, nil, err
	}
	published, err := built.Publish(ctx, publish)
	return built, published, d.explain(err)
}

func (d Database) tellOfWait() {
	d.program.toldOfWait.Do(func() {
		d.program.Note("Waiting for another program to finish with %s; Ctrl-C gives up and changes nothing.", d.Path)
	})
}

// Command completes a command that is suggested to the user, so that it works on the same database.
func (d Database) Command(line string) string {
	if d.Path == defaultDB && !d.AlwaysNamed {
		return line
	}
	return line + " --db " + Quoted(d.Path)
}

// suggest is Command for use inside a sentence.
func (d Database) suggest(words ...string) string {
	return "`" + d.Command(strings.Join(words, " ")) + "`"
}
