package disco

import (
	"gentzen/analysis/internal/budget"
	"gentzen/analysis/internal/proof"
	"gentzen/syntax"
)

// relations decides subtyping and least upper bounds. It remembers its answers,
// because a type that shares its parts can be exponential as a tree.
type relations struct {
	budget   *budget.Budget
	subtypes map[typePair]bool
	lubs     map[typePair]*typ
}

type typePair struct{ a, b *typ }

const stepsToRemember = 8

// remember returns what compute gives for two compound types, computing it once.
func remember[T any](b *budget.Budget, answers *map[typePair]T, key typePair, compute func() T) T {
	if key.a.size <= smallType || key.b.size <= smallType {
		return compute()
	}
	answer, ok := (*answers)[key]
	if !ok {
		b.Spend(stepsToRemember)
		b.Enter()
		answer = compute()
		b.Leave()
		if *answers == nil {
			*answers = map[typePair]T{}
		}
		(*answers)[key] = answer
	}
	return answer
}

// leftParts returns the left parts of a <: b as the premise relates them: SUB_FUNTY
// turns the domains round.
func leftParts(a, b *typ) (lower, upper *typ) {
	if a.kind == syntax.Arrow {
		return b.left, a.left
	}
	return a.left, b.left
}

// subtype decides a <: b.
func (r *relations) subtype(a, b *typ) bool {
	switch {
	case a == b, a.kind == syntax.VoidType, a.isUnknown(), b.isUnknown():
		return true
	case a.isNumeric() && b.isNumeric():
		return a.kind <= b.kind
	case a.kind != b.kind:
		return false
	case !a.isCompound():
		return a.name == b.name
	}
	return remember(r.budget, &r.subtypes, typePair{a, b}, func() bool {
		return r.subtype(leftParts(a, b)) && r.subtype(a.right, b.right)
	})
}

func (r *relations) equal(a, b *typ) bool { return r.subtype(a, b) && r.subtype(b, a) }

// conflict returns the innermost parts that keep a from being a subtype of b,
// and whether they are turned round, as in the domain of a function.
func (r *relations) conflict(a, b *typ) (lower, upper *typ, turned bool) {
	for a.kind == b.kind && a.isCompound() {
		if r.subtype(leftParts(a, b)) {
			a, b = a.right, b.right
		} else {
			turned = turned != (a.kind == syntax.Arrow)
			a, b = leftParts(a, b)
		}
	}
	return a, b, turned
}

var structuralSubtyping = map[syntax.Kind]*proof.Rule{syntax.Arrow: subFunty, syntax.Product: subProd, syntax.Sum: subSum}

// deriveSubtype derives a <: b, as far as that goes.
func (r *relations) deriveSubtype(a, b *typ) *proof.Node {
	switch {
	case a.isUnknown() || b.isUnknown():
		return &proof.Node{Judgement: subtypeOf.Of(a, b)}
	case r.equal(a, b):
		return proof.By(subRefl, a, b)
	case a.kind == syntax.VoidType:
		return proof.By(subExFalso, a, b)
	case a.kind == syntax.NatType && b.kind == syntax.IntType:
		return proof.By(subNZ, a, b)
	case a.kind == syntax.IntType && b.kind == syntax.RatType:
		return proof.By(subZQ, a, b)
	case a.kind == syntax.NatType && b.kind == syntax.RatType:
		return proof.By(subTrans, a, b).From(r.deriveSubtype(a, intType), r.deriveSubtype(intType, b))
	case a.kind == b.kind && a.isCompound():
		return proof.By(structuralSubtyping[a.kind], a, b).FromLater(func() []*proof.Node {
			return []*proof.Node{r.deriveSubtype(leftParts(a, b)), r.deriveSubtype(a.right, b.right)}
		})
	}
	return proof.Underivable(subtypeOf.Of(a, b))
}

// joinsByParts reports whether LUB_FUNTY, LUB_PROD or LUB_SUM has the right form.
func (r *relations) joinsByParts(a, b *typ) bool {
	return a.kind == b.kind && a.isCompound() && (a.kind != syntax.Arrow || r.equal(a.left, b.left))
}

// lub returns a ⊔ b, or nil if the rules derive none.
func (r *relations) lub(a, b *typ) *typ {
	switch {
	case b.isUnknown():
		return unknown
	case r.subtype(b, a):
		return a
	case r.subtype(a, b):
		return b
	case !r.joinsByParts(a, b):
		return nil
	}
	return remember(r.budget, &r.lubs, typePair{a, b}, func() *typ {
		left, right := r.lub(a.left, b.left), r.lub(a.right, b.right)
		if left == nil || right == nil {
			return nil
		}
		r.budget.Spend(2 * budget.StepsToBuild) // a type and its spelling
		return compound(a.kind, left, right)
	})
}

// unjoinable returns the innermost parts of a and b that have no lub.
func (r *relations) unjoinable(a, b *typ) (*typ, *typ) {
	for r.joinsByParts(a, b) {
		if r.lub(a.left, b.left) == nil {
			a, b = a.left, b.left
		} else {
			a, b = a.right, b.right
		}
	}
	return a, b
}

// deriveLub derives a ⊔ b, as far as that goes.
func (r *relations) deriveLub(a, b *typ) *proof.Node {
	joined := r.lub(a, b)
	if joined == nil {
		joined = unknown
	}
	switch {
	case a.isUnknown() || b.isUnknown():
		return &proof.Node{Judgement: lubOf.Of(joined, a, b)}
	case r.subtype(b, a):
		return proof.By(lubSubL, joined, a, b).From(r.deriveSubtype(b, a))
	case r.subtype(a, b):
		return proof.By(lubSubR, joined, a, b).From(r.deriveSubtype(a, b))
	case !r.joinsByParts(a, b):
		return proof.Underivable(lubOf.Of(joined, a, b))
	case a.kind == syntax.Arrow:
		return proof.By(lubFunty, joined, a, b).FromLater(func() []*proof.Node {
			return []*proof.Node{r.deriveLub(a.right, b.right)}
		})
	}
	rule := lubProd
	if a.kind == syntax.Sum {
		rule = lubSum
	}
	return proof.By(rule, joined, a, b).FromLater(func() []*proof.Node {
		return []*proof.Node{r.deriveLub(a.left, b.left), r.deriveLub(a.right, b.right)}
	})
}
