package syntax

import (
	"fmt"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/unicode/norm"
)

// What people paste from papers in the place of a plainer character.
const (
	pastedLambdas    = "𝜆𝛌𝝀𝝺𝞴"
	pastedBigLambdas = "𝛬𝚲𝜦𝝠𝞚"
	pastedMinus      = "−"
	pastedStars      = "∗★⋆"
	pastedPrimes     = "’′‘ʼ"
	curlyQuotes      = "“”„"
)

var asciiInName = func() (table [256]bool) {
	for c := range byte(utf8.RuneSelf) {
		table[c] = 'a' <= c && c <= 'z' || 'A' <= c && c <= 'Z' || isDigit(c) || c == '_' || c == '\''
	}
	return table
}()

func isDigit(c byte) bool { return '0' <= c && c <= '9' }

func isLineEnd(c byte) bool { return c == '\n' || c == '\r' }

func isInvisible(r rune) bool {
	return '\u200B' <= r && r <= '\u200F' || r == '\u2060' || r == '\uFEFF'
}

func isBlank(r rune) bool { return unicode.IsSpace(r) || isInvisible(r) }

func startsName(r rune) bool { return continuesName(r) && !unicode.IsDigit(r) && !unicode.IsMark(r) }

func continuesName(r rune) bool {
	switch {
	case r < utf8.RuneSelf:
		return asciiInName[r]
	case r == 'λ' || r == 'Λ' || '←' <= r && r <= '⋿':
		return false
	case unicode.IsLetter(r):
		return r <= 0xFFFF || !strings.ContainsRune(pastedLambdas+pastedBigLambdas, r)
	}
	return unicode.IsDigit(r) || unicode.IsMark(r) || '₀' <= r && r <= '₉' || strings.ContainsRune(pastedPrimes, r)
}

func isASCII(text string) bool {
	for i := range len(text) {
		if text[i] >= utf8.RuneSelf {
			return false
		}
	}
	return true
}

// normalName gives all ways to write a name one spelling.
func normalName(written string) string {
	if isASCII(written) {
		return written
	}
	return norm.NFC.String(strings.Map(plainPrime, written))
}

func plainPrime(r rune) rune {
	if strings.ContainsRune(pastedPrimes, r) {
		return '\''
	}
	return r
}

// columnsOf counts a tab as one column. Accents, invisible characters and the
// form feed that starts each page of a PDF's text count as none.
func columnsOf(text string) int {
	columns := 0
	for _, r := range text {
		if r < utf8.RuneSelf && r != '\f' || r >= utf8.RuneSelf && !isInvisible(r) && !unicode.IsMark(r) {
			columns++
		}
	}
	return columns
}

// describeStray says what is wrong with the character that text starts with.
func describeStray(text string) string {
	r, size := utf8.DecodeRuneInString(text)
	switch {
	case r == utf8.RuneError && size == 1:
		return describeLegacyByte(text[0])
	case r == utf8.RuneError:
		return "stray character U+FFFD, which stands for bytes that are not UTF-8: " +
			"the file may be in a legacy encoding such as Windows-1252; type the character again and save as UTF-8"
	case r == '`' || !unicode.IsGraphic(r) || unicode.IsMark(r):
		return fmt.Sprintf("stray character %U", r)
	}
	return fmt.Sprintf("stray character `%c` (%U)", r, r)
}

func describeLegacyByte(c byte) string {
	reading := ""
	if r := charmap.Windows1252.DecodeByte(c); r != utf8.RuneError && unicode.IsGraphic(r) {
		reading = fmt.Sprintf(", where it is `%c`", r)
	}
	return fmt.Sprintf("the byte 0x%02X is not UTF-8: the file seems to be in a legacy encoding "+
		"such as Windows-1252 (Latin-1)%s; save it as UTF-8", c, reading)
}
