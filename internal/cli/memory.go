package cli

import (
	"os"
	"runtime"
	"runtime/debug"
	"runtime/metrics"
)

// relaxCollector lets garbage pile up until memory matters. Generating and marking make much that is
// short-lived beside little that lasts, and with the default setting a fifth of the time goes to collecting it.
func relaxCollector() {
	if os.Getenv("GOGC") == "" && os.Getenv("GOMEMLIMIT") == "" {
		debug.SetGCPercent(400)
		limitMemory(0)
	}
}

// The soft limit on memory leaves room for garbage beside what is live, between a least and a most.
const (
	leastLimit  = 260 << 20
	garbageRoom = 220 << 20
	mostLimit   = 370 << 20
)

// limitMemory sets the limit for so many live bytes, and again after each collection. A fixed one would have the
// collector run without pause once a very large class nears it, so it is always half above what is live.
func limitMemory(live int64) {
	usual := max(leastLimit, min(live+garbageRoom, mostLimit))
	debug.SetMemoryLimit(max(usual, live+live/2))

	// Nothing refers to this object, so its cleanup runs after the next collection.
	garbage := new(*byte)
	runtime.AddCleanup(garbage, func(struct{}) { limitMemory(liveBytes()) }, struct{}{})
}

func liveBytes() int64 {
	sample := []metrics.Sample{{Name: "/gc/heap/live:bytes"}}
	metrics.Read(sample)
	return int64(sample[0].Value.Uint64())
}
