package fomega

import (
	"cmp"
	"fmt"

	"gentzen/analysis/internal/calculus"
	"gentzen/analysis/internal/proof"
	"gentzen/syntax"
)

// report adds a problem, with each hint that is not empty on a line of its own.
func (c *checker) report(problem calculus.Problem, hints ...string) {
	for _, hint := range hints {
		if hint != "" {
			problem.Message += "\n" + hint
		}
	}
	if problem.Rule == nil {
		problem.Code = calculus.CodeSignature
	}
	c.Report(problem)
}

func (c *checker) reportUnbound(name *syntax.Node, rule *proof.Rule) {
	problem := calculus.Problem{Rule: rule, In: name, At: name, Naming: true}
	hint := ""
	switch {
	case !c.isMisplaced(name):
		problem.Unbound = true
		problem.Message = c.Sprintf("%s is not in scope", name)
		if name.Space == syntax.Types {
			problem.Message = "the type " + problem.Message
		}
	case name.Space == syntax.Terms:
		problem.Message = c.Sprintf("%s is a type, but a term is expected here", name)
		hint = "A type argument goes in square brackets, and a type is defined with `type`."
	default:
		problem.Message = c.Sprintf("%s is a term, but a type is expected here", name)
		hint = "Only types go in square brackets or after a colon, and a type is defined with `type`."
	}
	c.report(problem, hint)
}

// isMisplaced reports whether n starts with a type's name where a term
// belongs, or the reverse.
func (c *checker) isMisplaced(n *syntax.Node) bool {
	for n.Kind == syntax.App || n.Kind == syntax.OperatorApp {
		n = n.Kids[0]
	}
	if n.Kind != syntax.Global || c.Lookup(n.Space, n.Name) != nil {
		return false
	}
	other := syntax.Types
	if n.Space == syntax.Types {
		other = syntax.Terms
	}
	return c.locals.Find(other, n.Name) >= 0 || c.Lookup(other, n.Name) != nil
}

// reportImproper reports a type operator where the kind must be *.
func (c *checker) reportImproper(n, kind, parent *syntax.Node, rule *proof.Rule) {
	place := "the type of a term"
	switch rule {
	case tAbs:
		place = "the type of a parameter"
	case kApp:
		place = "each side of an arrow"
	case kForall:
		place = "the body of a quantified type"
	}
	c.report(calculus.Problem{
		Rule: rule, In: parent, At: n, Wanted: star,
		Message: c.Sprintf("%s has kind %s, but %s must have kind %s", n, kind, place, star),
	}, c.missingArguments(n, kind, star))
}

// missingArguments is a hint for an operator that would fit if it were applied further.
func (c *checker) missingArguments(operator, have, want *syntax.Node) string {
	for missing := 1; have.Kind == syntax.KindArrow; missing++ {
		if have = have.Kids[1]; sameKind(have, want) {
			return c.Sprintf("%s is a type operator that still needs %s.", operator, count(missing, "argument"))
		}
	}
	return ""
}

func count(n int, noun string) string {
	if n == 1 {
		return "1 " + noun
	}
	return fmt.Sprintf("%d %ss", n, noun)
}

func (c *checker) reportDeclaredKind(item *syntax.Item, have, declared *syntax.Node) {
	c.report(calculus.Problem{
		At: item.Body, Wanted: declared,
		Message: c.Sprintf("%s is declared to have kind %s, but %s has kind %s", item.Name, declared, item.Body, have),
		Related: []calculus.Related{{At: item.Type, Message: "the kind is declared here"}},
	}, c.missingArguments(item.Body, have, declared))
}

func (c *checker) reportNotAnOperator(application, argumentKind *syntax.Node) {
	operator := application.Kids[0]
	head, taken := operator, 0
	for ; head.Kind == syntax.OperatorApp; head = head.Kids[0] {
		taken++
	}
	hint := ""
	switch {
	case taken > 0:
		hint = c.Sprintf("%s takes only %s.", head, count(taken, "argument"))
	case head.Kind == syntax.Var:
		kind := syntax.New(syntax.KindArrow, argumentKind, star)
		hint = c.Sprintf("A kind that is left out is %s. To make %s an operator, bind it with a kind such as %s.", star, head, kind)
	}
	c.report(calculus.Problem{
		Rule: kApp, In: application, At: operator, Wanted: syntax.New(syntax.KindArrow, argumentKind, unknownKind),
		Message: c.Sprintf("%s has kind %s, so it cannot be applied to %s", operator, star, application.Kids[1]),
	}, hint)
}

// reportArgumentKind reports a type of the wrong kind, given to an operator or a term.
func (c *checker) reportArgumentKind(application *syntax.Node, rule *proof.Rule, have, want *syntax.Node) {
	argument := application.Kids[1]
	c.report(calculus.Problem{
		Rule: rule, In: application, At: argument, Wanted: want,
		Message: c.Sprintf("%s expects a type of kind %s, but %s has kind %s", application.Kids[0], want, argument, have),
	}, c.missingArguments(argument, have, want))
}

func (c *checker) reportArgument(application *syntax.Node, have, want *typ) {
	function, argument := application.Kids[0], application.Kids[1]
	advice := cmp.Or(c.selfApplication(application), c.advice(argument, have, want))
	c.report(calculus.Problem{
		Rule: tApp, In: application, At: argument,
		Message: c.Sprintf("%s expects an argument of type %s, but %s has type %s", function, want, argument, have),
		Related: []calculus.Related{{At: function, Message: c.Sprintf("this function expects %s", want)}},
	}, c.difference(have, want), advice, c.shadowing(have, want))
}

func (c *checker) reportNotAFunction(application *syntax.Node, function, argument *typ) {
	applied, given := application.Kids[0], application.Kids[1]
	problem := calculus.Problem{Rule: tApp, In: application, At: applied}
	exposed := c.expose(function)
	if exposed.form != forallForm {
		problem.Message = c.Sprintf("%s has type %s, which is not a function type, so it cannot be applied to %s", applied, function, given)
		c.report(problem, c.selfApplication(application), c.tooManyArguments(applied))
		return
	}
	if c.isMisplaced(given) {
		return // the brackets are missing, and that is reported
	}
	mended := syntax.New(syntax.App, syntax.New(syntax.TypeApp, applied, c.likelyTypeArgument(exposed, argument)), given)
	problem.Message = c.Sprintf("%s has the polymorphic type %s, so it needs a type argument before %s", applied, function, given)
	c.report(problem, c.unfolding(function), c.Sprintf("Type arguments are never inferred. Write one in square brackets: %s.", mended))
}

func (c *checker) reportNotPolymorphic(application *syntax.Node, have *typ) {
	applied, given := application.Kids[0], application.Kids[1]
	hint := ""
	if exposed := c.expose(have); exposed.form == arrowForm {
		if c.isMisplaced(given) {
			return // the brackets are too many, and that is reported
		}
		hint = c.Sprintf("It expects a term of type %s next.", exposed.left)
	}
	c.report(calculus.Problem{
		Rule: tTyApp, In: application, At: applied,
		Message: c.Sprintf("%s has type %s, which is not polymorphic, so it cannot be applied to the type %s", applied, have, given),
	}, hint)
}

func (c *checker) reportAnnotation(ascription *syntax.Node, have, declared *typ) {
	problem := calculus.Problem{
		Rule: tAnnot, In: ascription,
		Related: []calculus.Related{{At: ascription.Kids[1], Message: "the annotation is here"}},
	}
	c.reportMismatch(problem, "is annotated with", ascription.Kids[0], have, declared)
}

func (c *checker) reportSignature(t *syntax.Node, have, declared *typ) {
	c.reportMismatch(calculus.Problem{}, c.Claim(), t, have, declared)
}

// reportMismatch reports a term that does not have the type written for it. It
// follows the term's λs for as long as they agree with that type.
func (c *checker) reportMismatch(problem calculus.Problem, claim string, t *syntax.Node, have, declared *typ) {
	whole, want := t, declared
	because := c.Sprintf("The whole term should have type %s.", declared)
	for {
		found, wanted := c.expose(have), c.expose(want)
		if !sameConstructor(found, wanted) || t.Kind != syntax.Lam && t.Kind != syntax.TypeLam {
			break
		}
		if t.Kind == syntax.TypeLam {
			variable := c.prover().freshVariable(t.Kids[1], found, wanted)
			t, have, want = t.Kids[2], c.instantiate(found.left, variable), c.instantiate(wanted.left, variable)
			continue
		}
		if !c.equivalent(found.left, wanted.left) {
			problem.At = t.Kids[0]
			problem.Message = c.Sprintf("the parameter %s has type %s, but should have type %s", t.Kids[1], found.left, wanted.left)
			c.report(problem, because, c.difference(found.left, wanted.left), c.shadowing(found.left, wanted.left))
			return
		}
		t, have, want = t.Kids[2], found.right, wanted.right
	}
	problem.At = t
	switch {
	case t.Has(syntax.ResultType):
		problem.At, problem.Message = t.Kids[1], c.Sprintf("the result type is %s, but should be %s", have, want)
	case t == whole:
		because, problem.Message = "", c.Sprintf("%s has type %s, but %s type %s", withoutResultType(t), have, claim, want)
	default:
		problem.Message = c.Sprintf("%s has type %s, but should have type %s", withoutResultType(t), have, want)
	}
	c.report(problem, because, c.difference(have, want), c.advice(withoutResultType(t), have, want), c.shadowing(have, want))
}
