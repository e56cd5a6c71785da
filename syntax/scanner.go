package syntax

import (
	"strings"
	"unicode/utf8"
)

// A scanner cuts text into tokens. A copy of it looks ahead.
type scanner struct {
	g    *grammar
	text string
	pos  int
	tok  token
	// startsLine says that only blanks and comments stand before tok on its line.
	startsLine bool
	// The column of one offset on this line, so that a long line is measured once.
	measured, measuredColumn int
}

func newScanner(g *grammar, text string, offset int) scanner {
	return scanner{g: g, text: text, pos: offset, measured: lineStart(text, offset)}
}

func lineStart(text string, offset int) int {
	for offset > 0 && !isLineEnd(text[offset-1]) {
		offset--
	}
	return offset
}

func lineEnd(text string, offset int) int {
	for offset < len(text) && !isLineEnd(text[offset]) {
		offset++
	}
	return offset
}

// column is the number of columns before the current token.
func (s *scanner) column() int {
	s.measuredColumn += columnsOf(s.text[s.measured:s.tok.start])
	s.measured = int(s.tok.start)
	return s.measuredColumn
}

func (s *scanner) written() string { return s.text[s.tok.start:s.tok.end] }

// next moves to the next token that is not a comment.
func (s *scanner) next() {
	s.startsLine = false
	for s.scan(); s.tok.kind == tComment; {
		s.scan()
	}
}

// scan moves to the next token.
func (s *scanner) scan() {
	s.skipBlanks()
	start := s.pos
	m := s.read()
	s.tok = token{m, int32(start), int32(s.pos)}
}

func (s *scanner) skipBlanks() {
	for s.pos < len(s.text) {
		switch c := s.text[s.pos]; {
		case c == ' ':
			s.pos++
		case ' ' < c && c < utf8.RuneSelf:
			return
		case isLineEnd(c):
			s.passLineEnd()
		default:
			r, size := utf8.DecodeRuneInString(s.text[s.pos:])
			if !isBlank(r) {
				return
			}
			s.pos += size
		}
	}
}

func (s *scanner) passLineEnd() {
	s.pos++
	s.startsLine, s.measured, s.measuredColumn = true, s.pos, 0
}

func (s *scanner) read() meaning {
	if s.pos == len(s.text) {
		return meaning{kind: tEnd}
	}
	c := s.text[s.pos]
	switch {
	case isDigit(c):
		for s.pos < len(s.text) && isDigit(s.text[s.pos]) {
			s.pos++
		}
		return meaning{kind: tNumber}
	case asciiInName[c]:
		return s.word()
	}
	r, size := utf8.DecodeRuneInString(s.text[s.pos:])
	if r == '-' || r == '−' || r == '{' {
		if kind, ok := s.comment(); ok {
			return meaning{kind: kind}
		}
	}
	if m, ok := s.symbol(r); ok {
		return m
	}
	if startsName(r) {
		return s.word()
	}
	s.pos += size
	switch {
	case r == '"':
		return s.restOfString(`"`)
	case strings.ContainsRune(curlyQuotes, r):
		return s.restOfString(`"` + curlyQuotes)
	case r == '?':
		s.skipName()
		return meaning{kind: tHole}
	case r == '#':
		s.skipName()
		return meaning{kind: tDirective}
	}
	return meaning{kind: tStray}
}

func (s *scanner) word() meaning {
	start := s.pos
	s.skipName()
	if s.tok.kind == tDirective && !s.startsLine && s.written() == "#strategy" {
		for s.atHyphen() { // lazy-let is one word
			s.skipMinus()
			s.skipName()
		}
		return meaning{kind: tName}
	}
	return s.g.meaningOfWord(s.text[start:s.pos])
}

// atHyphen reports whether a minus comes next that starts no comment, but more of a name.
func (s *scanner) atHyphen() bool {
	rest, ok := cutMinus(s.text[s.pos:])
	next, _ := utf8.DecodeRuneInString(rest)
	return ok && continuesName(next)
}

func (s *scanner) skipName() {
	for s.pos < len(s.text) {
		if c := s.text[s.pos]; asciiInName[c] {
			s.pos++
			continue
		} else if c < utf8.RuneSelf {
			return
		}
		r, size := utf8.DecodeRuneInString(s.text[s.pos:])
		if !continuesName(r) {
			return
		}
		s.pos += size
	}
}

// symbol reads the longest symbol that starts with r.
func (s *scanner) symbol(r rune) (meaning, bool) {
	rest := s.text[s.pos:]
	for _, candidate := range s.g.symbolsByStart[byte(r)] {
		if !strings.HasPrefix(rest, candidate.text) {
			continue
		}
		if candidate.kind == tTermEquivalent && rest[0] != '=' {
			// In τ ≡α₁ the α starts a name.
			if after, _ := utf8.DecodeRuneInString(rest[len(candidate.text):]); continuesName(after) {
				continue
			}
		}
		s.pos += len(candidate.text)
		return candidate.meaning, true
	}
	return meaning{}, false
}

func (s *scanner) restOfString(quotes string) meaning {
	for escaped := false; s.pos < len(s.text) && !isLineEnd(s.text[s.pos]); {
		r, size := utf8.DecodeRuneInString(s.text[s.pos:])
		s.pos += size
		if !escaped && strings.ContainsRune(quotes, r) {
			return meaning{kind: tString}
		}
		escaped = !escaped && r == '\\'
	}
	return meaning{kind: tOpenString}
}

// comment reads a comment, if one starts here.
func (s *scanner) comment() (tokenKind, bool) {
	if rest, ok := cutMinus(s.text[s.pos:]); ok {
		if _, ok := cutMinus(rest); !ok {
			return 0, false
		}
		s.pos = lineEnd(s.text, s.pos)
		return tComment, true
	}
	if !s.skipCommentOpener() {
		return 0, false
	}
	before := *s
	for depth := 1; depth > 0; {
		switch {
		case s.pos == len(s.text):
			*s = before // the token is placed by its start
			s.pos = len(s.text)
			return tOpenComment, true
		case isLineEnd(s.text[s.pos]):
			s.passLineEnd()
		case s.skipCommentOpener():
			depth++
		case !s.skipMinus():
			s.pos++
		case strings.HasPrefix(s.text[s.pos:], "}"):
			s.pos++
			depth--
		}
	}
	return tComment, true
}

// skipCommentOpener passes a {- that stands before white space.
func (s *scanner) skipCommentOpener() bool {
	if s.text[s.pos] != '{' {
		return false
	}
	rest, ok := cutMinus(s.text[s.pos+1:])
	if after, _ := utf8.DecodeRuneInString(rest); !ok || rest != "" && !isBlank(after) {
		return false
	}
	s.pos = len(s.text) - len(rest)
	return true
}

func (s *scanner) skipMinus() bool {
	rest, ok := cutMinus(s.text[s.pos:])
	s.pos = len(s.text) - len(rest)
	return ok
}

func cutMinus(text string) (rest string, ok bool) {
	if rest, ok := strings.CutPrefix(text, "-"); ok {
		return rest, true
	}
	return strings.CutPrefix(text, pastedMinus)
}
