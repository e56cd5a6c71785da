package syntax

import (
	"math/big"
	"strconv"
	"strings"
	"unicode/utf8"
)

// smallNumbers are shared by all trees, as most numerals are among them.
var smallNumbers = func() (numbers [128]big.Rat) {
	for i := range numbers {
		numbers[i].SetInt64(int64(i))
	}
	return numbers
}()

// number takes a numeral, as a Number or a NumberPattern.
func (p *parser) number(kind Kind) *Node {
	digits := p.written(p.tok)
	if len(digits) > maxDigits {
		p.report(p.tok.span(), "this numeral has more than a million digits", "")
		return p.leaf(Bad)
	}
	n := p.leaf(kind)
	if small, err := strconv.Atoi(digits); err == nil && small < len(smallNumbers) {
		n.Value = &smallNumbers[small]
	} else {
		n.Value = new(big.Rat).SetInt(readDigits(digits))
	}
	return n
}

// readDigits reads a long numeral by halves, where SetString would take quadratic time.
func readDigits(digits string) *big.Int {
	if len(digits) <= 2000 {
		n, _ := new(big.Int).SetString(digits, 10)
		return n
	}
	low := len(digits) / 2
	n := new(big.Int).Exp(big.NewInt(10), big.NewInt(int64(low)), nil)
	n.Mul(n, readDigits(digits[:len(digits)-low]))
	return n.Add(n, readDigits(digits[len(digits)-low:]))
}

var escapes = map[rune]byte{'"': '"', '\\': '\\', 'n': '\n', 't': '\t'}

// stringLiteral takes a string.
func (p *parser) stringLiteral() *Node {
	written := p.written(p.tok)
	_, opener := utf8.DecodeRuneInString(written)
	_, closer := utf8.DecodeLastRuneInString(written)
	var contents strings.Builder
	for i, end := int(p.tok.start)+opener, int(p.tok.end)-closer; i < end; {
		r, size := utf8.DecodeRuneInString(p.text[i:])
		switch {
		case r == utf8.RuneError && size == 1:
			p.report(Span{i, i + 1}, describeLegacyByte(p.text[i]), "")
			return p.leaf(Bad)
		case r == '\\':
			r, size = utf8.DecodeRuneInString(p.text[i+1:])
			size++
			escaped, known := escapes[r]
			if !known {
				p.report(Span{i, i + size}, "unknown escape `\\"+string(r)+"`", "a string has `\\\"`, `\\\\`, `\\n` and `\\t`")
				return p.leaf(Bad)
			}
			contents.WriteByte(escaped)
		default:
			contents.WriteRune(r)
		}
		i += size
	}
	n := p.leaf(String)
	n.Name = contents.String()
	return n
}

// simpleTerm parses the terms of one token that all calculi share.
func (p *parser) simpleTerm() *Node {
	switch p.tok.kind {
	case tName:
		return p.use(Terms)
	case tConstant:
		return p.leaf(p.tok.node)
	case tHole:
		n := p.named(Hole, Terms)
		n.Name = n.Name[len("?"):]
		return n
	}
	return p.missing("a term")
}

// simpleType parses the types that all calculi share.
func (p *parser) simpleType() *Node {
	switch p.tok.kind {
	case tName:
		return p.use(Types)
	case tTypeConstant:
		return p.leaf(p.tok.node)
	case tLeftParen:
		return p.parenthesized((*parser).typ, (*parser).discard)
	case tHole:
		p.expectedWithHint("a type", "a hole stands only for a term")
		return p.leaf(Bad)
	}
	return p.missing("a type")
}
