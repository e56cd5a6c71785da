package disco

import (
	"gentzen/analysis/internal/proof"
	"gentzen/syntax"
)

// check derives Γ ⊢ t ⇐ want. The asker is the term or guard that wants the
// type, for messages; it may be nil.
func (c *checker) check(t *syntax.Node, want *typ, asker *syntax.Node) {
	c.Budget.Enter()
	mark := c.Proof.Mark()
	c.conclude(mark, c.checkPremises(t, want, asker), checks, t, want)
	c.Budget.Leave()
}

// shapes gives the form of the types that each introduction form checks against.
var shapes = map[syntax.Kind]syntax.Kind{
	syntax.Lam: syntax.Arrow, syntax.Left: syntax.Sum, syntax.Right: syntax.Sum, syntax.Pair: syntax.Product,
}

// checkPremises checks the premises of the rule for t, and returns that rule.
func (c *checker) checkPremises(t *syntax.Node, want *typ, asker *syntax.Node) *proof.Rule {
	switch t.Kind {
	case syntax.Lam:
		if domain, result, ok := want.split(syntax.Arrow); ok {
			c.choose(t, choice{lazy: !domain.isNumeric()})
			c.locals.Bind(c.Session, t.Kids[1], domain)
			c.check(t.Kids[2], result, nil)
			c.locals.Unbind()
			return chkAbs
		}
	case syntax.Left:
		if left, _, ok := want.split(syntax.Sum); ok {
			c.check(t.Kids[0], left, nil)
			return chkInl
		}
	case syntax.Right:
		if _, right, ok := want.split(syntax.Sum); ok {
			c.check(t.Kids[0], right, nil)
			return chkInr
		}
	case syntax.Pair:
		if left, right, ok := want.split(syntax.Product); ok {
			c.check(t.Kids[0], left, nil)
			c.check(t.Kids[1], right, nil)
			return chkPair
		}
	case syntax.Let:
		c.bindLet(t)
		c.check(t.Kids[2], want, asker)
		c.locals.Unbind()
		return chkLet
	case syntax.Case:
		c.checkBranches(t, want, asker)
		return chkCase
	case syntax.Hole, syntax.Bad:
		c.checkOperands(t, unknown)
		return nil
	}
	if c.HasHole && want.isNumeric() {
		c.noteCeiling(t, want)
	}
	if !synthesises(t) {
		c.flipShape(t, want, asker)
	} else if found := c.infer(t); !c.requireSubtype(found, want) {
		c.rejectSubtype(t, found, want, asker)
	}
	return chkFlip
}

// flipShape fails CHK_FLIP for an introduction form that is checked against a
// type of another form. All that is known of its own type is that form.
func (c *checker) flipShape(t *syntax.Node, want *typ, asker *syntax.Node) {
	found := compound(shapes[t.Kind], unknown, unknown)
	c.check(t, found, nil)
	c.requireSubtype(found, want)
	c.rejectShape(t, want, asker)
}

// synthesises reports whether t's form gives it a type with no help from outside.
func synthesises(t *syntax.Node) bool {
	switch t.Kind {
	case syntax.Lam, syntax.Left, syntax.Right:
		return false
	case syntax.Pair:
		return synthesises(t.Kids[0]) && synthesises(t.Kids[1])
	case syntax.Let, syntax.Result, syntax.IfGuard, syntax.WhenGuard:
		return synthesises(t.Kids[len(t.Kids)-1])
	case syntax.Case:
		for _, branch := range t.Kids {
			if !synthesises(branch) {
				return false
			}
		}
	}
	return true
}
