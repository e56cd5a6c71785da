package machine

import (
	"slices"

	"gentzen/syntax"
)

// A call is a function and the arguments that have not yet been passed to it.
type call struct {
	function     operand
	arguments    []operand    // in the order written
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
	var next call
	if c.ArgumentFirst {
		next = c.argumentsFirst(t, spine)
	} else {
		next = c.functionFirst(t, spine)
	}
	next.instantiates = instantiates
	return next
}

// argumentsFirst may pass all the arguments at once, since the rules too
// evaluate them all before they apply anything.
func (c *compiler) argumentsFirst(head *syntax.Node, spine []*syntax.Node) call {
	arguments := make([]operand, len(spine))
	for i, app := range spine {
		arguments[i] = c.passed(app.Kids[1], c.isLazy(app)).operand
	}
	next := call{function: c.evaluated(head)}
	for i, app := range slices.Backward(spine) {
		if c.oneByOne {
			next = call{function: c.call(next)}
		}
		next.arguments, next.last = append(next.arguments, arguments[i]), app
	}
	return next
}

// functionFirst must apply f to a before it evaluates the b of f a b, unless
// nobody could tell: because f is known to wait for b, or b has no effect.
func (c *compiler) functionFirst(head *syntax.Node, spine []*syntax.Node) call {
	next := call{function: c.evaluated(head)}
	for _, app := range slices.Backward(spine) {
		argument, lazy := app.Kids[1], c.isLazy(app)
		parameter := c.nextParameter(next)
		effectless := c.normalizing || app.Kind == syntax.TypeApp || c.isValue(argument)
		if c.oneByOne || parameter == nil && !effectless {
			next = call{function: c.call(next)}
			parameter = c.nextParameter(next)
		}
		var passed operand
		switch {
		case parameter != nil:
			passed = c.passed(argument, lazy && !parameter.strict).operand
		case lazy && !effectless:
			passed = c.await(instruction{op: opForceFor, x: c.delayed(argument).operand, y: next.function})
		default:
			passed = c.passed(argument, lazy).operand
		}
		next.arguments, next.last = append(next.arguments, passed), app
	}
	return next
}

func (c *compiler) isLazy(app *syntax.Node) bool {
	return c.normalizing || app.Kind == syntax.TypeApp || app.Has(syntax.Lazy)
}

// nextParameter returns the shape of a known function after the
// arguments so far, or nil if it is not known to wait for another.
func (c *compiler) nextParameter(next call) *shape {
	f, given := next.function.constant, len(next.arguments)
	if f.tag() != functionTag || given >= c.shapes[f.index()].arity {
		return nil
	}
	return &c.shapes[f.index()+given]
}

func (c *compiler) call(next call) operand {
	result := next.function
	if len(next.arguments) > 0 {
		result = c.await(next.instruction(opCall))
	}
	if next.instantiates {
		return c.instantiate(result)
	}
	return result
}

func (c *compiler) tailCall(next call) {
	if len(next.arguments) == 0 || next.instantiates {
		c.deliver(c.call(next), nil)
	} else {
		c.emit(next.instruction(opTailCall))
	}
}

func (next call) instruction(general opcode) instruction {
	slices.Reverse(next.arguments)
	in := instruction{op: general, x: next.function, arguments: next.arguments, source: next.last}
	if len(in.arguments) <= len(in.few) {
		in.op += opcode(len(in.arguments))
	}
	return in
}
