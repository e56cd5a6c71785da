package lambda

import (
	"gentzen/analysis/internal/calculus"
	"gentzen/analysis/internal/proof"
	"gentzen/syntax"
)

// NormalStep contracts the leftmost outermost redex. It is nil for a normal form.
func (th *Theory) NormalStep(t *syntax.Node) *calculus.Step {
	th.Budget.Enter()
	defer th.Budget.Leave()
	t = th.Unfold(t)
	if step := th.Contract(t); step != nil {
		return step
	}
	for i, kid := range t.Kids {
		if !kid.IsTerm() {
			continue
		}
		switch inner := th.NormalStep(kid); {
		case inner == nil:
		case th.Renaming[t.Kind] != nil && th.Hides(t, inner.Term):
			return th.NormalStep(th.RenameApart(t))
		default:
			return th.within(t, i, inner)
		}
	}
	return nil
}

func (th *Theory) within(parent *syntax.Node, stepped int, inner *calculus.Step) *calculus.Step {
	after := parent.With(stepped, inner.Term)
	derivation := th.congruence(th.Beta, parent, after, func(kid int) *proof.Node {
		if kid == stepped {
			return inner.Proof
		}
		unchanged := proof.By(th.Beta.Reflexive, parent.Kids[kid], parent.Kids[kid])
		unchanged.Aside = true
		return unchanged
	})
	return &calculus.Step{Term: after, Proof: derivation, Path: append(inner.Path, stepped)}
}

// DecideBeta decides a ≡β b. If a term has no normal form, and the two are not
// α-equivalent, it runs until the budget is gone.
func (th *Theory) DecideBeta(a, b *syntax.Node) calculus.Verdict {
	if !th.Same(a, b) {
		normalA, normalB := th.Normalize(a), th.Normalize(b)
		if !th.Same(normalA, normalB) {
			return calculus.Verdict{
				Why:   th.Sprintf("the normal forms differ: %s and %s", normalA, normalB),
				Proof: th.explainBeta(a, b),
			}
		}
	}
	return calculus.Verdict{Holds: true, Proof: th.explainBeta(a, b)}
}

func (th *Theory) explainBeta(a, b *syntax.Node) *proof.Node {
	if !th.Explaining {
		return nil
	}
	return th.deriveBeta(a, b)
}

// deriveBeta reduces a and then b, until they meet or both are normal.
func (th *Theory) deriveBeta(a, b *syntax.Node) *proof.Node {
	if th.Same(a, b) {
		return proof.By(th.Beta.Reflexive, a, b)
	}
	step := th.NormalStep(a)
	switch {
	case step != nil && th.Same(step.Term, b):
		return step.Proof
	case step != nil:
		return proof.By(th.Beta.Transitive, a, b).FromLater(func() []*proof.Node {
			return []*proof.Node{step.Proof, th.deriveBeta(step.Term, b)}
		})
	case th.NormalStep(b) != nil:
		return proof.By(th.Beta.Symmetric, a, b).From(th.deriveBeta(b, a))
	}
	return th.Beta.underivable(a, b)
}
