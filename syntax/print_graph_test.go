package syntax

import "testing"

// BenchmarkPrint prints a type that is exponential as a tree, up to the command line's limit.
func BenchmarkPrint(b *testing.B) {
	typ := NewName(Global, Types, "T")
	for range 40 {
		typ = New(Arrow, typ, typ)
	}
	for b.Loop() {
		Printer{Language: FOmega, Limit: 1_000_000}.Print(typ)
	}
}

// A graph prints as the tree that it stands for, though its parts are copied.
func TestPrintSharedParts(t *testing.T) {
	var double func(depth int, shared bool) *Node
	double = func(depth int, shared bool) *Node {
		if depth == 0 {
			return New(App, NewName(Var, Terms, "x"), NewName(Global, Terms, "x"))
		}
		left := double(depth-1, shared)
		right := left
		if !shared {
			right = double(depth-1, shared)
		}
		return New(Lam, None, NewName(Binder, Terms, "x"), New(App, left, right))
	}
	for _, limit := range []int{0, 50_000} {
		printer := Printer{Language: STLC, Limit: limit}
		if printer.Print(double(13, true)) != printer.Print(double(13, false)) {
			t.Errorf("with the limit %d, sharing changes the text", limit)
		}
	}
}
