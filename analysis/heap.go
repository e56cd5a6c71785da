package analysis

import (
	"errors"

	"gentzen/analysis/internal/budget"
	"gentzen/syntax"
)

// errHeapIsFull ends the check of a file whose items together outgrow the process's memory.
var errHeapIsFull = errors.New("checking this file needs more memory than gentzen may use\n" +
	"Split it, close other large files, or raise the limit with GOMEMLIMIT.")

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
		return errHeapIsFull
	}
	return nil
}

// tooLargeToCheck stands for a file as the parser's refusals do: one empty item, with the reason.
func tooLargeToCheck(source *syntax.File) *syntax.File {
	refusal := &syntax.Item{Errors: []syntax.Error{{Message: errHeapIsFull.Error()}}}
	return &syntax.File{Language: source.Language, Text: source.Text, Items: []syntax.PlacedItem{{Item: refusal}}}
}
