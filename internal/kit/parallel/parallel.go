// Package parallel spreads work over the processors and gives the results back in order,
// so that no output depends on timing.
package parallel

import (
	"iter"
	"runtime"
	"sync"
)

// mostAhead is how many items may be under way. With fewer, the workers stand idle behind each slow item.
const mostAhead = 64

// Map yields f of each item, in order, holding only a few items at a time.
// items runs on a goroutine of its own, which has ended when the iteration does.
func Map[T, R any](items iter.Seq[T], f func(T) R) iter.Seq[R] {
	return func(yield func(R) bool) {
		type job struct {
			item   T
			result chan R
		}
		workers := runtime.GOMAXPROCS(0)
		jobs := make(chan job, mostAhead)
		// pending holds the place of each result in the order of the items. Its size bounds the work ahead.
		pending := make(chan chan R, mostAhead)
		stop := make(chan struct{})
		var running sync.WaitGroup
		defer running.Wait()
		defer close(stop)
		running.Go(func() {
			defer close(jobs)
			defer close(pending)
			for item := range items {
				j := job{item: item, result: make(chan R, 1)}
				select {
				case pending <- j.result:
					jobs <- j
				case <-stop:
					return
				}
			}
		})
		for range workers {
			running.Go(func() {
				for j := range jobs {
					j.result <- f(j.item)
				}
			})
		}
		for result := range pending {
			if !yield(<-result) {
				return
			}
		}
	}
}

// Result is a value, or why there is none.
type Result[R any] struct {
	Value R
	Err   error
}

// Try is Map for a function that can fail.
func Try[T, R any](items iter.Seq[T], f func(T) (R, error)) iter.Seq2[R, error] {
	return func(yield func(R, error) bool) {
		try := func(item T) Result[R] {
			value, err := f(item)
			return Result[R]{Value: value, Err: err}
		}
		for r := range Map(items, try) {
			if !yield(r.Value, r.Err) {
				return
			}
		}
	}
}
