package disco

import (
	"math/big"

	"gentzen/analysis/internal/budget"
	"gentzen/analysis/internal/machine"
	"gentzen/syntax"
)

// A choice is what the checker fixes about a term before it is evaluated.
type choice struct {
	lazy       bool // of a function, an application or a let
	product    bool // of a juxtaposition
	comparedAt *typ // of a comparison
}

func (c *checker) choose(t *syntax.Node, chosen choice) {
	if c.Elaborating {
		c.choices[t] = chosen
	}
}

// Core writes the choices into t, and drops its ascriptions. A juxtaposition
// that was never type-checked is left open: see [isOpen].
func (c *checker) Core(t *syntax.Node) *syntax.Node {
	if t.Kind == syntax.Ascribe {
		return c.Core(t.Kids[0])
	}
	c.Budget.Enter()
	core := t.Map(c.Core)
	c.Budget.Leave()
	chosen, checked := c.choices[t]
	switch {
	case chosen.lazy, t.Kind == syntax.Pair, t.Kind == syntax.Left, t.Kind == syntax.Right:
		core = core.WithKids(core.Kids...)
		core.Flags |= syntax.Lazy
	case chosen.product:
		core = core.WithKids(core.Kids...)
		core.Kind = syntax.Mul
	case chosen.comparedAt != nil:
		core = core.WithKids(core.Kids[0], core.Kids[1], c.unabbreviated(chosen.comparedAt))
	case t.Kind == syntax.App && !checked:
		core = core.WithKids(core.Kids[0], core.Kids[1], syntax.None)
	}
	return asNumber(c.Budget, core)
}

// isOpen reports whether t is a juxtaposition that could have either reading,
// as in a later term of a chain, or after a hole.
func isOpen(t *syntax.Node) bool { return t.Kind == syntax.App && len(t.Kids) == 3 }

func (c *checker) unabbreviated(t *typ) *syntax.Node {
	if !t.isCompound() {
		return t.exposed()
	}
	if c.plain[t] == nil {
		c.Budget.Enter()
		c.plain[t] = syntax.New(t.kind, c.unabbreviated(t.left), c.unabbreviated(t.right))
		c.Budget.Leave()
	}
	return c.plain[t]
}

// asNumber returns the number that t spells, if it is -n for n > 0, or ±n/d in
// lowest terms with d > 1. Otherwise it returns t.
func asNumber(b *budget.Budget, t *syntax.Node) *syntax.Node {
	var value *big.Rat
	switch t.Kind {
	case syntax.Neg:
		if !isInteger(t.Kids[0]) || t.Kids[0].Value.Sign() <= 0 {
			return t
		}
		value = new(big.Rat).Neg(t.Kids[0].Value)
	case syntax.Div:
		n, d := t.Kids[0], t.Kids[1]
		if n.Kind == syntax.Neg && n.Kids[0].Kind == syntax.Number {
			n = asNumber(b, n)
		}
		if !isInteger(n) || !isInteger(d) || d.Value.Sign() <= 0 {
			return t
		}
		quotient, _ := machine.Operate(b, syntax.Div, n, d) // d is not zero
		if value = quotient.Value; value.IsInt() || value.Denom().Cmp(d.Value.Num()) != 0 {
			return t
		}
	default:
		return t
	}
	return number(value).At(t.Span())
}

func number(value *big.Rat) *syntax.Node { return &syntax.Node{Kind: syntax.Number, Value: value} }

func isInteger(t *syntax.Node) bool { return t.Kind == syntax.Number && t.Value.IsInt() }
