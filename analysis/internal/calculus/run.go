package calculus

import (
	"gentzen/analysis/internal/budget"
	"gentzen/analysis/internal/proof"
	"gentzen/syntax"
)

// A Program gives every top-level name that a term can reach.
type Program interface {
	Scope
	// Definition returns the Core of a term or function, or the written body of
	// a type abbreviation. It is nil for an assumed name or an abstract type.
	// The same name always gives the same pointer.
	Definition(space syntax.Space, name string) *syntax.Node
}

// A Run is what an Evaluator needs to evaluate one item.
type Run struct {
	Program
	Wording
	Budget   *budget.Budget
	Strategy syntax.Strategy
	// Explaining says that the derivation of a Verdict is wanted.
	Explaining bool
}

// Unfold replaces a defined name by its definition, until t is something else.
func (r *Run) Unfold(t *syntax.Node) *syntax.Node {
	for t.Kind == syntax.Global {
		r.Budget.Spend(1)
		definition := r.Definition(t.Space, t.Name)
		if definition == nil {
			break
		}
		t = definition
	}
	return t
}

// CountNodes counts the nodes of a tree, and stops at most, since a graph may be vast as one.
func CountNodes(n *syntax.Node, most int) int {
	count := 1
	for i := 0; i < len(n.Kids) && count < most; i++ {
		count += CountNodes(n.Kids[i], most-count)
	}
	return count
}

// Stuck says why a term that is no value takes no step.
type Stuck struct {
	At      *syntax.Node // a Core node; it keeps the span of its source
	Message string       // a clause in lower case: "division by zero"
	// Undecided marks a need for what nobody gave: an assumed name's value, or a hole's.
	Undecided bool
}

// A Step is one step of evaluation, with its derivation.
type Step struct {
	Term  *syntax.Node // after the step
	Proof *proof.Node
	// Path leads from the redex up to the root of the term before the step, as
	// the index of each node among its parent's kids.
	Path []int
}

// Reduce returns the step from redex to result by a rule whose conclusion has
// those two parts.
func Reduce(rule *proof.Rule, redex, result *syntax.Node, premises ...*proof.Node) *Step {
	return &Step{Term: result, Proof: proof.By(rule, redex, result).From(premises...)}
}

// Within turns the step of one of parent's kids into a step of parent, by a
// congruence rule. The kid's step is the rule's last premise. Nil stays nil.
func (s *Step) Within(rule *proof.Rule, parent *syntax.Node, kid int, earlier ...*proof.Node) *Step {
	if s == nil {
		return nil
	}
	outer := Reduce(rule, parent, parent.With(kid, s.Term), append(earlier, s.Proof)...)
	outer.Path = append(s.Path, kid)
	return outer
}
