package classroom

import (
	"context"
	"errors"
	"net/http"
	"strings"

	"lookahead/internal/course"
	"lookahead/internal/prose/message"
	"lookahead/internal/store"
)

// This file is the one place where an error becomes a status and words. It passes on none of the error's own text,
// which could name a classmate or a path.

// refusal is an error that a visitor is told of.
type refusal struct {
	status int
	code   message.Code
}

func (r refusal) Error() string { return string(r.code) }

var (
	errBadRequest  = refusal{status: http.StatusBadRequest, code: "server-bad-request"}
	errNoPass      = refusal{status: http.StatusUnauthorized, code: "server-no-link"}
	errForbidden   = refusal{status: http.StatusForbidden, code: "server-forbidden"}
	errNotReleased = refusal{status: http.StatusForbidden, code: "server-not-released"}
	errNotFound    = refusal{status: http.StatusNotFound, code: "server-not-found"}
	errTooLarge    = refusal{status: http.StatusRequestEntityTooLarge, code: "server-too-large"}
	errTooMany     = refusal{status: http.StatusTooManyRequests, code: "server-too-many"}
	errFault       = refusal{status: http.StatusInternalServerError, code: "server-fault"}
	errNotStored   = refusal{status: http.StatusServiceUnavailable, code: "server-not-stored"}
)

// jobRefusals gives the refusal for each of the jobs' plain errors.
var jobRefusals = map[error]refusal{
	course.ErrNoPass:         errNoPass,
	course.ErrClosed:         {status: http.StatusForbidden, code: "server-closed"},
	course.ErrAnswersShown:   {status: http.StatusForbidden, code: "server-answers-shown"},
	course.ErrNoAttemptsLeft: {status: http.StatusForbidden, code: "server-no-attempts"},
}

func refusalFor(err error) refusal {
	if own, isRefusal := errors.AsType[refusal](err); isRefusal {
		return own
	}
	for cause, refused := range jobRefusals {
		if errors.Is(err, cause) {
			return refused
		}
	}
	switch {
	case errors.As(err, new(*course.UnknownAssignmentError)),
		errors.As(err, new(*course.UnknownStudentError)),
		errors.As(err, new(*course.UnknownQuestionError)):
		return errNotFound
	case errors.As(err, new(*store.FileError)):
		return errNotStored
	}
	return errFault
}

// refusalLine is a refusal for a program.
type refusalLine struct {
	Code    message.Code `json:"code"`
	Message string       `json:"message"`
}

// refuse answers a program with JSON, and a person with a page.
func (v *visit) refuse(err error) {
	refused := refusalFor(err)
	if refused.status >= http.StatusInternalServerError && !errors.Is(err, context.Canceled) {
		// The pattern stands for the path, which may hold a token.
		v.log.Error("a request failed", "route", v.Pattern, "assignment", v.assignment(), "error", err)
	}
	switch refused {
	case errNoPass:
		v.w.Header().Set("WWW-Authenticate", "Bearer")
	case errTooMany:
		v.w.Header().Set("Retry-After", "1")
	}
	if strings.Contains(v.Header.Get("Accept"), "text/html") {
		_ = v.sendNotice(refused.status, refused.code) // there is no other way left to tell of an error
		return
	}
	_ = sendJSON(v, refused.status, refusalLine{Code: refused.code, Message: v.browserCatalog().Say(refused.code)})
}
