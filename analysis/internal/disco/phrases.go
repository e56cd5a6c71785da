package disco

import (
	"strings"

	"gentzen/analysis/internal/proof"
	"gentzen/syntax"
)

// This file spells the parts of judgements that are no terms or types.

// longestList is how many branches, guards or bindings a judgement shows.
const longestList = 24

// listPhrase joins the phrases for some elements, or gives none if there are none.
func listPhrase[T any](elements []T, separator, none string, phrase func(T) proof.Part) proof.Part {
	if len(elements) == 0 {
		return none
	}
	var parts []proof.Part
	for _, element := range elements[:min(len(elements), longestList)] {
		parts = append(parts, phrase(element))
	}
	if len(elements) > longestList {
		parts = append(parts, "…")
	}
	return proof.Phrase("%s"+strings.Repeat(separator+"%s", len(parts)-1), parts...)
}

func branchesPhrase(branches []*syntax.Node) proof.Part {
	return listPhrase(branches, " ", "∅", func(branch *syntax.Node) proof.Part {
		if branch.Kind == syntax.EmptyBranch {
			return "{"
		}
		return proof.Phrase("{ %s", branch)
	})
}

// guardsPhrase spells the guards of a branch, without its result.
func guardsPhrase(branch *syntax.Node) proof.Part {
	var guards []*syntax.Node
	for ; isGuard(branch) && len(guards) <= longestList; branch = restOf(branch) {
		guards = append(guards, branch)
	}
	return listPhrase(guards, " ", "⊤", func(guard *syntax.Node) proof.Part {
		if guard.Kind == syntax.IfGuard {
			return proof.Phrase("if %s", enclosed(guard.Kids[0]))
		}
		return proof.Phrase("when %s = %s", enclosed(guard.Kids[0]), guard.Kids[1])
	})
}

// enclosed puts parentheses around a term that would take in the guards after it.
func enclosed(t *syntax.Node) proof.Part {
	switch t.Kind {
	case syntax.Case, syntax.Lam, syntax.Let:
		return proof.Phrase("(%s)", t)
	}
	return t
}

func bindingsPhrase(bindings []typedName) proof.Part {
	return listPhrase(bindings, ", ", "∅", func(bound typedName) proof.Part {
		return proof.Phrase("%s : %s", bound.binder, bound.typ)
	})
}

func substitutionPhrase(θ []syntax.Binding) proof.Part {
	return listPhrase(θ, "", "∅", func(binding syntax.Binding) proof.Part {
		var value proof.Part = binding.Value
		if !isAtom(binding.Value) {
			value = proof.Phrase("(%s)", value)
		}
		return proof.Phrase("{%s/%s}", value, syntax.NewName(syntax.Var, syntax.Terms, binding.Name))
	})
}

// isAtom reports whether t can stand beside a / without parentheses.
func isAtom(t *syntax.Node) bool {
	return t.Kind == syntax.Pair || len(t.Kids) == 0 && (t.Kind != syntax.Number || t.Value.IsInt())
}
