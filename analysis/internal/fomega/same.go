package fomega

import (
	"gentzen/analysis/internal/calculus"
	"gentzen/analysis/internal/proof"
	"gentzen/syntax"
)

// A pairing lists the binders that correspond in two terms, innermost first.
type pairing struct {
	outer     *pairing
	binders   [2]*syntax.Node
	variable  *typ // that both stand for, if they bind a type
	sameNames bool // here and in every outer pair
}

// binderOf returns the pair that binds a variable on one side, or nil.
func (p *pairing) binderOf(side int, variable *syntax.Node) *pairing {
	for p != nil && (p.binders[side].Name != variable.Name || p.binders[side].Space != variable.Space) {
		p = p.outer
	}
	return p
}

// Same is α-equivalence with annotations compared by ≡, which needs to know
// the type variables that correspond. It keeps its own stack, because a
// computed term may be of any height.
func (e *evaluator) Same(a, b *syntax.Node) bool {
	type goal struct {
		a, b  *syntax.Node
		scope *pairing
	}
	var seen memo[goal, struct{}]
	types := e.annotations()
	for goals := []goal{{a, b, nil}}; len(goals) > 0; {
		e.Budget.Spend(1)
		next := goals[len(goals)-1]
		goals = goals[:len(goals)-1]
		if next.a.Kind == syntax.Global && next.b.Kind == syntax.Global {
			next.scope = nil // definitions are closed
		}
		scope := next.scope
		if next.a.IsType() {
			if !types.equivalent(types.read(next.a, 0, scope, nil), types.read(next.b, 1, scope, nil)) {
				return false
			}
			continue
		}
		a, b := e.Unfold(next.a), e.Unfold(next.b)
		if _, ok := seen.get(goal{a, b, scope}); ok || a == b && (scope == nil || scope.sameNames) {
			continue
		}
		if a.Kind != b.Kind || a.Kind == syntax.TypeLam && !sameKind(kindWritten(a.Kids[0]), kindWritten(b.Kids[0])) {
			return false
		}
		if len(goals) > 0 && len(a.Kids) > 0 {
			seen.put(goal{a, b, scope}, struct{}{})
		}
		switch a.Kind {
		case syntax.Var:
			if pair := scope.binderOf(0, a); pair != scope.binderOf(1, b) || pair == nil && a.Name != b.Name {
				return false
			}
		case syntax.Lam:
			goals = append(goals, goal{a.Kids[2], b.Kids[2], types.pair(scope, a, b)}, goal{a.Kids[0], b.Kids[0], scope})
		case syntax.TypeLam:
			goals = append(goals, goal{a.Kids[2], b.Kids[2], types.pair(scope, a, b)})
		case syntax.App, syntax.TypeApp, syntax.Ascribe:
			goals = append(goals, goal{a.Kids[1], b.Kids[1], scope}, goal{a.Kids[0], b.Kids[0], scope})
		default:
			if a.Name != b.Name {
				return false
			}
		}
	}
	return true
}

// deriveAnnotations derives that two types in terms are equivalent. Their free
// variables correspond by name.
func (e *evaluator) deriveAnnotations(a, b *syntax.Node) *proof.Node {
	types := e.annotations()
	return prover{types.reducer, e.Program}.equivalence(types.read(a, 0, nil, nil), types.read(b, 1, nil, nil))
}

// annotations reads the types inside running terms, whose kinds are checked already.
type annotations struct {
	reducer
	names     calculus.Scope
	variables int32 // made so far
	free      map[string]*typ
	done      memo[annotation, *typ]
}

type annotation struct {
	node  *syntax.Node
	side  int
	scope *pairing
	bound *naming
}

func (e *evaluator) annotations() *annotations {
	return &annotations{reducer: reducer{e.Budget}, names: e.Program, free: map[string]*typ{}}
}

func (r *annotations) newVariable(name *syntax.Node) *typ {
	r.variables++
	return freeVariable(r.variables, name)
}

// pair extends scope with the binders of two abstractions.
func (r *annotations) pair(scope *pairing, a, b *syntax.Node) *pairing {
	binders := [2]*syntax.Node{a.Kids[1], b.Kids[1]}
	inner := &pairing{outer: scope, binders: binders}
	inner.sameNames = binders[0].Name == binders[1].Name && (scope == nil || scope.sameNames)
	if a.Kind == syntax.TypeLam {
		inner.variable = r.newVariable(binders[0])
	}
	return inner
}

// read returns what n means on one side of scope, under the type's own binders.
func (r *annotations) read(n *syntax.Node, side int, scope *pairing, bound *naming) *typ {
	switch n.Kind {
	case syntax.Var:
		return r.variable(n, side, scope, bound)
	case syntax.Global:
		if declaration := r.names.Lookup(syntax.Types, n.Name); declaration != nil && declaration.Type != nil {
			return declaration.Type.(declaredType).name
		}
	case syntax.ArrowOperator:
		return arrowConstructor
	}
	key := annotation{n, side, scope, bound}
	t, ok := r.done.get(key)
	if ok {
		return t
	}
	r.budget.Enter()
	switch n.Kind {
	case syntax.Arrow:
		t = arrow(r.read(n.Kids[0], side, scope, bound), r.read(n.Kids[1], side, scope, bound))
	case syntax.OperatorApp:
		t = apply(r.read(n.Kids[0], side, scope, bound), r.read(n.Kids[1], side, scope, bound))
	case syntax.Forall:
		t = bind(forallForm, n.Kids[1], kindWritten(n.Kids[0]), r.read(n.Kids[2], side, scope, bound.with(n.Kids[1])))
	case syntax.OperatorLam:
		t = bind(operatorForm, n.Kids[1], kindWritten(n.Kids[0]), r.read(n.Kids[2], side, scope, bound.with(n.Kids[1])))
	default:
		t = unknown
	}
	r.budget.Leave()
	r.done.put(key, t)
	return t
}

func (r *annotations) variable(n *syntax.Node, side int, scope *pairing, bound *naming) *typ {
	if index := bound.indexOf(n.Name); index >= 0 {
		return boundVariable(index)
	}
	if pair := scope.binderOf(side, n); pair != nil {
		return pair.variable
	}
	if r.free[n.Name] == nil {
		r.free[n.Name] = r.newVariable(n)
	}
	return r.free[n.Name]
}
