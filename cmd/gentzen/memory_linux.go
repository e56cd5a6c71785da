package main

import (
	"math"
	"os"
	"strconv"
	"strings"
	"syscall"
)

// adviseHugePages asks for a region to be backed by huge pages. It may be refused.
func adviseHugePages(region []byte) { _ = syscall.Madvise(region, syscall.MADV_HUGEPAGE) }

// memoryAllowed is how large a heap is safe on this machine, under the caps of ulimit and of a container.
func memoryAllowed() uint64 {
	allowed := uint64(math.MaxInt64)
	var machine syscall.Sysinfo_t
	if syscall.Sysinfo(&machine) == nil {
		allowed = uint64(machine.Totalram) * uint64(machine.Unit) / 4 * 3
	}
	for _, path := range []string{"/sys/fs/cgroup/memory.max", "/sys/fs/cgroup/memory/memory.limit_in_bytes"} {
		if limit, ok := numberIn(path, 0); ok {
			allowed = min(allowed, limit/4*3)
		}
	}
	// These caps count addresses, which a heap that grows by doubling uses twice over.
	for resource, statmField := range map[int]int{syscall.RLIMIT_AS: 0, syscall.RLIMIT_DATA: 5} {
		var limit syscall.Rlimit
		if syscall.Getrlimit(resource, &limit) == nil && limit.Cur < math.MaxInt64 {
			pages, _ := numberIn("/proc/self/statm", statmField)
			allowed = min(allowed, (limit.Cur-min(limit.Cur, pages*uint64(os.Getpagesize())))/2)
		}
	}
	return allowed
}

// numberIn reads one field of a file of numbers.
func numberIn(path string, field int) (uint64, bool) {
	data, err := os.ReadFile(path)
	fields := strings.Fields(string(data))
	if err != nil || field >= len(fields) {
		return 0, false
	}
	number, err := strconv.ParseUint(fields[field], 10, 64)
	return number, err == nil
}
