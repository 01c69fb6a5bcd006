package main

import (
	"context"
	"fmt"
	"os"
	"strconv"
	"strings"

	"github.com/spf13/cobra"

	"lookahead/exercises"
	"lookahead/internal/cli"
	"lookahead/internal/generate"
	"lookahead/internal/homework/assignment"
	"lookahead/internal/kit/lazy"
)

// bundledLine is the JSON for one bundled assignment.
type bundledLine struct {
	Name  string `json:"name"`
	Title string `json:"title"`
}

func addList(p *cli.Program) {
	var asJSON bool
	c := &cobra.Command{Use: "list", Short: "List the bundled assignments", Example: "  exgen list"}
	c.Flags().BoolVar(&asJSON, "json", false, "print a line of JSON for each")
	p.Add(c, cli.Exactly(0), func(context.Context, []string) error { return listBundled(p, asJSON) })
}

func listBundled(p *cli.Program, asJSON bool) error {
	var rows [][]string
	for _, name := range exercises.Names() {
		text, _ := exercises.Source(name) // it is bundled
		a, err := assignment.Parse(name, text)
		if err != nil {
			return err
		}
		if !asJSON {
			rows = append(rows, []string{name, a.Title})
		} else if err := cli.JSON(p, bundledLine{Name: name, Title: a.Title}); err != nil {
			return err
		}
	}
	p.Table(rows)
	return nil
}

func addInit(p *cli.Program) {
	var out, id string
	c := &cobra.Command{
		Use:       "init NAME",
		Short:     "Write out a bundled assignment, commented, to edit",
		Example:   "  exgen init ll1 --id hw1 --out hw1.yaml",
		ValidArgs: exercises.Names(),
	}
	c.Flags().StringVar(&out, "out", "", "write to this `FILE` instead of standard output")
	c.Flags().StringVar(&id, "id", "", "the `ID` that commands will know the assignment by; without it, NAME")
	p.Add(c, cli.Exactly(1), func(_ context.Context, args []string) error {
		if !c.Flags().Changed("id") {
			id = args[0]
		}
		return writeBundled(p, args[0], id, out)
	})
}

// idLine matches the assignment's own id, and the spaces up to a comment.
var idLine = lazy.Regexp(`(?m)^id: \S+( *)`)

// withID gives a bundled assignment another id. A comment after it stays in its column.
func withID(text, id string) (string, error) {
	// Quotes are needed for an id such as null, which YAML reads as something else.
	for _, written := range []string{id, strconv.Quote(id)} {
		changed := idLine().ReplaceAllStringFunc(text, func(old string) string {
			if hasComment := strings.HasSuffix(old, " "); hasComment {
				return fmt.Sprintf("%-*s ", len(old)-1, "id: "+written)
			}
			return "id: " + written
		})
		if a, err := assignment.Parse("", changed); err == nil && a.ID == id {
			return changed, nil
		}
	}
	return "", cli.Usagef("%q cannot be an assignment's id; use up to 64 letters, digits, - and _, as in hw1", id)
}

func writeBundled(p *cli.Program, name, id, out string) error {
	if err := generate.OneOf("assignment", exercises.Names(), name); err != nil {
		return err
	}
	source, _ := exercises.Source(name) // it is bundled
	text, err := withID(source, id)
	if err != nil {
		return err
	}
	if out == "" || out == "-" {
		p.Note("The assignment's id is %s.", id)
		_, err := p.Out.WriteString(text)
		return err
	}
	old, err := os.ReadFile(out)
	isWritten := string(old) == text
	holdsOtherText := err == nil && len(old) > 0 && !isWritten
	if holdsOtherText {
		return fmt.Errorf("%s exists already; choose another name with --out, or remove it", out)
	}
	if !isWritten {
		if err := (cli.Output{Path: out}).Write([]byte(text)); err != nil {
			return err
		}
	}
	p.Print("Wrote %s. Its id is %s, as in `grader grade %[2]s`; --id or the file's id: line changes that.", out, id)
	p.Print("Edit it, and see samples with: exgen preview %s", cli.Quoted(out))
	p.Print("Then run: exgen build %s --roster roster.csv --out %s", cli.Quoted(out), id)
	return nil
}
