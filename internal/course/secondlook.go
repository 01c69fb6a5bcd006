package course

import (
	"context"
	"errors"
	"strings"
	"time"
	"unicode/utf8"

	"lookahead/internal/store"
)

// This file has the student's side of a request to have a question looked at again.

// LongestSecondLook bounds the text of a request, in characters.
const LongestSecondLook = 2000

// The reasons for which a request is not taken.
var (
	ErrRequestLength   = errors.New("the request is empty or too long")
	ErrAskedAlready    = errors.New("there is a request for that question already")
	ErrNothingToLookAt = errors.New("the student has no marks")
)

// AskForSecondLook stores a student's request about a question. The same request again changes nothing.
// It may fail with one of the errors above, or with an *UnknownQuestionError.
func (c Course) AskForSecondLook(ctx context.Context, id, student, question, text string) error {
	// A browser counts a line break as one character, and sends two.
	text = strings.TrimSpace(strings.ReplaceAll(strings.ToValidUTF8(text, "\ufffd"), "\r\n", "\n"))
	if text == "" || utf8.RuneCountInString(text) > LongestSecondLook {
		return ErrRequestLength
	}
	return c.write(ctx, id, func(h *homework) error {
		item, err := h.findQuestion(question)
		if err != nil {
			return err
		}
		standing, err := h.standingOf(student)
		if err != nil {
			return err
		}
		if !standing.Final(h.Assignment).Scored {
			return ErrNothingToLookAt
		}
		return h.addSecondLook(store.Request{Student: standing.ID, Question: item.Name, At: time.Now(), Text: text})
	})
}

func (h *homework) addSecondLook(request store.Request) error {
	earlier, err := h.tx.RequestsOf(h.ID, request.Student)
	if err != nil {
		return err
	}
	for _, r := range earlier {
		if r.Question == request.Question && r.Text == request.Text {
			return nil
		}
		if r.Question == request.Question {
			return ErrAskedAlready
		}
	}
	if err := h.tx.AddRequest(h.ID, request); err != nil {
		return err
	}
	standing, err := h.tx.Standing(h.ID, request.Student)
	if err != nil {
		return err
	}
	unchanged := h.changeTo(standing, h.snapshotOf(standing))
	_, err = h.log(unchanged, "asked to have "+request.Question+" looked at again", request.At)
	return err
}

// SecondLooks lists a student's requests with their replies, from the first.
func (c Course) SecondLooks(ctx context.Context, id, student string) (requests []store.Request, err error) {
	err = c.DB.View(ctx, func(tx *store.Tx) (err error) {
		requests, err = tx.RequestsOf(id, student)
		return err
	})
	return requests, err
}
