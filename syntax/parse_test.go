package syntax

import (
	"strings"
	"testing"
)

// A reading is a text and the outline of its items.
type reading struct {
	language   Language
	text, want string
}

func checkReadings(t *testing.T, readings []reading) {
	t.Helper()
	for _, r := range readings {
		f := Parse(r.language, r.text)
		if got := outlineFile(f); got != r.want {
			t.Errorf("%s %q\ngot  %s\nwant %s", r.language, r.text, got, r.want)
		}
		checkWellFormed(t, f)
	}
}

func TestTrees(t *testing.T) {
	checkReadings(t, []reading{
		{STLC, `f x _ = g x \y z. y`, "f = (Lam - x (Lam - _ (App (App $g x) (Lam - y (Lam - z y)))))"},
		{STLC, "λx : a -> Bool -> B. if x then ?y else x x", "(Lam (Arrow $a (Arrow 𝔹 $B)) x (If x ?y (App x x)))"},
		{STLC, "#assert a ~>[R] b ⟶* c", "#assert (Chain $a (Step R $b) (Steps - $c))"},
		{STLC, "#assert value value; #assert value x ~> y", "#assert (IsValue $value); #assert (Chain (App $value $x) (Step - $y))"},
		{STLC, "in = FV; #refute x in FV(in)", "in = $FV; #refute (FreeIn $x $in)"},
		{STLC, "let = case", "let = $case"},

		{FOmega, "f {a} (a : a) : a = a", "f = (TypeLam * a (Lam a a (Ascribe a a)))"},
		{FOmega, `/\a : * -> *. λx : ∀b. a b. x [a] x : T`, "(Ascribe (TypeLam (KindArrow * *) a (Lam (Forall * b (OperatorApp a b)) x (App (TypeApp x a) x))) $T)"},
		{FOmega, "type P a (f : * → *) = (→) a", "type P = (OperatorLam * a (OperatorLam (KindArrow * *) f (OperatorApp (→) a)))"},
		{FOmega, "x : T; (x : T); #assert x : A : B", "x : $T; (Ascribe $x $T); #assert (HasType (Ascribe $x $A) $B)"},
		{FOmega, "#assert type a ≡α₁", "#assert (TypesEqual $a $α₁)"},

		{Disco, "-2^2 * 3 - 1/2 < 4 && a && b || c", "(Or (And (Less (Sub (Mul (Neg (Pow 2 2)) 3) (Div 1 2)) 4) (And $a $b)) $c)"},
		{Disco, "3x^2; f x^2; 2^-3^4; (3)x^2", "(App 3 (Pow $x 2)); (Pow (App $f $x) 2); (Pow 2 (Neg (Pow 3 4))); (Pow (App 3 $x) 2)"},
		{Disco, "inl inr f x; f x -> x : T", "(App (Left (Right $f)) $x); (Ascribe (App $f (Lam - x x)) $T)"},
		{Disco, "(1, 2, ()); let x : N = x in x", "(Pair 1 (Pair 2 Unit)); (Let (Ascribe $x ℕ) x x)"},
		{Disco, "t : N * Z * Q + B -> Void", "t : (Arrow (Sum (Product ℕ (Product ℤ ℚ)) 𝔹) 𝟘)"},
		{Disco, "{-k when k = S k if k { { S", "(Case (WhenGuard $k (SuccPattern k) (IfGuard k (Result (Neg k)))) EmptyBranch (Result $S))"},
		{Disco, "{?1 when x is inl _, ? otherwise?}", "(Case (WhenGuard $x (LeftPattern _) (Result 1)) (Result ?))"},
		{Disco, "f 0 = arg1; f n = n", "f = (Lam - arg2 (Case (WhenGuard arg2 0 (Result $arg1)) (WhenGuard arg2 n (Result n))))"},
		{Disco, "x = 1\nx = 2", "x = 1; x = 2"},
		{Disco, "#assert Finite N; #assert Finite 3 == 3", "#assert (IsFinite ℕ); #assert (IsTrue (Equal (App $Finite 3) 3))"},

		{NumStr, `times(num[3], length(str["a\"\n"]))`, `(Mul 3 (Len "a\"\n"))`},
		{NumStr, "fun[Num; Str](f.call[f](f); f.call[f](f))", "(Fun Num Str f (Call $f f) f (Call f $f))"},
		{NumStr, "fun f(x : T) : Num = x", "f : (Arrow $T Num) = (Lam $T x x)"},
		{NumStr, "#strategy lazy-let\nx", "#strategy lazy-let; $x"},
		{NumStr, "#strategy eager-- why\n#strategy lazy-let-- why not\nx", "#strategy eager; #strategy lazy-let; $x"},
		{STLC, "#assert x in\nFV(x)\n#type f in\nFV", "#assert (FreeIn $x $x); #type (App $f $in); $FV"},

		{Generic, "match(e; right(r) -> r; left(l) → r)", "(MatchSum $e l $r r r)"},
		{Generic, "map[X.Maybe(X)](x.x; x)", "(Map X (Maybe X) x x $x)"},
	})
}

func TestPastedCharactersReadTheSame(t *testing.T) {
	checkReadings(t, []reading{
		{FOmega, "𝜆{a\u00A0: ★ −> ∗}\u200B(x’ : a) ⟹ x′ −− note", "(TypeLam (KindArrow * *) a (Lam a x' x'))"},
		{STLC, "\uFEFFλe\u0301. é\n\u200Bx₁λy. y", "(Lam - é é); (App $x₁ (Lam - y y))"},
		{NumStr, `cat(“a”; "“−”")`, `(Cat "a" "“−”")`},
		{Disco, "1 =\u0338 −2 -- caf\xe9", "(NotEqual 1 (Neg 2))"},
	})
}

func TestWhereAnItemEnds(t *testing.T) {
	checkReadings(t, []reading{
		{STLC, "", ""},
		{STLC, "a;; b\rc\r\nd\n", "$a; $b; $c; $d"},
		{STLC, "  a\n\n-- note\n\t\t\tb\n\t c\nd", "(App $a $b); $c; $d"},
		{STLC, "a; b\n c", "$a; $b; $c"},
		{STLC, "f =\nif a\nthen (b\nc)\nelse\nd\ne", "f = (If $a (App $b $c) $d); $e"},
		{STLC, "#assert a\n~>[R]\nb\nc", "#assert (Chain $a (Step R $b)); $c"},
		{STLC, "#untyped\na\n#assert x\nin FV(x)", "#untyped; $a; #assert (FreeIn $x $x)"},
		{STLC, "a = (\nb : T\nc =\nd x y = x\ne = λ\ntype T\n#type\nimport \"f\"", `a = Bad!; b : $T; c = Bad!; d = (Lam - x (Lam - y x)); e = Bad!; type T; #type Bad!; import "f"`},
		{STLC, "a {- x {- y -} z -} b\n{- open\nc = d", "(App $a $b); invalid!"},
		{FOmega, "a\n[T]\nb\ntype F : *\nc", "(TypeApp $a $T); $b; type F : *; $c"},
		{FOmega, "a = (\nf {a} (x : a) : a = x", "a = Bad!; f = (TypeLam * a (Lam a x (Ascribe x a)))"},
		{Disco, "1\n+ 2\n- 3", "(Add 1 2); (Neg 3)"},
		{Disco, "{ 1\nif a\n{ 2; { 3\n4", "(Case (IfGuard $a (Result 1)) (Result 2)); (Case (Result 3)); 4"},
		{Disco, "({ 1)\n{ 2", "(Case (Result 1)); (Case (Result 2))"},
		{Disco, "let x = { 1\nin x\n{ 2", "(Let (Case (Result 1)) x x); (Case (Result 2))"},
		{NumStr, "a = len(\nfun f(x : Num) : Num = call[g]\n(x)\nnum[1]\n(2)", "a = (Bad Bad)!; f : (Arrow Num Num) = (Lam Num x (Call $g x)); 1; 2"},
	})
}

func TestRecoveryKeepsWhatIsSure(t *testing.T) {
	checkReadings(t, []reading{
		{STLC, "f : a -> a = λx. g (x x) (h x y", "f : (Arrow $a $a) = (Lam - x (App (App $g (App x x)) (Bad (Bad $h x) $y)))!"},
		{STLC, "f : a -> = g", "f : Bad = $g!"},
		{STLC, "if a a then ) else b b", "(If (App $a $a) Bad (App $b $b))!"},
		{STLC, `\x => x`, "(Lam - x x)!"},
		{STLC, "λx. x @ not", "(Lam - x (Bad x $not))!"},
		{STLC, "(λx. x)) x", "(Bad (Lam - x x) Bad)!"},
		{STLC, "f x) y = y", "f = (Bad (Lam - x Bad))!"},
		{STLC, "f = (g\nf a", "f = (Bad (Bad $g Bad) $a)!"},
		{STLC, "T = Bool -> Bool", "type T = Bad!"},
		{FOmega, "I = λx. x", "I = (Bad (Lam Bad x x))!"},
		{FOmega, "Pair a = ∀r, a", "type Pair = Bad!"},
		{Disco, "(1 +, true + 1)", "(Pair (Add 1 Bad) (Add True 1))!"},
		{Disco, "if a then 1 else 2", "(Bad (Bad (Bad (Bad Bad Bad) 1) Bad) 2)!"},
		{NumStr, "plus(len(1); 2; x)", "(Bad (Len 1) 2 (Bad (Bad $x)))!"},
		{NumStr, "let(1; plus(x; x))", "(Bad (Let (Bad 1) _ (Bad (Add Bad Bad))))!"},
		{NumStr, "fun f(x) = x", "f = (Lam Bad x x)!"},
	})
}

func TestMessages(t *testing.T) {
	for _, c := range []struct {
		language       Language
		text, at, want string
	}{
		{STLC, "x = f (g (a) b\n  c", "(g", "never closed"},
		{STLC, "x = if a then", "then", "expected a term after `then`"},
		{STLC, `\x => x`, "=>", "`λx. t`"},
		{STLC, "a § b", "§", "U+00A7"},
		{STLC, "caf\xe9 = a", "\xe9", "Windows-1252"},
		{STLC, "#kind a", "#kind", "stlc has no `#kind`"},
		{STLC, "#asert a", "#asert", "Did you mean `#assert`?"},
		{STLC, "x = let y = a in y", "= a", "stlc has no `let`"},
		{STLC, "x = {- a", "{-", "comment is never closed"},
		{FOmega, "λx. x", "x.", "needs a type annotation"},
		{FOmega, "Nat = ∀a, a", "Nat", "`type Nat = …`"},
		{FOmega, "#assert a : T ~> a", "~>", "needs parentheses"},
		{Disco, "1 < 2 <= 3", "<=", "do not chain"},
		{Disco, "[1, 2]", "[", "outside this core"},
		{Disco, "xs : List N", "N", "outside this core"},
		{Disco, "f x = y where y = 1", "= 1", "outside this core"},
		{Disco, "{1, 2}", ",", "outside this core"},
		{Disco, "{ x ↦ { 1", "{ 1", "needs parentheses"},
		{Disco, "f 0 y = 1\nf x = 2", "f x", "has 1 parameter, but the first has 2"},
		{NumStr, "plus(1; 2; 3)", "; 3", "`plus(e; e)`"},
		{NumStr, `cat("a; b)`, `"`, "string is never closed"},
		{NumStr, `"a\q"`, `\q`, "unknown escape"},
		{NumStr, "\"\xe9\"", "\xe9", "Windows-1252"},
		{NumStr, "type T", "T", "no abstract types"},
		{Generic, "#strategy contextual", "contextual", "`eager` or `lazy-let`"},
		{Generic, "fst = triv", "fst", "reserved word"},
		{Generic, "match(e; left(x) → x; left(y) → y)", "left(y)", "expected `right(y)`"},
	} {
		errors := Parse(c.language, c.text).Items[0].Errors
		if len(errors) != 1 || errors[0].Span.Start != strings.Index(c.text, c.at) || !strings.Contains(errors[0].Message, c.want) {
			t.Errorf("%s %q: got %v, want %q at %q", c.language, c.text, errors, c.want, c.at)
		}
	}
}

func TestSpansAndFlags(t *testing.T) {
	item := Parse(FOmega, "f (x y : a) : b = (g x) (y)").Items[0]
	inner := item.Body.Kids[2]
	application := inner.Kids[2].Kids[0]
	for _, c := range []struct {
		node  *Node
		text  string
		flags Flags
	}{
		{item.Body, "(x y : a) : b = (g x) (y)", Sugared},
		{inner, "y : a) : b = (g x) (y)", Sugared},
		{inner.Kids[2], "b = (g x) (y)", Sugared | ResultType},
		{application, "(g x) (y)", 0},
		{application.Kids[0], "g x", Parenthesized},
	} {
		if got := item.Text[c.node.start:c.node.end]; got != c.text || c.node.Flags != c.flags {
			t.Errorf("%s is at %q with flags %b, want %q with %b", outline(c.node), got, c.node.Flags, c.text, c.flags)
		}
	}
}
