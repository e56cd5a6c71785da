package syntax

// A tokenKind is what the parser needs to know of a token, however it is spelt.
type tokenKind uint8

const (
	tEnd tokenKind = iota // of the text, or of one clause of an item
	tComment
	tStray // a character that no calculus has
	tOpenString
	tOpenComment
	tName
	tWildcard
	tNumber
	tString
	tHole
	tDirective

	// Words and symbols whose meaning is the kind of node that they make.
	tConstant     // true
	tTypeConstant // Bool
	tForm         // plus, before its brackets
	tTypeForm     // Sum, before its brackets
	tPrefix       // inl
	tOperator     // &&
	tMinus
	tStar
	tPlus
	tTimes
	tUnion
	tEquivalent
	tTermEquivalent // =a= and =b=

	tType
	tImport
	tIf
	tThen
	tElse
	tLet
	tIn
	tCase
	tWhen
	tIs
	tOtherwise
	tLambda
	tBigLambda
	tForall

	tLeftParen
	tRightParen
	tLeftBracket
	tRightBracket
	tLeftBrace
	tRightBrace
	tBranch // disco's {, which is no bracket
	tLeftCase
	tRightCase
	tSemicolon
	tComma
	tDot
	tColon
	tEquals
	tArrow
	tFatArrow
	tMapsTo
	tStep
	tSteps
	tElementOf
	tSubtype
	tLub

	tokenKinds
)

// A meaning is what a word or symbol stands for.
type meaning struct {
	kind tokenKind
	node Kind
}

type token struct {
	meaning
	start, end int32
}

func (t token) span() Span { return Span{int(t.start), int(t.end)} }

// A tokenSet is a set of kinds of token.
type tokenSet uint64

func setOf(kinds ...tokenKind) tokenSet {
	var set tokenSet
	for _, kind := range kinds {
		set |= 1 << kind
	}
	return set
}

func (s tokenSet) has(kind tokenKind) bool { return s&(1<<kind) != 0 }

var (
	openers = setOf(tLeftParen, tLeftBracket, tLeftBrace, tLeftCase)
	closers = setOf(tRightParen, tRightBracket, tRightBrace, tRightCase)
	// malformed tokens are errors wherever they stand.
	malformed = setOf(tStray, tOpenString, tOpenComment)
	// leaves are whole terms, types or patterns.
	leaves = setOf(tName, tWildcard, tNumber, tString, tHole, tConstant, tTypeConstant)
)

// A Class is the sort of a token, for highlighting.
type Class uint8

// The classes of token.
const (
	NameToken Class = iota
	KeywordToken
	DirectiveToken
	SymbolToken
	NumberToken
	StringToken
	CommentToken
	HoleToken
	InvalidToken
)

// A Token is a word, symbol, literal or comment, and its place in the text.
type Token struct {
	Class Class
	Span  Span
}

// Tokens returns the tokens of text in order, comments included. Under a low
// limit on memory, it stops after the million or so that fit.
func Tokens(language Language, text string) []Token {
	var tokens []Token
	s := newScanner(grammarOf(language), text, 0)
	for s.scan(); s.tok.kind != tEnd && room(len(tokens)) < roomForFile()/listedTokenBytes; s.scan() {
		tokens = append(tokens, Token{s.class(), s.tok.span()})
	}
	return tokens
}

func (s *scanner) class() Class {
	switch s.tok.kind {
	case tName, tWildcard:
		return NameToken
	case tDirective:
		return DirectiveToken
	case tNumber:
		return NumberToken
	case tString, tOpenString:
		return StringToken
	case tComment, tOpenComment:
		return CommentToken
	case tHole:
		return HoleToken
	case tStray:
		return InvalidToken
	}
	if _, reserved := s.g.words[s.text[s.tok.start:s.tok.end]]; reserved || s.tok.kind == tTypeConstant {
		return KeywordToken
	}
	return SymbolToken
}
