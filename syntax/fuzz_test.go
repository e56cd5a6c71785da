package syntax

import (
	"bytes"
	"testing"
)

// fuzzSource seeds a target with source of every calculus. The fuzzer picks the calculus too.
func fuzzSource(f *testing.F, check func(t *testing.T, language Language, text string)) {
	languages := Languages()
	for i, language := range languages {
		for seed := range 12 {
			g := newGenerator(language, seed)
			text := g.file()
			f.Add(uint8(i), text)
			f.Add(uint8(i), g.edit(g.edit(text)))
		}
	}
	f.Fuzz(func(t *testing.T, language uint8, text string) {
		check(t, languages[int(language)%len(languages)], text)
	})
}

func FuzzScan(f *testing.F) {
	fuzzSource(f, func(t *testing.T, language Language, text string) {
		if decoded, encoding := Decode([]byte(text)); !bytes.Equal(encoding.Encode(decoded), []byte(text)) {
			t.Errorf("%q does not survive decoding and encoding", text)
		}
		end := 0
		for _, token := range append(Tokens(language, text), Token{Span: Span{len(text), len(text) + 1}}) {
			if token.Span.Start < end || token.Span.Len() <= 0 {
				t.Fatalf("token %v is empty or out of order", token)
			}
			for _, r := range text[end:token.Span.Start] {
				if !isBlank(r) {
					t.Errorf("%q is in no token", r)
				}
			}
			end = token.Span.End
		}
	})
}

func FuzzParse(f *testing.F) {
	fuzzSource(f, func(t *testing.T, language Language, text string) {
		file := Parse(language, text)
		checkWellFormed(t, file)
		for i := range file.Items {
			file.Doc(i)
		}
		edited := checkReparse(t, file, newGenerator(language, len(text)).edit(text))
		checkReparse(t, edited, text)
	})
}

func FuzzFormat(f *testing.F) {
	fuzzSource(f, func(t *testing.T, language Language, text string) { checkFormat(t, Parse(language, text)) })
}
