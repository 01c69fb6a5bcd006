package assignment

import (
	"cmp"
	"fmt"
)

// Student is a line of the roster.
type Student struct {
	ID, Name, Email string
	// Section is the part of the course that they are in, in the words of the roster.
	Section string `json:",omitempty"`
	Links   Links
}

// Links tie a student to a platform's names for them.
type Links struct {
	Login  string `json:"login,omitempty"`
	Canvas string `json:"canvas,omitempty"`
	Moodle string `json:"moodle,omitempty"`
	// Identity is the headers and values, in turn, that a Canvas import must repeat.
	Identity []string `json:"identity,omitempty"`
}

// Numbered is a roster of n students with the ids s001, s002, ...
func Numbered(n int) []Student {
	students := make([]Student, n)
	for i := range students {
		students[i].ID = fmt.Sprintf("s%03d", i+1)
	}
	return students
}

// Over is s with what it leaves out taken from old.
func (s Student) Over(old Student) Student {
	s.Name = cmp.Or(s.Name, old.Name)
	s.Email = cmp.Or(s.Email, old.Email)
	s.Section = cmp.Or(s.Section, old.Section)
	s.Links.Login = cmp.Or(s.Links.Login, old.Links.Login)
	s.Links.Canvas = cmp.Or(s.Links.Canvas, old.Links.Canvas)
	s.Links.Moodle = cmp.Or(s.Links.Moodle, old.Links.Moodle)
	if s.Links.Identity == nil {
		s.Links.Identity = old.Links.Identity
	}
	return s
}

// InEveryAssignment is s without Moodle's participant number, which is somebody else's in another assignment.
func (s Student) InEveryAssignment() Student {
	s.Links.Moodle = ""
	return s
}

// IsOnlyParticipant reports whether the id is just that number, as on an anonymous worksheet.
func (s Student) IsOnlyParticipant() bool {
	return s.ID == s.Links.Moodle && s.Email == "" && s.Links.Login == ""
}

// IsOtherThan reports whether two students with one id seem to be two people: their names differ, and they share
// no email.
func (s Student) IsOtherThan(other Student) bool {
	namesDiffer := s.Name != "" && other.Name != "" && s.Name != other.Name
	shareEmail := s.Email != "" && s.Email == other.Email
	return namesDiffer && !shareEmail
}
