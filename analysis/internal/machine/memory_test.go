package machine

import (
	"context"
	"testing"

	"gentzen/analysis/internal/budget"
	"gentzen/syntax"
)

func lazily(t *syntax.Node) *syntax.Node {
	t.Flags = syntax.Lazy
	return t
}

func TestLoopsTakeConstantSpace(t *testing.T) {
	n := use("n")
	again := syntax.New(syntax.App, use("loop"), syntax.New(syntax.Sub, n, numeral(1)))
	for name, step := range map[string]*syntax.Node{
		"a tail call":             again,
		"one that leaves garbage": let("p", syntax.New(syntax.Pair, n, lambda("x", n)), again),
		"or large numbers":        let("m", syntax.New(syntax.Mul, numeral(maxSmall), n), again),
		"a lazy identity":         lazily(syntax.New(syntax.App, lazily(lambda("x", use("x"))), again)),
	} {
		t.Run(name, func(t *testing.T) {
			loop := syntax.New(syntax.Rec, syntax.None, binder("loop"), lambda("n", choose(syntax.Equal, n, numeral(0), truth(true), step)))
			err := budget.Run(context.Background(), budget.Limits{}, func(b *budget.Budget) {
				m := newMachine(newRun(b), mode{})
				if got := m.evaluate(syntax.New(syntax.App, loop, numeral(200_000))); got == nil || got.Kind != syntax.True {
					t.Errorf("got %s, want true", show(got))
				}
				if len(m.stack) > firstStackSize || len(m.heap) > 2*cachedHeapSize || len(m.boxes) > cachedHeapSize {
					t.Errorf("stack of %d words, heap of %d, %d boxes", len(m.stack), len(m.heap), len(m.boxes))
				}
			})
			if err != nil {
				t.Fatal(err)
			}
		})
	}
}
