package render

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"

	"gentzen/syntax"
)

// An atom is a piece of a formula that is never broken: a name, a symbol, a
// space, or a stretch of a long name, number or string.
type atom struct {
	tex    string // for math mode
	offset int    // in the text
	width  int    // in columns, roughly
}

const (
	mathSpace   = `\ `
	longestAtom = 24 // columns
)

// decoratedRelations are each one symbol, with a subscript or a star.
var decoratedRelations = []string{"⟶*", "↦*", "≡α", "≡β", "⊢b", "⊢g", "⊢p"}

// atoms converts a judgement or a term. The printer has put spaces where they
// belong, so every symbol is set as an ordinary one, with no space of its own.
func (l LaTeX) atoms(text string) []atom {
	var atoms []atom
	for start := 0; start < len(text); {
		length, convert := l.token(text[start:])
		for end := start + length; start < end; {
			piece, width := firstPiece(text[start:end])
			atoms = append(atoms, atom{convert(piece), start, width})
			start += len(piece)
		}
	}
	return atoms
}

// token measures the token that text starts with, and returns the function that
// typesets its pieces.
func (l LaTeX) token(text string) (length int, convert func(string) string) {
	while := func(belongs func(rune) bool) int { return len(text) - len(strings.TrimLeftFunc(text, belongs)) }
	isDigit := func(r rune) bool { return '0' <= r && r <= '9' }
	isLetter := func(r rune) bool { return r == '_' || unicode.IsLetter(r) && r != 'λ' && r != 'Λ' }
	first, size := utf8.DecodeRuneInString(text)
	switch {
	case first == '"':
		return stringLength(text), mathString
	case isDigit(first):
		return while(isDigit), func(digits string) string { return digits }
	case isLetter(first):
		length = while(func(r rune) bool { return isLetter(r) || r == '\'' || unicode.In(r, unicode.Mark, unicode.Number) })
		if length > 1 && slices.Contains(l.Keywords, text[:length]) {
			return length, func(keyword string) string { return `\mathsf{` + keyword + "}" }
		}
		return length, mathName
	}
	for _, relation := range decoratedRelations {
		if strings.HasPrefix(text, relation) {
			size = len(relation)
		}
	}
	return size, mathSymbol
}

// stringLength measures a string with its quotes.
func stringLength(text string) int {
	for i := 1; i < len(text); i++ {
		switch text[i] {
		case '\\':
			i++
		case '"':
			return i + 1
		}
	}
	return len(text)
}

func mathString(piece string) string {
	return `\texttt{` + strings.ReplaceAll(latexText(piece), " ", mathSpace) + "}"
}

// firstPiece returns as much of a token as makes an atom, and its width.
func firstPiece(token string) (piece string, width int) {
	for i, r := range token {
		if width >= longestAtom && !unicode.Is(unicode.Mark, r) || width >= 2*longestAtom {
			return token[:i], width
		}
		_, columns := latexCharacter(r)
		width += columns
	}
	return token, width
}

func mathSymbol(symbol string) string {
	first, size := utf8.DecodeRuneInString(symbol)
	command, known := mathCommands[first]
	switch {
	case known && symbol[size:] == "*":
		return "{" + command + "}^{*}"
	case known && size < len(symbol):
		return "{" + command + "}_{" + latexText(symbol[size:]) + "}"
	case known:
		return "{" + command + "}"
	case first == ' ':
		return mathSpace
	case strings.ContainsRune("()[]", first):
		return symbol
	case strings.ContainsRune(".,;:+-*/=<>|?!", first):
		return "{" + symbol + "}"
	}
	return `\textrm{` + latexText(symbol) + "}"
}

// mathName sets a variable in italics, and a capitalised word upright.
func mathName(name string) string {
	first, size := utf8.DecodeRuneInString(name)
	unprimed := name[:size] + strings.TrimRight(name[size:], "'")
	stem := name[:size] + strings.TrimRight(unprimed[size:], subscriptCharacters)
	subscripts, primes := unprimed[len(stem):], name[len(unprimed):]
	command, known := mathCommands[first]
	switch {
	case size == len(stem) && known:
		stem = "{" + command + "}"
	case len(stem) == 1 && unicode.IsLetter(first):
	case unicode.IsUpper(first):
		stem = `\textsf{` + latexText(stem) + "}"
	default:
		stem = `\textit{` + latexText(stem) + "}"
	}
	if subscripts != "" {
		stem += "_{" + norm.NFKC.String(subscripts) + "}"
	}
	return stem + primes
}

// A formulaLine is a line of a formula.
type formulaLine []atom

// breakLines breaks at spaces to stay within the columns, and within a word
// only if that alone is too long. With no columns, it returns the words.
func breakLines(atoms []atom, columns int) []formulaLine {
	var lines []formulaLine
	start, space, used := 0, 0, 0
	for i, a := range atoms {
		if a.tex == mathSpace {
			space = i
		}
		used += a.width
		switch {
		case used > columns && space > start:
			lines, start = append(lines, atoms[start:space]), space+1
		case used > max(columns, 2*longestAtom) && i > start:
			lines, start = append(lines, atoms[start:i]), i
		default:
			continue
		}
		used = formulaLine(atoms[start : i+1]).width()
	}
	if start < len(atoms) {
		lines = append(lines, atoms[start:])
	}
	return lines
}

func (line formulaLine) width() int {
	width := 0
	for _, a := range line {
		width += a.width
	}
	return width
}

// tex joins the atoms, and marks those that lie in the redex.
func (line formulaLine) tex(redex syntax.Span) string {
	var out strings.Builder
	marking := false
	for _, a := range line {
		inside := redex.Start <= a.offset && a.offset < redex.End
		if inside && !marking {
			out.WriteString(`\gzRedex{`)
		} else if marking && !inside {
			out.WriteString("}")
		}
		marking = inside
		out.WriteString(a.tex)
	}
	if marking {
		out.WriteString("}")
	}
	return out.String()
}
