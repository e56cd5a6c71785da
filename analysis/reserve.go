package analysis

import (
	"time"

	"gentzen/syntax"
)

// The check of an item has steps of its own, in proportion to its text, and few
// items need more. The rest come from a reserve that the file's items share. So
// no file takes long to check, and an item that explodes starves no ordinary one.
//
// These count steps and not time, so that an edited file gets the same answers
// as a fresh one, on every machine.
const (
	stepsPerItem = 5_000
	stepsPerByte = 200
	fullShare    = 60_000_000 // the most that one item may draw
	fullReserve  = 4 * fullShare
)

func ownSteps(item *syntax.Item) int64 { return stepsPerItem + stepsPerByte*int64(len(item.Text)) }

// A reserve is the steps that a file's items share.
type reserve struct{ size, drawn int64 }

// reserveFor gives a user who will wait longer than usual a larger reserve.
func reserveFor(timeout time.Duration) reserve {
	return reserve{size: int64(fullReserve * max(1, float64(timeout)/float64(defaultTimeout)))}
}

// share is what the next item may draw: at most half of what is left. It falls
// by halves, so that an edit seldom changes the share of another item.
func (r reserve) share() int32 {
	share := int32(fullShare)
	for int64(share) > max(0, r.size-r.drawn)/2 {
		share /= 2
	}
	return share
}

// A draw is what the check of one item took from the reserve.
type draw struct {
	steps     int32
	exhausted bool // they were its whole share, and too few
}

func drawOf(item *syntax.Item, spent int64, share int32) draw {
	beyond := max(0, spent-ownSteps(item))
	return draw{int32(min(beyond, int64(share))), beyond > int64(share)}
}

// holdsUnder reports whether a check with this share would end as that one did.
func (d draw) holdsUnder(share int32) bool {
	return d.steps == share || d.steps < share && !d.exhausted
}
