package stlc

import (
	"gentzen/analysis/internal/calculus"
	"gentzen/analysis/internal/proof"
	"gentzen/analysis/internal/unify"
	"gentzen/syntax"
)

var boolType = unify.New(syntax.BoolType)

type checker struct {
	unify.Unifier
	locals calculus.Locals[*unify.Type]
}

func newChecker(session *calculus.Session) calculus.Checker {
	return &checker{Unifier: unify.Unifier{Session: session}}
}

func (c *checker) Term(t *syntax.Node, want calculus.Type) calculus.Type {
	return c.Conclude(t, c.infer(t), want)
}

func (c *checker) infer(t *syntax.Node) *unify.Type {
	c.Budget.Spend(1)
	mark := c.Proof.Mark()
	rule, typ := c.applyRule(t)
	if c.Proof != nil {
		context := c.locals.Context
		n := (&proof.Node{Rule: rule, Judgement: hasType.Of(context, t, typ)}).About(context, t, typ)
		if rule == typingVar {
			n.Where("%s : %s ∈ Γ", t, typ)
		}
		c.Proof.Conclude(mark, n)
	}
	return typ
}

// applyRule infers the types of a term's parts, and then fits them together.
func (c *checker) applyRule(t *syntax.Node) (*proof.Rule, *unify.Type) {
	switch t.Kind {
	case syntax.Var:
		return typingVar, c.locals.TypeOf(t)
	case syntax.Global:
		return typingVar, c.inferName(t)
	case syntax.Lam:
		return typingAbs, c.inferLam(t.Kids[0], t.Kids[1], t.Kids[2])
	case syntax.App:
		return typingApp, c.inferApp(t, t.Kids[0], t.Kids[1])
	case syntax.True:
		return typingTrue, boolType
	case syntax.False:
		return typingFalse, boolType
	case syntax.If:
		return typingIf, c.inferIf(t, t.Kids[0], t.Kids[1], t.Kids[2])
	case syntax.Hole:
		return nil, c.Fresh()
	}
	for _, saved := range t.Kids {
		c.infer(saved)
	}
	return nil, unify.Unknown
}

func (c *checker) inferName(name *syntax.Node) *unify.Type {
	declaration := c.Lookup(syntax.Terms, name.Name)
	switch {
	case declaration == nil:
		c.ReportUnbound(name, typingVar)
		return unify.Unknown
	case declaration.Untypable:
		c.Report(calculus.Problem{
			Rule: typingVar, In: name, At: name,
			Message: c.Sprintf("%s has no type\nIt is defined under #untyped, as a term that no rule can type.", name),
		})
		return unify.Unknown
	}
	instance, _ := c.Instantiate(declaration.Type)
	c.Proof.Assume(name, instance)
	return instance
}

func (c *checker) inferLam(annotation, x, body *syntax.Node) *unify.Type {
	var parameter *unify.Type
	if annotation.Kind == syntax.Absent {
		parameter = c.Fresh()
	} else {
		parameter = c.Read(annotation, nil)
	}
	c.locals.Bind(c.Session, x, parameter)
	defer c.locals.Unbind()
	return unify.New(syntax.Arrow, parameter, c.infer(body))
}

func (c *checker) inferApp(t, function, argument *syntax.Node) *unify.Type {
	functionType, argumentType := c.infer(function), c.infer(argument)
	if c.Head(functionType).Kind() == syntax.Var {
		// Solve it in one go, so that a failure leaves the variable as it was.
		result := c.Fresh()
		wanted := unify.New(syntax.Arrow, argumentType, result)
		mismatch := c.Unify(wanted, functionType)
		if mismatch == nil {
			return result
		}
		c.reportApplication(t, functionType, wanted, mismatch)
		return unify.Unknown
	}
	parameter, result, ok := c.Parts(functionType, syntax.Arrow)
	if !ok {
		c.reportApplication(t, functionType, unify.New(syntax.Arrow, argumentType, c.Fresh()), nil)
	} else if mismatch := c.Unify(parameter, argumentType); mismatch != nil {
		c.Report(calculus.Problem{
			Rule: typingApp, In: t, At: argument, Wanted: parameter,
			Message: c.Sprintf("%s expects an argument of type %s, but %s has type %s", function, parameter, argument, argumentType) +
				c.Explain(mismatch, parameter, argumentType),
			Related: []calculus.Related{{At: function, Message: c.Sprintf("the function has type %s", functionType)}},
		})
		return c.Settled(result)
	}
	return result
}

// reportApplication reports a term that is applied and cannot be a function.
func (c *checker) reportApplication(t *syntax.Node, found, wanted *unify.Type, mismatch *unify.Mismatch) {
	function, argument := t.Kids[0], t.Kids[1]
	problem := calculus.Problem{Rule: typingApp, In: t, At: function, Wanted: wanted}
	switch {
	case mismatch != nil && mismatch.Circular && function.Kind == syntax.Var && argument.Kind == syntax.Var && function.Name == argument.Name:
		problem.At = t
		problem.Message = c.Sprintf("%s is applied to itself, and self-application has no simple type%s\nAfter #untyped such terms are accepted.",
			function, c.Explain(mismatch, wanted, found))
	case mismatch != nil && mismatch.Circular:
		problem.At = t
		problem.Message = c.Sprintf("%s cannot be applied to %s, whose type depends on its own%s", function, argument, c.Explain(mismatch, wanted, found))
	case function.Kind == syntax.App:
		problem.Message = c.Sprintf("%s has type %s and is not a function, so it cannot be applied to %s\n"+
			"Is this an argument too many, or are parentheses missing?", function, found, argument)
	default:
		problem.Message = c.Sprintf("%s has type %s and is not a function, so it cannot be applied to %s", function, found, argument)
	}
	if problem.At == t {
		c.Proof.Want(function, wanted)
		problem.Wanted = nil
	}
	c.Report(problem)
}

func (c *checker) inferIf(t, condition, yes, no *syntax.Node) *unify.Type {
	conditionType, yesType, noType := c.infer(condition), c.infer(yes), c.infer(no)
	if c.Unify(boolType, conditionType) != nil {
		c.Report(calculus.Problem{
			Rule: typingIf, In: t, At: condition, Wanted: boolType,
			Message: c.Sprintf("the condition of `if` must have type `Bool`, but %s has type %s", condition, conditionType),
		})
	}
	if mismatch := c.Unify(yesType, noType); mismatch != nil {
		c.Report(calculus.Problem{
			Rule: typingIf, In: t, At: no, Wanted: yesType,
			Message: c.Sprintf("the branches of `if` must have one type, but the first has type %s and the second has type %s", yesType, noType) +
				c.Explain(mismatch, yesType, noType),
			Related: []calculus.Related{{At: yes, Message: c.Sprintf("the first branch has type %s", yesType)}},
		})
		return unify.Unknown
	}
	return yesType
}

// Scope finds no fault in an open term. It only makes known which names are used.
func (c *checker) Scope(t *syntax.Node) {
	if t.Kind == syntax.Global && t.Space == syntax.Terms {
		c.Lookup(syntax.Terms, t.Name)
	}
	for _, kid := range t.Kids {
		c.Scope(kid)
	}
}

// Judge leaves FV, ≡α and ≡β to the evaluator: they need no types.
func (c *checker) Judge(judgement *syntax.Node) *calculus.Verdict {
	for _, t := range judgement.Kids {
		c.Scope(t)
		if c.Proof != nil { // hovers still show the types that parts have
			c.Quietly(func() { c.Term(t, nil) })
		}
	}
	return nil
}

// Core turns each name that is not in scope into a free variable. It drops an
// annotation that each use of a definition instantiates afresh.
func (c *checker) Core(t *syntax.Node) *syntax.Node {
	switch {
	case t.Kind == syntax.Global && t.Space == syntax.Terms && c.Lookup(syntax.Terms, t.Name) == nil:
		return syntax.NewName(syntax.Var, syntax.Terms, t.Name).At(t.Span())
	case t.Kind == syntax.Lam && c.Defining && c.Read(t.Kids[0], nil).HasRigid():
		t = t.With(0, syntax.None)
	}
	return t.Map(c.Core)
}
