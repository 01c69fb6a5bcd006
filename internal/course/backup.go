package course

import (
	"context"
	"errors"
	"fmt"
	"io/fs"
	"time"
)

// ErrNoBackup is part of the error of a backup that could not be made. The rest is the cause.
var ErrNoBackup = errors.New("no backup was made")

// BackUp copies the course into one new file, while others may be using it.
// It fails with ErrNoBackup, and also with fs.ErrExist if the path is taken.
func (c Course) BackUp(ctx context.Context, path string) error {
	if err := c.DB.BackUp(ctx, path); err != nil {
		return fmt.Errorf("%w: %w", ErrNoBackup, err)
	}
	return nil
}

// BackUpBeside is BackUp to a free name that is made of a path and the time. It gives that name.
func (c Course) BackUpBeside(ctx context.Context, path string) (string, error) {
	stem := path + "." + time.Now().Format("2006-01-02-150405")
	name := stem + ".backup"
	for number := 2; ; number++ {
		if err := c.BackUp(ctx, name); !errors.Is(err, fs.ErrExist) {
			return name, err
		}
		name = fmt.Sprintf("%s-%d.backup", stem, number)
	}
}
