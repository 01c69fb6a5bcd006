package cli

import (
	"os"
	"runtime"
	"runtime/debug"
	"runtime/metrics"
)

// RelaxCollector lets garbage pile up until memory matters. Generating and marking make much that is
// short-lived beside little that lasts, and with the default setting a fifth of the time goes to collecting it.
func RelaxCollector() {
	if os.Getenv("GOGC") == "" && os.Getenv("GOMEMLIMIT") == "" {
		debug.SetGCPercent(400)
		followLiveHeap(struct{}{})
	}
}

// followLiveHeap sets the memory limit now and after each collection. A fixed one would have the collector run
// without pause once a very large class nears it.
func followLiveHeap(struct{}) {
	const least, room, most = 260 << 20, 220 << 20, 410 << 20
	sample := []metrics.Sample{{Name: "/gc/heap/live:bytes"}}
	metrics.Read(sample)
	live := int64(sample[0].Value.Uint64())
	debug.SetMemoryLimit(max(least, min(live+room, most), live+live/2))
	runtime.AddCleanup(new(*byte), followLiveHeap, struct{}{})
}
