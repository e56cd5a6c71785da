package fomega

import (
	"gentzen/analysis/internal/calculus"
	"gentzen/analysis/internal/proof"
	"gentzen/syntax"
)

// A prover derives type equivalences. It takes the way that a comparison takes,
// one rule at a time, and only as far as someone looks.
type prover struct {
	reducer
	scope calculus.Scope
}

// equivalence derives a ≡ b. If that is false, the derivation ends in an unmet premise.
func (p prover) equivalence(a, b *typ) *proof.Node {
	first, second := urgency(a.head()), urgency(b.head())
	switch {
	case p.sameAsWritten(a, b):
		return reflexivity(a, b)
	case isUnknown(a) || isUnknown(b):
		return &proof.Node{Judgement: equivalence.Of(a, b)}
	case p.sameOperator(a, b) && (first == 0 || p.argumentsAgree(a, b)):
		return p.byParts(a, b)
	case first > 0 && first >= second:
		next, step := p.reduction(a)
		if p.sameAsWritten(next, b) {
			return step
		}
		return proof.By(eqTrans, a, b).FromLater(func() []*proof.Node {
			return []*proof.Node{step, p.equivalence(next, b)}
		})
	case second > 0:
		return proof.By(eqSymm, a, b).From(p.equivalence(b, a))
	case a.binds() && sameConstructor(a, b):
		return p.underBinder(a, b)
	}
	return proof.Underivable(equivalence.Of(a, b))
}

func isUnknown(t *typ) bool {
	head, _ := t.head()
	return head == unknown
}

func reflexivity(a, b *typ) *proof.Node {
	switch a.form {
	case freeForm:
		return proof.By(eqVar, a, b)
	case abstractForm:
		return proof.By(eqAbsType, a, b)
	}
	return proof.By(eqRefl, a, b)
}

// sameOperator reports whether a and b apply one operator to as many arguments.
func (p prover) sameOperator(a, b *typ) bool {
	if a.form == arrowForm || b.form == arrowForm {
		return a.form == b.form
	}
	headA, countA := a.head()
	headB, countB := b.head()
	return countA > 0 && countA == countB && p.sameAsWritten(headA, headB)
}

func (p prover) argumentsAgree(a, b *typ) bool {
	for ; a.form == applicationForm; a, b = a.left, b.left {
		if !p.plainlyEquivalent(a.right, b.right) {
			return false
		}
	}
	return true
}

// EQ_APP
func (p prover) byParts(a, b *typ) *proof.Node {
	return proof.By(eqApp, a, b).FromLater(func() []*proof.Node {
		return []*proof.Node{p.equivalence(operatorOf(a), operatorOf(b)), p.equivalence(a.right, b.right)}
	})
}

func operatorOf(t *typ) *typ {
	if t.form == arrowForm {
		return apply(arrowConstructor, t.left)
	}
	return t.left
}

// EQ_FORALL, EQ_ABS
func (p prover) underBinder(a, b *typ) *proof.Node {
	rule := eqForall
	if a.form == operatorForm {
		rule = eqAbs
	}
	return proof.By(rule, a, b).FromLater(func() []*proof.Node {
		variable := p.freshVariable(a.binder, a, b)
		return []*proof.Node{p.equivalence(p.instantiate(a.left, variable), p.instantiate(b.left, variable))}
	})
}

// freshVariable returns a variable, named after binder, that is in neither a nor b.
func (p prover) freshVariable(binder *syntax.Node, a, b *typ) *typ {
	var r reader
	name := syntax.Fresh(binder.Name, func(name string) bool {
		return r.mentions(use{a, -1, name}) || r.mentions(use{b, -1, name}) || p.scope.Lookup(syntax.Types, name) != nil
	})
	return freeVariable(max(a.level, b.level)+1, typeBinder(name))
}

// reduction takes one step at the head of t, and derives that t is equivalent to the result.
func (p prover) reduction(t *typ) (*typ, *proof.Node) {
	p.budget.Enter()
	defer p.budget.Leave()
	switch {
	case t.form == abbreviationForm:
		return t.left, proof.By(eqAbbrev, t, t.left).Where("type %s = %s", t, t.left)
	case t.left.form == operatorForm:
		next := p.instantiate(t.left.left, t.right)
		return next, proof.By(eqAppAbs, t, next).FromLater(func() []*proof.Node {
			operator := t.left.Syntax()
			_, derivation := substitute(p.budget, operator.Kids[1], t.right.Syntax(), operator.Kids[2])
			return []*proof.Node{derivation}
		})
	}
	operator, step := p.reduction(t.left)
	next := apply(operator, t.right)
	return next, proof.By(eqApp, t, next).From(step, reflexivity(t.right, t.right))
}
