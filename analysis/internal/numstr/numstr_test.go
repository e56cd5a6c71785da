package numstr_test

import (
	"fmt"
	"strings"
	"testing"

	"gentzen/analysis"
	"gentzen/analysis/internal/pfpl/pfpltest"
	"gentzen/syntax"
)

const declarations = "type Name = Str\nn : Num\nfun double(x : Num) : Num = plus(x; x)\n"

func open(t *testing.T, text string) pfpltest.Source {
	return pfpltest.Open(t, syntax.NumStr, declarations+text)
}

func TestMessages(t *testing.T) {
	for text, want := range map[string]string{
		`plus("a"; "b")`:                      "PLUS at \"a\": `plus` needs a `Num` here, but this has type `Str`\nTo join two strings, use `cat`.",
		`cat(1; 2)`:                           "CAT at 1: `cat` needs a `Str` here, but this has type `Num`\nTo add two numbers, use `plus`.",
		`mult(2; "12")`:                       "MULT at \"12\": `mult` needs a `Num` here, but this has type `Str`\nDigits between quotes are a string. Leave out the quotes for a number.",
		`len(let(1; x.plus(x; x)))`:           "LENGTH at plus(x; x): `len` needs a `Str` here, but this has type `Num`",
		`fun[Name; Num](s.s; f.1)`:            "FUN at s: the function is declared to return a `Num`, but its body has type `Name` (which is `Str`)",
		`call[double]("a")`:                   "CALL at \"a\": the function `double` takes a `Num`, but this argument has type `Str`",
		`plus(double; 1)`:                     "VAR at double: `double` is a function, and a function is not a value\nCall it, as in `call[double](e)`.",
		`let(1; g.call[g](2))`:                "FUNH at g: `g` is a variable, not a function\nOnly a name that a `fun` defines can be called.",
		`fun[Num; Num](x.call[f](x); f.1)`:    "FUNH at f: the function `f` is not in scope in its own body\nA `fun` is not recursive: only the expression after it can call it.",
		`s : Name = 1`:                        "signature at 1: this has type `Num`, but is declared to have type `Name` (which is `Str`)",
		`fun size(s : Str) : Str = len(s)`:    "signature at len(s): the function is declared to return a `Str`, but its body has type `Num`",
		`b : Boolean`:                         "scope at Boolean: the type `Boolean` is not in scope\nThe built-in types are `Num` and `Str`.",
		`#assert n == "a" : Num`:              "assert at \"a\": this side has type `Str`, but the equation is at type `Num`",
		`#assert call[double](2) == 5 : Num`:  "assert at call[double](2) == 5 : Num: the judgement does not hold: the two sides simplify to `num[4]` and `num[5]`, which differ",
		`#assert plus(n; len("")) == n : Num`: "assert at plus(n; len(\"\")) == n : Num: the judgement does not hold: the two sides simplify to `plus(n; num[0])` and `n`, which differ\nDefinitional equality computes on literals and knows no laws of algebra.",
	} {
		if got := open(t, text).Report(); got != want {
			t.Errorf("%s\n got: %s\nwant: %s", text, got, want)
		}
	}
}

func TestTheBodyOfABrokenFunctionIsChecked(t *testing.T) {
	got := open(t, "fun g(y Num) : Num = plus(len(y); len(1))").Diagnostics()
	if len(got) != 2 || got[0].Code != "syntax" || got[1].Code != "LENGTH" {
		t.Errorf("got %+v, want a syntax error and LENGTH", got)
	}
}

func TestAHoleGetsTheTypeThatItsUseWants(t *testing.T) {
	for text, want := range map[string]string{
		`len(?)`:                     "Str",
		`call[double](?)`:            "Num",
		`let(?; x.let(x; y.len(y)))`: "Str",
		`s : Name = let(1; x.?)`:     "Name",
		`fun[Num; Str](x.?; f.1)`:    "Str",
	} {
		if got := open(t, text).Report(); !strings.Contains(got, "of type `"+want+"`") {
			t.Errorf("%s: got %s, want a hole of type %s", text, got, want)
		}
	}
}

func TestDerivations(t *testing.T) {
	for text, want := range map[string]string{
		`fun[Str; Num](s.len(s); f.call[f]("a"))`: "FUN(LENGTH(VAR) CALL(FUNH STR))",
		`let(1; x.plus(x; "a"))`:                  "LET(NUM PLUS!(VAR STR?))",
		`cat(1; 2)`:                               "CAT!(NUM? NUM?)",
		`#assert plus(1; call[double](2)) ~> plus(1; plus(2; 2))`:          "PLUS2(V_NUM LETVAL(V_NUM))",
		"#strategy contextual\n#assert mult(1; len(\"\")) ~> mult(1; 0)":   "C_STEP(C_MULT2(V_NUM C_HOLE) S_LENGTHVAL C_MULT2(V_NUM C_HOLE))",
		`#assert 4 == call[double](2) : Num`:                               "E_SYM(E_TRANS(E_LETL E_PLUSVAL))",
		`#assert let(n; x.plus(x; len(""))) == let(n; y.plus(y; 0)) : Num`: "E_LET(E_REFL E_PLUS(E_REFL E_LENGTHVAL))",
		`#refute call[double](n) == n : Num`:                               "E_TRANS(E_LETL !?)",
	} {
		if got := open(t, text).Outline(); got != want {
			t.Errorf("%s\n got: %s\nwant: %s", text, got, want)
		}
	}
}

func TestOnlyANeededAssumptionStopsARun(t *testing.T) {
	for text, want := range map[string]analysis.Status{
		"let(n; x.1)":                                          analysis.Failed,
		"fun[Num; Num](x.n; f.1)":                              analysis.OK,
		"#strategy lazy-let\nlet(n; x.1)":                      analysis.OK,
		"#strategy lazy-let\ncall[double](n)":                  analysis.Failed,
		"#strategy lazy-let\nfun[Num; Num](x.1; f.call[f](n))": analysis.OK,
	} {
		if got := open(t, text).Result(); got.Status != want {
			t.Errorf("%s: got %+v, want %s", text, got, want)
		}
	}
}

func TestTermsThatDoubleAreGraphs(t *testing.T) {
	open, closed := pfpltest.Doubling("n", "plus(x; x)", "x"), pfpltest.Doubling("1", "plus(x; x)", "x")
	text := fmt.Sprintf("#assert %[1]s == let(0; y.%[1]s) : Num\n#refute %[1]s == plus(%[1]s; 0) : Num\n", open) +
		fmt.Sprintf("#assert let(%s; y.n) == n : Num\n", pfpltest.Doubling(`"a"`, "cat(x; x)", "x")) +
		fmt.Sprintf("#strategy lazy-let\n#assert %s ~>* %d", closed, 1<<59)
	pfpltest.Accept(t, syntax.NumStr, declarations+text)
}

func TestEquationsThroughFunctionsThatDouble(t *testing.T) {
	var text strings.Builder
	text.WriteString(declarations + "fun f0(x : Num) : Num = x\nfun g0(y : Num) : Num = y\n")
	for i := range 60 {
		fmt.Fprintf(&text, "fun f%[2]d(x : Num) : Num = plus(call[f%[1]d](mult(x; 2)); call[f%[1]d](mult(x; 2)))\n", i, i+1)
		fmt.Fprintf(&text, "fun g%[2]d(y : Num) : Num = call[double](call[g%[1]d](mult(y; 2)))\n", i, i+1)
	}
	text.WriteString("#assert call[f60](n) == call[g60](n) : Num\n#refute call[f60](n) == call[g60](plus(n; 0)) : Num\n")
	pfpltest.Accept(t, syntax.NumStr, text.String())
}
