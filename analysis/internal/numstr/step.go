package numstr

import (
	"gentzen/analysis/internal/calculus"
	"gentzen/analysis/internal/pfpl"
	"gentzen/analysis/internal/proof"
	"gentzen/syntax"
)

type evaluator struct{ *calculus.Run }

var letRules = pfpl.LetRules{Bound: ruleLet1, Eager: ruleLetVal, Lazy: ruleLetL}

func (e *evaluator) Value(t *syntax.Node) *proof.Node {
	switch t = e.Unfold(t); t.Kind {
	case syntax.Number:
		return proof.By(ruleVNum, t)
	case syntax.String:
		return proof.By(ruleVStr, t)
	}
	return nil
}

func (e *evaluator) Step(t *syntax.Node) (*calculus.Step, *calculus.Stuck) {
	e.Budget.Enter()
	defer e.Budget.Leave()
	t = e.Unfold(t)
	if isLiteral(t) {
		return nil, nil
	}
	if e.Strategy == syntax.Contextual {
		return e.stepInContext(t)
	}
	if op := operatorOf(t); op != nil {
		if step, stuck := pfpl.StepOperands(e, t, 0, op.steps...); step != nil || stuck != nil {
			return step, stuck
		}
		if step := e.compute(op.compute, t); step != nil {
			return step, nil
		}
	}
	if let, ok := e.asLet(t); ok {
		return let.Step(e, e.Run, letRules)
	}
	if t.Kind == syntax.Fun {
		return calculus.Reduce(ruleFunVal, t, e.substituteFunction(t)), nil
	}
	return nil, pfpl.NoRule(e.Run, t)
}

// compute returns the step of an operation on literals, or nil if they are of the wrong type.
func (e *evaluator) compute(rule *proof.Rule, t *syntax.Node) *calculus.Step {
	for _, operand := range t.Kids {
		if isNumber := e.Unfold(operand).Kind == syntax.Number; isNumber != (operatorOf(t).operand == num) {
			return nil
		}
	}
	result, condition := e.operate(t)
	step := calculus.Reduce(rule, t, result)
	step.Proof.Conditions = condition
	return step
}

// asLet sees a let as itself, and a call of a top-level function as the let that it abbreviates.
func (e *evaluator) asLet(t *syntax.Node) (pfpl.Let, bool) {
	switch t.Kind {
	case syntax.Let:
		return pfpl.LetOf(t), true
	case syntax.Call:
		if f := e.Unfold(t.Kids[0]); f.Kind == syntax.Lam {
			return pfpl.Let{Term: t, Bound: 1, Binder: f.Kids[1], Body: f.Kids[2]}, true
		}
	}
	return pfpl.Let{}, false
}

// substituteFunction returns ⟦x.e₁/f⟧e₂ for fun[T₁; T₂](x.e₁; f.e₂). Ordinary
// substitution puts x.e₁ in the place of f, which settles scope and capture.
// Then each call[x.e₁](e) is written as let(e; x.e₁).
func (e *evaluator) substituteFunction(fun *syntax.Node) *syntax.Node {
	scope := pfpl.Substitute(e.Budget, fun.Kids[5], syntax.Bind(fun.Kids[4], abstractionOf(fun)))
	return pfpl.Rewriter(e.Budget, func(t *syntax.Node) *syntax.Node {
		if t.Kind == syntax.Call && t.Kids[0].Kind == syntax.Lam {
			return e.expand(t)
		}
		return t
	})(scope)
}

// abstractionOf returns the x.e₁ of a fun, in the form that a top-level function has.
func abstractionOf(fun *syntax.Node) *syntax.Node {
	return syntax.New(syntax.Lam, fun.Kids[0], fun.Kids[2], fun.Kids[3])
}

// expand replaces an abbreviation at the root of t by what it stands for.
func (e *evaluator) expand(t *syntax.Node) *syntax.Node {
	e.Budget.Spend(1)
	t = e.Unfold(t)
	if let, ok := e.asLet(t); ok && t.Kind == syntax.Call {
		return syntax.New(syntax.Let, let.Value(), let.Binder, let.Body)
	}
	return t
}

func (e *evaluator) Same(a, b *syntax.Node) bool { return syntax.AlphaEquivalent(a, b, e.expand) }
