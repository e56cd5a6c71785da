package disco_test

import (
	"fmt"
	"strings"
	"testing"
)

// lines repeats a format for 1 to n. In it %[1]d is the number, and %[2]d the one before.
func lines(n int, format string) string {
	var text strings.Builder
	for i := 1; i <= n; i++ {
		fmt.Fprintf(&text, format+"\n", i, i-1)
	}
	return text.String()
}

// large holds files whose types are exponential as trees, or whose terms are
// long. None has an error.
var large = map[string]string{
	"pairings": "p0 = (1, -1)\nq0 = (-1, 1)\n" + lines(40, "p%[1]d = (p%[2]d, p%[2]d)\nq%[1]d = (q%[2]d, q%[2]d)") +
		"#type { p40 if p40 < q40 { q40",
	"local pairings": "#type let p0 = 1 in\n" + lines(40, "  let p%[1]d = (p%[2]d, p%[2]d) in") + "  { p40 if p40 == p40 { p40",
	"doubling abbreviations": "type A0 = N\ntype B0 = Nat\ntype C0 = Z\n" +
		lines(40, "type A%[1]d = A%[2]d -> A%[2]d\ntype B%[1]d = B%[2]d -> B%[2]d\ntype C%[1]d = C%[2]d -> C%[2]d") +
		"#assert type A40 <: B40\n#refute type A40 * A40 <: B40 * C40\n#refute Ordered A40\n" +
		"#assert type A40 = A40 \\/ B40\n#refute type A40 = A40 \\/ C40\n#type (x |-> x : A40 -> B40)",
	"unused comparison": "type A0 = B\n" + lines(40, "type A%[1]d = A%[2]d * A%[2]d") +
		"f : N -> A40 -> B\nf n a = a == a\n#assert f 1 ~> (n |-> a |-> a == a) 1 ~> a |-> a == a\n#assert f 1 ~>* a |-> a == a",
	"clauses": "f : N -> N\n" + lines(3000, "f %d = %d") + "#assert f 3000 == 2999",
	"lets":    "#type let x0 = 1 in\n" + lines(3000, "  let x%d = x%d + x0 in") + "  x0",
}

func checkAndHover(t testing.TB, text string) {
	file := accept(t, text)
	if _, ok := file.Hover(t.Context(), len(text)-1); !ok {
		t.Error("there is no hover at the end")
	}
}

// Work that is exponential would never end, so this needs no clock.
func TestLargeFiles(t *testing.T) {
	for name, text := range large {
		t.Run(name, func(t *testing.T) { checkAndHover(t, text) })
	}
}

func BenchmarkLargeFiles(b *testing.B) {
	for name, text := range large {
		b.Run(name, func(b *testing.B) {
			for b.Loop() {
				checkAndHover(b, text)
			}
		})
	}
}
