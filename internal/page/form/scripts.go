package form

import (
	"embed"
	"path"
	"strings"
	"sync"
)

// This file puts the scripts into a page, which has no files to load or import.

//go:embed web
var web embed.FS

// source joins files of web.
func source(names ...string) string {
	var text strings.Builder
	for _, name := range names {
		data, _ := web.ReadFile("web/" + name) // embedded, so it is there
		text.Write(data)
	}
	return text.String()
}

// modules holds by name those that have been joined, since every student's page has the same.
var modules sync.Map

// module joins an ES module and all that it imports into one. Each import must be on one line and rename nothing.
func module(name string) string {
	if text, isJoined := modules.Load(name); isJoined {
		return text.(string)
	}
	j := joiner{joined: map[string]bool{}}
	j.add(name)
	modules.Store(name, j.text.String())
	return j.text.String()
}

type joiner struct {
	text   strings.Builder
	joined map[string]bool
}

// add writes a module once. Its imports stand at its top, so they are written before its code.
func (j *joiner) add(name string) {
	if j.joined[name] {
		return
	}
	j.joined[name] = true
	for line := range strings.Lines(source(name)) {
		if strings.HasPrefix(line, "import ") {
			j.add(path.Join(path.Dir(name), importedFile(line)))
		} else {
			j.text.WriteString(line)
		}
	}
}

// importedFile is ./b.js for the line: import { a } from "./b.js";
func importedFile(line string) string {
	_, rest, _ := strings.Cut(line, `"`)
	file, _, _ := strings.Cut(rest, `"`)
	return file
}
