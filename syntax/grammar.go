package syntax

import (
	"maps"
	"slices"
	"strings"
	"sync"
	"unicode/utf8"
)

// A production parses one construct at the current token.
type production func(*parser) *Node

// A grammar is all that the scanner, the splitter and the parser know of one calculus.
type grammar struct {
	language    Language
	words       map[string]meaning // reserved, besides type and import
	signs       []sign
	punctuation map[string]meaning // beyond, or instead of, that of every calculus
	forms       []form
	directives  []ItemKind // besides #type, #assert and #refute
	strategies  []Strategy

	termStarts tokenSet
	// uses holds the shared punctuation that it has, beyond ( ) [ ] ; : and =.
	uses tokenSet
	// finishers are the tokens that may end an item, besides leaves and closers.
	finishers tokenSet

	// term stops short of an ascription, which only some calculi have.
	term, typ, judgement production
	kind                 production // or nil
	ascriptions          bool
	abstractTypes        bool
	// clauses says that adjacent definitions of a name with parameters are one.
	clauses bool
	// definition parses what follows the name in name parameters = t.
	definition production
	// hint explains the usual slip behind an unexpected token, or returns "".
	hint func(*parser) string
	// foreignNote ends the hint about a keyword of some other language.
	foreignNote string

	// The rest is derived.
	wordLengths    [256]uint16 // for each first byte, the lengths of the reserved words
	symbolsByStart [256][]spelling
	toASCII        *strings.Replacer
}

type spelling struct {
	text string
	meaning
}

// Each grammar is compiled when it is first needed, which keeps start-up short.
var grammars = map[Language]func() *grammar{
	STLC:    sync.OnceValue(stlcGrammar.compile),
	FOmega:  sync.OnceValue(fomegaGrammar.compile),
	Disco:   sync.OnceValue(discoGrammar.compile),
	NumStr:  sync.OnceValue(numstrGrammar.compile),
	Generic: sync.OnceValue(genericGrammar.compile),
}

// grammarOf returns nil for a language that is not one of the calculi.
func grammarOf(language Language) *grammar {
	if compiled := grammars[language]; compiled != nil {
		return compiled()
	}
	return nil
}

func (g grammar) compile() *grammar {
	g.words = maps.Clone(g.words)
	g.words["type"], g.words["import"] = meaning{kind: tType}, meaning{kind: tImport}
	g.words["_"] = meaning{kind: tWildcard}
	for _, f := range g.forms {
		for _, word := range f.words {
			g.words[word] = f.meaning
		}
	}
	symbols := maps.Clone(punctuation)
	for _, s := range likelySlips {
		addSymbols(symbols, s)
	}
	for _, s := range g.signs {
		g.uses |= setOf(s.kind)
		for _, word := range addSymbols(symbols, s) {
			if s.kind != tElementOf { // in is special only before FV
				g.words[word] = s.meaning
			}
		}
	}
	maps.Copy(symbols, g.punctuation)
	for _, m := range g.punctuation {
		g.uses |= setOf(m.kind)
	}
	for word, m := range g.words {
		g.uses |= setOf(m.kind)
		g.wordLengths[word[0]] |= 1 << len(word)
	}
	g.indexSymbols(symbols)
	g.uses |= g.termStarts | setOf(tEnd, tLeftParen, tRightParen, tLeftBracket, tRightBracket, tSemicolon, tColon, tEquals)
	g.finishers |= leaves | closers | malformed
	g.directives = append([]ItemKind{TypeOf, Assert, Refute}, g.directives...)
	g.toASCII = asciiReplacer(g.signs)
	return &g
}

// addSymbols adds the spellings of s that are symbols, and returns those that are words.
func addSymbols(symbols map[string]meaning, s sign) (words []string) {
	for _, text := range s.spellings() {
		if first, _ := utf8.DecodeRuneInString(text); startsName(first) {
			words = append(words, text)
		} else {
			symbols[text] = s.meaning
		}
	}
	return words
}

func (g *grammar) indexSymbols(symbols map[string]meaning) {
	for symbol, m := range symbols {
		for _, text := range pastedVariants(symbol) {
			first, _ := utf8.DecodeRuneInString(text)
			g.symbolsByStart[byte(first)] = append(g.symbolsByStart[byte(first)], spelling{text, m})
		}
	}
	for _, candidates := range g.symbolsByStart {
		slices.SortFunc(candidates, func(a, b spelling) int { return len(b.text) - len(a.text) })
	}
}

func (g *grammar) meaningOfWord(word string) meaning {
	if g.wordLengths[word[0]]&(1<<len(word)) != 0 {
		if m, reserved := g.words[word]; reserved {
			return m
		}
	}
	return meaning{kind: tName}
}

// Keywords lists the words that a calculus reserves, in alphabetical order.
func Keywords(language Language) []string {
	words := slices.Sorted(maps.Keys(grammarOf(language).words))
	return slices.DeleteFunc(words, func(word string) bool { return word == "_" || !isASCII(word) })
}

var directiveNames = map[ItemKind]string{
	TypeOf: "#type", KindOf: "#kind", Normalize: "#normalize", Assert: "#assert", Refute: "#refute",
	SetStrategy: "#strategy", Untyped: "#untyped",
}

// Directives lists the directives of a calculus, each with its #.
func Directives(language Language) []string { return grammarOf(language).directiveNames() }

func (g *grammar) directiveNames() []string {
	var names []string
	for _, kind := range g.directives {
		names = append(names, directiveNames[kind])
	}
	return names
}

// IsName reports whether text is a name that any binder of the calculus may bind.
func IsName(language Language, text string) bool {
	s := newScanner(grammarOf(language), text, 0)
	s.scan()
	return s.tok.kind == tName && s.written() == text && !(s.g.clauses && text == successor)
}
