package syntax

import (
	"fmt"
	"strings"
	"testing"
)

// longFile is Fω in blocks of five lines, each using the one before.
func longFile(lines int) string {
	var text strings.Builder
	for i := 1; i <= lines/5; i++ {
		fmt.Fprintf(&text, `type Pair%[1]d a b = ∀r, (a → Pair%[2]d b b → r) → r
pair%[1]d {a b} (x : a) (y : b) : Pair%[1]d a b = λ{r} (k : a → Pair%[2]d b b → r) ⇒ k x (pair%[2]d [b] [b] y y)
-- The first component.
first%[1]d : forall a b, Pair%[1]d a b -> a
first%[1]d = \{a b} (p : Pair%[1]d a b) => p [a] (\(x : a) (y : Pair%[2]d b b) => x)
`, i, i-1)
	}
	return text.String()
}

func benchmarkSizes(b *testing.B, run func(b *testing.B, text string)) {
	for _, lines := range []int{10_000, 100_000} {
		text := longFile(lines)
		b.Run(fmt.Sprint(lines), func(b *testing.B) {
			b.ReportAllocs()
			run(b, text)
		})
	}
}

func BenchmarkParse(b *testing.B) {
	benchmarkSizes(b, func(b *testing.B, text string) {
		for b.Loop() {
			Parse(FOmega, text)
		}
	})
}

func BenchmarkReparse(b *testing.B) {
	benchmarkSizes(b, func(b *testing.B, text string) {
		middle := lineEnd(text, len(text)/2)
		f, edited := Parse(FOmega, text), text[:middle]+" x"+text[middle:]
		for b.Loop() {
			f.Reparse(edited)
		}
	})
}

func BenchmarkFormat(b *testing.B) {
	benchmarkSizes(b, func(b *testing.B, text string) {
		f := Parse(FOmega, text)
		for b.Loop() {
			f.Format(AsWritten)
		}
	})
}
