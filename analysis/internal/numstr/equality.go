package numstr

import (
	"gentzen/analysis/internal/calculus"
	"gentzen/analysis/internal/pfpl"
	"gentzen/analysis/internal/proof"
	"gentzen/syntax"
)

// Decide decides e ≡ e' : T.
func (e *evaluator) Decide(judgement *syntax.Node) calculus.Verdict {
	a, b := judgement.Kids[0], judgement.Kids[1]
	n := newNormalizer(e)
	q := equations{normalizer: n, typ: judgement.Kids[2]}
	holds := e.Same(a, b)
	if !holds {
		n.tryMachine(a)
		n.tryMachine(b)
		holds = n.equivalent(a, b)
	}
	if holds {
		verdict := calculus.Verdict{Holds: true}
		if e.Explaining {
			verdict.Proof = q.derive(a, b)
		}
		return verdict
	}
	normalA, normalB := n.normalForm(a), n.normalForm(b)
	verdict := calculus.Verdict{Why: e.Sprintf("the two sides simplify to %s and %s, which differ", normalA, normalB)}
	if !isLiteral(normalA) || !isLiteral(normalB) {
		verdict.Why += "\nDefinitional equality computes on literals and knows no laws of algebra."
	}
	if e.Explaining {
		verdict.Proof = q.refute(a, b, verdict.Why)
	}
	return verdict
}

// equations derives judgements Γ ⊢ a ≡ b : T for one Γ and T.
type equations struct {
	*normalizer
	context *proof.Context
	typ     proof.Part
}

func (q equations) at(typ proof.Part) equations { return equations{q.normalizer, q.context, typ} }

func (q equations) by(rule *proof.Rule, a, b *syntax.Node) *proof.Node {
	return proof.By(rule, q.context, a, b, q.typ)
}

// derive derives an equation that holds. It prefers a congruence, and otherwise
// simplifies a side at its root.
func (q equations) derive(a, b *syntax.Node) *proof.Node {
	if q.Same(a, b) {
		return q.by(ruleERefl, a, b)
	}
	if congruence := q.congruence(a, b); congruence != nil {
		return congruence
	}
	simpler, first := q.simplify(a)
	switch {
	case first == nil:
		return q.by(ruleESym, a, b).FromLater(func() []*proof.Node { return []*proof.Node{q.derive(b, a)} })
	case q.Same(simpler, b):
		first.Judgement = equality.Of(q.context, a, b, q.typ)
		return first
	}
	return q.by(ruleETrans, a, b).FromLater(func() []*proof.Node { return []*proof.Node{first, q.derive(simpler, b)} })
}

// congruence derives a ≡ b from equations between their parts, or returns nil.
func (q equations) congruence(a, b *syntax.Node) *proof.Node {
	left, right := q.expand(a), q.expand(b)
	op := operatorOf(left)
	if left.Kind != right.Kind || op == nil && left.Kind != syntax.Let || !q.equivalent(left.Kids[0], right.Kids[0]) {
		return nil
	}
	if op == nil {
		return q.letCongruence(left, right)
	}
	if last := len(left.Kids) - 1; !q.equivalent(left.Kids[last], right.Kids[last]) {
		return nil
	}
	return q.by(op.congruence, left, right).FromLater(func() []*proof.Node {
		premises := make([]*proof.Node, len(left.Kids))
		for i := range premises {
			premises[i] = q.at(op.operand).derive(left.Kids[i], right.Kids[i])
		}
		return premises
	})
}

// letCongruence derives by E_LET that two lets of equal expressions are equal, or returns nil.
func (q equations) letCongruence(a, b *syntax.Node) *proof.Node {
	name := syntax.Fresh(a.Kids[1].Name, func(name string) bool {
		return q.typeOfVariable(name) != nil || q.Lookup(syntax.Terms, name) != nil
	})
	x := syntax.NewName(syntax.Var, syntax.Terms, name)
	bodyA := pfpl.Substitute(q.Budget, a.Kids[2], syntax.Bind(a.Kids[1], x))
	bodyB := pfpl.Substitute(q.Budget, b.Kids[2], syntax.Bind(b.Kids[1], x))
	if !q.equivalent(bodyA, bodyB) {
		return nil
	}
	bound := q.typeOf(q.normalForm(a.Kids[0]))
	inside := equations{q.normalizer, q.context.Extend(syntax.NewName(syntax.Binder, syntax.Terms, name), bound), q.typ}
	return q.by(ruleELet, a, b).FromLater(func() []*proof.Node {
		return []*proof.Node{q.at(bound).derive(a.Kids[0], b.Kids[0]), inside.derive(bodyA, bodyB)}
	})
}

// simplify derives that t equals a term nearer to having a normal root. The
// results are nil if its root is normal already.
func (q equations) simplify(t *syntax.Node) (*syntax.Node, *proof.Node) {
	t = q.Unfold(t)
	if let, ok := q.asLet(t); ok {
		result := let.Contract(q.Run)
		return result, q.by(ruleELetL, t, result)
	}
	if t.Kind == syntax.Fun {
		result := q.substituteFunction(t)
		return result, q.by(ruleEFunVal, t, result)
	}
	op := operatorOf(t)
	if op == nil || !isLiteral(q.normalForm(t)) {
		return nil, nil
	}
	if !onLiterals(t.Map(q.Unfold)) {
		ready := t.Map(q.normalForm)
		return ready, q.congruence(t, ready)
	}
	result, condition := q.operate(t)
	equation := q.by(op.equation, t, result)
	equation.Conditions = condition
	return result, equation
}

// refute derives a ≡ b as far as it goes, which is up to an equation between normal forms.
func (q equations) refute(a, b *syntax.Node, why string) *proof.Node {
	normalA, normalB := q.normalForm(a), q.normalForm(b)
	derivation := proof.Underivable(equality.Of(q.context, normalA, normalB, q.typ))
	derivation.Error = why
	if !q.Same(b, normalB) {
		derivation = q.by(ruleETrans, normalA, b).From(derivation, q.derive(normalB, b))
	}
	if !q.Same(a, normalA) {
		derivation = q.by(ruleETrans, a, b).From(q.derive(a, normalA), derivation)
	}
	return derivation
}

// typeOf reads the type of a normal form off its root.
func (q equations) typeOf(normal *syntax.Node) proof.Part {
	switch normal.Kind {
	case syntax.Number, syntax.Add, syntax.Mul, syntax.Len:
		return num
	case syntax.String, syntax.Cat:
		return str
	case syntax.Var:
		return q.typeOfVariable(normal.Name)
	case syntax.Global:
		return simpleOf(q.Lookup(syntax.Terms, normal.Name).Type)
	}
	return unknown
}

func (q equations) typeOfVariable(name string) proof.Part {
	for context := q.context; context != nil; context = context.Outer {
		if context.Binder.Name == name {
			return context.Type
		}
	}
	return nil
}
