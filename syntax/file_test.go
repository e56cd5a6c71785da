package syntax

import (
	"bytes"
	"reflect"
	"slices"
	"strings"
	"testing"
)

func TestDecode(t *testing.T) {
	for data, want := range map[string]string{
		"":                             "",
		"a\r\n\xe9":                    "a\r\n\xe9",
		"\xef\xbb\xbfλ":                "λ",
		"\xff\xfe\xbb\x03x\x00":        "λx",
		"\xfe\xff\xd8\x35\xdd\x39":     "𝔹",
		"\xbb\x03x\x00.\x00 \x00x\x00": "λx. x",
		"\x00a\x00\r\x00\n":            "a\r\n",
		"ab\x00c":                      "ab\x00c",
		"\xff\xfe\x35\xd8":             "\xff\xfe\x35\xd8",
	} {
		text, encoding := Decode([]byte(data))
		if text != want || !bytes.Equal(encoding.Encode(text), []byte(data)) {
			t.Errorf("%q decodes as %q and encodes as %q, want %q", data, text, encoding.Encode(text), want)
		}
	}
}

func TestReparseKeepsUntouchedItems(t *testing.T) {
	old := Parse(STLC, "a = x\nb = x\nc = x\nd = x\ne = x\nf = x\ng = x")
	edited := old.Reparse("a = x\nb = y\nc = x\nd = x\nnew = x\ne = x\nf = x\ng = x")
	var fresh []string
	for _, item := range edited.Items {
		if !slices.ContainsFunc(old.Items, func(o PlacedItem) bool { return o.Item == item.Item }) {
			fresh = append(fresh, item.Text)
		}
	}
	if want := []string{"b = y", "new = x"}; !slices.Equal(fresh, want) {
		t.Errorf("parsed %q again, want %q", fresh, want)
	}
}

func TestReparseSplitsMovedClausesAgain(t *testing.T) {
	checkReparse(t, Parse(Disco, "f 0 = 1\n f 1 = 2"), " f 0 = 1\n f 1 = 2")
}

func TestDoc(t *testing.T) {
	f := Parse(STLC, "-- First,\r\n--   second.\r\na -- not b's\nb\n-- far\n\n{- Near\n   by -}\nc; d\n-- far\n\ne")
	for i, want := range []string{"First,\n  second.", "", "Near\nby", "", ""} {
		if got := f.Doc(i); got != want {
			t.Errorf("the documentation of %s is %q, want %q", f.Items[i].Text, got, want)
		}
	}
}

func TestTokens(t *testing.T) {
	const text = `#type x ↦ let 1 "s" ?h ℕ @ -- c`
	var classes []Class
	var written []string
	for _, token := range Tokens(Disco, text) {
		classes, written = append(classes, token.Class), append(written, text[token.Span.Start:token.Span.End])
	}
	want := []Class{DirectiveToken, NameToken, SymbolToken, KeywordToken, NumberToken, StringToken, HoleToken, KeywordToken, InvalidToken, CommentToken}
	if !reflect.DeepEqual(classes, want) || strings.Join(written, " ") != text {
		t.Errorf("got %v for %q", classes, written)
	}
}

func TestNamesAndKeywords(t *testing.T) {
	for text, want := range map[string]bool{"x₁'": true, "変数": true, "then": true, "1x": false, "a b": false, "aλ": false, "_": false, "S": false, "": false} {
		if IsName(Disco, text) != want {
			t.Errorf("IsName(%q) is %v", text, !want)
		}
	}
	for _, language := range Languages() {
		for _, word := range Keywords(language) {
			if IsName(language, word) {
				t.Errorf("%s: the keyword %s is a name", language, word)
			}
		}
		for _, directive := range Directives(language) {
			if item := Parse(language, directive+" eager").Items[0]; directiveNames[item.Kind] != directive {
				t.Errorf("%s lists %s, but does not read it", language, directive)
			}
		}
	}
}

func TestToASCII(t *testing.T) {
	for _, c := range []reading{
		{FOmega, "Γ ⊢ λ{α : κ} ⇒ t₁ : ∀α, τ", `G |- \{a : k} => t1 : forall a, T`},
		{STLC, "t ≡α t′, by α-equivalence", "t =a= t', by alpha-equivalence"},
		{Disco, "x ↦ ¬x : 𝔹 → 𝔹 × ℕ", "x |-> not x : B -> B * N"},
		{NumStr, `"→\"→" ↦* e`, `"→\"→" ~>* e`},
	} {
		if got := ToASCII(c.language, c.text); got != c.want {
			t.Errorf("got %q, want %q", got, c.want)
		}
	}
}
