package budget

import (
	"runtime"
	"runtime/debug"
	"runtime/metrics"
	"sync"
)

const (
	// MaxMemory is how far the heap may grow during one computation, in bytes.
	MaxMemory = 1 << 30
	// leastMemory is allowed even when the heap is at the process's limit.
	leastMemory = 8 << 20

	mostLevels  = 200_000
	leastLevels = 32_000 // enough for any item that parses
	// A level takes about a quarter of this, but a stack grows by doubling and copying.
	bytesPerLevel = 2 << 10
)

// processLimit is GOMEMLIMIT, which the command sets from the caps that it finds.
var processLimit = sync.OnceValue(func() int64 { return debug.SetMemoryLimit(-1) })

// MostMemory is MaxMemory, or less under a low limit for the process.
func MostMemory() int64 { return min(MaxMemory, processLimit()/2) }

// MaxDepth bounds recursion on Go's stack, whose overflow is fatal.
func MaxDepth() int { return int(min(mostLevels, max(leastLevels, MostMemory()/bytesPerLevel))) }

// HeapIsFull reports whether so much of the process's memory is in use that
// nothing large should be added to what is kept.
func HeapIsFull() bool {
	if heapSize() <= processLimit()/4*3 {
		return false
	}
	// Garbage does not count. Ask for a margin, so as not to collect at every call.
	runtime.GC()
	return heapSize() > processLimit()/8*5
}

func (b *Budget) hasRoom(bytes int64) bool {
	if growth := b.heapGrowth(); growth+bytes <= b.memoryAllowed() {
		return true
	}
	if bytes > MostMemory() {
		return false
	}
	runtime.GC() // as in HeapIsFull
	growth := b.heapGrowth()
	return growth+bytes <= b.memoryAllowed()*3/4
}

// memoryAllowed is less than the most if open files take much of the process's memory.
func (b *Budget) memoryAllowed() int64 {
	return min(MostMemory(), max(processLimit()-b.startHeap, leastMemory))
}

// heapGrowth is the growth of the heap since the first call.
func (b *Budget) heapGrowth() int64 {
	size := heapSize()
	if b.startHeap == 0 || size < b.startHeap {
		b.startHeap = size
	}
	return size - b.startHeap
}

// heapSize counts garbage too.
func heapSize() int64 {
	sample := []metrics.Sample{{Name: "/memory/classes/heap/objects:bytes"}}
	metrics.Read(sample)
	return int64(sample[0].Value.Uint64())
}
