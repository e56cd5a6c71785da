package syntax

import (
	"runtime/debug"
	"sync"
)

// About the bytes that each takes, with its share of lists and messages.
const (
	tokenBytes       = 12
	listedTokenBytes = 100 // a Token, and the copies that a growing list leaves
	nodeBytes        = 80
	itemBytes        = 200
	gapBytes         = 300

	commentBytesPerByte = 16
)

// A room is the memory that is left for a file's trees, in bytes.
type room int64

// roomForFile leaves most of the process's memory limit, if it has one, for checking.
var roomForFile = sync.OnceValue(func() room { return room(debug.SetMemoryLimit(-1) / 3) })

const outOfRoom = "reading this file needs more memory than gentzen may use\nSplit it, or raise the limit with GOMEMLIMIT."

// outOfRoomSignal is the panic that abandons a file.
type outOfRoomSignal struct{}

// isAmpleFor reports whether two readers can share the room, and their tokens fit as well.
func (r room) isAmpleFor(text string) bool { return int64(r) > int64(len(text))*4*tokenBytes }

// canLayOut reports whether the formatter's plan for an item fits. Comments are in it too.
func (r room) canLayOut(text string, tokens []token) bool {
	return int64(r) > int64(len(tokens))*gapBytes+int64(len(text))*commentBytesPerByte
}

// take is called before the memory is allocated.
func (r *room) take(bytes int) {
	if *r -= room(bytes); *r < 0 {
		panic(outOfRoomSignal{})
	}
}

// borrow is take for memory that is free again before the file is checked, and so
// may be more. A splitter that only compares two texts has no room, and no bound.
func (r *room) borrow(bytes int) {
	if r != nil && room(bytes/2) > *r {
		panic(outOfRoomSignal{})
	}
}

// withinRoom returns the items that read gives, and whether they fitted.
func withinRoom(read func() []PlacedItem) (items []PlacedItem, fitted bool) {
	defer func() {
		if signal := recover(); signal != nil && signal != (outOfRoomSignal{}) {
			panic(signal)
		}
	}()
	return read(), true
}
