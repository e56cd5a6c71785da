package main

import (
	"fmt"
	"slices"
	"time"
)

// A quantity is a time or an amount of memory.
type quantity struct {
	amount float64
	unit   string
}

func milliseconds(d time.Duration) quantity {
	return quantity{float64(d) / float64(time.Millisecond), "ms"}
}

func megabytes(bytes int64) quantity { return quantity{float64(bytes) / 1e6, "MB"} }

func (q quantity) String() string {
	switch {
	case q.amount == 0:
		return "unknown"
	case q.amount < 10:
		return fmt.Sprintf("%.2f %s", q.amount, q.unit)
	}
	return fmt.Sprintf("%.0f %s", q.amount, q.unit)
}

// reportLimit adds a row whose target is an amount. The peer may be empty.
func (b *bench) reportLimit(work string, got, limit quantity, peer string) {
	b.row(work, got.String(), peer, "", "< "+limit.String(), got.amount > 0 && got.amount < limit.amount)
}

// reportRatio adds a row whose target is a multiple of another measurement.
func (b *bench) reportRatio(work string, got quantity, otherName string, other quantity, limit float64) {
	ratio := got.amount / other.amount
	b.row(work, got.String(), otherName+" "+other.String(), formatRatio(ratio), "≤ "+formatRatio(limit), ratio <= limit)
}

func (b *bench) row(work, got, other, ratio, target string, met bool) {
	verdict := "MISSED"
	if met {
		verdict = "met"
	}
	fmt.Fprintf(b.table, "%s\t%s\t%s\t%s\t%s\t%s\n", work, got, other, ratio, target, verdict)
}

func formatRatio(ratio float64) string {
	if ratio < 0.1 {
		return fmt.Sprintf("1/%.0f", 1/ratio)
	}
	return fmt.Sprintf("%.3g", ratio)
}

func percentile95(times []time.Duration) time.Duration {
	return slices.Sorted(slices.Values(times))[(len(times)*95+99)/100-1]
}
