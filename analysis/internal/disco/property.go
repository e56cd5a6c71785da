package disco

import (
	"gentzen/analysis/internal/proof"
	"gentzen/syntax"
)

// A property is Finite, Decidable or Ordered.
type property struct {
	form  *proof.Form
	lack  string // what is said of a type without it
	rules map[syntax.Kind]*proof.Rule
}

var (
	finite = &property{isFinite, "is not finite", map[syntax.Kind]*proof.Rule{
		syntax.VoidType: finVoid, syntax.UnitType: finUnit, syntax.BoolType: finBool,
		syntax.Product: finProd, syntax.Sum: finSum, syntax.Arrow: finFunty,
	}}
	decidable = &property{isDecidable, "has no decidable equality", map[syntax.Kind]*proof.Rule{
		syntax.VoidType: decVoid, syntax.UnitType: decUnit, syntax.BoolType: decBool,
		syntax.NatType: decN, syntax.IntType: decZ, syntax.RatType: decQ,
		syntax.Product: decProd, syntax.Sum: decSum, syntax.Arrow: decFunty,
	}}
	ordered = &property{isOrdered, "is not ordered", map[syntax.Kind]*proof.Rule{
		syntax.VoidType: ordVoid, syntax.UnitType: ordUnit, syntax.BoolType: ordBool,
		syntax.NatType: ordN, syntax.IntType: ordZ, syntax.RatType: ordQ,
		syntax.Product: ordProd, syntax.Sum: ordSum, syntax.Arrow: ordFunty,
	}}
)

// A claim says that a type has a property.
type claim struct {
	property *property
	of       *typ
}

func (c claim) holds() bool {
	if c.property == finite {
		return c.of.finite
	}
	return c.of.comparable
}

// premises lists what the rule for the claim's type asks of its parts.
func (c claim) premises() []claim {
	left, right := claim{c.property, c.of.left}, claim{c.property, c.of.right}
	switch {
	case !c.of.isCompound():
		return nil
	case c.of.kind != syntax.Arrow:
		return []claim{left, right}
	case c.property == ordered:
		return []claim{{finite, c.of.left}, left, right}
	}
	return []claim{{finite, c.of.left}, right}
}

// obstacle returns the innermost claim that makes this one fail.
func (c claim) obstacle() claim {
	for c.of.isCompound() {
		for _, premise := range c.premises() {
			if !premise.holds() {
				c = premise
				break
			}
		}
	}
	return c
}

// derive derives the claim, as far as that goes.
func (c claim) derive() *proof.Node {
	rule := c.property.rules[c.of.kind]
	switch {
	case c.of.isUnknown():
		return &proof.Node{Judgement: c.property.form.Of(c.of)}
	case rule == nil:
		return proof.Underivable(c.property.form.Of(c.of))
	case !c.of.isCompound():
		return proof.By(rule, c.of)
	}
	return proof.By(rule, c.of).FromLater(func() (premises []*proof.Node) {
		for _, premise := range c.premises() {
			premises = append(premises, premise.derive())
		}
		return premises
	})
}
