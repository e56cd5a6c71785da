package generic

import (
	"strings"

	"gentzen/analysis/internal/calculus"
	"gentzen/analysis/internal/proof"
	"gentzen/analysis/internal/unify"
	"gentzen/syntax"
)

// An operator is a checked X.T, with its instances at two fresh types.
type operator struct {
	x             *syntax.Node
	from, to      *unify.Type // T₁ and T₂
	before, after *unify.Type // [T₁/X]T and [T₂/X]T
	faults        []calculus.Related
}

// operator checks X type ⊢ T type, and leaves its derivation with the Recorder.
func (c *checker) operator(x, body *syntax.Node) *operator {
	op := &operator{x: x, from: c.Fresh(), to: c.Fresh()}
	op.before, op.after = c.kind(op, body)
	return op
}

// kind checks one part of an operator, and returns its two instances.
func (c *checker) kind(op *operator, t *syntax.Node) (before, after *unify.Type) {
	c.Budget.Enter()
	defer c.Budget.Leave()
	mark := c.Proof.Mark()
	switch t.Kind {
	case syntax.Var:
		c.concludeKind(mark, op, t, ruleKVar)
		return op.from, op.to
	case syntax.Sum, syntax.Product:
		before1, after1 := c.kind(op, t.Kids[0])
		before2, after2 := c.kind(op, t.Kids[1])
		c.concludeKind(mark, op, t, kindingRules[t.Kind])
		return unify.New(t.Kind, before1, before2), unify.New(t.Kind, after1, after2)
	case syntax.MaybeType:
		if c.Proof != nil {
			c.Proof.Add(constantKind(op.x, unitType))
		}
		before, after = c.kind(op, t.Kids[0])
		c.concludeKind(mark, op, t, ruleKSum)
		return unify.New(t.Kind, before), unify.New(t.Kind, after)
	case syntax.Arrow:
		known := len(op.faults)
		domain := c.closed(op, t.Kids[0])
		faults := op.faults[known:]
		before, after = c.kind(op, t.Kids[1])
		if node := c.concludeKind(mark, op, t, ruleKArrow); node != nil {
			node.Where(closedFormat, t.Kids[0])
			if len(faults) > 0 {
				node.Error = faults[0].Message
			}
		}
		return unify.New(t.Kind, domain, before), unify.New(t.Kind, domain, after)
	}
	known := len(op.faults)
	constant := c.closed(op, t)
	if c.Proof != nil {
		node := constantKind(op.x, constant)
		if len(op.faults) > known {
			node = proof.Underivable(kinding.Of(op.x, t))
			node.Error = op.faults[known].Message
		}
		c.Proof.Add(node.About(nil, t, nil))
	}
	return constant, constant
}

const closedFormat = "FV(%s) = ∅"

var kindingRules = map[syntax.Kind]*proof.Rule{
	syntax.VoidType:  ruleKVoid,
	syntax.UnitType:  ruleKUnit,
	syntax.Sum:       ruleKSum,
	syntax.BoolType:  ruleKSum,
	syntax.MaybeType: ruleKSum,
	syntax.Product:   ruleKProd,
	syntax.Arrow:     ruleKArrow,
}

func (c *checker) concludeKind(mark int, op *operator, t *syntax.Node, rule *proof.Rule) *proof.Node {
	if c.Proof == nil {
		return nil
	}
	node := proof.By(rule, op.x, t).About(nil, t, nil)
	c.Proof.Conclude(mark, node)
	return node
}

// constantKind derives X type ⊢ T type for a closed T, unfolding it only as far as it is shown.
func constantKind(x *syntax.Node, t *unify.Type) *proof.Node {
	head := t.Unfolded()
	node := &proof.Node{Rule: kindingRules[head.Kind()], Judgement: kinding.Of(x, t)}
	var parts []*unify.Type
	switch head.Kind() {
	case syntax.Sum, syntax.Product:
		parts = append(parts, head.Arg(0), head.Arg(1))
	case syntax.BoolType:
		parts = append(parts, unitType, unitType)
	case syntax.MaybeType:
		parts = append(parts, unitType, head.Arg(0))
	case syntax.Arrow:
		parts = append(parts, head.Arg(1))
		node.Where(closedFormat, head.Arg(0))
	}
	return node.FromLater(func() []*proof.Node {
		premises := make([]*proof.Node, len(parts))
		for i, part := range parts {
			premises[i] = constantKind(x, part)
		}
		return premises
	})
}

// closed reads a part of an operator in which no variable or opaque type may
// stand, not even X. It notes each that does as a fault.
func (c *checker) closed(op *operator, t *syntax.Node) *unify.Type {
	if len(t.Kids) > 0 && t.IsType() {
		args := make([]*unify.Type, len(t.Kids))
		for i, kid := range t.Kids {
			args[i] = c.closed(op, kid)
		}
		return unify.New(t.Kind, args...)
	}
	typ := c.Read(t, op.from)
	var message string
	if t.Kind == syntax.Var {
		message = c.Sprintf("%s stands left of an `Arrow`, so this operator is not positive\n"+
			"`map` can transform what a function returns, but not what it takes.", t)
	} else if name := c.opaqueIn(typ); name == typ {
		message = c.Sprintf("the operator may mention no type variable or opaque type but %s, and it mentions %s", op.x, t)
	} else if name != nil {
		message = c.Sprintf("the operator may mention no opaque type, and %s contains %s", t, name)
	}
	if message != "" {
		op.faults = append(op.faults, calculus.Related{At: t, Message: message})
	}
	return typ
}

// opaqueIn returns a variable or an opaque type in t, or nil.
func (c *checker) opaqueIn(t *unify.Type) *unify.Type {
	switch t = t.Unfolded(); t.Kind() {
	case syntax.Var, syntax.Global:
		return t
	case syntax.MaybeType, syntax.Sum, syntax.Product, syntax.Arrow:
	default:
		return nil
	}
	name, seen := c.opaque[t]
	if !seen {
		c.Budget.Enter()
		if name = c.opaqueIn(t.Arg(0)); name == nil && t.Kind() != syntax.MaybeType {
			name = c.opaqueIn(t.Arg(1))
		}
		c.Budget.Leave()
		if c.opaque == nil {
			c.opaque = map[*unify.Type]*unify.Type{}
		}
		c.opaque[t] = name
	}
	return name
}

// reportOperator gives one error for a map, at the first fault of its operator.
func (c *checker) reportOperator(t *syntax.Node, faults []calculus.Related) {
	for i := 1; i < len(faults); i++ {
		faults[i].Message, _, _ = strings.Cut(faults[i].Message, "\n")
	}
	c.fail(calculus.Problem{
		Rule: ruleMap, In: t, At: faults[0].At, Message: faults[0].Message, Related: faults[1:],
		Naming: c.scopeOnly, // a term that is not typed is still checked for kinds
	})
}

// Judge decides type X.T.
func (c *checker) Judge(judgement *syntax.Node) *calculus.Verdict {
	mark := c.Proof.Mark()
	op := c.operator(judgement.Kids[0], judgement.Kids[1])
	verdict := &calculus.Verdict{Holds: len(op.faults) == 0}
	if !verdict.Holds {
		verdict.Why, verdict.At = op.faults[0].Message, op.faults[0].At
	}
	if c.Proof != nil {
		verdict.Proof = c.Proof.Take(mark)[0]
		c.Proof.Add(verdict.Proof) // for hovers
	}
	return verdict
}
