package fomega

import (
	"gentzen/analysis/internal/proof"
	"gentzen/syntax"
)

// instance returns the conclusion Γ ⊢ subject : result of a typing or kinding
// rule. The rule is nil for a hole, or for what has a syntax error.
func (c *checker) instance(rule *proof.Rule, form *proof.Form, subject *syntax.Node, result proof.Part) *proof.Node {
	shown := c.shown(subject)
	node := &proof.Node{Rule: rule, Judgement: form.Of(c.locals.Context, shown, result)}
	switch rule {
	case tVar, kVar, kAbsType, kAbbrev:
		node.Where("%s : %s ∈ Γ", shown, result)
	}
	return node.About(c.locals.Context, subject, result)
}

// assumeNamesIn puts the type names of t in Γ, ahead of a term that has this type.
func (c *checker) assumeNamesIn(t *typ) {
	if t == nil || c.Proof.Unprinted || c.assumed[t] {
		return
	}
	if c.assumed == nil {
		c.assumed = map[*typ]bool{}
	}
	c.assumed[t] = true
	if t.form == abstractForm || t.form == abbreviationForm {
		c.Proof.Assume(t.binder, t.kind)
		return
	}
	c.Budget.Enter()
	c.assumeNamesIn(t.left)
	c.assumeNamesIn(t.right)
	c.Budget.Leave()
}

// latest takes the one derivation finished since mark. It is nil in a plain check.
func (c *checker) latest(mark int) *proof.Node {
	if c.Proof == nil {
		return nil
	}
	return c.Proof.Take(mark)[0]
}

func (c *checker) prover() prover { return prover{c.reducer, c.Session.Scope} }

// A decided is an equivalence that a rule asks for, and whether it holds.
type decided struct {
	a, b  *typ
	holds bool
}

// premise derives an equivalence, or marks it as unmet.
func (c *checker) premise(e decided) *proof.Node {
	if !e.holds {
		return proof.Underivable(equivalence.Of(e.a, e.b))
	}
	return c.prover().equivalence(e.a, e.b)
}

// concludeApplication ends a use of T_APP. Hovers and hints need only the
// premises about the source, so the others wait until someone looks.
func (c *checker) concludeApplication(t *syntax.Node, result *typ, source []*proof.Node, function, argument decided) {
	c.Proof.Add(c.instance(tApp, typing, t, result).From(source...).FromLater(func() []*proof.Node {
		return []*proof.Node{source[0], c.premise(function), c.premise(argument), source[1]}
	}))
}

// concludeTypeApplication ends a use of T_TYAPP, in the same way.
func (c *checker) concludeTypeApplication(t *syntax.Node, result *typ, source []*proof.Node, polymorphic, argument *typ) {
	c.Proof.Add(c.instance(tTyApp, typing, t, result).From(source...).FromLater(func() []*proof.Node {
		exposed := c.expose(polymorphic)
		holds := exposed.form == forallForm || exposed == unknown
		if exposed.form != forallForm {
			exposed = bind(forallForm, typeBinder("a"), source[1].Type.(*syntax.Node), unknown)
		}
		forall := exposed.Syntax()
		_, substituted := substitute(c.Budget, forall.Kids[1], argument.Syntax(), forall.Kids[2])
		return []*proof.Node{source[0], c.premise(decided{polymorphic, exposed, holds}), source[1], substituted}
	}))
}

// concludeConversion ends a use of T_EQ, from a declared type and the term's
// own. Its typing and kinding premises are finished.
func (c *checker) concludeConversion(mark int, t *syntax.Node, e decided) {
	premises := c.Proof.Take(mark)
	node := proof.By(tEq, c.locals.Context, c.shown(t), e.a).From(premises[0], c.premise(e), premises[1])
	if !e.holds {
		node.Error = c.Sprintf("%s is not equivalent to %s", e.b, e.a)
	}
	c.Proof.Add(node.About(c.locals.Context, t, e.a))
}
