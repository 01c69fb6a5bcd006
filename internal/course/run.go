package course

import (
	"maps"
	"slices"
	"time"

	"lookahead/internal/store"
)

// run is one run of grading. It takes in examined files, stores those that are new, and at the end settles
// the attempts of their students.
type run struct {
	ledger *ledger
	known  knownFiles
	// number is the one that this run's submissions get. It is used up only if something is stored.
	number    int
	hasStored bool

	// arrivals has each submission that this run brought, once, and arrivalOf finds it by its index in the ledger.
	arrivals  []arrival
	arrivalOf map[int]int
	newCount  int
	// fileCount counts each student's files in this run. One that is not marked counts only as their first.
	fileCount map[string]int
	// ourPages holds, by student, a handout or a report that has come without a sheet so far.
	ourPages map[string]examined
	// strayPages are those that came from nobody on the roster.
	strayPages []examined
}

// arrival is what one run says about a submission, which may have been known before under another name.
type arrival struct {
	index int // in the ledger
	file  string

	time       time.Time
	hasOwnTime bool

	platform, entry string
	lateMark        bool
}

// keptOfOurPage is how many bytes are stored of a handout or a report. The whole can be made again.
const keptOfOurPage = 4096

// startRun begins a run over the submissions that its files could be repeats or rivals of.
func (h *homework) startRun(submissions []store.Submission) *run {
	l := newLedger(h, submissions)
	return &run{
		ledger:    l,
		known:     newKnownFiles(l),
		number:    h.stored.Runs + 1,
		arrivalOf: map[int]int{},
		fileCount: map[string]int{},
		ourPages:  map[string]examined{},
	}
}

// receive takes in a file. A page of our own is put aside, until it is known whether its student sent anything else.
func (r *run) receive(e examined) error {
	if !e.isOurPage {
		return r.take(e)
	}
	e.data = slices.Clone(e.data[:min(len(e.data), keptOfOurPage)])
	if e.Student == "" {
		r.strayPages = append(r.strayPages, e)
	} else if r.fileCount[e.Student] == 0 {
		r.ourPages[e.Student] = e
	}
	return nil
}

// take makes a file one of the run's arrivals.
func (r *run) take(e examined) error {
	index, err := r.record(e)
	if err != nil {
		return err
	}
	if position, isRepeat := r.arrivalOf[index]; isRepeat {
		// The same bytes were handed in twice, and the later time is the one that counts.
		earlier := &r.arrivals[position]
		if e.Time.After(earlier.time) {
			earlier.time = e.Time
		}
		return nil
	}
	r.arrivalOf[index] = len(r.arrivals)
	r.arrivals = append(r.arrivals, arrival{
		index:      index,
		file:       e.File,
		time:       e.Time,
		hasOwnTime: e.hasOwnTime,
		platform:   e.Platform,
		entry:      e.Entry,
		lateMark:   e.LateMark,
	})
	if e.IsMarked() || r.fileCount[e.Student] == 0 {
		r.fileCount[e.Student]++
	}
	return nil
}

// record stores a file unless it is known and brings no news, and gives its index in the ledger.
func (r *run) record(e examined) (index int, err error) {
	index, isKnown := r.recognise(e)
	if e.isHandedIn && e.IsMarked() {
		isKnown = false // a student who goes back to an earlier sheet makes a new attempt, with its own time
	}
	if isKnown && !r.revises(r.ledger.submissions[index], e.Submission) {
		return index, nil
	}
	e.Run = r.number
	r.hasStored = true
	if isKnown {
		if e.Time.IsZero() {
			e.Time = r.ledger.submissions[index].Time
		}
		err = r.ledger.replace(index, e)
	} else {
		r.newCount++
		index, err = r.ledger.add(e)
	}
	if err != nil {
		return 0, err
	}
	r.known.learn(index)
	return index, nil
}

// recognise finds the submission that a file already is.
func (r *run) recognise(e examined) (index int, isKnown bool) {
	if e.takenFrom == 0 {
		return r.known.find(e.Submission)
	}
	index = slices.IndexFunc(r.ledger.submissions, func(s store.Submission) bool { return s.ID == e.takenFrom })
	return index, index >= 0
}

// revises reports whether a known file, on coming again, is to be stored afresh.
func (r *run) revises(known, again store.Submission) bool {
	if foundItsOwner := known.Student == "" && again.Student != ""; foundItsOwner {
		return true
	}
	if !again.Assigned {
		return false
	}
	// Choosing the sheet that counts already is how the instructor dismisses later ones that are held.
	dismissesHeld := again.IsMarked() && r.ledger.hasHeld(again.Student)
	// It is also how they accept a blank sheet in place of an answered one.
	acceptsBlank := mayBeBlankByMistake(known) && len(r.ledger.ownedBy(known.Student)) > 1
	return known.Student != again.Student || known.Status != again.Status || dismissesHeld || acceptsBlank
}

// takeStrayPages takes each page that came from nobody, unless another file came for the student whom it names.
func (r *run) takeStrayPages() error {
	hasFile := map[string]bool{}
	for _, a := range r.arrivals {
		hasFile[r.submissionOf(a).Claimed] = true
	}
	for _, page := range r.strayPages {
		if page.Claimed != "" && hasFile[page.Claimed] {
			continue
		}
		if err := r.take(page); err != nil {
			return err
		}
	}
	return nil
}

// finish ends the run, and leaves each submission with its final status.
func (r *run) finish() error {
	// A handout beside a sheet is nothing, but one handed in by itself is a mistake that the student should hear of.
	for _, student := range slices.Sorted(maps.Keys(r.ourPages)) {
		if r.fileCount[student] > 0 {
			continue
		}
		if err := r.take(r.ourPages[student]); err != nil {
			return err
		}
	}
	if err := r.takeStrayPages(); err != nil {
		return err
	}
	for _, a := range r.arrivals {
		if err := r.updateDetails(a); err != nil {
			return err
		}
	}
	if err := r.ledger.close(); err != nil {
		return err
	}
	if !r.hasStored {
		return nil
	}
	h := r.ledger.h
	h.stored.Runs = r.number
	return h.tx.PutAssignment(h.stored)
}

// updateDetails gives a submission the time and the platform's name that this run brings for it.
func (r *run) updateDetails(a arrival) error {
	old := r.ledger.submissions[a.index]
	s := old
	if r.givesTime(a, old) {
		s.Time = a.time
	}
	if a.entry != "" && a.entry != old.Entry {
		s.Platform = a.platform
		s.Entry = a.entry
		s.LateMark = a.lateMark
	}
	if s.Time.Equal(old.Time) && s.Entry == old.Entry {
		return nil
	}
	return r.ledger.update(a.index, s)
}

// givesTime reports whether an arrival's time is that of the submission. A time that is known only of the student
// is that of their latest file, which an old file beside a new one is not.
func (r *run) givesTime(a arrival, s store.Submission) bool {
	if a.time.IsZero() {
		return false
	}
	isOnlyFile := r.fileCount[s.Student] == 1
	return a.hasOwnTime || isOnlyFile || s.Run == r.ledger.latestRun(s.Student)
}

// submissionOf gives an arrival as it now stands, under the name by which it came in this run.
func (r *run) submissionOf(a arrival) store.Submission {
	s := r.ledger.submissions[a.index]
	s.File = a.file
	return s
}
