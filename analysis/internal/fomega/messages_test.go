package fomega_test

import (
	"strings"
	"testing"

	"gentzen/analysis"
)

const declarations = basics + `type Nat = ∀a, (a → a) → a → a
type Bool = ∀a, a → a → a
type Functor (f : * → *) = ∀a b, (a → b) → f a → f b
s : Int → Int
two : Nat
yes : Bool
succ : Nat → Nat
`

// Each source has one diagnostic, at the text between « and ».
func TestMessages(t *testing.T) {
	for _, test := range []struct{ source, code, message string }{
		{"succ «yes»", "T_APP", "`succ` expects an argument of type `Nat`, but `yes` has type `Bool`"},
		{"λ(f : Pair Int (List Nat) → Int) (p : Pair (Id Int) (List Bool)) ⇒ f «p»", "T_APP", "`Nat` is expected where there is `Bool`"},
		{"«id» z", "T_APP", "`id [Int] z`"},
		{"«two» s z", "T_APP", "`two [Int] s`"},
		{"«pair» z", "T_APP", "`pair [...] z`"},
		{"s «s»", "T_APP", "`s` still needs an argument of type `Int`"},
		{"«s z» z", "T_APP", "`s` takes only 1 term argument"},
		{"λ(f : (Int → Int) → Int) ⇒ f «id»", "T_APP", "may need a type argument"},
		{"succ («λ(f : Int → Int) ⇒ f»)", "T_APP", "starts with a type abstraction"},
		{"λ{a} (x : a) ⇒ «x» x", "T_APP", "applied to itself"},
		{"λ(x : Int → Int) ⇒ x «x»", "T_APP", "applied to itself"},
		{"λ{a} (x : a) {a} (f : a → a) ⇒ f «x»", "T_APP", "`a'` is the inner `a`"},
		{"λ{Int} (x : Int) ⇒ s «x»", "T_APP", "not the type declared under that name"},
		{"id «Int» z", "T_VAR", "`Int` is a type, but a term is expected"},
		{"s [«z»]", "K_VAR", "`z` is a term, but a type is expected"},
		{"«s» [Int]", "T_TYAPP", "It expects a term of type `Int` next"},
		{"id [«Pair»]", "T_TYAPP", "still needs 2 arguments"},
		{"λ(x y : «List») ⇒ x", "T_ABS", "the type of a parameter must have kind `*`"},
		{"(«z» : Nat)", "T_ANNOT", "`Nat` stands for `∀a, (a → a) → a → a`"},
		{"type T = «Pair Int Int» Int", "K_APP", "`Pair` takes only 2 arguments"},
		{"type T f = «f» Int", "K_APP", "bind it with a kind such as `* → *`"},
		{"map : Functor List = λ{a b} (f : a → b) (l : List a) ⇒ «l»", "signature", "has type `List a`, but should have type `List b`"},
		{"f : Nat → Nat = λ(n : «Bool») ⇒ two", "signature", "the parameter `n` has type `Bool`, but should have type `Nat`"},
		{"f : Int → Int\nf (x : Int) : «Bool» = yes", "signature", "the result type is `Bool`, but should be `Int`"},
		{"#assert «type λa, List a == List»", "assert", "no eta rule"},
		{"#assert type «List» : *", "assert", "`List` has kind `* → *`, not `*`"},

		{"succ «?»", "hole", "of type `Nat`"},
		{"n : Nat = λ{b} (f : b → b) ⇒ «?»", "hole", "of type `b → b`"},
		{"f (x : Int) : Bool = «?» x two", "hole", "of type `Int → Nat → Bool`"},
		{"n : Nat = (λ(x : Int) ⇒ «?») z", "hole", "of type `Nat`"},
		{"(«?» : Id Int)", "hole", "of type `Id Int`"},
	} {
		before, rest, _ := strings.Cut(declarations+test.source, "«")
		marked, after, _ := strings.Cut(rest, "»")
		want := analysis.Span{Start: len(before), End: len(before + marked)}
		found := open(t, before+marked+after).Diagnostics()
		if len(found) != 1 || found[0].Span != want || found[0].Code != test.code || !strings.Contains(found[0].Message, test.message) {
			t.Errorf("%s: got %v, want %s at %v with %q", test.source, found, test.code, want, test.message)
		}
	}
}

// The cursor is at the «.
func TestHovers(t *testing.T) {
	for _, test := range []struct{ source, code, rule string }{
		{"succ« two", "succ two : Nat", "T_APP"},
		{"pair [Nat] «[Bool] two", "pair [Nat] [Bool] : Nat → Bool → Pair Nat Bool", "T_TYAPP"},
		{"f (x : Id Int) : Int = «x", "x : Id Int", "T_VAR"},
		{"λ{a} (x : a) {a} (y : a) ⇒ «y", "y : a'", "T_VAR"},
		{"λ{a} (x : a) {«a : * → *} ⇒ x", "a : * → *", ""},
		{"λ(x : Pair« Int Int) ⇒ x", "Pair Int : * → *", "K_APP"},
		{"λ(x : «Bool) ⇒ x", "type Bool : * = ∀a, a → a → a", "K_ABBREV"},
	} {
		before, after, _ := strings.Cut(declarations+test.source, "«")
		hover, ok := accept(t, before+after).Hover(t.Context(), len(before))
		if !ok {
			t.Errorf("%s: no hover", test.source)
			continue
		}
		rule := ""
		if hover.Rule != nil {
			rule = hover.Rule.Name
		}
		if hover.Code != test.code || rule != test.rule {
			t.Errorf("%s: got %q by %q, want %q by %q", test.source, hover.Code, rule, test.code, test.rule)
		}
	}
}
