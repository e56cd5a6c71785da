package machine

import "gentzen/syntax"

// A join is where the branches of a term meet, each with its value in one
// slot. A term in tail position has a nil join: its branches return.
type join struct {
	slot  int
	links []**instruction
}

// joined writes the code of a term that binds or branches, and is not in tail position.
func (c *compiler) joined(t *syntax.Node) operand {
	end := &join{slot: c.top}
	c.finishAsIs(t, end)
	c.land(end.links...)
	return c.nextSlot()
}

func (c *compiler) deliver(v operand, end *join) {
	if end == nil {
		c.emit(instruction{op: opReturn, x: v})
		return
	}
	c.top = end.slot
	c.emit(instruction{op: opMove, x: v})
	end.links, c.links = append(end.links, c.links...), nil
}

// finish writes code that evaluates t and goes to end. The scope and the slots
// in use are then as they were, ready for another branch.
func (c *compiler) finish(t *syntax.Node, end *join) { c.finishAsIs(c.lowered(t), end) }

func (c *compiler) finishAsIs(t *syntax.Node, end *join) {
	c.run.Budget.Enter()
	defer c.run.Budget.Leave()
	defer c.restore(c.mark())
	switch {
	case t.Kind == syntax.Let:
		c.bind(t.Kids[1], c.passed(t.Kids[0], t.Has(syntax.Lazy)))
		c.finish(t.Kids[2], end)
	case t.Kind == syntax.If:
		c.conditional(t, end)
	case t.Kind == syntax.MatchPair:
		first, second := c.split(t, c.evaluated(t.Kids[0]))
		c.bind(t.Kids[1], place{operand: first})
		c.bind(t.Kids[2], place{operand: second})
		c.finish(t.Kids[3], end)
	case t.Kind == syntax.MatchSum:
		c.matchSum(t, end)
	case t.Kind == syntax.Case:
		for _, branch := range t.Kids {
			c.branch(branch, end)
		}
		c.stop(t)
	case end == nil && (t.Kind == syntax.App || t.Kind == syntax.TypeApp):
		c.tailCall(c.application(t))
	case end == nil && t.Kind == syntax.Var:
		c.deliver(c.variable(t, opTailForce), end)
	default:
		c.deliver(c.evaluatedAsIs(t), end)
	}
}

type mark struct{ top, scope int }

func (c *compiler) mark() mark     { return mark{c.top, len(c.scope)} }
func (c *compiler) restore(m mark) { c.top, c.scope = m.top, c.scope[:m.scope] }

func (c *compiler) conditional(t *syntax.Node, end *join) {
	test := c.condition(t)
	c.finish(t.Kids[1], end)
	c.land(&test.target)
	c.finish(t.Kids[2], end)
	if c.Neutrals {
		c.land(&test.thirdWay)
		c.deliver(c.build(value(neutralIfTag), test.x, c.thunk(t.Kids[1]).operand, c.thunk(t.Kids[2]).operand), end)
	}
}

func (c *compiler) matchSum(t *syntax.Node, end *join) {
	injection := c.evaluated(t.Kids[0])
	for i, side := range [...]tag{leftTag, rightTag} {
		start := c.mark()
		failure := c.test(opIfInjected, injection, value(side))
		c.bind(t.Kids[1+2*i], place{operand: c.nextSlot()})
		c.finish(t.Kids[2+2*i], end)
		c.restore(start)
		c.land(failure)
	}
	c.stop(t)
}

func (c *compiler) split(source *syntax.Node, pair operand) (first, second operand) {
	return c.produce(instruction{op: opSplit, x: pair, source: source}), c.nextSlot()
}

// branch writes one branch of a case. If a guard fails, the code after it runs.
func (c *compiler) branch(t *syntax.Node, end *join) {
	defer c.restore(c.mark())
	var failures []**instruction
	for ; t.Kind == syntax.IfGuard || t.Kind == syntax.WhenGuard; t = t.Kids[len(t.Kids)-1] {
		if t.Kind == syntax.IfGuard {
			failures = append(failures, &c.condition(t).target)
		} else {
			failures = c.match(t.Kids[1], c.passed(t.Kids[0], needsNothing(t.Kids[1])), failures)
		}
	}
	if t.Kind == syntax.Result {
		c.finish(t.Kids[0], end)
	}
	c.land(failures...)
}

// condition writes the test of an If or an IfGuard.
func (c *compiler) condition(t *syntax.Node) *instruction {
	condition := c.lowered(t.Kids[0])
	if !isComparison(condition.Kind) {
		return c.emit(instruction{op: opIf, x: c.evaluatedAsIs(condition), source: t})
	}
	in := c.operation(condition)
	in.op = opIfCompares
	return c.emit(in)
}

// test writes a test against a constant, and returns its link for failure.
func (c *compiler) test(op opcode, x operand, y value) **instruction {
	return &c.emit(instruction{op: op, x: x, y: constant(y), source: subtraction}).target
}

func needsNothing(pattern *syntax.Node) bool {
	return pattern.Kind == syntax.Binder || pattern.Kind == syntax.UnitPattern
}

// match binds the names of a pattern, and adds the jumps that are taken if it fails.
func (c *compiler) match(pattern *syntax.Node, subject place, failures []**instruction) []**instruction {
	if needsNothing(pattern) {
		if pattern.Kind == syntax.Binder {
			c.bind(pattern, subject)
		}
		return failures
	}
	v := c.forced(subject, opForce)
	switch pattern.Kind {
	case syntax.TruePattern, syntax.FalsePattern:
		return append(failures, c.test(opIfSame, v, boolean(pattern.Kind == syntax.TruePattern)))
	case syntax.NumberPattern:
		if n, ok := smallNumber(pattern.Value); ok {
			return append(failures, c.test(opIfSame, v, n))
		}
		number := c.literal(&syntax.Node{Kind: syntax.Number, Value: pattern.Value})
		test := c.emit(instruction{op: opIfCompares, outcomes: equal, x: v, y: number, source: syntax.New(syntax.Equal)})
		return append(failures, &test.target)
	case syntax.SuccPattern:
		failures = append(failures, c.test(opIfSuccessor, v, small(1)))
		return c.match(pattern.Kids[0], place{operand: c.nextSlot()}, failures)
	case syntax.PairPattern:
		first, second := c.split(pattern, v)
		failures = c.match(pattern.Kids[0], place{first, true}, failures)
		return c.match(pattern.Kids[1], place{second, true}, failures)
	}
	side := leftTag
	if pattern.Kind == syntax.RightPattern {
		side = rightTag
	}
	failures = append(failures, c.test(opIfInjected, v, value(side)))
	return c.match(pattern.Kids[0], place{c.nextSlot(), true}, failures)
}
