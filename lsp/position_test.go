package lsp

import (
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"go.lsp.dev/protocol"
)

var encodings = []string{"utf-8", "utf-16", "utf-32"}

func TestPositionsAreClamped(t *testing.T) {
	const content = "a𝔹b\r\nλ\rc\xe9d\n"
	for _, c := range []struct {
		encoding     string
		line, column uint32
		rest         string
	}{
		{"utf-16", 0, 3, "b\r\nλ\rc\xe9d\n"},
		{"utf-16", 0, 2, "𝔹b\r\nλ\rc\xe9d\n"}, // between the surrogates
		{"utf-8", 0, 4, "𝔹b\r\nλ\rc\xe9d\n"},
		{"utf-8", 0, 5, "b\r\nλ\rc\xe9d\n"},
		{"utf-32", 0, 2, "b\r\nλ\rc\xe9d\n"},
		{"utf-16", 0, 5, "\r\nλ\rc\xe9d\n"}, // never between CR and LF
		{"utf-16", 1, 1 << 31, "\rc\xe9d\n"},
		{"utf-8", 2, 2, "d\n"},
		{"utf-16", 2, 2, "d\n"},
		{"utf-16", 3, 9, ""},
		{"utf-16", 1<<32 - 1, 0, ""},
	} {
		offset := newText(content, protocol.PositionEncodingKind(c.encoding)).offset(protocol.Position{Line: c.line, Character: c.column})
		if content[offset:] != c.rest {
			t.Errorf("%s %d:%d is before %q, want %q", c.encoding, c.line, c.column, content[offset:], c.rest)
		}
	}
}

// FuzzEdits holds the document store to plainText. The seed picks the ranges,
// and the pieces of the inserted text that replace them.
func FuzzEdits(f *testing.F) {
	for seed := range uint64(60) {
		f.Add("a𝔹b\r\nλx. x\r\rc\xe9d\n\n", "\r\n\n𝔹\r é\xf0", seed)
		f.Add("", "\n\r", seed)
	}
	f.Add(strings.Repeat("𝔹λa", 400)+"\n"+strings.Repeat("\xffé", 500), "𝔹\n", uint64(1))
	f.Add(strings.Repeat("é𝔹", 300), "ab", uint64(2))
	f.Add("x\n"+strings.Repeat("a→", 600)+"\r\nb", "𝔹", uint64(3))
	f.Fuzz(func(t *testing.T, content, inserted string, seed uint64) {
		random := rand.New(rand.NewPCG(seed, 0))
		want := plainText{content, encodings[seed%3]}
		got := newText(content, protocol.PositionEncodingKind(want.encoding))
		for range 6 {
			changes := make([]change, 1+random.IntN(4))
			for i := range changes {
				from := random.IntN(len(inserted) + 1)
				with := inserted[from : from+random.IntN(len(inserted)-from+1)]
				a, b := randomPosition(random, want), randomPosition(random, want)
				if random.IntN(2) == 0 {
					b.Line = a.Line
				}
				changes[i] = change{&looseRange{loose(a), loose(b)}, verbatim(with)}
				start, end := want.offset(a), want.offset(b)
				want.content = want.content[:min(start, end)] + with + want.content[max(start, end):]
			}
			got = got.apply(changes)
			compareTexts(t, got, want, random)
		}
	})
}

func loose(p position) loosePosition { return loosePosition{float64(p.Line), float64(p.Character)} }

// randomPosition may lie past an end, or inside a character.
func randomPosition(random *rand.Rand, p plainText) position {
	at := p.position(random.IntN(len(p.content) + 1))
	return position{at.Line + random.IntN(8)/7, at.Character + random.IntN(3)}
}

func compareTexts(t *testing.T, got *text, want plainText, random *rand.Rand) {
	t.Helper()
	if got.content != want.content {
		t.Fatalf("the text is %q, want %q", got.content, want.content)
	}
	if fresh := newText(got.content, got.encoding); !slices.Equal(got.starts, fresh.starts) {
		t.Fatalf("the lines of %q start at %v, want %v", got.content, got.starts, fresh.starts)
	}
	for range 8 {
		offset := want.offset(randomPosition(random, want))
		if p := got.position(offset); (position{int(p.Line), int(p.Character)}) != want.position(offset) {
			t.Fatalf("offset %d of %q is at %v, want %v", offset, got.content, p, want.position(offset))
		}
	}
}

func TestEditsToAnotherText(t *testing.T) {
	for _, c := range []struct {
		from, to string
		edits    int
	}{
		{"a b\n", "a b\n", 0},
		{"f  x=𝔹\r\n\r\n\r\ny", "f x = 𝔹\r\n\r\ny\r\n", 5},
		{"a; b c", "a\nb c\n", 2},
		{"\\x. x\nb\nc -> d", "λx. x\nb\nc → d", 2},
		{"λ", "Λ", 1},
		{"", "\n", 1},
		{"a b ", "a", 1},
	} {
		var edits []textEdit
		if err := protocol.Unmarshal(encode(newText(c.from, protocol.PositionEncodingKindUTF16).editsTo(c.to)), &edits); err != nil {
			t.Fatal(err)
		}
		if got := (plainText{c.from, "utf-16"}).edited(edits...); got != c.to || len(edits) != c.edits {
			t.Errorf("%d edits turn %q into %q, want %d and %q", len(edits), c.from, got, c.edits, c.to)
		}
	}
}

func BenchmarkEditAt100000Lines(b *testing.B) {
	t := newText(strings.Repeat("twice = λ(f : a → a) (x : a) ⇒ f (f x)\n", 100_000), protocol.PositionEncodingKindUTF16)
	for b.Loop() {
		t = t.apply([]change{{&looseRange{loosePosition{50_000, 1}, loosePosition{50_000, 2}}, "w"}})
	}
}
