package analysis

import (
	"time"

	"gentzen/analysis/internal/proof"
	"gentzen/syntax"
)

func RuleTable(language syntax.Language) *proof.Table { return calculusOf(language).Rules }

// CheckedAgain lists the items of a file that were not taken over from an earlier version.
func CheckedAgain(earlier, later *File) (items []string) {
	kept := map[*unit]bool{}
	for _, u := range earlier.units {
		kept[u] = true
	}
	for _, u := range later.units {
		if !kept[u] {
			items = append(items, u.item.Text)
		}
	}
	return items
}

const FullShare = fullShare

// WithReserve returns a workspace whose files have so many steps to share.
func WithReserve(steps int64) *Workspace {
	w := NewWorkspace(Options{})
	w.reserve.size = steps
	return w
}

func (f *File) StepsDrawn() int64 { return f.reserve.drawn }

func (f *File) KeepsResult(item int) bool { return f.knownOutcome(item) != nil }

func (w *Workspace) SetTimeForFile(limit time.Duration) { w.timeForFile = limit }
