package machine

import (
	"slices"

	"gentzen/syntax"
)

// lowered returns t without its ascriptions, as a kind of node that the machine knows.
func (c *compiler) lowered(t *syntax.Node) *syntax.Node {
	switch t = unascribed(t); t.Kind {
	case syntax.Var, syntax.Global, syntax.Lam, syntax.App, syntax.TypeLam, syntax.TypeApp:
		return t
	}
	if c.Lower != nil {
		return unascribed(c.Lower(t))
	}
	return t
}

func unascribed(t *syntax.Node) *syntax.Node {
	for t.Kind == syntax.Ascribe {
		t = t.Kids[0]
	}
	return t
}

// evaluated writes code that evaluates t to its outermost constructor.
func (c *compiler) evaluated(t *syntax.Node) operand { return c.evaluatedAsIs(c.lowered(t)) }

// evaluatedAsIs is evaluated for a term that is lowered already.
func (c *compiler) evaluatedAsIs(t *syntax.Node) operand {
	c.run.Budget.Enter()
	defer c.run.Budget.Leave()
	switch t.Kind {
	case syntax.Var:
		return c.variable(t, opForce)
	case syntax.Global:
		return c.globalName(t)
	case syntax.Hole:
		if c.normalizing {
			return constant(c.newAtom(t))
		}
	case syntax.Lam, syntax.TypeLam:
		return c.closure(t)
	case syntax.App, syntax.TypeApp:
		return c.call(c.application(t))
	case syntax.Rec:
		return c.forced(c.thunk(t), opForce)
	case syntax.True, syntax.False, syntax.Unit, syntax.Number, syntax.String:
		return c.literal(t)
	case syntax.Pair:
		return c.construct(pairTag, t)
	case syntax.Left:
		return c.construct(leftTag, t)
	case syntax.Right:
		return c.construct(rightTag, t)
	case syntax.Let, syntax.If, syntax.MatchPair, syntax.MatchSum, syntax.Case:
		return c.joined(t)
	case syntax.Abort:
		c.evaluated(t.Kids[0])
	default:
		if syntax.Neg <= t.Kind && t.Kind <= syntax.GreaterEqual {
			return c.produce(c.operation(t))
		}
	}
	return c.stop(t)
}

func (c *compiler) stop(t *syntax.Node) operand {
	return c.produce(instruction{op: opStuck, source: t})
}

func (c *compiler) forced(p place, force opcode) operand {
	if !p.lazy {
		return p.operand
	}
	return c.await(instruction{op: force, x: p.operand})
}

func (c *compiler) variable(t *syntax.Node, force opcode) operand {
	name := c.names.id(t)
	if p, bound := c.lookUp(name); bound {
		return c.forced(p, force)
	}
	if c.Neutrals {
		return constant(c.unbound(name))
	}
	return c.stop(t)
}

func (c *compiler) globalName(t *syntax.Node) operand {
	switch g, defined := c.global(t); {
	case g.isFunction():
		return constant(g.function)
	case defined:
		return c.root(g.root)
	case c.Neutrals:
		return constant(c.newAtom(t))
	}
	return c.stop(t)
}

func (c *compiler) literal(t *syntax.Node) operand {
	if v, ok := immediate(t); ok {
		return constant(v)
	}
	return c.root(c.addRoot(c.fromLiteral(t)))
}

func (c *compiler) root(index int) operand {
	return c.await(instruction{op: opRoot, y: constant(small(int64(index)))})
}

// passed writes the code for an argument or a bound term.
func (c *compiler) passed(t *syntax.Node, lazily bool) place {
	if lazily {
		return c.delayed(t)
	}
	return place{operand: c.evaluated(t)}
}

// delayed writes code that has no effect, and gives t or a thunk for it.
func (c *compiler) delayed(t *syntax.Node) place {
	t = unascribed(t)
	if t.Kind == syntax.Var {
		if p, bound := c.lookUp(c.names.id(t)); bound {
			return p
		}
	}
	// A defined name gets a thunk, so that it reads back as the name.
	if c.isValue(t) && (t.Kind != syntax.Global || c.normalizing) {
		return place{operand: c.evaluated(t)}
	}
	return c.thunk(t)
}

// isValue reports whether the code for t surely ends, and with no error.
func (c *compiler) isValue(t *syntax.Node) bool {
	switch t = unascribed(t); t.Kind {
	case syntax.Var:
		p, bound := c.lookUp(c.names.id(t))
		return bound && !p.lazy
	case syntax.Global:
		if t.IsType() {
			return false
		}
		g, defined := c.global(t)
		return g.isFunction() || !defined && c.Neutrals
	case syntax.Lam, syntax.TypeLam:
		return c.abstraction(t) != nil
	case syntax.True, syntax.False, syntax.Unit, syntax.Number, syntax.String:
		return true
	case syntax.Pair, syntax.Left, syntax.Right:
		return t.Has(syntax.Lazy)
	}
	return false
}

// captured lists the variables in scope that t uses, and their operands.
func (c *compiler) captured(t *syntax.Node) (variables []variable, operands []operand) {
	for name := range c.names.freeIn(t).all() {
		if p, bound := c.lookUp(name); bound {
			variables = append(variables, variable{name, p.lazy})
			operands = append(operands, p.operand)
		}
	}
	c.run.Budget.Spend(len(variables))
	return variables, operands
}

// closure writes an abstraction. An erased λ{α} around another term is that term.
func (c *compiler) closure(t *syntax.Node) operand {
	if c.abstraction(t) == nil {
		return c.instantiate(c.evaluated(underTypeLams(t)))
	}
	variables, operands := c.captured(t)
	return c.build(c.newFunction(t, variables), operands...)
}

func (c *compiler) instantiate(v operand) operand {
	c.erasedTypes = true
	if v.slot == noSlot {
		return constant(v.constant | instantiated)
	}
	return c.produce(instruction{op: opInstantiate, x: v})
}

func (c *compiler) thunk(t *syntax.Node) place {
	variables, operands := c.captured(t)
	return place{c.build(c.newThunk(t, variables), slices.Insert(operands, 0, constant(pending))...), true}
}

func (c *compiler) construct(constructor tag, t *syntax.Node) operand {
	parts := make([]operand, len(t.Kids))
	for i, kid := range t.Kids {
		parts[i] = c.passed(kid, t.Has(syntax.Lazy)).operand
	}
	return c.build(tagged(constructor, int(t.Flags&syntax.Lazy)), parts...)
}

func (c *compiler) build(like value, words ...operand) operand {
	if len(words) == 0 {
		return constant(like)
	}
	return c.produce(instruction{op: opBuild, y: constant(like), arguments: words})
}

var opcodeOfOperator = map[syntax.Kind]opcode{
	syntax.Add: opAdd, syntax.Sub: opSubtract, syntax.Mul: opMultiply, syntax.Div: opDivide, syntax.Mod: opModulo,
	syntax.And: opAnd, syntax.Or: opOr,
}

// subtraction is the source of an instruction that subtracts for another reason.
var subtraction = syntax.New(syntax.Sub)

// operation writes the code of t's operands, and returns the instruction for t.
func (c *compiler) operation(t *syntax.Node) instruction {
	if isComparison(t.Kind) && len(t.Kids) > 2 && needsHelpers(t.Kids[2]) {
		t = c.compoundComparison(t)
	}
	x := c.evaluated(t.Kids[0])
	switch t.Kind {
	case syntax.Neg:
		return instruction{op: opSubtract, x: constant(small(0)), y: x, source: subtraction}
	case syntax.Not:
		return instruction{op: opCompare, outcomes: equal, x: x, y: constant(falseValue), source: t}
	case syntax.Len:
		return instruction{op: opOperate, x: x, y: x, source: t}
	}
	in := instruction{op: opOperate, x: x, y: c.evaluated(t.Kids[1]), source: t}
	if isComparison(t.Kind) {
		in.op, in.outcomes = opCompare, outcomesOf(t.Kind)
	} else if op, ok := opcodeOfOperator[t.Kind]; ok {
		in.op = op
	}
	return in
}
