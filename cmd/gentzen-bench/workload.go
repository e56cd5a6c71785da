package main

import (
	"fmt"
	"io"
	"strconv"
	"strings"
)

// A workload is a source file: a head, a block that is repeated, and a tail. In
// the block and the tail, <n> is the number of the block and <p> of the one before.
type workload struct {
	file              string
	head, block, tail string
	blocks            int
}

func (w workload) writeTo(out io.StringWriter) {
	numbered := func(text string, n int) string {
		return strings.ReplaceAll(strings.ReplaceAll(text, "<n>", strconv.Itoa(n)), "<p>", strconv.Itoa(n-1))
	}
	out.WriteString(w.head)
	for n := 1; n <= w.blocks; n++ {
		out.WriteString(numbered(w.block, n))
	}
	out.WriteString(numbered(w.tail, w.blocks))
}

func (w workload) text() string {
	var text strings.Builder
	w.writeTo(&text)
	return text.String()
}

// A longFile is a workload of any length. Each block uses the one before.
type longFile struct{ extension, head, block, tail string }

func (f longFile) of(lines int) workload {
	return workload{fmt.Sprintf("long%d.%s", lines, f.extension), f.head, f.block, f.tail, lines / strings.Count(f.block, "\n")}
}

var longFiles = []longFile{longFomega, longSTLC, longDisco, longNumStr, longGeneric}

// An edit replaces the first character of editedText, in a block of longFomega,
// with mistake. That is one type error.
const (
	editedText = "x (xs [r] c n)"
	mistake    = "n"
)

var longFomega = longFile{"fomega", `type Pair0 a b = forall r, (a -> b -> r) -> r
type List0 a = forall r, (a -> r -> r) -> r -> r
type Functor0 (f : * -> *) = forall a b, (a -> b) -> f a -> f b
nil {a} : List0 a = \{r} (c : a -> r -> r) (n : r) => n
pair0 {a b} (x : a) (y : b) : Pair0 a b = \{r} (k : a -> b -> r) => k x y
map0 : Functor0 List0 = \{a b} (g : a -> b) (xs : List0 a) {r} (c : b -> r -> r) => xs [r] (\(x : a) => c (g x))
`, `type Pair<n> a b = forall r, (a -> b -> r) -> r
type List<n> a = forall r, (a -> r -> r) -> r -> r
type Functor<n> (f : * -> *) = forall a b, (a -> b) -> f a -> f b
type Twice<n> (f : * -> *) a = f (f a)
pair<n> {a b} (x : a) (y : b) : Pair<n> a b = \{r} (k : a -> b -> r) => pair<p> [a] [b] x y [r] k
swap<n> {a b} (p : Pair<p> a b) : Pair<n> b a = p [Pair<n> b a] (\(x : a) (y : b) => pair<n> [b] [a] y x)
cons<n> {a} (x : a) (xs : List<p> a) : List<n> a = \{r} (c : a -> r -> r) (n : r) => c x (xs [r] c n)
map<n> : Functor<n> List<n> = \{a b} (g : a -> b) (xs : List<n> a) => xs [List<n> b] (\(x : a) => cons<n> [b] (g x)) (nil [b])
twice<n> {f : * -> *} (m : Functor<p> f) : Functor<n> (Twice<n> f) = \{a b} (g : a -> b) => m [f a] [f b] (m [a] [b] g)
deep<n> : Functor<n> (Twice<n> List<n>) = twice<n> [List<p>] map<p>
`, `#assert deep<n> : Functor0 (Twice1 List0)
#type deep<n>
`}

var longCoq = longFile{"v", `Definition Pair0 (a b : Set) : Set := forall r : Set, (a -> b -> r) -> r.
Definition List0 (a : Set) : Set := forall r : Set, (a -> r -> r) -> r -> r.
Definition Functor0 (f : Set -> Set) : Set := forall a b : Set, (a -> b) -> f a -> f b.
Definition nil (a : Set) : List0 a := fun (r : Set) (c : a -> r -> r) (n : r) => n.
Definition pair0 (a b : Set) (x : a) (y : b) : Pair0 a b := fun (r : Set) (k : a -> b -> r) => k x y.
Definition map0 : Functor0 List0 := fun (a b : Set) (g : a -> b) (xs : List0 a) (r : Set) (c : b -> r -> r) => xs r (fun x : a => c (g x)).
`, `Definition Pair<n> (a b : Set) : Set := forall r : Set, (a -> b -> r) -> r.
Definition List<n> (a : Set) : Set := forall r : Set, (a -> r -> r) -> r -> r.
Definition Functor<n> (f : Set -> Set) : Set := forall a b : Set, (a -> b) -> f a -> f b.
Definition Twice<n> (f : Set -> Set) (a : Set) : Set := f (f a).
Definition pair<n> (a b : Set) (x : a) (y : b) : Pair<n> a b := fun (r : Set) (k : a -> b -> r) => pair<p> a b x y r k.
Definition swap<n> (a b : Set) (p : Pair<p> a b) : Pair<n> b a := p (Pair<n> b a) (fun (x : a) (y : b) => pair<n> b a y x).
Definition cons<n> (a : Set) (x : a) (xs : List<p> a) : List<n> a := fun (r : Set) (c : a -> r -> r) (n : r) => c x (xs r c n).
Definition map<n> : Functor<n> List<n> := fun (a b : Set) (g : a -> b) (xs : List<n> a) => xs (List<n> b) (fun x : a => cons<n> b (g x)) (nil b).
Definition twice<n> (f : Set -> Set) (m : Functor<p> f) : Functor<n> (Twice<n> f) := fun (a b : Set) (g : a -> b) => m (f a) (f b) (m a b g).
Definition deep<n> : Functor<n> (Twice<n> List<n>) := twice<n> List<p> map<p>.
`, `Check (deep<n> : Functor0 (Twice1 List0)).
Check deep<n>.
`}

var longSTLC = longFile{"stlc", `not0 b = if b then false else true
twice0 f x = f (f x)
`, `compose<n> f g x = f (g x)
twice<n> : (a -> a) -> a -> a = \f. compose<n> (twice<p> f) (\x. x)
and<n> a b = if a then b else false
not<n> b = and<n> (not<p> b) (twice<n> (\x. x) true)
pair<n> x y k = k (twice<n> not<n> x) y
`, `#assert pair<n> true not<n> : (Bool -> (Bool -> Bool) -> a) -> a
`}

var longDisco = longFile{"disco", `sum0 : N -> N
sum0 n = n
`, `sum<n> : N -> N
sum<n> 0 = sum<p> 0
sum<n> (S k) = k + 1 + sum<n> k
mean<n> : N * Z -> Q
mean<n> (a, b) = (sum<n> a + b) / 2
side<n> : N + B -> Z
side<n> v = { n - 1 when v = inl n if 2 < n
            { 1 when v = inr true
            { -sum<p> 3 otherwise
ok<n> = mean<n> (1, side<n> (inl 4)) < 7 && (1, true) == (1, true)
`, `#assert ok<n> : B
`}

var longNumStr = longFile{"numstr", `fun size0(s : Str) : Num = len(s)
word0 = "a"
`, `word<n> = let(len(word<p>); k.cat("a"; "b"))
fun square<n>(x : Num) : Num = mult(x; x)
fun size<n>(s : Str) : Num = plus(call[size<p>](s); call[square<n>](len(s)))
total<n> : Num = let(call[size<n>](word<n>); x.plus(x; mult(x; 2)))
local<n> = fun[Num; Num](x.plus(x; total<n>); f.call[f](call[f](1)))
`, `#assert local<n> : Num
`}

var longGeneric = longFile{"generic", `not0 = lam[Bool](b.if(b; False; True))
`, `type Row<n> = Prod(Bool; Maybe(Bool))
not<n> = lam[Bool](b.if(app(not<p>; b); True; False))
flip<n> = lam[Row<n>](r.map[X.Prod(X; Maybe(X))](x.app(not<n>; x); r))
first<n> = lam[Row<n>](r.match(r; prod(x; y) -> ifNothing[Bool](y; x; z.z)))
test<n> : Bool = app(first<n>; app(flip<n>; prod(True; just(False))))
`, `#assert test<n> : Bool
`}
