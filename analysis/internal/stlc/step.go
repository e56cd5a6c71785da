package stlc

import (
	"gentzen/analysis/internal/calculus"
	"gentzen/analysis/internal/machine"
	"gentzen/analysis/internal/proof"
	"gentzen/syntax"
)

func (e *evaluator) Step(t *syntax.Node) (*calculus.Step, *calculus.Stuck) {
	e.Budget.Enter()
	defer e.Budget.Leave()
	switch t = e.Unfold(t); t.Kind {
	case syntax.App:
		return e.stepApp(t)
	case syntax.If:
		return e.stepIf(t)
	case syntax.Hole:
		return nil, machine.Missing(e.Run, t)
	}
	return nil, nil
}

func (e *evaluator) stepApp(t *syntax.Node) (*calculus.Step, *calculus.Stuck) {
	if step, stuck := e.Step(t.Kids[0]); step != nil || stuck != nil {
		return step.Within(redCtxAppFun, t, 0), stuck
	}
	if step, stuck := e.Step(t.Kids[1]); step != nil || stuck != nil {
		return step.Within(redCtxAppArg, t, 1), stuck
	}
	switch function := e.Unfold(t.Kids[0]); {
	case function.Kind == syntax.Lam:
		return calculus.Reduce(redAxApp, t.With(0, function), e.instantiate(function, t.Kids[1])), nil
	case neutral(function):
		return nil, nil
	default:
		return nil, machine.NotAFunction(e.Run, t, function)
	}
}

func (e *evaluator) stepIf(t *syntax.Node) (*calculus.Step, *calculus.Stuck) {
	if step, stuck := e.Step(t.Kids[0]); step != nil || stuck != nil {
		return step.Within(redIf, t, 0), stuck
	}
	switch condition := e.Unfold(t.Kids[0]); {
	case condition.Kind == syntax.True:
		return calculus.Reduce(redIfTrue, t.With(0, condition), t.Kids[1]), nil
	case condition.Kind == syntax.False:
		return calculus.Reduce(redIfFalse, t.With(0, condition), t.Kids[2]), nil
	case neutral(condition):
		return nil, nil
	default:
		return nil, machine.NotACondition(t)
	}
}

// neutral reports whether an unfolded value is held up by a name.
func neutral(value *syntax.Node) bool {
	return value.Kind != syntax.Lam && value.Kind != syntax.True && value.Kind != syntax.False
}

func (e *evaluator) Value(t *syntax.Node) *proof.Node {
	if step, stuck := e.Step(t); step != nil || stuck != nil {
		return nil
	}
	return e.deriveValue(t)
}

// deriveValue derives that a term which takes no step, and is not stuck, is a value.
func (e *evaluator) deriveValue(t *syntax.Node) *proof.Node {
	switch t = e.Unfold(t); t.Kind {
	case syntax.Lam:
		return proof.By(valLam, t)
	case syntax.True:
		return proof.By(valTrue, t)
	case syntax.False:
		return proof.By(valFalse, t)
	case syntax.App:
		return proof.By(valApp, t).Where("%s neutral", t.Kids[0]).FromLater(func() []*proof.Node {
			return []*proof.Node{e.deriveValue(t.Kids[0]), e.deriveValue(t.Kids[1])}
		})
	case syntax.If:
		return proof.By(valIf, t).Where("%s neutral", t.Kids[0]).FromLater(func() []*proof.Node {
			return []*proof.Node{e.deriveValue(t.Kids[0])}
		})
	}
	return proof.By(valVar, t)
}
