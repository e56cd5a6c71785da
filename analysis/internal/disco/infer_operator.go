package disco

import (
	"gentzen/analysis/internal/proof"
	"gentzen/syntax"
)

// requireNumbers reports the first of t's operands whose type is not numeric.
// It returns the types, which are unknown after such an error.
func (c *checker) requireNumbers(rule *proof.Rule, t *syntax.Node, types ...*typ) []*typ {
	for i, operand := range types {
		if !operand.isNumeric() && !operand.isUnknown() {
			c.rejectOperand(rule, t, i, operand)
			return []*typ{unknown, unknown}
		}
	}
	return types
}

// joinNumbers goes on from the left operand's type to t₂ ⇒ ν₂ and ν₃ = ν₁ ⊔ ν₂.
func (c *checker) joinNumbers(rule *proof.Rule, t *syntax.Node, left *typ) *typ {
	types := c.requireNumbers(rule, t, left, c.inferOperand(t.Kids[1], ratType))
	return c.requireLub(types[0], types[1])
}

func (c *checker) inferRemainder(t *syntax.Node) *typ {
	types := c.requireNumbers(infMod, t, c.inferOperand(t.Kids[0], intType), c.inferOperand(t.Kids[1], intType))
	joined := c.requireLub(types[0], types[1])
	if !c.requireSubtype(joined, intType) {
		c.rejectRemainder(t, types)
		return unknown
	}
	return joined
}

func (c *checker) inferPower(t *syntax.Node) (*proof.Rule, *typ) {
	base := c.inferOperand(t.Kids[0], ratType)
	ambiguous := c.bareProduct(t.Kids[0])
	exponent := c.inferOperand(t.Kids[1], intType)
	if ambiguous == nil {
		ambiguous = c.bareProduct(t.Kids[1])
	}
	if ambiguous != nil {
		c.rejectAmbiguousPower(t, ambiguous)
		return infPow, unknown
	}
	types := c.requireNumbers(infPow, t, base, exponent)
	switch types[1].kind {
	case syntax.NatType:
		return infPow, types[0]
	case syntax.IntType:
		return infPowInt, ratType
	case syntax.RatType:
		c.rejectExponent(t, exponent)
	}
	return infPow, unknown
}

// bareProduct returns the product by juxtaposition that touches a ^ in the
// operand that was checked last, or nil.
func (c *checker) bareProduct(operand *syntax.Node) *syntax.Node {
	for operand.Kind == syntax.Neg && !operand.Has(syntax.Parenthesized) {
		operand = operand.Kids[0]
	}
	if operand.Kind != syntax.App || operand.Has(syntax.Parenthesized) || c.lastProduct != operand {
		return nil
	}
	return operand
}

func (c *checker) inferComparison(rule *proof.Rule, t *syntax.Node, needed *property) (*proof.Rule, *typ) {
	left, right := c.inferCompared(t)
	joined := c.requireLub(left, right)
	if joined == nil {
		c.rejectMixedComparison(rule, t, left, right)
		joined = unknown
	}
	if premise := (claim{needed, joined}); !c.require(premise) {
		c.rejectComparison(rule, t, premise)
	}
	c.choose(t, choice{comparedAt: joined})
	return rule, boolType
}

// inferCompared infers both sides of a comparison. A hole is shown the type of the other side.
func (c *checker) inferCompared(t *syntax.Node) (left, right *typ) {
	if t.Kids[0].Kind != syntax.Hole {
		left = c.infer(t.Kids[0])
		return left, c.inferOperand(t.Kids[1], left)
	}
	mark := c.Proof.Mark()
	right = c.infer(t.Kids[1])
	second := c.Proof.Take(mark)
	left = c.inferOperand(t.Kids[0], right)
	for _, premise := range second {
		c.Proof.Add(premise)
	}
	return left, right
}
