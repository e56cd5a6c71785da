package render

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/width"

	"gentzen/syntax"
)

// Width returns the number of terminal columns that Printable(text) fills.
func Width(text string) int {
	columns := 0
	for _, r := range text {
		columns += runeWidth(r)
	}
	return columns
}

func runeWidth(r rune) int {
	const firstVowelJamo, lastFinalJamo = 0x1160, 0x11FF // these join a Hangul syllable
	switch {
	case r < utf8.RuneSelf || isControl(r):
		return 1
	case unicode.In(r, unicode.Mn, unicode.Me, unicode.Cf), firstVowelJamo <= r && r <= lastFinalJamo:
		return 0
	}
	if kind := width.LookupRune(r).Kind(); kind == width.EastAsianWide || kind == width.EastAsianFullwidth {
		return 2
	}
	return 1
}

// isControl reports whether r could move the cursor or reorder a line.
func isControl(r rune) bool {
	return unicode.IsControl(r) || r >= utf8.RuneSelf && unicode.In(r, unicode.Bidi_Control, unicode.Zl, unicode.Zp)
}

// Printable replaces each control character and invalid byte of a line by a
// sign that is one column wide.
func Printable(line string) string {
	const controlPictures = '␀'
	return strings.Map(func(r rune) rune {
		switch {
		case r < ' ':
			return controlPictures + r
		case isControl(r):
			return utf8.RuneError
		}
		return r
	}, line)
}

// prefixWithin returns the length in bytes of the longest prefix that fits.
func prefixWithin(text string, columns int) int {
	for i, r := range text {
		if columns -= runeWidth(r); columns < 0 {
			return i
		}
	}
	return len(text)
}

// wrap breaks text into lines that fit, at spaces where it can.
func wrap(text string, columns int) []syntax.Span {
	columns = max(columns, 2) // room for any one character
	var lines []syntax.Span
	for start := 0; ; {
		end := start + prefixWithin(text[start:], columns)
		if end == len(text) {
			return append(lines, syntax.Span{Start: start, End: end})
		}
		next := end
		if space := strings.LastIndexByte(text[start:end+1], ' '); space > 0 {
			end, next = start+space, start+space+1
		}
		lines = append(lines, syntax.Span{Start: start, End: end})
		start = next
	}
}
