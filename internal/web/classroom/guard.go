package classroom

import (
	"bytes"
	"errors"
	"io"
	"net/http"
	"strings"
	"time"

	"lookahead/internal/course"
	"lookahead/internal/store"
)

// This file is the one place where a visitor's rights are checked.

// audience is who may use a route.
type audience int

// The zero value admits nobody, so a route cannot be left open by forgetting its audience.
const (
	anybody audience = iota + 1
	// anyHolder is a student or one of the staff.
	anyHolder
	anyStudent
	// classMember is a student who is in the route's assignment, once that is visible.
	classMember
	// reportReader is a classMember once the reports are released.
	reportReader
	staff
)

// role is the one whose cookie to use, where a browser has both.
func (a audience) role() store.Role {
	if a == staff || a == anyHolder {
		return store.StaffRole
	}
	return store.StudentRole
}

// refusal says why a visitor who has a valid pass is not in the audience, or is nil.
func (a audience) refusal(visitor course.Visitor) error {
	switch {
	case a == anyHolder:
		return nil
	case a == staff && visitor.Role == store.StaffRole:
		return nil
	case a == staff || visitor.Role != store.StudentRole:
		return errForbidden
	case a == anyStudent:
		return nil
	case !visitor.Access.IsVisible:
		return errNotFound // just as if there were no such assignment
	case a == classMember:
		return nil
	case a == reportReader && visitor.Access.Released != "":
		return nil
	case a == reportReader:
		return errNotReleased
	}
	return errForbidden
}

// usualBytes bounds a request's body, unless its route allows more.
const usualBytes = 64 << 10

// guard lets a route's audience through to its handler, and answers for the handler's errors.
func (s *server) guard(r route) http.Handler {
	return http.HandlerFunc(func(w http.ResponseWriter, request *http.Request) {
		v := &visit{Request: request, server: s, w: w, course: s.course}
		if err := v.run(r); err != nil {
			v.refuse(err)
		}
	})
}

func (v *visit) run(r route) error {
	if r.who == anybody {
		return r.handle(v)
	}
	if err := v.identify(v.credentials(), r.who.role()); err != nil {
		return err
	}
	if !v.limits.ofHolder(v.visitor.Holder).rate.Allow() {
		return errTooMany
	}
	if err := r.who.refusal(v.visitor); err != nil {
		return err
	}
	if err := v.readBody(max(r.mostBytes, usualBytes)); err != nil {
		return err
	}
	done, err := v.limits.takeTurn(v.Context(), v.visitor.Holder)
	if err != nil {
		return err
	}
	defer done()
	return r.handle(v)
}

// identify finds who has come. Only failures count against an address, so that a lecture hall behind one address
// is not held up by somebody there who guesses.
func (v *visit) identify(shown course.Credentials, wanted store.Role) (err error) {
	v.visitor, err = v.course.Identify(v.Context(), shown, wanted, v.assignment())
	if errors.Is(err, course.ErrNoPass) && !v.limits.ofAddress(v.RemoteAddr).Allow() {
		return errTooMany
	}
	v.course.Actor = v.visitor.Name
	return err
}

// cookieName differs by role, so that an instructor can try a student's link without losing their own.
func cookieName(role store.Role) string { return "lookahead-" + string(role) }

func (v *visit) credentials() course.Credentials {
	if header := v.Header.Get("Authorization"); header != "" {
		scheme, token, _ := strings.Cut(header, " ")
		if strings.EqualFold(scheme, "Bearer") {
			return course.Credentials{Token: strings.TrimSpace(token)}
		}
	}
	var shown course.Credentials
	for _, role := range []store.Role{store.StaffRole, store.StudentRole} {
		if cookie, err := v.Cookie(cookieName(role)); err == nil {
			shown.Cookies = append(shown.Cookies, cookie.Value)
		}
	}
	return shown
}

// readBody reads all that was sent before any work starts, so that a slow sender holds nothing up. A hand-in is
// timed from its last byte: to start sending before the deadline is not enough.
func (v *visit) readBody(mostBytes int64) (err error) {
	v.body, err = io.ReadAll(http.MaxBytesReader(v.w, v.Body, mostBytes))
	if errors.As(err, new(*http.MaxBytesError)) {
		return errTooLarge
	}
	if err != nil {
		return errBadRequest
	}
	v.arrived = time.Now()
	v.Body = io.NopCloser(bytes.NewReader(v.body)) // for FormValue and its like
	return nil
}
