// Release packs both programs for this system into one archive, with the manual, the licences and shell completions.
// Run it from the project's root:
//
//	go run ./tools/release [-out DIR]
package main

import (
	"archive/tar"
	"archive/zip"
	"compress/gzip"
	"errors"
	"flag"
	"fmt"
	"io"
	"log"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"strings"

	"lookahead/internal/cli"
	"lookahead/internal/kit/textfile"
)

func main() {
	log.SetFlags(0)
	out := flag.String("out", "dist", "write the archive into this `folder`")
	flag.Parse()
	path, err := release(*out)
	if err != nil {
		log.Fatal("release: ", err)
	}
	fmt.Println(path)
}

func release(out string) (path string, err error) {
	stage, err := os.MkdirTemp("", "lookahead-release")
	if err != nil {
		return "", err
	}
	defer os.RemoveAll(stage)
	name := strings.Join([]string{"lookahead", cli.Version, runtime.GOOS, runtime.GOARCH}, "-")
	for _, step := range []func(root string) error{programs, completions, manual, licences} {
		if err := step(filepath.Join(stage, name)); err != nil {
			return "", err
		}
	}
	if runtime.GOOS == "windows" {
		path = filepath.Join(out, name+".zip")
		return path, textfile.WriteWith(path, func(w io.Writer) error {
			archive := zip.NewWriter(w)
			return errors.Join(archive.AddFS(os.DirFS(stage)), archive.Close())
		})
	}
	path = filepath.Join(out, name+".tar.gz")
	return path, textfile.WriteWith(path, func(w io.Writer) error {
		packed := gzip.NewWriter(w)
		archive := tar.NewWriter(packed)
		return errors.Join(archive.AddFS(os.DirFS(stage)), archive.Close(), packed.Close())
	})
}

// output runs a program. Go builds with cgo even if it is switched off, since a release without the database is none.
func output(program string, args ...string) ([]byte, error) {
	c := exec.Command(program, args...)
	c.Env = append(os.Environ(), "CGO_ENABLED=1")
	c.Stderr = os.Stderr
	out, err := c.Output()
	if err != nil {
		return nil, fmt.Errorf("%s: %w", c, err)
	}
	return out, nil
}

// put writes a file that anybody may read, as befits what gets installed.
func put(path string, data []byte) error {
	return errors.Join(os.MkdirAll(filepath.Dir(path), 0o755), os.WriteFile(path, data, 0o644))
}

func programs(root string) error {
	_, err := output("go", "build", "-trimpath", "-ldflags=-s -w", "-o", root+string(filepath.Separator), "./cmd/...")
	return err
}

func completions(root string) error {
	for _, program := range []string{"exgen", "grader"} {
		fileByShell := map[string]string{
			"bash":       program + ".bash",
			"zsh":        "_" + program,
			"fish":       program + ".fish",
			"powershell": program + ".ps1",
		}
		for shell, file := range fileByShell {
			script, err := output(filepath.Join(root, program), "completion", shell)
			if err == nil {
				err = put(filepath.Join(root, "completions", file), script)
			}
			if err != nil {
				return err
			}
		}
	}
	return nil
}

func manual(root string) error {
	for _, pattern := range []string{"README.md", "LICENSE", "NOTICES.md", "docs/*.md", "docs/*.png"} {
		if err := copyAll(pattern, filepath.Join(root, filepath.Dir(pattern))); err != nil {
			return err
		}
	}
	return nil
}

// copyAll copies the files and folders that match a pattern into a folder. There must be one.
func copyAll(pattern, folder string) error {
	matches, err := filepath.Glob(pattern)
	if err != nil {
		return err
	}
	if len(matches) == 0 {
		return fmt.Errorf("there is no %s; run this from the project's root", pattern)
	}
	for _, match := range matches {
		if err := copyOne(match, filepath.Join(folder, filepath.Base(match))); err != nil {
			return err
		}
	}
	return nil
}

func copyOne(from, to string) error {
	if info, err := os.Stat(from); err == nil && info.IsDir() {
		return copyAll(filepath.Join(from, "*"), to)
	}
	data, err := os.ReadFile(from)
	if err != nil {
		return err
	}
	return put(to, data)
}

// licences copies those of Go and of every module that is linked in.
func licences(root string) error {
	const pathAndFolder = "{{with .Module}}{{if not .Main}}{{.Path}} {{.Dir}}{{end}}{{end}}"
	modules, err := output("go", "list", "-deps", "-f", pathAndFolder, "./cmd/...")
	if err != nil {
		return err
	}
	goRoot, err := output("go", "env", "GOROOT")
	if err != nil {
		return err
	}
	for line := range strings.Lines(string(modules) + "go " + string(goRoot)) {
		if module, dir, ok := strings.Cut(strings.TrimSpace(line), " "); ok {
			const licenceOrNotice = "[LN][IO][CT][EI][NC]*"
			if err := copyAll(filepath.Join(dir, licenceOrNotice), filepath.Join(root, "licences", module)); err != nil {
				return err
			}
		}
	}
	return nil
}
