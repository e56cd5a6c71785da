package main

import (
	"strings"
	"time"
)

const churchFomega = `type Bool = forall a, a -> a -> a
type Nat = forall a, (a -> a) -> a -> a
type Tree = forall a, a -> (a -> a -> a) -> a
tru : Bool = \{a} (t f : a) => t
fls : Bool = \{a} (t f : a) => f
not (b : Bool) : Bool = b [Bool] fls tru
and (x y : Bool) : Bool = x [Bool] y fls
two : Nat = \{a} (s : a -> a) (z : a) => s (s z)
five : Nat = \{a} (s : a -> a) (z : a) => s (s (s (s (s z))))
add (m n : Nat) : Nat = \{a} (s : a -> a) (z : a) => m [a] s (n [a] s z)
mul (m n : Nat) : Nat = \{a} (s : a -> a) => m [a] (n [a] s)
ten = mul two five
twenty = mul two ten
thousand = mul ten (mul ten ten)
leaf : Tree = \{a} (l : a) (n : a -> a -> a) => l
node (x y : Tree) : Tree = \{a} (l : a) (n : a -> a -> a) => n (x [a] l n) (y [a] l n)
full (depth : Nat) : Tree = depth [Tree] (\(t : Tree) => node t t) leaf
`

const churchCoq = `Definition Bool : Set := forall a : Set, a -> a -> a.
Definition Nat : Set := forall a : Set, (a -> a) -> a -> a.
Definition Tree : Set := forall a : Set, a -> (a -> a -> a) -> a.
Definition tru : Bool := fun a t f => t.
Definition fls : Bool := fun a t f => f.
Definition not (b : Bool) : Bool := b Bool fls tru.
Definition and (x y : Bool) : Bool := x Bool y fls.
Definition two : Nat := fun a s z => s (s z).
Definition five : Nat := fun a s z => s (s (s (s (s z)))).
Definition add (m n : Nat) : Nat := fun a s z => m a s (n a s z).
Definition mul (m n : Nat) : Nat := fun a s => m a (n a s).
Definition ten := mul two five.
Definition twenty := mul two ten.
Definition thousand := mul ten (mul ten ten).
Definition leaf : Tree := fun a l n => l.
Definition node (x y : Tree) : Tree := fun a l n => n (x a l n) (y a l n).
Definition full (depth : Nat) : Tree := depth Tree (fun t => node t t) leaf.
`

var smallFile = workload{file: "small.fomega", head: churchFomega, tail: "not (and tru fls)\n"}

// A program is evaluated by both systems, which each spell its answer their way.
type program struct {
	name              string
	ours, coq         workload
	answer, coqAnswer string
}

var programs = []program{{
	name:   "fold a Church tree of 2^22 leaves",
	ours:   workload{file: "tree.fomega", head: churchFomega, tail: "full (add two twenty) [Bool] tru and\n"},
	coq:    workload{file: "tree.v", head: churchCoq, tail: "Time Eval vm_compute in full (add two twenty) Bool tru and bool true false.\n"},
	answer: "tru", coqAnswer: "true",
}, {
	name:   "apply Church 20 million to not",
	ours:   workload{file: "numeral.fomega", head: churchFomega, tail: "mul twenty (mul thousand thousand) [Bool] not tru\n"},
	coq:    workload{file: "numeral.v", head: churchCoq, tail: "Time Eval vm_compute in mul twenty (mul thousand thousand) Bool not tru bool true false.\n"},
	answer: "tru", coqAnswer: "true",
}, {
	// Coq's N is exact and unbounded, as disco's ℕ is.
	name: "naive Fibonacci of 32",
	ours: workload{file: "fibonacci.disco", head: `fib : N -> N
fib 0 = 0
fib 1 = 1
fib (S (S k)) = fib (k + 1) + fib k
fib 32
`},
	coq: workload{file: "fibonacci.v", head: `Require Import NArith.
Fixpoint fib (n : nat) : N :=
  match n with 0 => 0%N | S m => match m with 0 => 1%N | S k => (fib m + fib k)%N end end.
Time Eval vm_compute in fib 32.
`},
	answer: "2178309", coqAnswer: "2178309%N",
}}

// A hugeType is a file with a type that is vast as a tree.
type hugeType struct {
	name      string
	ours, coq workload
	hoverAt   string
	limit     time.Duration
}

func nested(open, inside, close string, depth int) string {
	return strings.Repeat(open, depth) + inside + strings.Repeat(close, depth)
}

var hugeTypes = []hugeType{{
	name:    "id id … id, 60 times",
	ours:    workload{file: "identities.stlc", head: "id x = x\nall =" + strings.Repeat(" id", 60) + "\n#assert all : a -> a\n"},
	coq:     workload{file: "identities.v", head: "Definition i {a : Type} (x : a) := x.\nTime Definition all :=" + strings.Repeat(" i", 60) + " true.\n"},
	hoverAt: "id id", limit: 50 * time.Millisecond,
}, {
	name:    "40 nested pairings, stlc",
	ours:    workload{file: "pairings.stlc", head: "dup x k = k x x\nall = " + nested("dup (", "true", ")", 40) + "\n#assert all : _\n"},
	hoverAt: "dup (", limit: 50 * time.Millisecond,
}, {
	name:    "40 nested pairings, disco",
	ours:    workload{file: "pairings.disco", head: "all = let x = true in " + nested("let x = (x, x) in ", "x", "", 40) + "\n#assert all : _\n"},
	coq:     workload{file: "pairings.v", head: "Time Definition all := let x := true in " + nested("let x := (x, x) in ", "x", "", 40) + ".\n"},
	hoverAt: "all", limit: 50 * time.Millisecond,
}, {
	name:    "40 nested pairings, generic",
	ours:    workload{file: "pairings.generic", head: "all = let(True; x." + nested("let(prod(x; x); x.", "x", ")", 40) + ")\n#assert all : _\n"},
	hoverAt: "all", limit: 50 * time.Millisecond,
}, {
	name: "two chains of 40 doubling abbreviations",
	ours: workload{
		file: "doubling.fomega", blocks: 40,
		head:  "type T\ntype A0 = T\ntype B0 = T\n",
		block: "type A<n> = A<p> -> A<p>\ntype B<n> = B<p> -> B<p>\n",
		tail:  "cast (x : A<n>) : B<n> = x\n#assert type A<n> == B<n>\n",
	},
	coq: workload{
		file: "doubling.v", blocks: 40,
		head:  "Parameter T : Set.\nDefinition A0 := T.\nDefinition B0 := T.\n",
		block: "Definition A<n> := A<p> -> A<p>.\nDefinition B<n> := B<p> -> B<p>.\n",
		tail:  "Time Definition cast (x : A<n>) : B<n> := x.\n",
	},
	hoverAt: "x\n", limit: 50 * time.Millisecond,
}, {
	name: "two type-level numerals of one million",
	ours: workload{file: "million.fomega", head: `type Two (s : * -> *) z = s (s z)
type Five (s : * -> *) z = s (s (s (s (s z))))
type Mul (m n : (* -> *) -> * -> *) (s : * -> *) = m (n s)
type Cube (n : (* -> *) -> * -> *) = Mul n (Mul n n)
type Square (n : (* -> *) -> * -> *) = Mul n n
type Million = Square (Cube (Mul Two Five))
type Other = Mul (Cube (Square Five)) (Square (Cube Two))
#assert type Million == Other
`},
	coq: workload{file: "million.v", head: `Definition Numeral := (Set -> Set) -> Set -> Set.
Definition Two : Numeral := fun s z => s (s z).
Definition Five : Numeral := fun s z => s (s (s (s (s z)))).
Definition Mul (m n : Numeral) : Numeral := fun s => m (n s).
Definition Cube (n : Numeral) := Mul n (Mul n n).
Definition Square (n : Numeral) := Mul n n.
Definition Million := Square (Cube (Mul Two Five)).
Definition Other := Mul (Cube (Square Five)) (Square (Cube Two)).
Time Definition same : Million = Other := eq_refl.
`},
	hoverAt: "Million ==", limit: time.Second,
}}
