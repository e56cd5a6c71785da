package disco

import (
	"slices"

	"gentzen/analysis/internal/proof"
	"gentzen/syntax"
)

// inferBranches derives Γ ⊢b b ⇒ T, joining the branches from the left.
func (c *checker) inferBranches(t *syntax.Node) *typ {
	mark, joined := c.Proof.Mark(), voidType
	c.concludeBranches(mark, binfEmpty, nil, joined)
	for i, branch := range t.Kids {
		rule := binfSkip
		if branch.Kind != syntax.EmptyBranch {
			rule = binfSnoc
			earlier, found := joined, c.guarded(branch, nil, nil)
			if joined = c.requireLub(earlier, found); joined == nil {
				c.rejectBranch(t, i, earlier, found)
				joined = unknown
			}
		}
		c.concludeBranches(mark, rule, t.Kids[:i+1], joined)
	}
	return joined
}

// checkBranches derives Γ ⊢b b ⇐ want.
func (c *checker) checkBranches(t *syntax.Node, want *typ, asker *syntax.Node) {
	for _, branch := range t.Kids {
		if branch.Kind != syntax.EmptyBranch {
			c.guarded(branch, want, asker)
		}
	}
	// Each rule takes the derivations at the end of the record, so go from the right.
	c.concludeBranches(c.Proof.Mark(), bchkEmpty, nil, want)
	for i, branch := range slices.Backward(t.Kids) {
		rule := bchkCons
		if branch.Kind == syntax.EmptyBranch {
			rule = bchkSkip
		}
		c.concludeBranches(c.Proof.Mark()-len(rule.Premises), rule, t.Kids[i:], want)
	}
}

func (c *checker) concludeBranches(mark int, rule *proof.Rule, branches []*syntax.Node, of *typ) {
	if c.Proof != nil {
		c.Proof.Conclude(mark, proof.By(rule, c.locals.Context, branchesPhrase(branches), of))
	}
}

// guarded derives Γ ⊢g t, g ⇐ want for a branch or the rest of one. If want is
// nil it derives Γ ⊢g t, g ⇒ T instead. It returns the type.
func (c *checker) guarded(g *syntax.Node, want *typ, asker *syntax.Node) *typ {
	c.Budget.Enter()
	mark, found := c.Proof.Mark(), want
	var inferring, checking *proof.Rule
	switch g.Kind {
	case syntax.IfGuard:
		inferring, checking = ginfIf, gchkIf
		c.check(g.Kids[0], boolType, g)
		found = c.guarded(g.Kids[1], want, asker)
	case syntax.WhenGuard:
		inferring, checking = ginfWhen, gchkWhen
		bindings := c.pattern(g, c.infer(g.Kids[0]))
		for _, bound := range bindings {
			c.locals.Bind(c.Session, bound.binder, bound.typ)
		}
		found = c.guarded(g.Kids[2], want, asker)
		for range bindings {
			c.locals.Unbind()
		}
	default:
		inferring, checking = ginfTop, gchkTop
		if want == nil {
			found = c.infer(resultOf(g))
		} else {
			c.check(resultOf(g), want, asker)
		}
	}
	if c.Proof != nil {
		rule := checking
		if want == nil {
			rule = inferring
		}
		c.Proof.Conclude(mark, proof.By(rule, c.locals.Context, enclosed(resultOf(g)), guardsPhrase(g), found))
	}
	c.Budget.Leave()
	return found
}

func isGuard(n *syntax.Node) bool { return n.Kind == syntax.IfGuard || n.Kind == syntax.WhenGuard }

// restOf returns what follows a guard in its branch.
func restOf(guard *syntax.Node) *syntax.Node { return guard.Kids[len(guard.Kids)-1] }

func withRest(guard, rest *syntax.Node) *syntax.Node { return guard.With(len(guard.Kids)-1, rest) }

// resultOf returns the term that a branch gives.
func resultOf(branch *syntax.Node) *syntax.Node {
	for isGuard(branch) {
		branch = restOf(branch)
	}
	if branch.Kind == syntax.Result {
		return branch.Kids[0]
	}
	return branch // text that did not parse
}
