package analysis

import (
	"gentzen/analysis/internal/calculus"
	"gentzen/analysis/internal/disco"
	"gentzen/analysis/internal/fomega"
	"gentzen/analysis/internal/generic"
	"gentzen/analysis/internal/numstr"
	"gentzen/analysis/internal/stlc"
	"gentzen/syntax"
)

var calculi = []*calculus.Calculus{
	stlc.Calculus,
	fomega.Calculus,
	disco.Calculus,
	numstr.Calculus,
	generic.Calculus,
}

// calculusOf returns nil for a language that is not one of them.
func calculusOf(language syntax.Language) *calculus.Calculus {
	for _, c := range calculi {
		if c.Language == language {
			return c
		}
	}
	return nil
}
