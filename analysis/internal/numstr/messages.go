package numstr

import (
	"slices"
	"strings"

	"gentzen/analysis/internal/calculus"
	"gentzen/analysis/internal/proof"
	"gentzen/syntax"
)

// spell quotes a type, and says what it is if it is an abbreviation.
func (c *checker) spell(t *simple) string {
	if t.spelling.Kind == syntax.Global {
		return c.Sprintf("%s (which is %s)", t, syntax.New(t.base))
	}
	return c.Sprintf("%s", t)
}

// reportMismatch reports that the premise about t needed another type.
func (c *checker) reportMismatch(p calculus.Problem, t *syntax.Node, want *simple, message string) {
	c.Proof.Want(t, want)
	p.At, p.Message = resultOf(t), message
	if at := p.At; at.Kind == syntax.String && at.Name != "" && strings.Trim(at.Name, "0123456789") == "" {
		p.Message += "\nDigits between quotes are a string. Leave out the quotes for a number."
	}
	if t.Kind == syntax.Var {
		if binder := c.innermost(c.around, t.Space, t.Name); binder != nil {
			p.Related = append(p.Related, calculus.Related{At: binder, Message: c.Sprintf("%s gets its type here", binder)})
		}
	}
	c.Report(p)
}

// resultOf returns the smallest part of t that gives it its type.
func resultOf(t *syntax.Node) *syntax.Node {
	for t.Kind == syntax.Let || t.Kind == syntax.Fun {
		t = t.Kids[len(t.Kids)-1]
	}
	return t
}

func (c *checker) reportResult(p calculus.Problem, body *syntax.Node, found, want *simple) {
	c.reportMismatch(p, body, want,
		c.Sprintf("the function is declared to return a %s, but its body has type %s", c.spell(want), c.spell(found)))
}

// A misfit is an operand of the wrong type.
type misfit struct {
	operand *syntax.Node
	found   *simple
}

// reportOperands gives one error for an operation, however many operands are wrong.
func (c *checker) reportOperands(t *syntax.Node, op *operator, misfits []misfit) {
	p := calculus.Problem{Rule: op.typing, In: t}
	first := misfits[0]
	message := c.Sprintf("`%s` needs a %s here, but this has type %s", op.name, op.operand, c.spell(first.found))
	for _, other := range misfits[1:] {
		c.Proof.Want(other.operand, op.operand)
		p.Related = append(p.Related, calculus.Related{
			At: resultOf(other.operand), Message: c.Sprintf("this operand has type %s too", c.spell(other.found)),
		})
	}
	switch both := len(misfits) == 2; {
	case both && op == plus:
		message += "\nTo join two strings, use `cat`."
	case both && op == cat:
		message += "\nTo add two numbers, use `plus`."
	}
	c.reportMismatch(p, first.operand, op.operand, message)
}

// reportUnbound explains a name that is out of scope because variables and
// functions have separate namespaces, or because no function is recursive.
func (c *checker) reportUnbound(name *syntax.Node, rule *proof.Rule) {
	var message string
	switch {
	case name.Space == syntax.Functions && c.innermost(c.defining, syntax.Functions, name.Name) != nil:
		message = "the function %[1]s is not in scope in its own body\nA `fun` is not recursive: only the expression after it can call it."
	case name.Space == syntax.Functions && c.inScope(syntax.Terms, name.Name):
		message = "%[1]s is a variable, not a function\nOnly a name that a `fun` defines can be called."
	case name.Space == syntax.Terms && c.inScope(syntax.Functions, name.Name):
		message = "%[1]s is a function, and a function is not a value\nCall it, as in `call[" + name.Name + "](e)`."
	default:
		c.ReportUnbound(name, rule)
		return
	}
	c.Report(calculus.Problem{Rule: rule, In: name, At: name, Naming: true, Message: c.Sprintf(message, name)})
}

func (c *checker) inScope(space syntax.Space, name string) bool {
	return c.innermost(c.around, space, name) != nil || c.Lookup(space, name) != nil
}

func (c *checker) innermost(binders []*syntax.Node, space syntax.Space, name string) *syntax.Node {
	for _, binder := range slices.Backward(binders) {
		c.Budget.Spend(1)
		if binder.Space == space && binder.Name == name {
			return binder
		}
	}
	return nil
}

func (c *checker) reportUnboundType(name *syntax.Node) {
	c.ReportUnbound(name, nil)
	if !c.DeclaredLater(name) {
		c.Problems[len(c.Problems)-1].Message += "\nThe built-in types are `Num` and `Str`."
	}
}
