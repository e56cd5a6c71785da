package syntax

import (
	"path"
	"slices"
	"strings"
)

// A Language is one of the calculi. Its value is its file extension without
// the dot, which is also its LSP language id.
type Language string

// The calculi.
const (
	STLC    Language = "stlc"
	FOmega  Language = "fomega"
	Disco   Language = "disco"
	NumStr  Language = "numstr"
	Generic Language = "generic"
)

// Languages lists the calculi.
func Languages() []Language { return []Language{STLC, FOmega, Disco, NumStr, Generic} }

// LanguageNamed returns the calculus with this name, in any letter case.
func LanguageNamed(name string) (Language, bool) {
	language := Language(strings.ToLower(name))
	return language, slices.Contains(Languages(), language)
}

// LanguageOf returns the calculus that a file name's extension picks.
func LanguageOf(filename string) (Language, bool) {
	return LanguageNamed(strings.TrimPrefix(path.Ext(filename), "."))
}
