package disco

import (
	"fmt"
	"slices"

	"gentzen/analysis/internal/calculus"
	"gentzen/analysis/internal/proof"
	"gentzen/syntax"
)

// operatorNames spells the operators in messages.
var operatorNames = map[syntax.Kind]string{
	syntax.Neg: "-", syntax.Not: "not", syntax.Add: "+", syntax.Sub: "-", syntax.Mul: "*", syntax.Div: "/",
	syntax.Mod: "%", syntax.Pow: "^", syntax.And: "&&", syntax.Or: "||", syntax.Divides: "|",
}

// wantedBy says who wants a type, as the end of a sentence.
func (c *checker) wantedBy(asker *syntax.Node, want *typ) string {
	switch {
	case asker == nil:
	case asker.Kind == syntax.App:
		return c.Sprintf("%s takes an argument of type %s", asker.Kids[0], want)
	case asker.Kind == syntax.Ascribe:
		return c.Sprintf("it is annotated with %s", want)
	case asker.Kind == syntax.IfGuard:
		return c.Sprintf("the condition of an `if` must have type %s", want)
	case operatorNames[asker.Kind] != "":
		return c.Sprintf("`%s` works on %s", operatorNames[asker.Kind], want)
	}
	return c.Sprintf("%s is wanted here", want)
}

func (c *checker) rejectSubtype(t *syntax.Node, found, want *typ, asker *syntax.Node) {
	message := c.Sprintf("%s has type %s, but %s: %s", t, found, c.wantedBy(asker, want), c.whyNoSubtype(found, want))
	c.Report(calculus.Problem{Rule: chkFlip, In: t, At: t, Message: message + c.subtypeHint(t, found, want, asker)})
}

// rejectShape reports a function, an injection or a pair where the type wanted has another form.
func (c *checker) rejectShape(t *syntax.Node, want *typ, asker *syntax.Node) {
	problem := calculus.Problem{Rule: chkFlip, In: t, At: t}
	noun := map[syntax.Kind]string{syntax.Arrow: "a function", syntax.Sum: "of a sum type", syntax.Product: "a pair"}[shapes[t.Kind]]
	problem.Message = c.Sprintf("%s is %s, but %s", t, noun, c.wantedBy(asker, want))
	if t.Kind == syntax.Lam && t.Has(syntax.Sugared) {
		problem.Message = c.Sprintf("this definition has more parameters than its type has arrows: only %s is left", want)
		if parameter := t.Kids[1]; parameter.Span().Len() > 0 {
			problem.At = parameter
		}
	}
	c.Report(problem)
}

// rejectUnannotated reports a term that can only be checked, where it must
// synthesise. It is applied if it stands left in a juxtaposition.
func (c *checker) rejectUnannotated(t *syntax.Node, applied bool) {
	problem := calculus.Problem{Rule: chkAbs, In: t, At: t}
	switch {
	case t.Kind == syntax.Lam && t.Has(syntax.Sugared):
		problem.Message = c.Sprintf("a definition with parameters needs a signature, because a function does not synthesise a type\n"+
			"Add a line with its name and its type, such as `f : %s`.", c.Printer.Print(compound(syntax.Arrow, natType, natType).spelling))
	case t.Kind == syntax.Lam:
		problem.Message = c.Sprintf("%s does not synthesise a type: nothing here gives the type of its parameter\n", t) +
			c.annotationHint(t)
	default:
		problem.Rule = chkInl
		if t.Kind == syntax.Right {
			problem.Rule = chkInr
		}
		problem.Message = c.Sprintf("%s does not synthesise a type: nothing here gives the other side of its sum\n", t)
		if applied && !t.Has(syntax.Parenthesized) {
			problem.Message += "An injection takes one atom, so a call or a product after it needs parentheses, as in `inl (f x)`."
		} else {
			problem.Message += c.annotationHint(t)
		}
	}
	c.Report(problem)
	mark := c.Proof.Mark()
	if n := c.conclude(mark, c.checkPremises(t, unknown, nil), checks, t, unknown); n != nil {
		n.Unmet = infers.Of(n.Context, t, "T")
	}
}

func (c *checker) rejectApplication(t *syntax.Node, left *typ) {
	head := t.Kids[0]
	message := c.Sprintf("%s has type %s, so it is neither a function to apply nor a number to multiply", head, left)
	if head.Kind == syntax.App {
		message += "\nIs there an argument too many, or are parentheses missing around one?"
	}
	c.Report(calculus.Problem{Rule: infApply, In: t, At: head, Wanted: "T₁ → T₂", Message: message})
}

// rejectOperand reports an operand of arithmetic that is no number.
func (c *checker) rejectOperand(rule *proof.Rule, t *syntax.Node, index int, found *typ) {
	operand := t.Kids[index]
	need := fmt.Sprintf("`%s` works on numbers", operatorNames[t.Kind])
	if t.Kind == syntax.App {
		need = c.Sprintf("it stands beside the number %s, which can only multiply another number", t.Kids[0])
	}
	message := c.Sprintf("%s has type %s, but %s", operand, found, need) + c.operandHint(t, index, found)
	c.Report(calculus.Problem{Rule: rule, In: t, At: operand, Wanted: "ν", Message: message})
}

func (c *checker) rejectRemainder(t *syntax.Node, types []*typ) {
	index := slices.IndexFunc(types, func(operand *typ) bool { return operand.kind == syntax.RatType })
	c.Report(calculus.Problem{Rule: infMod, In: t, At: t.Kids[index], Message: c.Sprintf(
		"%s has type %s, but a remainder is defined on %s and %s only", t.Kids[index], types[index], natType, intType)})
}

func (c *checker) rejectExponent(t *syntax.Node, found *typ) {
	c.Report(calculus.Problem{Rule: infPow, In: t, At: t.Kids[1], Wanted: natType, Message: c.Sprintf(
		"%s has type %s, but an exponent must have type %s or %s", t.Kids[1], found, natType, intType)})
}

func (c *checker) rejectAmbiguousPower(t, product *syntax.Node) {
	left, right := product.Kids[0], product.Kids[1]
	other := product.With(1, t.With(0, right))
	if product != t.Kids[0] {
		other = syntax.New(syntax.Mul, t.With(1, replaceProduct(t.Kids[1], left)), right)
	}
	c.Report(calculus.Problem{Rule: infPow, In: t, At: t, Message: c.Sprintf(
		"the product %s beside `^` can be read in two ways, so it needs parentheses\nWrite %s or %s.", product, t, other)})
}

// replaceProduct puts a factor in place of the product under an exponent's signs.
func replaceProduct(exponent, factor *syntax.Node) *syntax.Node {
	if exponent.Kind == syntax.Neg {
		return exponent.With(0, replaceProduct(exponent.Kids[0], factor))
	}
	return factor
}

func (c *checker) rejectMixedComparison(rule *proof.Rule, t *syntax.Node, left, right *typ) {
	c.Report(calculus.Problem{Rule: rule, In: t, At: t, Message: c.Sprintf(
		"%s and %s cannot be compared: %s", t.Kids[0], t.Kids[1], c.whyNoLub(left, right))})
}

func (c *checker) rejectComparison(rule *proof.Rule, t *syntax.Node, premise claim) {
	c.Report(calculus.Problem{Rule: rule, In: t, At: t, Message: c.Sprintf(
		"%s and %s cannot be compared: %s", t.Kids[0], t.Kids[1], c.whyNot(premise))})
}

// rejectBranch reports a branch whose type does not join those before it.
func (c *checker) rejectBranch(t *syntax.Node, index int, earlier, found *typ) {
	result := resultOf(t.Kids[index])
	first := slices.IndexFunc(t.Kids, func(branch *syntax.Node) bool { return branch.Kind != syntax.EmptyBranch })
	c.Report(calculus.Problem{
		Rule: infCase, In: t, At: result,
		Message: c.Sprintf("%s has type %s, but the branches before it have type %s: %s",
			result, found, earlier, c.whyNoLub(earlier, found)),
		Related: []calculus.Related{{At: resultOf(t.Kids[first]), Message: "the first branch"}},
	})
}

func (c *checker) rejectPattern(rule *proof.Rule, p *syntax.Node, matched *typ) {
	noun := map[*proof.Rule]string{
		pUnit: "`()`", pTrue: "a boolean", pFalse: "a boolean", pPair: "a pair",
		pInl: "a value of a sum type", pInr: "a value of a sum type", pNat: "a number", pSucc: "a natural number",
	}[rule]
	message := c.Sprintf("the pattern %s matches %s, but what it is matched against has type %s", p, noun, matched)
	if rule == pSucc && matched.isNumeric() {
		message += "\nUse a variable with a guard instead, as in `when t = n if n > 0`."
	}
	c.Report(calculus.Problem{Rule: rule, In: p, At: p, Message: message})
}

func (c *checker) rejectRepeat(pair, first, again *syntax.Node) {
	c.Report(calculus.Problem{
		Rule: pPair, In: pair, At: again,
		Message: c.Sprintf("%s is bound twice in this pattern\n", again) +
			"To ask for equal parts, give them two names and compare those in an `if` guard.",
		Related: []calculus.Related{{At: first, Message: "first bound here"}},
	})
}
