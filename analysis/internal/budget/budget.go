// Package budget bounds the steps, time, memory and depth of a computation.
//
// Code that can run long calls [Budget.Spend] as it works. When the budget is
// gone, that call panics and [Run] turns the panic into an error. The code of
// the rules then needs no error result at each premise.
package budget

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"math"
	"sync/atomic"
	"time"
)

const (
	// StepsToBuild is the cost of making a node that may outlive the computation.
	// It lets a bound on steps also bound the memory that is kept.
	StepsToBuild = 32

	stepsBeforeAlarm  = 1 << 9 // shorter work never reads the clock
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
	foreseen bool  // the work was not begun
	memory   int64 // the bytes that it was allowed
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
		return fmt.Sprintf("it needs more than its memory budget of %d MiB", e.memory>>20)
	}
	return fmt.Sprintf("it nests deeper than its budget of %d levels", MaxDepth())
}

// A Budget is what one computation has left. One goroutine uses it.
type Budget struct {
	untilPoll int64 // steps that may be spent before the next look at the limits
	granted   int64 // steps handed to untilPoll so far
	levels    int   // of recursion, that are left
	ctx       context.Context
	limits    Limits
	deadline  time.Time // zero until the alarm is set
	startHeap int64

	// The alarm rings at the deadline, or on a cancel. It makes the very next step
	// poll, so work that is charged too few steps cannot outlast either for long.
	ringing   atomic.Bool
	stopAlarm func()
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
	b.start()
	defer b.stop()
	work(b)
	return nil
}

func (b *Budget) start() {
	b.granted, b.levels, b.deadline, b.startHeap = 0, MaxDepth(), time.Time{}, 0
	b.grant(stepsBeforeAlarm)
}

func (b *Budget) stop() {
	if b.stopAlarm != nil {
		b.stopAlarm()
	}
}

// Try calls work, and returns the [*Exceeded] that ends it, if one does. The
// computation then goes on with a new budget, to show how far it got.
func (b *Budget) Try(work func()) (exceeded error) {
	defer func() {
		cause := recover()
		if aborted, ok := cause.(abort); ok && errors.As(aborted.err, new(*Exceeded)) {
			b.stop()
			b.start()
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
func (b *Budget) Exceed(resource Resource) {
	b.Abort(&Exceeded{Resource: resource, Limits: b.limits, memory: b.memoryAllowed()})
}

// Spend counts steps. A step is about the work of visiting one node.
func (b *Budget) Spend(steps int) {
	b.untilPoll -= int64(steps)
	if b.untilPoll < 0 || b.ringing.Load() {
		b.poll()
	}
}

// Spent is the number of steps counted so far.
func (b *Budget) Spent() int64 { return b.granted - b.untilPoll }

// Enter counts a step and a level of recursion. Pair it with [Budget.Leave].
func (b *Budget) Enter() {
	b.Spend(1)
	if b.levels--; b.levels < 0 {
		b.Exceed(Depth)
	}
}

// Leave ends a level of recursion.
func (b *Budget) Leave() { b.levels++ }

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

func (b *Budget) grant(steps int64) {
	if b.limits.Steps > 0 {
		steps = min(steps, b.limits.Steps-b.granted)
	}
	b.granted += steps
	b.untilPoll = steps
}

func (b *Budget) poll() {
	b.granted, b.untilPoll = b.Spent(), 0
	b.ringing.Store(false)
	if b.deadline.IsZero() {
		b.setAlarm()
	}
	switch {
	case b.ctx.Err() != nil:
		b.Abort(b.ctx.Err())
	case b.limits.Steps > 0 && b.granted > b.limits.Steps:
		b.Exceed(Steps)
	case b.limits.Time > 0 && !time.Now().Before(b.deadline):
		b.Exceed(Time)
	case b.granted > stepsBetweenPolls && !b.hasRoom(0):
		b.Exceed(Memory)
	}
	b.grant(stepsBetweenPolls)
}

func (b *Budget) setAlarm() {
	ring := func() { b.ringing.Store(true) }
	b.deadline = time.Now().Add(b.limits.Time)
	timer := time.AfterFunc(cmp.Or(b.limits.Time, math.MaxInt64), ring)
	unwatch := context.AfterFunc(b.ctx, ring)
	b.stopAlarm = func() {
		timer.Stop()
		unwatch()
	}
}
