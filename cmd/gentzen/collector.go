package main

import (
	"os"
	"runtime"
	"runtime/debug"
	"runtime/metrics"
)

const (
	batchHeadroom  = 100 << 20 // more than a check of 10,000 lines allocates
	serverHeadroom = 16 << 20
	memoryCeiling  = 2 << 30 // near it, the collector works harder instead of growing the heap
	smallestHeap   = 4 << 20 // Go paces a smaller heap as if it had this size
)

// paceCollector lets the heap grow by a fixed headroom between collections, or
// double if that is more. Go's own pace collects a tiny heap every 4 MB, which
// would take much of a short run. GOGC and GOMEMLIMIT still have the last word.
func paceCollector(server bool) {
	if os.Getenv("GOMEMLIMIT") == "" {
		debug.SetMemoryLimit(memoryCeiling)
	}
	switch {
	case os.Getenv("GOGC") != "":
	case server:
		keepHeadroom(serverHeadroom, 0)
	default:
		keepHeadroom(batchHeadroom, 0)
	}
}

// keepHeadroom sets the pace for a live heap, and again after each collection.
func keepHeadroom(headroom, live uint64) {
	debug.SetGCPercent(int(max(100, 100*headroom/max(live, smallestHeap))))
	// The next collection frees this object, and so runs its cleanup.
	runtime.AddCleanup(new(*byte), func(headroom uint64) {
		samples := []metrics.Sample{{Name: "/gc/heap/live:bytes"}, {Name: "/gc/scan/stack:bytes"}}
		metrics.Read(samples)
		keepHeadroom(headroom, samples[0].Value.Uint64()+samples[1].Value.Uint64())
	}, headroom)
}
