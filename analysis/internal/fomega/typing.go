package fomega

import (
	"gentzen/syntax"
)

// typeOf derives Γ ⊢ t : τ. What is wanted of t, which may be unknown, is never
// checked here: it only tells the holes inside their types.
func (c *checker) typeOf(t *syntax.Node, wanted *typ) (result *typ) {
	c.Budget.Enter()
	if !c.HasHole {
		wanted = unknown
	}
	switch t.Kind {
	case syntax.Var, syntax.Global:
		result = c.variable(t)
	case syntax.Lam:
		result = c.abstraction(t, c.expose(wanted))
	case syntax.TypeLam:
		result = c.typeAbstraction(t, c.expose(wanted))
	case syntax.App:
		result = c.application(t, wanted)
	case syntax.TypeApp:
		result = c.typeApplication(t)
	case syntax.Ascribe:
		result = c.annotation(t)
	default:
		result = c.missing(t, wanted)
	}
	c.Budget.Leave()
	return result
}

// T_VAR
func (c *checker) variable(t *syntax.Node) *typ {
	result := unknown
	if t.Kind == syntax.Global {
		result = c.global(t)
	} else if i := c.locals.Find(syntax.Terms, t.Name); i >= 0 {
		_, variable := c.locals.At(i)
		result = variable.typ
	}
	if c.Proof != nil {
		c.Proof.Add(c.instance(tVar, typing, t, result))
	}
	return result
}

func (c *checker) global(name *syntax.Node) *typ {
	declaration := c.Lookup(syntax.Terms, name.Name)
	if declaration == nil {
		c.reportUnbound(name, tVar)
		return unknown
	}
	result, ok := declaration.Type.(*typ)
	if !ok {
		result = unknown
	}
	if c.Proof != nil {
		c.assumeNamesIn(result)
		c.Proof.Assume(name, result)
	}
	return result
}

// T_ABS
func (c *checker) abstraction(t *syntax.Node, wanted *typ) *typ {
	mark := c.Proof.Mark()
	parameter := c.parameterType(t)
	wantedBody := unknown
	if wanted.form == arrowForm {
		wantedBody = wanted.right
	}
	c.bindTerm(t.Kids[1], parameter)
	result := arrow(parameter, c.typeOf(t.Kids[2], wantedBody))
	c.unbind()
	if premises := c.Proof.Take(mark); premises != nil {
		c.Proof.Add(c.instance(tAbs, typing, t, result).From(premises[1], premises[0]))
	}
	return result
}

func (c *checker) parameterType(lambda *syntax.Node) *typ {
	return c.properType(lambda.Kids[0], lambda, tAbs)
}

// T_TYABS
func (c *checker) typeAbstraction(t *syntax.Node, wanted *typ) *typ {
	mark := c.Proof.Mark()
	variable := c.bindTypeVariable(t)
	wantedBody := unknown
	if wanted.form == forallForm && sameKind(wanted.kind, variable.kind) {
		wantedBody = c.instantiate(wanted.left, variable.typ)
	}
	body := c.typeOf(t.Kids[2], wantedBody)
	c.unbind()
	result := unknown
	if variable.kind != unknownKind {
		result = bind(forallForm, t.Kids[1], variable.kind, c.kept(func() *typ { return c.abstract(body, variable.typ) }))
	}
	if c.Proof != nil {
		c.Proof.Conclude(mark, c.instance(tTyAbs, typing, t, result).Where("%s ∉ Γ", variable.typ))
	}
	return result
}

// T_APP
func (c *checker) application(t *syntax.Node, wanted *typ) *typ {
	mark := c.Proof.Mark()
	function, argument := c.functionAndArgument(t, wanted)
	exposed := c.expose(function)
	result, isFunction, fits := unknown, true, true
	switch exposed.form {
	case arrowForm:
		result = exposed.right
		if fits = c.equivalent(exposed.left, argument); !fits {
			c.reportArgument(t, argument, exposed.left)
		}
	case unknownForm:
		exposed = arrow(unknown, unknown)
	default:
		c.reportNotAFunction(t, function, argument)
		exposed, isFunction = arrow(argument, unknown), false
	}
	if premises := c.Proof.Take(mark); premises != nil {
		c.concludeApplication(t, result, premises, decided{function, exposed, isFunction}, decided{exposed.left, argument, fits})
	}
	return result
}

// functionAndArgument types the two sides of an application. The function's
// type says what is wanted of the argument, unless the function is the hole.
func (c *checker) functionAndArgument(t *syntax.Node, wanted *typ) (function, argument *typ) {
	if !c.HasHole {
		return c.typeOf(t.Kids[0], unknown), c.typeOf(t.Kids[1], unknown)
	}
	if headOf(t).Kind == syntax.Hole {
		mark := c.Proof.Mark()
		argument = c.typeOf(t.Kids[1], unknown)
		derivation := c.latest(mark)
		function = c.typeOf(t.Kids[0], arrow(argument, wanted))
		c.Proof.Add(derivation)
		return function, argument
	}
	function = c.typeOf(t.Kids[0], arrow(unknown, wanted))
	if exposed := c.expose(function); exposed.form == arrowForm {
		return function, c.typeOf(t.Kids[1], exposed.left)
	}
	return function, c.typeOf(t.Kids[1], unknown)
}

// headOf returns the term that is applied to all the terms and types in t.
func headOf(t *syntax.Node) *syntax.Node {
	for t.Kind == syntax.App || t.Kind == syntax.TypeApp {
		t = t.Kids[0]
	}
	return t
}

// T_TYAPP
func (c *checker) typeApplication(t *syntax.Node) *typ {
	mark := c.Proof.Mark()
	polymorphic := c.typeOf(t.Kids[0], unknown)
	argument, kind := c.kindOf(t.Kids[1])
	exposed := c.expose(polymorphic)
	result := unknown
	switch exposed.form {
	case forallForm:
		if !kindFits(kind, exposed.kind) {
			c.reportArgumentKind(t, tTyApp, kind, exposed.kind)
			argument = unknown
		}
		result = c.kept(func() *typ { return c.instantiate(exposed.left, argument) })
	case unknownForm:
	default:
		c.reportNotPolymorphic(t, polymorphic)
	}
	if premises := c.Proof.Take(mark); premises != nil {
		c.concludeTypeApplication(t, result, premises, polymorphic, argument)
	}
	return result
}

// T_ANNOT, and T_EQ for the result type of a definition.
func (c *checker) annotation(t *syntax.Node) *typ {
	term, rule := t.Kids[0], tAnnot
	if t.Has(syntax.ResultType) {
		rule = nil
	}
	mark := c.Proof.Mark()
	declared := c.properType(t.Kids[1], t, rule)
	kinded := c.latest(mark)
	have := c.typeOf(term, declared)
	fits := c.equivalent(declared, have)
	switch {
	case fits:
	case rule == nil:
		c.reportSignature(term, have, declared)
	default:
		c.reportAnnotation(t, have, declared)
	}
	switch {
	case c.Proof == nil:
	case rule == nil:
		c.Proof.Add(kinded)
		c.concludeConversion(mark, term, decided{declared, have, fits})
	default:
		c.Proof.Add(c.instance(tAnnot, typing, t, declared).From(c.latest(mark), c.premise(decided{declared, have, fits}), kinded))
	}
	return declared
}

// missing types a hole, or what could not be parsed.
func (c *checker) missing(t *syntax.Node, wanted *typ) *typ {
	mark := c.Proof.Mark()
	if t.Kind != syntax.Hole {
		c.salvage(t)
		wanted = unknown
	}
	if c.Proof != nil {
		c.Proof.Conclude(mark, c.instance(nil, typing, t, wanted))
	}
	return wanted
}

// salvage checks the parts that the parser saved from a syntax error.
func (c *checker) salvage(bad *syntax.Node) {
	for _, kid := range bad.Kids {
		if kid.IsType() {
			c.kindOf(kid)
		} else {
			c.typeOf(kid, unknown)
		}
	}
}
