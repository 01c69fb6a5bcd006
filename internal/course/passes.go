package course

import (
	"cmp"
	"context"
	"crypto/rand"
	"errors"
	"slices"
	"strings"

	"lookahead/internal/store"
)

// This file has the jobs on personal links. A link stays the same until it is revoked.

// ErrNoPass is the error for a token or a cookie that is nobody's, and for revoking a link that was never made.
var ErrNoPass = errors.New("no such link")

// DefaultAddress is where the server is until the course is given another address.
const DefaultAddress = "http://127.0.0.1:8080"

// Link is the address that a token's holder opens.
func Link(address, token string) string { return strings.TrimSuffix(address, "/") + "/link/" + token }

// LinkAddress is what links start with: the course's address, or else where its server last listened.
func (c Course) LinkAddress(ctx context.Context) (address string, err error) {
	err = c.DB.View(ctx, func(tx *store.Tx) error {
		public, err := tx.Setting(store.Address)
		if err != nil {
			return err
		}
		local, err := tx.Setting(store.LocalAddress)
		address = cmp.Or(public, local, DefaultAddress)
		return err
	})
	return address, err
}

// SetLocalAddress says where the server listens.
func (c Course) SetLocalAddress(ctx context.Context, address string) error {
	return c.DB.Update(ctx, func(tx *store.Tx) error { return tx.PutSetting(store.LocalAddress, address) })
}

// SetAddress says where students reach the course's server.
func (c Course) SetAddress(ctx context.Context, address string) error {
	return c.DB.Update(ctx, func(tx *store.Tx) error {
		return tx.PutSetting(store.Address, strings.TrimSuffix(address, "/"))
	})
}

// StudentPasses gives every student's pass, and makes those that are missing.
func (c Course) StudentPasses(ctx context.Context) ([]store.Pass, error) {
	var passes []store.Pass
	err := c.DB.Update(ctx, func(tx *store.Tx) error {
		ids, err := tx.StudentIDs()
		if err != nil {
			return err
		}
		for _, id := range ids {
			pass, _, err := passOf(tx, store.Holder{Role: store.StudentRole, Name: id})
			if err != nil {
				return err
			}
			passes = append(passes, pass)
		}
		return nil
	})
	return passes, err
}

// StaffPass gives the pass of one of the staff, and makes it if they have none.
func (c Course) StaffPass(ctx context.Context, name string) (pass store.Pass, err error) {
	err = c.DB.Update(ctx, func(tx *store.Tx) error {
		var isNew bool
		pass, isNew, err = passOf(tx, store.Holder{Role: store.StaffRole, Name: name})
		if err != nil || !isNew {
			return err
		}
		return c.logForCourse(tx, "staff link made for "+name)
	})
	return pass, err
}

// passOf gives a holder's pass, and makes it if they have none. Each secret has 128 random bits.
func passOf(tx *store.Tx, holder store.Holder) (pass store.Pass, isNew bool, err error) {
	pass, err = tx.PassOf(holder)
	if !errors.Is(err, store.ErrNotFound) {
		return pass, false, err
	}
	pass = store.Pass{Holder: holder, Token: rand.Text(), Cookie: rand.Text()}
	return pass, true, tx.PutPass(pass)
}

// Revoke ends a holder's link, and signs out every browser that has opened it. It may fail with ErrNoPass.
func (c Course) Revoke(ctx context.Context, holder store.Holder) error {
	return c.DB.Update(ctx, func(tx *store.Tx) error {
		if _, err := tx.PassOf(holder); errors.Is(err, store.ErrNotFound) {
			return ErrNoPass
		} else if err != nil {
			return err
		}
		if err := tx.DropPass(holder); err != nil {
			return err
		}
		return c.logForCourse(tx, string(holder.Role)+" link of "+holder.Name+" revoked")
	})
}

// Credentials are what a visitor shows: a token, or else any number of cookies.
type Credentials struct {
	Token   string
	Cookies []string
}

// Visitor is who has come, and what they may do with the assignment that they ask about.
type Visitor struct {
	store.Pass
	// Access is zero for a student who is not in the assignment, and if there is no such assignment.
	Access store.Access
}

// Identify finds whose the credentials are. A browser may hold a student's cookie beside one of the staff's; then the
// one with the wanted role is taken. The assignment may be "". It may fail with ErrNoPass.
func (c Course) Identify(
	ctx context.Context, shown Credentials, wanted store.Role, assignmentID string,
) (visitor Visitor, err error) {
	err = c.DB.View(ctx, func(tx *store.Tx) error {
		passes, err := passesOf(tx, shown)
		if err != nil {
			return err
		}
		if len(passes) == 0 {
			return ErrNoPass
		}
		hasWantedRole := func(p store.Pass) bool { return p.Role == wanted }
		visitor.Pass = passes[max(0, slices.IndexFunc(passes, hasWantedRole))]
		if assignmentID != "" {
			visitor.Access, err = accessOf(tx, visitor.Holder, assignmentID)
		}
		return err
	})
	return visitor, err
}

func passesOf(tx *store.Tx, shown Credentials) ([]store.Pass, error) {
	find := tx.PassWithCookie
	secrets := shown.Cookies
	if shown.Token != "" {
		find = tx.PassWithToken
		secrets = []string{shown.Token}
	}
	var passes []store.Pass
	for _, secret := range secrets {
		pass, err := find(secret)
		if err == nil {
			passes = append(passes, pass)
		} else if !errors.Is(err, store.ErrNotFound) {
			return nil, err
		}
	}
	return passes, nil
}

func accessOf(tx *store.Tx, holder store.Holder, assignmentID string) (store.Access, error) {
	if holder.Role == store.StudentRole {
		_, err := tx.Student(assignmentID, holder.Name)
		if errors.Is(err, store.ErrNotFound) {
			return store.Access{}, nil
		}
		if err != nil {
			return store.Access{}, err
		}
	}
	return tx.Access(assignmentID)
}
