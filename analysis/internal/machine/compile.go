package machine

import (
	"slices"

	"gentzen/syntax"
)

// A compiler writes the code of one procedure.
type compiler struct {
	*machine
	scope []binding
	top   int // the slots in use
	room  int // the most stack that any instruction needs
}

// A place is an operand, and whether it may hold a thunk.
type place struct {
	operand value
	lazy    bool
}

type binding struct {
	name nameID
	place
}

func (m *machine) compile(p *procedure) {
	c := compiler{machine: m, top: len(p.slots)}
	for i, v := range slices.Backward(p.slots) {
		c.scope = append(c.scope, binding{v.name, place{slot(i), v.lazy}})
	}
	pc, body := len(m.code), p.body
	if p.arity == 0 && body.Kind == syntax.Rec {
		c.bind(body.Kids[1], place{slot(thunkSlot), true})
		body = body.Kids[2]
	}
	c.finish(body, nil)

	const instructionsPerStep = 8
	for i := range max(p.arity, 1) {
		s := &m.shapes[p.firstShape+i]
		s.pc, s.room, s.cost = pc, c.room, 1+(len(m.code)-pc+s.size)/instructionsPerStep
	}
}

// emit adds an instruction that fills no slot, and returns its pc.
func (c *compiler) emit(in instruction) int {
	in.top = int32(c.top)
	c.room = max(c.room, c.top+len(in.args)+updateWords)
	c.code = append(c.code, in)
	return len(c.code) - 1
}

// produce adds an instruction, and returns the slot of its result.
func (c *compiler) produce(in instruction) value {
	c.emit(in)
	return c.nextSlot()
}

func (c *compiler) nextSlot() value {
	c.top++
	return slot(c.top - 1)
}

func (c *compiler) bind(binder *syntax.Node, p place) {
	c.scope = append(c.scope, binding{c.names.id(binder), p})
}

func (c *compiler) lookUp(name nameID) (place, bool) {
	c.run.Budget.Spend(len(c.scope) / 64)
	for _, b := range slices.Backward(c.scope) {
		if b.name == name {
			return b.place, true
		}
	}
	return place{}, false
}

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
func (c *compiler) evaluated(t *syntax.Node) value { return c.evaluatedAsIs(c.lowered(t)) }

func (c *compiler) evaluatedAsIs(t *syntax.Node) value {
	c.run.Budget.Enter()
	defer c.run.Budget.Leave()
	switch t.Kind {
	case syntax.Var:
		return c.variable(t)
	case syntax.Global:
		return c.globalName(t)
	case syntax.Hole:
		if c.normalizing {
			return c.newAtom(t)
		}
	case syntax.Lam, syntax.TypeLam:
		return c.closure(t)
	case syntax.App, syntax.TypeApp:
		return c.call(c.application(t))
	case syntax.Rec:
		return c.forced(c.thunk(t))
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
			return c.operator(t)
		}
	}
	return c.stop(t)
}

func (c *compiler) stop(t *syntax.Node) value { return c.produce(instruction{op: opStuck, source: t}) }

func (c *compiler) forced(p place) value {
	if !p.lazy {
		return p.operand
	}
	return c.produce(instruction{op: opForce, x: p.operand})
}

func (c *compiler) variable(t *syntax.Node) value {
	name := c.names.id(t)
	if p, bound := c.lookUp(name); bound {
		return c.forced(p)
	}
	if c.Neutrals {
		return c.unbound(name)
	}
	return c.stop(t)
}

func (c *compiler) globalName(t *syntax.Node) value {
	switch g, defined := c.global(t); {
	case g.isFunction():
		return g.function
	case defined:
		return c.produce(instruction{op: opRoot, target: int32(g.root)})
	case c.Neutrals:
		return c.newAtom(t)
	}
	return c.stop(t)
}

func (c *compiler) literal(t *syntax.Node) value {
	if v, ok := immediate(t); ok {
		return v
	}
	return c.produce(instruction{op: opRoot, target: int32(c.addRoot(c.fromLiteral(t)))})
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
func (c *compiler) captured(t *syntax.Node) (variables []variable, operands []value) {
	for name := range c.names.freeIn(t).all() {
		if p, bound := c.lookUp(name); bound {
			variables = append(variables, variable{name, p.lazy})
			operands = append(operands, p.operand)
		}
	}
	c.run.Budget.Spend(len(variables))
	return variables, operands
}

func (c *compiler) closure(t *syntax.Node) value {
	if c.abstraction(t) == nil {
		return c.instantiate(c.evaluated(underTypeLams(t)))
	}
	variables, operands := c.captured(t)
	return c.build(c.newFunction(t, variables), operands...)
}

func (c *compiler) instantiate(v value) value {
	c.erasedTypes = true
	if v.tag() != slotTag {
		return v | instantiated
	}
	return c.produce(instruction{op: opInstantiate, x: v})
}

func (c *compiler) thunk(t *syntax.Node) place {
	variables, operands := c.captured(t)
	return place{c.build(c.newThunk(t, variables), slices.Insert(operands, 0, pending)...), true}
}

func (c *compiler) construct(constructor tag, t *syntax.Node) value {
	parts := make([]value, len(t.Kids))
	for i, kid := range t.Kids {
		parts[i] = c.passed(kid, t.Has(syntax.Lazy)).operand
	}
	return c.build(tagged(constructor, int(t.Flags&syntax.Lazy)), parts...)
}

func (c *compiler) build(like value, words ...value) value {
	if len(words) == 0 {
		return like
	}
	return c.produce(instruction{op: opBuild, y: like, args: words})
}

func (c *compiler) operator(t *syntax.Node) value {
	if isComparison(t.Kind) && len(t.Kids) > 2 && needsHelpers(t.Kids[2]) {
		return c.evaluatedAsIs(c.compoundComparison(t))
	}
	in := instruction{op: opOperate, x: c.evaluated(t.Kids[0]), source: t}
	if in.y = in.x; len(t.Kids) > 1 {
		in.y = c.evaluated(t.Kids[1])
	}
	switch t.Kind {
	case syntax.Add:
		in.op = opAdd
	case syntax.Sub:
		in.op = opSubtract
	case syntax.Mul:
		in.op = opMultiply
	case syntax.Div:
		in.op = opDivide
	case syntax.Mod:
		in.op = opModulo
	case syntax.Neg:
		in.op, in.x, in.source = opSubtract, small(0), syntax.New(syntax.Sub)
	case syntax.Not:
		in.op, in.y, in.target = opCompare, falseValue, equal
	case syntax.And:
		in.op = opAnd
	case syntax.Or:
		in.op = opOr
	}
	if isComparison(t.Kind) {
		in.op = opCompare
		for i, outcome := range [...]int32{less, equal, greater} {
			if satisfies(t.Kind, i-1) {
				in.target |= outcome
			}
		}
	}
	return c.produce(in)
}
