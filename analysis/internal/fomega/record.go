package fomega

import (
	"gentzen/analysis/internal/proof"
	"gentzen/syntax"
)

// instance returns the conclusion Γ ⊢ subject : result of a typing or kinding
// rule. The rule is nil for a hole, or for what has a syntax error.
func (c *checker) instance(rule *proof.Rule, form *proof.Form, subject *syntax.Node, result proof.Part) *proof.Node {
	shown := c.shown(subject)
	node := &proof.Node{Rule: rule, Judgement: form.Of(c.gamma, shown, result)}
	switch rule {
	case tVar, kVar, kAbsType, kAbbrev:
		node.Where("%s : %s ∈ Γ", shown, result)
	}
	return node.About(c.gamma, subject, result)
}

// assumeNamesIn puts the type names of t in Γ, ahead of a term that has this type.
func (c *checker) assumeNamesIn(t *typ) {
	if t == nil || c.assumed[t] {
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

// premise derives an equivalence that has been decided, or marks it as unmet.
func (c *checker) premise(a, b *typ, holds bool) *proof.Node {
	if !holds {
		return proof.Underivable(equivalence.Of(a, b))
	}
	return c.prover().equivalence(a, b)
}

// instantiation derives the premises of T_TYAPP that are not about the source.
func (c *checker) instantiation(polymorphic, exposed, argument *typ, kind *syntax.Node) (quantified, substituted *proof.Node) {
	holds := exposed.form == forallForm || exposed == unknown
	if exposed.form != forallForm {
		exposed = bind(forallForm, typeBinder("a"), kind, unknown)
	}
	forall := exposed.Syntax()
	_, substituted = substitute(c.Budget, forall.Kids[1], argument.Syntax(), forall.Kids[2])
	return c.premise(polymorphic, exposed, holds), substituted
}

// concludeConversion ends a use of T_EQ, whose typing and kinding premises are
// finished. Hovers show the term's own rule, in the first premise.
func (c *checker) concludeConversion(mark int, t *syntax.Node, have, declared *typ, fits bool) {
	premises := c.Proof.Take(mark)
	node := proof.By(tEq, c.gamma, c.shown(t), declared).From(premises[0], c.premise(declared, have, fits), premises[1])
	if !fits {
		node.Error = c.Sprintf("%s is not equivalent to %s", have, declared)
	}
	c.Proof.Add(node.About(c.gamma, t, declared))
}
