package render

import (
	"regexp"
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

var (
	// token finds a string, a number, a name, a decorated relation or any one character.
	token = regexp.MustCompile(`(?s)"(?:[^"\\]|\\.)*"?|[0-9]+|[λΛ]|(?:[^\PLλΛ]|_)(?:[^\PLλΛ]|[\pM\pN_'])*|[⟶↦]\*|⊢[a-z]|≡[αβ]|.`)
	// decorated splits a name into its stem, subscripts and primes.
	decorated = regexp.MustCompile(`^(.+?)([₀-₉ᵢⱼₖₘₙ]*)('*)$`)
)

// atoms converts a judgement or a term. The printer has put spaces where they
// belong, so every symbol is set as an ordinary one, with no space of its own.
func (l LaTeX) atoms(text string) []atom {
	var atoms []atom
	for _, at := range token.FindAllStringIndex(text, -1) {
		convert := l.converter(text[at[0]:at[1]])
		for start := at[0]; start < at[1]; {
			piece := text[start:at[1]]
			piece = piece[:prefixOfRunes(piece, longestAtom)]
			atoms = append(atoms, atom{convert(norm.NFC.String(piece)), start, latexWidth(piece)})
			start += len(piece)
		}
	}
	return atoms
}

// prefixOfRunes returns the length in bytes of the first count characters.
func prefixOfRunes(text string, count int) int {
	for i := range text {
		if count--; count < 0 {
			return i
		}
	}
	return len(text)
}

// converter returns the function that typesets the pieces of a token.
func (l LaTeX) converter(token string) func(string) string {
	first, _ := utf8.DecodeRuneInString(token)
	switch {
	case first == '"':
		return func(piece string) string { return `\texttt{` + strings.ReplaceAll(latexText(piece), " ", `\ `) + "}" }
	case '0' <= first && first <= '9':
		return func(digits string) string { return digits }
	case first == 'λ' || first == 'Λ' || first != '_' && !unicode.IsLetter(first):
		return mathSymbol
	case len(token) > 1 && slices.Contains(l.Keywords, token):
		return func(keyword string) string { return `\mathsf{` + keyword + "}" }
	}
	return mathName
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
	parts := decorated.FindStringSubmatch(name)
	stem, subscripts, primes := parts[1], parts[2], parts[3]
	first, size := utf8.DecodeRuneInString(stem)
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
