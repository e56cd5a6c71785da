package syntax

import (
	"maps"
	"slices"
)

// Forms lists the bracket forms that a word opens, such as lam[T](x.e) for lam.
func Forms(language Language, word string) []string {
	var templates []string
	for _, f := range grammarOf(language).forms {
		if slices.Contains(f.words, word) {
			if f.node == MatchSum {
				templates = append(templates, matchPairForm.template)
			}
			templates = append(templates, f.template)
		}
	}
	return templates
}

// IsTypeKeyword reports whether a reserved word is part of a type.
func IsTypeKeyword(language Language, word string) bool {
	kind := grammarOf(language).words[word].kind
	return kind == tTypeConstant || kind == tTypeForm || kind == tForall
}

// Strategies lists what may follow #strategy.
func Strategies(language Language) []string {
	var names []string
	for _, strategy := range grammarOf(language).strategies {
		names = append(names, strategyNames[strategy])
	}
	return names
}

// JudgementWords lists the words that are special only in a judgement.
func JudgementWords(language Language) []string {
	switch language {
	case STLC:
		return []string{"value", "FV"}
	case Disco:
		return append([]string{"value"}, slices.Sorted(maps.Keys(discoPredicates))...)
	}
	return []string{"value"}
}
