package fomega

import (
	"gentzen/analysis/internal/calculus"
	"gentzen/syntax"
)

// A checker applies the static rules to one item.
type checker struct {
	*calculus.Session
	reducer
	context
	// assumed holds the types whose names are in the Γ of the derivation already.
	assumed map[*typ]bool
}

func newChecker(session *calculus.Session) calculus.Checker {
	return &checker{Session: session, reducer: reducer{session.Budget}}
}

func (c *checker) DeclareType(item *syntax.Item) calculus.DeclaredType {
	if item.Kind == syntax.AbstractType {
		return declaredType{abstractType(item.Name, kindWritten(item.Type))}
	}
	body, kind := c.kindOf(item.Body)
	if item.Type != nil {
		declared := kindWritten(item.Type)
		if !kindFits(kind, declared) {
			c.reportDeclaredKind(item, kind, declared)
		}
		if kind = declared; len(c.Problems)+len(item.Errors) > 0 {
			body = unknown
		}
	}
	return declaredType{c.abbreviate(item.Name, kind, body)}
}

func (c *checker) Type(written *syntax.Node) calculus.Type { return c.properType(written, nil, nil) }

func (c *checker) Kind(written *syntax.Node) (calculus.Type, *syntax.Node) {
	t, kind := c.kindOf(written)
	return c.normalize(t), kind
}

func (c *checker) Term(t *syntax.Node, want calculus.Type) calculus.Type {
	if want == nil {
		return c.typeOf(t, unknown)
	}
	mark, declared := c.Proof.Mark(), want.(*typ)
	have := c.typeOf(t, declared)
	fits := c.equivalent(declared, have)
	if !fits {
		c.reportSignature(t, have, declared)
	}
	if c.Proof != nil && !c.sameAsWritten(have, declared) {
		c.kindOf(declared.Syntax())
		c.concludeConversion(mark, t, decided{declared, have, fits})
	}
	return declared
}

func (c *checker) Scope(t *syntax.Node) {
	c.Budget.Enter()
	defer c.Budget.Leave()
	switch t.Kind {
	case syntax.Global:
		c.global(t)
	case syntax.Lam:
		c.parameterType(t)
		c.Scope(t.Kids[2])
	case syntax.TypeLam:
		c.bindTypeVariable(t)
		c.Scope(t.Kids[2])
		c.unbind()
	case syntax.TypeApp:
		c.Scope(t.Kids[0])
		c.kindOf(t.Kids[1])
	case syntax.Ascribe:
		c.Scope(t.Kids[0])
		c.properType(t.Kids[1], t, tAnnot)
	default:
		for _, kid := range t.Kids {
			c.Scope(kid)
		}
	}
}

func (c *checker) Judge(judgement *syntax.Node) *calculus.Verdict {
	left, right := judgement.Kids[0], judgement.Kids[1]
	switch judgement.Kind {
	case syntax.HasKind:
		return c.judgeKind(left, kindWritten(right))
	case syntax.TypesEqual:
		return c.judgeEquivalence(left, right)
	}
	c.Term(left, nil)
	c.Term(right, nil)
	return nil
}

// judgeKind decides type τ : κ.
func (c *checker) judgeKind(written, want *syntax.Node) *calculus.Verdict {
	_, kind := c.kindOf(written)
	if kindFits(kind, want) {
		return &calculus.Verdict{Holds: true}
	}
	c.Proof.Want(written, want)
	return &calculus.Verdict{At: written, Why: c.Sprintf("%s has kind %s, not %s", written, kind, want)}
}

// judgeEquivalence decides type τ₁ ≡ τ₂.
func (c *checker) judgeEquivalence(left, right *syntax.Node) *calculus.Verdict {
	a, kindA := c.kindOf(left)
	mark, leftFails := c.Proof.Mark(), len(c.Problems) > 0
	b, kindB := c.kindOf(right)
	verdict := new(calculus.Verdict)
	switch {
	case leftFails:
		return verdict
	case len(c.Problems) > 0:
		verdict.Proof = c.latest(mark)
		c.Proof.Add(verdict.Proof)
		return verdict
	case !kindFits(kindA, kindB):
		verdict.Why = c.Sprintf("%s has kind %s, but %s has kind %s", left, kindA, right, kindB)
	case c.equivalent(a, b):
		verdict.Holds = true
	default:
		verdict.Why = c.whyNotEquivalent(a, b)
	}
	if c.Proof != nil {
		verdict.Proof = c.prover().equivalence(a, b)
	}
	return verdict
}

func (c *checker) Core(t *syntax.Node) *syntax.Node { return withoutResultType(t) }

// withoutResultType drops the τ of f (x : σ) : τ = t, which is no part of the term.
func withoutResultType(t *syntax.Node) *syntax.Node {
	switch {
	case t.Has(syntax.ResultType):
		return t.Kids[0]
	case t.Kind == syntax.Lam || t.Kind == syntax.TypeLam:
		return t.With(2, withoutResultType(t.Kids[2]))
	}
	return t
}

func (c *checker) Fits(have, want calculus.Type) bool {
	a, isTyp := have.(*typ)
	b, alsoTyp := want.(*typ)
	return isTyp && alsoTyp && c.equivalent(a, b)
}

func (c *checker) Expose(t calculus.Type) *syntax.Node {
	if declared, ok := t.(declaredType); ok {
		t = declared.name
	}
	return c.expose(t.(*typ)).Syntax()
}
