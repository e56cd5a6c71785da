package analysis

import (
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
