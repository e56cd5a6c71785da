package generic_test

import (
	"fmt"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"gentzen/analysis/internal/calculustest"
	"gentzen/analysis/internal/generic"
	"gentzen/analysis/internal/pfpl/pfpltest"
	"gentzen/syntax"
)

func TestProperties(t *testing.T) {
	for _, strategy := range []string{"eager", "lazy-let"} {
		t.Run(strategy, calculustest.Suite{
			Calculus: generic.Calculus,
			Prelude:  prelude + "#strategy " + strategy + "\n",
			Term: func(t *rapid.T) (string, string) {
				g := newGenerator(t)
				typ := g.typ(2)
				return g.term(typ, 2), typ.String()
			},
			InContext: inContext,
		}.Run)
	}
}

func TestTheGeneratorReachesEveryConstruct(t *testing.T) {
	unused := pfpltest.UnusedRules(t, syntax.Generic, prelude, func(t *rapid.T) string {
		g := newGenerator(t)
		return g.term(g.typ(2), 2)
	})
	if unused != nil {
		t.Errorf("no generated term uses %v", unused)
	}
}

// inContext binds the names of Γ by lam, but for the polymorphic ones of the prelude.
func inContext(gamma []calculustest.Assumption, term, typ string) string {
	for _, entry := range slices.Backward(gamma) {
		if entry.Name != "id" && entry.Name != "const" {
			term, typ = fmt.Sprintf("lam[%s](%s.%s)", entry.Type, entry.Name, term), fmt.Sprintf("Arrow(%s; %s)", entry.Type, typ)
		}
	}
	return fmt.Sprintf("#assert %s : %s", term, typ)
}

func TestMapKeepsIdentity(t *testing.T) {
	calculustest.Seed()
	rapid.Check(t, func(t *rapid.T) {
		g := newGenerator(t)
		operator, element := g.operator(3, marker), g.typ(1)
		e := g.term(operator.at(element), 2)
		mustAgree(t, operator.at(element), fmt.Sprintf("map[X.%s](x.x; %s)", g.spell(operator), e), e)
	})
}

func TestMapKeepsComposition(t *testing.T) {
	calculustest.Seed()
	rapid.Check(t, func(t *rapid.T) {
		g := newGenerator(t)
		operator, a, b, c := g.operator(3, marker), g.typ(1), g.typ(1), g.typ(1)
		e, first, second := g.term(operator.at(a), 2), g.with("x", a).term(b, 2), g.with("x", b).term(c, 2)
		mustAgree(t, operator.at(c),
			fmt.Sprintf("map[X.%[1]s](x.%[2]s; map[X.%[1]s](x.%[3]s; %[4]s))", g.spell(operator), second, first, e),
			fmt.Sprintf("map[X.%s](x.let(%s; x.%s); %s)", g.spell(operator), first, second, e))
	})
}

// mustAgree fails unless two terms of a type cannot be told apart.
func mustAgree(t *rapid.T, at *typ, a, b string) {
	observe := func(term string) string {
		return pfpltest.Accept(t, syntax.Generic, fmt.Sprintf("%sseen : %s = %s\n%s", prelude, at, term, table(at, "seen"))).Result().Value
	}
	if seenA, seenB := observe(a), observe(b); seenA != seenB || seenA == "" {
		t.Fatalf("%s\ngives %s, but\n%s\ngives %s", a, seenA, b, seenB)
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
