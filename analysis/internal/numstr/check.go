package numstr

import (
	"gentzen/analysis/internal/calculus"
	"gentzen/analysis/internal/pfpl"
	"gentzen/analysis/internal/proof"
	"gentzen/syntax"
)

type checker struct {
	*calculus.Session
	locals calculus.Locals[calculus.Type]
	// around lists the binders around the term, and defining the functions whose
	// bodies are around it. Both serve hints.
	around, defining []*syntax.Node
}

func (c *checker) Term(t *syntax.Node, want calculus.Type) calculus.Type {
	if t.Kind == syntax.Lam {
		return c.function(t, headerOf(want))
	}
	found := c.infer(t)
	if want != nil {
		c.holdTo(t, found, simpleOf(want), calculus.CodeSignature)
		return want
	}
	if !found.known() {
		return unknown
	}
	return found
}

// function checks the item fun f(x : T₁) : T₂ = e, by the first premise of FUN.
func (c *checker) function(t *syntax.Node, h header) header {
	body := t.Kids[2]
	if found := c.inferWith(t.Kids[1], h.parameter, body); !found.meet(h.result) {
		c.reportResult(calculus.Problem{Code: calculus.CodeSignature}, body, found, h.result)
	}
	return h
}

func (c *checker) holdTo(t *syntax.Node, found, want *simple, code string) {
	if !found.meet(want) {
		c.reportMismatch(calculus.Problem{Code: code}, t, want,
			c.Sprintf("this has type %s, but %s type %s", c.spell(found), c.Claim(), c.spell(want)))
	}
}

// infer returns the type of t. If t's own rule does not apply, the type keeps
// its spelling but fits everything, so that no error follows from this one.
func (c *checker) infer(t *syntax.Node) *simple {
	c.Budget.Enter()
	mark := c.Proof.Mark()
	rule, typ, applies := c.applyRule(t)
	if c.Proof != nil {
		context := c.locals.Context
		node := &proof.Node{Rule: rule, Judgement: typing.Of(context, t, typ)}
		c.Proof.Conclude(mark, node.About(context, t, typ))
	}
	c.Budget.Leave()
	if !applies {
		return &simple{base: unknown.base, spelling: typ.spelling}
	}
	return typ
}

func (c *checker) applyRule(t *syntax.Node) (rule *proof.Rule, typ *simple, applies bool) {
	switch t.Kind {
	case syntax.Var, syntax.Global:
		return ruleVar, simpleOf(c.lookUp(t, ruleVar)), true
	case syntax.String:
		return ruleStr, str, true
	case syntax.Number:
		return ruleNum, num, true
	case syntax.Add, syntax.Mul, syntax.Len, syntax.Cat:
		op := operatorOf(t)
		return op.typing, op.result, c.operands(t, op)
	case syntax.Let:
		return ruleLet, c.inferWith(t.Kids[1], c.infer(t.Kids[0]), t.Kids[2]), true
	case syntax.Fun:
		return ruleFun, c.fun(t), true
	case syntax.Call:
		h := c.callee(t.Kids[0])
		return ruleCall, h.result, c.argument(t, h)
	case syntax.Lam: // saved from a function item with a syntax error
		c.inferWith(t.Kids[1], unknown, t.Kids[2])
		return nil, unknown, true
	case syntax.Hole:
		return nil, &simple{base: unknown.base, spelling: unknown.spelling, open: true}, true
	}
	for _, saved := range t.Kids {
		if saved.IsTerm() || saved.Kind == syntax.Bad {
			c.infer(saved)
		}
	}
	return nil, unknown, true
}

func (c *checker) inferWith(binder *syntax.Node, typ calculus.Type, scope *syntax.Node) *simple {
	c.locals.Bind(c.Session, binder, typ)
	c.around = append(c.around, binder)
	found := c.infer(scope)
	c.around = c.around[:len(c.around)-1]
	c.locals.Unbind()
	return found
}

// lookUp returns the type or header of a name, or nil if it is unknown.
func (c *checker) lookUp(name *syntax.Node, rule *proof.Rule) calculus.Type {
	if name.Kind == syntax.Var {
		return c.locals.TypeOf(name)
	}
	declaration := c.Lookup(name.Space, name.Name)
	if declaration == nil {
		c.reportUnbound(name, rule)
		return nil
	}
	if declaration.Type != nil {
		c.Proof.Assume(name, declaration.Type)
	}
	return declaration.Type
}

// operands checks the premises of PLUS, MULT, LENGTH or CAT.
func (c *checker) operands(t *syntax.Node, op *operator) bool {
	var misfits []misfit
	for _, operand := range t.Kids {
		if found := c.infer(operand); !found.meet(op.operand) {
			misfits = append(misfits, misfit{operand, found})
		}
	}
	if misfits != nil {
		c.reportOperands(t, op, misfits)
	}
	return misfits == nil
}

// fun checks the premises of FUN. The scope has its type even if the body is wrong.
func (c *checker) fun(t *syntax.Node) *simple {
	h := header{c.read(t.Kids[0]), c.read(t.Kids[1])}
	x, body, f, scope := t.Kids[2], t.Kids[3], t.Kids[4], t.Kids[5]
	c.defining = append(c.defining, f)
	found := c.inferWith(x, h.parameter, body)
	c.defining = c.defining[:len(c.defining)-1]
	if !found.meet(h.result) {
		declared := calculus.Related{At: t.Kids[1], Message: "the result type is declared here"}
		c.reportResult(calculus.Problem{Rule: ruleFun, In: t, Related: []calculus.Related{declared}}, body, found, h.result)
	}
	return c.inferWith(f, h, scope)
}

// callee derives the header of a function by FUNH.
func (c *checker) callee(f *syntax.Node) header {
	h := header{unknown, unknown}
	if f.Kind != syntax.Bad {
		h = headerOf(c.lookUp(f, ruleFunH))
	}
	if c.Proof != nil {
		context := c.locals.Context
		c.Proof.Add(proof.By(ruleFunH, context, f, h.parameter, h.result).About(context, f, h))
	}
	return h
}

// argument checks the second premise of CALL.
func (c *checker) argument(call *syntax.Node, h header) bool {
	f, argument := call.Kids[0], call.Kids[1]
	found := c.infer(argument)
	fits := found.meet(h.parameter)
	if !fits {
		c.reportMismatch(calculus.Problem{Rule: ruleCall, In: call}, argument, h.parameter,
			c.Sprintf("the function %s takes a %s, but this argument has type %s", f, c.spell(h.parameter), c.spell(found)))
	}
	return fits
}

func (c *checker) Scope(t *syntax.Node) { pfpl.CheckScope(c.Session, func() { c.infer(t) }) }

// Judge checks that both sides of e ≡ e' : T have the type T.
func (c *checker) Judge(judgement *syntax.Node) *calculus.Verdict {
	want := c.read(judgement.Kids[2])
	for _, side := range judgement.Kids[:2] {
		if found := c.infer(side); !found.meet(want) {
			c.reportMismatch(calculus.Problem{Code: calculus.CodeAssert}, side, want,
				c.Sprintf("this side has type %s, but the equation is at type %s", c.spell(found), c.spell(want)))
			break
		}
	}
	return nil
}

// Core is the term itself, since the checker makes no choice that evaluation needs.
func (c *checker) Core(t *syntax.Node) *syntax.Node { return t }
