package numstr

import (
	"gentzen/analysis/internal/machine"
	"gentzen/syntax"
)

// A normalizer finds normal forms for definitional equality: terms with no let,
// no function and no operation on literals. It delays each bound expression in
// an environment, so one that is used twice is normalised once and shared, and
// one that is not used costs nothing. A call that was made before is not made again.
type normalizer struct {
	*evaluator
	known map[*syntax.Node]*syntax.Node // of terms in the empty environment
	// shared holds one node for each normal form, so that equal arguments are one pointer.
	shared map[root]*syntax.Node
	calls  map[call]*syntax.Node
	// strict holds the functions that need their argument. With no branches in
	// the language, one call tells.
	strict map[closure]bool
}

func newNormalizer(e *evaluator) *normalizer {
	return &normalizer{e, map[*syntax.Node]*syntax.Node{}, map[root]*syntax.Node{}, map[call]*syntax.Node{}, map[closure]bool{}}
}

// A root identifies a leaf by its text, or an operation by its shared operands.
type root struct {
	kind        syntax.Kind
	text        string
	first, last *syntax.Node
}

// A closure is a term, or the x.e of a function, with the environment of its free names.
type closure struct {
	term *syntax.Node
	env  *environment
}

// A call has the normal form of its argument, or nil if the function ignores that.
type call struct {
	function closure
	argument *syntax.Node
}

// An environment binds a variable to an expression, or a function to its x.e.
type environment struct {
	outer  *environment
	binder *syntax.Node
	bound  closure
	normal *syntax.Node // of an expression, once needed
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
	if env == nil || isLiteral(t) {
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
		if variable := n.lookUp(t, env); variable != nil {
			return n.force(variable)
		}
	case syntax.Number:
		return n.share(root{kind: t.Kind, text: t.Value.RatString()}, t)
	case syntax.Let:
		return n.normalize(t.Kids[2], &environment{outer: env, binder: t.Kids[1], bound: closure{t.Kids[0], env}})
	case syntax.Fun:
		return n.normalize(t.Kids[5], &environment{outer: env, binder: t.Kids[4], bound: closure{abstractionOf(t), env}})
	case syntax.Call:
		f := closure{term: n.Unfold(t.Kids[0])}
		if f.term.Kind == syntax.Var {
			f = n.lookUp(f.term, env).bound
		}
		return n.call(f, closure{t.Kids[1], env})
	case syntax.Add, syntax.Mul, syntax.Cat, syntax.Len:
		return n.operation(t.Map(func(operand *syntax.Node) *syntax.Node { return n.normalIn(operand, env) }))
	}
	return n.share(root{kind: t.Kind, text: t.Name}, t)
}

func (n *normalizer) force(variable *environment) *syntax.Node {
	if variable.normal == nil {
		variable.normal = n.normalIn(variable.bound.term, variable.bound.env)
	}
	return variable.normal
}

func (n *normalizer) call(f, argument closure) *syntax.Node {
	x := &environment{outer: f.env, binder: f.term.Kids[1], bound: argument}
	if n.strict[f] {
		n.force(x)
	}
	result := n.calls[call{f, x.normal}]
	if result == nil {
		result = n.normalize(f.term.Kids[2], x)
		n.strict[f], n.calls[call{f, x.normal}] = x.normal != nil, result
	}
	return result
}

// operation normalises an operation whose operands are normal.
func (n *normalizer) operation(t *syntax.Node) *syntax.Node {
	key := root{kind: t.Kind, first: t.Kids[0], last: t.Kids[len(t.Kids)-1]}
	if n.shared[key] == nil && onLiterals(t) {
		t, _ = machine.Operate(n.Budget, t.Kind, t.Kids...) // only a division can fail
	}
	return n.share(key, t)
}

func (n *normalizer) share(key root, t *syntax.Node) *syntax.Node {
	if n.shared[key] == nil {
		n.shared[key] = t
	}
	return n.shared[key]
}

func onLiterals(operation *syntax.Node) bool {
	return isLiteral(operation.Kids[0]) && isLiteral(operation.Kids[len(operation.Kids)-1])
}

// equivalent decides definitional equality.
func (n *normalizer) equivalent(a, b *syntax.Node) bool {
	return n.Same(n.normalForm(a), n.normalForm(b))
}
