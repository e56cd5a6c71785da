package syntax

import (
	"math/big"
	"strings"
	"testing"
)

// nestings are items of the form before, open × n, inside, close × n.
var nestings = []struct {
	language                    Language
	before, open, inside, close string
}{
	{STLC, "x = ", "(", "y", ")"},
	{STLC, "x = ", "f (", "y", ")"},
	{STLC, "x = f", " y", "", ""},
	{STLC, "x = ", "(λy. ", "y y", ")"},
	{STLC, "x = λ", "y ", ". y", ""},
	{STLC, "x ", "y ", "= y", ""},
	{STLC, "x = ", "if a then b else ", "c", ""},
	{STLC, "x : ", "a -> ", "a", ""},
	{STLC, "#assert a", " ~> a", "", ""},
	{FOmega, "x = f", " [a]", "", ""},
	{FOmega, "x = y", " : a", "", ""},
	{FOmega, "type x = ", "∀a, ", "a", ""},
	{FOmega, "type x : ", "* -> ", "*", ""},
	{Disco, "x = 1", " + 1", "", ""},
	{Disco, "x = a", " && a", "", ""},
	{Disco, "x = 1", "^1", "", ""},
	{Disco, "x = ", "- ", "1", ""},
	{Disco, "x = ", "inl ", "1", ""},
	{Disco, "x = (", "1, ", "1)", ""},
	{Disco, "x = ", "let y : N = (", "1", ") in y"},
	{Disco, "x = ", "({ ", "1", ")"},
	{Disco, "x = { 1", " if a", "", ""},
	{Disco, "x = ", "{ 1 if a ", "", ""},
	{Disco, "x ", "0 ", "= 1", ""},
	{Disco, "x (", "S ", "k) = k", ""},
	{NumStr, "x = ", "plus(1; ", "num[1]", ")"},
	{Generic, "x = ", "match(e; prod(a; b) -> ", "a", ")"},
	{Generic, "x : ", "Maybe(", "Unit", ")"},
}

func TestNestingLimit(t *testing.T) {
	for _, n := range nestings {
		nested := func(depth int) string {
			return n.before + strings.Repeat(n.open, depth) + n.inside + strings.Repeat(n.close, depth)
		}
		f := Parse(n.language, nested(MaxNesting))
		if hasErrors(f) {
			t.Errorf("%s is refused at the limit: %v", nested(2), f.Items[0].Errors)
		}
		if n.close != "" && f.format() == f.Text {
			t.Errorf("%s is not formatted at the limit", nested(2))
		}
		f = Parse(n.language, nested(MaxNesting+100)+"\nnext = ?")
		item := f.Items[0]
		if len(item.Errors) != 1 || !strings.Contains(item.Errors[0].Message, "more than 10,000 levels") {
			t.Errorf("%s past the limit has errors %v", nested(2), item.Errors)
		}
		if item.Kind != Assert && item.Name.Name != "x" || outlineItem(f.Items[1].Item) != "next = ?" {
			t.Errorf("%s past the limit costs a declaration", nested(2))
		}
		checkWellFormed(t, f)
	}
}

func TestAWidePatternCountsAsNesting(t *testing.T) {
	pattern := "a"
	for range 15 {
		pattern = "(" + pattern + ", " + pattern + ")"
	}
	f := Parse(Disco, "x "+pattern+" = a\nnext = ?")
	if errors := f.Items[0].Errors; len(errors) != 1 || !strings.Contains(errors[0].Message, "more than 10,000 levels") {
		t.Errorf("got errors %v", errors)
	}
	checkWellFormed(t, f)
}

func TestHugeFaultyItemsGetOneError(t *testing.T) {
	for _, language := range Languages() {
		for _, piece := range []string{"(", ")", "[", "@ ", "λ", "λx ", "x, ", "if ", "(x @ ", "let ", "{ ) ", "plus(1;", "match("} {
			f := Parse(language, "x = ) "+strings.Repeat(piece, MaxNesting+200))
			if item := f.Items[0]; len(item.Errors) != 1 || item.Body.Height() > MaxNesting+100 {
				t.Errorf("%s: %q repeated gives %d errors and height %d", language, piece, len(item.Errors), item.Body.Height())
			}
		}
	}
}

func TestRefusedTextIsOneItem(t *testing.T) {
	for want, text := range map[string]string{
		"16 MiB": strings.Repeat(" ", MaxFileSize+1),
		"binary": "\x7fELF\x02\x01\x01\x00\x00\x00\nx = 1\n",
	} {
		for _, f := range []*File{Parse(Disco, text), Parse(Disco, "x = 1").Reparse(text)} {
			if outlineFile(f) != "invalid!" || !strings.Contains(f.Items[0].Errors[0].Message, want) {
				t.Errorf("no refusal that says %q", want)
			}
			if f.Format(Unicode) != text {
				t.Errorf("the text refused as %q is changed", want)
			}
		}
	}
}

func TestLongNumeral(t *testing.T) {
	want := new(big.Int).Exp(big.NewInt(7), big.NewInt(20_000), nil)
	if got := Parse(Disco, want.String()).Items[0].Body.Value; got.Num().Cmp(want) != 0 {
		t.Error("a long numeral is misread")
	}
	if !hasErrors(Parse(Disco, strings.Repeat("1", maxDigits+1))) {
		t.Error("a numeral past the limit is accepted")
	}
}
