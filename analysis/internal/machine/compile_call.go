package machine

import (
	"slices"

	"gentzen/syntax"
)

// A call is a function and the arguments that have not yet been passed to it.
type call struct {
	function     value
	arguments    []value      // first first
	last         *syntax.Node // the application of the last of them
	instantiates bool         // an erased type argument follows them
}

// application writes the code of t up to its last call, which it returns.
func (c *compiler) application(t *syntax.Node) call {
	var spine []*syntax.Node // last first
	instantiates := t.Kind == syntax.TypeApp && !c.keepTypes
	for ; t.Kind == syntax.App || t.Kind == syntax.TypeApp; t = unascribed(t.Kids[0]) {
		c.run.Budget.Spend(1)
		if t.Kind == syntax.App || c.keepTypes {
			spine = append(spine, t)
		} else {
			c.erasedTypes = true
		}
	}
	var pending call
	if c.ArgumentFirst {
		pending = c.argumentsFirst(t, spine)
	} else {
		pending = c.functionFirst(t, spine)
	}
	pending.instantiates = instantiates
	return pending
}

// argumentsFirst may pass all the arguments at once, since the rules too
// evaluate them all before they apply anything.
func (c *compiler) argumentsFirst(head *syntax.Node, spine []*syntax.Node) call {
	arguments := make([]value, len(spine))
	for i, app := range spine {
		arguments[i] = c.passed(app.Kids[1], c.isLazy(app)).operand
	}
	pending := call{function: c.evaluated(head)}
	for i, app := range slices.Backward(spine) {
		if c.oneByOne {
			pending = call{function: c.call(pending)}
		}
		pending.arguments, pending.last = append(pending.arguments, arguments[i]), app
	}
	return pending
}

// functionFirst must apply f to a before it evaluates the b of f a b, unless
// nobody could tell: because f is known to wait for b, or b has no effect.
func (c *compiler) functionFirst(head *syntax.Node, spine []*syntax.Node) call {
	pending := call{function: c.evaluated(head)}
	for _, app := range slices.Backward(spine) {
		argument, lazy := app.Kids[1], c.isLazy(app)
		parameter := c.nextParameter(pending)
		effectless := c.normalizing || app.Kind == syntax.TypeApp || c.isValue(argument)
		if c.oneByOne || parameter == nil && !effectless {
			pending = call{function: c.call(pending)}
			parameter = c.nextParameter(pending)
		}
		var operand value
		switch {
		case parameter != nil:
			operand = c.passed(argument, lazy && !parameter.strict).operand
		case lazy && !effectless:
			operand = c.produce(instruction{op: opForceFor, x: c.delayed(argument).operand, y: pending.function})
		default:
			operand = c.passed(argument, lazy).operand
		}
		pending.arguments, pending.last = append(pending.arguments, operand), app
	}
	return pending
}

func (c *compiler) isLazy(app *syntax.Node) bool {
	return c.normalizing || app.Kind == syntax.TypeApp || app.Has(syntax.Lazy)
}

// nextParameter returns the shape of a known function after its pending
// arguments, or nil if it is not known to wait for another.
func (c *compiler) nextParameter(pending call) *shape {
	f, given := pending.function, len(pending.arguments)
	if f.tag() != functionTag || given >= c.shapes[f.index()].arity {
		return nil
	}
	return &c.shapes[f.index()+given]
}

func (c *compiler) call(pending call) value {
	result := pending.function
	if len(pending.arguments) > 0 {
		result = c.produce(pending.instruction(opCall))
	}
	if pending.instantiates {
		return c.instantiate(result)
	}
	return result
}

func (c *compiler) tailCall(pending call) {
	switch count := len(pending.arguments); {
	case count == 0 || pending.instantiates:
		c.deliver(c.call(pending), nil)
	case count <= 3:
		c.emit(pending.instruction(opTailCall + opcode(count)))
	default:
		c.emit(pending.instruction(opTailCall))
	}
}

func (pending call) instruction(op opcode) instruction {
	slices.Reverse(pending.arguments)
	return instruction{op: op, x: pending.function, args: pending.arguments, source: pending.last}
}
