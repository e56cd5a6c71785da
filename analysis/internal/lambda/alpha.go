package lambda

import (
	"slices"

	"gentzen/analysis/internal/calculus"
	"gentzen/analysis/internal/proof"
	"gentzen/syntax"
)

// DecideAlpha decides a ≡α b.
func (th *Theory) DecideAlpha(a, b *syntax.Node) calculus.Verdict {
	verdict := calculus.Verdict{Holds: th.Same(a, b)}
	if !verdict.Holds {
		verdict.Why = th.Sprintf("%s and %s differ in more than the names of bound variables", th.Unfold(a), th.Unfold(b))
	}
	if th.Explaining {
		verdict.Proof = th.deriveAlpha(a, b)
	}
	return verdict
}

func (th *Theory) deriveAlpha(a, b *syntax.Node) *proof.Node {
	if !th.identical(a, b) {
		a, b = th.Unfold(a), th.Unfold(b)
	}
	switch {
	case th.identical(a, b):
		return proof.By(th.Alpha.Reflexive, a, b)
	case a.Kind != b.Kind || len(a.Kids) == 0:
		return th.Alpha.underivable(a, b)
	case a.Kind == syntax.TypeLam && !th.identical(a.Kids[0], b.Kids[0]):
		return th.Alpha.underivable(a, b)
	case th.Renaming[a.Kind] != nil && th.Hides(b, a):
		return th.deriveAlpha(a, th.RenameApart(b))
	case th.Renaming[a.Kind] != nil && binderOf(a).Name != binderOf(b).Name:
		return th.rename(a, b)
	}
	return th.congruence(th.Alpha, a, b, func(kid int) *proof.Node { return th.deriveAlpha(a.Kids[kid], b.Kids[kid]) })
}

func binderOf(t *syntax.Node) *syntax.Node { return t.Kids[len(t.Kids)-2] }

// rename derives a ≡α b by first giving a's binder the name of b's.
func (th *Theory) rename(a, b *syntax.Node) *proof.Node {
	last := len(a.Kids) - 1
	binder, body := binderOf(b), a.Kids[last]
	if binder.Name == "_" {
		// No variable can be renamed to _, so go the other way.
		return proof.By(th.Alpha.Symmetric, a, b).From(th.rename(b, a))
	}
	if syntax.FreeVars(body).Has(binder.Space, binder.Name) {
		return th.Alpha.underivable(a, b)
	}
	variable := syntax.NewName(syntax.Var, binder.Space, binder.Name)
	renamed := a.With(last-1, binder).With(last, syntax.Substitute(body, syntax.Bind(binderOf(a), variable)))
	renaming := proof.By(th.Renaming[a.Kind], a, renamed).Where("%s ∉ FV(%s)", variable, body)
	if th.identical(renamed, b) {
		return renaming
	}
	return proof.By(th.Alpha.Transitive, a, b).FromLater(func() []*proof.Node {
		return []*proof.Node{renaming, th.deriveAlpha(renamed, b)}
	})
}

// identical compares trees letter for letter.
func (th *Theory) identical(a, b *syntax.Node) bool {
	th.Budget.Enter()
	defer th.Budget.Leave()
	if a == b || th.Types == nil && !a.IsTerm() && !a.IsPattern() {
		return true
	}
	return a.Kind == b.Kind && a.Name == b.Name && slices.EqualFunc(a.Kids, b.Kids, th.identical)
}
