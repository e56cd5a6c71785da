package generic

import (
	"gentzen/analysis/internal/calculus"
	"gentzen/analysis/internal/pfpl"
	"gentzen/analysis/internal/proof"
	"gentzen/analysis/internal/unify"
	"gentzen/syntax"
)

var (
	voidType = unify.New(syntax.VoidType)
	unitType = unify.New(syntax.UnitType)
	boolType = unify.New(syntax.BoolType)
	twoUnits = unify.New(syntax.Sum, unitType, unitType)
)

func newUnifier(s *calculus.Session) unify.Unifier {
	return unify.Unifier{Session: s, Derived: func(t *unify.Type) *unify.Type {
		switch t.Kind() {
		case syntax.BoolType:
			return twoUnits
		case syntax.MaybeType:
			return unify.New(syntax.Sum, unitType, t.Arg(0))
		}
		return nil
	}}
}

// A checker infers each part of a term alone, and then fits the parts together.
// So the rule that fails is that of the innermost term at fault.
type checker struct {
	unify.Unifier
	locals calculus.Locals[*unify.Type]
	// failed says that the rule being applied does not apply.
	failed bool
	// opaque has, for each type looked at, a variable or an opaque type in it, or nil.
	opaque map[*unify.Type]*unify.Type
	choices
}

func newChecker(s *calculus.Session) calculus.Checker {
	c := &checker{Unifier: newUnifier(s)}
	if s.Elaborating {
		c.choices = choices{
			annotations: map[*syntax.Node]*unify.Type{},
			instances:   map[*syntax.Node]map[string]*unify.Type{},
			variables:   map[string]*syntax.Node{},
		}
	}
	return c
}

func (c *checker) Term(t *syntax.Node, want calculus.Type) calculus.Type {
	return c.Conclude(t, c.infer(t), want)
}

func (c *checker) Scope(t *syntax.Node) {
	c.scopeOnly = true
	pfpl.CheckScope(c.Session, func() { c.infer(t) })
	c.scopeOnly = false
}

// infer returns the type of t. That is unknown if t's own rule does not apply,
// so that no error follows from this one.
func (c *checker) infer(t *syntax.Node) *unify.Type {
	c.Budget.Enter()
	mark := c.Proof.Mark()
	outer := c.failed
	c.failed = false
	rule, typ := c.applyRule(t)
	if c.Proof != nil {
		context := c.locals.Context
		node := &proof.Node{Rule: rule, Judgement: typing.Of(context, t, typ), Remark: derivedRemarks[t.Kind]}
		c.Proof.Conclude(mark, node.About(context, t, typ))
	}
	c.Budget.Leave()
	if c.failed {
		typ = unify.Unknown
	}
	c.failed = outer
	return typ
}

func (c *checker) applyRule(t *syntax.Node) (*proof.Rule, *unify.Type) {
	kids := t.Kids
	switch t.Kind {
	case syntax.Var:
		return ruleVar, c.locals.TypeOf(t)
	case syntax.Global:
		return ruleVar, c.global(t)
	case syntax.Unit:
		return ruleTriv, unitType
	case syntax.Pair:
		return ruleProd, unify.New(syntax.Product, c.infer(kids[0]), c.infer(kids[1]))
	case syntax.MatchPair:
		return ruleMatchProd, c.matchPair(t)
	case syntax.Fst, syntax.Snd:
		return ruleMatchProd, c.projection(t)
	case syntax.Rec:
		return ruleRec, c.rec(t)
	case syntax.Let:
		return ruleLet, c.inferWith(kids[1], c.infer(kids[0]), kids[2])
	case syntax.Lam:
		parameter := c.annotation(kids[0])
		return ruleLam, unify.New(syntax.Arrow, parameter, c.inferWith(kids[1], parameter, kids[2]))
	case syntax.App:
		return ruleApp, c.app(t)
	case syntax.Left:
		return ruleInjectLeft, unify.New(syntax.Sum, c.infer(kids[0]), c.Fresh())
	case syntax.Right:
		return ruleInjectRight, unify.New(syntax.Sum, c.Fresh(), c.infer(kids[0]))
	case syntax.MatchSum:
		return ruleMatchSum, c.matchSum(t)
	case syntax.Abort:
		c.premise(ruleAbort, t, kids[0], voidType, "`abort` needs an expression of type %s, but this has type %s")
		return ruleAbort, c.Fresh()
	case syntax.Map:
		return ruleMap, c.genericMap(t)
	case syntax.True:
		return ruleTrue, boolType
	case syntax.False:
		return ruleFalse, boolType
	case syntax.If:
		c.premise(ruleIf, t, kids[0], boolType, "the condition of an `if` must have type %s, but this has type %s")
		return ruleIf, c.branches(ruleIf, t, typed{kids[1], c.infer(kids[1])}, typed{kids[2], c.infer(kids[2])})
	case syntax.Nothing:
		return ruleNothing, unify.New(syntax.MaybeType, c.Fresh())
	case syntax.Just:
		return ruleJust, unify.New(syntax.MaybeType, c.infer(kids[0]))
	case syntax.IfNothing:
		return ruleIfN, c.ifNothing(t)
	case syntax.Hole:
		return nil, c.Fresh()
	}
	for _, saved := range kids {
		if saved.IsTerm() || saved.Kind == syntax.Bad {
			c.infer(saved)
		}
	}
	return nil, unify.Unknown
}

func (c *checker) inferWith(binder *syntax.Node, typ *unify.Type, scope *syntax.Node) *unify.Type {
	c.locals.Bind(c.Session, binder, typ)
	defer c.locals.Unbind()
	return c.infer(scope)
}

func (c *checker) global(name *syntax.Node) *unify.Type {
	declaration := c.Lookup(name.Space, name.Name)
	if declaration == nil {
		c.ReportUnbound(name, ruleVar)
		return unify.Unknown
	}
	instance, variables := c.Instantiate(declaration.Type)
	c.noteInstance(name, variables)
	c.Proof.Assume(name, instance)
	return instance
}

func (c *checker) matchPair(t *syntax.Node) *unify.Type {
	first, second := c.parts(ruleMatchProd, t, syntax.Product, "a `prod` pattern needs a pair, but this has type %s")
	c.locals.Bind(c.Session, t.Kids[1], first)
	defer c.locals.Unbind()
	return c.inferWith(t.Kids[2], second, t.Kids[3])
}

// projection types fst(e) or snd(e) as the match that it abbreviates.
func (c *checker) projection(t *syntax.Node) *unify.Type {
	message := "`fst` needs a pair, but this has type %s"
	if t.Kind == syntax.Snd {
		message = "`snd` needs a pair, but this has type %s"
	}
	first, second := c.parts(ruleMatchProd, t, syntax.Product, message)
	part := first
	if t.Kind == syntax.Snd {
		part = second
	}
	if c.Proof != nil {
		match := expandTerm(t)
		context := c.locals.Context.Extend(match.Kids[1], first).Extend(match.Kids[2], second)
		c.Proof.Add(proof.By(ruleVar, context, match.Kids[3], part))
	}
	return part
}

func (c *checker) rec(t *syntax.Node) *unify.Type {
	declared, body := c.annotation(t.Kids[0]), t.Kids[2]
	c.fit(ruleRec, t, declared, typed{body, c.inferWith(t.Kids[1], declared, body)},
		"the `rec` is declared to have type %s, but its body has type %s",
		calculus.Related{At: t.Kids[0], Message: "the type is declared here"})
	return declared
}

func (c *checker) app(t *syntax.Node) *unify.Type {
	parameter, result := c.parts(ruleApp, t, syntax.Arrow, "`app` needs a function, but this has type %s")
	c.premise(ruleApp, t, t.Kids[1], parameter, "the function takes an argument of type %s, but this has type %s")
	return result
}

func (c *checker) matchSum(t *syntax.Node) *unify.Type {
	left, right := c.parts(ruleMatchSum, t, syntax.Sum, "`left` and `right` patterns need a sum, but this has type %s")
	return c.branches(ruleMatchSum, t,
		typed{t.Kids[2], c.inferWith(t.Kids[1], left, t.Kids[2])},
		typed{t.Kids[4], c.inferWith(t.Kids[3], right, t.Kids[4])})
}

func (c *checker) genericMap(t *syntax.Node) *unify.Type {
	op := c.operator(t.Kids[0], t.Kids[1])
	if len(op.faults) > 0 {
		c.reportOperator(t, op.faults)
		op.before = unify.Unknown
	}
	x, body, mapped := t.Kids[2], t.Kids[3], t.Kids[4]
	c.Unify(op.to, c.inferWith(x, op.from, body)) // op.to is fresh, so this cannot fail
	if !c.fit(ruleMap, t, op.before, typed{mapped, c.infer(mapped)}, "the `map` needs an expression of type %s, but this has type %s") {
		problem := &c.Problems[len(c.Problems)-1]
		problem.Related = append(problem.Related, calculus.Related{At: t.Kids[1], Message: c.mapNote(t, op.from)})
	}
	return op.after
}

func (c *checker) ifNothing(t *syntax.Node) *unify.Type {
	element := c.annotation(t.Kids[0])
	c.premise(ruleIfN, t, t.Kids[1], unify.New(syntax.MaybeType, element),
		"the `ifNothing` needs an expression of type %s, but this has type %s",
		calculus.Related{At: t.Kids[0], Message: "the element type is declared here"})
	if c.failed { // the annotation may be what is wrong
		element = unify.Unknown
	}
	return c.branches(ruleIfN, t,
		typed{t.Kids[2], c.infer(t.Kids[2])},
		typed{t.Kids[4], c.inferWith(t.Kids[3], element, t.Kids[4])})
}
