package syntax

import (
	"math"
	"slices"
	"strings"
	"unicode/utf8"
)

// A Spelling says how symbols are to be written.
type Spelling int

// The spellings.
const (
	AsWritten Spelling = iota
	Unicode
	ASCII
)

// Respell returns the text with its symbols in one spelling. Names, strings,
// comments and layout stay as they are, and so does an item with a syntax error.
func (f *File) Respell(spelling Spelling) string {
	if spelling == AsWritten || f.Refusal() != nil {
		return f.Text
	}
	text := f.respell(spelling, false)
	if !f.splitsAlike(text) {
		if text = f.respell(spelling, true); !f.splitsAlike(text) {
			return f.Text
		}
	}
	if refusal(text) != "" {
		return f.Text
	}
	return text
}

// respell can spare the lines on which a second item starts. The column of that
// item decides where it ends, and a symbol of another width would move it.
func (f *File) respell(spelling Spelling, spareSharedLines bool) string {
	g := grammarOf(f.Language)
	var out strings.Builder
	copied, endOfLine, spareUntil := 0, 0, 0
	f.eachItem(func(item PlacedItem, tokens []token) {
		if len(item.Errors) > 0 {
			return
		}
		for _, t := range tokens {
			place := t.span().Shift(item.Offset)
			old := f.Text[place.Start:place.End]
			respelt := g.spell(t, old, spelling)
			if spareSharedLines && place.Start >= endOfLine {
				endOfLine = lineEnd(f.Text, place.Start)
				spareUntil = place.Start + strings.LastIndexByte(f.Text[place.Start:endOfLine], ';')
			}
			if respelt == old || place.Start < spareUntil {
				continue
			}
			out.WriteString(f.Text[copied:place.Start])
			copied = place.End
			if runTogether(out.String(), respelt) {
				out.WriteByte(' ')
			}
			out.WriteString(respelt)
			if rest := f.Text[copied:]; runTogether(respelt, rest) {
				out.WriteByte(' ')
			} else if t.clings(respelt) && !t.clings(old) && strings.HasPrefix(rest, " ") {
				copied++ // forall a becomes ∀a
			}
		}
	})
	return out.String() + f.Text[copied:]
}

// eachItem gives each item with its tokens, marked with the parts that they play.
func (f *File) eachItem(visit func(item PlacedItem, tokens []token)) {
	for r := newReader(grammarOf(f.Language), f.Text, 0, math.MaxInt64); !r.done(); {
		visit(r.read(), r.tokens)
	}
}

// spell returns a token, which is written so, in the given spelling.
func (g *grammar) spell(t token, written string, spelling Spelling) string {
	if t.kind < tConstant || spelling == ASCII && isASCII(written) {
		return written
	}
	for _, s := range g.signs {
		if s.meaning != t.meaning {
			continue
		}
		if spelling == ASCII {
			return s.ascii
		}
		return s.unicode
	}
	for _, symbols := range []map[string]meaning{g.punctuation, punctuation} {
		for symbol, m := range symbols {
			if m == t.meaning && !isASCII(written) && isASCII(symbol) {
				return symbol // for one that was pasted
			}
		}
	}
	return written
}

// clings reports whether a token that is written so needs no space after it, as λ does not.
func (t token) clings(written string) bool {
	return setOf(tLambda, tBigLambda, tForall, tPrefix).has(t.kind) && !asciiInName[written[0]]
}

// runTogether reports whether the end of left and the start of right might be read as one token.
func runTogether(left, right string) bool {
	const operators = `-=<>|/\~*:&` + pastedMinus + pastedStars + "≡⟶⟼↦"
	a, _ := utf8.DecodeLastRuneInString(left)
	b, _ := utf8.DecodeRuneInString(right)
	switch {
	case continuesName(b):
		return continuesName(a) || a == '?' || a == '≡'
	case b == '\\':
		return a == '/'
	case a == '*' || b == '*':
		return a == '⟶' || a == '↦' || strings.HasSuffix(left, "~>")
	}
	return strings.ContainsRune(operators, a) && strings.ContainsRune(operators, b)
}

// splitsAlike reports whether text has the file's items, with as many tokens in each clause.
func (f *File) splitsAlike(text string) bool {
	g := grammarOf(f.Language)
	a, b := newSplitter(g, f.Text, 0), newSplitter(g, text, 0)
	for !a.done() && !b.done() {
		a.split()
		b.split()
		if !slices.EqualFunc(a.tokens, b.tokens, func(s, t token) bool { return (s.kind == tEnd) == (t.kind == tEnd) }) {
			return false
		}
	}
	return a.done() && b.done()
}
