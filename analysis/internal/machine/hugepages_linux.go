package machine

import (
	"syscall"
	"unsafe"
)

// preferHugePages spares a large space most of its page faults, which otherwise
// take longer than filling it does.
func preferHugePages(space []value) {
	const hugePage = 2 << 20
	bytes := unsafe.Slice((*byte)(unsafe.Pointer(unsafe.SliceData(space))), len(space)*wordBytes)
	if len(bytes) >= 2*hugePage {
		_ = syscall.Madvise(bytes, syscall.MADV_HUGEPAGE) // only advice
	}
}
