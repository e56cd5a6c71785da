//go:build unix

package main

import (
	"os"
	"syscall"
)

// copyOwner gives a file the group and the owner of another, as far as the user may.
func copyOwner(file *os.File, from os.FileInfo) {
	if stat, ok := from.Sys().(*syscall.Stat_t); ok {
		_ = file.Chown(-1, int(stat.Gid))
		_ = file.Chown(int(stat.Uid), -1)
	}
}
