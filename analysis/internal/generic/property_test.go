package generic_test

import (
	"fmt"
	"testing"

	"pgregory.net/rapid"

	"gentzen/analysis/internal/pfpl/pfpltest"
	"gentzen/syntax"
)

func TestMapKeepsIdentity(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		declarations, g := prelude(t)
		operator, element := g.operator(3, marker), g.typ(1)
		e := g.term(operator.at(element), 2)
		mustAgree(t, declarations, operator.at(element), fmt.Sprintf("map[X.%s](x.x; %s)", g.spell(operator), e), e)
	})
}

func TestMapKeepsComposition(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		declarations, g := prelude(t)
		operator, a, b, c := g.operator(3, marker), g.typ(1), g.typ(1), g.typ(1)
		e, first, second := g.term(operator.at(a), 2), g.with("x", a).term(b, 2), g.with("x", b).term(c, 2)
		mustAgree(t, declarations, operator.at(c),
			fmt.Sprintf("map[X.%[1]s](x.%[2]s; map[X.%[1]s](x.%[3]s; %[4]s))", g.spell(operator), second, first, e),
			fmt.Sprintf("map[X.%s](x.let(%s; x.%s); %s)", g.spell(operator), first, second, e))
	})
}

// mustAgree fails unless two terms of a type cannot be told apart.
func mustAgree(t *rapid.T, declarations string, at *typ, a, b string) {
	observe := func(term string) string {
		return pfpltest.Accept(t, syntax.Generic, fmt.Sprintf("%sseen : %s = %s\n%s", declarations, at, term, table(at, "seen"))).Result().Value
	}
	if seenA, seenB := observe(a), observe(b); seenA != seenB || seenA == "" {
		t.Fatalf("%s%s\ngives %s, but\n%s\ngives %s", declarations, a, seenA, b, seenB)
	}
}

// table returns a term that is e with each function replaced by all its results.
func table(of *typ, e string) string {
	switch of.name {
	case "Prod":
		return fmt.Sprintf("prod(%s; %s)", table(of.first, "fst("+e+")"), table(of.second, "snd("+e+")"))
	case "Sum":
		return fmt.Sprintf("match(%s; left(v) → left(%s); right(v) → right(%s))", e, table(of.first, "v"), table(of.second, "v"))
	case "Arrow":
		if of.first == unit {
			return table(of.second, "app("+e+"; triv)")
		}
		return fmt.Sprintf("prod(%s; %s)", table(of.second, "app("+e+"; True)"), table(of.second, "app("+e+"; False)"))
	}
	return e
}
