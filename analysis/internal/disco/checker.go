package disco

import (
	"gentzen/analysis/internal/calculus"
	"gentzen/analysis/internal/proof"
	"gentzen/syntax"
)

// A checker applies the bidirectional rules to one item.
type checker struct {
	*calculus.Session
	relations
	locals calculus.Locals[*typ]
	// lastProduct is the juxtaposition that was last found to be a product.
	lastProduct *syntax.Node
	// ceilings has, for a hole in arithmetic, the type that the result must fit.
	ceilings map[*syntax.Node]*typ

	// choices has an entry for each term that needs one, if Core is to be called.
	choices map[*syntax.Node]choice
	plain   map[*typ]*syntax.Node // types with their abbreviations unfolded
}

func newChecker(s *calculus.Session) calculus.Checker {
	c := &checker{Session: s, relations: relations{budget: s.Budget}}
	if s.Elaborating {
		c.choices, c.plain = map[*syntax.Node]choice{}, map[*typ]*syntax.Node{}
	}
	return c
}

// own recovers a type that this package gave out. Nil is the unknown type.
func own(t calculus.Type) *typ {
	if t, ok := t.(*typ); ok {
		return t
	}
	return unknown
}

func (c *checker) DeclareType(item *syntax.Item) calculus.DeclaredType {
	if item.Kind == syntax.AbstractType {
		return abstractType(item.Name.Name)
	}
	return c.read(item.Body)
}

func (c *checker) Type(written *syntax.Node) calculus.Type { return c.read(written) }

func (c *checker) read(written *syntax.Node) *typ {
	switch written.Kind {
	case syntax.Arrow, syntax.Product, syntax.Sum:
		return compound(written.Kind, c.read(written.Kids[0]), c.read(written.Kids[1]))
	case syntax.Global:
		declaration := c.Lookup(syntax.Types, written.Name)
		if declaration == nil {
			c.rejectUnbound(written)
			return unknown
		}
		return own(declaration.Type).spelled(written)
	}
	if base, ok := baseTypes[written.Kind]; ok {
		return base
	}
	return unknown
}

func (c *checker) Term(t *syntax.Node, want calculus.Type) calculus.Type {
	mark := c.Proof.Mark()
	if want == nil {
		want = c.infer(t)
	} else {
		c.check(t, own(want), nil)
	}
	if c.Proof != nil && c.Declarative {
		c.Proof.Add(c.declarative(c.Proof.Take(mark)[0]))
	}
	return want
}

func (c *checker) Scope(t *syntax.Node) {
	syntax.Walk(t, func(n *syntax.Node, _ *syntax.Scope) bool {
		switch {
		case n.IsType():
			c.read(n)
			return false
		case n.Kind == syntax.Global && c.Lookup(n.Space, n.Name) == nil:
			c.rejectUnbound(n)
		}
		return true
	})
}

var properties = map[syntax.Kind]*property{
	syntax.IsFinite: finite, syntax.IsDecidable: decidable, syntax.IsOrdered: ordered,
}

func (c *checker) Judge(judgement *syntax.Node) *calculus.Verdict {
	types := make([]*typ, len(judgement.Kids))
	for i, written := range judgement.Kids {
		types[i] = c.read(written)
	}
	switch judgement.Kind {
	case syntax.IsSubtype:
		return c.judgeSubtype(types[0], types[1])
	case syntax.IsLub:
		return c.judgeLub(types[0], types[1], types[2])
	}
	claimed := claim{properties[judgement.Kind], types[0]}
	verdict := &calculus.Verdict{Holds: claimed.holds(), Proof: claimed.derive()}
	if !verdict.Holds {
		verdict.Why = c.whyNot(claimed)
	}
	return verdict
}

func (c *checker) judgeSubtype(a, b *typ) *calculus.Verdict {
	verdict := &calculus.Verdict{Holds: c.subtype(a, b), Proof: c.deriveSubtype(a, b)}
	if !verdict.Holds {
		verdict.Why = c.whyNoSubtype(a, b)
	}
	return verdict
}

func (c *checker) judgeLub(claimed, a, b *typ) *calculus.Verdict {
	verdict := &calculus.Verdict{Proof: c.deriveLub(a, b)}
	switch joined := c.lub(a, b); {
	case joined == nil:
		verdict.Why = c.whyNoLub(a, b)
	case c.equal(claimed, joined):
		verdict.Holds, verdict.Proof.Judgement = true, lubOf.Of(claimed, a, b)
	default:
		verdict.Why = c.Sprintf("the least upper bound of %s and %s is %s, not %s", a, b, joined, claimed)
		verdict.Proof.Unmet = lubOf.Of(claimed, a, b)
	}
	return verdict
}

func (c *checker) Fits(have, want calculus.Type) bool { return c.subtype(own(have), own(want)) }

func (c *checker) Expose(t calculus.Type) *syntax.Node { return own(t).exposed() }

// conclude records Γ ⊢ t ⇒ T or Γ ⊢ t ⇐ T. The rule is nil for a hole or for
// text that did not parse. The result is nil if nothing is being recorded.
func (c *checker) conclude(mark int, rule *proof.Rule, form *proof.Form, t *syntax.Node, of *typ) *proof.Node {
	if c.Proof == nil {
		return nil
	}
	n := &proof.Node{Rule: rule, Judgement: form.Of(c.locals.Context, t, of)}
	c.Proof.Conclude(mark, n.About(c.locals.Context, t, of))
	return n
}

// requireSubtype decides the premise a <: b, and records its derivation.
func (c *checker) requireSubtype(a, b *typ) bool {
	if c.Proof != nil {
		c.Proof.Add(c.deriveSubtype(a, b))
	}
	return c.subtype(a, b)
}

// requireLub finds a ⊔ b or nil, and records that premise's derivation.
func (c *checker) requireLub(a, b *typ) *typ {
	if c.Proof != nil {
		c.Proof.Add(c.deriveLub(a, b))
	}
	return c.lub(a, b)
}

// require decides a claim that is a premise, and records its derivation.
func (c *checker) require(premise claim) bool {
	if c.Proof != nil {
		c.Proof.Add(premise.derive())
	}
	return premise.holds()
}
