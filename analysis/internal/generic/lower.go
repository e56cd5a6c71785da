package generic

import (
	"gentzen/analysis/internal/calculus"
	"gentzen/analysis/internal/machine"
	"gentzen/analysis/internal/pfpl"
	"gentzen/syntax"
)

func (e *evaluator) Evaluate(t *syntax.Node) (*syntax.Node, *calculus.Stuck) {
	return machine.Evaluate(e.Run, t, machine.Options{Lower: e.lower, Unfold: e.instantiate})
}

func (e *evaluator) lower(t *syntax.Node) *syntax.Node {
	switch t.Kind {
	case syntax.Let:
		return pfpl.ByStrategy(e.Run, t)
	case syntax.Map:
		return e.lowerMap(t)
	}
	return expandTerm(t)
}

// lowerMap replaces a map by its step, which depends only on the operator. Where
// that step would copy the mapped term unevaluated, a lazy let shares it.
func (e *evaluator) lowerMap(t *syntax.Node) *syntax.Node {
	x, body, mapped := t.Kids[2], t.Kids[3], t.Kids[4]
	switch e.expandType(t.Kids[1]).Kind {
	case syntax.Var:
		return pfpl.Lazy(syntax.New(syntax.Let, mapped, x, body))
	case syntax.Product:
		if mapped.Kind != syntax.Var {
			p := syntax.Fresh("p", e.freeIn(t.With(4, triv)))
			return pfpl.Lazy(syntax.New(syntax.Let, mapped, binder(p), t.With(4, variable(p))))
		}
	}
	return e.stepMap(t).Term
}
