package pfpl

import (
	"gentzen/analysis/internal/budget"
	"gentzen/analysis/internal/calculus"
	"gentzen/syntax"
)

// Substitute is [syntax.Substitute] under a budget.
func Substitute(b *budget.Budget, t *syntax.Node, bindings ...syntax.Binding) *syntax.Node {
	Afford(b, t)
	for _, binding := range bindings {
		Afford(b, binding.Value)
	}
	return syntax.SubstituteCounting(b.Spend, t, bindings...)
}

// Afford pays for a recursive walk over t that does not count its own work.
func Afford(b *budget.Budget, t *syntax.Node) {
	if t.Height() > budget.MaxDepth() {
		b.Exceed(budget.Depth)
	}
	// A graph may be vast as a tree. This much makes the budget look at the clock.
	const enough = 1 << 13
	b.Spend(calculus.CountNodes(t, enough))
}

// Rewriter returns a function that rebuilds a tree from the leaves up, passing
// each node through rewrite. It visits a shared part once, also across calls.
func Rewriter(b *budget.Budget, rewrite func(*syntax.Node) *syntax.Node) func(*syntax.Node) *syntax.Node {
	done := map[*syntax.Node]*syntax.Node{}
	var visit func(*syntax.Node) *syntax.Node
	visit = func(t *syntax.Node) *syntax.Node {
		if len(t.Kids) == 0 {
			return rewrite(t)
		}
		if done[t] == nil {
			b.Enter()
			done[t] = rewrite(t.Map(visit))
			b.Leave()
		}
		return done[t]
	}
	return visit
}
