// Package budget bounds the steps, time, memory and depth of a computation.
//
// Code that can run long calls [Budget.Spend] as it works. When the budget is
// gone, that call panics and [Run] turns the panic into an error. The code of
// the rules then needs no error result at each premise.
package budget

import (
	"context"
	"errors"
	"fmt"
	"math"
	"runtime"
	"runtime/debug"
	"runtime/metrics"
	"sync"
	"time"
)

const (
	// MaxMemory is how far the heap may grow during one computation, in bytes.
	// Under a low memory limit for the process, it is half of that instead.
	MaxMemory = 1 << 30
	// MaxDepth bounds recursion on Go's stack, whose overflow is fatal.
	MaxDepth = 200_000

	stepsBetweenPolls = 1 << 13
)

// Limits are the bounds that differ between uses. Zero means no bound.
type Limits struct {
	Steps int64
	Time  time.Duration
}

// A Resource is something that can run out.
type Resource uint8

// The resources.
const (
	Steps Resource = iota
	Time
	Memory
	Depth
	// Loop is for a computation that is seen to need more than any budget.
	Loop
)

// Exceeded is the error of a computation that ran out of a resource.
type Exceeded struct {
	Resource Resource
	Limits   Limits
	foreseen bool // the work was not begun
}

func (e *Exceeded) Error() string {
	switch e.Resource {
	case Steps:
		return fmt.Sprintf("it did not finish within its budget of %d steps", e.Limits.Steps)
	case Time:
		if e.foreseen {
			return fmt.Sprintf("its numbers are too large to compute within its time budget of %v", e.Limits.Time)
		}
		return fmt.Sprintf("it did not finish within its time budget of %v", e.Limits.Time)
	case Loop:
		return "it never finishes, because a value depends on itself"
	case Memory:
		return fmt.Sprintf("it needs more than its memory budget of %d MiB", memoryBudget()>>20)
	}
	return fmt.Sprintf("it nests deeper than its budget of %d levels", MaxDepth)
}

// A Budget is what one computation has left. One goroutine uses it.
type Budget struct {
	untilPoll int64 // steps that may be spent before the next look at the clock
	granted   int64 // steps handed to untilPoll so far
	depth     int
	ctx       context.Context
	limits    Limits
	deadline  time.Time // set at the first poll, so that short work never reads the clock
	startHeap int64
}

type abort struct{ err error }

// Run calls work with a new budget. The error is an [*Exceeded], the
// context's, or the one given to [Budget.Abort].
func Run(ctx context.Context, limits Limits, work func(*Budget)) (err error) {
	defer func() {
		switch cause := recover().(type) {
		case nil:
		case abort:
			err = cause.err
		default:
			panic(cause)
		}
	}()
	b := &Budget{ctx: ctx, limits: limits}
	b.grant()
	work(b)
	return nil
}

// Try calls work, and returns the [*Exceeded] that ends it, if one does. The
// computation then goes on with a new budget, to show how far it got.
func (b *Budget) Try(work func()) (exceeded error) {
	defer func() {
		cause := recover()
		if aborted, ok := cause.(abort); ok && errors.As(aborted.err, new(*Exceeded)) {
			*b = Budget{ctx: b.ctx, limits: b.limits}
			exceeded = aborted.err
		} else if cause != nil {
			panic(cause)
		}
	}()
	work()
	return nil
}

// Context is the context that can cancel the computation.
func (b *Budget) Context() context.Context { return b.ctx }

// Abort ends the computation, and makes [Run] return err.
func (b *Budget) Abort(err error) { panic(abort{err}) }

// Exceed ends the computation for lack of a resource.
func (b *Budget) Exceed(resource Resource) { b.Abort(&Exceeded{Resource: resource, Limits: b.limits}) }

// Spend counts steps. A step is about the work of visiting one node.
func (b *Budget) Spend(steps int) {
	b.untilPoll -= int64(steps)
	if b.untilPoll < 0 {
		b.poll()
	}
}

// Enter counts a step and a level of recursion. Pair it with [Budget.Leave].
func (b *Budget) Enter() {
	b.Spend(1)
	if b.depth++; b.depth > MaxDepth {
		b.Exceed(Depth)
	}
}

// Leave ends a level of recursion.
func (b *Budget) Leave() { b.depth-- }

// Reserve asks leave for one large allocation, before it is made.
func (b *Budget) Reserve(bytes int64) {
	b.Spend(int(min(bytes/64, math.MaxInt32)))
	if bytes > 1<<20 && !b.hasRoom(bytes) {
		b.Exceed(Memory)
	}
}

// Afford ends the computation now if work that cannot be interrupted would outlast it.
func (b *Budget) Afford(cost time.Duration) {
	b.poll()
	if b.limits.Time > 0 && cost > time.Until(b.deadline) {
		b.Abort(&Exceeded{Resource: Time, Limits: b.limits, foreseen: cost > b.limits.Time})
	}
}

func (b *Budget) grant() {
	steps := int64(stepsBetweenPolls)
	if b.limits.Steps > 0 {
		steps = min(steps, b.limits.Steps-b.granted)
	}
	b.granted += steps
	b.untilPoll = steps
}

func (b *Budget) poll() {
	b.granted -= b.untilPoll // now the steps spent
	if err := b.ctx.Err(); err != nil {
		b.Abort(err)
	}
	now := time.Now()
	if b.deadline.IsZero() {
		b.deadline = now.Add(b.limits.Time)
	}
	switch {
	case b.limits.Steps > 0 && b.granted > b.limits.Steps:
		b.Exceed(Steps)
	case b.limits.Time > 0 && now.After(b.deadline):
		b.Exceed(Time)
	case !b.hasRoom(0):
		b.Exceed(Memory)
	}
	b.grant()
}

var memoryBudget = sync.OnceValue(func() int64 { return min(MaxMemory, debug.SetMemoryLimit(-1)/2) })

func (b *Budget) hasRoom(bytes int64) bool {
	allowed := memoryBudget()
	if b.heapGrowth()+bytes <= allowed {
		return true
	}
	if bytes > allowed {
		return false
	}
	// Garbage does not count. Ask for a margin, so as not to collect at every poll.
	runtime.GC()
	return b.heapGrowth()+bytes <= allowed*3/4
}

// heapGrowth is the growth of the heap since the first call, garbage included.
func (b *Budget) heapGrowth() int64 {
	sample := []metrics.Sample{{Name: "/memory/classes/heap/objects:bytes"}}
	metrics.Read(sample)
	size := int64(sample[0].Value.Uint64())
	if b.startHeap == 0 || size < b.startHeap {
		b.startHeap = size
	}
	return size - b.startHeap
}
