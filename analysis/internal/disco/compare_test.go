package disco_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"gentzen/analysis/internal/calculustest"
)

// The stepper leaves comparisons to the machine, so they are held to a model
// instead: all the values of a type, listed in ascending order.

// samples lists some numbers of each numeric type, in ascending order.
var samples = map[string][]string{
	"Void": nil, "Unit": {"()"}, "B": {"false", "true"},
	"N": {"0", "(1 + 1)", "(2^70)"}, "Z": {"(-2^70)", "(-1)", "0"}, "Q": {"(-1/2)", "(2/6)", "(1/2)"},
}

// count is the length of s.ascending(), or more than most if it is larger.
func (s *shape) count(most int) int {
	if s.left == nil {
		return len(samples[s.name])
	}
	left, right := s.left.count(most), s.right.count(most)
	total := 1
	switch {
	case left > most || right > most:
		return most + 1
	case s.name == "+":
		return left + right
	case s.name == "*":
		return left * right
	}
	for range left {
		total = min(total*right, most+1)
	}
	return total
}

// ascending lists the values of s. A function is a table, which finds its
// argument without the comparisons under test.
func (s *shape) ascending() (values []string) {
	if s.left == nil {
		return samples[s.name]
	}
	left, right := s.left.ascending(), s.right.ascending()
	switch s.name {
	case "+":
		return slices.Concat(each("(inl %s)", left), each("(inr %s)", right))
	case "*":
		for _, first := range left {
			values = append(values, each("("+first+", %s)", right)...)
		}
		return values
	}
	tables := []string{"(x |-> case"}
	for i := range left {
		var longer []string
		for _, table := range tables {
			longer = append(longer, each(table+" { %s "+s.left.guards("x", i), right)...)
		}
		tables = longer
	}
	return each("%s)", tables)
}

func each(format string, values []string) (formatted []string) {
	for _, value := range values {
		formatted = append(formatted, fmt.Sprintf(format, value))
	}
	return formatted
}

// guards hold just if the term is the i-th value of the finite type s.
func (s *shape) guards(term string, i int) string {
	if s.left == nil {
		return fmt.Sprintf("when %s = %s ", term, samples[s.name][i])
	}
	left, right := s.left.ascending(), len(s.right.ascending())
	a, b := fmt.Sprint("a", len(s.String())), fmt.Sprint("b", len(s.String())) // no part of s shadows these
	switch {
	case s.name == "+" && i < len(left):
		return fmt.Sprintf("when %s = inl %s ", term, a) + s.left.guards(a, i)
	case s.name == "+":
		return fmt.Sprintf("when %s = inr %s ", term, b) + s.right.guards(b, i-len(left))
	case s.name == "*":
		return fmt.Sprintf("when %s = (%s, %s) ", term, a, b) + s.left.guards(a, i/right) + s.right.guards(b, i%right)
	}
	var all string
	for _, argument := range slices.Backward(left) {
		all, i = all+s.right.guards(term+" "+argument, i%right), i/right
	}
	return all
}

// orderedShape draws an Ordered type from these base types.
func orderedShape(g generator, depth int, bases ...string) *shape {
	if depth == 0 || pick(g, false, false, true) {
		return &shape{name: pick(g, bases...)}
	}
	operator, leftBases := g.operator(), bases
	if operator == "->" {
		leftBases = []string{"B", "Unit", "B", "Void"}
	}
	return &shape{operator, orderedShape(g, depth-1, leftBases...), orderedShape(g, depth-1, bases...)}
}

func TestComparisonsFollowTheOrderOfValues(t *testing.T) {
	calculustest.Seed()
	const most = 256
	shapes := rapid.Custom(func(t *rapid.T) *shape {
		return orderedShape(generator{T: t}, 3, "B", "N", "Z", "Q", "Unit", "Void")
	}).Filter(func(s *shape) bool { return 0 < s.count(most) && s.count(most) <= most })
	rapid.Check(t, func(rt *rapid.T) {
		s := shapes.Draw(rt, "type")
		values := s.ascending()
		var text strings.Builder
		for k := range 4 {
			i, j := rapid.IntRange(0, len(values)-1).Draw(rt, "i"), rapid.IntRange(0, len(values)-1).Draw(rt, "j")
			fmt.Fprintf(&text, "l%[1]d : %[2]s = %[3]s\nr%[1]d : %[2]s = %[4]s\n", k, s, values[i], values[j])
			fmt.Fprintf(&text, "#assert (l%[1]d < r%[1]d, l%[1]d <= r%[1]d, l%[1]d == r%[1]d, l%[1]d /= r%[1]d, l%[1]d >= r%[1]d, l%[1]d > r%[1]d)", k)
			fmt.Fprintf(&text, " ~>* (%t, %t, %t, %t, %t, %t)\n", i < j, i <= j, i == j, i != j, i >= j, i > j)
		}
		accept(t, text.String())
	})
}
