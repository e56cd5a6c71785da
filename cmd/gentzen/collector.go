package main

import (
	"io"
	"os"
	"runtime"
	"runtime/debug"
	"runtime/metrics"
	"sync/atomic"
)

const (
	batchHeadroom  = 100 << 20 // more than a check of 10,000 lines allocates
	serverHeadroom = 16 << 20
	memoryCeiling  = 4 << 30 // near it the collector works harder, and then work is refused
	lowestCeiling  = 32 << 20
	smallestHeap   = 4 << 20 // Go paces a smaller heap as if it had this size

	heapPerByte    = 100 // about what a check allocates for each byte of source
	smallestRegion = 5 << 20
	largestRegion  = 768 << 20
	longMessage    = 32 << 10
)

// A pacer lets the heap grow by a fixed headroom between collections, or double
// if that is more. Go's own pace collects a tiny heap every 4 MB, which would
// take much of a short run.
type pacer struct {
	headroom atomic.Uint64 // 0 if GOGC sets the pace
	once     atomic.Uint64 // a larger headroom, for the next cycle only
	reserved bool
}

// start sets the pace, unless GOGC and GOMEMLIMIT do.
func (p *pacer) start(headroom uint64) {
	if os.Getenv("GOMEMLIMIT") == "" {
		debug.SetMemoryLimit(int64(min(memoryCeiling, max(memoryAllowed(), lowestCeiling))))
	}
	if os.Getenv("GOGC") == "" {
		p.headroom.Store(headroom)
		p.pace(0)
	}
}

// pace sets the pace for a live heap, and again after each collection.
func (p *pacer) pace(live uint64) {
	headroom := max(p.headroom.Load(), p.once.Swap(0))
	debug.SetGCPercent(int(max(100, 100*headroom/max(live, smallestHeap))))
	// The next collection frees this object, and so runs its cleanup.
	runtime.AddCleanup(new(*byte), func(p *pacer) {
		samples := []metrics.Sample{{Name: "/gc/heap/live:bytes"}, {Name: "/gc/scan/stack:bytes"}}
		metrics.Read(samples)
		p.pace(samples[0].Value.Uint64() + samples[1].Value.Uint64())
	}, p)
}

// reserve readies the heap for the first long source. Most of what a check
// allocates stays live, so collecting meanwhile is wasted, and touching fresh
// memory a small page at a time costs as much as the check itself.
func (p *pacer) reserve(sourceBytes int) {
	if size := min(uint64(sourceBytes)*heapPerByte, largestRegion); size >= smallestRegion {
		p.reserveRegion(size, size)
	}
}

// reserveRegion lets the heap grow into huge pages, and sets the next headroom.
func (p *pacer) reserveRegion(size, headroom uint64) {
	if p.headroom.Load() == 0 || p.reserved {
		return
	}
	p.reserved = true
	debug.SetGCPercent(-1)
	adviseHugePages(make([]byte, min(size, uint64(debug.SetMemoryLimit(-1))/2)))
	p.once.Store(headroom)
	p.headroom.Store(batchHeadroom) // each edit copies a long text, and would soon use up less
	runtime.GC()                    // frees the region, still untouched, for the heap to reuse
}

// A watchedInput is the server's input. When a long document starts to arrive,
// it readies the heap for one of any length: what is never touched costs nothing.
type watchedInput struct {
	io.Reader
	pacer *pacer
}

func (w watchedInput) Read(buffer []byte) (int, error) {
	n, err := w.Reader.Read(buffer)
	if n >= longMessage && !w.pacer.reserved {
		// With fewer than four, the collector has no thread of its own, and
		// takes turns on one that an edit may be waiting for.
		runtime.GOMAXPROCS(max(runtime.GOMAXPROCS(0), 4))
		w.pacer.reserveRegion(largestRegion, batchHeadroom)
	}
	return n, err
}
