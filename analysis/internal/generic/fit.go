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

func (c *checker) fit(rule *proof.Rule, t *syntax.Node, want *unify.Type, found typed, message string, related ...calculus.Related) {
	mismatch := c.Unify(want, found.typ)
	if mismatch == nil {
		return
	}
	c.Proof.Want(found.term, want)
	c.fail(calculus.Problem{
		Rule: rule, In: t, At: resultOf(found.term), Related: related,
		Message: c.Sprintf(message, want, found.typ) + c.Explain(mismatch, want, found.typ) + c.hint(t, want, found.typ, mismatch),
	})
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

// fail reports that the rule being applied does not apply. It gives one error,
// though the derivation marks every premise that is not met.
func (c *checker) fail(p calculus.Problem) {
	if !c.failed {
		c.Report(p)
	}
	c.failed = true
}

// resultOf returns the smallest part of t that gives it its whole type.
func resultOf(t *syntax.Node) *syntax.Node {
	for t.Kind == syntax.Let || t.Kind == syntax.MatchPair {
		t = t.Kids[len(t.Kids)-1]
	}
	return t
}

// usage says how to use an expression of the type found, where t uses it as something else.
func (c *checker) usage(t *syntax.Node, found *unify.Type) string {
	switch c.Head(found).Kind() {
	case syntax.Product:
		if t.Kind == syntax.MatchSum {
			return "\nTake a pair apart with `fst`, `snd` or a `prod(x; y)` pattern."
		}
	case syntax.Sum:
		if t.Kind != syntax.App {
			return "\nTake a sum apart with a `match` that has a `left` and a `right` branch."
		}
	case syntax.Arrow:
		return hintApply
	case syntax.Var:
		return c.Sprintf("\nThe type variable %s stands for any type at all, so nothing is known of its values.", found)
	}
	if t.Kind == syntax.App && t.Kids[0].Kind == syntax.App {
		return "\nThe function may have been given one argument too many."
	}
	return ""
}

const hintApply = "\nThis is a function. Give it its argument with `app`."

// hint names the usual slip behind a mismatch in t, if there is one.
func (c *checker) hint(t *syntax.Node, want, found *unify.Type, m *unify.Mismatch) string {
	wantKind, foundKind := want.Unfolded().Kind(), found.Unfolded().Kind()
	switch {
	case m.Circular:
		return ""
	case t.Kind == syntax.IfNothing && wantKind == syntax.MaybeType && c.wouldFit(want.Unfolded().Arg(0), found) && c.Head(found).Kind() == syntax.Sum:
		return "\nThe type in the brackets is that of the element, not of the whole `Maybe`."
	case foundKind == syntax.Arrow && c.wouldFit(want, found.Unfolded().Arg(1)):
		return hintApply
	case wantKind == syntax.MaybeType && c.wouldFit(want.Unfolded().Arg(0), found):
		return "\nWrap it in `just` to make a `Maybe`."
	case foundKind == syntax.MaybeType && c.wouldFit(want, found.Unfolded().Arg(0)):
		return "\nGet at the element of a `Maybe` with `ifNothing`."
	case c.Head(want).Kind() != syntax.Sum || c.Head(found).Kind() != syntax.Sum:
		return ""
	case wantKind == syntax.BoolType || foundKind == syntax.BoolType:
		return "\n`Bool` is `Sum(Unit; Unit)`, and no other sum."
	case wantKind != foundKind:
		return "\n`Maybe(T)` is `Sum(Unit; T)`, with `nothing` on the left."
	}
	return ""
}

func (c *checker) wouldFit(want, found *unify.Type) bool { return c.Fits(found, want) }
