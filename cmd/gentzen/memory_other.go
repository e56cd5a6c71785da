//go:build !linux

package main

import "math"

// adviseHugePages does nothing where there is no such advice.
func adviseHugePages([]byte) {}

// memoryAllowed knows of no cap on these systems.
func memoryAllowed() uint64 { return math.MaxInt64 }
