package disco

import (
	"gentzen/analysis/internal/proof"
	"gentzen/syntax"
)

// infer derives Γ ⊢ t ⇒ T, and returns T.
func (c *checker) infer(t *syntax.Node) *typ {
	switch t.Kind {
	case syntax.Lam, syntax.Left, syntax.Right:
		c.rejectUnannotated(t, false)
		return unknown
	}
	c.Budget.Enter()
	mark := c.Proof.Mark()
	rule, found := c.inferPremises(t)
	if n := c.conclude(mark, rule, infers, t, found); n != nil {
		c.annotate(n)
	}
	c.Budget.Leave()
	return found
}

// inferPremises checks the premises of the rule for t, and returns that rule
// and the type in its conclusion.
func (c *checker) inferPremises(t *syntax.Node) (*proof.Rule, *typ) {
	switch t.Kind {
	case syntax.Var:
		return infVar, c.locals.TypeOf(t)
	case syntax.Global:
		return infVar, c.typeOfGlobal(t)
	case syntax.Unit:
		return infUnit, unitType
	case syntax.True:
		return infTrue, boolType
	case syntax.False:
		return infFalse, boolType
	case syntax.App:
		return c.inferJuxtaposition(t)
	case syntax.Pair:
		return infPair, compound(syntax.Product, c.infer(t.Kids[0]), c.infer(t.Kids[1]))
	case syntax.Number:
		return infNat, natType
	case syntax.Add:
		return infAdd, c.joinNumbers(infAdd, t, c.inferOperand(t.Kids[0], ratType))
	case syntax.Mul:
		return infMul, c.joinNumbers(infMul, t, c.inferOperand(t.Kids[0], ratType))
	case syntax.Sub:
		return infSub, c.requireLub(c.joinNumbers(infSub, t, c.inferOperand(t.Kids[0], ratType)), intType)
	case syntax.Neg:
		return infNeg, c.requireLub(c.requireNumbers(infNeg, t, c.inferOperand(t.Kids[0], ratType))[0], intType)
	case syntax.Div:
		c.checkOperands(t, ratType)
		return infDiv, ratType
	case syntax.Equal:
		return c.inferComparison(infEq, t, decidable)
	case syntax.Less:
		return c.inferComparison(infLt, t, ordered)
	case syntax.And:
		c.checkOperands(t, boolType)
		return infAnd, boolType
	case syntax.Or:
		c.checkOperands(t, boolType)
		return infOr, boolType
	case syntax.Let:
		c.bindLet(t)
		defer c.locals.Unbind()
		return infLet, c.infer(t.Kids[2])
	case syntax.Ascribe:
		stated := c.read(t.Kids[1])
		c.check(t.Kids[0], stated, t)
		return infAscribe, stated
	case syntax.Case:
		return infCase, c.inferBranches(t)
	case syntax.Not:
		c.checkOperands(t, boolType)
		return infNot, boolType
	case syntax.NotEqual:
		return c.inferComparison(infNeq, t, decidable)
	case syntax.LessEqual:
		return c.inferComparison(infLeq, t, ordered)
	case syntax.Greater:
		return c.inferComparison(infGt, t, ordered)
	case syntax.GreaterEqual:
		return c.inferComparison(infGeq, t, ordered)
	case syntax.Pow:
		return c.inferPower(t)
	case syntax.Mod:
		return infMod, c.inferRemainder(t)
	case syntax.Divides:
		c.checkOperands(t, intType)
		return infDivides, boolType
	}
	c.checkOperands(t, unknown) // a hole, or what was saved from a syntax error
	return nil, unknown
}

// annotate adds a rule's side condition, or says how a juxtaposition was read.
func (c *checker) annotate(n *proof.Node) {
	switch n.Rule {
	case infVar:
		n.Where("%s : %s ∈ Γ", n.Subject, n.Type)
	case infApply:
		if typeIn(n.Built()[0]).kind == syntax.Arrow {
			n.Remark = proof.Phrase("Read as an application, because `%s` is a function.", n.Subject.Kids[0])
		}
	case infMulNum:
		n.Remark = proof.Phrase("Read as a multiplication, because `%s` is a number.", n.Subject.Kids[0])
	}
}

func (c *checker) typeOfGlobal(name *syntax.Node) *typ {
	declaration := c.Lookup(syntax.Terms, name.Name)
	if declaration == nil {
		c.rejectUnbound(name)
		return unknown
	}
	declared := own(declaration.Type)
	c.Proof.Assume(name, declared)
	return declared
}

// bindLet derives the first premise of a let, and binds its variable.
func (c *checker) bindLet(t *syntax.Node) {
	bound := c.infer(t.Kids[0])
	c.choose(t, choice{lazy: !bound.isNumeric()})
	c.locals.Bind(c.Session, t.Kids[1], bound)
}

func (c *checker) checkOperands(t *syntax.Node, want *typ) {
	for _, operand := range t.Kids {
		c.check(operand, want, t)
	}
}

// inferOperand is infer, except that a hole is shown the widest type that could fill it.
func (c *checker) inferOperand(t *syntax.Node, widest *typ) *typ {
	if t.Kind != syntax.Hole {
		return c.infer(t)
	}
	if ceiling := c.ceilings[t]; ceiling != nil && c.subtype(ceiling, widest) {
		widest = ceiling
	}
	c.conclude(c.Proof.Mark(), nil, infers, t, widest)
	return unknown
}

// noteCeiling passes a numeric type down to the holes whose type the result's is at least.
func (c *checker) noteCeiling(t *syntax.Node, want *typ) {
	c.Budget.Spend(1)
	switch t.Kind {
	case syntax.Hole:
		if c.ceilings == nil {
			c.ceilings = map[*syntax.Node]*typ{}
		}
		c.ceilings[t] = want
	case syntax.Add, syntax.Sub, syntax.Mul, syntax.Mod, syntax.Neg:
		for _, operand := range t.Kids {
			c.noteCeiling(operand, want)
		}
	case syntax.App: // as a product; an argument is checked, and is not inferred
		c.noteCeiling(t.Kids[1], want)
	case syntax.Pow:
		c.noteCeiling(t.Kids[0], want)
		if want.kind != syntax.RatType {
			c.noteCeiling(t.Kids[1], natType)
		}
	}
}

// inferJuxtaposition lets the type on the left choose between INF_APPLY and INF_MUL_NUM.
func (c *checker) inferJuxtaposition(t *syntax.Node) (*proof.Rule, *typ) {
	left, known := unknown, len(c.Problems)
	if head := t.Kids[0]; head.Kind == syntax.Left || head.Kind == syntax.Right {
		c.rejectUnannotated(head, true)
	} else {
		left = c.infer(head)
	}
	if left.isNumeric() {
		c.choose(t, choice{product: true})
		product := c.joinNumbers(infMulNum, t, left)
		if !product.isUnknown() {
			c.lastProduct = t
		}
		return infMulNum, product
	}
	domain, result, ok := left.split(syntax.Arrow)
	c.check(t.Kids[1], domain, t)
	switch {
	case left.kind == syntax.Arrow:
		c.choose(t, choice{lazy: !domain.isNumeric()})
	case !ok && len(c.Problems) == known: // a faulty part, as in not f x or p implies q, is the likelier cause
		c.rejectApplication(t, left)
	}
	return infApply, result
}
