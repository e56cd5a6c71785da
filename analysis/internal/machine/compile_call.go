package machine

import (
	"slices"

	"gentzen/syntax"
)

// A call is a function and the arguments that have not yet been passed to it.
type call struct {
	function     operand
	arguments    []operand    // first first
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
	arguments := make([]operand, len(spine))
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
		var passed operand
		switch {
		case parameter != nil:
			passed = c.passed(argument, lazy && !parameter.strict).operand
		case lazy && !effectless:
			passed = c.await(instruction{op: opForceFor, x: c.delayed(argument).operand, y: pending.function})
		default:
			passed = c.passed(argument, lazy).operand
		}
		pending.arguments, pending.last = append(pending.arguments, passed), app
	}
	return pending
}

func (c *compiler) isLazy(app *syntax.Node) bool {
	return c.normalizing || app.Kind == syntax.TypeApp || app.Has(syntax.Lazy)
}

// nextParameter returns the shape of a known function after its pending
// arguments, or nil if it is not known to wait for another.
func (c *compiler) nextParameter(pending call) *shape {
	f, given := pending.function.constant, len(pending.arguments)
	if f.tag() != functionTag || given >= c.shapes[f.index()].arity {
		return nil
	}
	return &c.shapes[f.index()+given]
}

func (c *compiler) call(pending call) operand {
	result := pending.function
	if len(pending.arguments) > 0 {
		result = c.await(pending.instruction(opCall))
	}
	if pending.instantiates {
		return c.instantiate(result)
	}
	return result
}

func (c *compiler) tailCall(pending call) {
	if len(pending.arguments) == 0 || pending.instantiates {
		c.deliver(c.call(pending), nil)
	} else {
		c.emit(pending.instruction(opTailCall))
	}
}

func (pending call) instruction(general opcode) instruction {
	slices.Reverse(pending.arguments)
	in := instruction{op: general, x: pending.function, arguments: pending.arguments, source: pending.last}
	if len(in.arguments) <= len(in.few) {
		in.op += opcode(len(in.arguments))
	}
	return in
}
