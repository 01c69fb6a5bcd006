// Package exercises holds the ready-made assignments, which are embedded in both programs.
package exercises

import (
	"embed"
	"strings"
)

//go:embed *.yaml
var files embed.FS

// Names lists the assignments.
func Names() []string {
	entries, _ := files.ReadDir(".") // embedded, so it is there
	names := make([]string, len(entries))
	for i, e := range entries {
		names[i] = strings.TrimSuffix(e.Name(), ".yaml")
	}
	return names
}

// Source is the text of an assignment.
func Source(name string) (text string, ok bool) {
	data, err := files.ReadFile(name + ".yaml")
	return string(data), err == nil
}
