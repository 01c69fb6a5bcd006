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

// limitMemory sets the limit for so many live bytes, and again after each collection. A fixed one would have the
// collector run without pause once a very large class nears it.
func limitMemory(live int64) {
	const least, room, most = 260 << 20, 220 << 20, 410 << 20
	debug.SetMemoryLimit(max(least, min(live+room, most), live+live/2))
	runtime.AddCleanup(new(*byte), func(name string) {
		sample := []metrics.Sample{{Name: name}}
		metrics.Read(sample)
		limitMemory(int64(sample[0].Value.Uint64()))
	}, "/gc/heap/live:bytes")
}
