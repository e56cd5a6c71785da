package fomega_test

import (
	"fmt"
	"strings"
	"testing"
	"time"

	"gentzen/analysis"
	"gentzen/syntax"
)

// lines repeats a format for 1 to n. In it %[1]d is the number, and %[2]d the one before.
func lines(n int, format string) string {
	var text strings.Builder
	for i := 1; i <= n; i++ {
		fmt.Fprintf(&text, format+"\n", i, i-1)
	}
	return text.String()
}

const (
	basics = `type Int
type List : * → *
type Id a = a
type Pair a b = ∀r, (a → b → r) → r
z : Int
id = λ{a} (x : a) ⇒ x
pair {a b} (x : a) (y : b) : Pair a b = λ{r} (k : a → b → r) ⇒ k x y
`
	numerals = basics + `type Two (f : * → *) a = f (f a)
type Five (f : * → *) a = f (f (f (f (f a))))
type Times (m n : (* → *) → * → *) (f : * → *) = m (n f)
type Ten = Times Two Five
type Cube (n : (* → *) → * → *) = Times n (Times n n)
type Square (n : (* → *) → * → *) = Times n n
type Million = Square (Cube Ten)
type Million' = Times (Cube (Square Five)) (Square (Cube Two))
`
	// tower is an operator that applies its argument an astronomical number of times.
	tower = basics + `type T1 (f : * → *) a = f (f a)
type T2 (f : (* → *) → * → *) (a : * → *) = f (f a)
type T3 (f : ((* → *) → * → *) → (* → *) → * → *) (a : (* → *) → * → *) = f (f a)
type T4 (f : (((* → *) → * → *) → (* → *) → * → *) → ((* → *) → * → *) → (* → *) → * → *)
  (a : ((* → *) → * → *) → (* → *) → * → *) = f (f a)
type Tower = T4 (T4 (T4 T3)) T2 T1
`
)

// largeTypes are files whose types are far too large to be handled as trees,
// or by recursion. None has an error.
var largeTypes = map[string]string{
	"identities": basics + "type I0 = Int\n" + lines(60, "type I%d = I%[2]d → I%[2]d") +
		"#type " + spineOfIdentities(60),
	"pairings": basics + "p0 {a} (x : a) = x\n" +
		lines(40, "p%d {a} (x : a) = p%d [Pair a a] (pair [a] [a] x x)") + "#type p40 [Int] z",
	"inferred doubling": basics + "f0 = id\n" + lines(40, "f%d = λ{a} ⇒ f%d [a → a]") +
		"#type λ{a} ⇒ f40 [a]",
	"doubling under binders": basics + "f0 = id\n" + lines(40, "f%d = λ{a} ⇒ f%d [(∀r, a → r) → ∀q, a → q]") + "#type f40",
	"doubling abbreviations": basics + "type A0 = Int\ntype B0 = Id Int\ntype C0 = List Int\n" +
		lines(40, "type A%[1]d = A%[2]d → A%[2]d\ntype B%[1]d = B%[2]d → B%[2]d\ntype C%[1]d = C%[2]d → C%[2]d") +
		"#assert type A40 == B40\n#refute type A40 → A40 == B40 → C40\n#assert λ(x : A40) ⇒ x =a= λ(y : B40) ⇒ y\n#kind B40",
	"doubling operators": basics + "type A0 a = a\ntype B0 a = Id a\n" +
		lines(40, "type A%[1]d a = Pair (A%[2]d a) (A%[2]d a)\ntype B%[1]d b = Pair (B%[2]d b) (B%[2]d (Id b))") +
		"#assert type A40 == B40\n#refute type A40 Int == B40 (List Int)\n#kind B40",
	"composed operators": basics + "type A0 a = a → a\ntype B0 b = b → b\n" +
		lines(40, "type A%[1]d a = A%[2]d (A%[2]d a)\ntype B%[1]d b = B%[2]d (B%[2]d b)") +
		"#assert type A40 Int == B40 (Id Int)\n#assert type A40 Int == B39 (A39 Int)",
	"chain of operators": basics + "type Comp (f g : * → *) a = f (g a)\ntype F0 = Id\n" +
		lines(10_000, "type F%[1]d = Comp Id F%[2]d\nx%[1]d : F%[1]d Int = z") + "#type x1",
	"million":          numerals + "#assert type Million == Million'",
	"million and one":  numerals + "#refute type Million List Int == Million' List (List Int)",
	"million redexes":  numerals + "#type λ(f : Million Id (Int → Int)) ⇒ f z",
	"million arrows":   numerals + "#assert type Million (λa, a → a) Int == Million' (λa, a → a) Int",
	"ignored argument": tower + "type Const a b = a\n#assert type Const Int (Tower Id Int) == Const Int Int",
}

// spineOfIdentities is id [I59] (id [I58]) … (id [I0]) z, for n = 60.
func spineOfIdentities(n int) string {
	var term strings.Builder
	for i := n - 1; i >= 0; i-- {
		fmt.Fprintf(&term, "(id [I%d]) ", i)
	}
	return term.String() + "z"
}

// checkAndShow does what an editor does with the last item.
func checkAndShow(t testing.TB, text string) {
	file := accept(t, text)
	if result, err := file.Run(t.Context(), lastItem(file)); err != nil || result.Message != "" {
		t.Errorf("got %q, %v; want a result", result.Message, err)
	}
	if _, ok := file.Hover(t.Context(), len(text)-1); !ok {
		t.Error("no hover")
	}
}

func TestLargeTypes(t *testing.T) {
	for name, text := range largeTypes {
		t.Run(name, func(t *testing.T) { checkAndShow(t, text) })
	}
}

func BenchmarkLargeTypes(b *testing.B) {
	for name, text := range largeTypes {
		b.Run(name, func(b *testing.B) {
			for b.Loop() {
				checkAndShow(b, text)
			}
		})
	}
}

// block is ten lines that use the block before.
const block = `type F%[1]d a = Pair (F%[2]d a) a
type T%[1]d = Apply F%[1]d Int
wrap%[1]d {a} (x : a) : F%[1]d a = pair [F%[2]d a] [a] (wrap%[2]d [a] x) x
last%[1]d {a} (p : F%[1]d a) : a = p [a] (λ(_ : F%[2]d a) (y : a) ⇒ y)
map%[1]d : Functor F%[1]d
map%[1]d {a b} (f : a → b) (p : F%[1]d a) =
  p [F%[1]d b] (λ(x : F%[2]d a) (y : a) ⇒ pair [F%[2]d b] [b] (map%[2]d [a] [b] f x) (f y))
value%[1]d : T%[1]d = wrap%[1]d [Int] number%[2]d
number%[1]d = last%[1]d [Int] (map%[1]d [Int] [Id Int] (id [Int]) value%[1]d)
`

func BenchmarkLongFile(b *testing.B) {
	text := basics + `type Functor (f : * → *) = ∀a b, (a → b) → f a → f b
type Apply (f : * → *) a = f a
type F0 a = a
wrap0 = id
map0 : Functor F0 = λ{a b} (f : a → b) ⇒ f
number0 = z
` + lines(1000, block)
	for b.Loop() {
		accept(b, text)
	}
}

func TestManyBindersAroundAFreeVariable(t *testing.T) {
	file := accept(t, "λ{a} (x : a) ⇒\n"+lines(4000, "  λ{a%d} (x%[1]d : a%[1]d) ⇒")+"  x")
	derivation, err := file.Derive(t.Context(), analysis.Target{Item: 0}, analysis.DeriveOptions{MaxNodes: 10})
	if err != nil || derivation.Note != "" || !strings.Contains(derivation.Root.Premises[0].Judgement, ": a → ∀a1, a1 → ∀a2, a2 → ") {
		t.Errorf("got %.300v, %v", derivation, err)
	}
}

func TestExplodingTypeCostsOnlyItsItem(t *testing.T) {
	text := tower + "#assert type Tower Id Int == Int\nid z"
	workspace := analysis.NewWorkspace(analysis.Options{Timeout: 50 * time.Millisecond})
	workspace.Open("test.fomega", syntax.FOmega, text)
	file, err := workspace.Snapshot().File(t.Context(), "test.fomega")
	if err != nil {
		t.Fatal(err)
	}
	if found := file.Diagnostics(); len(found) != 2 || found[0].Code != "limit" || found[1].Code != "T_APP" {
		t.Errorf("got %v, want a limit and then T_APP", found)
	}
}
