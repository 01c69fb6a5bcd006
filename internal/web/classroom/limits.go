package classroom

import (
	"context"
	"net/http"
	"sync"

	"golang.org/x/time/rate"

	"lookahead/internal/store"
)

// The limits on requests, a second and in a burst. A person's browser sends two or three a second while they type.
// An address is charged only for practice and for tokens that are nobody's, and may have a lecture hall behind it.
const (
	holderRate, holderBurst   = 50, 500
	addressRate, addressBurst = 200, 2000
	// turnsOfHolder is how many of one person's requests are worked on at once. The rest wait, so that one student's
	// costly answers cannot take all the processors.
	turnsOfHolder = 2
	// mostAddresses are remembered. After that all start afresh, which bounds the memory.
	mostAddresses = 100_000
)

type limits struct {
	mutex     sync.Mutex
	holders   map[store.Holder]*holderLimit
	addresses map[string]*rate.Limiter
}

type holderLimit struct {
	rate  *rate.Limiter
	turns chan struct{}
}

func newLimits() *limits {
	return &limits{holders: map[store.Holder]*holderLimit{}, addresses: map[string]*rate.Limiter{}}
}

func (l *limits) ofHolder(holder store.Holder) *holderLimit {
	l.mutex.Lock()
	defer l.mutex.Unlock()
	if l.holders[holder] == nil {
		l.holders[holder] = &holderLimit{
			rate:  rate.NewLimiter(holderRate, holderBurst),
			turns: make(chan struct{}, turnsOfHolder),
		}
	}
	return l.holders[holder]
}

func (l *limits) ofAddress(remote string) *rate.Limiter {
	l.mutex.Lock()
	defer l.mutex.Unlock()
	if len(l.addresses) >= mostAddresses {
		clear(l.addresses)
	}
	host := hostOf(remote)
	if l.addresses[host] == nil {
		l.addresses[host] = rate.NewLimiter(addressRate, addressBurst)
	}
	return l.addresses[host]
}

// takeTurn waits until one more of a holder's requests may be worked on.
func (l *limits) takeTurn(ctx context.Context, holder store.Holder) (done func(), err error) {
	turns := l.ofHolder(holder).turns
	select {
	case turns <- struct{}{}:
		return func() { <-turns }, nil
	case <-ctx.Done():
		return nil, ctx.Err()
	}
}

// limitedByAddress guards pages that need no link.
func (s *server) limitedByAddress(next http.Handler) http.Handler {
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		if !s.limits.ofAddress(r.RemoteAddr).Allow() {
			(&visit{Request: r, server: s, w: w}).refuse(errTooMany)
			return
		}
		next.ServeHTTP(w, r)
	})
}
