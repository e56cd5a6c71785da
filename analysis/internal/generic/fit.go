package generic

import (
	"gentzen/analysis/internal/calculus"
	"gentzen/analysis/internal/proof"
	"gentzen/analysis/internal/unify"
	"gentzen/syntax"
)

// A typed term is one with the type that it has alone.
type typed struct {
	term *syntax.Node
	typ  *unify.Type
}

// premise infers the type of a part of t, and holds it to the type that the
// rule wants. The message is a format for the type wanted and the type found.
func (c *checker) premise(rule *proof.Rule, t, part *syntax.Node, want *unify.Type, message string, related ...calculus.Related) {
	c.fit(rule, t, want, typed{part, c.infer(part)}, message, related...)
}

// fit is premise for a part whose type is known. It reports whether that fits.
func (c *checker) fit(rule *proof.Rule, t *syntax.Node, want *unify.Type, found typed, message string, related ...calculus.Related) bool {
	mismatch := c.Unify(want, found.typ)
	if mismatch == nil {
		return true
	}
	c.Proof.Want(found.term, want)
	c.fail(calculus.Problem{
		Rule: rule, In: t, At: resultOf(found.term), Related: related,
		Message: c.Sprintf(message, want, found.typ) + c.Explain(mismatch, want, found.typ) + c.hint(t, want, found.typ),
	})
	return false
}

// parts infers the type of t's first kid, and takes it apart as a constructor of
// this kind. The message is a format for the type found.
func (c *checker) parts(rule *proof.Rule, t *syntax.Node, kind syntax.Kind, message string) (first, second *unify.Type) {
	subject := t.Kids[0]
	found := c.infer(subject)
	first, second, ok := c.Parts(found, kind)
	if !ok {
		c.Proof.Want(subject, proof.Phrase(shapes[kind]))
		c.fail(calculus.Problem{Rule: rule, In: t, At: resultOf(subject), Message: c.Sprintf(message, found) + c.usage(t, found)})
	}
	return first, second
}

var shapes = map[syntax.Kind]string{
	syntax.Product: "Prod(T₁; T₂)",
	syntax.Sum:     "Sum(T₁; T₂)",
	syntax.Arrow:   "Arrow(T₁; T₂)",
}

// branches returns the type that two branches share. The one written later is at fault.
func (c *checker) branches(rule *proof.Rule, t *syntax.Node, first, second typed) *unify.Type {
	if second.term.Span().Start < first.term.Span().Start {
		first, second = second, first
	}
	if first.typ == unify.Unknown {
		return second.typ
	}
	c.fit(rule, t, first.typ, second, "both branches must have the same type, but the first has type %s and this has type %s",
		calculus.Related{At: resultOf(first.term), Message: "the first branch"})
	return first.typ
}

// fail reports a premise of the rule being applied that is not met.
func (c *checker) fail(p calculus.Problem) {
	c.Report(p)
	c.failed = true
}

// resultOf returns the smallest part of t that gives it its whole type.
func resultOf(t *syntax.Node) *syntax.Node {
	for t.Kind == syntax.Let || t.Kind == syntax.MatchPair {
		t = t.Kids[len(t.Kids)-1]
	}
	return t
}
