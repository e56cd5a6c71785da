package main

import "syscall"

// adviseHugePages asks for a region to be backed by huge pages. It may be refused.
func adviseHugePages(region []byte) { _ = syscall.Madvise(region, syscall.MADV_HUGEPAGE) }
