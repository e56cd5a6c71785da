package fomega

import (
	"slices"

	"gentzen/analysis/internal/proof"
	"gentzen/syntax"
)

// The hints that follow a message. Each is a sentence, or empty if it does not apply.

// deepestDifference bounds the search for the part in which two types differ.
const deepestDifference = 64

// difference points out the part in which two types differ, if that is not all of them.
func (c *checker) difference(have, want *typ) string {
	found, wanted, isPart := c.differingParts(have, want)
	if !isPart || have.Opening(2).Height() < 2 && want.Opening(2).Height() < 2 {
		return c.unfolding(want)
	}
	return c.Sprintf("The first difference: %s is expected where there is %s.", wanted, found)
}

// differingParts goes down two types that are not equivalent, while they have
// one shape and it is plain where they differ.
func (c *checker) differingParts(a, b *typ) (partA, partB *typ, isPart bool) {
	partA, partB = a, b
	for range deepestDifference {
		if (urgency(a.head()) == 0) != (urgency(b.head()) == 0) {
			a, b = c.expose(a), c.expose(b)
		}
		parts := c.partsOf(a, b)
		i := slices.IndexFunc(parts, func(part pair) bool { return c.plainlyDifferent(part.a, part.b) })
		if i < 0 {
			break
		}
		a, b = parts[i].a, parts[i].b
		partA, partB, isPart = a, b, true
	}
	return partA, partB, isPart
}

// partsOf pairs the parts of two types from the left, if they have one shape.
func (c *checker) partsOf(a, b *typ) (parts []pair) {
	switch {
	case a.form == arrowForm && b.form == arrowForm:
		return []pair{{a.left, b.left}, {a.right, b.right}}
	case a.binds() && sameConstructor(a, b):
		variable := c.prover().freshVariable(a.binder, a, b)
		return []pair{{c.instantiate(a.left, variable), c.instantiate(b.left, variable)}}
	case c.prover().sameOperator(a, b):
		for ; a.form == applicationForm; a, b = a.left, b.left {
			parts = append(parts, pair{a.right, b.right})
		}
		slices.Reverse(parts)
	}
	return parts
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
		c.plainlyEquivalent(c.instantiate(found.left, unknown), wanted):
		return c.Sprintf("%s is polymorphic: it may need a type argument in square brackets.", t)
	case wanted.form == forallForm && found.form != forallForm && c.plainlyEquivalent(c.instantiate(wanted.left, unknown), found):
		return c.Sprintf("A polymorphic term starts with a type abstraction: %s.", syntax.New(syntax.TypeLam, wanted.kind, wanted.binder, ellipsis))
	case found.form == arrowForm && c.plainlyEquivalent(found.right, want):
		return c.Sprintf("%s still needs an argument of type %s.", t, found.left)
	}
	return ""
}

// likelyTypeArgument guesses the type to give a polymorphic function, from the
// type of the term that it is given.
func (c *checker) likelyTypeArgument(forall, argument *typ) *syntax.Node {
	if forall.left.form != arrowForm {
		return ellipsis
	}
	for parameter := forall.left.left; argument != unknown && parameter.reach > 0; {
		if parameter.form == boundForm {
			return proof.Opening(argument, c.Printer)
		}
		if argument.form != parameter.form {
			argument = c.expose(argument)
		}
		switch {
		case argument.form != parameter.form || parameter.binds():
			return ellipsis
		case parameter.left.reach > 0:
			parameter, argument = parameter.left, argument.left
		default:
			parameter, argument = parameter.right, argument.right
		}
	}
	return ellipsis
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
	for i := range c.locals.Len() {
		binder, variable := c.locals.At(i)
		name := binder.Name
		if variable.kind != nil && c.Lookup(syntax.Types, name) != nil && (r.mentions(use{a, -1, name}) || r.mentions(use{b, -1, name})) {
			return c.Sprintf("The type variable %s is not the type declared under that name, which it hides.", binder)
		}
	}
	return ""
}

// isEtaExpansion reports whether a is λα, b α.
func (c *checker) isEtaExpansion(a, b *typ) bool {
	if a, b = c.expose(a), c.expose(b); a.form != operatorForm || b.form == operatorForm {
		return false
	}
	variable := c.prover().freshVariable(a.binder, a, b)
	return c.plainlyEquivalent(c.instantiate(a.left, variable), apply(b, variable))
}

// whyNotEquivalent is the reason why a judgement τ₁ ≡ τ₂ fails.
func (c *checker) whyNotEquivalent(a, b *typ) string {
	why := c.Sprintf("%s is not equivalent to %s", a, b)
	partA, partB, isPart := c.differingParts(a, b)
	if isPart {
		why += c.Sprintf(": the first has %s where the second has %s", partA, partB)
	}
	if c.isEtaExpansion(partA, partB) || c.isEtaExpansion(partB, partA) {
		why += c.Sprintf("\nEquivalence has no eta rule, which would equate %s and %s.", partA, partB)
	}
	return why
}
