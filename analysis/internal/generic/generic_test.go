package generic_test

import (
	"fmt"
	"strings"
	"testing"

	"gentzen/analysis/internal/pfpl/pfpltest"
	"gentzen/syntax"
)

const declarations = `type Flag = Bool
type Hidden = Maybe(Opaque)
id = lam[a](x.x)
const = lam[a](x.lam[b](y.x))
not = lam[Flag](b.if(b; False; True))
`

func open(t *testing.T, text string) pfpltest.Source {
	return pfpltest.Open(t, syntax.Generic, declarations+text)
}

func TestMessages(t *testing.T) {
	for text, want := range map[string]string{
		"app(not; let(triv; x.x))":                    "APP at x: the function takes an argument of type `Flag`, but this has type `Unit`",
		"app(app(not; True); True)":                   "APP at app(not; True): `app` needs a function, but this has type `Bool`\nThe function may have been given one argument too many.",
		"if(not; triv; triv)":                         "IF at not: the condition of an `if` must have type `Bool`, but this has type `Arrow(Flag; Bool)`\nThis is a function. Give it its argument with `app`.",
		"if(True; nothing; triv)":                     "IF at triv: both branches must have the same type, but the first has type `Maybe(a)` and this has type `Unit`",
		"if(True; just(triv); triv)":                  "IF at triv: both branches must have the same type, but the first has type `Maybe(Unit)` and this has type `Unit`\nWrap it in `just` to make a `Maybe`.",
		"app(not; left(True))":                        "APP at left(True): the function takes an argument of type `Flag`, but this has type `Sum(Bool; a)`\nThey differ where `Unit` is expected and `Bool` is found.\n`Bool` is `Sum(Unit; Unit)`, and no other sum.",
		"snd(True)":                                   "MATCHPROD at True: `snd` needs a pair, but this has type `Bool`\nTake a sum apart with a `match` that has a `left` and a `right` branch.",
		"lam[a](x.fst(x))":                            "MATCHPROD at x: `fst` needs a pair, but this has type `a`\nThe type variable `a` stands for any type at all, so nothing is known of its values.",
		"map[X.Arrow(X; X)](x.x; id)":                 "MAP at X: `X` stands left of an `Arrow`, so this operator is not positive\n`map` can transform what a function returns, but not what it takes.",
		"map[X.Sum(a; X)](x.x; True)":                 "MAP at a: the operator may mention no type variable or opaque type but `X`, and it mentions `a`",
		"map[X.Hidden](x.x; nothing)":                 "MAP at Hidden: the operator may mention no opaque type, and `Hidden` contains `Opaque`",
		"map[X.X](x.app(not; x); triv)":               "MAP at triv: the `map` needs an expression of type `Flag`, but this has type `Unit`",
		"match(True; right(y) -> y; left(x) -> True)": "MATCHSUM at True: both branches must have the same type, but the first has type `Unit` and this has type `Bool`",
		"ifNothing[Maybe(Unit)](just(triv); triv; x.triv)": "IFN at just(triv): the `ifNothing` needs an expression of type `Maybe(Maybe(Unit))`, but this has type `Maybe(Unit)`\n" +
			"They differ where `Maybe(Unit)` is expected and `Unit` is found.\nThe type in the brackets is that of the element, not of the whole `Maybe`.",
	} {
		if got := open(t, text).Report(); got != want {
			t.Errorf("%s\n got: %s\nwant: %s", text, got, want)
		}
	}
}

func TestAHoleGetsTheTypeThatItsUseWants(t *testing.T) {
	for text, want := range map[string]string{
		"app(not; ?)":                                     "Flag",
		"if(True; ?; triv)":                               "Unit",
		"map[X.Maybe(X)](x.app(not; x); ?)":               "Maybe(Flag)",
		"m : Maybe(Unit) = map[X.Maybe(X)](x.?; nothing)": "Unit",
	} {
		if got := open(t, text).Report(); !strings.Contains(got, "of type `"+want+"`") {
			t.Errorf("%s: got %s, want a hole of type %s", text, got, want)
		}
	}
}

func TestResultsAreSpelledAsTheirTypes(t *testing.T) {
	for text, want := range map[string]string{
		"left(triv)":                                               "left(triv) : Sum(Unit; a)",
		"app(not; left(triv))":                                     "False : Bool",
		"app(lam[Flag](b.b); left(triv))":                          "True : Flag",
		"app(lam[Sum(Unit; Unit)](b.b); True)":                     "left(triv) : Sum(Unit; Unit)",
		"app(lam[Maybe(Unit)](m.m); False)":                        "just(triv) : Maybe(Unit)",
		"map[X.Prod(Maybe(X); X)](x.just(x); prod(nothing; True))": "prod(nothing; just(True)) : Prod(Maybe(Maybe(Bool)); Maybe(Bool))",
		"app(const; True)":                                         "lam[a](y.True) : Arrow(a; Bool)",
		"app(const; id)":                                           "lam[a](y.lam[b](x.x)) : Arrow(a; Arrow(b; b))",
		"let(True; b.lam[Unit](u.app(not; b)))":                    "lam[Unit](u.app(not; True)) : Arrow(Unit; Bool)",
		"map[X.Arrow(Flag; X)](x.just(x); not)":                    "lam[Flag](y.map[X.X](x.just(x); app(not; y))) : Arrow(Flag; Maybe(Bool))",
	} {
		if got := open(t, text).Result(); got.Value+" : "+got.Type != want {
			t.Errorf("%s\n got: %+v\nwant: %s", text, got, want)
		}
	}
}

func TestDerivations(t *testing.T) {
	for text, want := range map[string]string{
		"map[X.Maybe(X)](x.x; nothing)":                         "MAP(K_SUM(K_UNIT K_VAR) VAR NOTHING)",
		"fst(prod(True; triv))":                                 "MATCHPROD(PROD(TRUE TRIV) VAR)",
		"if(triv; triv; False)":                                 "IF!(TRIV? TRIV FALSE?)",
		"#assert type X.Arrow(Unit; Flag)":                      "K_ARROW(K_SUM(K_UNIT K_UNIT))",
		"#refute type X.Prod(Y; Arrow(X; X))":                   "K_PROD(!? K_ARROW!(K_VAR))",
		"#assert value prod(False; id)":                         "V_PROD(V_RIGHT(V_TRIV) V_LAM)",
		"#assert app(id; fst(prod(triv; id))) ~> app(id; triv)": "E_APP2(V_LAM E_MATCHP(V_TRIV V_LAM))",
	} {
		if got := open(t, text).Outline(); got != want {
			t.Errorf("%s\n got: %s\nwant: %s", text, got, want)
		}
	}
}

func TestAMillionNestedCallsFinish(t *testing.T) {
	text := `twice = lam[Arrow(a; a)](f.lam[a](x.app(f; app(f; x))))
negate = lam[Arrow(Bool; Bool)](k.lam[Bool](b.app(not; app(k; b))))
deep = app(` + strings.Repeat("app(twice; ", 20) + "negate" + strings.Repeat(")", 20) + "; id)\n"
	if got := open(t, text+"app(deep; True)").Result(); got.Value != "True" {
		t.Errorf("got %+v, want True", got)
	}
}

// Each of these has 2⁴⁰ nodes or more as a tree.
func TestTermsAndTypesThatDoubleAreGraphs(t *testing.T) {
	var text strings.Builder
	text.WriteString(declarations + "type A0 = Unit\ntype B0 = Unit\nv0 = triv\nf0 = id\n")
	for i := range 40 {
		fmt.Fprintf(&text, "type A%[2]d = Sum(A%[1]d; A%[1]d)\ntype B%[2]d = Sum(B%[1]d; B%[1]d)\n", i, i+1)
		fmt.Fprintf(&text, "v%[2]d = left(v%[1]d)\nf%[2]d = lam[a](x.app(f%[1]d; app(f%[1]d; x)))\n", i, i+1)
	}
	fmt.Fprintf(&text, `
#assert lam[A40](x.x) ~>* lam[B40](x.x)
#assert map[X.Prod(X; A40)](x.app(not; x); prod(True; v40)) ~>* prod(False; v40)
#assert app(f40; True) ~> app(f39; app(f39; True))
#assert %[1]s ~>* app(id; id) ~> id
#assert fst(prod(triv; %[2]s)) ~>*[E_MATCHP] triv
#assert snd(%[2]s) : _
`, strings.Repeat("app(", 60)+"id"+strings.Repeat("; id)", 60), pfpltest.Doubling("True", "prod(x; x)", "x"))
	pfpltest.Accept(t, syntax.Generic, text.String())
}

// There are 2⁴⁰ ways through each of these maps, and a run takes one.
func TestMapsOverNestedSumsCompileOnlyTheWayTaken(t *testing.T) {
	var text strings.Builder
	text.WriteString(declarations + "type A0 = Arrow(Unit; Unit)\n")
	for i := range 40 {
		fmt.Fprintf(&text, "type A%[2]d = Sum(A%[1]d; A%[1]d)\n", i, i+1)
	}
	lefts := func(leaf string) string { return strings.Repeat("left(", 40) + leaf + strings.Repeat(")", 40) }
	maps := strings.Repeat("map[X.Sum(X; X)](x.", 40) + "app(not; x)" + strings.Repeat("; x)", 40)
	for term, want := range map[string]string{
		"let(" + lefts("True") + "; x." + maps + ")":    lefts("False"),
		"map[X.Sum(X; A40)](x.app(not; x); left(True))": "left(False)",
	} {
		if got := pfpltest.Open(t, syntax.Generic, text.String()+term).Result(); got.Value != want {
			t.Errorf("%s\n got: %+v\nwant: %s", term, got, want)
		}
	}
}
