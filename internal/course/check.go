package course

import (
	"cmp"
	"context"
	"errors"
	"slices"
	"strconv"

	"lookahead/internal/homework/exercise"
	"lookahead/internal/homework/sheet"
	"lookahead/internal/page/render"
	"lookahead/internal/prose/document"
	"lookahead/internal/prose/message"
)

// Checked is how a sheet will be read. It is made from the sheet alone, so it cannot give an answer away.
type Checked struct {
	Document document.Document
	Catalog  *message.Catalog
	// Readable means that nothing in it is unreadable, and Answered that it is not wholly blank.
	Readable, Answered bool
}

// Check reads a sheet as the grader will, by what its about section says. language is a hint for its encoding.
// A file that is no sheet gives a *sheet.Error.
func Check(ctx context.Context, data []byte, language string) (*Checked, error) {
	checked, err := checkReadable(ctx, data, language)
	if refusal, isRefused := errors.AsType[*sheet.Error](err); isRefused {
		refusal.Language = cmp.Or(sheet.LanguageOf(data), language)
	}
	return checked, err
}

func checkReadable(ctx context.Context, data []byte, language string) (*Checked, error) {
	if err := ctx.Err(); err != nil {
		return nil, err
	}
	s, refusal := sheet.Read(data, language)
	if refusal != nil {
		return nil, refusal
	}
	about, refusal := s.About()
	if refusal != nil {
		return nil, refusal
	}
	// A note may say that the encoding was guessed, and the sheet's own language makes for a better guess.
	if len(s.Notes) > 0 && about.Language != language {
		return checkReadable(ctx, data, about.Language)
	}
	exercises, refusal := about.Open()
	if refusal != nil {
		return nil, refusal
	}
	answers, refusal := s.Answers(exercises)
	if refusal != nil {
		return nil, refusal
	}

	reading, err := render.Read(ctx, exercises, answers)
	if err != nil {
		return nil, err
	}
	page := reading.Document
	unreadable := reading.Unreadable
	whose := message.New("check-whose", "assignment", s.Assignment, "student", s.Student)
	page.Subtitle = append([]message.Message{whose}, s.Notes...)
	if len(answers.Strays) > 0 {
		unreadable += len(answers.Strays)
		page.Blocks = slices.Insert(page.Blocks, 0, document.Block(render.Faults(answers.Strays)))
	}
	page.Blocks = append(page.Blocks, document.Text(checkVerdict(reading.Blank, unreadable)...))
	return &Checked{
		Document: page,
		Catalog:  message.Open(about.Language, about.Notation.Names),
		Readable: unreadable == 0,
		Answered: hasAnything(exercises, answers),
	}, nil
}

func checkVerdict(blank, unreadable int) []message.Message {
	readability := message.New("check-readable")
	if unreadable > 0 {
		readability = message.New("check-unreadable", "n", strconv.Itoa(unreadable))
	}
	if blank == 0 {
		return []message.Message{readability}
	}
	return []message.Message{readability, message.New("check-blank", "n", strconv.Itoa(blank))}
}

// hasAnything reports whether anything is typed in a sheet, readable or not.
func hasAnything(exercises []*exercise.Exercise, answers *sheet.Answers) bool {
	for i, e := range exercises {
		for j, q := range e.Questions {
			if !q.IsUntouched(answers.Of(i, j)) {
				return true
			}
		}
	}
	return len(answers.Strays) > 0
}
