package analysis_test

import (
	"testing"
	"time"

	"gentzen/analysis"
	"gentzen/syntax"
)

// Each prelude has terms and types that double 50 times. They are small as
// graphs, and a walk that took one for a tree would never end.
var doublings = []struct {
	language syntax.Language
	prelude  string
	items    []string
}{
	{
		syntax.STLC,
		"type T0 = Bool\nv0 = true\nd x k = k x x\nw0 = true\nopaque : T0\n" +
			lines(50, "type T%[1]d = T%[2]d -> T%[2]d\nw%[1]d = if opaque then w%[2]d else w%[2]d") + "big : T50\nbig' = λx. " + nested("d (", "x", ")"),
		[]string{
			"big'", "x = big' true", "#type big' ?", "big' true true", "if big' then big else big'", "λx : T49. big x ?",
			"#normalize big' true", "#assert big' true =b= big' false", "#assert big' true ~>* big' true", "#assert w50 =a= w50",
			"#refute x in FV(w50)", "#assert value w50", "(λx. x) w50", "#assert (λx. big' x) true ~> true",
		},
	},
	{
		syntax.FOmega,
		"type I\nz : I\ntype T0 = I\nf0 {a} (x : a) = x\nm : I -> I -> I\nw0 = z\n" +
			lines(50, "type T%[1]d = T%[2]d -> T%[2]d\nf%[1]d {a} = f%[2]d [a -> a]\nw%[1]d = m w%[2]d w%[2]d") + "big : T50",
		[]string{
			"f50 [I]", "x = f50", "f50 [I] ?", "f50 [I] z", "f50 z", "y : I = f50 [I]", "λ{a} ⇒ f50 [a] (f49 [a])", "f50 [I] big",
			"#normalize f50 [I]", "#kind T50", "#assert f50 [I] =b= f49 [I -> I]", "#assert f50 [I] ~>* f0 [T50]", "f0 [I] w50",
			"#assert w50 =a= m w49 w49", "#assert type T50 == T49 -> T48", "(f50 [I] : T50 -> T50)",
		},
	},
	{
		syntax.Disco,
		"type T0 = B\na0 = true\nn0 = (1, -1)\nm0 = (-1, 1)\n" +
			lines(50, "type T%[1]d = T%[2]d * T%[2]d\na%[1]d = (a%[2]d, a%[2]d)\nn%[1]d = (n%[2]d, n%[2]d)\nm%[1]d = (m%[2]d, m%[2]d)"),
		[]string{
			"a50", "x = (a50, 1)", "a50 == a50", "(1 + 1, a50 < a50)", "a50 == ?", "a50 + 1", "{? n50 if true, m50 otherwise ?}",
			"{? y when a50 is (y, _) ?}", "(x -> x == x : T50 -> B)", "let y = a50 in (y, y) /= (y, y)", "#assert (a50 == a50) ~> true",
			"#assert a50 : T50", "#assert Finite T50", "#assert type T50 = T50 \\/ T50", "(a50 == a50, 1 / 0)", "#assert value a50",
		},
	},
	{
		syntax.NumStr,
		"s0 = \"ab\"\ny : Num\nn0 = y\nfun f0(x : Num) : Num = x\n" +
			lines(50, "s%[1]d = cat(s%[2]d; s%[2]d)\nn%[1]d = plus(n%[2]d; n%[2]d)\nfun f%[1]d(x : Num) : Num = call[f%[2]d](plus(x; x))"),
		[]string{
			"len(s50)", "let(s50; x.len(x))", "#assert n50 == plus(n49; n49) : Num", "#assert call[f50](y) == n50 : Num",
			"#refute call[f50](y) == n49 : Num", "#assert n50 ~> n49", "#strategy lazy-let\ncall[f50](plus(1; y))", "plus(s50; ?)",
		},
	},
	{
		syntax.Generic,
		"type T0 = Bool\na0 = True\nd = lam[a](x.prod(x; x))\n" +
			lines(50, "type T%[1]d = Prod(T%[2]d; T%[2]d)\na%[1]d = prod(a%[2]d; a%[2]d)") + "big = lam[a](x." + nested("app(d; ", "x", ")") + ")",
		[]string{
			"a50", "x = app(big; True)", "fst(app(d; a50))", "app(a50; a50)", "app(lam[T50](x.x); ?)", "map[X.Prod(T50; X)](x.x; prod(a50; triv))",
			"map[X.X](x.app(d; x); a50)", "#assert app(d; a50) ~> prod(a50; a50)", "#assert app(big; True) ~>* a50", "#assert value a50",
			"#assert type X.Prod(T50; X)", "#assert a50 : T50", "ifNothing[T50](just(a50); a50; x.x)", "let(app(big; triv); x.app(d; x))",
		},
	},
}

func nested(open, inside, close string) string {
	for range 50 {
		inside = open + inside + close
	}
	return inside
}

func TestNoFeatureTakesAGraphForATree(t *testing.T) {
	for _, test := range doublings {
		t.Run(string(test.language), func(t *testing.T) {
			t.Parallel()
			workspace, path := analysis.NewWorkspace(analysis.Options{Timeout: 20 * time.Millisecond, PrintLimit: 300}), "a."+string(test.language)
			wantDiagnostics(t, openAlone(t, path, test.prelude))
			for _, item := range test.items {
				f := open(t, workspace, path, test.prelude+"\n"+item)
				staticCodes(t, f)
				if len(f.Answers()) > 0 {
					runLast(t, f)
				}
				explain(t, f, analysis.Target{Item: lastItem(f)})
				for _, token := range syntax.Tokens(test.language, item) {
					askAt(t, f, len(test.prelude)+1+token.Span.Start)
				}
			}
		})
	}
}
