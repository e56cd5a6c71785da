package machine_test

import (
	"context"
	"fmt"
	"strings"
	"testing"
	"time"

	"gentzen/analysis"
	"gentzen/syntax"
)

const church = `type Bool = ∀a, a → a → a
type Nat = ∀a, (a → a) → a → a
type Tree = ∀a, a → (a → a → a) → a
type Int
z : Int
s : Int → Int
none : ∀a, a → Int
tru : Bool = λ{a} (t f : a) ⇒ t
fls : Bool = λ{a} (t f : a) ⇒ f
not (b : Bool) : Bool = b [Bool] fls tru
flip (b : Bool) : Bool = λ{a} (t f : a) ⇒ b [a] f t
and (x y : Bool) : Bool = x [Bool] y fls
zero : Nat = λ{a} (f : a → a) (x : a) ⇒ x
succ (n : Nat) : Nat = λ{a} (f : a → a) (x : a) ⇒ f (n [a] f x)
two = succ (succ zero)
five : Nat = λ{a} (f : a → a) (x : a) ⇒ f (f (f (f (f x))))
mul (m n : Nat) : Nat = λ{a} (f : a → a) ⇒ m [a] (n [a] f)
ten = mul two five
thousand = mul ten (mul ten ten)
million = mul thousand thousand
leaf : Tree = λ{a} (l : a) (n : a → a → a) ⇒ l
node (x y : Tree) : Tree = λ{a} (l : a) (n : a → a → a) ⇒ n (x [a] l n) (y [a] l n)
full (depth : Nat) : Tree = depth [Tree] (λ(t : Tree) ⇒ node t t) leaf
`

const recursions = `sum : N -> N
sum 0 = 0
sum (S k) = k + 1 + sum k
churn : N -> N * N -> N
churn 0 (a, _) = a
churn (S k) (a, b) = let c = a + b in churn k (c % 1000, k)
fib : N -> N
fib 0 = 0
fib 1 = 1
fib (S (S k)) = fib (k + 1) + fib k
`

// run gives the result of the last item.
func run(t testing.TB, language syntax.Language, source string, timeout time.Duration) analysis.Result {
	t.Helper()
	workspace := analysis.NewWorkspace(analysis.Options{Timeout: timeout, PrintLimit: 200})
	workspace.Open("test", language, source)
	file, err := workspace.Snapshot().File(context.Background(), "test")
	if err != nil {
		t.Fatal(err)
	}
	for _, d := range file.Diagnostics() {
		if d.Severity == analysis.Error {
			t.Fatalf("%s: %s", source[d.Span.Start:d.Span.End], d.Message)
		}
	}
	result, err := file.Run(context.Background(), len(file.Syntax().Items)-1)
	if err != nil {
		t.Fatal(err)
	}
	return result
}

type example struct {
	name         string
	language     syntax.Language
	source, want string
}

func TestValues(t *testing.T) {
	doubled := "let(True; x." + strings.Repeat("let(prod(x; x); x.", 60) + "x" + strings.Repeat(")", 61)
	for _, c := range []example{
		{"a binder is renamed if it would capture", syntax.STLC, "#normalize (λx y. x y) y", "λy'. y y'"},
		{"and not otherwise", syntax.STLC, "#normalize λx. (λy x. x) x", "λx. λx. x"},
		{"an unused definition may diverge", syntax.STLC, "#untyped\nloop = (λx. x x) (λx. x x)\nif true then false else loop", "false"},
		{"an if on a name keeps its branches", syntax.STLC, "b : Bool\n(λx. if b then (λy. y) x else x) true", "if b then (λy. y) true else true"},

		{"types reach annotations", syntax.FOmega, church + "tru [Int]", "λ(t : Int) (f : Int) ⇒ t"},
		{"and captured ones", syntax.FOmega, church + "tru [Int] z", "λ(f : Int) ⇒ z"},
		{"and assumed names", syntax.FOmega, church + "(λ{a} (x : a) ⇒ none [a] x) [Int] z", "none [Int] z"},
		{"a body under λ{α} is evaluated", syntax.FOmega, church + "λ{b} ⇒ tru [b → b]", "λ{b} (t : b → b) (f : b → b) ⇒ t"},
		{"a type's binder captures nothing", syntax.FOmega, "λ{b} ⇒ (λ{a} (x : ∀b, a → b) ⇒ x) [b]", "λ{b} (x : ∀b', b → b') ⇒ x"},
		{"a million closures", syntax.FOmega, church + "million [Bool] flip tru [Int] z (s z)", "z"},
		{"a neutral of a million", syntax.FOmega, church + "million [Int] s z", "s (s (s (s …"},
		{"a normal form of a million", syntax.FOmega, church + "#normalize million", "λ{a} (f : a → a) (x : a) ⇒ f (f (f …"},
		{"a tree of 2^1000 leaves", syntax.FOmega, church + "full thousand", "λ{a} (l : a) …"},

		{"a recursion a million deep", syntax.Disco, recursions + "sum 1000000", "500000500000"},
		{"a lazy argument reads back unevaluated", syntax.Disco, "let b = 1 < 2 in ({ (x ↦ b) if b : B → B)", "x ↦ 1 < 2"},
		{"even after a collection", syntax.Disco, recursions + "let b = 1 < 2 in ({ (x ↦ b) if b if churn 9999 (0, 0) >= 0 : B → B)", "x ↦ 1 < 2"},
		{"and inside a pair", syntax.Disco, recursions + "let p = (1 + 1, 0) in ({ (x ↦ p) when p = (2, _) if churn 9999 (0, 0) >= 0 : B → N * N)", "x ↦ (1 + 1, 0)"},
		{"a result is evaluated right through", syntax.Disco, "((1 + 1, inl (2 * 3)) : N * (N + B))", "(2, inl 6)"},
		{"small integers overflow into large", syntax.Disco, "let m = 2^59 in (m - 1 + 1 == m, -m - 1 < -m, (m - 1) * (m - 1) / (m - 1) == m - 1, -(-m) == m)", "(true, true, true, true)"},
		{"a large pattern", syntax.Disco, "{ k when 2^64 = 18446744073709551616 when 2^64 = S k", "18446744073709551615"},
		{"large numbers survive collections", syntax.Disco, "f : N -> N\nf 0 = 0\nf (S k) = 2^70 + k + f k\nf 10000 % 2^70", "49995000"},
		{"a vast domain, to the first difference", syntax.Disco,
			"type W = ((B -> B) -> B) -> B\ntop : W -> B\ntop w = w (f ↦ true)\ntop > ((w ↦ false) : W -> B)", "true"},
		{"an empty domain", syntax.Disco, "((v ↦ 1) : Void -> N) == ((v ↦ 2) : Void -> N)", "true"},

		{"rec reads back as itself", syntax.Generic, "rec[Arrow(Unit; Unit)](f.lam[Unit](u.app(f; u)))",
			"lam[Unit](u.app(rec[Arrow(Unit; Unit)](f.lam[Unit](u.app(f; u))); u))"},
		{"a pair doubled 60 times", syntax.Generic, doubled, "prod(prod(prod(…"},
	} {
		t.Run(c.name, func(t *testing.T) {
			got := run(t, c.language, c.source, time.Minute)
			if start, cut := strings.CutSuffix(c.want, "…"); got.Value != c.want && !(cut && strings.HasPrefix(got.Value, start)) {
				t.Errorf("got %q %s, want %q", got.Value, got.Message, c.want)
			}
		})
	}
}

func TestFirstErrorIsThatOfTheRules(t *testing.T) {
	for _, c := range []example{
		{"a call before its next argument", syntax.Disco, "f : N -> Q -> Q\nf n = { (q ↦ q) if 1 < n\nf 0 (1/0)", "{ (q ↦ q) if 1 < n"},
		{"a left operand right through", syntax.Disco, "(1, 1/0) < (2/0, 0)", "1/0"},
		{"a strict parameter of a partial call", syntax.Disco,
			"f : N -> N -> N\nf a b = b\nv : Void\nv = { v if 1/0 < 1\n((g ↦ g v) : (Void -> N -> N) -> N -> N) f", "1/0"},
		{"an argument left over", syntax.STLC, "#untyped\n(λx. x) (λx. x) true false true", "(λx. x) (λx. x) true false"},
		{"an assumed name", syntax.NumStr, "a : Num\nlet(a; x.1)", "a"},
	} {
		t.Run(c.name, func(t *testing.T) {
			got := run(t, c.language, c.source, time.Minute)
			if got.Fault == nil {
				t.Fatalf("got %+v, want a fault", got)
			}
			if at := c.source[got.Fault.Span.Start:got.Fault.Span.End]; at != c.want {
				t.Errorf("stuck at %q, want %q", at, c.want)
			}
		})
	}
}

func TestBudgets(t *testing.T) {
	doubled := `let("ab"; x.` + strings.Repeat("let(cat(x; x); x.", 60) + "len(x)" + strings.Repeat(")", 61)
	for _, c := range []example{
		{"a thunk that needs itself", syntax.Generic, "rec[Unit](r.r)", "depends on itself"},
		{"a definition that needs itself", syntax.Disco, "n : N\nn = n + 1\nn", "depends on itself"},
		{"a loop", syntax.STLC, "#untyped\n(λx. x x) (λx. x x)", "budget"},
		{"a normal form that never ends", syntax.STLC, "#untyped\n#normalize λf. (λx. f (x x)) (λx. f (x x))", "budget"},
		{"unbounded recursion", syntax.Disco, "f : N -> N\nf n = 1 + f n\nf 0", "budget"},
		{"a tower of powers", syntax.Disco, "9^9^9^9", "budget"},
		{"a string doubled 60 times", syntax.NumStr, doubled, "budget"},
		{"a vast domain", syntax.Disco, "f : (((B -> B) -> B) -> B * B * B * B) -> B\nf w = true\nf == f", "budget"},
	} {
		t.Run(c.name, func(t *testing.T) {
			got := run(t, c.language, c.source, 50*time.Millisecond)
			if got.Status != analysis.TimedOut || !strings.Contains(got.Message, c.want) {
				t.Errorf("got %+v, want a refusal with %q", got, c.want)
			}
		})
	}
}

// Of two predicates that each hold at one element, the one for the later element is less.
func TestDomainsAreScannedInAscendingOrder(t *testing.T) {
	for typ, ascending := range map[string][]string{
		"Unit + B * B":         {"inl ()", "inr (false, false)", "inr (false, true)", "inr (true, false)", "inr (true, true)"},
		"Void + B":             {"inr false", "inr true"},
		"B -> B":               {"b ↦ false", "b ↦ b", "b ↦ not b", "b ↦ true"},
		"Unit + B -> B":        {"v ↦ false", "v ↦ v == (inr true : Unit + B)", "v ↦ v == (inr false : Unit + B)", "v ↦ v == (inl () : Unit + B)"},
		"(B -> B) * Unit -> B": {"p ↦ false", "p ↦ { f false && f true when p = (f, _)", "p ↦ { f false && not (f true) when p = (f, _)"},
	} {
		for i := 1; i < len(ascending); i++ {
			source := fmt.Sprintf("type T = %s\neq : T -> T -> B\neq x y = x == y\neq (%s) < eq (%s)", typ, ascending[i], ascending[i-1])
			if got := run(t, syntax.Disco, source, time.Minute); got.Value != "true" {
				t.Errorf("%s\ngives %+v", source, got)
			}
		}
	}
}

func BenchmarkRun(b *testing.B) {
	for _, c := range []example{
		{"tree", syntax.FOmega, church + "full (succ (succ (mul two ten))) [Bool] tru and [Int] z (s z)", "z"},
		{"not", syntax.FOmega, church + "mul (mul two ten) million [Bool] not tru [Int] z (s z)", "z"},
		{"closures", syntax.FOmega, church + "mul (mul two ten) million [Bool] flip tru [Int] z (s z)", "z"},
		{"fibonacci", syntax.Disco, recursions + "fib 32", "2178309"},
		{"thunks", syntax.Disco, recursions + "churn 5000000 (0, 0)", "0"},
		{"deep", syntax.Disco, recursions + "sum 1000000", "500000500000"},
		{"normalize", syntax.FOmega, church + "#normalize million", ""},
		{"neutral", syntax.FOmega, church + "mul five million [Int] s z", ""},
		{"numeral", syntax.FOmega, church + "million [Nat] succ zero", ""},
	} {
		b.Run(c.name, func(b *testing.B) {
			for b.Loop() {
				if got := run(b, c.language, c.source, time.Minute); got.Status != analysis.OK || !strings.HasPrefix(got.Value, c.want) {
					b.Fatalf("got %+v, want %s", got, c.want)
				}
			}
		})
	}
}
