package disco

import (
	"gentzen/analysis/internal/budget"
	"gentzen/analysis/internal/calculus"
	"gentzen/analysis/internal/machine"
	"gentzen/analysis/internal/proof"
	"gentzen/syntax"
)

// An evaluator applies the dynamic rules to Core terms.
type evaluator struct{ *calculus.Run }

func (e evaluator) Evaluate(t *syntax.Node) (*syntax.Node, *calculus.Stuck) {
	return machine.Evaluate(e.Run, t, machine.Options{})
}

// Decide is never asked: the checker judges all of disco's own judgements.
func (e evaluator) Decide(*syntax.Node) calculus.Verdict {
	return calculus.Verdict{Undecided: true, Why: "disco has no such judgement"}
}

var valueRules = map[syntax.Kind]*proof.Rule{
	syntax.Number: valNum, syntax.Lam: valAbs, syntax.Pair: valPair, syntax.Left: valInl, syntax.Right: valInr,
	syntax.Unit: valUnit, syntax.True: valTrue, syntax.False: valFalse,
}

func (e evaluator) Value(t *syntax.Node) *proof.Node {
	rule := valueRules[t.Kind]
	if rule == nil {
		return nil
	}
	e.Budget.Enter()
	defer e.Budget.Leave()
	premises := make([]*proof.Node, len(rule.Premises))
	for i := range premises {
		if premises[i] = e.Value(t.Kids[i]); premises[i] == nil {
			return nil
		}
	}
	return proof.By(rule, t).From(premises...)
}

// Same compares terms as they are written. An open juxtaposition equals a
// product or an application, but those two differ from each other.
func (e evaluator) Same(a, b *syntax.Node) bool {
	return syntax.AlphaEquivalent(a, b, e.asWritten) && e.readAlike(a, b, map[[2]*syntax.Node]bool{})
}

// asWritten hides the checker's choices about the outermost node.
func (e evaluator) asWritten(t *syntax.Node) *syntax.Node {
	e.Budget.Spend(1)
	switch {
	case t.Kind == syntax.Mul, isOpen(t):
		return syntax.New(syntax.App, t.Kids[:2]...)
	case isComparison(t):
		return t.WithKids(t.Kids[:2]...)
	}
	return asNumber(e.Budget, t) // the machine leaves these unfolded in the body of a function
}

// readAlike reports whether two terms of one shape never have a product where
// the other has an application.
func (e evaluator) readAlike(a, b *syntax.Node, seen map[[2]*syntax.Node]bool) bool {
	pair := [2]*syntax.Node{a, b}
	if a == b || len(a.Kids) == 0 || len(b.Kids) == 0 || seen[pair] {
		return true
	}
	if a.Kind != b.Kind && !isOpen(a) && !isOpen(b) {
		return false
	}
	seen[pair] = true
	e.Budget.Enter()
	defer e.Budget.Leave()
	for i := range e.asWritten(a).Kids {
		if !e.readAlike(a.Kids[i], b.Kids[i], seen) {
			return false
		}
	}
	return true
}

func isComparison(t *syntax.Node) bool {
	return syntax.Equal <= t.Kind && t.Kind <= syntax.GreaterEqual
}

// substitute returns θt, in which a spelling such as -2 that arises is a number.
func (e evaluator) substitute(t *syntax.Node, θ ...syntax.Binding) *syntax.Node {
	if t.Height() > budget.MaxDepth() {
		e.Budget.Exceed(budget.Depth)
	}
	return e.foldNumbers(t, syntax.SubstituteCounting(e.Budget.Spend, t, θ...))
}

// foldNumbers applies asNumber wherever a substitution has changed the term.
func (e evaluator) foldNumbers(before, after *syntax.Node) *syntax.Node {
	e.Budget.Spend(1)
	if before == after || len(before.Kids) == 0 {
		return after
	}
	for i, kid := range before.Kids {
		after = after.With(i, e.foldNumbers(kid, after.Kids[i]))
	}
	return asNumber(e.Budget, after)
}
