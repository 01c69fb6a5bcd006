package cli

import (
	"github.com/spf13/cobra"

	"lookahead/internal/course"
)

// AddAutograde adds the hidden command that an autograder's script runs. Both programs have it, so either can be bundled.
func AddAutograde(p *Program) {
	p.Add(&cobra.Command{
		Use: "autograde BUNDLE ROOT", Short: "Mark the one submission in a platform's folder, without a database", Hidden: true,
		Example: "  " + p.Root.Name() + " autograde /autograder/source/bundle.json /autograder",
	}, 2, 2, func(args []string) error { return course.Autograde(args[0], args[1]) })
}
