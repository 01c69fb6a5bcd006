package store

// Role is what a token lets its holder be.
type Role string

// The roles.
const (
	StudentRole Role = "student"
	StaffRole   Role = "staff"
)

// Holder is a student, by their id, or one of the staff, by their name.
type Holder struct {
	Role Role
	Name string
}

// Pass is a holder's secrets: the token in their link, and the cookie that a browser gets for it.
type Pass struct {
	Holder
	Token, Cookie string
}

// selectPasses leaves out a student who is in no assignment any more.
const selectPasses = `SELECT role, holder, token, cookie FROM tokens
	WHERE (role = 'staff' OR EXISTS (SELECT 1 FROM students WHERE id = holder)) `

func passFields(p *Pass) []any { return []any{(*string)(&p.Role), &p.Name, &p.Token, &p.Cookie} }

// PassOf gives a holder's pass, or ErrNotFound.
func (tx *Tx) PassOf(h Holder) (Pass, error) {
	return one(tx, passFields, selectPasses+`AND role = ? AND holder = ?`, string(h.Role), h.Name)
}

// PassWithToken gives the pass that has a token, or ErrNotFound.
func (tx *Tx) PassWithToken(token string) (Pass, error) {
	return one(tx, passFields, selectPasses+`AND token = ?`, token)
}

// PassWithCookie gives the pass that has a cookie, or ErrNotFound.
func (tx *Tx) PassWithCookie(cookie string) (Pass, error) {
	return one(tx, passFields, selectPasses+`AND cookie = ?`, cookie)
}

// PutPass gives a holder a pass, in place of any other.
func (tx *Tx) PutPass(p Pass) error {
	const query = `INSERT OR REPLACE INTO tokens (role, holder, token, cookie) VALUES (?, ?, ?, ?)`
	return tx.exec(query, string(p.Role), p.Name, p.Token, p.Cookie)
}

// DropPass takes a holder's pass away.
func (tx *Tx) DropPass(h Holder) error {
	return tx.exec(`DELETE FROM tokens WHERE role = ? AND holder = ?`, string(h.Role), h.Name)
}

// StudentIDs lists everybody who is in any assignment, in the order in which they first came.
func (tx *Tx) StudentIDs() ([]string, error) {
	return all(tx, func(id *string) []any { return []any{id} }, `
		SELECT id FROM (
			SELECT p.id, min(a.rowid) AS first, p.position FROM students p JOIN assignments a ON a.id = p.assignment
			GROUP BY p.id)
		ORDER BY first, position`)
}
