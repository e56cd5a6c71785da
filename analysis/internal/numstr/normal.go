package numstr

import (
	"gentzen/analysis/internal/machine"
	"gentzen/syntax"
)

// A normalizer finds normal forms for definitional equality: terms with no let,
// no function and no operation on literals. It delays each bound expression in
// an environment, so one that is used twice is normalised once and shared, and
// one that is not used costs nothing.
type normalizer struct {
	*evaluator
	known map[*syntax.Node]*syntax.Node // of terms in the empty environment
}

// An environment binds a variable to an expression, or a function to its x.e.
type environment struct {
	outer   *environment
	binder  *syntax.Node
	term    *syntax.Node
	closure *environment // of term
	normal  *syntax.Node // of term, once needed
}

func (n *normalizer) lookUp(name *syntax.Node, env *environment) *environment {
	for env != nil && (env.binder.Name != name.Name || env.binder.Space != name.Space) {
		n.Budget.Spend(1)
		env = env.outer
	}
	return env
}

func (n *normalizer) normalForm(t *syntax.Node) *syntax.Node {
	if n.known[t] == nil {
		n.known[t] = n.normalize(t, nil)
	}
	return n.known[t]
}

// tryMachine finds the normal form of t far sooner, if it needs no assumed name.
func (n *normalizer) tryMachine(t *syntax.Node) {
	lazily := *n.Run
	lazily.Strategy = syntax.LazyLet
	if value, stuck := (&evaluator{&lazily}).Evaluate(t); stuck == nil {
		n.known[t] = value
	}
}

func (n *normalizer) normalIn(t *syntax.Node, env *environment) *syntax.Node {
	if env == nil {
		return n.normalForm(t)
	}
	return n.normalize(t, env)
}

func (n *normalizer) normalize(t *syntax.Node, env *environment) *syntax.Node {
	n.Budget.Enter()
	defer n.Budget.Leave()
	switch t.Kind {
	case syntax.Global:
		if definition := n.Definition(t.Space, t.Name); definition != nil {
			return n.normalForm(definition)
		}
	case syntax.Var:
		if bound := n.lookUp(t, env); bound != nil {
			if bound.normal == nil {
				bound.normal = n.normalIn(bound.term, bound.closure)
			}
			return bound.normal
		}
	case syntax.Let:
		return n.normalize(t.Kids[2], &environment{outer: env, binder: t.Kids[1], term: t.Kids[0], closure: env})
	case syntax.Fun:
		return n.normalize(t.Kids[5], &environment{outer: env, binder: t.Kids[4], term: abstractionOf(t), closure: env})
	case syntax.Call:
		f, closure := n.Unfold(t.Kids[0]), (*environment)(nil)
		if f.Kind == syntax.Var {
			bound := n.lookUp(f, env)
			f, closure = bound.term, bound.closure
		}
		return n.normalize(f.Kids[2], &environment{outer: closure, binder: f.Kids[1], term: t.Kids[1], closure: env})
	case syntax.Add, syntax.Mul, syntax.Cat, syntax.Len:
		t = t.Map(func(operand *syntax.Node) *syntax.Node { return n.normalIn(operand, env) })
		if onLiterals(t) {
			t, _ = machine.Operate(n.Budget, t.Kind, t.Kids...) // only a division can fail
		}
	}
	return t
}

func onLiterals(operation *syntax.Node) bool {
	return isLiteral(operation.Kids[0]) && isLiteral(operation.Kids[len(operation.Kids)-1])
}

// equivalent decides definitional equality.
func (n *normalizer) equivalent(a, b *syntax.Node) bool {
	return n.Same(n.normalForm(a), n.normalForm(b))
}
