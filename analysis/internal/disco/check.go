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

// checkPremises checks the premises of the rule for t, and returns that rule.
func (c *checker) checkPremises(t *syntax.Node, want *typ, asker *syntax.Node) *proof.Rule {
	switch t.Kind {
	case syntax.Lam:
		domain, result := c.requireShape(chkAbs, t, want, syntax.Arrow, asker)
		c.choose(t, choice{lazy: !domain.isNumeric()})
		c.locals.Bind(c.Session, t.Kids[1], domain)
		c.check(t.Kids[2], result, nil)
		c.locals.Unbind()
		return chkAbs
	case syntax.Left:
		left, _ := c.requireShape(chkInl, t, want, syntax.Sum, asker)
		c.check(t.Kids[0], left, nil)
		return chkInl
	case syntax.Right:
		_, right := c.requireShape(chkInr, t, want, syntax.Sum, asker)
		c.check(t.Kids[0], right, nil)
		return chkInr
	case syntax.Pair:
		if _, _, ok := want.split(syntax.Product); !ok && synthesises(t) {
			break
		}
		left, right := c.requireShape(chkPair, t, want, syntax.Product, asker)
		c.check(t.Kids[0], left, nil)
		c.check(t.Kids[1], right, nil)
		return chkPair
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
	if found := c.infer(t); !c.requireSubtype(found, want) {
		c.rejectSubtype(t, found, want, asker)
	}
	return chkFlip
}

// requireShape returns the parts of the type that an introduction form is checked against.
func (c *checker) requireShape(rule *proof.Rule, t *syntax.Node, want *typ, shape syntax.Kind, asker *syntax.Node) (left, right *typ) {
	left, right, ok := want.split(shape)
	if !ok {
		c.rejectShape(rule, t, want, asker)
	}
	return left, right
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
