package generic

import (
	"gentzen/analysis/internal/calculus"
	"gentzen/analysis/internal/pfpl"
	"gentzen/syntax"
)

// stepMap takes the step that the operator's outermost constructor selects, if any.
func (e *evaluator) stepMap(t *syntax.Node) *calculus.Step {
	x, body, mapped := t.Kids[2], t.Kids[3], t.Kids[4]
	switch operator := e.expandType(t.Kids[1]); operator.Kind {
	case syntax.Var:
		return calculus.Reduce(ruleEMapID, t, e.substitute(body, x, mapped))
	case syntax.UnitType:
		return calculus.Reduce(ruleEMapUnit, t, triv)
	case syntax.VoidType:
		return calculus.Reduce(ruleEMapVoid, t, syntax.New(syntax.Abort, mapped))
	case syntax.Product:
		return calculus.Reduce(ruleEMapProd, t, syntax.New(syntax.Pair,
			mapOver(t, operator.Kids[0], syntax.New(syntax.Fst, mapped)),
			mapOver(t, operator.Kids[1], syntax.New(syntax.Snd, mapped))))
	case syntax.Sum:
		free := e.freeIn(transformationOf(t))
		y, z := syntax.Fresh("y", free), syntax.Fresh("z", free)
		step := calculus.Reduce(ruleEMapSum, t, syntax.New(syntax.MatchSum, mapped,
			binder(y), syntax.New(syntax.Left, mapOver(t, operator.Kids[0], variable(y))),
			binder(z), syntax.New(syntax.Right, mapOver(t, operator.Kids[1], variable(z)))))
		step.Proof.Where("%s, %s ∉ FV(%s.%s)", variable(y), variable(z), x, body)
		return step
	case syntax.Arrow:
		y := syntax.Fresh("y", e.freeIn(syntax.New(syntax.Pair, transformationOf(t), mapped)))
		step := calculus.Reduce(ruleEMapArrow, t, syntax.New(syntax.Lam, operator.Kids[0],
			binder(y), mapOver(t, operator.Kids[1], syntax.New(syntax.App, mapped, variable(y)))))
		step.Proof.Where("%s ∉ FV(%s.%s) ∪ FV(%s)", variable(y), x, body, mapped)
		return step
	}
	return nil
}

// mapOver returns the map t with another operator and another mapped term.
func mapOver(t, operator, mapped *syntax.Node) *syntax.Node {
	return t.WithKids(t.Kids[0], operator, t.Kids[2], t.Kids[3], mapped)
}

// transformationOf returns the x.e₂ of a map.
func transformationOf(t *syntax.Node) *syntax.Node {
	return syntax.New(syntax.Lam, syntax.None, t.Kids[2], t.Kids[3])
}

// freeIn returns the test for being a free variable of t.
func (e *evaluator) freeIn(t *syntax.Node) func(name string) bool {
	pfpl.Afford(e.Budget, t)
	free := syntax.FreeVars(t)
	return func(name string) bool { return free.Has(syntax.Terms, name) }
}
