package course

import (
	"maps"
	"slices"

	"lookahead/internal/grade"
	"lookahead/internal/message"
	"lookahead/internal/store"
)

// ledger is an assignment's submissions while they are being changed. Closing it settles which attempts count.
type ledger struct {
	h   *homework
	all []store.Submission
	// byHash and byStudent hold indexes into all.
	byHash, byStudent map[string][]int
	touched           map[string]bool
	run               int // the number of this run, once it has brought something new
}

func (h *homework) ledger() (l *ledger, err error) {
	l = &ledger{h: h, byHash: map[string][]int{}, byStudent: map[string][]int{}, touched: map[string]bool{}}
	if h.variants == nil {
		err = h.loadVariants()
	}
	if err == nil {
		l.all, err = h.tx.Submissions(h.ID)
	}
	for i, s := range l.all {
		l.byHash[s.SHA256], l.byStudent[s.Student] = append(l.byHash[s.SHA256], i), append(l.byStudent[s.Student], i)
	}
	return l, err
}

// find looks for the submission that a file already is: the same bytes, from the same student or under the same name.
func (l *ledger) find(e examined) (int, bool) {
	for _, same := range []func(store.Submission) bool{
		func(s store.Submission) bool { return s.Student == e.Student && s.Student != "" },
		func(s store.Submission) bool {
			return s.File == e.File && (s.Student == "" || s.Assigned || e.Assigned)
		},
		func(s store.Submission) bool {
			return s.Student == "" && (e.Assigned || e.Student == "" && s.Claimed == e.Claimed && s.Claimed != "") || s.Assigned && e.Student == ""
		},
	} {
		for _, i := range l.byHash[e.SHA256] {
			if same(l.all[i]) {
				return i, true
			}
		}
	}
	return 0, false
}

// put stores an examined file as part of this run: in place of submission i, or as a new one if i is -1.
func (l *ledger) put(i int, e examined) (int, error) {
	if l.run == 0 {
		l.run = l.h.stored.Runs + 1
	}
	e.Run = l.run
	if i < 0 {
		i, l.all = len(l.all), append(l.all, store.Submission{})
		l.byHash[e.SHA256] = append(l.byHash[e.SHA256], i)
	} else if e.Time.IsZero() {
		e.Time = l.all[i].Time
	}
	return i, l.replace(i, e)
}

// replace writes submission i and its marks.
func (l *ledger) replace(i int, e examined) error {
	old, tx := l.all[i], l.h.tx
	if e.ID = old.ID; old.Variant != 0 {
		if err := tx.DropResult(old.ID); err != nil {
			return err
		}
	}
	if old.ID == 0 || old.Student != e.Student {
		l.byStudent[e.Student] = append(l.byStudent[e.Student], i)
	}
	if err := tx.PutSubmission(l.h.ID, &e.Submission, e.data); err != nil {
		return err
	}
	l.all[i], l.touched[old.Student], l.touched[e.Student] = e.Submission, true, true
	return tx.AddResult(e.ID, e.questions)
}

func (l *ledger) latestRun(student string) int {
	latest := 0
	for _, i := range l.byStudent[student] {
		latest = max(latest, l.all[i].Run)
	}
	return latest
}

func (l *ledger) close() error {
	for _, student := range slices.Sorted(maps.Keys(l.touched)) {
		if err := l.settle(student); err != nil {
			return err
		}
	}
	if l.run == 0 {
		return nil
	}
	l.h.stored.Runs = l.run
	return l.h.tx.PutAssignment(l.h.stored)
}

func (l *ledger) settle(student string) error {
	var attempts []grade.Attempt
	own := slices.DeleteFunc(slices.Clone(l.byStudent[student]), func(i int) bool { return l.all[i].Student != student })
	for _, i := range own {
		if s := l.all[i]; s.Variant != 0 {
			attempts = append(attempts, grade.Attempt{ID: int64(i), File: s.File, Run: s.Run, Time: s.Time, Assigned: s.Assigned})
		}
	}
	grade.Settle(attempts)
	// A sheet for a replaced variant needs nobody's attention once a sheet for the new one counts.
	if c := slices.IndexFunc(attempts, func(a grade.Attempt) bool { return a.Status == grade.Graded }); c >= 0 {
		for _, i := range own {
			if s := l.all[i]; s.Variant == 0 && s.Status == grade.Held && s.Run < attempts[c].Run {
				attempts = append(attempts, grade.Attempt{ID: int64(i), Status: grade.Superseded, Reason: message.New("superseded", "other", attempts[c].File)})
			}
		}
	}
	for _, a := range attempts {
		if s := &l.all[a.ID]; s.Status != a.Status || !slices.Equal(s.Reason.Data, a.Reason.Data) {
			s.Status, s.Reason = a.Status, a.Reason
			if err := l.h.tx.PutSubmission(l.h.ID, s, nil); err != nil {
				return err
			}
		}
	}
	return nil
}
