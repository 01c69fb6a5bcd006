package main

import (
	"io"
	"io/fs"
	"os"
	"time"

	"lookahead/internal/kit/textfile"
)

func copyFile(from, to string) error {
	source, err := os.Open(from)
	if err != nil {
		return err
	}
	defer source.Close()
	return textfile.WriteWith(to, func(w io.Writer) error {
		_, err := io.Copy(w, source)
		return err
	})
}

// timeEachFile adds up the time of some work on every file under a folder. Reading the files is not counted.
func timeEachFile(folder string, work func(name string, data []byte) error) (cost, error) {
	var total cost
	files := os.DirFS(folder)
	err := fs.WalkDir(files, ".", func(name string, entry fs.DirEntry, err error) error {
		if err != nil || entry.IsDir() {
			return err
		}
		data, err := fs.ReadFile(files, name)
		if err != nil {
			return err
		}
		start := time.Now()
		err = work(name, data)
		total.seconds += time.Since(start).Seconds()
		return err
	})
	return total, err
}
