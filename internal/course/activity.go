package course

import (
	"cmp"
	"context"
	"math"
	"time"

	"lookahead/internal/store"
)

// ActivityRequest asks for one page of the log.
type ActivityRequest struct {
	// Assignment is "" for the whole course.
	Assignment string
	// Before is the Older of the page before, or 0 for the newest page. New entries do not shift the pages.
	Before int64
	Size   int
}

// ActivityPage is some of the log, from the newest entry. Times are in the zone of their assignment, or else in
// that of the newest assignment.
type ActivityPage struct {
	Entries []store.Activity
	// Older asks for the next page, or is 0 if this is the last.
	Older int64
	// Assignments has the ids of those that the course has today.
	Assignments []string
}

// Activity says who did what.
func (c Course) Activity(ctx context.Context, request ActivityRequest) (ActivityPage, error) {
	var page ActivityPage
	zones := map[string]*time.Location{}
	newestZone := time.UTC
	noteZone := func(h *homework) error {
		page.Assignments = append(page.Assignments, h.ID)
		zones[h.ID] = h.Zone
		newestZone = h.Zone
		return nil
	}
	err := c.DB.View(ctx, func(tx *store.Tx) error {
		summaries, err := tx.Assignments()
		if err != nil {
			return err
		}
		for _, summary := range summaries {
			if err := c.onAssignment(summary.ID, noteZone)(tx); err != nil {
				return err
			}
		}
		// One entry more than is wanted tells whether there is another page.
		page.Entries, err = tx.ActivityBefore(cmp.Or(request.Before, math.MaxInt64), request.Assignment, request.Size+1)
		return err
	})
	if len(page.Entries) > request.Size {
		page.Entries = page.Entries[:request.Size]
		page.Older = page.Entries[request.Size-1].ID
	}
	for i, entry := range page.Entries {
		page.Entries[i].At = entry.At.In(cmp.Or(zones[entry.Assignment], newestZone))
	}
	return page, err
}
