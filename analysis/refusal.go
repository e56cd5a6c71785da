package analysis

import (
	"context"
	"errors"
	"time"

	"gentzen/analysis/internal/budget"
	"gentzen/syntax"
)

// A refusal ends the check of a file whose items are each within their budgets,
// and together are not. It is the file's one diagnostic.
type refusal string

const (
	heapIsFull refusal = "checking this file needs more memory than gentzen may use\n" +
		"Split it, close other large files, or raise the limit with GOMEMLIMIT."
	timeIsUp refusal = "checking this file takes longer than its time budget\nSplit it, or set a longer timeout."
)

func (r refusal) Error() string { return string(r) }

func (f *File) isOverBudget() bool {
	reason := f.source.Refusal()
	return reason != nil && reason.OverBudget
}

// inPlaceOf stands for a file as the parser's refusals do: one empty item, with the reason.
func (r refusal) inPlaceOf(source *syntax.File) *syntax.File {
	item := &syntax.Item{Errors: []syntax.Error{{Message: string(r), OverBudget: true}}}
	return &syntax.File{Language: source.Language, Text: source.Text, Items: []syntax.PlacedItem{{Item: item}}}
}

// timeForFile is far more than the steps of any file take. It is for work that they do not count.
func timeForFile(timeout time.Duration) time.Duration {
	const timeouts, longest = 6, 24 * time.Hour
	return timeouts * min(max(timeout, defaultTimeout), longest)
}

// updateWithin is update with a bound on its time. The error is the context's, or a refusal.
func (f *File) updateWithin(ctx context.Context, limit time.Duration, previous *File) error {
	timed, cancel := context.WithTimeout(ctx, limit)
	defer cancel()
	err := f.update(timed, previous)
	if errors.Is(err, context.DeadlineExceeded) && ctx.Err() == nil {
		return timeIsUp
	}
	return err
}

// A small file is checked before the first look at the heap, and so is never refused.
const (
	workBetweenLooks = 1 << 19
	workPerItem      = 100
)

// watchHeap counts the steps and bytes of an item that has just been checked.
func (up *updater) watchHeap(work int64) error {
	if up.unwatched += work + workPerItem; up.unwatched < workBetweenLooks {
		return nil
	}
	if up.unwatched = 0; budget.HeapIsFull() {
		return heapIsFull
	}
	return nil
}
