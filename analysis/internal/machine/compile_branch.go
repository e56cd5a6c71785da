package machine

import "gentzen/syntax"

// A join is where the branches of a term meet, each with its value in one
// slot. A term in tail position has a nil join: its branches return.
type join struct {
	slot  int
	jumps []int
}

// joined writes the code of a term that binds or branches, and is not in tail position.
func (c *compiler) joined(t *syntax.Node) value {
	end := &join{slot: c.top}
	c.finishAsIs(t, end)
	c.land(end.jumps...)
	return c.nextSlot()
}

// land makes the jumps go to the next instruction.
func (c *compiler) land(jumps ...int) {
	for _, pc := range jumps {
		c.code[pc].target = int32(len(c.code))
	}
}

func (c *compiler) deliver(v value, end *join) {
	if end == nil {
		c.emit(instruction{op: opReturn, x: v})
		return
	}
	c.top = end.slot
	end.jumps = append(end.jumps, c.emit(instruction{op: opJump, x: v}))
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
	default:
		c.deliver(c.evaluatedAsIs(t), end)
	}
}

type mark struct{ top, scope int }

func (c *compiler) mark() mark     { return mark{c.top, len(c.scope)} }
func (c *compiler) restore(m mark) { c.top, c.scope = m.top, c.scope[:m.scope] }

func (c *compiler) conditional(t *syntax.Node, end *join) {
	condition := c.evaluated(t.Kids[0])
	test := c.emit(instruction{op: opIf, x: condition, source: t})
	c.finish(t.Kids[1], end)
	c.land(test)
	c.finish(t.Kids[2], end)
	if c.Neutrals {
		c.code[test].y = small(int64(len(c.code)))
		c.deliver(c.build(value(neutralIfTag), condition, c.thunk(t.Kids[1]).operand, c.thunk(t.Kids[2]).operand), end)
	}
}

func (c *compiler) matchSum(t *syntax.Node, end *join) {
	injection := c.evaluated(t.Kids[0])
	for i, side := range [...]tag{leftTag, rightTag} {
		start := c.mark()
		test := c.emit(instruction{op: opIfTagged, x: injection, y: value(side)})
		c.bind(t.Kids[1+2*i], place{operand: c.nextSlot()})
		c.finish(t.Kids[2+2*i], end)
		c.restore(start)
		c.land(test)
	}
	c.stop(t)
}

func (c *compiler) split(source *syntax.Node, pair value) (first, second value) {
	return c.produce(instruction{op: opSplit, x: pair, source: source}), c.nextSlot()
}

// branch writes one branch of a case. If a guard fails, the code after it runs.
func (c *compiler) branch(t *syntax.Node, end *join) {
	defer c.restore(c.mark())
	var failures []int
	for ; t.Kind == syntax.IfGuard || t.Kind == syntax.WhenGuard; t = t.Kids[len(t.Kids)-1] {
		if t.Kind == syntax.IfGuard {
			failures = append(failures, c.test(opIfEqual, c.evaluated(t.Kids[0]), trueValue))
		} else {
			failures = c.match(t.Kids[1], c.passed(t.Kids[0], needsNothing(t.Kids[1])), failures)
		}
	}
	if t.Kind == syntax.Result {
		c.finish(t.Kids[0], end)
	}
	c.land(failures...)
}

func (c *compiler) test(op opcode, x, y value) int { return c.emit(instruction{op: op, x: x, y: y}) }

func needsNothing(pattern *syntax.Node) bool {
	return pattern.Kind == syntax.Binder || pattern.Kind == syntax.UnitPattern
}

// match binds the names of a pattern, and adds the jumps that are taken if it fails.
func (c *compiler) match(pattern *syntax.Node, subject place, failures []int) []int {
	if needsNothing(pattern) {
		if pattern.Kind == syntax.Binder {
			c.bind(pattern, subject)
		}
		return failures
	}
	v := c.forced(subject)
	switch pattern.Kind {
	case syntax.TruePattern, syntax.FalsePattern:
		return append(failures, c.test(opIfEqual, v, boolean(pattern.Kind == syntax.TruePattern)))
	case syntax.NumberPattern:
		if n, ok := smallNumber(pattern.Value); ok {
			return append(failures, c.test(opIfEqual, v, n))
		}
		number := c.literal(&syntax.Node{Kind: syntax.Number, Value: pattern.Value})
		same := c.produce(instruction{op: opOperate, x: v, y: number, source: syntax.New(syntax.Equal)})
		return append(failures, c.test(opIfEqual, same, trueValue))
	case syntax.SuccPattern:
		failures = append(failures, c.test(opIfOther, v, small(0)))
		predecessor := c.produce(instruction{op: opSubtract, x: v, y: small(1), source: syntax.New(syntax.Sub)})
		return c.match(pattern.Kids[0], place{operand: predecessor}, failures)
	case syntax.PairPattern:
		first, second := c.split(pattern, v)
		failures = c.match(pattern.Kids[0], place{first, true}, failures)
		return c.match(pattern.Kids[1], place{second, true}, failures)
	}
	side := leftTag
	if pattern.Kind == syntax.RightPattern {
		side = rightTag
	}
	failures = append(failures, c.test(opIfTagged, v, value(side)))
	return c.match(pattern.Kids[0], place{c.nextSlot(), true}, failures)
}
