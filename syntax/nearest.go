package syntax

import (
	"iter"
	"unicode"
	"unicode/utf8"
)

const longestMisspelt = 64 // characters

// Nearest returns the first of the candidates that a misspelt word is most
// like, or is empty if it is like none. Letter case does not count.
func Nearest(typed string, candidates iter.Seq[string]) string {
	if utf8.RuneCountInString(typed) > longestMisspelt {
		return ""
	}
	n := newNearest(typed)
	for candidate := range candidates {
		n.consider(candidate)
	}
	return n.best
}

// A nearest is the state of that search, which allocates nothing for a candidate.
type nearest struct {
	typed    []rune
	best     string
	distance int // of best, or one more than the most allowed
	rows     [3][]int
	runes    []rune
}

func newNearest(typed string) *nearest {
	n := new(nearest)
	for _, r := range typed {
		n.typed = append(n.typed, unicode.ToLower(r))
	}
	// One slip in three letters, and none in a name of one letter but its case.
	n.distance = min((len(n.typed)+1)/3, 3) + 1
	for i := range n.rows {
		n.rows[i] = make([]int, len(n.typed)+1)
	}
	return n
}

// consider keeps the candidate if it is nearer than all before it.
func (n *nearest) consider(candidate string) {
	if len(candidate) <= len(n.typed)-n.distance || len(candidate) > 4*(len(n.typed)+n.distance) {
		return
	}
	n.runes = n.runes[:0]
	for _, r := range candidate {
		n.runes = append(n.runes, unicode.ToLower(r))
	}
	if len(n.runes) >= len(n.typed)+n.distance {
		return
	}
	if distance := n.distanceTo(n.runes); distance < n.distance {
		n.best, n.distance = candidate, distance
	}
}

// distanceTo counts insertions, deletions, changes and swaps of neighbours. It
// gives up once the count is sure to be no better than the best.
func (n *nearest) distanceTo(other []rune) int {
	older, above, row := n.rows[0], n.rows[1], n.rows[2]
	for j := range above {
		above[j] = j
	}
	for i, r := range other {
		row[0] = i + 1
		least := row[0]
		for j, typed := range n.typed {
			cost := above[j]
			if typed != r {
				cost = min(cost, above[j+1], row[j]) + 1
			}
			if i > 0 && j > 0 && typed == other[i-1] && n.typed[j-1] == r {
				cost = min(cost, older[j-1]+1)
			}
			row[j+1], least = cost, min(least, cost)
		}
		if least >= n.distance {
			return least
		}
		older, above, row = above, row, older
	}
	return above[len(n.typed)]
}
