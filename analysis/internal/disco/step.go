package disco

import (
	"gentzen/analysis/internal/calculus"
	"gentzen/analysis/internal/machine"
	"gentzen/analysis/internal/proof"
	"gentzen/syntax"
)

// Step takes the leftmost step towards a value that is evaluated right through.
func (e evaluator) Step(t *syntax.Node) (*calculus.Step, *calculus.Stuck) {
	e.Budget.Enter()
	defer e.Budget.Leave()
	switch t.Kind {
	case syntax.Number, syntax.Lam, syntax.Unit, syntax.True, syntax.False:
		return nil, nil
	case syntax.App:
		return e.stepApplication(t)
	case syntax.Pair:
		return e.stepKids(t, congFst, congSnd)
	case syntax.Left:
		return e.stepKids(t, congInl)
	case syntax.Right:
		return e.stepKids(t, congInr)
	case syntax.Neg, syntax.Not:
		return e.stepOperator(t, uop, congUop)
	case syntax.Let:
		return e.stepLet(t)
	case syntax.Case:
		return e.stepCase(t)
	case syntax.Global:
		if definition := e.Definition(t.Space, t.Name); definition != nil {
			step := calculus.Reduce(def, t, definition)
			step.Proof.Where("%s = %s is a definition", t, definition)
			return step, nil
		}
		return nil, machine.Missing(e.Run, t)
	case syntax.Var, syntax.Hole, syntax.Bad:
		return nil, machine.Missing(e.Run, t)
	}
	return e.stepOperator(t, bop, congBopL, congBopR)
}

// stepKids steps the first of t's leading kids that is no value, by that kid's
// congruence rule. Both results are nil if all are values.
func (e evaluator) stepKids(t *syntax.Node, congruences ...*proof.Rule) (*calculus.Step, *calculus.Stuck) {
	for i, congruence := range congruences {
		if step, stuck := e.Step(t.Kids[i]); step != nil || stuck != nil {
			return step.Within(congruence, t, i), stuck
		}
	}
	return nil, nil
}

func (e evaluator) stepApplication(t *syntax.Node) (*calculus.Step, *calculus.Stuck) {
	if step, stuck := e.stepKids(t, congAppFun); step != nil || stuck != nil {
		return step, stuck
	}
	function, argument := t.Kids[0], t.Kids[1]
	if function.Kind != syntax.Lam {
		return nil, e.untyped(t)
	}
	x, rule := function.Kids[1], beta
	if !function.Has(syntax.Lazy) {
		if step, stuck := e.Step(argument); step != nil || stuck != nil {
			return because(step.Within(congAppNum, t, 1), function, x), stuck
		}
		rule = betaNum
	}
	return because(calculus.Reduce(rule, t, e.substitute(function.Kids[2], syntax.Bind(x, argument))), function, x), nil
}

func (e evaluator) stepLet(t *syntax.Node) (*calculus.Step, *calculus.Stuck) {
	x, rule := t.Kids[1], letLazy
	if !t.Has(syntax.Lazy) {
		if step, stuck := e.stepKids(t, congLetNum); step != nil || stuck != nil {
			return because(step, t, x), stuck
		}
		rule = letNum
	}
	return because(calculus.Reduce(rule, t, e.substitute(t.Kids[2], syntax.Bind(x, t.Kids[0]))), t, x), nil
}

// because adds the side condition on x, which a function or a let binds. Nil stays nil.
func because(step *calculus.Step, binding, x *syntax.Node) *calculus.Step {
	switch {
	case step == nil:
	case binding.Has(syntax.Lazy):
		step.Proof.Where("%s has no numeric type", x)
	default:
		step.Proof.Where("%s has a numeric type", x)
	}
	return step
}

func (e evaluator) stepOperator(t *syntax.Node, compute *proof.Rule, congruences ...*proof.Rule) (*calculus.Step, *calculus.Stuck) {
	step, stuck := e.stepKids(t, congruences...)
	if stuck != nil {
		return nil, stuck
	}
	if step != nil {
		step.Term = asNumber(e.Budget, step.Term)
		return step, nil
	}
	result, stuck := e.operate(t, t.Kids[:len(congruences)])
	if stuck != nil {
		return nil, stuck
	}
	return calculus.Reduce(compute, t, result), nil
}

// operate gives ⟦t⟧ for an operator whose operands are values.
func (e evaluator) operate(t *syntax.Node, operands []*syntax.Node) (*syntax.Node, *calculus.Stuck) {
	logical := t.Kind == syntax.Not || t.Kind == syntax.And || t.Kind == syntax.Or
	for _, operand := range operands {
		switch {
		case logical && (operand.Kind == syntax.True || operand.Kind == syntax.False):
		case !logical && operand.Kind == syntax.Number:
		case isComparison(t):
			return e.Evaluate(t) // comparing functions calls them, which is no part of the trace
		default:
			return nil, e.untyped(t)
		}
	}
	result, err := machine.Operate(e.Budget, t.Kind, operands...)
	if err != nil {
		return nil, &calculus.Stuck{At: t, Message: err.Error()}
	}
	return result, nil
}

// untyped is the error of a term whose choices a hole kept the checker from making.
func (e evaluator) untyped(t *syntax.Node) *calculus.Stuck {
	return &calculus.Stuck{At: t, Message: e.Sprintf("the meaning of %s depends on the type of a hole", t), Undecided: true}
}
