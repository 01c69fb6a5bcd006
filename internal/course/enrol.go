package course

import (
	"slices"

	"lookahead/internal/homework/assignment"
	"lookahead/internal/homework/grade"
	"lookahead/internal/kit/textfile"
	"lookahead/internal/platform"
)

// enroller is the state of the step of a build that settles who is in the assignment.
type enroller struct {
	h     *homework
	class *class
	// known holds the students whom the assignment had, and madeUp those of its students who are made up.
	known  map[string]grade.Standing
	madeUp map[string]bool

	// roster is whom the build is for, and added counts those who are new to the assignment.
	roster []assignment.Student
	added  int
	update RosterUpdate
	// heirs are the real students who took the place of a made-up one that has been graded.
	heirs []string
}

// enrol puts the students of a request into the assignment, and those of a real roster into the course too.
func (h *homework) enrol(c *class, request BuildRequest) (*enroller, error) {
	madeUp, err := h.tx.MadeUp(h.ID)
	if err != nil {
		return nil, err
	}
	e := &enroller{h: h, class: c, known: map[string]grade.Standing{}, madeUp: map[string]bool{}}
	for _, s := range c.standings {
		e.known[s.ID] = s
	}
	for _, id := range madeUp {
		e.madeUp[id] = true
	}
	switch {
	case request.IsTrial:
		e.roster = request.Roster
	case len(request.Roster) == 0:
		err = e.takeCourseRoster()
	default:
		err = e.takeRoster(request.Roster)
	}
	if err != nil {
		return nil, err
	}
	if err := e.putStudents(); err != nil {
		return nil, err
	}
	if err := e.markMadeUp(request.IsTrial); err != nil {
		return nil, err
	}
	e.warnOfLeftOff()
	return e, h.reloadStandings(c)
}

// isNamesake reports whether the assignment has somebody else under the id of one of the course's students.
// The first release kept a roster for each assignment, so they may disagree.
func (e *enroller) isNamesake(inCourse assignment.Student) bool {
	known, isKnown := e.known[inCourse.ID]
	return isKnown && (known.IsOtherThan(inCourse) || known.IsOnlyParticipant())
}

func (e *enroller) takeCourseRoster() error {
	students, err := e.h.tx.CourseRoster()
	if err != nil {
		return err
	}
	if len(students) == 0 {
		return ErrNoRoster
	}
	e.roster = e.class.roster.WithKnownIDs(students)
	for i, s := range e.roster {
		if e.isNamesake(s) {
			e.roster[i] = e.known[s.ID].Student
		}
	}
	return nil
}

// takeRoster enters a roster in the course, which then supplies the names and emails that it leaves out.
func (e *enroller) takeRoster(listed []assignment.Student) error {
	r, err := openRegister(e.h.tx, e.h.actor)
	if err != nil {
		return err
	}
	// The ids that the assignment has come before the course's.
	listed = e.class.roster.WithKnownIDs(listed)
	everybody := slices.Concat(e.class.roster.Students, r.students)
	e.roster = platform.NewClass(e.h.ID, everybody).WithKnownIDs(listed)

	namesakes := map[string]bool{}
	for _, s := range e.roster {
		inCourse, isInCourse := r.student(s.ID)
		meansKnown := !s.IsOtherThan(e.known[s.ID].Student)
		namesakes[s.ID] = isInCourse && e.isNamesake(inCourse) && meansKnown
	}
	if err := r.enter(e.roster, namesakes); err != nil {
		return err
	}
	e.update = r.update
	for i, s := range e.roster {
		if inCourse, _ := r.student(s.ID); !namesakes[s.ID] && !s.IsOnlyParticipant() {
			e.roster[i] = s.Over(assignment.Student{Name: inCourse.Name, Email: inCourse.Email})
		}
	}
	return nil
}

// putStudents adds the newcomers. Those already there keep their place and their folder,
// and whatever the roster does not say of them.
func (e *enroller) putStudents() error {
	h := e.h
	lastPosition, err := h.tx.LastPosition(h.ID)
	if err != nil {
		return err
	}
	folders := textfile.Names{}
	for _, s := range e.class.standings {
		folders.Reserve(s.Folder)
	}
	for _, student := range e.roster {
		old, isKnown := e.known[student.ID]
		folder := old.Folder
		if !isKnown {
			folder = folders.For(student.ID)
			e.added++
		}
		if err := h.tx.PutStudent(h.ID, student.Over(old.Student), lastPosition+e.added, folder); err != nil {
			return err
		}
	}
	return nil
}

// markMadeUp notes a trial's newcomers as made up. Whoever is on a real roster is not made up any more.
func (e *enroller) markMadeUp(isTrial bool) error {
	for _, s := range e.roster {
		old, isKnown := e.known[s.ID]
		isMadeUp := isTrial && (!isKnown || e.madeUp[s.ID])
		if isMadeUp == e.madeUp[s.ID] {
			continue
		}
		if hasWork := old.Submission != 0 || len(old.Overrides) > 0; hasWork {
			e.heirs = append(e.heirs, s.ID)
		}
		e.madeUp[s.ID] = isMadeUp
		if err := e.h.tx.SetMadeUp(e.h.ID, s.ID, isMadeUp); err != nil {
			return err
		}
	}
	return nil
}

// warnOfLeftOff counts the assignment's real students whom this build is not for.
func (e *enroller) warnOfLeftOff() {
	onRoster := make(map[string]bool, len(e.roster))
	for _, s := range e.roster {
		onRoster[s.ID] = true
	}
	leftOff := 0
	for id := range e.known {
		if !onRoster[id] && !e.madeUp[id] {
			leftOff++
		}
	}
	if leftOff > 0 {
		e.h.observer.Warn(LeftOffRoster{Assignment: e.h.ID, Students: leftOff})
	}
}

// madeUpIDs lists the assignment's made-up students in order.
func (e *enroller) madeUpIDs() []string {
	var ids []string
	for _, s := range e.class.standings {
		if e.madeUp[s.ID] {
			ids = append(ids, s.ID)
		}
	}
	return ids
}
