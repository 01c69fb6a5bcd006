package main

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"sync"
	"sync/atomic"
	"time"
)

// This file times the last minutes before a deadline.

const (
	connections = 50
	// draftsASecond is that of 1,000 students who each save every four seconds, and draftSavers share them.
	draftsASecond = 250
	draftSavers   = 25
)

func (b *bench) serve() error { return errors.Join(b.rush(), b.costOfOneHandIn()) }

// rush lets 1,000 students hand in as fast as the server takes their sheets, while drafts are saved.
func (b *bench) rush() error {
	const students = 1000
	s, err := b.startServer(students, students)
	if err != nil {
		return err
	}
	ctx, stopDrafts := context.WithCancel(context.Background())
	var drafts atomic.Int64
	draftErrors := make([]error, draftSavers)
	var saving sync.WaitGroup
	for i, own := range slices.Collect(slices.Chunk(s.students, students/draftSavers)) {
		saving.Go(func() { draftErrors[i] = s.keepSaving(ctx, own, &drafts) })
	}
	start := time.Now()
	waits, err := s.handInAll()
	took := time.Since(start).Seconds()
	stopDrafts()
	saving.Wait()
	megabytes := s.stop()
	if err := errors.Join(append(draftErrors, err)...); err != nil {
		return err
	}

	slices.Sort(waits)
	rate := students / took
	slow := waits[students*99/100-1]
	beside := fmt.Sprintf("%.0f drafts a second", float64(drafts.Load())/took)
	b.add("grader serve, 1,000 hand-ins", fmt.Sprintf("%.0f a second", rate), beside, "", "≥ 200", rate >= 200)
	b.add("  99% of them within", seconds(slow), "half within "+seconds(waits[students/2]), "", "≤ 500 ms", slow <= 0.5)
	b.memory(cost{megabytes: megabytes}, 300)
	return nil
}

// handInAll gives the seconds that each student waited for their receipt.
func (s *server) handInAll() ([]float64, error) {
	waits := make([]float64, len(s.students))
	failures := make([]error, connections)
	var next atomic.Int64
	var sending sync.WaitGroup
	for c := range connections {
		sending.Go(func() {
			for i := next.Add(1) - 1; int(i) < len(s.students) && failures[c] == nil; i = next.Add(1) - 1 {
				start := time.Now()
				failures[c] = s.handIn(s.students[i])
				waits[i] = time.Since(start).Seconds()
			}
		})
	}
	sending.Wait()
	return waits, errors.Join(failures...)
}

// keepSaving saves the drafts of some students in turn, until the context ends.
func (s *server) keepSaving(ctx context.Context, students []student, saved *atomic.Int64) error {
	ticker := time.NewTicker(time.Second * draftSavers / draftsASecond)
	defer ticker.Stop()
	for turn := 0; ; turn++ {
		select {
		case <-ctx.Done():
			return nil
		case <-ticker.C:
		}
		if err := s.saveDraft(students[turn%len(students)], turn/len(students)); err != nil {
			return err
		}
		saved.Add(1)
	}
}

// costOfOneHandIn times single hand-ins in a small class and a large one, in turn. In the large one the other
// 9,900 students have handed in already.
func (b *bench) costOfOneHandIn() error {
	const timed, large = 100, 10_000
	small, err := b.startServer(timed, timed)
	if err != nil {
		return err
	}
	defer small.stop()
	full, err := b.startServer(large, large)
	if err != nil {
		return err
	}
	defer full.stop()
	last := full.students[:timed]
	full.students = full.students[timed:]
	if _, err := full.handInAll(); err != nil {
		return err
	}
	full.students = last

	took, err := medians(timed, full.nextHandIn, small.nextHandIn)
	if err != nil {
		return err
	}
	ratio := took[0].seconds / took[1].seconds
	b.add("one hand-in, class of 10,000", seconds(took[0].seconds), "class of 100 "+seconds(took[1].seconds),
		times(ratio), "≤ 1.2×", ratio <= 1.2)
	return nil
}

func (s *server) nextHandIn() (cost, error) {
	who := s.students[0]
	s.students = s.students[1:]
	start := time.Now()
	err := s.handIn(who)
	return cost{seconds: time.Since(start).Seconds()}, err
}
