package syntax

import (
	"strings"
	"testing"
)

// styled holds items in the house style. The test squeezes each onto one line first.
var styled = map[Language]string{
	STLC: `pick first second third fourth =
  if first (second third fourth) (second fourth third) then first
  else if second then second third
  else fourth

#assert not (not true)
    ~>[RED_CTX_APP_ARG] not false
    ~>* true
`,
	FOmega: `mapCompose {f g : * → *} (outer : Functor f) (inner : Functor g)
    : Functor (Compose f g) =
  λ{a b} (h : a → b) ⇒ outer [g a] [g b] (inner [a] [b] h)

fold : forall a result,
  (a -> result -> result) -> result -> List a -> List a -> result
`,
	Disco: `gcd a b =
  { a              if b == 0
  { gcd b (a % b)  otherwise

triangle = n ↦ case
  { 0               when n = 0
  { n + triangle k  when n = S k

area =
  let width = 3x^2 + 1/2 - -height in
  let height = (width + 1)(width - 1) in
  width * height
`,
	NumStr: `total =
  let(cat("a-rather-long-string"; "and-another-one"); greeting.
    plus(len(greeting); call[f](num[1])))
`,
	Generic: `drain = rec[Arrow(Three; Unit)](go.lam[Three](three.
  match(three;
    left(unit) → unit;
    right(bool) → app(go; if(bool; right(False); left(triv))))))
`,
}

func TestHouseStyle(t *testing.T) {
	for language, want := range styled {
		var squeezed []string
		for item := range strings.SplitSeq(want, "\n\n") {
			squeezed = append(squeezed, strings.Join(strings.Fields(item), "  "))
		}
		if got := Parse(language, strings.Join(squeezed, "\n\n\n")).Format(AsWritten); got != want {
			t.Errorf("got\n%s\nwant\n%s", got, want)
		}
	}
}

func TestFormatKeeps(t *testing.T) {
	for _, c := range []reading{
		{STLC, "\n  a=b;c=d ;\n  e", "a = b; c = d;\ne\n"},
		{STLC, "a=b\r\nc=d\n\r\n-- end", "a = b\r\nc = d\n\n-- end\n"},
		{STLC, "a=b        -- aligned\nc=( {- d -} e -- f\n g)", "a = b      -- aligned\nc =\n  ( {- d -} e -- f\n      g)\n"},
		{STLC, "a=b\nc  =  (d\ne=f", "a = b\nc  =  (d\ne = f\n"},
		{STLC, "  a=b\n  c  =  )\n  e=f", "  a = b\n  c  =  )\n  e = f\n"},
		{STLC, "\uFEFFa=b\n{- open", "\uFEFFa = b\n{- open"},
	} {
		if got := Parse(c.language, c.text).Format(AsWritten); got != c.want {
			t.Errorf("%q: got %q, want %q", c.text, got, c.want)
		}
	}
}

func TestRespell(t *testing.T) {
	for _, c := range []struct {
		language       Language
		ascii, unicode string
	}{
		{STLC, `#assert x in FV(\y. y) -- \ -> λ`, `#assert x ∈ FV(λy. y) -- \ -> λ`},
		{FOmega, `/\a. \(x : forall b, a->b) => x`, "Λa. λ(x : ∀b, a→b) ⇒ x"},
		{Disco, "f : N * Z + B -> Q = x |-> not x && 2 * 3 + 1 <= 7", "f : ℕ × ℤ ⊎ 𝔹 → ℚ = x ↦ ¬x ∧ 2 * 3 + 1 ≤ 7"},
		{NumStr, `#assert "~>" ~>* "↦"`, `#assert "~>" ↦* "↦"`},
	} {
		if got := Parse(c.language, c.ascii).Respell(Unicode); got != c.unicode {
			t.Errorf("got %q, want %q", got, c.unicode)
		}
		if got := Parse(c.language, c.unicode).Respell(ASCII); got != c.ascii {
			t.Errorf("got %q, want %q", got, c.ascii)
		}
	}
	if got := Parse(Disco, "x -> x").Respell(Unicode); got != "x ↦ x" {
		t.Errorf("the arrow of a function is respelt %q", got)
	}
	const shared = "a = lambda x. x; b = f\n             y"
	if got := Parse(STLC, shared).Respell(Unicode); got != shared {
		t.Errorf("respelling moves an item, so that it takes in the next line: %q", got)
	}
	if got := Parse(Disco, "x ↦ −x ∗ 2").Respell(ASCII); got != "x |-> -x * 2" {
		t.Errorf("pasted symbols are respelt %q", got)
	}
}
