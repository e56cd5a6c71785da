// Package pfpl holds the dynamics that the two calculi after Harper's Practical
// Foundations for Programming Languages have in common: operands that are
// evaluated from the left, and a let that is eager or lazy.
package pfpl

import (
	"gentzen/analysis/internal/calculus"
	"gentzen/analysis/internal/machine"
	"gentzen/analysis/internal/proof"
	"gentzen/syntax"
)

// StepOperands steps the first operand of t that is no value. The operands are
// the kids from first on, one for each congruence rule, and each rule's earlier
// premises say that the operands before its own are values. Both results are
// nil if all are.
func StepOperands(e calculus.Evaluator, t *syntax.Node, first int, congruences ...*proof.Rule) (*calculus.Step, *calculus.Stuck) {
	for i, rule := range congruences {
		step, stuck := e.Step(t.Kids[first+i])
		if stuck != nil {
			return nil, stuck
		}
		if step != nil {
			return step.Within(rule, t, first+i, Values(e, t.Kids[first:first+i]...)...), nil
		}
	}
	return nil, nil
}

// Values derives that each of the terms is a value.
func Values(e calculus.Evaluator, terms ...*syntax.Node) []*proof.Node {
	premises := make([]*proof.Node, len(terms))
	for i, t := range terms {
		premises[i] = e.Value(t)
	}
	return premises
}

// NoRule is the error of a term that is no value and takes no step. Only a part
// of an item can be open or ill-typed, when it is traced by itself.
func NoRule(run *calculus.Run, t *syntax.Node) *calculus.Stuck {
	if t.Kind == syntax.Global || t.Kind == syntax.Hole || t.Kind == syntax.Var {
		return machine.Missing(run, t)
	}
	return &calculus.Stuck{At: t, Message: run.Sprintf("no rule applies to %s", t)}
}

// LetRules are a calculus's names for the three rules of let.
type LetRules struct{ Bound, Eager, Lazy *proof.Rule }

// A Let is a term seen as let(e; x.body), which it may only abbreviate.
type Let struct {
	Term         *syntax.Node
	Bound        int // the index of e among the kids of Term
	Binder, Body *syntax.Node
}

// LetOf returns the parts of a node of kind Let.
func LetOf(t *syntax.Node) Let { return Let{t, 0, t.Kids[1], t.Kids[2]} }

// Value is the bound expression.
func (l Let) Value() *syntax.Node { return l.Term.Kids[l.Bound] }

// Contract returns [e/x]body.
func (l Let) Contract(run *calculus.Run) *syntax.Node {
	return Substitute(run.Budget, l.Body, syntax.Bind(l.Binder, l.Value()))
}

// Step takes the step that the run's strategy selects.
func (l Let) Step(e calculus.Evaluator, run *calculus.Run, rules LetRules) (*calculus.Step, *calculus.Stuck) {
	if run.Strategy == syntax.LazyLet {
		return calculus.Reduce(rules.Lazy, l.Term, l.Contract(run)), nil
	}
	if step, stuck := StepOperands(e, l.Term, l.Bound, rules.Bound); step != nil || stuck != nil {
		return step, stuck
	}
	return calculus.Reduce(rules.Eager, l.Term, l.Contract(run), e.Value(l.Value())), nil
}

// Lazy returns t flagged for the machine to leave its argument unevaluated.
func Lazy(t *syntax.Node) *syntax.Node {
	flagged := *t
	flagged.Flags |= syntax.Lazy
	return &flagged
}

// ByStrategy returns t, flagged as by [Lazy] under #strategy lazy-let.
func ByStrategy(run *calculus.Run, t *syntax.Node) *syntax.Node {
	if run.Strategy == syntax.LazyLet {
		return Lazy(t)
	}
	return t
}
