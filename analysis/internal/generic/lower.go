package generic

import (
	"gentzen/analysis/internal/calculus"
	"gentzen/analysis/internal/machine"
	"gentzen/analysis/internal/pfpl"
	"gentzen/syntax"
)

func (e *evaluator) Evaluate(t *syntax.Node) (*syntax.Node, *calculus.Stuck) {
	l := lowering{e, map[*syntax.Node]bool{}}
	return machine.Evaluate(e.Run, t, machine.Options{Lower: l.lower, Unfold: e.instantiate})
}

// A lowering rewrites the forms that the machine does not know.
type lowering struct {
	*evaluator
	plainData map[*syntax.Node]bool
}

func (l lowering) lower(t *syntax.Node) *syntax.Node {
	switch t.Kind {
	case syntax.Let:
		return pfpl.ByStrategy(l.Run, t)
	case syntax.Map:
		return l.lowerMap(t)
	}
	return expandTerm(t)
}

// lowerMap replaces a map by its step, which depends only on the operator. Where
// that step would copy the mapped term unevaluated, a lazy let shares it.
func (l lowering) lowerMap(t *syntax.Node) *syntax.Node {
	x, body, mapped := t.Kids[2], t.Kids[3], t.Kids[4]
	switch l.expandType(t.Kids[1]).Kind {
	case syntax.Var:
		return pfpl.Lazy(syntax.New(syntax.Let, mapped, x, body))
	case syntax.Sum:
		if l.isPlainData(t.Kids[1]) {
			return l.lower(mapped) // the steps would evaluate it, and build the same value again
		}
		match := l.stepMap(t).Term
		return match.With(2, onDemand(match.Kids[2])).With(4, onDemand(match.Kids[4]))
	case syntax.Product:
		if mapped.Kind != syntax.Var {
			p := syntax.Fresh("p", l.freeIn(transformationOf(t)))
			return pfpl.Lazy(syntax.New(syntax.Let, mapped, binder(p), t.With(4, variable(p))))
		}
	}
	return l.stepMap(t).Term
}

// onDemand returns let(t; r.r), lazily, which the machine compiles only if it
// gets there. A run takes one way through nested sums, of exponentially many.
func onDemand(t *syntax.Node) *syntax.Node {
	return pfpl.Lazy(syntax.New(syntax.Let, t, binder("r"), variable("r")))
}

// isPlainData reports whether an operator has neither an X nor an Arrow in it.
func (l lowering) isPlainData(operator *syntax.Node) bool {
	operator = l.Unfold(operator)
	plain, known := l.plainData[operator]
	if !known {
		l.Budget.Enter()
		plain = operator.Kind != syntax.Var && operator.Kind != syntax.Arrow
		for _, part := range operator.Kids {
			plain = plain && l.isPlainData(part)
		}
		l.Budget.Leave()
		l.plainData[operator] = plain
	}
	return plain
}
