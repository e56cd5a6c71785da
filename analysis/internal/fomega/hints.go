package fomega

import "gentzen/syntax"

// The hints that follow a message. Each is a sentence, or empty if it does not apply.

// deepestDifference bounds the search for the part in which two types differ.
const deepestDifference = 64

// difference points out the part in which two types differ, if that is not all of them.
func (c *checker) difference(have, want *typ) string {
	found, wanted, isPart := c.differingParts(have, want)
	if !isPart || have.Syntax().Height() < 2 && want.Syntax().Height() < 2 {
		return c.unfolding(want)
	}
	return c.Sprintf("They differ in one part: %s is expected where there is %s.", wanted, found)
}

// differingParts goes down two types that are not equivalent, while they have one shape.
func (c *checker) differingParts(a, b *typ) (partA, partB *typ, isPart bool) {
	partA, partB = a, b
	for range deepestDifference {
		first, second := urgency(a.head()), urgency(b.head())
		switch {
		case c.prover().sameOperator(a, b):
			if a.form == arrowForm && !c.equivalent(a.left, b.left) {
				a, b = a.left, b.left
				break
			}
			for a.form == applicationForm && c.equivalent(a.right, b.right) {
				a, b = a.left, b.left
			}
			a, b = a.right, b.right
		case a.binds() && sameConstructor(a, b):
			variable := c.prover().freshVariable(a.binder, a, b)
			a, b = c.instantiate(a.left, variable), c.instantiate(b.left, variable)
		case (first == 0) != (second == 0):
			a, b = c.expose(a), c.expose(b)
			continue
		default:
			return partA, partB, isPart
		}
		partA, partB, isPart = a, b, true
	}
	return partA, partB, isPart
}

// unfolding says what an abbreviation or a redex stands for.
func (c *checker) unfolding(t *typ) string {
	if exposed := c.expose(t); exposed != t {
		return c.Sprintf("%s stands for %s.", t, exposed)
	}
	return ""
}

// advice names the usual slips behind a term of the wrong type.
func (c *checker) advice(t *syntax.Node, have, want *typ) string {
	found, wanted := c.expose(have), c.expose(want)
	switch {
	case found.form == forallForm && wanted.form != forallForm && t.Kind != syntax.TypeLam &&
		c.equivalent(c.instantiate(found.left, unknown), wanted):
		return c.Sprintf("%s is polymorphic: it may need a type argument in square brackets.", t)
	case wanted.form == forallForm && found.form != forallForm && c.equivalent(c.instantiate(wanted.left, unknown), found):
		body := syntax.NewName(syntax.Global, syntax.Terms, "…")
		return c.Sprintf("A polymorphic term starts with a type abstraction: %s.", syntax.New(syntax.TypeLam, wanted.kind, wanted.binder, body))
	case found.form == arrowForm && c.equivalent(found.right, want):
		return c.Sprintf("%s still needs an argument of type %s.", t, found.left)
	}
	return ""
}

func (c *checker) selfApplication(application *syntax.Node) string {
	function, argument := application.Kids[0], application.Kids[1]
	if function.Kind != syntax.Var || argument.Kind != syntax.Var || function.Name != argument.Name {
		return ""
	}
	a := typeBinder("a")
	identity := bind(forallForm, a, star, arrow(boundVariable(0), boundVariable(0)))
	mended := syntax.New(syntax.App, syntax.New(syntax.TypeApp, function, identity.Syntax()), argument)
	return c.Sprintf("A term can be applied to itself only at a polymorphic type: if %s has type %s, write %s.", function, identity, mended)
}

func (c *checker) tooManyArguments(applied *syntax.Node) string {
	taken := 0
	for t := applied; t.Kind == syntax.App || t.Kind == syntax.TypeApp; t = t.Kids[0] {
		if t.Kind == syntax.App {
			taken++
		}
	}
	if taken == 0 {
		return ""
	}
	return c.Sprintf("Here %s takes only %s; parentheses may be missing.", headOf(applied), count(taken, "term argument"))
}

// shadowing tells apart two types in a message that the source gives one name.
func (c *checker) shadowing(a, b *typ) string {
	var r reader
	for by := c.renamings; by != nil; by = by.outer {
		if r.mentions(use{a, -1, by.to.Name}) || r.mentions(use{b, -1, by.to.Name}) {
			return c.Sprintf("%s is the inner %s, which hides another type of that name.", by.to, by.from)
		}
	}
	for _, variable := range c.locals {
		name := variable.binder.Name
		if variable.kind != nil && c.Lookup(syntax.Types, name) != nil && (r.mentions(use{a, -1, name}) || r.mentions(use{b, -1, name})) {
			return c.Sprintf("The type variable %s is not the type declared under that name, which it hides.", variable.binder)
		}
	}
	return ""
}

// whyNotEquivalent is the reason why a judgement τ₁ ≡ τ₂ fails.
func (c *checker) whyNotEquivalent(a, b *typ) string {
	why := c.Sprintf("%s is not equivalent to %s", a, b)
	partA, partB, isPart := c.differingParts(a, b)
	if isPart {
		why += c.Sprintf(": the first has %s where the second has %s", partA, partB)
	}
	if (c.expose(partA).form == operatorForm) != (c.expose(partB).form == operatorForm) {
		why += "\nThere is no eta rule: an operator that only passes its argument on is not the operator that it passes it to."
	}
	return why
}
