package cli

import (
	"os"
	"runtime/debug"
)

// RelaxCollector lets garbage pile up until memory matters. Generating and marking make much that is
// short-lived beside little that lasts, and with the default setting a fifth of the time goes to collecting it.
func RelaxCollector() {
	if os.Getenv("GOGC") == "" && os.Getenv("GOMEMLIMIT") == "" {
		debug.SetGCPercent(400)
		debug.SetMemoryLimit(280 << 20)
	}
}
