package generate

import (
	"fmt"
	"slices"
	"strings"

	"lookahead/internal/kit/nearest"
)

// UnknownError says that a request names something that does not exist.
type UnknownError struct {
	What, Name string
	Known      []string
}

func (e *UnknownError) Error() string {
	return fmt.Sprintf("unknown %s %q%s The choices are %s",
		e.What, e.Name, nearest.Hint(e.Name, e.Known), strings.Join(e.Known, ", "))
}

// OneOf returns an *UnknownError for the first of the names that is not known.
func OneOf[T ~string](what string, known []T, names ...T) error {
	for _, name := range names {
		if !slices.Contains(known, name) {
			err := &UnknownError{What: what, Name: string(name)}
			for _, k := range known {
				err.Known = append(err.Known, string(k))
			}
			return err
		}
	}
	return nil
}

// emptyOrOneOf is OneOf for a setting that may be left out.
func emptyOrOneOf[T ~string](what string, known []T, name T) error {
	if name == "" {
		return nil
	}
	return OneOf(what, known, name)
}
