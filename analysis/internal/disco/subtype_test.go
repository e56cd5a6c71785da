package disco

import (
	"context"
	"slices"
	"testing"

	"gentzen/analysis/internal/budget"
	"gentzen/syntax"
)

// A universe is a set of types that holds the parts of each, with the relations
// that the sheet's rules give when they are applied until nothing is new.
type universe struct {
	types    []*typ
	subtypes map[typePair]bool
}

func newUniverse() *universe {
	bases := []*typ{voidType, boolType, natType, intType, ratType, abstractType("X")}
	u := &universe{types: slices.Clone(bases), subtypes: map[typePair]bool{}}
	for _, kind := range []syntax.Kind{syntax.Arrow, syntax.Product, syntax.Sum} {
		for _, left := range bases {
			for _, right := range bases {
				u.types = append(u.types, compound(kind, left, right))
			}
		}
	}
	for grew := true; grew; {
		grew = false
		for _, a := range u.types {
			for _, b := range u.types {
				if !u.below(a, b) && u.someRuleGives(a, b) {
					u.subtypes[typePair{a, b}], grew = true, true
				}
			}
		}
	}
	return u
}

func (u *universe) below(a, b *typ) bool { return u.subtypes[typePair{a, b}] }

func (u *universe) someRuleGives(a, b *typ) bool {
	all := func(kind syntax.Kind) bool { return a.kind == kind && b.kind == kind }
	return a == b || a == voidType || a == natType && b == intType || a == intType && b == ratType ||
		all(syntax.Arrow) && u.below(b.left, a.left) && u.below(a.right, b.right) ||
		(all(syntax.Product) || all(syntax.Sum)) && u.below(a.left, b.left) && u.below(a.right, b.right) ||
		slices.ContainsFunc(u.types, func(between *typ) bool { return u.below(a, between) && u.below(between, b) })
}

// isLub reports whether some LUB_ rule gives joined = a ⊔ b.
func (u *universe) isLub(joined, a, b *typ) bool {
	switch {
	case joined == a && u.below(b, a), joined == b && u.below(a, b):
		return true
	case !joined.isCompound() || a.kind != joined.kind || b.kind != joined.kind:
		return false
	case joined.kind == syntax.Arrow && (a.left != joined.left || b.left != joined.left):
		return false
	}
	return u.isLub(joined.left, a.left, b.left) && u.isLub(joined.right, a.right, b.right)
}

func TestRelationsAreWhatTheRulesDerive(t *testing.T) {
	u := newUniverse()
	spell := func(of *typ) string { return syntax.Printer{Language: syntax.Disco}.Print(of.spelling) }
	err := budget.Run(context.Background(), budget.Limits{}, func(b *budget.Budget) {
		r := relations{budget: b}
		for _, a := range u.types {
			for _, b := range u.types {
				if got := r.subtype(a, b); got != u.below(a, b) {
					t.Errorf("%s <: %s is %v", spell(a), spell(b), got)
				}
				got, want := "none", "none"
				if joined := r.lub(a, b); joined != nil {
					got = spell(joined)
				}
				if i := slices.IndexFunc(u.types, func(joined *typ) bool { return u.isLub(joined, a, b) }); i >= 0 {
					want = spell(u.types[i])
				}
				if got != want {
					t.Errorf("%s ⊔ %s is %s, want %s", spell(a), spell(b), got, want)
				}
			}
		}
	})
	if err != nil {
		t.Fatal(err)
	}
}
