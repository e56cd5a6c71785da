package disco

import "gentzen/syntax"

// This file words the reasons and the hints in messages. A reason is a clause,
// and a hint is a line of its own or empty.

// described prints a type, and what it stands for if it is an abbreviation.
func (c *checker) described(t *typ) string {
	if t.spelling.Kind == syntax.Global && t.spelling.Name != t.name {
		return c.Sprintf("%s (that is, %s)", t, t.exposed())
	}
	return c.Sprintf("%s", t)
}

func (c *checker) whyNoSubtype(a, b *typ) string {
	lower, upper, turned := c.conflict(a, b)
	why := c.described(lower) + " is not a subtype of " + c.described(upper)
	switch {
	case turned:
		return why + ", and a function must accept every argument that its new type allows"
	case lower != a:
		return "the part " + why
	}
	return why
}

func (c *checker) whyNoLub(a, b *typ) string {
	why := c.Sprintf("%s and %s have no least upper bound", a, b)
	left, right := c.unjoinable(a, b)
	switch {
	case left.kind == syntax.Arrow && right.kind == syntax.Arrow:
		why += c.Sprintf(", because the domains %s and %s differ", left.left, right.left)
	case left != a:
		why += c.Sprintf(", because their parts %s and %s have none", left, right)
	}
	return why
}

func (c *checker) whyNot(failed claim) string {
	why := c.Sprintf("%s %s", failed.of, failed.property.lack)
	obstacle := failed.obstacle()
	switch {
	case obstacle.property != failed.property:
		return why + c.Sprintf(", because comparing functions needs a finite domain, and %s is not finite", obstacle.of)
	case obstacle.of.kind == syntax.Global:
		return why + c.Sprintf(", because nothing is known of the abstract type %s", obstacle.of.exposed())
	case obstacle != failed:
		return why + c.Sprintf(", because its part %s is not", obstacle.of)
	}
	return why
}

func (c *checker) annotationHint(t *syntax.Node) string {
	placeholder := syntax.New(shapes[t.Kind], abstractType("T1").spelling, abstractType("T2").spelling)
	return c.Sprintf("Annotate it, as in %s with your own types, or use it where a signature gives its type.",
		syntax.New(syntax.Ascribe, t, placeholder))
}

// subtypeHint suggests a remedy for the usual causes of a failed CHK_FLIP.
func (c *checker) subtypeHint(t *syntax.Node, found, want *typ, asker *syntax.Node) string {
	if found.kind == syntax.Arrow && asker != nil && asker.Kind == syntax.Not {
		return "\n`not` takes one atom, so a call after it needs parentheses, as in `not (f x)`."
	}
	if found.kind == syntax.Arrow && want.kind != syntax.Arrow {
		return missingArgument
	}
	if !found.isNumeric() || !want.isNumeric() {
		return ""
	}
	if found.kind == syntax.RatType {
		if findOperator(t, syntax.Div) != nil {
			return c.Sprintf("\nA quotient has type %s even where the division is exact.", ratType)
		}
		if power := findOperator(t, syntax.Pow); power != nil && findOperator(power.Kids[1], syntax.Sub) != nil {
			return c.Sprintf("\nThe exponent %s may be negative, so the power has type %s.", power.Kids[1], ratType)
		}
		return ""
	}
	difference := findOperator(t, syntax.Sub)
	if difference == nil {
		return ""
	}
	return c.Sprintf("\nA difference may be negative. To take 1 from a natural number, match it with the pattern `S k`, "+
		"as in `when %s = S k`, and use `k`.", c.Printer.Print(difference.Kids[0]))
}

const missingArgument = "\nIt is a function: is an argument missing?"

// findOperator returns the first use of an operator in a piece of arithmetic, or nil.
func findOperator(t *syntax.Node, operator syntax.Kind) *syntax.Node {
	switch t.Kind {
	case operator:
		return t
	case syntax.Add, syntax.Sub, syntax.Mul, syntax.Neg, syntax.Pow, syntax.Mod, syntax.App:
		if t.Kind == syntax.App && t.Kids[0].Kind == syntax.Global {
			return nil // most likely a call, whose arguments do not give its type
		}
		for _, operand := range t.Kids {
			if found := findOperator(operand, operator); found != nil {
				return found
			}
		}
	}
	return nil
}

// operandHint suggests a remedy for an operand of t that is no number.
func (c *checker) operandHint(t *syntax.Node, index int, found *typ) string {
	switch {
	case found.kind == syntax.VoidType:
		return c.Sprintf("\nThe rule needs a numeric type itself, not a subtype of one. Annotate the operand, as in %s.",
			syntax.New(syntax.Ascribe, t.Kids[index], natType.spelling))
	case found.kind != syntax.Arrow:
		return ""
	case t.Kind == syntax.Sub && index == 0:
		return c.Sprintf("\nA negative argument needs parentheses, as in %s.",
			syntax.New(syntax.App, t.Kids[0], syntax.New(syntax.Neg, t.Kids[1])))
	case t.Kind == syntax.App:
		return "\nTo multiply by the result of a call, write `*` or put the call in parentheses."
	}
	return missingArgument
}
