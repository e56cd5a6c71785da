package generic

import (
	"gentzen/analysis/internal/unify"
	"gentzen/syntax"
)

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
func (c *checker) hint(t *syntax.Node, want, found *unify.Type) string {
	want, found = want.Unfolded(), found.Unfolded()
	wantKind, foundKind := want.Kind(), found.Kind()
	switch {
	case t.Kind == syntax.IfNothing && wantKind == syntax.MaybeType && want.Arg(0).Unfolded().Kind() == syntax.MaybeType && c.wouldFit(want.Arg(0), found):
		return "\nThe type in the brackets is that of the element, not of the whole `Maybe`."
	case wantKind == foundKind:
		return ""
	case foundKind == syntax.Arrow && c.wouldFit(want, found.Arg(1)):
		return hintApply
	case wantKind == syntax.MaybeType && c.wouldFit(want.Arg(0), found):
		return "\nWrap it in `just` to make a `Maybe`."
	case foundKind == syntax.MaybeType && c.wouldFit(want, found.Arg(0)):
		return "\nGet at the element of a `Maybe` with `ifNothing`."
	case c.Head(want).Kind() != syntax.Sum || c.Head(found).Kind() != syntax.Sum:
		return ""
	case wantKind == syntax.BoolType || foundKind == syntax.BoolType:
		return "\n`Bool` is `Sum(Unit; Unit)`, and no other sum."
	}
	return "\n`Maybe(T)` is `Sum(Unit; T)`, with `nothing` on the left."
}

// wouldFit leaves out a variable, which would fit by accident.
func (c *checker) wouldFit(want, found *unify.Type) bool {
	return want.Kind() != syntax.Var && found.Kind() != syntax.Var && c.Fits(found, want)
}

// mapNote says where the type that a map wants comes from.
func (c *checker) mapNote(t *syntax.Node, from *unify.Type) string {
	if from.Kind() == syntax.Var {
		return c.Sprintf("every %s in the operator stands for one type, that of %s", t.Kids[0], t.Kids[2])
	}
	return c.Sprintf("%s stands for %s, the type at which the transformation uses %s", t.Kids[0], from, t.Kids[2])
}
